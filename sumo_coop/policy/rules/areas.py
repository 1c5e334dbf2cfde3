"""Rules for an area: junctions so close together that a vehicle which waits for one stands in another.

A vehicle holds one ticket for all of an area's junctions on its way (see `advance`). It enters the first only when it
is next at each of them and can leave the last. So it only ever waits inside for those that entered before it.
"""

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import WAIT, Constraint
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.rules.exits import blocked_exit, lane_change_on_exit
from sumo_coop.policy.snapshot import Approach, EgoState
from sumo_coop.policy.tickets import meets, precedes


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
        if later.lane_changer_beyond:
            return lane_change_on_exit(vehicle, later)
        last, later = (last, None) if later.link.needs_lane_change else (later, later.joined_after())
    return None if last is approach else blocked_exit(vehicle, last)


def single_track(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Do not enter a road that both directions share while someone comes along it, or is bound to."""
    return Constraint(reasons.BLOCKED_EXIT, approach.oncoming).no_entry() if approach.oncoming else None


def close_junction(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Drivers take no tickets. So stay out while those on their way from a close junction could lock with the ego.

    They could if each side may have to queue back into a junction, and there stand in the path of the other.
    """
    if not approach.inbound or approach.onward is None:
        return None
    far_end = approach.onward.link.line - approach.link.line + approach.onward.path.length
    through = -INF if vehicle.breaks_deadlock else approach.motion(vehicle.acceleration).planned(far_end)
    inbound = [
        other
        for other in approach.inbound
        if other.has_committed() or other.dynamics.earliest(other.position, other.speed, 0.0) < through
    ]
    outbound, here, there = [approach, *[own for own in approach.outbound if own.has_committed()]], False, False
    for own in outbound:
        for other in inbound:
            here, there = here or _stands_in_way(own, other), there or _stands_in_way(other, own)
    if here and there and _spills_back(outbound) and _spills_back(inbound):
        return Constraint(reasons.BLOCKED_EXIT, inbound[0].name).no_entry()
    return None


def _first_in_order(approach: Approach, also_inside: bool) -> str:
    """A vehicle with an earlier ticket that has yet to commit to a path across the ego's."""
    control, situation = approach.control, approach.situation
    if control is None or situation is None:
        return ""
    for other in situation.neighbours:
        theirs = other.intent
        if theirs is None or theirs.ticket >= INF or other.committed or (other.report.inside_area and not also_inside):
            continue
        if meets(approach.path, approach.lane_change_after, approach.dynamics.length, other):
            if precedes(other, theirs, control.intent):
                return other.report.name
    return ""


def _stands_in_way(entered: Approach, oncoming: Approach) -> bool:
    ahead = oncoming.onward
    conflict = None if ahead is None else entered.path.conflicts[ahead.path.index]
    return conflict is not None and ahead is not None and ahead.position < conflict.other_leave


def _spills_back(approaches: list[Approach]) -> bool:
    return sum([one.room_needed() for one in approaches]) > approaches[0].link_length()
