"""The smooth way to lose time: one slow-down, a steady cruise, and full speed again at the target."""

from math import sqrt
from typing import Final

from sumo_coop.policy.kinematics import Dynamics

GENTLE: Final = 1.0  # [m/s2] the rate of a change of speed that is in no hurry
RESERVE: Final = 0.85  # the part of its acceleration that a vehicle counts on, so that it can catch up


def pace(dynamics: Dynamics, position: float, speed: float, target: float, time: float) -> float:
    """The next speed of a vehicle that should be at `target` after `time`, and fast."""
    fastest = dynamics.fastest_next(position, speed)
    if _late_enough(dynamics, position, speed, fastest, target, time):
        return fastest
    cruise, spare = _cruise(dynamics, target - position, time)
    if cruise >= speed:
        return min(cruise, fastest)
    excess = speed - cruise
    rate = max(GENTLE, 2.0 * excess * excess / spare) if spare > 0.0 else dynamics.max_brake
    slow = min(max(cruise, speed - rate * dynamics.step, dynamics.slowest_next(speed)), fastest)
    if not _late_enough(dynamics, position, speed, slow, target, time):
        return slow
    for _ in range(8):  # that much braking would make it late
        middle = 0.5 * (slow + fastest)
        if _late_enough(dynamics, position, speed, middle, target, time):
            slow = middle
        else:
            fastest = middle
    return slow


def _late_enough(dynamics: Dynamics, position: float, speed: float, chosen: float, target: float, time: float) -> bool:
    return dynamics.step + dynamics.earliest(position + dynamics.advance(speed, chosen), chosen, target) >= time


def _cruise(dynamics: Dynamics, distance: float, time: float) -> tuple[float, float]:
    """The steady speed that covers `distance` in `time` with one last change of speed, and the length of the cruise."""
    final = min(dynamics.turn_speed, dynamics.start_speed)
    surplus = final * time - distance
    rate = RESERVE * dynamics.max_accel if surplus > 0.0 else -dynamics.max_brake
    square = time * time - 2.0 * surplus / rate
    if square < 0.0:
        return (0.0 if surplus > 0.0 else distance / time), 0.0
    cruising = sqrt(square)
    cruise = max(final - rate * (time - cruising), 0.0)
    return cruise, cruise * cruising
