"""Rules for an area: junctions so close together that a vehicle which waits for one stands in another.

A vehicle holds one ticket for all of an area's junctions on its way (see `advance`). It enters the first only when it
is next at each of them and can leave the last. So it only ever waits inside for those that entered before it.
"""

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import WAIT, Constraint
from sumo_coop.policy.facts.paths import CLOSE
from sumo_coop.policy.facts.snapshot import Approach, EgoState, Passage
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.rules.exits import blocked_exit
from sumo_coop.policy.thresholds import QUEUE_SPEED
from sumo_coop.policy.tickets import precedes


def area_order(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Let each earlier ticket commit here first, and enter the area first if its path meets the ego's further on."""
    if approach.joined_after() is None:
        return None
    part: Approach | None = approach
    while part is not None:
        first = _first_in_order(part, part is approach)
        if first:
            return Constraint(reasons.SCHEDULE, first).no_entry(WAIT)
        part = part.next_in_area()
    return None


def area_exit(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Wait before the area for whatever would keep the vehicle from leaving one of its later junctions."""
    last, later = approach, approach.joined_after() if approach.joined_before() is None else None
    while later is not None:
        changing = _changing_lanes_across(later)
        if changing:
            return Constraint(reasons.BLOCKED_EXIT, changing).no_entry()
        last, later = (last, None) if later.link.needs_lane_change else (later, later.joined_after())
    return None if last is approach else blocked_exit(vehicle, last)


def single_track(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Do not enter a road that both directions share while someone comes along it, or is bound to."""
    if not approach.path.single_exit:
        return None
    bound = [
        other.name
        for other in _inbound(approach)
        if other.path.single_exit and other.committed and not other.is_through()
    ]
    oncoming = approach.oncoming or (bound[0] if bound else "")
    return Constraint(reasons.BLOCKED_EXIT, oncoming).no_entry() if oncoming else None


def close_junction(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Drivers take no tickets. So stay out while those on their way from a close junction could lock with the ego.

    They could if each side may have to queue back into a junction, and there stand in the path of the other.
    """
    onward, inbound = approach.onward, _inbound(approach)
    if onward is None or not inbound:
        return None
    far_end = onward.link.line - approach.link.line + onward.path.length
    through = -INF if vehicle.drops > 0 else approach.motion(vehicle.acceleration).planned(far_end)
    inbound = [one for one in inbound if one.committed or one.dynamics.earliest(one.position, one.speed, 0.0) < through]
    outbound: list[Passage] = [approach]
    outbound += [own for own in approach.others if own.committed and _leads_to(own, onward)]
    here, there = False, False
    for own in outbound:
        for other in inbound:
            here, there = here or _stands_in_way(own, other), there or _stands_in_way(other, own)
    if here and there and _spills_back(outbound) and _spills_back(inbound):
        return Constraint(reasons.BLOCKED_EXIT, inbound[0].name).no_entry()
    return None


def _inbound(approach: Approach) -> list[Passage]:
    """Those who have committed at the next junction, if that is close, and are not yet through this one.

    A driver who is still coming counts too, if there is no room for that vehicle between the two.
    """
    onward = approach.onward
    found: list[Passage] = []
    if onward is not None and (approach.link_length() < CLOSE or approach.path.single_exit):
        for other in onward.others:
            coming = not other.driven and (other.speed > QUEUE_SPEED or other.is_near())
            if _leads_to(other, approach) and (
                other.committed or (coming and other.room_needed() > other.link_length())
            ):
                found.append(other)
    return found


def _leads_to(passage: Passage, approach: Approach) -> bool:
    """Whether a vehicle goes on to the approach's junction, and is not yet through that."""
    ahead = passage.next
    return ahead is not None and ahead.link.junction == approach.link.junction and not ahead.is_through()


def _first_in_order(approach: Approach, also_inside: bool) -> str:
    """A vehicle with an earlier ticket that has yet to commit to a path across the ego's."""
    control, situation = approach.control, approach.situation
    if control is None or situation is None:
        return ""
    for other in situation.neighbours:
        theirs = other.intent
        if theirs is None or theirs.ticket >= INF or other.committed or (other.report.inside_area and not also_inside):
            continue
        if approach.path.conflicts[other.path.index] is not None and precedes(other, theirs, control.intent):
            return other.report.name
    return ""


def _changing_lanes_across(approach: Approach) -> str:
    """Someone who has committed to a path across the ego's, and may have to wait on it for a lane change."""
    for other in approach.others:
        conflict = approach.path.conflicts[other.path.index]
        if conflict is not None and other.committed:
            if other.position <= other.path.length + other.path.change_within <= conflict.other_leave:
                return other.name
    return ""


def _stands_in_way(entered: Passage, oncoming: Passage) -> bool:
    ahead = oncoming.next
    conflict = None if ahead is None else entered.path.conflicts[ahead.path.index]
    return conflict is not None and ahead is not None and ahead.position < conflict.other_leave


def _spills_back(passages: list[Passage]) -> bool:
    return sum([one.room_needed() for one in passages]) > passages[0].link_length()
