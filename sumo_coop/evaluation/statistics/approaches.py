"""Delay, queue and level of service: by approach and turn, for whole junctions, and by time bin."""

import math
from bisect import bisect_left
from collections.abc import Collection, Iterable, Iterator
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

from sumo_coop.evaluation.cases import Case
from sumo_coop.evaluation.measure.intersections import Turn, in_order
from sumo_coop.evaluation.statistics.comparison import Comparison, Contrast, paired
from sumo_coop.evaluation.statistics.metrics import Record
from sumo_coop.support.intervals import Interval, mean_interval

# [s] The Highway Capacity Manual's largest mean delay for the levels A to E. Beyond them is F.
THRESHOLDS = {"signalized": (10, 20, 35, 55, 80), "unsignalized": (10, 15, 25, 35, 50)}


class TurnResult(NamedTuple):
    """One turn under one case, over the seeds."""

    vehicles: Interval
    delay: Interval
    queue: Interval
    level: str
    change: Contrast  # in delay, from the reference


class Level(NamedTuple):
    delay: Interval
    letter: str


def level_of_service(delay: float, thresholds: str) -> str:
    return "ABCDEF"[bisect_left(THRESHOLDS[thresholds], delay)]


def turn_rows(record: Record) -> Iterator[dict[str, Any]]:
    for row in record["approaches"]:
        delay, thresholds = round(_mean_delay([row]), 3), _thresholds([row])
        yield {
            **{name: row[name] for name in (*Turn._fields, "vehicles")},
            "delay": delay,
            "queue_p95": row["queue_p95"],
            "level_of_service": level_of_service(delay, thresholds),
            "thresholds": thresholds,
            "approach_queue_p95": row["approach_queue_p95"],
        }


def junction_rows(record: Record) -> Iterator[dict[str, Any]]:
    """For each junction: the whole run, whose `start` is None, and then each time bin."""
    bins = {junction: list(own) for junction, own in groupby(record["bins"], itemgetter("junction"))}
    for junction, turns in groupby(record["approaches"], itemgetter("junction")):
        thresholds = _thresholds(own := list(turns))
        for start, rows in [(None, own), *((row["start"], [row]) for row in bins.get(junction, ()))]:
            delay = round(_mean_delay(rows), 3)
            yield {
                "junction": junction,
                "start": start,
                "vehicles": sum(row["vehicles"] for row in rows),
                "delay": delay,
                "level_of_service": level_of_service(delay, thresholds),
                "thresholds": thresholds,
            }


def delay_at(record: Record, junctions: Collection[str], start: int | None = None) -> float:
    """[s] The mean over the vehicles at these junctions, in the whole run or in one time bin; NaN without any."""
    rows = record["approaches" if start is None else "bins"]
    return _mean_delay([row for row in rows if row["junction"] in junctions and row.get("start") == start])


def level_at(comparison: Comparison, case: Case, junctions: Collection[str], start: int | None = None) -> Level | None:
    """Of these junctions together, over the seeds; None if they had no traffic."""
    records = [comparison.records[case, seed] for seed in comparison.seeds(case)]
    delay = mean_interval(delay_at(record, junctions, start) for record in records)
    turns = (row for record in records for row in record["approaches"] if row["junction"] in junctions)
    return Level(delay, level_of_service(delay.mean, _thresholds(turns))) if delay.samples else None


def turn_results(comparison: Comparison, case: Case) -> dict[Turn, TurnResult]:
    own, reference = (_by_turn(comparison, one) for one in (case, case.under(comparison.reference)))
    results = {}
    for turn in in_order(own):
        rows, usual = own[turn], reference.get(turn, {})
        delay, queue = (mean_interval(row[name] for row in rows.values()) for name in ("delay", "queue_p95"))
        results[turn] = TurnResult(
            mean_interval(rows[seed]["vehicles"] if seed in rows else 0 for seed in comparison.seeds(case)),
            delay,
            queue,
            level_of_service(delay.mean, next(iter(rows.values()))["thresholds"]),
            paired(([row["delay"], usual[seed]["delay"]] for seed, row in rows.items() if seed in usual), "delay"),
        )
    return results


def _by_turn(comparison: Comparison, case: Case) -> dict[Turn, dict[int, dict[str, Any]]]:
    """The rows of each turn, by seed."""
    found: dict[Turn, dict[int, dict[str, Any]]] = {}
    for seed in comparison.seeds(case):
        for row in turn_rows(comparison.records[case, seed]):
            found.setdefault(Turn(*(row[name] for name in Turn._fields)), {})[seed] = row
    return found


def _mean_delay(rows: list[dict[str, Any]]) -> float:
    return float(sum(row["total_delay"] for row in rows) / sum(row["vehicles"] for row in rows)) if rows else math.nan


def _thresholds(turns: Iterable[dict[str, Any]]) -> str:
    return "signalized" if any(row["signal"] for row in turns) else "unsignalized"
