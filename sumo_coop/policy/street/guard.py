"""The last resort of a committed vehicle.

In the paper nothing can delay a vehicle that has committed. On a real road its leader or a pedestrian can, so those
that follow it keep checking.
"""

from typing import Final

from sumo_coop.policy.model.kinematics import BISECTIONS, CRAWL, INF, TINY, Motion
from sumo_coop.policy.model.situation import Neighbour, Situation
from sumo_coop.policy.model.tracks import FRINGE, ON_THE_SPOT, STOP_GAP, Conflict, Track
from sumo_coop.policy.short_horizon.algorithm_2 import arrival

LEAST_MARGIN: Final = 0.1  # [s] brake within `max_brake` to keep this


def guarded_speed(ego: Motion, track: Track, situation: Situation, emergency_brake: float) -> float:
    """The highest next speed that keeps the ego out of every zone until those who get there first have left."""
    dynamics = ego.dynamics
    speed = dynamics.fastest_next(ego.position, ego.speed)
    for other in situation.neighbours:
        conflict = track.conflicts[other.track.index]
        if conflict is not None and conflict.merge:
            speed = min(speed, _speed_behind(ego, track, other))
        if conflict is None or ego.position > conflict.enter + FRINGE or not is_first(other, ego, conflict):
            continue
        crawling = other.speed < CRAWL and other.position > conflict.other_enter + FRINGE
        exit_time = INF if crawling else other.planned(conflict.other_leave)
        slowest = dynamics.slowest_next(ego.speed)
        speed = min(speed, _speed_after(ego, slowest, speed, conflict.enter, exit_time + LEAST_MARGIN))
        gap = conflict.enter + FRINGE - ego.position
        needed = ego.speed * ego.speed / (2.0 * max(gap, ON_THE_SPOT))
        if (
            needed > dynamics.max_brake
            and not conflict.merge
            and ego.latest(conflict.enter + FRINGE) < exit_time - LEAST_MARGIN
        ):
            speed = min(speed, max(ego.speed - min(needed, emergency_brake) * dynamics.step, 0.0))
    return speed


def waiting_speed(ego: Motion, track: Track, situation: Situation, known: int) -> float:
    """Give way at the waiting place after all, to a driver who has departed or changed lanes since the ego committed.

    `known` is the highest key that it had seen by then.
    """
    place = track.waiting_place - STOP_GAP
    if ego.stop_position() > place + TINY:
        return INF
    for other in situation.neighbours:
        conflict = track.conflicts[other.track.index]
        if other.report.key <= known or other.intent is not None or conflict is None:
            continue
        if conflict.gives_way and conflict.enter + FRINGE > place and other.position < conflict.other_leave:
            braking = other.dynamics.braking_time(other.speed) + other.dynamics.step
            if ego.planned(track.waiting_place) > other.earliest(conflict.other_enter) - braking:
                return ego.dynamics.stoppable_speed(place - ego.position, ego.speed)
    return INF


def is_first(other: Neighbour, ego: Motion, conflict: Conflict) -> bool:
    """Whether a neighbour is in the shared zone, or on its way there and sooner than the ego."""
    if other.position > conflict.other_leave or not other.committed:
        return False
    if other.intent is None and other.stop_position() <= max(other.track.waiting_place, conflict.other_enter) + FRINGE:
        if conflict.other_gives_way or other.speed < CRAWL:
            return other.position > conflict.other_enter + 2.0 * FRINGE
    return other.planned(conflict.other_enter) <= ego.planned(conflict.enter)


def _speed_behind(ego: Motion, track: Track, other: Neighbour) -> float:
    """Keep the least gap to a vehicle that merges ahead: at the exit it becomes the leader, gap or no gap."""
    dynamics = ego.dynamics
    beyond = other.position - other.track.length + other.speed * other.age  # [m] past the exit
    ahead = beyond - (ego.position - track.length)
    if ahead <= 0.0 or beyond > 0.0 or beyond + other.speed * dynamics.step < 0.0:
        return INF
    leader_speed = 0.5 * (
        other.speed + other.dynamics.slowest_next(other.speed)
    )  # it may still be slowing for its turn
    room = ahead + leader_speed * dynamics.step - other.dynamics.length - dynamics.min_gap
    return max(room / dynamics.step, dynamics.slowest_next(ego.speed))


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
