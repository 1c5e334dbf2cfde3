"""What a rule returns: limits on one vehicle's next step, with their reason. And the command that they come to.

A constraint can only restrict, except that it can force a lane change to end a deadlock.
"""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.motion.easing import smooth_slowdown, smooth_stop
from sumo_coop.policy.motion.kinematics import INF, Dynamics

# Whether the vehicle may pass its stop line, from the least restrictive to the most.
MAY_ENTER: Final = 0
WAIT: Final = 1  # no, and it keeps its place in the order
LOOK: Final = 2  # the same, until it has seen or heard more
YIELD: Final = 3  # no, and others in the order may go first, as it waits for someone outside the order
KEEP_OUT: Final = 4  # no, whatever the other vehicles at the junction do

# Which lane changes it may make.
ANY_CHANGE: Final = 0
NEEDED_CHANGES: Final = 1
NO_CHANGE: Final = 2

# What a rule is for. To end a deadlock, a vehicle drops those up to one of these, but never the last.
FOR_FLOW: Final = 1  # it keeps a junction clear, or traffic moving
AGAINST_LOCKS: Final = 2  # it keeps vehicles from places in which they would block each other for good
FOR_SAFETY: Final = 3  # it keeps bodies apart

# Who drives a stretch of road, or across a junction.
POLICY: Final = 0
CHECKED: Final = 1  # the policy, but SUMO's driver model may brake the vehicle too
SUMO: Final = 2


class Constraint:
    def __init__(self, reason: str, cause: str = "", other_cause: str = "") -> None:
        self.reason = reason  # a label for users; no command depends on it
        self.cause = cause  # the id of the vehicle behind the reason
        self.other_cause = other_cause  # or that of the person, lane, junction or signal
        self.purpose = FOR_SAFETY  # of its rule
        self.known_to_sumo = False  # the vehicle's own model would keep it by itself
        self.desired_speed = INF  # [m/s] for the next step; met as closely as bounded jerk allows
        self.safe_speed = INF  # [m/s] met whatever the jerk, with the emergency brakes at most
        self.entry = MAY_ENTER
        self.lane_changes = ANY_CHANGE
        self.side = 0  # the step in lane index that it has to take now, unless another constraint forbids that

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

    def as_sumo_would(self) -> "Constraint":
        self.known_to_sumo = True
        return self


NO_CONSTRAINTS: Final[list[Constraint]] = []


class Command:
    """What a vehicle is to do in the next step."""

    def __init__(self) -> None:
        self.authority = SUMO  # on the road. Each crossing has its own.
        self.speed = 0.0  # [m/s] unless SUMO's model brakes the vehicle, or has the authority
        self.lane_changes = ANY_CHANGE
        self.side = 0  # the step in lane index to take now, whatever SUMO makes of the gaps
        self.holding = NO_CONSTRAINTS  # those that keep it standing
        self.reason = reasons.NOT_CONTROLLED
        self.cause = ""  # the id of the vehicle, person, lane or signal behind the reason


def tighter(one: Constraint | None, other: Constraint) -> Constraint:
    """Both speed constraints in one, under the reason and the cause of the slower."""
    if one is None:
        return other
    if other.speed() < one.speed():
        return other.prefer(one.desired_speed).at_most(one.safe_speed)
    return one.prefer(other.desired_speed).at_most(other.safe_speed)
