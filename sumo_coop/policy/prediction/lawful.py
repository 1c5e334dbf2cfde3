"""What a driver does who follows the rules of the road as SUMO's drivers do.

1. It gives way where it must, if it can still stop. It slows down to look, and halts at a stop sign or a red light.
   Nobody gives way to a vehicle that has red.
2. Whatever the priority, it lets a vehicle pass that was inside the junction before it, if it can still stop.
3. If it has stood with its way free, it is waiting for something else, and does not start into a vehicle's side.

Rule 2 stops it no sooner than at a place inside the junction at which it gives way, and not at all for a path that it
does not know to meet its own.
"""

from math import ceil
from typing import Final

from sumo_coop.policy.facts.lights import GREEN
from sumo_coop.policy.facts.paths import ALL_WAY_STOP, FRINGE, ON_THE_SPOT, STOP, STOP_GAP, ZIPPER, Conflict
from sumo_coop.policy.facts.situation import Neighbour
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.prediction.arrival import halting_time, lawful_time
from sumo_coop.policy.prediction.ego import Ego
from sumo_coop.policy.prediction.occupation import Occupation
from sumo_coop.policy.prediction.red_light import is_at_red, stays_at_red, waits_for_ego
from sumo_coop.policy.prediction.worst_case import follow, last_chance_to_stop, within_limits
from sumo_coop.policy.thresholds import HALT, WATCHFUL

IN_ITS_WAY: Final = 2.0  # [m] from a zone, a driver may take a vehicle to be in its lane, and wait for it


def bounds(ego: Ego, other: Neighbour, conflict: Conflict) -> Occupation | None:
    """None if the driver stays out of the zone until the ego has left it."""
    if _gives_way(ego, other, conflict) or _is_held_back(ego, other):
        return None
    occupation, motion, touching = within_limits(ego, other, conflict), ego.motion, conflict.other_enter + FRINGE
    occupation.entry = _earliest(other, touching) if other.position <= touching else -INF
    inside_from = other.path.waiting_place if conflict.other_gives_way else 0.0
    _wait_at(ego, occupation, conflict.enter - IN_ITS_WAY)
    if (
        (other.position <= inside_from or conflict.other_gives_way)
        and other.speed >= HALT
        and ego.path.waiting_place > 0.0
    ):
        _wait_at(ego, occupation, ego.path.waiting_place - STOP_GAP)  # past that, the driver would brake for the ego
        if occupation.enter < ego.path.waiting_place:
            occupation.line_by = last_chance_to_stop(other, occupation.entry)
    if conflict.minded and other.speed >= HALT and _head_start(ego, other, conflict) == 0.0:
        _wait_at(ego, occupation, motion.stop_position())  # or it would win the tie later, with the driver in the zone
    if other.stop_position() > touching and not conflict.merge:
        return occupation
    if _may_roll_in(other, conflict):
        entering = motion.planned(occupation.line) <= _time_to_enter_first(other, conflict, inside_from)
        if conflict.minded and other.position <= touching and (entering or _is_in_before(ego, other, conflict)):
            occupation.entry = max(occupation.entry, halting_time(other, other.path.waiting_place, touching))
        return None if _is_locked(ego, other) else occupation
    if conflict.minded and _is_in_before(ego, other, conflict):
        return None
    if conflict.minded and other.position <= inside_from and motion.position <= occupation.line:
        _allow_entering_first(ego, occupation, other, conflict, inside_from)
        if occupation.enter > occupation.line:
            return occupation
    if other.speed < HALT and other.position <= touching and (other.stuck or ego.in_deadlock):
        edge = conflict.enter + FRINGE - STOP_GAP  # up to here, the ego stays able to stop all the same
        occupation.enter = max(edge, occupation.enter)
        return None if motion.position > edge - STOP_GAP else occupation
    return occupation


def expected(ego: Ego, other: Neighbour, conflict: Conflict) -> Occupation | None:
    """The times to keep clear of, so that the driver has little reason to brake, unless it has to halt anyway.

    A vehicle that crosses on red is through before a driver with green would even begin to brake for it.
    """
    occupation = bounds(ego, other, conflict)
    if occupation is None or _is_awaited_inside(ego, other, conflict):
        return None
    stays = stays_at_red(ego, other, conflict)
    undisturbed = ego.on_red and ego.motion.position <= FRINGE and not (stays or other.stuck)
    if _stands_clear(ego, other, conflict) and not undisturbed:
        occupation.stands = True
        occupation.entry -= ego.parameters.human_margin
        return occupation
    occupation.enter = conflict.enter
    entry = _earliest(other, conflict.other_enter) if other.position <= conflict.other_enter else -INF
    occupation.line_by = last_chance_to_stop(other, entry)
    occupation.entry = (occupation.line_by if undisturbed else entry) - ego.parameters.human_margin
    if undisturbed or not (stays or _has_to_halt(other)):
        occupation.yields_by = -INF
    if _can_start_behind(ego, other):
        leaving = other.planned(conflict.other_leave) + ego.parameters.human_margin
        occupation.latest_exit = occupation.bounded_exit = min(occupation.latest_exit, leaving)
    follow(ego, other, conflict, occupation)
    return occupation


def _earliest(other: Neighbour, place: float) -> float:
    """Behind the queue in its lane."""
    return lawful_time(other, other.report, place) + other.line_time - lawful_time(other, other.report, 0.0)


def _wait_at(ego: Ego, occupation: Occupation, place: float) -> None:
    """Rather than at the zone, if the ego can still stop there."""
    if ego.motion.stop_position() <= max(place, ego.line) + ON_THE_SPOT:
        occupation.enter = min(occupation.enter, max(place, ego.line))


def _gives_way(ego: Ego, other: Neighbour, conflict: Conflict) -> bool:
    """Rule 1. A cooperative vehicle that has not been heard does not wait inside."""
    if is_at_red(other):
        return waits_for_ego(ego, other, conflict)
    if ego.on_red:
        return False
    if ego.zips and other.path.sign == ZIPPER:
        return not other.committed
    if other.report.intent is not None:
        return conflict.other_gives_way and not other.committed
    can_stop = other.stop_position() <= other.path.waiting_place + ON_THE_SPOT
    return conflict.other_gives_way and can_stop and not conflict.other_waits_inside


def _is_held_back(ego: Ego, driver: Neighbour) -> bool:
    """Whether it is behind a vehicle that waits for the ego."""
    leader = None if driver.committed else driver.ahead
    while leader is not None and leader.position < 0.0:
        conflict = ego.path.conflicts[leader.path.index]
        if conflict is not None and leader.intent is not None and ego.parameters.trust:
            if ego.is_awaited_by(leader):
                return True
        elif conflict is not None and leader.path.waiting_place == 0.0 and not leader.hypothetical:
            if _gives_way(ego, leader, conflict):
                return True
        leader = leader.ahead
    return False


def _is_minor(ego: Ego, other: Neighbour, conflict: Conflict) -> bool:
    """Whether the driver counts the ego as inside only from its waiting place."""
    return conflict.gives_way or ego.path.light.says_stop() or other.path.light.says_stop()


def _head_start(ego: Ego, other: Neighbour, conflict: Conflict) -> float:
    """How long [s] before the driver the ego was inside. Whoever must give way is inside only from its waiting place.

    Up to that place, no driver looks at the ego for a zone beyond it.
    """
    me = ego.as_seen
    if me is None or other.report.intent is not None or me.position <= me.path.waiting_place < conflict.enter:
        return -INF
    own = me.report.passed_at if _is_minor(ego, other, conflict) else me.report.entered_at
    theirs = other.report.passed_at if conflict.other_gives_way else other.report.entered_at
    return theirs - own if own < INF else -INF


def _is_in_before(ego: Ego, other: Neighbour, conflict: Conflict) -> bool:
    """Rule 2. In a tie the faster is first, anew in each step, so a driver who leads into a merge keeps its lead."""
    leads = conflict.merge and other.position - other.path.length > ego.motion.position - ego.path.length
    if leads and other.stop_position() > conflict.other_enter + FRINGE:
        return False
    head_start = _head_start(ego, other, conflict)
    return head_start > 0.0 or (head_start == 0.0 and ego.motion.speed > other.speed and not leads)


def _time_to_enter_first(other: Neighbour, conflict: Conflict, inside_from: float) -> float:
    """Rule 2, while neither is inside. The ego has to be there a step sooner."""
    step = other.dynamics.step
    time = step * (ceil(_earliest(other, inside_from) / step) - 1.0)
    if other.path.sign in (STOP, ALL_WAY_STOP):
        return time
    return min(time, last_chance_to_stop(other, _earliest(other, conflict.other_enter)))


def _allow_entering_first(
    ego: Ego, occupation: Occupation, other: Neighbour, conflict: Conflict, inside_from: float
) -> None:
    """The ego may edge in if the driver stands.

    The driver may start in the same step. If that would take it into the zone, the ego has to be the slower of the two,
    or each would wait for the other. So it comes right up to the line first.
    """
    occupation.line += ON_THE_SPOT
    occupation.yields_by = _time_to_enter_first(other, conflict, inside_from)
    if other.speed < HALT:
        edge, dynamics = min(occupation.line + STOP_GAP, conflict.enter + FRINGE), other.dynamics
        started = other.position + dynamics.advance(0.0, dynamics.max_accel * dynamics.step)
        slowly = edge if ego.motion.position > occupation.line - FRINGE else occupation.line - STOP_GAP
        occupation.enter = slowly if conflict.holds_other(started) else max(occupation.enter, edge)


def _may_roll_in(other: Neighbour, conflict: Conflict) -> bool:
    """Whether it would drive into the zone on its way to its waiting place, whoever is inside."""
    return conflict.other_waits_inside and other.position < other.path.waiting_place


def _is_locked(ego: Ego, other: Neighbour) -> bool:
    """Whether a driver at its line cannot be expected to start before the ego has gone."""
    at_line = other.speed < HALT and other.position - other.path.error_bound <= ON_THE_SPOT
    for_good = other.report.standing > ego.parameters.max_wait and other.path.light.colour == ""
    return at_line and (ego.in_deadlock or for_good)


def _has_to_halt(other: Neighbour) -> bool:
    """At a stop sign, or in a queue."""
    leader = other.ahead
    while leader is not None and not leader.committed and leader.speed >= HALT:
        leader = leader.ahead
    queued = leader is not None and leader.speed < HALT and leader.position - leader.dynamics.length < 0.0
    return not other.committed and other.report.intent is None and (queued or other.path.sign in (STOP, ALL_WAY_STOP))


def _is_awaited_inside(ego: Ego, other: Neighbour, conflict: Conflict) -> bool:
    """A vehicle that pulls in needs no gap among those with green. `bounds` stops it short of their zones."""
    short = ego.motion.stop_position() < conflict.enter - IN_ITS_WAY
    return ego.pulls_in and short and other.path.light.colour == GREEN


def _can_start_behind(ego: Ego, other: Neighbour) -> bool:
    """Drivers start while the one before them is still crossing, and so may a slow vehicle at an all-way stop.

    It brakes if that driver does. Anywhere else, this could leave it in the way of traffic that does not halt.
    """
    driving_out = other.position > 0.0 and other.speed >= HALT and other.report.acceleration >= 0.0
    return other.path.sign == ALL_WAY_STOP and ego.motion.speed < WATCHFUL and driving_out


def _stands_clear(ego: Ego, other: Neighbour, conflict: Conflict) -> bool:
    """Whether the ego can edge ahead of a driver who stands, by rule 2 or 3."""
    nearest = other.position - other.path.error_bound
    if other.speed >= HALT or nearest > conflict.other_enter + FRINGE or _may_roll_in(other, conflict):
        return False
    far_in = _is_minor(ego, other, conflict) and ego.path.waiting_place > max(ego.motion.position, 0.0)
    will_wait = conflict.minded and other.report.intent is None and not far_in
    return other.stuck or (will_wait and nearest <= ON_THE_SPOT <= conflict.enter + FRINGE)
