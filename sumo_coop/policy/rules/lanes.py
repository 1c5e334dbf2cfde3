"""Rules on lane changes. SUMO makes the changes, and these forbid the ones in which it overlooks someone."""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import NEEDED_CHANGES, NO_CHANGE, Constraint
from sumo_coop.policy.facts.paths import FRINGE, LEAD_IN
from sumo_coop.policy.facts.snapshot import Approach, EgoState
from sumo_coop.policy.headway import is_close_behind
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.thresholds import HALT

OVERTAKING_TIME: Final = 8.0  # [s] at the limit, that it takes to pass in the oncoming lane and pull back in


def keep_to_path(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """From where it could reach a zone until its tail is out, a vehicle only changes lanes where its path does.

    It may make another that its route needs if nobody is near whom the new path would meet, or to end a deadlock.
    """
    control, path, position = approach.control, approach.path, approach.position
    if control is None or not path.has_lanes_beside or approach.link.needs_lane_change:
        return None
    if approach.waits_before() is not None or position >= path.length + approach.dynamics.length:
        return None
    if approach.dynamics.next_stop_position(position, approach.speed) <= min(control.line, -LEAD_IN - FRINGE):
        minds_others = approach.situation is not None or approach.must_give_way()
        return Constraint(reasons.CONFLICT).only(NEEDED_CHANGES) if minds_others else None
    due = vehicle.drops > 0 or _changes_lanes_inside(approach)
    at_once = not vehicle.parameters.straddling  # a gradual change would outlast a look at the new path
    free = (due and not _is_anyone_entering(approach)) or (at_once and _is_clear_beside(approach))
    return Constraint(reasons.CONFLICT).only(NEEDED_CHANGES if free else NO_CHANGE)


def change_into_zone(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """In the wrong lane at the line, do not change into a zone that another vehicle is about to drive through."""
    reach = approach.dynamics.next_stop_position(approach.position, approach.speed)
    for other in approach.others if approach.link.needs_lane_change and vehicle.links[0] is approach.link else []:
        conflict = approach.path.conflicts[other.path.index]
        if conflict is not None and other.committed and other.position < conflict.other_leave and other.speed > HALT:
            if conflict.holds(min(reach, 0.0)):
                constraint = Constraint(reasons.CONFLICT, other.name).only(NO_CHANGE)
                # A gradual change that has begun goes on regardless, so stop short of the zone too.
                return constraint.stop_within(approach.dynamics, approach.speed, conflict.enter - approach.position)
    return None


def _changes_lanes_inside(approach: Approach) -> bool:
    path, length = approach.path, approach.dynamics.length
    return path.change_within < length and path.length < approach.position < path.length + length


def _is_anyone_entering(approach: Approach) -> bool:
    """From another road. Drivers know nothing of the change. One who stands may be waiting for the vehicle to leave."""
    for other in approach.others:
        if other.committed and other.speed > HALT and not other.is_through():
            if other.path.entry_edge != approach.path.entry_edge:
                return True
    return False


def _is_clear_beside(approach: Approach) -> bool:
    """Whether the path after a change meets nobody near, apart from the cooperative vehicles of the present lane.

    Of those, one behind is no obstacle. One ahead is none while the vehicle can still stop before their zone.
    """
    beside, position = approach.path_beside, approach.position
    if beside is None:
        return False
    reach = approach.dynamics.next_stop_position(position, approach.speed)
    for other in approach.others:
        conflict = beside.conflicts[other.path.index]
        if conflict is not None and other.is_near() and other.position < conflict.other_leave:
            in_line = other.driven and other.path.lane == approach.path.lane
            if position < conflict.leave and not (in_line and (other.position < position or reach < conflict.enter)):
                return False
    return True


def tail_in_junction(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """No lane change that would leave its tail in the junction, in the path of a driver who waits for it.

    SUMO's drivers lose sight of such a tail, and start.
    """
    situation, path, position = approach.situation, approach.path, approach.position
    if situation is None or position <= 0.0 or position + vehicle.room_beside >= path.length + approach.dynamics.length:
        return None
    for other in situation.possible:
        conflict = path.conflicts[other.path.index]
        if conflict is not None and other.intent is None:
            if other.stop_position() > -FRINGE and other.position < conflict.other_leave:
                return Constraint(reasons.CONFLICT, other.report.name).only(NO_CHANGE)
    return None


def forced_lane_change(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """End a deadlock in which SUMO refuses a needed change only because a follower would lose its `minGap`."""
    stranded = vehicle.drops > 0 and vehicle.speed < HALT and _changes_lanes_inside(approach)
    if not (stranded and vehicle.links and vehicle.links[0].needs_lane_change and _fits_beside(vehicle, approach)):
        return None
    return Constraint(reasons.LANE_CHANGE).at_most(0.0).change_lanes(vehicle.links[0].side)


def _fits_beside(vehicle: EgoState, approach: Approach) -> bool:
    """Whether all in the way stand before the stop line, clear of the tail, and nobody from another road is inside."""
    clear = 0
    for other in approach.others:
        gap = vehicle.in_the_way.get(other.name)
        if gap is not None and other.speed < HALT and not other.committed:
            clear += gap + other.dynamics.min_gap + other.position > 0.0
        elif other.committed and other.position < other.path.length + other.dynamics.length:
            if other.path.entry_edge != approach.path.entry_edge:
                return False
    return clear == len(vehicle.in_the_way)


def overlooked_follower(vehicle: EgoState) -> Constraint | None:
    """SUMO overlooks one on a lane that both directions share, and one who turns off inside a junction."""
    for other in vehicle.overlooked:
        if other.speed > HALT and other.stop > vehicle.odometer - vehicle.dynamics.length:
            return Constraint(reasons.CONFLICT, other.name).only(NO_CHANGE)
    return None


def overtaking(vehicle: EgoState) -> Constraint | None:
    """SUMO overlooks those who are about to turn into the oncoming lane, and can be caught there beside a queue.

    It counts passing a parked vehicle as a needed change. Close to a junction, that is only done from a halt, and not
    while others wait for the junction beyond that vehicle.
    """
    if not vehicle.two_way_road:
        return None
    reach = vehicle.odometer + OVERTAKING_TIME * vehicle.allowed_speed
    cramped = vehicle.speed > HALT and any(vehicle.odometer < link.line < reach for link in vehicle.links)
    cramped = cramped or _has_traffic_ahead(vehicle)
    if cramped and vehicle.next_stop < 0.0 and not vehicle.must_change_lanes(INF):
        return Constraint(reasons.CONFLICT).only(NO_CHANGE)
    return Constraint(reasons.CONFLICT).only(NEEDED_CHANGES) if cramped or is_close_behind(vehicle) else None


def _has_traffic_ahead(vehicle: EgoState) -> bool:
    """Whether anyone beyond its leader may yet wait for the next junction, and so leave no room to pull in."""
    approach = vehicle.next_approach()
    me = None if approach is None else approach.as_seen()
    other = None if me is None or me.ahead is None else me.ahead.ahead
    while other is not None and other.committed:
        other = other.ahead
    return other is not None
