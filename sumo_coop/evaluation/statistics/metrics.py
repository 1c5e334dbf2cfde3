"""The figures of one run, for all its vehicles or for a group of them."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from statistics import fmean
from typing import Any

import numpy as np

from sumo_coop.evaluation.measure import flows
from sumo_coop.evaluation.measure.driving import LONGEST_TTC
from sumo_coop.evaluation.measure.incidents import LONGEST_PET
from sumo_coop.simulation.selection import draw

Record = dict[str, Any]

FORMAT = 1  # of a record, and of the files made of records
SHORT_PET = 1.0  # [s]
SHORT_TTC = 1.5  # [s]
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
    "demand": "demand (veh/h)",
    "served": "served flow (veh/h)",
    "ttc_short": f"times to collision under {SHORT_TTC:g} s",
    "ttc_min": "shortest time to collision (s)",
    "acceleration_rms": "RMS acceleration (m/s²)",
    "jerk_rms": "RMS jerk (m/s³)",
    "waiting": "waiting time (s)",
    "delay_gini": "Gini index of delay",
    "crossing_ttc_short": f"crossing times to collision under {SHORT_TTC:g} s",
    "crossing_ttc_min": "shortest crossing time to collision (s)",
}
NEAR_MISSES = {
    "pet_short": f"PET under {SHORT_PET:g} s",
    "ttc_short": f"rear-end TTC under {SHORT_TTC:g} s",
    "crossing_ttc_short": f"crossing TTC under {SHORT_TTC:g} s",
}
TYPE_FIGURES = ("delay", "waiting", "stops", "fuel", "co2")
COUNTS = ("scheduled_crossings", "native_crossings", "red_crossings", "messages")  # the controller's own
MONITORED = ("broken_promises", "deadlocks", "mispredictions", "missed_gaps")  # likewise, of what should not happen


def members(record: Record, group: str, share: float) -> set[str] | None:
    """The group's vehicles, or None for all. A baseline is split into those that would cooperate, and the rest."""
    if group == "all":
        return None
    seed, wanted = record["summary"]["seed"], group == "cooperative"
    return {trip["id"] for trip in record["trips"] if (trip["motor"] and draw(seed, trip["id"]) < share) == wanted}


def figures(record: Record, group: str, share: float) -> dict[str, float]:
    """FIGURES, and the whole run's counts. NaN where the group has nobody to measure, or the record lacks it."""
    chosen = members(record, group, share)

    def involved(*vehicles: str) -> bool:
        return chosen is None or not chosen.isdisjoint(vehicles)

    def near_misses(name: str, key: str, short: float, longest: float) -> dict[str, float]:
        times = [event["gap"] for event in record[key] or () if involved(*event["vehicles"])]
        return {
            f"{name}_short": sum(time < short for time in times) if record[key] is not None else math.nan,
            f"{name}_min": min(times, default=longest) if everyone and record[key] is not None else math.nan,
        }

    start, end, summary = record["start"], record["end"], record["summary"]
    everyone = [trip for trip in record["trips"] if involved(trip["id"])]
    trips = _counted(record, everyone)
    arrivals = sum(trip["arrival"] is not None and trip["arrival"] >= start for trip in everyone)
    delays = [trip["delay"] for trip in trips] or [math.nan]
    period = _demand_period(record)
    service = flows.service(everyone, end, period)
    return {
        "vehicles": len(trips),
        "unfinished": sum(trip["arrival"] is None for trip in trips),
        "delay": fmean(delays),
        "delay_p95": float(np.percentile(delays, 95)),
        "delay_max": max(delays),
        "throughput": 3600 * arrivals / (end - start) if end > start else math.nan,
        **{name: _mean(trip[name] for trip in trips) for name in ("cost", "waiting", "stops", "fuel", "co2")},
        **{name: sum(involved(*event["vehicles"]) for event in record[name]) for name in ("collisions", "overlaps")},
        **{name: sum(map(involved, record[name])) for name in ("teleports", "hard_braking")},
        **near_misses("pet", "encroachments", SHORT_PET, LONGEST_PET),
        "demand": flows.demand(everyone, start, period),
        "served": service.served / service.hours if service.hours else math.nan,
        **near_misses("ttc", "closings", SHORT_TTC, LONGEST_TTC),
        **near_misses("crossing_ttc", "conflicts", SHORT_TTC, LONGEST_TTC),
        "delay_gini": gini(delays),
        **{name: math.nan if summary[name] is None else summary[name] for name in (*COUNTS, *MONITORED)},
        **{f"{name}_rms": _mean(trip[name] for trip in trips) for name in ("acceleration", "jerk")},
    }


def gini(delays: Sequence[float]) -> float:
    """0 if all lose the same time, and near 1 if a few lose all of it."""
    ordered = np.sort(np.maximum(delays, 0.0))
    count, total = len(ordered), ordered.sum()
    return float((2 * np.arange(1, count + 1) - count - 1) @ ordered / (count * total)) if total else 0.0


def type_figures(record: Record) -> dict[str, dict[str, float]]:
    """The number of vehicles and their means, by vehicle type. Empty if the record lacks the types."""
    by_type = defaultdict(list)
    for trip in _counted(record, record["trips"]):
        if trip["type"] is not None:
            by_type[trip["type"]].append(trip)
    return {
        kind: {"vehicles": len(trips), **{name: _mean(trip[name] for trip in trips) for name in TYPE_FIGURES}}
        for kind, trips in sorted(by_type.items())
    }


def service_of(record: Record, part: tuple[float, float]) -> flows.Service:
    return flows.service(record["trips"], record["end"], _demand_period(record), part)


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


def _counted(record: Record, trips: list[flows.Trip]) -> list[flows.Trip]:
    """Those due after the warm-up."""
    return [trip for trip in trips if record["warmup"] == 0 or trip["due"] >= record["start"]]


def _demand_period(record: Record) -> tuple[float, float]:
    return flows.demand_period(record["trips"], record["start"], record["random_flows"])


def _mean(values: Iterable[float | None]) -> float:
    return fmean([value for value in values if value is not None] or [math.nan])
