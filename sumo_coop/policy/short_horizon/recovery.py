"""The repair of Algorithm 2's line 9: falling back no further than following at full speed needs.

It reckons with q = p - (v_M - v)^2 / 2 a_M, the position that a vehicle holds once it is back at v_M. No driving wins
back q that has been lost, so whatever a vehicle brakes beyond need is lost to all that follow it as well.
"""

from math import sqrt

from sumo_coop.policy.motion.kinematics import Dynamics, Motion
from sumo_coop.policy.short_horizon.following import Predecessor


def theorem_3_margin(dynamics: Dynamics, message_age: float) -> float:
    """delta* [m]: with this much more than L_j between them, a vehicle follows another at v_M."""
    return dynamics.max_speed * (message_age + dynamics.step) * (1.0 + dynamics.max_brake / dynamics.max_accel)


def recovering_speed(ego: Motion, fastest: float, predecessor: Predecessor) -> float:
    """The highest next speed up to `fastest` that leaves q at least L_j + delta* behind the predecessor's q.

    It is full braking while no speed does. Like condition (ii), it takes both vehicles to have the ego's limits.
    """
    dynamics, leader = ego.dynamics, predecessor.motion
    top, accel = dynamics.max_speed, dynamics.max_accel
    ahead = leader.position - dynamics.cost(0.0, 0.0, min(leader.speed, top)) + top * (leader.age + dynamics.step)
    limit = ahead - predecessor.lead - theorem_3_margin(dynamics, leader.age)
    excess = ego.position + dynamics.advance(ego.speed, top) - limit  # [m] of q, if the next speed were v_M
    if excess <= 0.0:
        return fastest
    # A next speed that is s short of v_M takes (weight s + s^2 / 2 a_M) off q.
    weight = dynamics.advance(0.0, 1.0)
    shortfall = accel * (sqrt(weight * weight + 2.0 * excess / accel) - weight)
    return min(max(top - shortfall, dynamics.slowest_next(ego.speed)), fastest)
