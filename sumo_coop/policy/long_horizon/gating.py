"""Opening a gap for a non-cooperative driver who must give way. The joint order decides when that pays."""

from typing import Final

from sumo_coop.policy.model.kinematics import INF, Motion
from sumo_coop.policy.model.pacing import pace

_RESERVE: Final = 1.0  # [s] on top of the gap, so that it is still there when the driver next looks


def gate_speed(ego: Motion, time: float, gap: float) -> float:
    """Stay `gap` seconds from the line for `time`, or stand: nobody gives way to a standing vehicle."""
    dynamics = ego.dynamics
    place = -gap * dynamics.max_speed
    if ego.position < place:
        return pace(dynamics, ego.position, ego.speed, place, time)
    fastest = dynamics.fastest_next(ego.position, ego.speed)
    after = dynamics.earliest(ego.position + dynamics.advance(ego.speed, fastest), fastest, 0.0)
    return INF if after >= gap + min(time, _RESERVE) else dynamics.slowest_next(ego.speed)
