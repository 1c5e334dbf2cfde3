"""Opening a gap for a non-cooperative driver who must give way. The joint order decides when that pays."""

from typing import Final

from sumo_coop.policy.long_horizon.learned import Learned
from sumo_coop.policy.motion.kinematics import BISECTIONS, Motion, bisect

_HEADROOM: Final = 2.0  # [m/s] the search reaches this far above the present speed, so that short steps find the same


def gap_making_speed(learned: Learned, ego: Motion, time: float, gap: float) -> float:
    """The highest next speed that can stay `gap` seconds from the line for `time`.

    So it slows down late, and does not fill the road behind it. At worst it stands, and nobody gives way to that.
    """
    dynamics, needed = ego.dynamics, gap + min(time, learned.reserve)
    brake = min(learned.comfort, dynamics.max_brake)
    slow, fast = 0.0, dynamics.fastest_next(ego.position, ego.speed)
    if _least_gap(ego, fast, time, brake) >= needed:
        return fast
    fast = max(fast, ego.speed + _HEADROOM)
    slow = bisect(lambda speed: _least_gap(ego, speed, time, brake) >= needed, slow, fast, BISECTIONS + 2)
    return max(slow, dynamics.slowest_next(ego.speed))


def _least_gap(ego: Motion, next_speed: float, time: float, brake: float) -> float:
    """The closest [s] that a vehicle comes to the line within `time`, if it brakes after `next_speed`."""
    dynamics = ego.dynamics
    # [s] after which slowing down gains more time than coming nearer loses
    closest = next_speed / brake - dynamics.max_speed / (dynamics.max_accel + brake)
    braking = min(max(closest, 0.0), time)
    place = ego.position + next_speed * dynamics.step + (next_speed - 0.5 * brake * braking) * braking
    return dynamics.earliest(place, next_speed - brake * braking, 0.0)
