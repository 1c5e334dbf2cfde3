"""The standing command, for a vehicle with no rival in reach: drive at the limit, under all of SUMO's checks.

It is given once, and holds for some seconds in which the vehicle is neither read nor asked to decide.
"""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.arbiter import Command
from sumo_coop.policy.constraint import ANY_CHANGE, JUNCTION_FOES, RIGHT_OF_WAY, SAFE_SPEED, SIGNALS
from sumo_coop.policy.headway import is_close_behind
from sumo_coop.policy.model.kinematics import INF, TINY
from sumo_coop.policy.snapshot import EgoState

_ALL_CHECKS: Final = SAFE_SPEED | RIGHT_OF_WAY | JUNCTION_FOES | SIGNALS


def is_cruising(vehicle: EgoState, command: Command) -> bool:
    """Whether the standing command would do as well as this one: at the limit, or behind a leader as SUMO follows."""
    if command.speed >= INF or command.lane_changes != ANY_CHANGE or vehicle.two_way_road or not vehicle.follows_alike:
        return False
    if vehicle.disturbed or vehicle.people_near or vehicle.lane_change_near or is_close_behind(vehicle):
        return False
    if command.reason == reasons.LEADER:
        dynamics = vehicle.dynamics
        return vehicle.is_always_checked() and command.speed > vehicle.speed - dynamics.max_brake * dynamics.step + TINY
    at_limit = command.reason == reasons.FREE and vehicle.speed > vehicle.allowed_speed - TINY
    return at_limit and (vehicle.is_always_checked() or not vehicle.leaders)


def standing_command(vehicle: EgoState) -> Command:
    command = Command()
    command.speed, command.checks = vehicle.allowed_speed, _ALL_CHECKS
    vehicle.expected_speed = 0.0  # SUMO may well brake it, for a leader
    return command
