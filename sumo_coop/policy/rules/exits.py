"""Keeping the junction clear: what lies beyond it, and whether that lets a vehicle through."""

from typing import Final

from sumo_coop.policy.model.kinematics import CRAWL, INF
from sumo_coop.policy.model.paths import FRINGE, PRIORITY
from sumo_coop.policy.model.situation import HALT, Situation
from sumo_coop.policy.model.snapshot import Approach, EgoState

QUEUE_SIGHT: Final = 30.0  # [m] beyond where it would hinder a vehicle, a queue may yet grow back to there
SLOW_TRAFFIC: Final = 5.0  # [m/s] behind vehicles this slow, a platoon backs up into the junction
CLOSE: Final = 40.0  # [m] between two junctions, a few vehicles that wait for one can fill the other
_STOP_OVERSHOOT: Final = 1.0  # [m] a vehicle that makes a scheduled stop may stand this far past it


def clear_of_junction(approach: Approach) -> float:
    """The odometer at which the vehicle can stand behind another without blocking the junction."""
    return approach.link.line + approach.path.length + approach.dynamics.length + approach.dynamics.min_gap


def unhindered_until(approach: Approach) -> float:
    """The odometer up to which the way must be free for the vehicle to get through without braking."""
    return clear_of_junction(approach) + approach.dynamics.stop_distance(approach.dynamics.turn_speed)


def minds_queues(vehicle: EgoState, approach: Approach) -> bool:
    """Whether others may need the ground inside. Where the vehicle's own model is on, that keeps an empty one clear."""
    return approach.contested or (approach.keeps_clear and not vehicle.is_always_supervised())


def would_block(vehicle: EgoState, approach: Approach) -> bool:
    """Whether a queue leaves no room. With priority on a cramped lane, waiting would block the junction before."""
    if approach.path.cramped and approach.path.sign == PRIORITY:
        return False
    return _queue_end(vehicle, approach) < clear_of_junction(approach)


def would_lock_junctions(approach: Approach) -> bool:
    """Whether those who go from here to a close junction and those who come from there could each block the others.

    The later one waits outside. A vehicle then only waits for those that entered before it, and so never in a circle.
    """
    outbound, here, there = [approach, *approach.outbound], False, False
    for own in outbound:
        for other in approach.inbound:
            here, there = here or _stands_in_way(own, other), there or _stands_in_way(other, own)
    return here and there and _spills_back(outbound) and _spills_back(approach.inbound)


def _stands_in_way(entered: Approach, oncoming: Approach) -> bool:
    ahead = oncoming.onward
    conflict = None if ahead is None else entered.path.conflicts[ahead.path.index]
    return conflict is not None and ahead is not None and ahead.position < conflict.other_leave


def _spills_back(approaches: list[Approach]) -> bool:
    return (
        sum([approach.dynamics.length + approach.dynamics.min_gap for approach in approaches])
        > approaches[0].link_length()
    )


def would_lock_lanes(vehicle: EgoState, approach: Approach) -> bool:
    """Whether it has to change lanes on a short exit where another is trying to: each might need the other's lane."""
    exit_end = clear_of_junction(approach) + 2.0 * (approach.dynamics.length + approach.dynamics.min_gap)
    return approach.lane_changer_beyond and any(
        later.needs_lane_change and later.line < exit_end for later in vehicle.links
    )


def would_swing_into_path(vehicle: EgoState, approach: Approach, situation: Situation) -> bool:
    """Whether a lane change would leave its tail in the junction, in the path of a driver who waits for it.

    SUMO's drivers lose sight of such a tail, and start.
    """
    if (
        approach.position <= 0.0
        or approach.position + vehicle.room_beside >= approach.path.length + approach.dynamics.length
    ):
        return False
    for other in situation.possible:
        conflict = approach.path.conflicts[other.path.index]
        if conflict is None or other.intent is not None:
            continue
        if other.stop_position() > -FRINGE and other.position < conflict.other_leave:
            return True
    return False


def may_be_slowed(vehicle: EgoState, approach: Approach) -> bool:
    """Whether a queue, a stop or the next junction may slow the vehicle before it is through this one."""
    line, until = approach.link.line, unhindered_until(approach)
    if _queue_end(vehicle, approach) < until or line < vehicle.next_stop < until or approach.next_undecided < until:
        return True
    slow = min(0.5 * approach.dynamics.turn_speed, SLOW_TRAFFIC)
    if any(body.rear < until and body.speed < slow for body in approach.beyond):
        return True
    return any(
        line < later.line < until and (later.needs_lane_change or later.may_hold_up()) for later in vehicle.links
    )


def is_detained(vehicle: EgoState, approach: Approach) -> bool:
    """Whether a signal, a give-way line or a stop lies between the vehicle and the junction."""
    line = approach.link.line
    if vehicle.next_stop >= 0.0 and vehicle.odometer - _STOP_OVERSHOOT < vehicle.next_stop < line:
        return True
    for earlier in vehicle.links:
        if vehicle.odometer < earlier.line < line and earlier.may_hold_up():
            if vehicle.odometer + approach.dynamics.stop_distance(vehicle.speed) <= earlier.line:
                return True
    return False


def _queue_end(vehicle: EgoState, approach: Approach) -> float:
    """Where the queue will end, once those who still move have closed up to a red light or to one who stands."""
    head = INF
    for body in approach.beyond:
        if body.speed < (CRAWL if body.rear < unhindered_until(approach) and approach.contested else HALT):
            head = min(head, body.rear)
    taken = approach.claimed
    for later in vehicle.links:
        if later.red and approach.link.line < later.line < head:
            # The first vehicle may move up even where it does not fit, or it would never get to the light.
            head = max(later.line, clear_of_junction(approach))
            break
    if head > unhindered_until(approach) + QUEUE_SIGHT:
        return INF
    for body in approach.beyond:
        if body.rear < head:
            taken += body.room
    return head - taken
