"""The last resort of a committed vehicle.

In the paper nothing can delay a vehicle that has committed. On a real road its leader or a pedestrian can, so those
that follow it keep checking.
"""

from typing import Final

from sumo_coop.policy.model.kinematics import BISECTIONS, CRAWL, INF, TINY, Motion
from sumo_coop.policy.model.paths import FRINGE, ON_THE_SPOT, STOP_GAP, Conflict, Path
from sumo_coop.policy.model.situation import HALT, Neighbour, Situation
from sumo_coop.policy.short_horizon.algorithm_2 import arrival

LEAST_MARGIN: Final = 0.1  # [s] brake within `max_brake` to keep this


def guarded_speed(ego: Motion, path: Path, situation: Situation, emergency_brake: float) -> float:
    """The highest next speed that keeps the ego out of every zone until those who get there first have left."""
    dynamics = ego.dynamics
    speed = dynamics.fastest_next(ego.position, ego.speed)
    for other in situation.possible:
        conflict = path.conflicts[other.path.index]
        if conflict is None or ego.position > conflict.enter + FRINGE or not is_first(other, ego, conflict):
            continue
        if ego.stop_position() > conflict.enter and _has_benefit_of_doubt(other, conflict):
            continue
        exit_time = INF if _may_stay(other, conflict) else other.planned(conflict.other_leave)
        slowest = dynamics.slowest_next(ego.speed)
        speed = min(speed, _speed_after(ego, slowest, speed, conflict.enter, exit_time + LEAST_MARGIN))
        if not conflict.merge and _is_emergency(ego, other, conflict, exit_time):
            needed = 0.5 * ego.speed * ego.speed / max(conflict.enter + FRINGE - ego.position, ON_THE_SPOT)
            speed = min(speed, max(ego.speed - min(needed, emergency_brake) * dynamics.step, 0.0))
    return speed


def waiting_speed(ego: Motion, path: Path, situation: Situation, known: int) -> float:
    """Give way at the waiting place after all, to a driver who has departed or changed lanes since the ego committed.

    `known` is the highest key that it had seen by then.
    """
    place = path.waiting_place - STOP_GAP
    if ego.stop_position() > place + TINY:
        return INF
    for other in situation.possible:
        conflict = path.conflicts[other.path.index]
        if other.report.key <= known or other.intent is not None or conflict is None:
            continue
        if conflict.gives_way and conflict.enter + FRINGE > place and other.position < conflict.other_leave:
            braking = other.dynamics.braking_time(other.speed) + other.dynamics.step
            if ego.planned(path.waiting_place) > other.earliest(conflict.other_enter) - braking:
                return ego.dynamics.stoppable_speed(place - ego.position, ego.speed)
    return INF


def edging_speed(ego: Motion, path: Path, situation: Situation) -> float:
    """Edge into the sight of a standing driver whom a single step would take into the ego's path.

    One with priority only minds a vehicle that is past its waiting place, and may start in the step in which it passes.
    """
    speed, dynamics = INF, ego.dynamics
    for other in situation.possible if ego.position <= path.waiting_place else []:
        conflict = path.conflicts[other.path.index]
        if conflict is None or conflict.other_gives_way or other.intent is not None or other.speed >= CRAWL:
            continue
        seen_from, entry = min(path.waiting_place, max(conflict.enter, 0.0)), conflict.other_enter + FRINGE
        could_start = other.position <= entry < other.dynamics.next_stop_position(other.position, other.speed)
        if could_start and ego.position <= seen_from:
            room = seen_from + FRINGE - ego.position
            speed = min(speed, max(dynamics.stoppable_speed(room, ego.speed), dynamics.slowest_next(ego.speed)))
    return speed


def has_standing_foe(path: Path, situation: Situation) -> bool:
    """Whether someone stands inside the junction on a path that meets this one. SUMO shies at them, room or not."""
    for other in situation.possible:
        inside = 0.0 < other.position < other.path.length + other.dynamics.length
        if inside and other.speed < CRAWL and path.conflicts[other.path.index] is not None:
            return True
    return False


def sweeps_over_someone(path: Path, situation: Situation) -> bool:
    """Whether a vehicle on this path would touch one that is still before its line, which SUMO does not look at."""
    for other in situation.possible:
        conflict = path.conflicts[other.path.index]
        if conflict is not None and conflict.other_enter + 2.0 * FRINGE < other.position <= 0.0:
            return True
    return False


def is_first(other: Neighbour, ego: Motion, conflict: Conflict) -> bool:
    """Whether a neighbour is in the shared zone, or on its way there and has to be let go first."""
    if other.position > conflict.other_leave or not other.committed:
        return False
    if _is_setting_out(other) and ego.stop_position() <= conflict.enter + FRINGE:
        return other.planned(conflict.other_enter) <= ego.planned(conflict.leave)
    if other.intent is None and other.stop_position() <= max(other.path.waiting_place, conflict.other_enter) + FRINGE:
        if conflict.other_gives_way or other.speed < CRAWL:
            return other.position > conflict.other_enter + 2.0 * FRINGE
    return other.planned(conflict.other_enter) <= ego.planned(conflict.enter)


def _is_setting_out(other: Neighbour) -> bool:
    """Whether a driver rolls on past the place to give way. It then expects others to wait, whatever the signs say."""
    past = other.position - other.path.error_bound > other.path.waiting_place
    return other.intent is None and past and other.speed > HALT and not other.hypothetical


def _has_benefit_of_doubt(other: Neighbour, conflict: Conflict) -> bool:
    """Whether all that is seen of a driver still fits one who gives way, or who takes another path."""
    if not conflict.other_gives_way or other.intent is not None:
        return False
    error_bound = other.path.error_bound
    return other.hypothetical or (
        error_bound > 0.0 and other.stop_position() - error_bound <= other.path.waiting_place + FRINGE
    )


def _is_emergency(ego: Motion, other: Neighbour, conflict: Conflict, exit_time: float) -> bool:
    """Whether `max_brake` is not enough. A planned exit is a late one, so here the neighbour's present speed counts."""
    if exit_time < INF and other.speed > CRAWL and other.report.acceleration >= 0.0:
        exit_time = min(exit_time, (conflict.other_leave - other.position) / other.speed - other.age)
    return ego.latest(conflict.enter + FRINGE) < exit_time - LEAST_MARGIN


def _may_stay(other: Neighbour, conflict: Conflict) -> bool:
    """Whether a neighbour crawls in the zone, or is braking to a halt in it."""
    halt, braking = other.position, -other.report.acceleration
    if other.speed >= CRAWL:
        for_its_turn = other.position < 0.0 or other.speed > other.dynamics.turn_speed - HALT
        if braking < 0.5 * other.dynamics.max_brake or for_its_turn:
            return False
        halt += 0.5 * other.speed * other.speed / braking
    return conflict.other_enter + FRINGE < halt < conflict.other_leave


def _speed_after(ego: Motion, slow: float, fast: float, target: float, time: float) -> float:
    """The highest speed in a range that arrives no earlier than `time`, or can stop before `target`."""
    if arrival(ego, fast, target) >= time:
        return fast
    stoppable = ego.dynamics.stoppable_speed(target - ego.position, ego.speed)
    slow = min(max(slow, stoppable), fast)
    for _ in range(BISECTIONS):
        middle = 0.5 * (slow + fast)
        if arrival(ego, middle, target) >= time:
            slow = middle
        else:
            fast = middle
    return slow
