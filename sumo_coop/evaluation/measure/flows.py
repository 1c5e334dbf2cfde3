"""Demand, and how much of it a run served, in vehicles per hour."""

import math
from collections.abc import Sequence
from statistics import median
from typing import Any, NamedTuple

Trip = dict[str, Any]

FILLED = (0.5, 1.0)  # the part of the demand period in which the network is taken to have filled


class Service(NamedTuple):
    """Counts over a stretch of the time in which vehicles are due."""

    offered: int  # would have arrived in it without any delay
    served: int  # did arrive in it
    hours: float
    usual_trip: float  # [s] the median duration without delay


def demand_period(trips: Sequence[Trip], start: float, random_flows: Sequence[float] | None) -> tuple[float, float]:
    """[s] The time after `start` in which vehicles are due.

    Random flows count from their begin to their end. Without them, it ends one mean headway past the last due time.
    """
    times = sorted({trip["due"] for trip in trips if trip["due"] >= start})
    if random_flows and random_flows[1] > start:
        return min([max(random_flows[0], start), *times[:1]]), max([random_flows[1], *times[-1:]])
    if len(times) < 2:
        return start, start
    return times[0], times[-1] + (times[-1] - times[0]) / (len(times) - 1)


def demand(trips: Sequence[Trip], start: float, period: tuple[float, float]) -> float:
    first, last = period
    return 3600 * sum(trip["due"] >= start for trip in trips) / (last - first) if last > first else math.nan


def service(
    trips: Sequence[Trip], end: float, period: tuple[float, float], part: tuple[float, float] = FILLED
) -> Service:
    """Over a part of the demand period, given as fractions of it."""
    since, until = (period[0] + fraction * (min(period[1], end) - period[0]) for fraction in part)
    finished = [trip for trip in trips if trip["arrival"] is not None]
    usual = median([trip["arrival"] - trip["due"] - trip["delay"] for trip in finished] or [0.0])

    def undelayed_arrival(trip: Trip) -> float:
        if trip["arrival"] is not None:
            return float(trip["arrival"] - trip["delay"])
        inserted = trip["stops"] is not None
        return float(max(trip["due"] + usual, end - trip["delay"] if inserted else -math.inf))

    offered = sum(since <= undelayed_arrival(trip) < until for trip in trips)
    served = sum(since <= trip["arrival"] < until for trip in finished)
    return Service(offered, served, max(until - since, 0) / 3600, usual)
