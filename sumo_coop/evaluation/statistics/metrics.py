"""The figures of one run, for all its vehicles or for a group of them."""

import math
from collections import Counter
from collections.abc import Iterable
from statistics import fmean
from typing import Any

import numpy as np

from sumo_coop.evaluation.measure.incidents import LONGEST_PET
from sumo_coop.simulation.selection import draw

Record = dict[str, Any]

SHORT_PET = 1.0  # [s]
GROUPS = {"all": "", "cooperative": "_coop", "non-cooperative": "_non_coop"}  # with their suffix in runs.csv
INCIDENTS = {
    "collisions": "SUMO collisions",
    "overlaps": "body overlaps",
    "teleports": "teleports",
    "hard_braking": "vehicles braking hard",
}
FIGURES = {
    "vehicles": "vehicles",
    "unfinished": "unfinished vehicles",
    "delay": "mean delay (s)",
    "delay_p95": "95th percentile delay (s)",
    "delay_max": "worst delay (s)",
    "cost": "scheduling cost (m)",
    "throughput": "throughput (veh/h)",
    "stops": "stops per vehicle",
    "fuel": "fuel per vehicle (g)",
    "co2": "CO2 per vehicle (g)",
    **INCIDENTS,
    "pet_short": f"post-encroachment times under {SHORT_PET:g} s",
    "pet_min": "shortest post-encroachment time (s)",
}
COUNTS = ("scheduled_crossings", "native_crossings", "messages")  # the controller's own


def members(record: Record, group: str, share: float) -> set[str] | None:
    """The group's vehicles, or None for all. A baseline is split into those that would cooperate, and the rest."""
    if group == "all":
        return None
    seed, wanted = record["summary"]["seed"], group == "cooperative"
    return {trip["id"] for trip in record["trips"] if (trip["motor"] and draw(seed, trip["id"]) < share) == wanted}


def figures(record: Record, group: str, share: float) -> dict[str, float]:
    """A value for each of FIGURES; NaN where the group has nobody to measure."""
    chosen = members(record, group, share)

    def involved(*vehicles: str) -> bool:
        return chosen is None or not chosen.isdisjoint(vehicles)

    start, end = record["start"], record.get("end", record["summary"]["end"])
    everyone = [trip for trip in record["trips"] if involved(trip["id"])]
    trips = [trip for trip in everyone if record.get("warmup") == 0 or trip["due"] >= start]
    arrivals = sum(trip["arrival"] is not None and trip["arrival"] >= start for trip in everyone)
    delays = [trip["delay"] for trip in trips] or [math.nan]
    gaps = [event["gap"] for event in record["encroachments"] if involved(*event["vehicles"])]
    return {
        "vehicles": len(trips),
        "unfinished": sum(trip["arrival"] is None for trip in trips),
        "delay": fmean(delays),
        "delay_p95": float(np.percentile(delays, 95)),
        "delay_max": max(delays),
        "throughput": 3600 * arrivals / (end - start) if end > start else math.nan,
        **{name: _mean(trip[name] for trip in trips) for name in ("cost", "stops", "fuel", "co2")},
        **{name: sum(involved(*event["vehicles"]) for event in record[name]) for name in ("collisions", "overlaps")},
        **{name: sum(map(involved, record[name])) for name in ("teleports", "hard_braking")},
        "pet_short": sum(gap < SHORT_PET for gap in gaps),
        "pet_min": min(gaps, default=LONGEST_PET) if everyone else math.nan,
    }


def junction_figures(record: Record) -> dict[str, dict[str, float]]:
    """The figures of each intersection that saw traffic."""
    events = {name: Counter(event["junction"] for event in record[name]) for name in ("collisions", "overlaps")}
    events["pet_short"] = Counter(event["junction"] for event in record["encroachments"] if event["gap"] < SHORT_PET)
    return {
        name: {
            **own,
            "delay": own["total_delay"] / own["passages"] if own["passages"] else math.nan,
            **{kind: counts[name] for kind, counts in events.items()},
            **{kind: record["summary"]["junctions"].get(name, {}).get(kind, 0) for kind in COUNTS[:2]},
        }
        for name, own in record["junctions"].items()
    }


def _mean(values: Iterable[float | None]) -> float:
    return fmean([value for value in values if value is not None] or [math.nan])
