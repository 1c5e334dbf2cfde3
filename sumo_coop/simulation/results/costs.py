"""What a run tells of a trip besides its delay: the distance, the halts, and the paper's cost."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from traci import constants

from sumo_coop.simulation.results.trip import Trip
from sumo_coop.support.bulk_read import read_all, read_one

_HALTING = 0.1  # [m/s] as in SUMO
_ALL_STOPS = 1_000_000
_VARIABLES = (  # those of a `_Reading`
    *(constants.VAR_DISTANCE, constants.VAR_LANE_ID, constants.VAR_SPEED, constants.VAR_WAITING_TIME),
    *(constants.VAR_MAXSPEED, constants.VAR_SPEED_FACTOR, constants.VAR_ACCEL),
)


class _Reading(NamedTuple):
    distance: float  # [m]
    lane: str
    speed: float  # [m/s]
    waiting_time: float  # [s] of the present halt
    max_speed: float  # [m/s]
    speed_factor: float
    accel: float  # [m/s²]


@dataclass(slots=True)
class _UnderWay:
    trip: Trip
    reading: _Reading  # the latest
    initial_shortfall: float  # [m]
    planned_stops: float = 0.0  # [s] spent at those that have ended
    stopped_since: float | None = None  # [s] at a planned stop
    halted: bool = False

    def update(self, values: Sequence[Any]) -> None:
        reading = _Reading(*values)  # SUMO before 1.21 gives no distance for a parked vehicle
        self.reading = reading if reading.distance >= 0 else reading._replace(distance=self.reading.distance)


class Costs:
    """`kept` says that SUMO still answers about a vehicle in the step of its arrival."""

    def __init__(self, sumo: Any, kept: bool) -> None:
        self._sumo, self._kept = sumo, kept
        self._step_length: float = sumo.simulation.getDeltaT()
        self._begin: float = sumo.simulation.getTime()
        self._any_stops = False  # until there has been one, none can end
        self._under_way: dict[str, _UnderWay] = {}

    def add(self, trip: Trip, now: float) -> None:
        ask, reading = self._sumo.vehicle, _Reading(*read_one(self._sumo, trip.id, _VARIABLES))
        reading = reading._replace(distance=max(reading.distance, 0.0))
        state = self._under_way[trip.id] = _UnderWay(trip, reading, self._shortfall(reading))
        if now == self._begin:  # it comes from a saved state
            self._ask(state)
            state.planned_stops = sum(stop.depart - stop.arrival for stop in ask.getStops(trip.id, -_ALL_STOPS))
            if ask.isStopped(trip.id):
                state.stopped_since = max(ask.getStops(trip.id, 1)[0].arrival, ask.getDeparture(trip.id))
                self._any_stops = True

    def step(self, now: float, arrived: Collection[str]) -> None:
        self._time_stops(now - self._step_length, arrived)
        if not self._kept:
            self._follow()

    def measure(self, trip: Trip, now: float, ended: bool) -> None:
        """Complete a trip that has its time loss."""
        state, time_loss = self._under_way.pop(trip.id), trip.time_loss or 0.0
        if self._kept or not ended:
            self._ask(state)
        last = state.reading
        trip.distance = last.distance + (last.speed * self._step_length if ended and not self._kept else 0.0)
        driven_until = now - self._step_length if state.stopped_since is None else state.stopped_since
        free_time = driven_until - (trip.depart or 0.0) - time_loss - state.planned_stops
        free_speed = trip.distance / free_time if free_time > self._step_length / 2 else self._top_speed(last)
        trip.cost = time_loss * min(free_speed, last.max_speed) + self._shortfall(last) - state.initial_shortfall

    def _time_stops(self, time: float, arrived: Collection[str]) -> None:
        """The tripinfo device will not do: it leaves out a stay at the roadside until it has ended."""
        simulation = self._sumo.simulation
        for vehicle in simulation.getStopEndingVehiclesIDList() if self._any_stops else ():
            if (state := self._under_way.get(vehicle)) and state.stopped_since is not None:
                state.planned_stops, state.stopped_since = state.planned_stops + time - state.stopped_since, None
        for vehicle in simulation.getStopStartingVehiclesIDList():
            if vehicle in self._under_way and vehicle not in arrived and self._sumo.vehicle.isStopped(vehicle):
                if self._sumo.vehicle.getSpeed(vehicle) <= _HALTING:  # or the stop is a waypoint
                    self._under_way[vehicle].stopped_since, self._any_stops = time, True

    def _follow(self) -> None:
        """Where SUMO forgets a vehicle as it arrives, any step may be the last chance to ask about it."""
        for vehicle, values in read_all(self._sumo, _VARIABLES).items():
            if state := self._under_way.get(vehicle):
                state.update(values)
                # Halts are counted as by the tripinfo device, which cannot be asked once the vehicle is gone.
                trip, halted = state.trip, state.reading.waiting_time > 0 and state.stopped_since is None
                trip.stops = (trip.stops or 0) + (halted and not state.halted)
                trip.waiting_time = (trip.waiting_time or 0.0) + halted * self._step_length
                state.halted = halted

    def _ask(self, state: _UnderWay) -> None:
        """Bring a vehicle that SUMO still knows up to date."""
        trip, told = state.trip, self._sumo.vehicle.getParameter
        state.update(read_one(self._sumo, trip.id, _VARIABLES))
        if told(trip.id, "has.tripinfo.device") == "true":
            trip.stops = int(told(trip.id, "device.tripinfo.waitingCount"))
            trip.waiting_time = float(told(trip.id, "device.tripinfo.waitingTime"))
            if self._kept and not state.reading.lane:
                lane, speed = (told(trip.id, f"device.tripinfo.{name}") for name in ("arrivalLane", "arrivalSpeed"))
                state.reading = state.reading._replace(lane=lane, speed=float(speed))

    def _top_speed(self, reading: _Reading) -> float:
        """v_M on the vehicle's lane; 0 if it is on none."""
        limit = self._sumo.lane.getMaxSpeed(reading.lane) if reading.lane else 0.0
        return float(min(limit * reading.speed_factor, reading.max_speed))

    def _shortfall(self, reading: _Reading) -> float:
        """(v_M - v)^2 / 2 a_M: the distance that it has yet to lose in getting back to full speed."""
        missing = max(self._top_speed(reading) - max(reading.speed, 0.0), 0.0)
        return missing**2 / (2 * reading.accel)
