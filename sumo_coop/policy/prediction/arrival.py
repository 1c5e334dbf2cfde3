"""How soon a lawful driver can be at a place."""

from math import sqrt

from sumo_coop.policy.facts.messages import Report
from sumo_coop.policy.facts.paths import ALL_WAY_STOP, GIVE_WAY, STOP
from sumo_coop.policy.motion.kinematics import Dynamics, Motion, run


def lawful_time(driver: Motion, report: Report, target: float) -> float:
    """The earliest time at `target` of one who slows down to look wherever it gives way, and halts at a stop sign."""
    path, dynamics, free = report.path, driver.dynamics, driver.earliest(target)
    if report.intent is not None:
        return free
    if path.sign in (STOP, ALL_WAY_STOP) and not report.has_stopped:
        halted = max(_by_way_of(driver, 0.0, 0.0, target), 0.5 * dynamics.step - driver.age)  # not in this step
        return max(free, halted + dynamics.step) if target >= 0.0 else free
    place = 0.0 if path.sign == GIVE_WAY and path.waiting_place == 0.0 else report.looks_at
    looking = sqrt(2.0 * dynamics.max_brake * path.visibility) + dynamics.max_accel * dynamics.step
    if driver.position >= place - path.visibility or target < place - path.visibility:
        return free
    return max(free, _by_way_of(driver, place - path.visibility, looking, target))


def halting_time(driver: Motion, place: float, target: float) -> float:
    """The earliest time at a `target` short of the place at which a driver has to halt."""
    return _by_way_of(driver, place, 0.0, place) - sqrt(2.0 * max(place - target, 0.0) / driver.dynamics.max_brake)


def _by_way_of(driver: Motion, place: float, slow: float, target: float) -> float:
    """With no more than a `slow` speed at a place before the target, unless it is too late to brake for that."""
    dynamics: Dynamics = driver.dynamics
    if driver.stop_position() - dynamics.stop_distance(slow) > place + driver.dynamics.min_gap:
        return 0.0
    time, speed = run(place - driver.position, driver.speed, dynamics.max_accel, dynamics.max_speed)
    if speed > slow:
        time += (speed - slow) * (speed - slow) / (2.0 * dynamics.max_brake * speed)
    return time + dynamics.earliest(place, min(speed, slow), target) - driver.age - 0.5 * dynamics.step
