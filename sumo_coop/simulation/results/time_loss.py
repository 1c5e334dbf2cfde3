"""The time that each vehicle under way has lost, against the speed that it could drive as it departed.

SUMO's `timeLoss` is measured against the vehicle's present limits. So it leaves out the time lost to whatever lowers
them: the glosa device, `setSpeedFactor`, `setMaxSpeed`, a slower type, or a waypoint. That time is added here.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from traci import constants

from sumo_coop.support.bulk_read import read_all, read_one

_VARIABLES = (constants.VAR_TIMELOSS, constants.VAR_SPEED_FACTOR, constants.VAR_MAXSPEED)
_ALTERING_DEVICES = ("glosa", "toc")
_NOTHING = 1e-6  # [s]


@dataclass(slots=True)
class Loss:
    counted: float  # [s] by SUMO, when it was last read
    speed_factor: float  # at departure
    max_speed: float  # [m/s] likewise
    has_waypoints: bool
    hidden: float = 0.0  # [s] that SUMO has left out
    last_step: float = 0.0  # [s] lost in it
    hiding: bool = False  # whether SUMO may leave out part of the next step's loss

    @property
    def total(self) -> float:
        return self.counted + self.hidden


class TimeLosses(dict[str, Loss]):
    """By vehicle. Unless `read_everyone`, only those that the scenario itself can slow are read at every step."""

    def __init__(self, sumo: Any, read_everyone: bool) -> None:
        super().__init__()
        self._sumo, self._read_everyone = sumo, read_everyone
        self._step_length: float = sumo.simulation.getDeltaT()
        self._watched: set[str] = set()  # the vehicles that the scenario itself can slow
        self.commanded = False  # whether other code may have changed some vehicle's limits

    def add(self, vehicle: str) -> None:
        ask = self._sumo.vehicle
        counted, speed_factor, max_speed = read_one(self._sumo, vehicle, _VARIABLES)
        has_waypoints = any(self._is_waypoint(vehicle, index) for index in range(len(ask.getStops(vehicle))))
        self[vehicle] = Loss(counted, speed_factor, max_speed, has_waypoints)
        if has_waypoints or "true" in (ask.getParameter(vehicle, f"has.{name}.device") for name in _ALTERING_DEVICES):
            self._watched.add(vehicle)

    def remove(self, vehicle: str) -> Loss:
        self._watched.discard(vehicle)
        return self.pop(vehicle)

    def read(self) -> Mapping[str, Sequence[float]]:
        """What `step` takes. With `read_everyone`, it has every vehicle that is on the road or parked."""
        if self._read_everyone:
            return read_all(self._sumo, _VARIABLES if self.commanded or self._watched else _VARIABLES[:1])
        return {vehicle: read_one(self._sumo, vehicle, _VARIABLES) for vehicle in self._watched}

    def step(self, readings: Mapping[str, Sequence[float]], single: bool) -> None:
        """What SUMO leaves out can be told only for a single step."""
        for vehicle, (counted, *limits) in readings.items():
            if loss := self.get(vehicle):
                loss.last_step, loss.counted = counted - loss.counted if single else 0.0, counted
                slowed = bool(limits) and limits != [loss.speed_factor, loss.max_speed]
                slowed = slowed or (loss.has_waypoints and self._nears_waypoint(vehicle))
                if single and (slowed or loss.hiding):
                    hidden = self._lost_in_step(vehicle, loss, *limits) - loss.last_step
                    loss.hidden, loss.last_step = loss.hidden + hidden, loss.last_step + hidden
                    loss.hiding = slowed or hidden > _NOTHING  # it also leaves out speeding up after a waypoint

    def _lost_in_step(self, vehicle: str, loss: Loss, speed_factor: float, max_speed: float) -> float:
        """SUMO's own count stands at a planned stop, and off the road."""
        ask = self._sumo.vehicle
        lane = ask.getLaneID(vehicle)
        if not lane or (ask.isStopped(vehicle) and not self._nears_waypoint(vehicle)):
            return loss.last_step
        allowed = ask.getAllowedSpeed(vehicle)  # unlike the lane's limit, it heeds the vehicle's class
        limit = allowed / speed_factor if 0 < allowed < max_speed else self._sumo.lane.getMaxSpeed(lane)
        free_speed = min(limit * loss.speed_factor, loss.max_speed)
        return float(self._step_length * (1 - ask.getSpeed(vehicle) / free_speed)) if free_speed else loss.last_step

    def _nears_waypoint(self, vehicle: str) -> bool:
        return bool(self._sumo.vehicle.getStops(vehicle, 1)) and self._is_waypoint(vehicle, 0)

    def _is_waypoint(self, vehicle: str, index: int) -> bool:
        return float(self._sumo.vehicle.getStopParameter(vehicle, index, "speed")) > 0
