"""The rows of a comparison's CSV files."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from sumo_coop.evaluation.statistics.approaches import turn_rows
from sumo_coop.evaluation.statistics.capacity import capacities
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import COUNTS, FIGURES, FIRST_FIGURES, GROUPS
from sumo_coop.evaluation.sweep.job import Run

Row = dict[str, Any]


class Sheet(NamedTuple):
    rows: list[Row]
    bare_header: str = ""  # for a file that may have no row


def sheets(comparison: Comparison) -> dict[str, Sheet]:
    """By the file's name, with numbers rounded and None for NaN."""
    found = {
        "runs": (_runs, ""),
        "differences": (_differences, ""),
        "junctions": (_junctions, "policy,share,scale,seed,junction,passages,total_delay,delay"),
        "approaches": (
            _approaches,
            "policy,share,scale,seed,junction,approach,turn,vehicles,delay,queue_p95,level_of_service",
        ),
        "versus": (_versus, ""),
        "capacity": (_capacity, "policy,share,scale,demand,offered,served,served_ci95,reached"),
    }
    return {name: Sheet(list(map(_rounded, rows(comparison))), header) for name, (rows, header) in found.items()}


def _rounded(row: Row) -> Row:
    def tidy(name: str, value: object) -> object:
        if not isinstance(value, float) or name in ("share", "scale"):
            return value
        return None if math.isnan(value) else round(value, 3) + 0.0

    return {name: tidy(name, value) for name, value in row.items()}


def _runs(comparison: Comparison) -> Iterator[Row]:
    def columns(run: Run, names: list[str]) -> Row:
        return {
            name + suffix: comparison.value(run, name, group, run[0].share) if run in comparison.records else math.nan
            for group, suffix in GROUPS.items()
            for name in names
        }

    for case in comparison.plan.cases():
        for seed in comparison.plan.seeds:
            record = comparison.records.get((case, seed))
            yield {
                **case._asdict(),
                "seed": seed,
                "status": "ok" if record else "failed",
                **columns((case, seed), list(FIRST_FIGURES)),
                **{name: record["summary"][name] if record else math.nan for name in COUNTS},
                "error": comparison.failures.get((case, seed), ""),
                **columns((case, seed), [name for name in FIGURES if name not in FIRST_FIGURES]),
            }


def _differences(comparison: Comparison) -> Iterator[Row]:
    for case in comparison.plan.cases():
        for group in ["all"] if case.is_baseline else GROUPS:
            for figure in FIGURES if case != case.plain else ():
                own, plain, difference = comparison.contrast(case, figure, group)
                yield {
                    **case._asdict(),
                    "group": group,
                    "figure": figure,
                    "seeds": difference.samples,
                    "mean": own.mean,
                    "mean_ci95": own.ci95,
                    "plain": plain.mean,
                    "difference": difference.mean,
                    "difference_ci95": difference.ci95,
                }


def _versus(comparison: Comparison) -> Iterator[Row]:
    for case in comparison.plan.cases():
        for baseline in () if case.is_baseline else comparison.plan.baselines:
            for figure in FIGURES:
                own, other, difference = comparison.contrast(case, figure, baseline=baseline)
                yield {
                    **case._asdict(),
                    "baseline": baseline,
                    "figure": figure,
                    "difference": difference.mean,
                    "difference_ci95": difference.ci95,
                    "seeds": difference.samples,
                    "mean": own.mean,
                    "baseline_mean": other.mean,
                }


def _junctions(comparison: Comparison) -> Iterator[Row]:
    for case in comparison.plan.cases():
        for seed in comparison.seeds(case):
            for name, own in comparison.junctions[case, seed].items():
                yield {**case._asdict(), "seed": seed, "junction": name, **own}


def _approaches(comparison: Comparison) -> Iterator[Row]:
    for case in comparison.plan.cases():
        for seed in comparison.seeds(case):
            for row in turn_rows(comparison.records[case, seed]):
                yield {**case._asdict(), "seed": seed, **row}


def _capacity(comparison: Comparison) -> Iterator[Row]:
    for case, flow, offered, reached in capacities(comparison):
        served = {"offered": offered, "served": flow.mean, "served_ci95": flow.ci95}
        yield {**case._asdict(), "demand": comparison.demand(case.scale), **served, "reached": int(reached)}
