"""The rule at the heart of the short horizon: Algorithm 2, against all the vehicles whose paths meet the ego's."""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import CHECKED, LOOK, MAY_ENTER, WAIT, YIELD, Constraint
from sumo_coop.policy.crossing import LONG, CrossingControl
from sumo_coop.policy.facts.paths import ZIPPER
from sumo_coop.policy.facts.situation import HALT
from sumo_coop.policy.facts.snapshot import Approach, EgoState
from sumo_coop.policy.motion.kinematics import INF, TINY, Motion
from sumo_coop.policy.rules.threats import Threats
from sumo_coop.policy.schedule import least_speed
from sumo_coop.policy.short_horizon.algorithm_2 import algorithm_2, is_safe, may_follow_in
from sumo_coop.policy.short_horizon.occupancy import Occupation
from sumo_coop.policy.tickets import NOTICE, is_first_in_lane

CREEP_SPEED: Final = 5.0  # [m/s] from this, it can still stop for a standing driver who starts


def safe_gap(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Enter only if every zone can be passed wholly before or wholly after every time at which another may be in it."""
    control, knowledge, path = approach.control, approach.knowledge, approach.path
    if control is None or knowledge is None or control.phase == LONG:
        return None
    parameters, situation, me = vehicle.parameters, knowledge.situation, approach.as_seen()
    ego = approach.motion(vehicle.acceleration)
    first = me is not None and is_first_in_lane(me)
    if control.intent.ticket >= INF and not first and not parameters.virtual_platoon:
        return _behind_leader(approach, control, ego, situation.now)
    if not approach.is_on_last_road() and ego.stop_position() + ego.speed * NOTICE < control.line:
        return Constraint(reasons.SCHEDULE).no_entry(WAIT)
    zips = control.authority == CHECKED and path.sign == ZIPPER
    threats = Threats(parameters, ego, path, control.key, control.intent, situation, zips, knowledge.takes_turns(path))
    constraint = _run_algorithm_2(approach, control, ego, threats)
    if first and constraint.entry != MAY_ENTER and control.timetable.slot is None and ego.speed < CREEP_SPEED:
        if not is_safe(ego, ego.dynamics.fastest_next(ego.position, ego.speed), threats.by_drivers):
            constraint.no_entry(YIELD)
    return constraint


def _behind_leader(approach: Approach, control: CrossingControl, ego: Motion, now: float) -> Constraint:
    """Until it is its turn, a vehicle has only its slot to keep; its leader deals with the junction first."""
    slot = control.timetable.slot
    if slot is None or not approach.is_on_last_road():
        return Constraint(reasons.SCHEDULE).no_entry(WAIT)
    speed = max(control.timetable.pace(ego, now), least_speed(approach))
    return slot.constraint().prefer(speed).no_entry(WAIT)


def _run_algorithm_2(approach: Approach, control: CrossingControl, ego: Motion, threats: Threats) -> Constraint:
    occupations, repaired = threats.occupations, threats.parameters.repaired
    if not control.intent.blocked or control.timetable.advised is not None:
        occupations = occupations + control.timetable.given_to_others(ego, threats.now)
    released = not threats.in_doubt and not (threats.standing_driver != "" and ego.speed > CREEP_SPEED)
    speed, commits = algorithm_2(ego, control.line, threats.predecessors, occupations, released, repaired)
    fastest = ego.dynamics.fastest_next(ego.position, ego.speed)
    if speed >= fastest - TINY and (commits or speed <= approach.stopping_speed(control.line)):
        return Constraint(reasons.SCHEDULE) if commits else Constraint(reasons.SCHEDULE).no_entry(WAIT)
    latest = _waited_for_last(ego, fastest, occupations)
    unsure = latest is None and threats.in_doubt and (ego.speed >= HALT or not threats.occupations)
    constraint = Constraint(reasons.UNSEEN) if unsure else _named(latest, threats)
    if commits:
        return constraint.at_most(speed)
    # For a vehicle that takes its turn without a slot, the next gap comes at short notice, and is best met at the line.
    if control.timetable.slot is not None or not (threats.parameters.joint_order or approach.is_in_area()):
        constraint.prefer(max(speed, least_speed(approach)))
    could_go = released and latest is None and may_follow_in(ego, threats.predecessors, repaired)
    if could_go and not _would_commit(ego, fastest, control.line):
        return constraint
    return constraint.no_entry(LOOK if unsure else WAIT)


def _would_commit(ego: Motion, next_speed: float, line: float) -> bool:
    return ego.dynamics.has_committed(ego.position + ego.dynamics.advance(ego.speed, next_speed), next_speed, line)


def _waited_for_last(ego: Motion, fastest: float, occupations: list[Occupation]) -> Occupation | None:
    latest = None
    for occupation in occupations:
        if latest is None or occupation.bounded_exit > latest.bounded_exit:
            if not is_safe(ego, fastest, [occupation]):
                latest = occupation
    return latest


def _named(latest: Occupation | None, threats: Threats) -> Constraint:
    if latest is not None:
        return Constraint(latest.reason, latest.cause, latest.note)
    if threats.in_doubt or threats.standing_driver:
        return Constraint(reasons.CONFLICT, threats.standing_driver)
    return Constraint(reasons.SCHEDULE)
