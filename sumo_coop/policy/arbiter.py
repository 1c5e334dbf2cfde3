"""The arbiter: from all of a vehicle's constraints to one command that it can really drive, and the reason for it.

The most restrictive constraint wins. Only a safe speed can make the vehicle brake harder than `decel`, so no slot and
no advice can break its promise to the others (see `motion.promises`).
"""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.authority import known_to_sumo_only, likeliest_reason
from sumo_coop.policy.constraint import CHECKED, NO_CHANGE, SUMO, Command, Constraint
from sumo_coop.policy.facts.snapshot import EgoState
from sumo_coop.policy.motion.easing import smoothed
from sumo_coop.policy.motion.kinematics import INF, TINY
from sumo_coop.policy.thresholds import HALT, SAME_SPEED

STARTING: Final = 0.5  # of one step's acceleration: a vehicle that waits for its turn does not start for less


def arbitrate(vehicle: EgoState, constraints: list[Constraint], authority: int) -> Command:
    """SUMO keeps the `authority` to set the speed only while it would meet every constraint by itself."""
    command, dynamics, speed = Command(), vehicle.dynamics, vehicle.speed
    fastest = speed + dynamics.max_accel * dynamics.step - TINY
    least_start = STARTING * dynamics.max_accel * dynamics.step if speed < HALT else 0.0
    desired, safe, command.authority = INF, INF, authority
    for constraint in constraints:
        command.lane_changes = max(command.lane_changes, constraint.lane_changes)
        command.side = command.side or constraint.side
        if constraint.known_to_sumo:
            desired = min(desired, INF if authority == SUMO else constraint.desired_speed)
            safe = min(safe, constraint.safe_speed)
        elif constraint.speed() < fastest:
            command.authority = min(authority, CHECKED)
            desired = min(desired, 0.0 if constraint.desired_speed < least_start else constraint.desired_speed)
            safe = min(safe, constraint.safe_speed)
    if command.lane_changes == NO_CHANGE:
        command.side = 0
    chosen = min(smoothed(dynamics, speed, vehicle.acceleration, desired), safe)
    command.speed = max(chosen, max(speed - vehicle.emergency_brake * dynamics.step, 0.0))
    queue = vehicle.queues_behind()
    if queue is not None:  # whatever else would keep it standing too
        constraints = [Constraint(reasons.LEADER, queue.name).as_sumo_would().at_most(0.0)]
    if speed < HALT:
        command.holding = [constraint for constraint in constraints if constraint.speed() < least_start]
    _label(command, vehicle, constraints, max(least_start, dynamics.slowest_next(speed)), fastest)
    return command


def was_braked_by_sumo(vehicle: EgoState) -> bool:
    """In the last step. A model that chooses the speed also dawdles, by up to one step's acceleration."""
    dawdles = vehicle.command.authority == SUMO and vehicle.speed >= HALT
    dawdling = vehicle.dynamics.max_accel * vehicle.dynamics.step if dawdles else 0.0
    return vehicle.speed < vehicle.command.speed - dawdling - SAME_SPEED


def _label(command: Command, vehicle: EgoState, constraints: list[Constraint], lowest: float, fastest: float) -> None:
    """Name the tightest constraint. Among those that keep it standing or braking fully, that is the strictest."""
    binding, tightest = None, fastest
    for constraint in constraints:
        limit = max(constraint.speed(), lowest)
        if limit < tightest or (limit == tightest and binding is not None and constraint.entry >= binding.entry):
            binding, tightest = constraint, limit
    if (binding is None or not (binding.known_to_sumo and binding.cause)) and was_braked_by_sumo(vehicle):
        binding = known_to_sumo_only(vehicle) or Constraint(likeliest_reason(vehicle))
    command.reason = reasons.FREE if binding is None else binding.reason
    command.cause = "" if binding is None else binding.cause or binding.other_cause
