"""Delay and queues by approach and turn, from each vehicle's lost time."""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from sumo_coop.evaluation.measure.intersections import Layout, Turn, in_order
from sumo_coop.simulation.launch import traci_errors
from sumo_coop.simulation.results.trip import Trip
from sumo_coop.simulation.running.episode import Episode
from sumo_coop.support.bulk_read import getter

QUEUE_SPEED = 5 / 3.6  # [m/s] below which a vehicle is queueing
_STOPPED = 1  # the bit of SUMO's stop state
BIN = 900  # [s] the Highway Capacity Manual's period of analysis


class _Visit(NamedTuple):
    """A vehicle's way from its departure or its last intersection across the next one."""

    vehicle: str
    turn: Turn
    delay: float  # [s]
    since: float  # [s] when it began


@dataclass(slots=True)
class _Progress:
    route: Sequence[str]
    index: int  # of its road in the route
    charged: float  # [s] of its time loss that earlier visits hold, less its wait to be inserted
    since: float  # [s] when this visit began
    queued: list[int]  # the whole seconds at which it queued on this visit
    junction: str | None = None  # the last intersection that it crossed


class Approaches:
    """Follows every vehicle from one intersection to the next."""

    def __init__(self, sumo: Any, episode: Episode, layout: Layout) -> None:
        self._sumo, self._episode, self._layout = sumo, episode, layout
        self._losses: list[tuple[float, str, float]] = []  # by inserted vehicles: until when, at which junction, [s]
        self._under_way: dict[str, _Progress] = {}
        self._getters = [getter(sumo, name) for name in ("getRouteIndex", "getSpeed", "getStopState")]
        self._visits: list[_Visit] = []
        self._queues: dict[Turn, Counter[int]] = defaultdict(Counter)  # vehicles, by the second
        self._second = math.floor(episode.begin)
        for trip in episode.trips.all:
            self._begin(trip)

    def step(self) -> None:
        simulation, trips = self._sumo.simulation, self._episode.trips
        arrived = simulation.getArrivedIDList()
        for vehicle in arrived:
            if vehicle in self._under_way:
                self._end(trips[vehicle], self._under_way.pop(vehicle))
        for vehicle in simulation.getDepartedIDList():
            if vehicle not in arrived:
                self._begin(trips[vehicle])
        index_of, speed_of, stop_state = self._getters
        for vehicle, progress in self._under_way.items():
            if (index := index_of(vehicle)) != progress.index:
                self._advance(vehicle, progress, index)
        if seconds := range(self._second + 1, math.floor(self._episode.now) + 1):
            self._second = seconds[-1]
            for vehicle, progress in self._under_way.items():
                if 0 <= speed_of(vehicle) < QUEUE_SPEED and not stop_state(vehicle) & _STOPPED:
                    progress.queued += seconds

    def finish(self) -> None:
        """Whoever has not got across, or not even into the network, counts for the turn that it was bound for."""
        routed = cache(self._routed)
        for trip in self._episode.trips.all:
            if trip.id in self._under_way:
                progress = self._under_way.pop(trip.id)
                self._advance(trip.id, progress, self._sumo.vehicle.getRouteIndex(trip.id))
                self._end(trip, progress)
            elif trip.depart is None:
                self._end(
                    trip,
                    _Progress(routed(trip.route, trip.type), 0, -trip.depart_delay, trip.due, _waiting_times(trip)),
                )

    def rows(self, counted: Collection[str], start: float, end: float, signalized: Collection[str]) -> Iterator[Any]:
        """A row for each turn: the delay of the counted vehicles, and the queue of all between two times."""
        delays: dict[Turn, list[float]] = defaultdict(list)
        for vehicle, turn, delay, _ in self._visits:
            if vehicle in counted:
                delays[turn].append(delay)
        seconds = range(math.floor(start) + 1, math.floor(end) + 1)
        on_approach: dict[str, Counter[int]] = defaultdict(Counter)
        for turn, queue in self._queues.items():
            on_approach[turn.approach].update(queue)
        for turn in in_order(delays):
            yield {
                **turn._asdict(),
                "vehicles": len(delays[turn]),
                "total_delay": round(math.fsum(delays[turn]), 3),
                "queue_p95": _percentile_95(self._queues[turn], seconds),
                "approach_queue_p95": _percentile_95(on_approach[turn.approach], seconds),
                "signal": turn.junction in signalized,
            }

    def bins(self, counted: Collection[str]) -> Iterator[dict[str, Any]]:
        """A row for each junction and quarter of an hour: the delay of the counted vehicles that set out then."""
        delays: dict[tuple[str, int], list[float]] = defaultdict(list)
        for vehicle, turn, delay, since in self._visits:
            if vehicle in counted:
                delays[turn.junction, int(round(since, 3) // BIN) * BIN].append(delay)
        for (junction, start), own in sorted(delays.items()):
            yield {"junction": junction, "start": start, "vehicles": len(own), "total_delay": round(math.fsum(own), 3)}

    def junction_delays(self, start: float) -> dict[str, float]:
        """[s] What the inserted vehicles lost at each junction, on the visits that ended after this time."""
        delays: dict[str, float] = defaultdict(float)
        for until, junction, delay in self._losses:
            delays[junction] += delay if until >= start else 0.0
        return delays

    def _begin(self, trip: Trip) -> None:
        ask = self._sumo.vehicle
        route, index = ask.getRoute(trip.id), ask.getRouteIndex(trip.id)
        self._under_way[trip.id] = _Progress(route, index, -trip.depart_delay, trip.due, _waiting_times(trip))

    def _advance(self, vehicle: str, progress: _Progress, index: int) -> None:
        """A step or a teleport may span several roads, and a new route may count them anew."""
        route, road = self._sumo.vehicle.getRoute(vehicle), progress.route[progress.index]
        same_count = road in route[progress.index : progress.index + 1]
        for turn in self._turns(route[progress.index : index + 1] if same_count else (road, route[index])):
            self._charge(vehicle, progress, turn, self._episode.trips.time_loss(vehicle))
        progress.route, progress.index = route, index

    def _end(self, trip: Trip, progress: _Progress) -> None:
        if turn := next(self._turns(progress.route[progress.index :]), None):
            self._charge(trip.id, progress, turn, trip.time_loss or 0.0)
        elif progress.junction is not None:
            self._losses.append((self._episode.now, progress.junction, (trip.time_loss or 0.0) - progress.charged))

    def _charge(self, vehicle: str, progress: _Progress, turn: Turn, time_loss: float) -> None:
        self._visits.append(_Visit(vehicle, turn, time_loss - progress.charged, progress.since))
        if self._episode.trips[vehicle].depart is not None:
            self._losses.append((self._episode.now, turn.junction, time_loss - progress.charged))
        self._queues[turn].update(progress.queued)
        progress.junction = turn.junction
        progress.charged, progress.since, progress.queued = time_loss, self._episode.now, []

    def _turns(self, roads: Sequence[str]) -> Iterator[Turn]:
        return (self._layout.turns[pair] for pair in pairwise(roads) if pair in self._layout.turns)

    def _routed(self, route: tuple[str, ...], kind: str) -> Sequence[str]:
        """A trip that SUMO has not yet routed lists only the roads that it must pass."""
        if len(route) < 2 or self._layout.connects(*route[:2]):
            return route
        with suppress(*traci_errors()):
            return tuple(self._sumo.simulation.findRoute(*route[:2], kind).edges) + route[2:]
        return route


def _waiting_times(trip: Trip) -> list[int]:
    """The whole seconds at which a vehicle waited to be inserted: the part of a queue that is outside the network."""
    return list(range(math.ceil(trip.due), math.ceil(round(trip.due + trip.depart_delay, 3))))


def _percentile_95(queue: Counter[int], seconds: range) -> float:
    return round(float(np.percentile([queue.get(second, 0) for second in seconds] or [0], 95)), 3)
