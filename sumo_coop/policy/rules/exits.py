"""Rules that keep the junction clear: what lies beyond it, and whether that lets a vehicle through."""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import Constraint
from sumo_coop.policy.model.kinematics import CRAWL, INF
from sumo_coop.policy.model.paths import PRIORITY
from sumo_coop.policy.model.situation import HALT
from sumo_coop.policy.snapshot import Approach, EgoState

QUEUE_SIGHT: Final = 30.0  # [m] beyond where it would hinder a vehicle, a queue may yet grow back to there


def blocked_exit(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Do not enter if a queue leaves no room. On a cramped major road, waiting would block the junction before."""
    if not minds_queues(vehicle, approach) or (approach.path.cramped and approach.path.sign == PRIORITY):
        return None
    if _queue_end(vehicle, approach) >= clear_of_junction(approach):
        return None
    last, rear = approach.path.exit_lane, INF
    for body in approach.beyond:
        if body.rear < rear:
            last, rear = body.name, body.rear
    return Constraint(reasons.BLOCKED_EXIT, last).no_entry()


def lane_change_on_exit(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Do not enter to change lanes on a short exit where another is trying to: each might need the other's lane."""
    if not approach.lane_changer_beyond:
        return None
    exit_end = clear_of_junction(approach) + 2.0 * (approach.dynamics.length + approach.dynamics.min_gap)
    if not vehicle.must_change_lanes(exit_end):
        return None
    return Constraint(reasons.BLOCKED_EXIT, approach.lane_changer_beyond).no_entry()


def close_junction(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Those who go from here to a close junction and those who come from there could each block the others.

    The later one waits outside. A vehicle then only waits for those that entered before it, and so never in a circle.
    """
    if not approach.inbound or not minds_queues(vehicle, approach):
        return None
    outbound, here, there = [approach, *approach.outbound], False, False
    for own in outbound:
        for other in approach.inbound:
            here, there = here or _stands_in_way(own, other), there or _stands_in_way(other, own)
    if here and there and _spills_back(outbound) and _spills_back(approach.inbound):
        return Constraint(reasons.BLOCKED_EXIT, approach.path.exit_lane).no_entry()
    return None


def clear_of_junction(approach: Approach) -> float:
    """The odometer at which the vehicle can stand behind another without blocking the junction."""
    return approach.link.line + approach.path.length + approach.dynamics.length + approach.dynamics.min_gap


def unhindered_until(approach: Approach) -> float:
    """The odometer up to which the way must be free for the vehicle to get through without braking."""
    return clear_of_junction(approach) + approach.dynamics.stop_distance(approach.dynamics.turn_speed)


def minds_queues(vehicle: EgoState, approach: Approach) -> bool:
    """Whether others may need the space inside. Where SUMO's safe-speed check is on, that keeps an empty one clear."""
    return approach.situation is not None or (approach.keeps_clear and not vehicle.is_always_checked())


def _stands_in_way(entered: Approach, oncoming: Approach) -> bool:
    ahead = oncoming.onward
    conflict = None if ahead is None else entered.path.conflicts[ahead.path.index]
    return conflict is not None and ahead is not None and ahead.position < conflict.other_leave


def _spills_back(approaches: list[Approach]) -> bool:
    return sum([one.dynamics.length + one.dynamics.min_gap for one in approaches]) > approaches[0].link_length()


def _queue_end(vehicle: EgoState, approach: Approach) -> float:
    """Where the queue will end, once those who still move have closed up to a red light or to one who stands."""
    head, unhindered = INF, unhindered_until(approach)
    for body in approach.beyond:
        if body.speed < (CRAWL if body.rear < unhindered and approach.situation is not None else HALT):
            head = min(head, body.rear)
    taken = approach.claimed
    for later in vehicle.links:
        if later.red and approach.link.line < later.line < head:
            # The first vehicle may move up even where it does not fit, or it would never get to the light.
            head = max(later.line, clear_of_junction(approach))
            break
    if head > unhindered + QUEUE_SIGHT:
        return INF
    for body in approach.beyond:
        if body.rear < head:
            taken += body.room
    return head - taken
