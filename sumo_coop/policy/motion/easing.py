"""Bounded jerk: changing the acceleration gradually, and starting early enough to."""

from sumo_coop.policy.motion.kinematics import Dynamics, first_term


def ramp(dynamics: Dynamics, change: float) -> float:
    """The most acceleration [m/s2] for the next step from which easing off changes the speed by `change` in all."""
    total = change / dynamics.step
    return first_term(total, dynamics.max_jerk * dynamics.step) if total > 0.0 else total


def settle(dynamics: Dynamics, speed: float, level: float) -> float:
    """The next speed on the quickest smooth way to a steady `level`."""
    if abs(level - speed) <= dynamics.max_jerk * dynamics.step * dynamics.step:
        return level
    if level >= speed:
        return speed + ramp(dynamics, level - speed) * dynamics.step
    return speed - ramp(dynamics, speed - level) * dynamics.step


def join_braking(dynamics: Dynamics, speed: float, envelope: float) -> float:
    """The highest next speed from which to ease into full braking under a curve that allows `envelope` next."""
    braked = speed - dynamics.max_brake * dynamics.step
    return braked + ramp(dynamics, envelope - braked) * dynamics.step


def release_distance(dynamics: Dynamics, final: float) -> float:
    """How much longer [m] braking to a `final` speed gets by easing off the brake at its end."""
    time = dynamics.max_brake / dynamics.max_jerk
    if time <= dynamics.step:
        return 0.0
    time += 0.0 if dynamics.euler else dynamics.step
    return time * (0.5 * final + 0.1 * dynamics.max_brake * time)


def smooth_stop(dynamics: Dynamics, gap: float, speed: float) -> float:
    """The highest next speed that still allows a smooth stop within `gap`."""
    envelope = dynamics.stoppable_speed(gap - release_distance(dynamics, 0.0), speed)
    return max(join_braking(dynamics, speed, envelope), 0.0)


def smooth_slowdown(dynamics: Dynamics, gap: float, speed: float, final: float) -> float:
    """The highest next speed that still allows slowing smoothly to `final` within `gap`."""
    envelope = dynamics.slowable_speed(gap - release_distance(dynamics, final), speed, final)
    return max(join_braking(dynamics, speed, envelope), settle(dynamics, speed, final))


def smoothed(dynamics: Dynamics, speed: float, acceleration: float, desired: float) -> float:
    """The next speed nearest to `desired` within the jerk and the brakes, easing off them before a halt."""
    step = dynamics.step
    reach = dynamics.max_jerk * step
    desired = max(max(desired, settle(dynamics, speed, 0.0)), speed + (acceleration - reach) * step)
    desired = min(desired, speed + min(acceleration + reach, dynamics.max_accel) * step)
    return max(desired, dynamics.slowest_next(speed))
