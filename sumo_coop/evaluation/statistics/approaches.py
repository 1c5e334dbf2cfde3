"""Delay, queue and level of service by approach and turn."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from typing import Any, NamedTuple

from sumo_coop.evaluation.measure.intersections import Turn, in_order
from sumo_coop.evaluation.statistics.comparison import Comparison, Contrast, paired
from sumo_coop.evaluation.statistics.metrics import Record
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.support.intervals import Interval, mean_interval

# [s] The Highway Capacity Manual's largest mean delay for the levels A to E. Beyond them is F.
THRESHOLDS = {"signalized": (10, 20, 35, 55, 80), "unsignalized": (10, 15, 25, 35, 50)}


class TurnResult(NamedTuple):
    """One turn under one case, over the seeds."""

    vehicles: Interval
    delay: Interval
    queue: Interval
    level: str
    change: Contrast  # in delay, from plain SUMO


def level_of_service(delay: float, thresholds: str) -> str:
    return "ABCDEF"[bisect_left(THRESHOLDS[thresholds], delay)]


def turn_rows(record: Record) -> Iterator[dict[str, Any]]:
    for row in record.get("approaches", ()):
        delay, thresholds = (
            round(row["total_delay"] / row["vehicles"], 3),
            "signalized" if row["signal"] else "unsignalized",
        )
        yield {
            **{name: row[name] for name in (*Turn._fields, "vehicles")},
            "delay": delay,
            "queue_p95": row["queue_p95"],
            "level_of_service": level_of_service(delay, thresholds),
            "thresholds": thresholds,
            "approach_queue_p95": row["approach_queue_p95"],
        }


def turn_results(comparison: Comparison, case: Case) -> dict[Turn, TurnResult]:
    own, plain = (_by_turn(comparison, one) for one in (case, case.plain))
    results = {}
    for turn in in_order(own):
        rows, usual = own[turn], plain.get(turn, {})
        delay, queue = (mean_interval(row[name] for row in rows.values()) for name in ("delay", "queue_p95"))
        results[turn] = TurnResult(
            mean_interval(rows[seed]["vehicles"] if seed in rows else 0 for seed in comparison.seeds(case)),
            delay,
            queue,
            level_of_service(delay.mean, next(iter(rows.values()))["thresholds"]),
            paired([row["delay"], usual.get(seed, {}).get("delay", math.nan)] for seed, row in rows.items()),
        )
    return results


def _by_turn(comparison: Comparison, case: Case) -> dict[Turn, dict[int, dict[str, Any]]]:
    """The rows of each turn, by seed."""
    found: dict[Turn, dict[int, dict[str, Any]]] = {}
    for seed in comparison.seeds(case):
        for row in turn_rows(comparison.records[case, seed]):
            found.setdefault(Turn(*(row[name] for name in Turn._fields)), {})[seed] = row
    return found
