"""Each vehicle's trip figures, asked of SUMO at its departure and its arrival.

They are those of SUMO's tripinfo output. That file is not used, since its name, format and contents are the user's.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from statistics import fmean
from typing import Any

from sumolib.miscutils import parseTime

from sumo_coop.simulation.selection import Selection


@dataclass(slots=True)
class Trip:
    id: str
    type: str
    cooperative: bool
    depart_delay: float  # [s]
    depart: float | None = None  # [s] None if it was never inserted
    arrival: float | None = None  # [s] None if it had not arrived by the end
    time_loss: float | None = None  # [s] None if SUMO died with the vehicle under way
    distance: float | None = None  # [m]
    cost: float | None = None  # [m] the relative scheduling cost of Definition 1
    stops: int | None = None  # None without SUMO's tripinfo device
    waiting_time: float | None = None  # [s]

    @property
    def delay(self) -> float | None:
        return None if self.time_loss is None else self.time_loss + self.depart_delay


class Trips:
    """Follows a simulation step by step."""

    def __init__(self, sumo: Any, selection: Selection) -> None:
        self._sumo, self._selection = sumo, selection
        option = sumo.simulation.getOption
        self._step_length: float = sumo.simulation.getDeltaT()
        self._kept = parseTime(option("keep-after-arrival")) >= self._step_length
        self._discards = parseTime(option("max-depart-delay")) >= 0
        self._initial_shortfall: dict[str, float] = {}  # of each vehicle under way
        self._trips: dict[str, Trip] = {}
        for vehicle in sumo.vehicle.getLoadedIDList():  # a saved state starts with vehicles under way
            if sumo.vehicle.getDeparture(vehicle) >= 0:
                self._depart(vehicle)

    @property
    def all(self) -> list[Trip]:
        return list(self._trips.values())

    def step(self, now: float) -> None:
        """Call after every simulation step, with SUMO's time."""
        simulation = self._sumo.simulation
        arrived = simulation.getArrivedIDList()
        for vehicle in simulation.getDepartedIDList():
            if self._kept or vehicle not in arrived:
                self._depart(vehicle)
        for vehicle in arrived:
            if vehicle in self._initial_shortfall:
                if self._kept:
                    self._measure(vehicle, now)
                self._trips[vehicle].arrival = now - self._step_length
                del self._initial_shortfall[vehicle]
        if not self._kept:  # SUMO forgets a vehicle as it arrives, so any step may be the last chance to ask
            for vehicle in self._initial_shortfall:
                self._measure(vehicle, now)
        if self._discards:  # or as it gives up inserting it
            self._note_waiting()

    def finish(self, now: float) -> None:
        """Take in the vehicles still under way and those still waiting to be inserted."""
        for vehicle in self._initial_shortfall:
            self._measure(vehicle, now)
        self._note_waiting()
        ask = self._sumo.vehicle
        for vehicle in ask.getLoadedIDList():  # due since the last step began, so SUMO has not yet tried them
            if vehicle not in self._trips and 0 <= ask.getDepartDelay(vehicle) < self._step_length:
                self._begin(vehicle).time_loss = 0.0

    def _note_waiting(self) -> None:
        for vehicle in self._sumo.simulation.getPendingVehicles():
            self._begin(vehicle).time_loss = 0.0

    def _begin(self, vehicle: str) -> Trip:
        kind, cooperative = self._selection.type_of(vehicle), self._selection.cooperates(vehicle)
        self._trips.pop(vehicle, None)  # rows are in the order of departure
        trip = self._trips[vehicle] = Trip(vehicle, kind, cooperative, self._sumo.vehicle.getDepartDelay(vehicle))
        return trip

    def _depart(self, vehicle: str) -> None:
        ask = self._sumo.vehicle
        self._begin(vehicle).depart = ask.getDeparture(vehicle)
        self._initial_shortfall[vehicle] = self._shortfall(vehicle, ask.getLaneID(vehicle), ask.getSpeed(vehicle))

    def _measure(self, vehicle: str, now: float) -> None:
        ask, trip = self._sumo.vehicle, self._trips[vehicle]
        time_loss, distance = ask.getTimeLoss(vehicle), max(ask.getDistance(vehicle), 0.0)
        lane, speed, planned_stops = ask.getLaneID(vehicle), ask.getSpeed(vehicle), 0.0
        if ask.getParameter(vehicle, "has.tripinfo.device") == "true":
            trip.stops = int(self._device(vehicle, "waitingCount"))
            trip.waiting_time = float(self._device(vehicle, "waitingTime"))
            planned_stops = float(self._device(vehicle, "stopTime"))
            if not lane:
                lane, speed = self._device(vehicle, "arrivalLane"), float(self._device(vehicle, "arrivalSpeed"))
        free_time = now - self._step_length - (trip.depart or 0.0) - time_loss - planned_stops
        free_speed = distance / free_time if free_time > self._step_length / 2 else self._top_speed(vehicle, lane)
        shortfall = self._shortfall(vehicle, lane, speed) - self._initial_shortfall[vehicle]
        trip.time_loss, trip.distance = time_loss, distance
        trip.cost = time_loss * min(free_speed, ask.getMaxSpeed(vehicle)) + shortfall

    def _device(self, vehicle: str, name: str) -> str:
        return str(self._sumo.vehicle.getParameter(vehicle, f"device.tripinfo.{name}"))

    def _top_speed(self, vehicle: str, lane: str) -> float:
        """v_M on this lane; 0 for a vehicle that is on none."""
        ask = self._sumo.vehicle
        limit = self._sumo.lane.getMaxSpeed(lane) if lane else 0.0
        return float(min(limit * ask.getSpeedFactor(vehicle), ask.getMaxSpeed(vehicle)))

    def _shortfall(self, vehicle: str, lane: str, speed: float) -> float:
        """(v_M - v)^2 / 2 a_M: the distance that it has yet to lose in getting back to full speed."""
        missing = max(self._top_speed(vehicle, lane) - max(speed, 0.0), 0.0)
        return float(missing**2 / (2 * self._sumo.vehicle.getAccel(vehicle)))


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
