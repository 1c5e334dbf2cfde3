"""A driver who has halted to give way does not start ahead of fast traffic that is bound for the same exit.

At first that holds however far off the traffic is. The longer the wait, the harder the driver expects it to brake.
Standing traffic does not count. This is how SUMO's drivers behave, and it only ever changes a plan, never what is safe.
"""

from math import sqrt

from sumo_coop.policy.facts.paths import GIVE_WAY
from sumo_coop.policy.facts.situation import REACTION, Neighbour
from sumo_coop.policy.motion.kinematics import run
from sumo_coop.policy.parameters import Parameters
from sumo_coop.policy.thresholds import BRIEF, HALT


def is_halted(driver: Neighbour) -> bool:
    return driver.speed < HALT and driver.position > -driver.path.visibility


def keeps_waiting(parameters: Parameters, driver: Neighbour, other: Neighbour) -> bool:
    """Whether the other vehicle, while it moves, can keep this driver standing."""
    if driver.report.intent is not None or driver.path.sign != GIVE_WAY or parameters.patience <= 0.0:
        return False
    conflict = driver.path.conflicts[other.path.index]
    return conflict is not None and conflict.merge and conflict.gives_way and other.position < 0.0


def must_stand_for(parameters: Parameters, driver: Neighbour, other: Neighbour, start: float) -> bool:
    """Whether a halted driver only starts at this time [s from now] if the other vehicle stands."""
    if not is_halted(driver) or not keeps_waiting(parameters, driver, other):
        return False
    return (driver.report.standing + start) * (other.line_time - start) < _impatience_needed(parameters, driver, other)


def closed_times(
    parameters: Parameters, driver: Neighbour, others: list[Neighbour], queue: int
) -> list[tuple[float, float]]:
    """The spans [s from now] in which a driver, once halted with `queue` vehicles in its lane, does not start."""
    since = -driver.report.standing if is_halted(driver) else max(driver.line_time, 0.0) + parameters.learned.settling
    spans = []
    for other in others:
        if other.speed >= HALT and keeps_waiting(parameters, driver, other):
            until, needed = _moves_until(parameters, other, queue), _impatience_needed(parameters, driver, other)
            middle, half = 0.5 * (since + other.line_time), 0.5 * (other.line_time - since)
            if half * half <= needed:
                spans.append((since, until))
            elif needed > 0.0:
                free = sqrt(half * half - needed)
                spans += [(since, min(middle - free, until)), (middle + free, until)]
    return sorted([span for span in spans if span[0] < span[1]])


def _impatience_needed(parameters: Parameters, driver: Neighbour, other: Neighbour) -> float:
    """[s2] The driver stays while the time waited, times the time that the other needs to the line, is less."""
    own, theirs = driver.dynamics, other.dynamics
    leaving = run(driver.path.length, 0.0, own.max_accel, own.turn_speed)[1]
    speed = max(min(-other.position / max(other.earliest(0.0), parameters.step), theirs.max_speed), HALT)
    excess = speed * speed / theirs.max_brake - leaving * leaving / own.max_brake
    return 0.5 * parameters.patience * excess / speed


def _moves_until(parameters: Parameters, other: Neighbour, queue: int) -> float:
    """A cooperative vehicle can stand at its place for a flying start, or at once if enough drivers gain by that."""
    until, dynamics = other.line_time - BRIEF, other.dynamics
    if other.intent is None or not parameters.gating:
        return until
    stopping = other.speed / dynamics.max_brake + REACTION
    run_up = 0.5 * dynamics.start_speed * dynamics.start_speed / dynamics.max_accel
    until = min(until, stopping + max(-other.stop_position() - run_up, 0.0) / dynamics.max_speed)
    return stopping if queue * (until - stopping) > parameters.learned.worth_stopping else until
