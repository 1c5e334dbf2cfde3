"""The rows of a comparison's CSV files."""

from collections.abc import Callable, Iterator
from typing import Any

from sumo_coop.evaluation.cases import PLAIN
from sumo_coop.evaluation.statistics.approaches import junction_rows, turn_rows
from sumo_coop.evaluation.statistics.capacity import capacities
from sumo_coop.evaluation.statistics.comparison import Comparison, Contrast
from sumo_coop.evaluation.statistics.metrics import (
    COUNTS,
    FIGURES,
    GROUPS,
    INCIDENTS,
    MONITORED,
    TYPE_FIGURES,
    Record,
    junction_figures,
    type_figures,
)
from sumo_coop.simulation.results.files import rounded

Row = dict[str, Any]

RATIO = ("ratio", "ratio_low", "ratio_high")
BARE_HEADERS = {  # of the files that may have no row
    "junctions": "policy,share,scale,seed,junction,passages,total_delay,delay",
    "approaches": "policy,share,scale,seed,junction,approach,turn,vehicles,delay,queue_p95,level_of_service",
    "levels": "policy,share,scale,seed,junction,start,vehicles,delay,level_of_service,thresholds",
    "types": f"policy,share,scale,seed,type,vehicles,{','.join(TYPE_FIGURES)}",
    "capacity": "policy,share,scale,demand,offered,served,served_ci95,reached",
}


def sheets(comparison: Comparison) -> dict[str, list[Row]]:
    """By the file's name, with numbers rounded and None for NaN."""
    found = {
        "overview": _overview(comparison),
        "runs": _runs(comparison),
        "differences": _differences(comparison),
        "junctions": _of_each_run(comparison, lambda record: _named("junction", junction_figures(record))),
        "approaches": _of_each_run(comparison, turn_rows),
        "levels": _of_each_run(comparison, junction_rows),
        "types": _of_each_run(comparison, lambda record: _named("type", type_figures(record))),
        "versus": _versus(comparison),
        "capacity": _capacity(comparison),
    }
    return {name: [rounded(row, 3, exact=("share", "scale")) for row in rows] for name, rows in found.items()}


def _overview(comparison: Comparison) -> Iterator[Row]:
    for case in comparison.plan.cases():
        delay = comparison.mean(case, "delay")
        yield {
            **case._asdict(),
            "label": comparison.title(case.policy),
            "demand": comparison.demand(case.scale),
            "seeds": len(comparison.seeds(case)),
            "delay": delay.mean,
            "delay_ci95": delay.ci95,
            **_ratio(comparison.contrast(case, "delay", "all", comparison.reference)),
            "delay_max": comparison.mean(case, "delay_max").mean,
            **{name: comparison.total(case, name) for name in (*INCIDENTS, "unfinished")},
        }


def _ratio(contrast: Contrast) -> Row:
    return dict(zip(RATIO, contrast.ratio, strict=True))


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
            for figure in FIGURES if case != case.under(PLAIN) else ():
                one = comparison.contrast(case, figure, group)
                yield {**case._asdict(), "group": group, "figure": figure, **_contrast(one, "plain")}


def _versus(comparison: Comparison) -> Iterator[Row]:
    for case in comparison.plan.cases():
        others = [name for name in comparison.plan.policies if name != case.policy]
        for baseline in () if case.is_baseline else (*comparison.plan.baselines, *others):
            for figure in FIGURES:
                one = comparison.contrast(case, figure, baseline=baseline)
                yield {**case._asdict(), "baseline": baseline, "figure": figure, **_contrast(one, "baseline_mean")}


def _contrast(contrast: Contrast, baseline_column: str) -> Row:
    own, baseline, difference, _ = contrast
    means = {"seeds": difference.samples, "mean": own.mean, "mean_ci95": own.ci95, baseline_column: baseline.mean}
    return means | {"difference": difference.mean, "difference_ci95": difference.ci95} | _ratio(contrast)


def _of_each_run(comparison: Comparison, rows: Callable[[Record], Iterator[Row]]) -> Iterator[Row]:
    for case in comparison.plan.cases():
        for seed in comparison.seeds(case):
            for row in rows(comparison.records[case, seed]):
                yield {**case._asdict(), "seed": seed, **row}


def _named(column: str, parts: dict[str, dict[str, float]]) -> Iterator[Row]:
    return ({column: name, **own} for name, own in parts.items())


def _capacity(comparison: Comparison) -> Iterator[Row]:
    for case, flow, offered, reached in capacities(comparison):
        served = {"offered": offered, "served": flow.mean, "served_ci95": flow.ci95}
        yield {**case._asdict(), "demand": comparison.demand(case.scale), **served, "reached": int(reached)}
