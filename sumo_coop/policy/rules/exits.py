"""Rules that keep the junction clear: what lies beyond it, and whether that lets a vehicle through."""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import WAIT, Constraint
from sumo_coop.policy.model.kinematics import CRAWL, INF
from sumo_coop.policy.model.paths import ON_THE_SPOT, PRIORITY
from sumo_coop.policy.model.situation import HALT
from sumo_coop.policy.snapshot import Approach, EgoState, Link
from sumo_coop.policy.tickets import precedes

QUEUE_SIGHT: Final = 30.0  # [m] beyond where it would hinder a vehicle, a queue may yet grow back to there


def blocked_exit(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Do not enter if a queue leaves no room. On a cramped major road, waiting would block the junction before.

    Where the queue waits for this very vehicle, round a block, the vehicle enters all the same to set it moving.
    """
    if not minds_queues(vehicle, approach) or (approach.path.cramped and approach.path.sign == PRIORITY):
        return None
    if vehicle.breaks_deadlock or _queue_end(vehicle, approach) >= clear_of_junction(approach):
        return None
    last, rear = approach.claimed_by or approach.path.exit_lane, INF
    for body in [] if approach.claimed_by else approach.beyond:
        if body.rear < rear:
            last, rear = body.name, body.rear
    return Constraint(reasons.BLOCKED_EXIT, last).no_entry()


def lane_change_on_exit(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Two that need each other's lanes on a short exit could stand side by side for ever. So they take turns."""
    side, control, situation = approach.lane_change_after(), approach.control, approach.situation
    if side == 0:
        return None
    if approach.lane_changer_beyond:
        return Constraint(reasons.BLOCKED_EXIT, approach.lane_changer_beyond).no_entry()
    for other in [] if situation is None else situation.neighbours:
        if other.report.lane_change_after == -side and other.path.exit_edge == approach.path.exit_edge:
            theirs, reach = other.intent, other.dynamics.next_stop_position(other.position, other.speed)
            if control is not None and theirs is not None and not other.stuck and reach > other.line:
                if precedes(other, theirs, control.intent, control.key):
                    return Constraint(reasons.SCHEDULE, other.report.name).no_entry(WAIT)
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


def _queue_end(vehicle: EgoState, approach: Approach) -> float:
    """Where the queue will end at worst: if all who can still do so stop at the next line, or behind one who stands."""
    head, unhindered = INF, unhindered_until(approach)
    for body in approach.beyond:
        if body.speed < (CRAWL if body.rear < unhindered and approach.situation is not None else HALT):
            head = min(head, body.rear)
    line = INF
    for later in vehicle.links:
        if approach.link.line < later.line < head and _may_queue_at(later, approach):
            # The first vehicle may move up even where it does not fit, or it would never get to that line.
            line, head = later.line, max(later.line, clear_of_junction(approach))
            break
    if head > unhindered + QUEUE_SIGHT:
        return INF
    taken = approach.claimed
    for body in approach.beyond:
        if body.rear < head and body.stop <= line + ON_THE_SPOT:
            taken += body.room
    return head - taken


def _may_queue_at(later: Link, approach: Approach) -> bool:
    """At a managed junction any vehicle may have to wait, but those on a roundabout hardly do."""
    return later.red or (later.managed and approach.situation is not None and not approach.path.roundabout)
