"""The figures of one run, for all its vehicles or for a group of them."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from statistics import fmean
from typing import Any

import numpy as np

from sumo_coop.evaluation.measure import flows
from sumo_coop.evaluation.measure.driving import LONGEST_TTC
from sumo_coop.evaluation.measure.incidents import LONGEST_PET
from sumo_coop.simulation.selection import draw

Record = dict[str, Any]

SHORT_PET = 1.0  # [s]
SHORT_TTC = 1.5  # [s]
GROUPS = {"all": "", "cooperative": "_coop", "non-cooperative": "_non_coop"}  # with their suffix in runs.csv
INCIDENTS = {
    "collisions": "SUMO collisions",
    "overlaps": "body overlaps",
    "teleports": "teleports",
    "hard_braking": "vehicles braking hard",
}
FIRST_FIGURES = {  # their columns keep their places in runs.csv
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
FIGURES = {
    **FIRST_FIGURES,
    "demand": "demand (veh/h)",
    "served": "served flow (veh/h)",
    "ttc_short": f"times to collision under {SHORT_TTC:g} s",
    "ttc_min": "shortest time to collision (s)",
    "acceleration_rms": "RMS acceleration (m/s²)",
    "jerk_rms": "RMS jerk (m/s³)",
}
COUNTS = ("scheduled_crossings", "native_crossings", "messages")  # the controller's own


def members(record: Record, group: str, share: float) -> set[str] | None:
    """The group's vehicles, or None for all. A baseline is split into those that would cooperate, and the rest."""
    if group == "all":
        return None
    seed, wanted = record["summary"]["seed"], group == "cooperative"
    return {trip["id"] for trip in record["trips"] if (trip["motor"] and draw(seed, trip["id"]) < share) == wanted}


def figures(record: Record, group: str, share: float) -> dict[str, float]:
    """A value for each of FIGURES; NaN where the group has nobody to measure, or the record lacks the measure."""
    chosen = members(record, group, share)

    def involved(*vehicles: str) -> bool:
        return chosen is None or not chosen.isdisjoint(vehicles)

    start, end = record["start"], _end(record)
    everyone = [trip for trip in record["trips"] if involved(trip["id"])]
    trips = [trip for trip in everyone if record.get("warmup") == 0 or trip["due"] >= start]
    arrivals = sum(trip["arrival"] is not None and trip["arrival"] >= start for trip in everyone)
    delays = [trip["delay"] for trip in trips] or [math.nan]
    gaps = [event["gap"] for event in record["encroachments"] if involved(*event["vehicles"])]
    closings = [event["gap"] for event in record.get("closings", ()) if involved(*event["vehicles"])]
    period = _demand_period(record)
    service = flows.service(everyone, end, period)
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
        "demand": flows.demand(everyone, start, period),
        "served": service.served / service.hours if service.hours else math.nan,
        "ttc_short": sum(time < SHORT_TTC for time in closings) if "closings" in record else math.nan,
        "ttc_min": min(closings, default=LONGEST_TTC) if everyone and "closings" in record else math.nan,
        **{f"{name}_rms": _mean(trip.get(name) for trip in trips) for name in ("acceleration", "jerk")},
    }


def service_of(record: Record, part: tuple[float, float]) -> flows.Service:
    return flows.service(record["trips"], _end(record), _demand_period(record), part)


def lacking_measures(record: Record) -> Iterator[str]:
    """What an earlier release did not put into a record."""
    if "approaches" not in record:
        yield "delay, queue and level of service by approach and turn"
    if "closings" not in record:
        yield "time to collision"
    if any("jerk" not in trip for trip in record["trips"][:1]):
        yield "acceleration and jerk"
    if record["summary"]["vehicles"] > len(record["trips"]):
        yield "the vehicles that SUMO discarded, which the means therefore leave out"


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


def _demand_period(record: Record) -> tuple[float, float]:
    return flows.demand_period(record["trips"], record["start"], record.get("random_flows"))


def _end(record: Record) -> float:
    return float(record.get("end", record["summary"]["end"]))


def _mean(values: Iterable[float | None]) -> float:
    return fmean([value for value in values if value is not None] or [math.nan])
