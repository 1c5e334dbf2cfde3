"""The rows of a comparison's CSV files."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

from sumo_coop.evaluation.statistics.approaches import junction_rows, turn_rows
from sumo_coop.evaluation.statistics.capacity import capacities
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import (
    COUNTS,
    FIGURES,
    GROUPS,
    MONITORED,
    TYPE_FIGURES,
    Record,
    junction_figures,
    type_figures,
)

Row = dict[str, Any]


class Sheet(NamedTuple):
    rows: list[Row]
    bare_header: str = ""  # for a file that may have no row


def sheets(comparison: Comparison) -> dict[str, Sheet]:
    """By the file's name, with numbers rounded and None for NaN."""
    found: dict[str, tuple[Callable[[Comparison], Iterator[Row]], str]] = {
        "runs": (_runs, ""),
        "differences": (_differences, ""),
        "junctions": (partial(_of_each_run, _junctions), "policy,share,scale,seed,junction,passages,total_delay,delay"),
        "approaches": (
            partial(_of_each_run, turn_rows),
            "policy,share,scale,seed,junction,approach,turn,vehicles,delay,queue_p95,level_of_service",
        ),
        "levels": (
            partial(_of_each_run, junction_rows),
            "policy,share,scale,seed,junction,start,vehicles,delay,level_of_service,thresholds",
        ),
        "types": (partial(_of_each_run, _types), f"policy,share,scale,seed,type,vehicles,{','.join(TYPE_FIGURES)}"),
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
    columns = {name + suffix: (name, group) for group, suffix in GROUPS.items() for name in FIGURES}
    columns |= {name: (name, "all") for name in (*COUNTS, *MONITORED)}
    for case in comparison.plan.cases():
        for seed in comparison.plan.seeds:
            run, finished = (case, seed), (case, seed) in comparison.records
            yield {
                **case._asdict(),
                "seed": seed,
                "status": "ok" if finished else "failed",
                **{key: comparison.value(run, *own, case.share) if finished else None for key, own in columns.items()},
                "error": comparison.failures.get(run, ""),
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
        others = [name for name in comparison.plan.policies if name != case.policy]
        for baseline in () if case.is_baseline else (*comparison.plan.baselines, *others):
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


def _of_each_run(rows: Callable[[Record], Iterator[Row]], comparison: Comparison) -> Iterator[Row]:
    for case in comparison.plan.cases():
        for seed in comparison.seeds(case):
            for row in rows(comparison.records[case, seed]):
                yield {**case._asdict(), "seed": seed, **row}


def _junctions(record: Record) -> Iterator[Row]:
    return ({"junction": name, **own} for name, own in junction_figures(record).items())


def _types(record: Record) -> Iterator[Row]:
    return ({"type": name, **own} for name, own in type_figures(record).items())


def _capacity(comparison: Comparison) -> Iterator[Row]:
    for case, flow, offered, reached in capacities(comparison):
        served = {"offered": offered, "served": flow.mean, "served_ci95": flow.ci95}
        yield {**case._asdict(), "demand": comparison.demand(case.scale), **served, "reached": int(reached)}
