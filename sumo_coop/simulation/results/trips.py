"""Each vehicle's trip figures, asked of SUMO at its departure and its arrival.

They are those of SUMO's tripinfo output. That file is not used, since its name, format and contents are the user's.
"""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import Any, NamedTuple

from traci import constants

from sumo_coop.simulation.results.backlog import Backlog, described
from sumo_coop.simulation.results.trip import Trip
from sumo_coop.simulation.selection import Selection
from sumo_coop.support.bulk_read import read_all, read_one
from sumo_coop.support.sumo_options import RunningOptions

_HALTING = 0.1  # [m/s] as in SUMO
_ALL_STOPS = 1_000_000
_VARIABLES = (  # those of a `_Reading`
    *(constants.VAR_TIMELOSS, constants.VAR_DISTANCE, constants.VAR_LANE_ID, constants.VAR_SPEED),
    *(constants.VAR_WAITING_TIME, constants.VAR_MAXSPEED, constants.VAR_SPEED_FACTOR, constants.VAR_ACCEL),
)


class _Reading(NamedTuple):
    time_loss: float  # [s]
    distance: float  # [m]
    lane: str
    speed: float  # [m/s]
    waiting_time: float  # [s] of the present halt
    max_speed: float  # [m/s]
    speed_factor: float
    accel: float  # [m/s²]


@dataclass(slots=True)
class _UnderWay:
    """What is remembered of a vehicle between its departure and its arrival."""

    reading: _Reading  # the latest
    read_at: float  # [s]
    initial_shortfall: float  # [m]
    planned_stops: float = 0.0  # [s] spent at those that have ended
    stopped_since: float | None = None  # [s] at a planned stop
    halted: bool = False
    last_loss: float = 0.0  # [s] of time, in the step before that reading

    def update(self, values: Sequence[Any], now: float) -> None:
        reading = _Reading(*values)
        if reading.distance < 0:  # SUMO before 1.21 gives none for a parked vehicle
            reading = reading._replace(distance=self.reading.distance)
        self.reading, self.read_at = reading, now


class Trips:
    """Follows a simulation step by step."""

    def __init__(self, sumo: Any, selection: Selection) -> None:
        self._sumo, self._selection = sumo, selection
        self._step_length: float = sumo.simulation.getDeltaT()
        self._kept = RunningOptions(sumo).kept_after_arrival() >= self._step_length
        self._under_way: dict[str, _UnderWay] = {}
        self._trips: dict[str, Trip] = {}
        self.changed: list[Trip] = []  # those that began or ended in the last step
        self._backlog = Backlog(sumo, selection)
        now = sumo.simulation.getTime()
        for vehicle in sumo.vehicle.getLoadedIDList():  # a saved state starts with vehicles under way
            if sumo.vehicle.getDeparture(vehicle) >= 0:
                self._depart(vehicle, now)
                self._ask(vehicle, now)
                self._recall_stops(vehicle)

    def __getitem__(self, vehicle: str) -> Trip:
        return self._trips[vehicle]

    @property
    def all(self) -> list[Trip]:
        return list(self._trips.values())

    def step(self, now: float) -> None:
        """Call after every simulation step, with SUMO's time."""
        simulation = self._sumo.simulation
        arrived, self.changed = simulation.getArrivedIDList(), []
        for vehicle in simulation.getDepartedIDList():
            if self._kept or vehicle not in arrived:
                self._depart(vehicle, now)
                self.changed.append(self._trips[vehicle])
        self._time_stops(now, arrived)
        for vehicle in arrived:
            if vehicle in self._under_way:
                self._arrive(vehicle, now)
        if not self._kept:
            self._follow(now)
        for trip in self._backlog.discarded(now):
            self._trips[trip.id] = trip
            self.changed.append(trip)

    def finish(self, now: float) -> None:
        """Take in the vehicles still under way and those still waiting to be inserted."""
        for vehicle in self._under_way:
            self._ask(vehicle, now)
            self._measure(vehicle)
        self._trips.update((trip.id, trip) for trip in self._backlog.waiting(now, self._trips))

    def _depart(self, vehicle: str, now: float) -> None:
        ask = self._sumo.vehicle
        self._trips.pop(vehicle, None)  # rows are in the order of departure
        trip = self._trips[vehicle] = described(self._sumo, self._selection, vehicle, ask.getDeparture(vehicle))
        trip.depart, trip.cooperative = ask.getDeparture(vehicle), self._selection.cooperates(vehicle)
        reading = _Reading(*read_one(self._sumo, vehicle, _VARIABLES))._replace(distance=0.0)
        self._under_way[vehicle] = _UnderWay(reading, now, self._shortfall(reading))

    def _arrive(self, vehicle: str, now: float) -> None:
        trip, state = self._trips[vehicle], self._under_way[vehicle]
        if self._kept:
            self._ask(vehicle, now)
        else:  # its last step is taken to be like the one before
            last = state.reading
            distance = last.distance + last.speed * self._step_length
            state.update(last._replace(time_loss=last.time_loss + state.last_loss, distance=distance), now)
        self._measure(vehicle)
        trip.arrival = now - self._step_length
        self.changed.append(trip)
        del self._under_way[vehicle]

    def _recall_stops(self, vehicle: str) -> None:
        """The planned stops of a vehicle that was under way before we came."""
        ask, state = self._sumo.vehicle, self._under_way[vehicle]
        state.planned_stops = sum(stop.depart - stop.arrival for stop in ask.getStops(vehicle, -_ALL_STOPS))
        if ask.isStopped(vehicle):
            state.stopped_since = max(ask.getStops(vehicle, 1)[0].arrival, ask.getDeparture(vehicle))

    def _time_stops(self, now: float, arrived: Collection[str]) -> None:
        """The tripinfo device will not do: it leaves out a stay at the roadside until it has ended."""
        simulation, time = self._sumo.simulation, now - self._step_length
        for vehicle in simulation.getStopEndingVehiclesIDList():
            if (state := self._under_way.get(vehicle)) and state.stopped_since is not None:
                state.planned_stops, state.stopped_since = state.planned_stops + time - state.stopped_since, None
        for vehicle in simulation.getStopStartingVehiclesIDList():
            if vehicle in self._under_way and vehicle not in arrived and self._sumo.vehicle.isStopped(vehicle):
                if self._sumo.vehicle.getSpeed(vehicle) <= _HALTING:  # or the stop is a waypoint
                    self._under_way[vehicle].stopped_since = time

    def _follow(self, now: float) -> None:
        """Where SUMO forgets a vehicle as it arrives, any step may be the last chance to ask about it."""
        for vehicle, values in read_all(self._sumo, _VARIABLES, now).items():
            if state := self._under_way.get(vehicle):
                state.last_loss = values[0] - state.reading.time_loss
                state.update(values, now)
                # Halts are counted as by the tripinfo device, which cannot be asked once the vehicle is gone.
                trip, halted = self._trips[vehicle], state.reading.waiting_time > 0 and state.stopped_since is None
                trip.stops = (trip.stops or 0) + (halted and not state.halted)
                trip.waiting_time = (trip.waiting_time or 0.0) + halted * self._step_length
                state.halted = halted

    def _ask(self, vehicle: str, now: float) -> None:
        """Bring a vehicle that SUMO still knows up to date."""
        trip, state = self._trips[vehicle], self._under_way[vehicle]
        state.update(read_one(self._sumo, vehicle, _VARIABLES), now)
        if self._sumo.vehicle.getParameter(vehicle, "has.tripinfo.device") == "true":
            trip.stops = int(self._device(vehicle, "waitingCount"))
            trip.waiting_time = float(self._device(vehicle, "waitingTime"))
            if self._kept and not state.reading.lane:
                lane, speed = self._device(vehicle, "arrivalLane"), float(self._device(vehicle, "arrivalSpeed"))
                state.reading = state.reading._replace(lane=lane, speed=speed)

    def _measure(self, vehicle: str) -> None:
        trip, state = self._trips[vehicle], self._under_way[vehicle]
        last = state.reading
        driven_until = state.read_at - self._step_length if state.stopped_since is None else state.stopped_since
        free_time = driven_until - (trip.depart or 0.0) - last.time_loss - state.planned_stops
        free_speed = last.distance / free_time if free_time > self._step_length / 2 else self._top_speed(last)
        shortfall = self._shortfall(last) - state.initial_shortfall
        trip.time_loss, trip.distance = last.time_loss, last.distance
        trip.cost = last.time_loss * min(free_speed, last.max_speed) + shortfall

    def _device(self, vehicle: str, name: str) -> str:
        return str(self._sumo.vehicle.getParameter(vehicle, f"device.tripinfo.{name}"))

    def _top_speed(self, reading: _Reading) -> float:
        """v_M on the vehicle's lane; 0 if it is on none."""
        limit = self._sumo.lane.getMaxSpeed(reading.lane) if reading.lane else 0.0
        return float(min(limit * reading.speed_factor, reading.max_speed))

    def _shortfall(self, reading: _Reading) -> float:
        """(v_M - v)^2 / 2 a_M: the distance that it has yet to lose in getting back to full speed."""
        missing = max(self._top_speed(reading) - max(reading.speed, 0.0), 0.0)
        return missing**2 / (2 * reading.accel)


def figures(trips: list[Trip]) -> dict[str, Any]:
    """Counts and means over a group of vehicles. A mean over nobody is None."""
    delays = [trip.delay for trip in trips if trip.delay is not None]
    return {
        "vehicles": len(trips),
        "departed": sum(trip.depart is not None for trip in trips),
        "arrived": sum(trip.arrival is not None for trip in trips),
        "delay": _mean(delays),
        "delay_max": round(max(delays), 3) if delays else None,
        "cost": _mean(trip.cost for trip in trips),
        "stops": _mean(trip.stops for trip in trips),
    }


def _mean(values: Iterable[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return round(fmean(known), 3) if known else None
