"""Rules for a vehicle that is entering among drivers, who make no promises and take no part in the order."""

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import Constraint, tighter
from sumo_coop.policy.facts.paths import FRINGE, STOP_GAP, Conflict
from sumo_coop.policy.facts.situation import Neighbour
from sumo_coop.policy.facts.snapshot import Approach, EgoState
from sumo_coop.policy.motion.kinematics import CRAWL, TINY, Motion
from sumo_coop.policy.prediction.lawful import PATIENCE


def late_driver(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Give way at the waiting place after all, to a driver who has appeared since the ego committed."""
    control, situation, path, dynamics = approach.control, approach.situation, approach.path, approach.dynamics
    place = path.waiting_place - STOP_GAP
    if (
        control is None
        or situation is None
        or approach.position + dynamics.stop_distance(approach.speed) > place + TINY
    ):
        return None
    ego = approach.motion(vehicle.acceleration)
    for other in situation.possible:
        conflict = path.conflicts[other.path.index]
        if other.report.key <= control.known_keys or other.intent is not None or conflict is None:
            continue
        if conflict.gives_way and conflict.enter + FRINGE > place and other.position < conflict.other_leave:
            braking = other.dynamics.braking_time(other.speed) + other.dynamics.step
            if ego.planned(path.waiting_place) > other.earliest(conflict.other_enter) - braking:
                speed = dynamics.stoppable_speed(place - ego.position, ego.speed)
                return Constraint(reasons.CONFLICT, other.report.name).at_most(speed)
    return None


def standing_driver(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Edge into the sight of a standing driver whom a single step would take into the ego's path.

    One with priority only minds a vehicle that is past its waiting place, and may start in the step in which it passes.
    """
    situation, path, dynamics, position = approach.situation, approach.path, approach.dynamics, approach.position
    if (
        situation is None
        or position > path.waiting_place
        or dynamics.next_stop_position(position, approach.speed) <= 0.0
    ):
        return None
    constraint = None
    for other in situation.possible:
        conflict = path.conflicts[other.path.index]
        if conflict is None or conflict.other_gives_way or other.intent is not None or other.speed >= CRAWL:
            continue
        seen_from, entry = min(path.waiting_place, max(conflict.enter, 0.0)), conflict.other_enter + FRINGE
        could_start = other.position <= entry < other.dynamics.next_stop_position(other.position, other.speed)
        if could_start and position <= seen_from:
            speed = dynamics.stoppable_speed(seen_from + FRINGE - position, approach.speed)
            edging = Constraint(reasons.CONFLICT, other.report.name)
            constraint = tighter(constraint, edging.at_most(max(speed, dynamics.slowest_next(approach.speed))))
    return constraint


def driver_goes_first(other: Neighbour, ego: Motion, conflict: Conflict) -> bool:
    """Whether one who can no longer stop at its line is in the shared zone, or has to be let go first."""
    if ego.stop_position() > conflict.enter and _has_benefit_of_doubt(other, conflict):
        return False
    if _is_setting_out(other, conflict) and ego.stop_position() <= conflict.enter + FRINGE:
        return other.planned(conflict.other_enter) <= ego.planned(conflict.leave)
    clear = conflict.other_enter if conflict.other_waits_inside else max(other.path.waiting_place, conflict.other_enter)
    if other.intent is None and other.stop_position() <= clear + FRINGE:
        if conflict.other_gives_way or other.speed < CRAWL:
            return conflict.holds_other(other.position)
    return other.planned(conflict.other_enter) <= ego.planned(conflict.enter)


def _is_setting_out(other: Neighbour, conflict: Conflict) -> bool:
    """Whether a driver rolls on past the last place at which it would give way to the ego, and so expects it to wait.

    For one with priority over the ego that is its line, even if it has a waiting place further on. One who has only
    just halted there may have done so for the ego, and starts again as soon as that one stands too.
    """
    past = other.position - other.path.error_bound > (0.0 if conflict.gives_way else other.path.waiting_place)
    return other.intent is None and past and other.report.standing < PATIENCE and not other.hypothetical


def _has_benefit_of_doubt(other: Neighbour, conflict: Conflict) -> bool:
    """Whether all that is seen of a driver still fits one who gives way, or who takes another path."""
    if not conflict.other_gives_way or other.intent is not None:
        return False
    error = other.path.error_bound
    return other.hypothetical or (error > 0.0 and other.stop_position() - error <= other.path.waiting_place + FRINGE)
