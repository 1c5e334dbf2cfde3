"""The following set F^fol of Algorithm 2, line 5."""

from typing import Final

from sumo_coop.policy.motion.kinematics import TINY, Dynamics, Motion, bisect

_BISECTIONS: Final = 10  # finer than elsewhere, as what one vehicle falls short adds up along a platoon


class Predecessor:
    """A cooperative vehicle s_j that passes before the ego."""

    def __init__(self, motion: Motion, lead: float, committed: bool) -> None:
        self.motion = motion
        self.lead = lead  # L_j [m]: how far its front must be ahead of the ego's
        self.committed = committed


def closing(dynamics: Dynamics, speed: float, leader_speed: float) -> float:
    """The most that the gap shrinks, over all t_D, when both brake until t_D and then accelerate.

    It shrinks until the leader has stopped, and after that for as long as the ego is faster than v_M a_m / (a_m + a_M).
    """
    excess = speed - leader_speed
    if excess <= 0.0:
        return 0.0
    accel, brake, top = dynamics.max_accel, dynamics.max_brake, max(dynamics.max_speed, speed)
    left = min(excess, top * brake / (brake + accel))
    braking = (speed * speed - left * left - leader_speed * leader_speed) / (2.0 * brake)
    return braking + (2.0 * top - left) * left / (2.0 * accel)


def fastest_following(ego: Motion, fastest: float, predecessor: Predecessor) -> float:
    """The highest next speed up to `fastest` that meets condition (ii); negative if none does."""
    dynamics = ego.dynamics
    room, leader_speed = _after_braking(ego, predecessor, dynamics.step)

    def fits(speed: float) -> bool:
        return dynamics.advance(ego.speed, speed) + closing(dynamics, speed, leader_speed) <= room

    slow = dynamics.slowest_next(ego.speed)
    return fastest if fits(fastest) else bisect(fits, slow, fastest, _BISECTIONS) if fits(slow) else -1.0


def is_following(ego: Motion, predecessor: Predecessor) -> bool:
    """Whether the ego's present state meets condition (ii)."""
    room, leader_speed = _after_braking(ego, predecessor, 0.0)
    return closing(ego.dynamics, ego.speed, leader_speed) <= room + TINY


def _after_braking(ego: Motion, predecessor: Predecessor, time: float) -> tuple[float, float]:
    """How far [m] the ego may have come after `time`, and the predecessor's speed then, if that brakes all along."""
    leader = predecessor.motion
    braking = min(leader.age + time, leader.speed / leader.dynamics.max_brake)
    speed = leader.speed - leader.dynamics.max_brake * braking
    return leader.position + 0.5 * (leader.speed + speed) * braking - predecessor.lead - ego.position + TINY, speed
