"""When vehicles are to be at the line: what the plan comes to, and what a user's controller asks of it."""

from typing import Final

from sumo_coop.policy.constraint import Constraint
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.reasons import SCHEDULE


class Slot:
    """When a vehicle is to be at the line, in simulation time: by the policy's plan, or by a controller's advice."""

    def __init__(self, time: float) -> None:
        self.time = time  # [s] at the line; INF if it is to wait there
        self.speed = INF  # [m/s] on the way there
        self.acceleration = INF  # [m/s2] the same
        self.release = -INF  # [s] when those before it from other lanes let it be there
        self.reason = SCHEDULE  # why it is not earlier
        self.cause = ""  # the last of those vehicles
        self.note = ""  # the reason that a controller has given
        self.gap_for = ""  # the driver for whom it makes a gap
        self.gap_until = -INF  # [s] until then it keeps a gap open for a driver who must give way to it
        self.gap = 0.0  # [s] the gap that this driver needs
        self.start_limit = INF  # [m/s] at the line, where a longer run-up would only keep drivers far from it
        self.stand = INF  # [s] by then it stands, for a driver who would not start otherwise
        self.hold_at = 0.0  # [m] if negative, it stops there until further notice

    def finite_time(self) -> float | None:
        return None if self.time >= INF else self.time

    def constraint(self) -> Constraint:
        return Constraint(self.reason, self.cause, self.note)


class Guidance:
    """A controller's answer for one junction, by vehicle name. It reaches all vehicles at once."""

    def __init__(self, advised: dict[str, Slot], order: dict[str, int] | None = None) -> None:
        self.advised = advised
        self.order = order  # each vehicle's place; None if the policy is to find the order

    def place(self, name: str) -> int:
        """Those that the order leaves out share the last."""
        return 0 if self.order is None else self.order.get(name, len(self.order))

    def may_hold(self, name: str, other: str) -> bool:
        """Whether the plan is free to stop a vehicle for the other."""
        return name not in self.advised and self.place(other) <= self.place(name)


NO_GUIDANCE: Final = Guidance({})
