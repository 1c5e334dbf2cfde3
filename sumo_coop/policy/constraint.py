"""What a rule returns: limits on one vehicle's next step, with their reason.

A constraint can only restrict, except that it can force a lane change to end a deadlock.
"""

from typing import Final

from sumo_coop.policy.model.easing import smooth_slowdown, smooth_stop
from sumo_coop.policy.model.kinematics import INF, Dynamics

# Whether the vehicle may pass its stop line, from the least restrictive to the most.
MAY_ENTER: Final = 0
WAIT: Final = 1  # no, and it keeps its place in the order
YIELD: Final = 2  # no, and others in the order may go first, as it waits for someone outside the order
KEEP_OUT: Final = 3  # no, whatever the other vehicles at the junction do

# Which lane changes it may make.
ANY_CHANGE: Final = 0
NEEDED_CHANGES: Final = 1
NO_CHANGE: Final = 2

# The checks of SUMO's driver model that stay on beside the command. They are bits, and can be combined.
SAFE_SPEED: Final = 1  # it may brake the vehicle with `decel`
EMERGENCY_BRAKES: Final = 2  # and harder
RIGHT_OF_WAY: Final = 4  # it gives way by the rules of the road
JUNCTION_FOES: Final = 8  # it reacts to whoever is inside a junction
SIGNALS: Final = 16
OWN_SPEED: Final = 32  # it chooses the speed too, unless something other than a leader or a limit slows the vehicle


class Constraint:
    def __init__(self, reason: str, cause: str = "") -> None:
        self.reason = reason
        self.cause = cause  # the id of the vehicle, person, lane or signal behind the reason
        self.desired_speed = INF  # [m/s] for the next step; met as closely as bounded jerk allows
        self.safe_speed = INF  # [m/s] met whatever the jerk, with the emergency brakes at most
        self.entry = MAY_ENTER
        self.lane_changes = ANY_CHANGE
        self.side = 0  # the step in lane index that it has to take now, unless another constraint forbids that
        self.checks = 0

    def speed(self) -> float:
        return min(self.desired_speed, self.safe_speed)

    def prefer(self, speed: float) -> "Constraint":
        self.desired_speed = min(self.desired_speed, speed)
        return self

    def at_most(self, speed: float) -> "Constraint":
        self.safe_speed = min(self.safe_speed, speed)
        return self

    def stop_within(self, dynamics: Dynamics, speed: float, gap: float) -> "Constraint":
        """Stop within `gap` [m], or as soon after as ordinary braking can."""
        self.prefer(smooth_stop(dynamics, gap, speed))
        return self.at_most(max(dynamics.stoppable_speed(gap, speed), dynamics.slowest_next(speed)))

    def slow_within(self, dynamics: Dynamics, speed: float, gap: float, final: float) -> "Constraint":
        self.prefer(smooth_slowdown(dynamics, gap, speed, final))
        return self.at_most(max(dynamics.slowable_speed(gap, speed, final), dynamics.slowest_next(speed)))

    def no_entry(self, entry: int = KEEP_OUT) -> "Constraint":
        self.entry = entry
        return self

    def only(self, lane_changes: int) -> "Constraint":
        self.lane_changes = lane_changes
        return self

    def change_lanes(self, side: int) -> "Constraint":
        self.side = side
        return self

    def keep_on(self, checks: int) -> "Constraint":
        self.checks |= checks
        return self


def tighter(one: Constraint | None, other: Constraint) -> Constraint:
    """Both speed constraints in one, under the reason and the cause of the slower."""
    if one is None:
        return other
    if other.speed() < one.speed():
        return other.prefer(one.desired_speed).at_most(one.safe_speed)
    return one.prefer(other.desired_speed).at_most(other.safe_speed)
