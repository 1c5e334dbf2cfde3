"""The rule that keeps the invariant of `motion.promises`: a vehicle claims a zone only against the others' promises."""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import Constraint, tighter
from sumo_coop.policy.facts.paths import FRINGE, ON_THE_SPOT, Conflict
from sumo_coop.policy.facts.situation import HALT, Neighbour
from sumo_coop.policy.facts.snapshot import Approach, EgoState
from sumo_coop.policy.motion.kinematics import CRAWL, INF, TINY, Motion, bisect
from sumo_coop.policy.motion.promises import claims, latest_entry, latest_entry_after, promised_exit
from sumo_coop.policy.rules.drivers import driver_goes_first

LEAST_MARGIN: Final = 0.1  # [s] between one vehicle's promised exit and the next one's entry


def occupied_zone(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Stay able to keep out of each zone until the promised exit of every vehicle that passes it first."""
    situation, dynamics, control = approach.situation, approach.dynamics, approach.control
    line = 0.0 if control is None else control.line
    reach = dynamics.next_stop_position(approach.position, approach.speed)
    if situation is None or (control is not None and reach <= line):
        return None
    ego, me, constraint = approach.motion(vehicle.acceleration), approach.as_seen(), None
    for other in situation.possible:
        conflict = approach.path.conflicts[other.path.index]
        if conflict is None or not other.committed or other.position > conflict.other_leave:
            continue
        enter = max(conflict.enter, line)
        if reach <= enter or ego.position > enter + FRINGE:
            continue
        if control is not None and other.intent is not None:
            order = INF if me is None or not approach.has_committed() else me.report.committed_at
            first = _is_first(other, conflict, ego, enter, _in_order(order, control.intent.ticket), control.key)
        else:
            first = driver_goes_first(other, ego, conflict)
        if first:
            speed = _speed_behind(ego, other, conflict, enter, vehicle.emergency_brake)
            if speed < dynamics.fastest_next(ego.position, ego.speed) - TINY:
                constraint = tighter(constraint, Constraint(reasons.CONFLICT, other.report.name).at_most(speed))
    return constraint


def _in_order(committed_at: float, ticket: float) -> float:
    """Committed vehicles pass in the order in which they committed. One that takes a new ticket moves to the end."""
    return committed_at if ticket >= INF else max(committed_at, ticket)


def _is_first(other: Neighbour, conflict: Conflict, ego: Motion, enter: float, own_order: float, key: int) -> bool:
    """Of two committed vehicles, the one that claims the zone; if both do, the one that has to enter it sooner."""
    own, theirs = latest_entry(ego, enter), latest_entry(other, max(conflict.other_enter, other.line))
    if own < INF or theirs < INF:
        return theirs < own
    order = _in_order(other.report.committed_at, INF if other.intent is None else other.intent.ticket)
    return order < own_order or (order == own_order and other.report.key < key)


def _speed_behind(ego: Motion, other: Neighbour, conflict: Conflict, enter: float, emergency_brake: float) -> float:
    """The highest next speed that lets another vehicle pass the zone first."""
    dynamics, exit_time = ego.dynamics, promised_exit(other, conflict.other_leave) + LEAST_MARGIN
    slow, fast = dynamics.slowest_next(ego.speed), dynamics.fastest_next(ego.position, ego.speed)
    if claims(ego, enter + FRINGE) and _is_emergency(ego, other, conflict, enter):
        needed = 0.5 * ego.speed * ego.speed / max(enter + FRINGE - ego.position, ON_THE_SPOT)
        return min(slow, max(ego.speed - min(needed, emergency_brake) * dynamics.step, 0.0))
    slow = min(max(slow, dynamics.stoppable_speed(enter - ego.position, ego.speed)), fast)
    if exit_time >= INF:
        return slow
    if latest_entry_after(dynamics, ego.position, ego.speed, fast, enter) >= exit_time:
        return fast
    return bisect(
        lambda speed: latest_entry_after(dynamics, ego.position, ego.speed, speed, enter) >= exit_time, slow, fast
    )


def _is_emergency(ego: Motion, other: Neighbour, conflict: Conflict, enter: float) -> bool:
    """Whether `decel` is not enough. That is judged by how the other vehicle drives, and not by how it could."""
    entry = ego.latest(enter + FRINGE)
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
