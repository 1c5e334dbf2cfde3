"""What a vehicle promises about a conflict zone, and the invariant between two vehicles that rests on it.

A controlled vehicle never brakes harder than `decel`, except in an emergency. So whatever slows it, be that a leader, a
limit, a stop or the next junction, it will have left a zone no later than if it braked fully from now on. That time is
its *promise*. It follows from position and speed alone, and it can only become earlier as the vehicle drives on.

A vehicle *claims* a zone once it can no longer stop before it. The invariant is: of two vehicles that claim one zone,
the second can still brake so as to enter only after the first one's promise. docs/safety.md says why it holds.
"""

from typing import Final

from sumo_coop.policy.facts.paths import FRINGE, Conflict
from sumo_coop.policy.motion.kinematics import INF, Dynamics, Motion

_ROUNDING: Final = 0.05  # [m] a vehicle that brakes for the start of a zone does not claim it by this much


def promised_exit(vehicle: Motion, leave: float) -> float:
    """When [s from now] it will be past the end of a zone at the latest. INF while it can still stop short of it."""
    return -INF if vehicle.position > leave else vehicle.latest(leave)


def claims(vehicle: Motion, enter: float) -> bool:
    return vehicle.stop_position() > enter + _ROUNDING


def latest_entry(vehicle: Motion, enter: float) -> float:
    """Until when [s from now] it can stay out of a zone. INF if it does not claim it."""
    if not claims(vehicle, enter):
        return INF
    dynamics = vehicle.dynamics
    if vehicle.position > enter:  # the further in, the earlier
        return (enter - vehicle.position) / dynamics.max_speed - vehicle.age
    return min(vehicle.latest(enter), vehicle.speed / dynamics.max_brake + dynamics.step - vehicle.age)


def latest_entry_after(dynamics: Dynamics, position: float, speed: float, next_speed: float, enter: float) -> float:
    """The same, after one step to `next_speed`."""
    covered = dynamics.advance(speed, next_speed)
    if position + covered + dynamics.stop_distance(next_speed) <= enter:
        return INF
    if position + covered > enter:
        return max(enter - position, 0.0) / max(max(next_speed, next_speed if dynamics.euler else speed), 1e-9)
    after = Motion(dynamics, position + covered, next_speed, -dynamics.step)
    return min(after.latest(enter), next_speed / dynamics.max_brake + 2.0 * dynamics.step)


def keeps_invariant(one: Motion, other: Motion, conflict: Conflict) -> bool:
    """Whether one of the two is sure to leave their zone before the other has to enter it."""
    if promised_exit(one, conflict.leave - FRINGE) <= latest_entry(other, conflict.other_enter + FRINGE):
        return True
    return promised_exit(other, conflict.other_leave - FRINGE) <= latest_entry(one, conflict.enter + FRINGE)
