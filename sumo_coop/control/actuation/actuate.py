"""Every command that a cooperative vehicle is given, and how each is undone. Only this module knows speed modes.

A speed, a speed mode, a lane change mode and, to end a deadlock, a lane change are all that is commanded. SUMO writes
none of them to an output or a state file.
"""

from typing import Any, Final

from sumo_coop.control.world.vehicle import Vehicle
from sumo_coop.policy.authority import known_to_sumo_only, overrules_sumo
from sumo_coop.policy.constraint import ANY_CHANGE, NEEDED_CHANGES, NO_CHANGE, POLICY, SUMO, Command
from sumo_coop.policy.facts.snapshot import EgoState
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.thresholds import SAME_SPEED

# The bits of a speed mode.
_SAFE_SPEED: Final = 1  # SUMO lowers a command to its own safe speed
_ENGINE: Final = 2  # and to what the engine can do
_BRAKES: Final = 4  # and raises it to what `decel` can reach, safe or not; without this bit nothing bounds braking
_GIVE_WAY: Final = 8  # without it there is no stop at a sign and no slowing down to look either
_SIGNALS: Final = 16
_IGNORE_FOES: Final = 32  # inside a junction, pedestrians included
DEFAULT_MODE: Final = 31

# The bits that each rule clears in the vehicle's lane change mode. Without bits 8 and 9, SUMO carries out a
# commanded change however short the gaps are.
_FORCED_CHANGE: Final = -1
_CLEARED: Final = {ANY_CHANGE: 0, NEEDED_CHANGES: 0b11111100, NO_CHANGE: 0b11111111, _FORCED_CHANGE: 0b1111111100}

_MEANS_TO_GO: Final = 0.0002  # [m/s] drivers do not wait for a vehicle whose command is slower


def speed_mode(command: Command, ego: EgoState) -> int:
    """What the authorities on the road and at the junctions ahead mean to SUMO.

    Braking is bounded in every mode that this gives: by SUMO's `decel` bit, or by leaving the command untouched.
    """
    mode = _ENGINE | _SIGNALS | (0 if ego.overrides_right_of_way() else _GIVE_WAY)
    for approach in ego.approaches:
        if approach.authority() == POLICY and not approach.is_through() and approach.is_near():
            mode |= 0 if _has_other_foes(ego) else _IGNORE_FOES
            passes = approach.is_entering() or ego.may_cross_on_red(approach)
            if approach.link.signal and passes and not ego.has_signal_of_sumo():
                mode &= ~_SIGNALS  # a red must not stop a vehicle that has committed
    mode |= _IGNORE_FOES if overrules_sumo(ego) else 0
    if command.authority != SUMO and command.speed < ego.dynamics.slowest_next(ego.speed) - SAME_SPEED:
        return mode
    return mode | _BRAKES | (0 if command.authority == POLICY else _SAFE_SPEED)


def _has_other_foes(ego: EgoState) -> bool:
    """Whether SUMO has to mind someone inside a junction whom the policy does not. At crosswalks, that is few people.

    Its check is not simply left on, because it also makes the vehicle wait for other vehicles that stand inside.
    """
    others = ego.junction_busy or (ego.hazard_near and ego.drops == 0)
    if others or not ego.people_near:
        return others
    if any(link.line < ego.horizon and (link in ego.undriven or not link.has_crosswalks) for link in ego.links):
        return True
    return any(approach.position < walker.leave for approach in ego.approaches for walker in approach.walkers)


def is_commanded(sumo: Any, vehicle: Vehicle) -> bool:
    """Whether a vehicle that is not controlled drove its last step on someone's command.

    `getSpeedWithoutTraCI` is itself capped by a command, so a low one only shows as a steady speed without a reason.
    """
    ask, name = sumo.vehicle, vehicle.name
    if ask.getDistance(name) <= 0.0:  # it has only just been inserted, and others count on it from this step on
        return False
    if abs(ask.getSpeedWithoutTraCI(name) - vehicle.speed) > SAME_SPEED:
        return True
    if not 0.0 < vehicle.speed < 0.8 * vehicle.allowed_speed or vehicle.next_stop >= 0.0:
        return False
    return (
        ask.getAcceleration(name) == 0.0 and not (ask.getLeader(name, vehicle.dynamics.sight(vehicle.speed)) or [""])[0]
    )


class Controls:
    """What has been commanded to one vehicle, from takeover to release. A command is sent only when it changes."""

    def __init__(self, sumo: Any, vehicle: Vehicle) -> None:
        self.api = sumo.vehicle
        self.vehicle = vehicle
        self.speed = INF  # [m/s] as commanded
        self.mode = DEFAULT_MODE
        self._before = vehicle.speed  # [m/s] when it was commanded
        self._lane_rule = ANY_CHANGE
        self._own_lane_mode = -1  # the vehicle's own, once known
        self._lane_mode = -1  # as commanded

    def obey(self, command: Command, ego: EgoState) -> None:
        self._before = self.vehicle.speed
        self._set_mode(speed_mode(command, ego))
        least = _MEANS_TO_GO if command.speed == 0.0 and any(one.keeps_turn() for one in ego.approaches) else 0.0
        self._set_speed(INF if command.authority == SUMO else max(command.speed, least))
        self._restrict_lane_changes(_FORCED_CHANGE if command.side else command.lane_changes)
        if command.side:
            self.api.changeLaneRelative(self.vehicle.name, command.side, 0.0)  # for this step only

    def demanded_brake(self, ego: EgoState) -> float:
        """The braking [m/s2] that SUMO's own model wanted in the last step, if `decel` kept it from that; else 0."""
        vehicle = self.vehicle
        hardest = vehicle.dynamics.slowest_next(self._before)
        if (
            not self.mode & _SAFE_SPEED
            or self.speed >= INF
            or self._before == 0.0
            or vehicle.speed > hardest + SAME_SPEED
        ):
            return 0.0
        if known_to_sumo_only(ego) is None:
            return 0.0
        wanted: float = self.api.getSpeedWithoutTraCI(vehicle.name)
        return (
            (self._before - wanted) / vehicle.dynamics.step if wanted < min(hardest, self.speed) - SAME_SPEED else 0.0
        )

    def is_overridden(self) -> bool:
        """Whether the last step shows a command that was not ours: a device's, or another TraCI client's."""
        speed = self.vehicle.speed
        if self.speed >= INF:
            return False
        if speed > max(self.speed, self._before - self.vehicle.kind.decel * self.vehicle.dynamics.step) + SAME_SPEED:
            return True
        if self.mode & _SAFE_SPEED or speed >= min(self.speed, self._before) - SAME_SPEED:
            return False
        top_speed: float = self.api.getMaxSpeed(self.vehicle.name)  # which anyone may just have lowered
        return speed < top_speed - SAME_SPEED

    def own_speed_mode(self, current: int) -> int:
        """The vehicle's speed mode without our command, given the one that SUMO reports."""
        return DEFAULT_MODE if current == self.mode else current

    def own_lane_mode(self, current: int) -> int:
        return self._own_lane_mode if current == self._lane_mode else current

    def adopt_lane_mode(self) -> None:
        """The user has set a lane change mode. It is now the vehicle's own, and our restriction applies to it."""
        rule, self._lane_rule, self._lane_mode = self._lane_rule, ANY_CHANGE, -1
        self._restrict_lane_changes(rule)

    def restate(self) -> None:
        """Send the speed and its mode again, after someone has reset them."""
        self.api.setSpeed(self.vehicle.name, -1.0 if self.speed >= INF else self.speed)
        self.api.setSpeedMode(self.vehicle.name, self.mode)

    def release(self, keep_speed: bool = False) -> None:
        """Undo everything. With `keep_speed` another's speed command has already replaced ours."""
        if not keep_speed:
            self._set_speed(INF)
        if self.mode != DEFAULT_MODE and self.api.getSpeedMode(self.vehicle.name) == self.mode:
            self._set_mode(DEFAULT_MODE)
        self._restrict_lane_changes(ANY_CHANGE)

    def _set_speed(self, speed: float) -> None:
        if speed != self.speed:
            self.speed = speed
            self.api.setSpeed(self.vehicle.name, -1.0 if speed >= INF else speed)

    def _set_mode(self, mode: int) -> None:
        if mode != self.mode:
            self.mode = mode
            self.api.setSpeedMode(self.vehicle.name, mode)

    def _restrict_lane_changes(self, rule: int) -> None:
        if rule == self._lane_rule:
            return
        # A device or another client may have set another meanwhile.
        self._own_lane_mode = self.own_lane_mode(self.api.getLaneChangeMode(self.vehicle.name))
        self._lane_rule, self._lane_mode = rule, self._own_lane_mode & ~_CLEARED[rule]
        self.api.setLaneChangeMode(self.vehicle.name, self._lane_mode)
