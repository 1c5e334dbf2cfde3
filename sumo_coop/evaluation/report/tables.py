"""The report's tables."""

import math
from collections.abc import Callable, Iterator, Sequence

from sumo_coop.evaluation.report.selection import featured_turns, junctions_by_change
from sumo_coop.evaluation.report.table import Cell, Table
from sumo_coop.evaluation.statistics.approaches import THRESHOLDS, TurnResult
from sumo_coop.evaluation.statistics.capacity import KEPT_UP, capacities
from sumo_coop.evaluation.statistics.comparison import Comparison, Contrast
from sumo_coop.evaluation.statistics.metrics import COUNTS, FIGURES, GROUPS, INCIDENTS, SHORT_PET, SHORT_TTC
from sumo_coop.evaluation.statistics.wording import counted, number, plus_minus
from sumo_coop.evaluation.sweep.job import Case

_DELAY = ("delay", "delay_p95", "delay_max", "cost", "throughput", "unfinished")
_DRIVING = ("stops", "fuel", "co2", "acceleration_rms", "jerk_rms")
_LISTED_JUNCTIONS = 15
_JUNCTIONS_BY_TURN = 4


def tables(comparison: Comparison) -> dict[str, Table]:
    """Those that have a row, by the name of their file."""
    found = {
        **{f"delay{suffix}": _means(comparison, "Delay", _DELAY, group) for group, suffix in GROUPS.items()},
        **{
            f"driving{end}": _means(comparison, "Comfort and emissions", _DRIVING, group)
            for group, end in GROUPS.items()
        },
        "versus": _versus(comparison),
        "capacity": _capacity(comparison),
        "approaches": _approaches(comparison),
        "junctions": _junctions(comparison),
        "safety": _safety(comparison),
        "crossings": _crossings(comparison),
    }
    return {name: table for name, table in found.items() if table.rows}


def _by_demand(comparison: Comparison, cells: Callable[[Case], list[Cell]]) -> list[Sequence[Cell] | str]:
    """A row for each finished case that has cells, under a heading for each demand if there are several."""
    rows: list[Sequence[Cell] | str] = []
    for scale in comparison.plan.scales:
        cases = filter(comparison.seeds, comparison.plan.cases(scale))
        own = [[Cell(comparison.label(case)), *row] for case in cases if (row := cells(case))]
        if own and len(comparison.plan.scales) > 1:
            rows.append(f"{comparison.demand_label(scale)} (scale {scale:g})")
        rows += own
    return rows


def _conditions(comparison: Comparison, scale: float | None = None) -> str:
    plan = comparison.plan
    demand = f"at {comparison.demand_label(plan.main_scale)}, " if scale or len(plan.scales) == 1 else ""
    return f"{demand}over {counted(len(plan.seeds), 'seed')}"


def _intervals(comparison: Comparison) -> str:
    return " ± is a 95% interval, and bold where it excludes zero." if len(comparison.plan.seeds) > 1 else ""


def _change(contrast: Contrast) -> Cell:
    return Cell(plus_minus(contrast.difference, True), clear=bool(contrast.sign))


def _means(comparison: Comparison, title: str, figures: Sequence[str], group: str) -> Table:
    known = [name for name in figures if any(not math.isnan(comparison.value(run, name)) for run in comparison.records)]

    def cells(case: Case) -> list[Cell]:
        if group != "all" and (case.is_baseline or not comparison.total(case, "vehicles", group)):
            return []
        if case == case.plain:
            return [Cell(plus_minus(comparison.mean(case, name))) for name in known]
        contrasts = [comparison.contrast(case, name, group) for name in known]
        return [Cell(number(one.own.mean), plus_minus(one.difference, True), bool(one.sign)) for one in contrasts]

    same = "" if group == "all" else "the same vehicles in "
    caption = f"{title} of {group} vehicles, {_conditions(comparison)}."
    caption += f" Under each mean is its paired difference from {same}{comparison.plain_name}.{_intervals(comparison)}"
    return Table(caption, ["", *(FIGURES[name] for name in known)], _by_demand(comparison, cells))


def _versus(comparison: Comparison) -> Table:
    baselines = comparison.plan.baselines

    def cells(case: Case) -> list[Cell]:
        contrasts = [] if case.is_baseline else [comparison.contrast(case, "delay", "all", name) for name in baselines]
        changes = [Cell("")] * len(baselines) if case.is_baseline else map(_change, contrasts)
        return [Cell(plus_minus(comparison.mean(case, "delay"))), *changes]

    caption = f"Mean delay, and its paired difference from each baseline, {_conditions(comparison)}."
    header = [f"against {comparison.label(Case(name, 0.0, 1.0))} (s)" for name in baselines]
    return Table(caption + _intervals(comparison), ["", FIGURES["delay"], *header], _by_demand(comparison, cells))


def _capacity(comparison: Comparison) -> Table:
    found = capacities(comparison)
    rows = [
        [
            Cell(comparison.label(case)),
            Cell(plus_minus(flow) if reached else "not reached"),
            Cell(number(flow.mean)),
            Cell(number(offered)),
        ]
        for case, flow, offered, reached in found
    ]
    caption = (
        "Capacity is the highest flow that was served, counting arrivals in the second half of the demand period. "
        "The offered flow is what would have arrived then without delay. Capacity is reached if, at some demand, "
        f"under {KEPT_UP:.0%} of that was served, in the third quarter and again in the fourth."
    )
    header = ["", "capacity (veh/h)", "highest served flow (veh/h)", "offered meanwhile (veh/h)"]
    return Table(caption, header, rows if any(one.reached for one in found) else [])


def _approaches(comparison: Comparison) -> Table:
    results, turns = featured_turns(comparison)

    def cell(result: TurnResult | None) -> Cell:
        if result is None:
            return Cell("-")
        return Cell(f"{number(result.delay.mean)} {result.level}", f"{result.queue.mean:.1f}")

    def rows() -> Iterator[Sequence[Cell] | str]:
        for junction in list(turns)[:_JUNCTIONS_BY_TURN]:
            yield f"Junction {junction}"
            for turn in turns[junction]:
                own = [one.get(turn) for one in results.values()]
                vehicles = next(one.vehicles.mean for one in own if one)
                yield [Cell(turn.approach), Cell(turn.turn), Cell(f"{vehicles:.{int(vehicles < 1)}f}"), *map(cell, own)]

    limits = {kind: ", ".join(map(str, seconds)) for kind, seconds in THRESHOLDS.items()}
    caption = (
        "Mean delay (s) with its level of service, and under it the 95th-percentile queue (vehicles), "
        f"{_conditions(comparison, comparison.plan.main_scale)}. The levels A to E end at the Highway Capacity "
        f"Manual's thresholds: {limits['signalized']} s at a working signal, and {limits['unsignalized']} s elsewhere, "
        "cooperation included. F is beyond."
    )
    return Table(caption, ["approach", "turn", "vehicles per run", *map(comparison.label, results)], list(rows()), 2)


def _junctions(comparison: Comparison) -> Table:
    caption, rows = "", []
    for case in comparison.featured()[-1:]:
        figures = ("passages", "scheduled_crossings", "delay", "total_delay")
        passages, scheduled, delay, total = (comparison.junction_contrasts(case, figure) for figure in figures)
        for name in junctions_by_change(comparison)[:_LISTED_JUNCTIONS]:
            means = (passages[name].own, scheduled[name].own, delay[name].own, delay[name].baseline)
            rows.append([Cell(name), *(Cell(number(one.mean)) for one in means), _change(total[name])])
        caption = f"The junctions where {comparison.label(case)} changes total delay the most, per run, "
        caption += f"{_conditions(comparison, case.scale)}.{_intervals(comparison)}"
    header = ["junction", "passages", "scheduled crossings", "delay per passage (s)"]
    return Table(caption, [*header, f"in {comparison.plain_name} (s)", "change in total delay (s)"], rows)


def _safety(comparison: Comparison) -> Table:
    titles = {**INCIDENTS, "pet_short": f"PET under {SHORT_PET:g} s", "ttc_short": f"TTC under {SHORT_TTC:g} s"}

    def cell(case: Case, figure: str) -> Cell:
        total = comparison.total(case, figure)
        if math.isnan(total):
            return Cell("-")
        involved = f" ({comparison.total(case, figure, 'cooperative'):.0f})" if total and case.share else ""
        return Cell(f"{total:.0f}{involved}")

    def cells(case: Case) -> list[Cell]:
        return [Cell(str(len(comparison.seeds(case)))), *(cell(case, figure) for figure in titles)]

    caption = (
        "Incidents in the whole network, summed over each row's runs, warm-up included. In brackets are those that "
        "involve a cooperative vehicle. Collisions, overlaps, post-encroachment times (PET) and times to collision "
        "(TTC) count pairs of vehicles."
    )
    return Table(caption, ["", "runs", *titles.values()], _by_demand(comparison, cells))


def _crossings(comparison: Comparison) -> Table:
    def cells(case: Case) -> list[Cell]:
        return [] if case.is_baseline else [Cell(f"{comparison.total(case, name):.0f}") for name in COUNTS]

    header = ["", "scheduled crossings", "crossings left to SUMO", "messages sent"]
    return Table(
        "What the cooperative vehicles did, summed over each row's runs.", header, _by_demand(comparison, cells)
    )
