"""Keeping the junction clear: what lies beyond it, and whether that lets a vehicle through."""

from typing import Final

from sumo_coop.policy.model.facts import Road, Way
from sumo_coop.policy.model.kinematics import CRAWL, INF
from sumo_coop.policy.model.tracks import PRIORITY

_STOP_OVERSHOOT: Final = 1.0  # [m] a vehicle that makes a scheduled stop may stand this far past it


def clear_of_junction(road: Road) -> float:
    """The odometer at which the vehicle can stand behind another without blocking the junction."""
    return road.waypoint.line + road.track.length + road.dynamics.length + road.dynamics.min_gap


def unhindered_until(road: Road) -> float:
    """The odometer up to which the way must be free for the vehicle to get through without braking."""
    return clear_of_junction(road) + road.dynamics.stop_distance(road.dynamics.turn_speed)


def would_block(road: Road) -> bool:
    """Whether a queue leaves no room. With priority on a cramped lane, waiting would block the junction before."""
    return _queue_end(road) < clear_of_junction(road) and not (road.track.cramped and road.track.sign == PRIORITY)


def may_be_slowed(way: Way, road: Road) -> bool:
    """Whether a queue, a stop or the next junction may slow the vehicle before it is through this one."""
    line, until = road.waypoint.line, unhindered_until(road)
    if _queue_end(road) < until or line < way.next_stop < until or road.next_undecided < until:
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


def _queue_end(road: Road) -> float:
    return road.tail - road.claimed if road.tail < INF and road.tail_speed < CRAWL else INF
