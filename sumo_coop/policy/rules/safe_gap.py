"""The rule at the heart of the short horizon: Algorithm 2, against all the vehicles whose paths meet the ego's."""

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import LOOK, MAY_ENTER, WAIT, YIELD, Constraint
from sumo_coop.policy.crossing import LONG, CrossingControl
from sumo_coop.policy.facts.paths import Conflict
from sumo_coop.policy.facts.situation import RELEVANT, Neighbour
from sumo_coop.policy.facts.snapshot import Approach, EgoState
from sumo_coop.policy.motion.kinematics import INF, TINY, Motion
from sumo_coop.policy.parameters import Parameters
from sumo_coop.policy.prediction.ego import Ego
from sumo_coop.policy.prediction.occupation import Occupation
from sumo_coop.policy.prediction.predict import expected
from sumo_coop.policy.rules.leaders import leader
from sumo_coop.policy.schedule import least_speed
from sumo_coop.policy.short_horizon.algorithm_2 import algorithm_2, is_safe, may_follow_in
from sumo_coop.policy.short_horizon.following import Predecessor
from sumo_coop.policy.thresholds import HALT, WATCHFUL
from sumo_coop.policy.tickets import NOTICE, is_first_in_lane, precedes


class Inputs:
    """Of Algorithm 2."""

    def __init__(self, ego: Ego, takes_turns: bool) -> None:
        self.predecessors: list[Predecessor] = []
        self.occupations: list[Occupation] = []  # of all neighbours
        self.by_drivers: list[Occupation] = []  # of those that are not bound by the order
        self.in_doubt = False  # an earlier ticket may be on its way, or a driver whom nobody sees yet
        self.waiting = ""  # one whom it expects to stay, so that it has to be ready to stop
        self.misses_gap = False  # as its leader slows it
        situation, slot, motion = ego.situation, ego.intent.slot, ego.motion
        until = max(motion.earliest(0.0), slot - situation.now if slot < INF else 0.0) + RELEVANT
        for other in situation.possible:
            conflict = ego.path.conflicts[other.path.index]
            if conflict is None and not ego.parameters.lawful:
                conflict = _on_behalf_of_drivers(ego, other)
            if conflict is None or (other.position > conflict.other_leave and not conflict.merge):
                continue
            if (other.intent is not None or other.line_time < until) and not (
                ego.zips and (takes_turns or other.intent is None)
            ):
                self._add(ego, other, conflict)
        for other in situation.unseen:
            conflict = ego.path.conflicts[other.path.index]
            self.in_doubt = self.in_doubt or (conflict is not None and _may_be_too_soon(ego, other, conflict))

    def _add(self, ego: Ego, other: Neighbour, conflict: Conflict) -> None:
        occupation, theirs = expected(ego, other, conflict), other.intent if ego.parameters.trust else None
        if occupation is None:
            return
        occupation.cause = other.report.name
        in_order = theirs is not None and (other.committed or precedes(other, theirs, ego.intent))
        if occupation.stands:
            if not is_safe(ego.motion, ego.motion.speed, [occupation]):
                self.waiting = other.report.name
        elif in_order and theirs is not None and theirs.ticket >= INF and not other.committed:
            soon = other.earliest(conflict.other_enter) < ego.motion.planned(conflict.leave) + NOTICE
            self.in_doubt = self.in_doubt or soon
        else:
            self.occupations.append(occupation)
            if not in_order:
                self.by_drivers.append(occupation)
            elif ego.parameters.virtual_platoon and other.position < conflict.other_leave:
                self.predecessors.append(Predecessor(other, conflict.other_leave - conflict.enter, other.committed))


def _on_behalf_of_drivers(ego: Ego, other: Neighbour) -> Conflict | None:
    """Under the worst case, those queued behind the ego could start as soon as it does. So it waits for them too."""
    me, theirs = ego.as_seen, other.intent if ego.parameters.trust else None
    if me is None or theirs is None or other.path.lane == ego.path.lane:
        return None
    return (
        ego.situation.conflict_behind(me, other.path)
        if other.committed or precedes(other, theirs, ego.intent)
        else None
    )


def _may_be_too_soon(ego: Ego, unseen: Neighbour, conflict: Conflict) -> bool:
    """Slowing down for such a one would never end, so it only keeps the ego from committing until it sees more."""
    motion, occupation = ego.motion, expected(ego, unseen, conflict)
    if occupation is None:
        return False
    occupation.latest_exit = INF  # another may follow it
    if ego.parameters.lawful and motion.speed < HALT and motion.position > -ego.path.visibility:
        occupation.entry = INF  # it will never see more, so it is enough that the driver could stop for it
        return not is_safe(motion, motion.dynamics.fastest_next(motion.position, motion.speed), [occupation])
    return not is_safe(motion, motion.dynamics.slowest_next(motion.speed), [occupation])


def safe_gap(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Enter only if every zone can be passed wholly before or wholly after every time at which another may be in it."""
    control, knowledge, path = approach.control, approach.knowledge, approach.path
    if control is None or knowledge is None or control.phase == LONG or vehicle.waits_for_green(approach):
        return None
    parameters, situation, me = vehicle.parameters, knowledge.situation, approach.as_seen()
    ego = approach.motion(vehicle.acceleration)
    first = me is not None and is_first_in_lane(me)
    if control.intent.ticket >= INF and not first and not parameters.virtual_platoon:
        return _behind_leader(approach, control, ego, situation.now)
    if not approach.is_on_last_road() and ego.stop_position() + ego.speed * NOTICE < control.line:
        return Constraint(reasons.SCHEDULE).no_entry(WAIT)
    inputs = Inputs(Ego(vehicle, approach, situation), knowledge.takes_turns(path))
    inputs.misses_gap = _misses_gap(vehicle, ego, control.line, inputs.by_drivers)
    constraint = _run_algorithm_2(approach, control, ego, inputs, parameters, situation.now)
    if first and constraint.entry != MAY_ENTER and control.timetable.slot is None and ego.speed < WATCHFUL:
        if not is_safe(ego, ego.dynamics.fastest_next(ego.position, ego.speed), inputs.by_drivers):
            constraint.no_entry(YIELD)
    return constraint


def _misses_gap(vehicle: EgoState, ego: Motion, line: float, occupations: list[Occupation]) -> bool:
    """Algorithm 2 knows no leader. A gap has to be safe at the speed with which the vehicle would really commit."""
    fastest = ego.dynamics.fastest_next(ego.position, ego.speed)
    behind = leader(vehicle) if occupations and _would_commit(ego, fastest, line) else None
    speed = INF if behind is None else behind.speed()
    return speed < fastest and _would_commit(ego, speed, line) and not is_safe(ego, speed, occupations)


def _behind_leader(approach: Approach, control: CrossingControl, ego: Motion, now: float) -> Constraint:
    """Until it is its turn, a vehicle has only its slot to keep; its leader deals with the junction first."""
    slot = control.timetable.slot
    if slot is None or not approach.is_on_last_road():
        return Constraint(reasons.SCHEDULE).no_entry(WAIT)
    speed = max(control.timetable.pace(ego, now), least_speed(approach))
    return slot.constraint().prefer(speed).no_entry(WAIT)


def _run_algorithm_2(
    approach: Approach, control: CrossingControl, ego: Motion, inputs: Inputs, parameters: Parameters, now: float
) -> Constraint:
    occupations, repaired = inputs.occupations, parameters.repaired
    if not control.intent.blocked or control.timetable.advised is not None:
        occupations = occupations + control.timetable.given_to_others(ego, now)
    released = not (inputs.in_doubt or inputs.misses_gap or (inputs.waiting != "" and ego.speed > WATCHFUL))
    speed, commits = algorithm_2(ego, control.line, inputs.predecessors, occupations, released, repaired)
    fastest = ego.dynamics.fastest_next(ego.position, ego.speed)
    if speed >= fastest - TINY and (commits or speed <= approach.stopping_speed(control.line)):
        return Constraint(reasons.SCHEDULE) if commits else Constraint(reasons.SCHEDULE).no_entry(WAIT)
    latest = _waited_for_last(ego, fastest, occupations)
    unsure = latest is None and inputs.in_doubt and (ego.speed >= HALT or not inputs.occupations)
    constraint = Constraint(reasons.UNSEEN, "", approach.link.junction) if unsure else _named(latest, inputs)
    if commits:
        return constraint.at_most(speed)
    # For a vehicle that takes its turn without a slot, the next gap comes at short notice, and is best met at the line.
    if control.timetable.slot is not None or not (parameters.joint_order or approach.is_in_area()):
        constraint.prefer(max(speed, least_speed(approach)))
    could_go = released and latest is None and may_follow_in(ego, inputs.predecessors, repaired)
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


def _named(latest: Occupation | None, inputs: Inputs) -> Constraint:
    if latest is not None:
        return Constraint(latest.reason, latest.cause, latest.note)
    if inputs.in_doubt or inputs.waiting:
        return Constraint(reasons.CONFLICT, inputs.waiting)
    return Constraint(reasons.SCHEDULE)
