"""Every command that a cooperative vehicle is given, and how each is undone."""

from typing import Any, Final

from sumo_coop.control.vehicle import Vehicle
from sumo_coop.policy.model.facts import Road
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.pilot import FREE, FROZEN, Pilot

# Speed modes. Bit 2 stays clear while we drive, because it lets a command override SUMO's safe speed.
DEFAULT_MODE: Final = 31
YIELDING: Final = 27
NOT_YIELDING: Final = 19  # bit 3 is clear too: no giving way, no stop at a sign, no slowing down to look

# Lane change bits to clear.
_OPTIONAL_CHANGES: Final = 0b11111100
_ALL_CHANGES: Final = 0b11111111

_HAIR: Final = 0.001  # [m/s] SUMO's own numerical slack
_ROUNDING: Final = 0.01  # [m/s] between a speed that we work out and SUMO's
_SMOOTHING: Final = 0.1  # [m/s] EIDM follows a commanded speed only this closely
_SPEEDING: Final = 0.3  # [m/s] less over a limit is not worth a command

_IGNORED: Final = "junctionModel.ignoreIDs"
# A user may change these on the private type that SUMO makes for us. Returning to the old type would undo that.
_TYPE_VALUES: Final = ("getLength", "getWidth", "getMinGap", "getMaxSpeed", "getAccel", "getDecel", "getVehicleClass")


def short_of_the_turn(road: Road, speed: float) -> float:
    """Slowing for a turn, SUMO ends a step exactly on the line, and rounding can put it over the line too fast."""
    dynamics = road.dynamics
    to_line = -road.position / dynamics.step - _HAIR
    slowest, fastest = dynamics.slowest_next(speed) - _ROUNDING, speed + dynamics.max_accel * dynamics.step
    if dynamics.euler and max(dynamics.turn_speed + _SPEEDING, slowest) < to_line < fastest:
        return to_line
    return INF


class Controls:
    """The hold on one vehicle, from takeover to release. A command is sent only when it changes."""

    def __init__(self, sumo: Any, vehicle: Vehicle) -> None:
        self.sumo = sumo
        self.api = sumo.vehicle
        self.name = vehicle.name
        self.kind = vehicle.kind
        self.speed = INF  # [m/s] as commanded
        self.mode = DEFAULT_MODE
        self.tau = vehicle.kind.tau  # [s]
        self._type: str = self.api.getTypeID(self.name)
        self._retyped = False
        self._lane_rule = FREE
        self._lane_mode = -1  # the vehicle's own, once known
        self._ignored: list[str] = []
        self._own_ignored: str | None = None
        if self.kind.sigma > 0.0:
            self._retyped = True
            self.api.setImperfection(self.name, 0.0)

    def obey(self, pilot: Pilot, cap: float) -> None:
        self.set_mode(YIELDING if pilot.gives_way else NOT_YIELDING)
        self.limit_speed(min(pilot.limit, cap))
        self.restrict_lane_changes(pilot.lane_changes)
        self.ignore(pilot.trusted)

    def limit_speed(self, speed: float) -> None:
        if speed != self.speed:
            self.speed = speed
            self.api.setSpeed(self.name, -1.0 if speed >= INF else max(speed, 0.0))

    def set_mode(self, mode: int) -> None:
        if mode != self.mode:
            self.mode = mode
            self.api.setSpeedMode(self.name, mode)

    def set_headway(self, tau: float) -> None:
        if tau != self.tau:
            self.tau, self._retyped = tau, True
            self.api.setTau(self.name, tau)

    def restrict_lane_changes(self, rule: int) -> None:
        if rule != self._lane_rule:
            if self._lane_rule == FREE:
                self._lane_mode = self.api.getLaneChangeMode(self.name)
            self._lane_rule = rule
            cleared = 0 if rule == FREE else _ALL_CHANGES if rule == FROZEN else _OPTIONAL_CHANGES
            self.api.setLaneChangeMode(self.name, self._lane_mode & ~cleared)

    def ignore(self, names: list[str]) -> None:
        """Keep SUMO from braking for these vehicles at junctions."""
        if names is not self._ignored and names != self._ignored:
            if self._own_ignored is None:
                self._own_ignored = self.api.getParameter(self.name, _IGNORED)
            self._ignored = names
            self.api.setParameter(self.name, _IGNORED, " ".join([self._own_ignored or "", *names]).strip())

    def is_overridden(self, speed: float) -> bool:
        """Whether someone else has commanded the vehicle's speed or speed mode."""
        if self.api.getSpeedMode(self.name) != self.mode or speed > self.speed + _ROUNDING:
            return True
        slack = _ROUNDING if self.kind.krauss else _SMOOTHING
        return speed < min(self.speed, float(self.api.getSpeedWithoutTraCI(self.name))) - slack

    def release(self, overridden: bool = False) -> None:
        """Undo everything, except what another's command has replaced."""
        if not overridden or self.api.getSpeedMode(self.name) != self.mode:
            self.limit_speed(INF)
        if self.api.getSpeedMode(self.name) == self.mode:
            self.set_mode(DEFAULT_MODE)
        self.restrict_lane_changes(FREE)
        self.ignore([])
        if self._retyped:
            self._restore_type()

    def _restore_type(self) -> None:
        api, name, types = self.api, self.name, self.sumo.vehicletype
        private: str = api.getTypeID(name)
        if private not in (self._type, f"{self._type}@{name}"):
            return  # the user has given it another type
        if api.getTau(name) == self.tau:
            api.setTau(name, self.kind.tau)
        if self.kind.sigma > 0.0 and api.getImperfection(name) == 0.0:
            api.setImperfection(name, self.kind.sigma)
        getters = [getattr(types, getter) for getter in (*_TYPE_VALUES, "getTau", "getImperfection")]
        if private != self._type and all(get(private) == get(self._type) for get in getters):
            factor = api.getSpeedFactor(name)
            api.setType(name, self._type)  # which can draw a new speed factor
            if api.getSpeedFactor(name) != factor:
                api.setSpeedFactor(name, factor)
