"""The arbiter: from all of a vehicle's constraints to one command that it can really drive, and the reason for it.

The most restrictive constraint wins. Only a safe speed can make the vehicle brake harder than `decel`, so no slot and
no advice can break its promise to the others (see `model.promises`).
"""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import ANY_CHANGE, NO_CHANGE, OWN_SPEED, Constraint
from sumo_coop.policy.model.easing import smoothed
from sumo_coop.policy.model.kinematics import INF, TINY
from sumo_coop.policy.model.situation import HALT
from sumo_coop.policy.snapshot import EgoState

STARTING: Final = 0.5  # of one step's acceleration: a vehicle that waits for its turn does not start for less
_ROUNDING: Final = 0.01  # [m/s]


class Command:
    """What a vehicle is to do in the next step."""

    def __init__(self) -> None:
        self.speed = INF  # [m/s]; INF leaves it to the vehicle's own model
        self.expected_speed = 0.0  # [m/s] unless that model brakes it
        self.checks = 0  # SUMO's, that stay on
        self.lane_changes = ANY_CHANGE
        self.side = 0  # the step in lane index to take now, whatever SUMO makes of the gaps
        self.reason = reasons.FREE
        self.cause = ""


def arbitrate(vehicle: EgoState, constraints: list[Constraint]) -> Command:
    command, dynamics, speed = Command(), vehicle.dynamics, vehicle.speed
    for constraint in constraints:
        command.checks |= constraint.checks
        command.lane_changes = max(command.lane_changes, constraint.lane_changes)
        command.side = command.side or constraint.side
    if command.lane_changes == NO_CHANGE:
        command.side = 0
    own_speed, fastest = command.checks & OWN_SPEED != 0, speed + dynamics.max_accel * dynamics.step - TINY
    least_start = STARTING * dynamics.max_accel * dynamics.step if speed < HALT else 0.0
    lowest = max(least_start, dynamics.slowest_next(speed))
    desired, safe, hindered, tightest = INF, INF, False, fastest
    for constraint in constraints:
        wanted, limit = constraint.desired_speed, constraint.speed()
        if limit >= fastest and not _is_known_to_sumo(constraint):
            continue
        if not _is_known_to_sumo(constraint):
            hindered, wanted = True, 0.0 if wanted < least_start else wanted
        elif own_speed and constraint.reason == reasons.LEADER:
            wanted = INF  # its headway is left to its own model
        desired, safe = min(desired, wanted), min(safe, constraint.safe_speed)
        # Among those that keep it standing or braking fully, the last in the list of rules gives the reason.
        limit = max(limit, lowest)
        if limit <= tightest:
            tightest, command.reason, command.cause = limit, constraint.reason, constraint.cause
    chosen = min(smoothed(dynamics, speed, vehicle.acceleration, desired), safe)
    command.expected_speed = max(chosen, max(speed - vehicle.emergency_brake * dynamics.step, 0.0))
    command.speed = INF if own_speed and not hindered else command.expected_speed
    if command.reason != reasons.LEADER and _was_braked_by_sumo(vehicle, own_speed):
        _name_sumos_reason(command, constraints)
    return command


def _is_known_to_sumo(constraint: Constraint) -> bool:
    """Whether the vehicle's own model would keep such a constraint by itself."""
    reason = constraint.reason
    return reason == reasons.LEADER or reason == reasons.FREE or reason == reasons.SPEED_LIMIT


def _was_braked_by_sumo(vehicle: EgoState, own_speed: bool) -> bool:
    """A model that chooses the speed also dawdles, by up to one step's acceleration."""
    dawdling = vehicle.dynamics.max_accel * vehicle.dynamics.step if own_speed and vehicle.speed >= HALT else 0.0
    return vehicle.speed < vehicle.expected_speed - dawdling - _ROUNDING


def _name_sumos_reason(command: Command, constraints: list[Constraint]) -> None:
    """That of the last rule that has kept one of SUMO's checks on for something in particular."""
    command.reason, command.cause = reasons.OWN_MODEL, ""
    for constraint in constraints:
        if constraint.checks != 0 and constraint.reason != reasons.OWN_MODEL:
            command.reason, command.cause = constraint.reason, constraint.cause
