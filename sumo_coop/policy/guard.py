"""The last resort of a committed vehicle.

In the paper nothing can delay a vehicle that has committed. On a real road its leader or a pedestrian can, so those
that follow it keep checking.
"""

from typing import Final

from sumo_coop.policy.kinematics import INF, TINY, Motion
from sumo_coop.policy.short_horizon import arrival
from sumo_coop.policy.situation import Neighbour, Situation
from sumo_coop.policy.tracks import FRINGE, Conflict, Track

CRAWL: Final = 1.0  # [m/s] a slower vehicle inside the zone may stay there
WAITING_GAP: Final = 0.1  # [m] before the waiting place
LEAST_MARGIN: Final = 0.1  # [s] brake within `max_brake` to keep this


def guarded_speed(ego: Motion, track: Track, situation: Situation, emergency_brake: float) -> float:
    """The highest next speed that keeps the ego out of every zone until those who get there first have left."""
    dynamics = ego.dynamics
    speed = dynamics.fastest_next(ego.position, ego.speed)
    for other in situation.neighbours:
        conflict = track.conflicts[other.track.index]
        if conflict is not None and conflict.merge:
            speed = min(speed, _speed_behind(ego, track, other))
        if conflict is None or ego.position > conflict.enter + 0.5 or not is_first(other, ego, conflict):
            continue
        crawling = other.speed < CRAWL and other.position > conflict.other_enter + 0.5
        exit_time = INF if crawling else other.planned(conflict.other_leave)
        slowest = dynamics.slowest_next(ego.speed)
        speed = min(speed, _speed_after(ego, slowest, speed, conflict.enter, exit_time + LEAST_MARGIN))
        gap = conflict.enter + 0.5 - ego.position
        needed = ego.speed * ego.speed / (2.0 * max(gap, 0.01))
        if needed > dynamics.max_brake and not conflict.merge and ego.latest(conflict.enter + 0.5) < exit_time - 0.1:
            speed = min(speed, max(ego.speed - min(needed, emergency_brake) * dynamics.step, 0.0))
    return speed


def waiting_speed(ego: Motion, track: Track, situation: Situation, known: int) -> float:
    """Give way at the waiting place after all, to a driver who has departed or changed lanes since the ego committed.

    `known` is the highest key that it had seen by then.
    """
    place = track.waiting_place - WAITING_GAP
    if ego.stop_position() > place + TINY:
        return INF
    for other in situation.neighbours:
        conflict = track.conflicts[other.track.index]
        if other.report.key <= known or other.intent is not None or conflict is None:
            continue
        if conflict.gives_way and conflict.enter + FRINGE > place and other.position < conflict.other_leave:
            braking = 0.5 * other.speed / other.dynamics.max_brake + other.dynamics.step
            if ego.planned(track.waiting_place) > other.earliest(conflict.other_enter) - braking:
                return ego.dynamics.stoppable_speed(place - ego.position, ego.speed)
    return INF


def is_first(other: Neighbour, ego: Motion, conflict: Conflict) -> bool:
    """Whether a neighbour is in the shared zone, or on its way there and sooner than the ego."""
    if other.position > conflict.other_leave or not other.committed:
        return False
    if other.intent is None and other.stop_position() <= max(other.track.waiting_place, conflict.other_enter) + 0.5:
        if conflict.other_gives_way or other.speed < CRAWL:
            return other.position > conflict.other_enter + 1.0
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
    for _ in range(8):
        middle = 0.5 * (slow + fast)
        if arrival(ego, middle, target) >= time:
            slow = middle
        else:
            fast = middle
    return slow
