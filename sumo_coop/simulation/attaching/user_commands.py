"""For how long the user's own commands decide a vehicle's speed. SUMO cannot be asked for that."""

from collections.abc import Iterator, Sequence
from math import inf
from typing import Any, NamedTuple

from sumo_coop.control.actuation.actuate import DEFAULT_MODE

_MOMENT = 1e-3  # [s] SUMO counts time in milliseconds
_GAP_TOLERANCE = 0.1  # [m] as in SUMO

# What each command sets. A vehicle has one of each kind, which a later command replaces.
SPEED, MODE, GAP, STATE = "speed", "speed mode", "gap", "state"
KINDS = {
    "setSpeed": SPEED,
    "slowDown": SPEED,
    "setAcceleration": SPEED,
    "setSpeedMode": MODE,
    "openGap": GAP,
    "deactivateGapControl": GAP,
    "setPreviousSpeed": STATE,
    "moveTo": STATE,
    "moveToXY": STATE,
}


class _Gap(NamedTuple):
    """SUMO raises the headway gradually and waits until the gap is open. Only then does the duration begin."""

    headway: float  # [s]
    space: float  # [m]
    duration: float  # [s]
    raised_at: float  # [s]


class UserCommands:
    def __init__(self, sumo: Any) -> None:
        self._sumo = sumo
        self._step_length: float = sumo.simulation.getDeltaT()
        self._ends: dict[str, dict[str, float]] = {}  # [s] by vehicle and kind
        self._opening: dict[str, _Gap] = {}

    def until(self, vehicle: str) -> float:
        """The time [s] at which the last of the vehicle's commands ends."""
        return max(self._ends.get(vehicle, {}).values(), default=-inf)

    def add(self, vehicle: str, action: str, values: Sequence[Any]) -> None:
        """Note a command that SUMO has accepted."""
        now = self._sumo.simulation.getTime()
        if KINDS[action] == GAP:
            self._opening.pop(vehicle, None)
        if action == "setSpeed":
            duration = inf if float(values[0]) >= 0 else -inf
        elif action == "setSpeedMode":
            duration = -inf if int(values[0]) == DEFAULT_MODE else inf
        elif action == "openGap" and float(values[3]) > 0:
            headway, space, held, rate = map(float, values[:4])
            self._opening[vehicle], duration = _Gap(headway, space, held if held >= 0 else inf, now + 1 / rate), inf
        elif KINDS[action] == GAP:
            duration = -inf
        else:
            duration = float(values[1]) if KINDS[action] == SPEED else 0.0
        self._end_after(vehicle, KINDS[action], now + duration)

    def forget(self, vehicle: str) -> None:
        self._ends.pop(vehicle, None)
        self._opening.pop(vehicle, None)

    def step(self, now: float) -> Iterator[str]:
        """Call after each `simulationStep`. Gives the vehicles whose `until` has changed."""
        for vehicle in self._sumo.simulation.getArrivedIDList() if self._ends else ():
            self.forget(vehicle)
        if not self._opening:
            return
        for vehicle in self._sumo.vehicle.getIDList():
            if (gap := self._opening.get(vehicle)) and now >= gap.raised_at and self._is_open(vehicle, gap):
                self._end_after(vehicle, GAP, now + self._opening.pop(vehicle).duration)
                yield vehicle

    def _end_after(self, vehicle: str, kind: str, time: float) -> None:
        """A command still acts in the step that begins at its end."""
        self._ends.setdefault(vehicle, {})[kind] = time + self._step_length + _MOMENT

    def _is_open(self, vehicle: str, gap: _Gap) -> bool:
        ask = self._sumo.vehicle
        wanted = max(max(gap.headway, ask.getTau(vehicle)) * ask.getSpeed(vehicle), gap.space)
        leader, distance = ask.getLeader(vehicle, wanted) or ("", 0.0)
        return not leader or bool(distance > wanted - _GAP_TOLERANCE)
