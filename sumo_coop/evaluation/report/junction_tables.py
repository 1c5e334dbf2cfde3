"""The report's tables of one policy: by junction, by time bin and by turn."""

from collections.abc import Iterator, Sequence

from sumo_coop.evaluation.measure.approaches import BIN
from sumo_coop.evaluation.report.selection import PolicyView
from sumo_coop.evaluation.report.table import Cell, Table, change, conditions, intervals
from sumo_coop.evaluation.statistics.approaches import THRESHOLDS, TurnResult, level_at
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import NEAR_MISSES
from sumo_coop.evaluation.statistics.wording import number
from sumo_coop.support.clock import clock

_LISTED_JUNCTIONS = 15
_DETAILED_JUNCTIONS = 4
_EVENTS = {"collisions": "collisions", "overlaps": "body overlaps", "pet_short": NEAR_MISSES["pet_short"]}
_LIMITS = {kind: ", ".join(map(str, seconds)) for kind, seconds in THRESHOLDS.items()}
_LEVELS = (
    f"The levels A to E end at the Highway Capacity Manual's thresholds: {_LIMITS['signalized']} s at a working "
    f"signal, and {_LIMITS['unsignalized']} s elsewhere, cooperation included. F is beyond."
)


def junction_tables(comparison: Comparison, view: PolicyView) -> dict[str, Table]:
    """Those that have a row, by the name of their file."""
    found = {"junctions": _junctions, "levels": _levels, "approaches": _approaches}
    return {name + view.suffix: table for name, make in found.items() if (table := make(comparison, view)).rows}


def _detailed(comparison: Comparison, view: PolicyView) -> list[str]:
    """Every named junction is among them."""
    return [name for name in view.junctions[: max(_DETAILED_JUNCTIONS, len(comparison.named))] if view.turns(name)]


def _junctions(comparison: Comparison, view: PolicyView) -> Table:
    figures = ("passages", "scheduled_crossings", "delay", "total_delay")
    passages, scheduled, delay, total = (comparison.junction_contrasts(view.case, figure) for figure in figures)
    events = [comparison.junction_contrasts(view.case, figure) for figure in _EVENTS]
    rows = []
    for name in view.junctions[:_LISTED_JUNCTIONS]:
        means = (passages[name].own, scheduled[name].own, delay[name].own, delay[name].baseline)
        counts = (Cell(f"{one[name].own.total:.0f} ({one[name].baseline.total:.0f})") for one in events)
        rows.append([Cell(name), *(Cell(number(one.mean)) for one in means), change(total[name]), *counts])
    caption = "The named junctions, and those" if comparison.named else "The junctions"
    caption += f" where {comparison.label(view.case)} changes total delay the most, per run, "
    caption += f"{conditions(comparison, main_only=True)}.{intervals(comparison)}"
    caption += " Delay per passage differs from that of the level of service: it includes time lost after a trip's "
    caption += "last junction, and is divided only among the vehicles that have crossed."
    caption += f" Incidents are summed over the seeds, with those of {comparison.reference_name} in brackets."
    header = ["junction", "passages", "driven by sumo-coop", "delay per passage (s)"]
    return Table(
        caption,
        [*header, f"with {comparison.reference_name} (s)", "change in total delay (s)", *_EVENTS.values()],
        rows,
    )


def _levels(comparison: Comparison, view: PolicyView) -> Table:
    records = [comparison.records[case, seed] for case in view.results for seed in comparison.seeds(case)]

    def row(title: str, junction: str, start: int | None) -> list[Cell]:
        levels = (level_at(comparison, case, [junction], start) for case in view.results)
        return [Cell(title), *(Cell(f"{number(one.delay.mean)} {one.letter}" if one else "-") for one in levels)]

    def rows() -> Iterator[Sequence[Cell] | str]:
        for junction in _detailed(comparison, view):
            yield f"Junction {junction}"
            yield row("whole run", junction, None)
            starts = {one["start"] for record in records for one in record["bins"] if one["junction"] == junction}
            for start in sorted(starts) if len(starts) > 1 else ():
                yield row(f"{clock(start)} to {clock(start + BIN)}", junction, start)

    caption = "Mean delay (s) of all vehicles at a junction, with its level of service, "
    caption += f"{conditions(comparison, main_only=True)}. {_LEVELS}"
    return Table(caption, ["time", *map(comparison.label, view.results)], list(rows()))


def _approaches(comparison: Comparison, view: PolicyView) -> Table:
    def cell(result: TurnResult | None) -> Cell:
        if result is None:
            return Cell("-")
        return Cell(f"{number(result.delay.mean)} {result.level}", f"{result.queue.mean:.1f}")

    def rows() -> Iterator[Sequence[Cell] | str]:
        for junction in _detailed(comparison, view):
            yield f"Junction {junction}"
            for turn in view.turns(junction):
                own = [one.get(turn) for one in view.results.values()]
                vehicles = next(one.vehicles.mean for one in own if one)
                yield [Cell(turn.approach), Cell(turn.turn), Cell(f"{vehicles:.{int(vehicles < 1)}f}"), *map(cell, own)]

    caption = "Mean delay (s) with its level of service, and under it the 95th-percentile queue (vehicles), "
    caption += f"{conditions(comparison, main_only=True)}. {_LEVELS}"
    header = ["approach", "turn", "vehicles per run", *map(comparison.label, view.results)]
    return Table(caption, header, list(rows()), 2)
