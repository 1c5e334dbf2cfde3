"""The separations of the order problem on a real junction: the time between two vehicles at their entry lines."""

from math import sqrt

from sumo_coop.policy.facts.lights import RED
from sumo_coop.policy.facts.paths import ALL_WAY_STOP, GIVE_WAY, PRIORITY, ZIPPER, Conflict
from sumo_coop.policy.facts.situation import Neighbour
from sumo_coop.policy.motion.kinematics import INF, run
from sumo_coop.policy.motion.merging import merge_lag
from sumo_coop.policy.parameters import Parameters
from sumo_coop.policy.thresholds import LEAST_MARGIN, SLOW


class Passing:
    """How a vehicle is expected to cross."""

    def __init__(self, vehicle: Neighbour, typical: bool) -> None:
        self.vehicle = vehicle
        self.path = vehicle.path
        self.dynamics = dynamics = vehicle.dynamics
        self.human = vehicle.intent is None
        self.speed = min(dynamics.turn_speed, dynamics.max_speed)  # [m/s] at the line
        if not typical:
            self.speed = dynamics.reach(vehicle.position, vehicle.speed, 0.0, dynamics.max_accel)[1]
        if self.human and not vehicle.committed and self.path.sign not in (PRIORITY, ZIPPER):
            rolling = sqrt(2.0 * dynamics.max_brake * self.path.visibility)  # it can stop until it sees the way free
            self.speed = min(self.speed, rolling if self.path.sign == GIVE_WAY else SLOW)

    def at(self, target: float) -> tuple[float, float]:
        """Time since the line, and speed."""
        if target < 0.0:
            return target / max(self.speed, SLOW), self.speed
        time, speed = run(target, self.speed, self.vehicle.accel, self.dynamics.turn_speed)
        return self.dynamics.through_exit(0.0, target, time, speed)


def separation(parameters: Parameters, first: Passing, second: Passing) -> float:
    """The least time from the first vehicle to the second; -INF if they do not meet."""
    headway = second.dynamics.headway
    if first.human:
        headway = max(headway, first.dynamics.headway)
    if second.human:
        headway += parameters.learned.dawdling
    if first.path.lane == second.path.lane:
        return first.at(first.dynamics.length + second.dynamics.min_gap)[0] + headway
    conflict = first.path.conflicts[second.path.index]
    if conflict is None:
        return -INF
    gap = _crossing(parameters, first, second, conflict)
    if conflict.merge:
        out, leader_speed = first.at(first.path.length + first.dynamics.length)
        through, speed = second.at(second.path.length)
        gap = max(gap, out + merge_lag(second.dynamics, speed, leader_speed, headway) - through + LEAST_MARGIN)
    return max(gap, LEAST_MARGIN)


def _crossing(parameters: Parameters, first: Passing, second: Passing, conflict: Conflict) -> float:
    clear, speed = first.at(conflict.leave)
    gap = clear - second.at(conflict.other_enter)[0] + LEAST_MARGIN
    stopping = second.dynamics.braking_time(second.speed)  # [s] before the line, the second commits
    if first.human and conflict.gives_way and first.vehicle.report.intent is not None:  # only unheard
        return max(gap, clear + stopping) + parameters.human_margin + parameters.latency
    if first.human and conflict.gives_way:  # as the driver reckons it, with a mean speed
        mean = max(0.5 * (first.speed + first.at(first.path.length)[1]), SLOW)
        return (first.path.length + first.dynamics.length) / mean + parameters.learned.accepted
    if second.human and conflict.other_gives_way:
        return first.at(first.path.length + first.dynamics.length)[0] + parameters.learned.caution
    if (
        second.human
        and not first.human
        and parameters.lawful
        and second.path.sign == ALL_WAY_STOP
        and not second.vehicle.committed
    ):
        return parameters.human_margin + LEAST_MARGIN
    if second.human and not first.human and first.path.light.colour == RED and parameters.crosses_on_red:
        return gap + parameters.human_margin + stopping + parameters.step
    if second.human:
        return max(gap + parameters.human_margin, stopping + parameters.step + LEAST_MARGIN)
    if first.human:  # the second commits once the first can no longer stop inside the zone
        return max(gap + parameters.margin, clear - first.dynamics.braking_time(speed) + stopping + parameters.latency)
    return gap + parameters.margin
