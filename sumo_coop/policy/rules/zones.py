"""The rule that keeps the invariant of `motion.promises`: a vehicle claims a zone only within the others' bounds."""

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import YIELD, Constraint, tighter
from sumo_coop.policy.facts.paths import FRINGE, ON_THE_SPOT, Conflict
from sumo_coop.policy.facts.situation import Neighbour
from sumo_coop.policy.facts.snapshot import Approach, EgoState
from sumo_coop.policy.motion.kinematics import INF, TINY, Motion, bisect
from sumo_coop.policy.motion.promises import claims, latest_entry_after, promised_exit
from sumo_coop.policy.prediction.ego import Ego
from sumo_coop.policy.prediction.occupation import Occupation
from sumo_coop.policy.prediction.predict import bounds
from sumo_coop.policy.short_horizon.minimax import goes_first
from sumo_coop.policy.thresholds import CRAWL, HALT, LEAST_MARGIN


def occupied_zone(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Stay able to keep out of each zone until every neighbour who may be in it before the ego has to have left."""
    situation, dynamics, control = approach.situation, approach.dynamics, approach.control
    reach = dynamics.next_stop_position(approach.position, approach.speed)
    if situation is None or (control is not None and reach <= control.line):
        return None
    ego, constraint, fastest = (
        Ego(vehicle, approach, situation),
        None,
        dynamics.fastest_next(approach.position, approach.speed),
    )
    motion = ego.motion
    for other in situation.possible:
        conflict = ego.path.conflicts[other.path.index]
        if conflict is None or other.position > conflict.other_leave or (control is None and not other.committed):
            continue
        if motion.position > max(conflict.enter, ego.line) + FRINGE or (conflict.near_miss and other.speed < HALT):
            continue
        occupation = bounds(ego, other, conflict)
        if occupation is not None and reach > occupation.enter and not _goes_first(motion, other, conflict, occupation):
            speed = _speed_behind(motion, other, conflict, occupation.enter, vehicle.emergency_brake)
            if speed < fastest - TINY:
                constraint = tighter(constraint, Constraint(reasons.CONFLICT, other.report.name).at_most(speed))
    return constraint


def waiting_in_zone(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """A cooperative vehicle that has come too far to keep clear of a long one's sweep goes first."""
    situation, reach = approach.situation, approach.position + approach.dynamics.stop_distance(approach.speed)
    for other in [] if situation is None else situation.neighbours:
        conflict = approach.path.conflicts[other.path.index]
        if conflict is not None and other.intent is not None and not other.committed and not conflict.holds(reach):
            if claims(other, conflict.other_enter + FRINGE) and not (conflict.near_miss or other.report.detained):
                return Constraint(reasons.CONFLICT, other.report.name).no_entry(YIELD)
    return None


def _goes_first(ego: Motion, other: Neighbour, conflict: Conflict, occupation: Occupation) -> bool:
    """One that can no longer stop before the zone does best to drive on, if it is there before the other can be."""
    if goes_first(ego, ego.position, ego.speed, 0.0, occupation):
        return True
    return claims(ego, conflict.enter + FRINGE) and ego.planned(conflict.enter + FRINGE) < occupation.entry


def _speed_behind(ego: Motion, other: Neighbour, conflict: Conflict, enter: float, emergency_brake: float) -> float:
    """The highest next speed that lets another vehicle pass the zone first."""
    dynamics, exit_time = ego.dynamics, promised_exit(other, conflict.other_leave) + LEAST_MARGIN
    slow, fast = dynamics.slowest_next(ego.speed), dynamics.fastest_next(ego.position, ego.speed)
    touching = max(conflict.enter + FRINGE, enter)
    if claims(ego, touching) and not conflict.near_miss and _is_emergency(ego, other, conflict, touching):
        needed = 0.5 * ego.speed * ego.speed / max(touching - ego.position, ON_THE_SPOT)
        return min(slow, max(ego.speed - min(needed, emergency_brake) * dynamics.step, 0.0))
    slow = min(max(slow, dynamics.stoppable_speed(enter - ego.position, ego.speed)), fast)
    if exit_time >= INF:
        return slow
    if latest_entry_after(dynamics, ego.position, ego.speed, fast, enter) >= exit_time:
        return fast
    return bisect(
        lambda speed: latest_entry_after(dynamics, ego.position, ego.speed, speed, enter) >= exit_time, slow, fast
    )


def _is_emergency(ego: Motion, other: Neighbour, conflict: Conflict, touching: float) -> bool:
    """Whether `decel` is not enough. That is judged by how the other vehicle drives, and not by how it could."""
    entry = ego.latest(touching)
    if entry >= promised_exit(other, conflict.other_leave - FRINGE):
        return False
    exit_time = INF if _may_stay(other, conflict) else other.planned(conflict.other_leave)
    if exit_time < INF and other.speed > CRAWL and other.report.acceleration >= 0.0:
        exit_time = min(exit_time, (conflict.other_leave - other.position) / other.speed - other.age)
    return entry < exit_time - LEAST_MARGIN


def _may_stay(other: Neighbour, conflict: Conflict) -> bool:
    """Whether a neighbour crawls in the zone, or is braking to a halt in it."""
    halt, braking = other.position, -other.report.acceleration
    if other.speed >= CRAWL:
        for_its_turn = other.position < 0.0 or other.speed > other.dynamics.turn_speed - HALT
        if braking < 0.5 * other.dynamics.max_brake or for_its_turn:
            return False
        halt += 0.5 * other.speed * other.speed / braking
    return conflict.other_enter + FRINGE < halt < conflict.other_leave
