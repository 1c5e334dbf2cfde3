"""Keeping the junction clear: what lies beyond it, and whether that lets a vehicle through."""

from typing import Final

from sumo_coop.policy.model.facts import Road, Way
from sumo_coop.policy.model.kinematics import CRAWL, INF
from sumo_coop.policy.model.situation import HALT, Situation
from sumo_coop.policy.model.tracks import FRINGE, PRIORITY

QUEUE_SIGHT: Final = 30.0  # [m] beyond where it would hinder a vehicle, a queue may yet grow back to there
SLOW_TRAFFIC: Final = 5.0  # [m/s] behind vehicles this slow, a platoon backs up into the junction
CLOSE: Final = 40.0  # [m] between two junctions, a few vehicles that wait for one can fill the other
_STOP_OVERSHOOT: Final = 1.0  # [m] a vehicle that makes a scheduled stop may stand this far past it


def clear_of_junction(road: Road) -> float:
    """The odometer at which the vehicle can stand behind another without blocking the junction."""
    return road.waypoint.line + road.track.length + road.dynamics.length + road.dynamics.min_gap


def unhindered_until(road: Road) -> float:
    """The odometer up to which the way must be free for the vehicle to get through without braking."""
    return clear_of_junction(road) + road.dynamics.stop_distance(road.dynamics.turn_speed)


def minds_queues(way: Way, road: Road) -> bool:
    """Whether others may need the ground inside. Where the vehicle's own model is on, that keeps an empty one clear."""
    return road.contested or (road.keeps_clear and not way.is_always_supervised())


def would_block(way: Way, road: Road) -> bool:
    """Whether a queue leaves no room. With priority on a cramped lane, waiting would block the junction before."""
    if road.track.cramped and road.track.sign == PRIORITY:
        return False
    return _queue_end(way, road) < clear_of_junction(road)


def would_lock_junctions(road: Road) -> bool:
    """Whether those who go from here to a close junction and those who come from there could each block the others.

    The later one waits outside. A vehicle then only waits for those that entered before it, and so never in a circle.
    """
    outbound, here, there = [road, *road.outbound], False, False
    for own in outbound:
        for other in road.inbound:
            here, there = here or _stands_in_way(own, other), there or _stands_in_way(other, own)
    return here and there and _spills_back(outbound) and _spills_back(road.inbound)


def _stands_in_way(entered: Road, oncoming: Road) -> bool:
    ahead = oncoming.onward
    conflict = None if ahead is None else entered.track.conflicts[ahead.track.index]
    return conflict is not None and ahead is not None and ahead.position < conflict.other_leave


def _spills_back(roads: list[Road]) -> bool:
    return sum([road.dynamics.length + road.dynamics.min_gap for road in roads]) > roads[0].link_length()


def would_lock_lanes(way: Way, road: Road) -> bool:
    """Whether it has to change lanes on a short exit where another is trying to: each might need the other's lane."""
    exit_end = clear_of_junction(road) + 2.0 * (road.dynamics.length + road.dynamics.min_gap)
    return road.stray_beyond and any(later.astray and later.line < exit_end for later in way.waypoints)


def would_swing_into_path(way: Way, road: Road, situation: Situation) -> bool:
    """Whether a lane change would leave its tail in the junction, in the path of a driver who waits for it.

    SUMO's drivers lose sight of such a tail, and start.
    """
    if road.position <= 0.0 or road.position + way.room_beside >= road.track.length + road.dynamics.length:
        return False
    for other in situation.possible:
        conflict = road.track.conflicts[other.track.index]
        if conflict is None or other.intent is not None:
            continue
        if other.stop_position() > -FRINGE and other.position < conflict.other_leave:
            return True
    return False


def may_be_slowed(way: Way, road: Road) -> bool:
    """Whether a queue, a stop or the next junction may slow the vehicle before it is through this one."""
    line, until = road.waypoint.line, unhindered_until(road)
    if _queue_end(way, road) < until or line < way.next_stop < until or road.next_undecided < until:
        return True
    slow = min(0.5 * road.dynamics.turn_speed, SLOW_TRAFFIC)
    if any(body.rear < until and body.speed < slow for body in road.beyond):
        return True
    return any(line < later.line < until and (later.astray or later.may_hold_up()) for later in way.waypoints)


def is_detained(way: Way, road: Road) -> bool:
    """Whether a signal, a give-way line or a stop lies between the vehicle and the junction."""
    line = road.waypoint.line
    if way.next_stop >= 0.0 and way.odometer - _STOP_OVERSHOOT < way.next_stop < line:
        return True
    for earlier in way.waypoints:
        if way.odometer < earlier.line < line and earlier.may_hold_up():
            if way.odometer + road.dynamics.stop_distance(way.speed) <= earlier.line:
                return True
    return False


def _queue_end(way: Way, road: Road) -> float:
    """Where the queue will end, once those who still move have closed up to a red light or to one who stands."""
    head = INF
    for body in road.beyond:
        if body.speed < (CRAWL if body.rear < unhindered_until(road) and road.contested else HALT):
            head = min(head, body.rear)
    taken = road.claimed
    for later in way.waypoints:
        if later.red and road.waypoint.line < later.line < head:
            # The first vehicle may move up even where it does not fit, or it would never get to the light.
            head = max(later.line, clear_of_junction(road))
            break
    if head > unhindered_until(road) + QUEUE_SIGHT:
        return INF
    for body in road.beyond:
        if body.rear < head:
            taken += body.room
    return head - taken
