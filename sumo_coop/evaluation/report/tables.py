"""The report's tables that set all controls side by side."""

import math
from collections.abc import Callable, Sequence

from sumo_coop.evaluation.cases import Case
from sumo_coop.evaluation.report.table import Cell, Table, change, conditions, intervals
from sumo_coop.evaluation.statistics.comparison import Comparison, Contrast
from sumo_coop.evaluation.statistics.metrics import FIGURES, GROUPS, INCIDENTS, NEAR_MISSES, TYPE_FIGURES
from sumo_coop.evaluation.statistics.wording import counted, number, plus_minus

_DELAY = ("delay", "delay_p95", "delay_max", "waiting", "delay_gini", "cost", "throughput", "unfinished")
_DRIVING = ("stops", "fuel", "co2", "acceleration_rms", "jerk_rms")
_LISTED_TYPES = 8


def tables(comparison: Comparison) -> dict[str, Table]:
    """Those that have a row, by the name of their file."""
    found = {
        **{f"delay{suffix}": _means(comparison, "Delay", _DELAY, group) for group, suffix in GROUPS.items()},
        **{
            f"driving{end}": _means(comparison, "Comfort and emissions", _DRIVING, group)
            for group, end in GROUPS.items()
        },
        "versus": _versus(comparison),
        "types": _types(comparison),
        "safety": _safety(comparison),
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


def _mean_and_change(contrast: Contrast) -> Cell:
    return Cell(number(contrast.own.mean), change(contrast).text, bool(contrast.sign))


def _means(comparison: Comparison, title: str, figures: Sequence[str], group: str) -> Table:
    known = [name for name in figures if any(not math.isnan(comparison.value(run, name)) for run in comparison.records)]

    def cells(case: Case) -> list[Cell]:
        if group != "all" and (case.is_baseline or not comparison.total(case, "vehicles", group)):
            return []
        if case == case.under(comparison.reference):
            return [Cell(plus_minus(comparison.mean(case, name))) for name in known]
        return [_mean_and_change(comparison.contrast(case, name, group, comparison.reference)) for name in known]

    same = "" if group == "all" else "the same vehicles with "
    caption = f"{title} of {group} vehicles, {conditions(comparison)}."
    caption += f" Under each mean is its change from {same}{comparison.reference_name}.{intervals(comparison)}"
    return Table(caption, ["", *(FIGURES[name] for name in known)], _by_demand(comparison, cells))


def _versus(comparison: Comparison) -> Table:
    opponents = [*comparison.plan.baselines, *comparison.shown_policies]

    def cells(case: Case) -> list[Cell]:
        contrasts = {name: comparison.contrast(case, "delay", "all", name) for name in opponents}
        return [Cell("") if name == case.policy else change(one) for name, one in contrasts.items()]

    caption = f"Ratio of mean delay to each baseline, and to each policy at the same share, {conditions(comparison)}."
    rows = _by_demand(comparison, lambda case: [] if case.is_baseline else cells(case))
    return Table(caption + intervals(comparison), ["", *map(comparison.title, opponents)], rows)


def _types(comparison: Comparison) -> Table:
    plan = comparison.plan
    cases = list(filter(comparison.seeds, plan.cases(plan.main_scale)))
    contrasts = {(case, name): comparison.type_contrasts(case, name) for case in cases for name in TYPE_FIGURES}
    today = Case(comparison.reference, 0.0, plan.main_scale)
    sizes = {kind: one.own.mean for kind, one in comparison.type_contrasts(today, "vehicles").items()}
    kinds = sorted(sizes, key=lambda kind: -sizes[kind])[:_LISTED_TYPES] if len(sizes) > 1 else []
    rows: list[Sequence[Cell] | str] = []
    for kind in kinds:
        rows.append(f"{kind}: {counted(sizes[kind], 'vehicle')} per run")
        for case in (case for case in cases if kind in contrasts[case, "delay"]):
            own = (contrasts[case, name][kind] for name in TYPE_FIGURES)
            cells = (Cell(plus_minus(one.own)) if case == today else _mean_and_change(one) for one in own)
            rows.append([Cell(comparison.label(case)), *cells])
    which = f"the {len(kinds)} most common of {len(sizes)} vehicle types" if len(sizes) > len(kinds) else "vehicle type"
    caption = f"Means by {which}, {conditions(comparison, main_only=True)}."
    caption += f" Under each is its change from {comparison.reference_name}.{intervals(comparison)}"
    return Table(caption, ["", *(FIGURES[name] for name in TYPE_FIGURES)], rows)


def _safety(comparison: Comparison) -> Table:
    titles = INCIDENTS | NEAR_MISSES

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
