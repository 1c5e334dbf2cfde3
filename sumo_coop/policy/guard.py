"""The last resort of a committed vehicle.

In the paper nothing can delay a vehicle that has committed. On a real road its leader or a pedestrian can, so those
that follow it keep checking.
"""

from typing import Final

from sumo_coop.policy.kinematics import INF, Motion
from sumo_coop.policy.short_horizon import arrival
from sumo_coop.policy.situation import Neighbour, Situation
from sumo_coop.policy.tracks import Conflict, Track

CRAWL: Final = 1.0  # [m/s] a slower vehicle inside the zone may stay there
LEAST_MARGIN: Final = 0.1  # [s] brake within `max_brake` to keep this


def guarded_speed(ego: Motion, track: Track, situation: Situation, emergency_brake: float) -> float:
    """The highest next speed that keeps the ego out of every zone until those who get there first have left."""
    dynamics = ego.dynamics
    speed = dynamics.fastest_next(ego.position, ego.speed)
    for other in situation.neighbours:
        conflict = track.conflicts[other.track.index]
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


def is_first(other: Neighbour, ego: Motion, conflict: Conflict) -> bool:
    """Whether a neighbour is in the shared zone, or on its way there and sooner than the ego."""
    if other.position > conflict.other_leave or not other.committed:
        return False
    if other.intent is None and other.stop_position() <= max(other.track.waiting_place, conflict.other_enter) + 0.5:
        if conflict.other_gives_way or other.speed < CRAWL:
            return other.position > conflict.other_enter + 1.0
    return other.planned(conflict.other_enter) <= ego.planned(conflict.enter)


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
