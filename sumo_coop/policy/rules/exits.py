"""Rules that keep the junction clear: what lies beyond it, and whether that lets a vehicle through."""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import Constraint
from sumo_coop.policy.facts.paths import ON_THE_SPOT, PRIORITY
from sumo_coop.policy.facts.situation import Neighbour, Situation
from sumo_coop.policy.facts.snapshot import Approach, EgoState, Link, Passage
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.thresholds import BRIEF, CRAWL, HALT

QUEUE_SIGHT: Final = 30.0  # [m] beyond where it would hinder a vehicle, a queue may yet grow back to there


def blocked_exit(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Do not enter if a queue leaves no room. On a cramped major road, waiting would block the junction before."""
    if not minds_queues(vehicle, approach) or (approach.path.cramped and approach.path.sign == PRIORITY):
        return None
    claimants = _claimants(approach)
    claimed = sum([other.dynamics.length + other.dynamics.min_gap for other in claimants])
    if _queue_end(vehicle, approach) - claimed >= clear_of_junction(approach):
        return None
    last, rear = claimants[-1].name if claimants else "", INF
    for body in [] if claimants else approach.beyond:
        if body.rear < rear:
            last, rear = body.name, body.rear
    return Constraint(reasons.BLOCKED_EXIT, last, "" if last else approach.path.exit_lane).no_entry()


def clear_of_junction(approach: Approach) -> float:
    """The odometer at which the vehicle can stand behind another without blocking the junction."""
    return approach.link.line + approach.path.length + approach.dynamics.length + approach.dynamics.min_gap


def unhindered_until(approach: Approach) -> float:
    """The odometer up to which the way must be free for the vehicle to get through without braking."""
    return clear_of_junction(approach) + approach.dynamics.stop_distance(approach.dynamics.turn_speed)


def minds_queues(vehicle: EgoState, approach: Approach) -> bool:
    """Whether others may need the space inside. Where SUMO's safe-speed check is on, that keeps an empty one clear."""
    return approach.situation is not None or (approach.keeps_clear and not vehicle.is_always_checked())


def _claimants(approach: Approach) -> list[Passage]:
    """Those who will take room on the exit lane, as they have committed here or are inside this junction's area."""
    outside = not approach.area_entry().has_committed()
    return [
        other
        for other in approach.others
        if other.path.exit_lane == approach.path.exit_lane and other.position < other.path.length
        if (other.committed or (other.inside_area and outside))
        and not (other.next is not None and other.next.committed)
    ]


def _queue_end(vehicle: EgoState, approach: Approach) -> float:
    """Where the queue will end, once those who still move have closed up to the next line or to one who stands."""
    head, unhindered = INF, unhindered_until(approach)
    for body in approach.beyond:
        if body.speed < (CRAWL if body.rear < unhindered and approach.situation is not None else HALT):
            head = min(head, body.rear)
    line = INF
    for later in vehicle.links:
        if approach.link.line < later.line < head and _may_queue_at(vehicle, later, approach):
            # The first vehicle may move up even where it does not fit, or it would never get to that line.
            line, head = later.line, max(later.line, clear_of_junction(approach))
            break
    if head > unhindered + QUEUE_SIGHT:
        return INF
    taken = 0.0
    for body in approach.beyond:
        if body.rear < head and body.stop <= line + ON_THE_SPOT:
            taken += body.room
    return head - taken


def _may_queue_at(vehicle: EgoState, later: Link, approach: Approach) -> bool:
    """At a red light, or at a managed junction where someone ahead of the ego is to wait."""
    onward = approach.onward
    if later.light.says_stop() and (onward is None or not vehicle.may_cross_on_red(onward)):
        return True
    if onward is None or onward.link is not later or onward.situation is None or approach.path.roundabout:
        return False
    for other in onward.situation.neighbours:
        if (
            other.path.lane == onward.path.lane
            and other.position > onward.position + ON_THE_SPOT
            and other.report.name != approach.name
        ):
            if not other.committed and _is_to_wait(other, onward.situation):
                return True
    return False


def _is_to_wait(other: Neighbour, situation: Situation) -> bool:
    """By its message. A driver may wait wherever it has to give way to someone."""
    theirs = other.intent
    if other.stuck:
        return True
    if theirs is None:
        conflicts = (other.path.conflicts[rival.path.index] for rival in situation.neighbours)
        return any(conflict is not None and not conflict.other_gives_way for conflict in conflicts)
    if theirs.slot >= INF:
        return theirs.ticket >= INF
    return theirs.slot - situation.now > other.planned(0.0) + BRIEF
