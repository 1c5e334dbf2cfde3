"""The smooth way to lose time: one slow-down, a steady cruise, and full speed again at the target."""

from math import sqrt
from typing import Final

from sumo_coop.policy.motion.easing import settle
from sumo_coop.policy.motion.kinematics import Dynamics, bisect
from sumo_coop.policy.thresholds import SLOW

GENTLE: Final = 1.0  # [m/s2] the rate of a change of speed that is in no hurry
RESERVE: Final = 0.85  # the part of its acceleration that a vehicle counts on, so that it can catch up
LEAST_CRUISE: Final = 0.6  # of its top speed: any slower, it would be far from the line when the plan changes
_RUN_UP: Final = 80.0  # [m] the furthest that a vehicle waits from the line for a flying start


def start_speed(dynamics: Dynamics, approach_length: float) -> float:
    """The fastest flying start [m/s] that is worth holding back for, on an approach of this length."""
    run_up = min(_RUN_UP, max(approach_length - dynamics.length, 0.0))
    return min(max(sqrt(2.0 * dynamics.max_accel * run_up), SLOW), dynamics.turn_speed)


def pace(dynamics: Dynamics, position: float, speed: float, target: float, time: float) -> float:
    """The next speed of a vehicle that should be at `target` after `time`, and fast."""
    fastest = dynamics.fastest_next(position, speed)
    if _late_enough(dynamics, position, speed, fastest, target, time):
        return fastest
    steady = _steady(dynamics, position, speed, fastest, target, time)
    final = min(dynamics.turn_speed, dynamics.flying_start())
    room = target - position - speed * dynamics.step - 0.5 * final * final / (RESERVE * dynamics.max_accel)
    if room <= 0.0 or dynamics.least_cruise <= 0.0:
        return steady
    moving_up = min(dynamics.least_cruise, sqrt(dynamics.max_brake * room))
    return max(steady, min(settle(dynamics, speed, moving_up), fastest))


def _steady(dynamics: Dynamics, position: float, speed: float, fastest: float, target: float, time: float) -> float:
    """On the way to the one steady speed that loses the time."""
    cruise, spare = _cruise(dynamics, target - position, time)
    level = settle(dynamics, speed, cruise)
    if cruise >= speed:
        return min(level, fastest)
    excess = speed - cruise
    rate = max(GENTLE, 2.0 * excess * excess / spare) if spare > 0.0 else dynamics.max_brake
    slow = min(max(max(level, speed - rate * dynamics.step), dynamics.slowest_next(speed)), fastest)
    if not _late_enough(dynamics, position, speed, slow, target, time):
        return slow
    # That much braking would make it late.
    return bisect(lambda chosen: _late_enough(dynamics, position, speed, chosen, target, time), slow, fastest)


def is_due(dynamics: Dynamics, position: float, speed: float, target: float, time: float) -> bool:
    """Whether only full acceleration still gets a vehicle to `target` after `time`."""
    return _late_enough(dynamics, position, speed, dynamics.fastest_next(position, speed), target, time)


def _late_enough(dynamics: Dynamics, position: float, speed: float, chosen: float, target: float, time: float) -> bool:
    return dynamics.step + dynamics.earliest(position + dynamics.advance(speed, chosen), chosen, target) >= time


def _cruise(dynamics: Dynamics, distance: float, time: float) -> tuple[float, float]:
    """The steady speed that covers `distance` in `time` with one last change of speed, and the length of the cruise."""
    final = min(dynamics.turn_speed, dynamics.flying_start())
    surplus = final * time - distance
    rate = RESERVE * dynamics.max_accel if surplus > 0.0 else -dynamics.max_brake
    square = time * time - 2.0 * surplus / rate
    if square < 0.0:
        return (0.0 if surplus > 0.0 else distance / time), 0.0
    cruising = sqrt(square)
    cruise = max(final - rate * (time - cruising), 0.0)
    return cruise, cruise * cruising
