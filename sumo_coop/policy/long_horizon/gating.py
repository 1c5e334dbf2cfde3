"""Opening a gap for a non-cooperative driver who must give way. The joint order decides when that pays."""

from typing import Final

from sumo_coop.policy.model.easing import settle
from sumo_coop.policy.model.kinematics import BISECTIONS, Motion
from sumo_coop.policy.model.pacing import pace

_RESERVE: Final = 1.0  # [s] on top of the gap, so that it is still there when the driver next looks


def gate_speed(ego: Motion, time: float, gap: float) -> float:
    """Stay `gap` seconds from the line for `time`, or stand: nobody gives way to a standing vehicle."""
    dynamics = ego.dynamics
    place = -gap * dynamics.max_speed
    if ego.position < place:
        return pace(dynamics, ego.position, ego.speed, place, time)
    place, needed = ego.position + ego.speed * dynamics.step, gap + min(time, _RESERVE)
    slow, fast = 0.0, dynamics.max_speed
    for _ in range(BISECTIONS):
        middle = 0.5 * (slow + fast)
        if dynamics.earliest(place, middle, 0.0) >= needed:
            slow = middle
        else:
            fast = middle
    return max(settle(dynamics, ego.speed, slow), dynamics.slowest_next(ego.speed))
