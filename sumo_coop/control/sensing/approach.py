"""Sensing what the rules need to know of a vehicle's way across a junction."""

from sumo_coop.control.exchange.junction_state import Crossing, JunctionState
from sumo_coop.control.record import VehicleRecord
from sumo_coop.control.sensing.occupancy import LaneTraffic, Traffic
from sumo_coop.control.sensing.sensors import Sensors
from sumo_coop.control.sensing.vehicle import Vehicle
from sumo_coop.policy.model.paths import CLOSE, ON_THE_SPOT, swap_lanes
from sumo_coop.policy.model.situation import QUEUE_SPEED
from sumo_coop.policy.rules.exits import QUEUE_SIGHT, minds_queues, unhindered_until
from sumo_coop.policy.snapshot import Approach, Body


def look_at_signals(sensors: Sensors, vehicle: Vehicle) -> None:
    for link in vehicle.route_links:
        if link.signal:
            light = sensors.light(link.movement)
            link.green, link.red = light in "GO", light in "ryu"


def look_for_walkers(sensors: Sensors, crossing: Crossing) -> None:
    if crossing.walkers:
        crossing.walkers = []
    if sensors.people.any() and sensors.people.may_be_near(crossing.junction_state.junction):
        for overlap in crossing.junction_state.layout.crosswalks(crossing.path):
            crossing.walkers += sensors.people.walkers(overlap)


def look_at_exit(record: VehicleRecord, crossing: Crossing, traffic: Traffic) -> None:
    """What matters to a vehicle that is near the junction, and has yet to decide whether to enter."""
    exit_traffic = traffic.lane_traffic(crossing.route_link.movement.to_lane)
    crossing.lane_changer_beyond = _changing_lanes(crossing, exit_traffic)
    crossing.inbound, onward = [], crossing.onward
    if minds_queues(record.vehicle, crossing):
        crossing.beyond = _bodies_beyond(record, crossing, exit_traffic)
        _add_claims(crossing)
    if isinstance(onward, Crossing) and (crossing.link_length() < CLOSE or crossing.path.single_exit):
        crossing.inbound = _under_way(onward.junction_state, crossing.junction_state)
        crossing.outbound = _under_way(crossing.junction_state, onward.junction_state) if crossing.inbound else []
    crossing.oncoming = _oncoming(record, crossing, traffic) if crossing.path.single_exit else ""


def _under_way(start: JunctionState, end: JunctionState) -> list[Approach]:
    """Those who have committed at one junction, and are not yet through another.

    A driver who is still coming counts too, if there is no room for that vehicle between the two.
    """
    found: list[Approach] = []
    for crossing in start.crossings:
        onward = crossing.onward
        if isinstance(onward, Crossing) and onward.junction_state is end and not onward.is_through():
            coming = crossing.control is None and (crossing.speed > QUEUE_SPEED or crossing.is_near())
            if crossing.has_committed() or (coming and crossing.room_needed() > crossing.link_length()):
                found.append(crossing)
    return found


def _changing_lanes(crossing: Crossing, exit_traffic: LaneTraffic) -> str:
    """Someone on the exit, or committed to it, who could lock with the vehicle as one of the two changes lanes."""
    path, side = crossing.path, crossing.lane_change_after
    for changer in exit_traffic.edge.lane_changers if side != 0 else []:
        if changer.route_links and changer.route_links[0].side == -side:
            return changer.name
    for other in crossing.junction_state.crossings:
        if (side != 0 or other.lane_change_after != 0) and other is not crossing and other.has_committed():
            if swap_lanes(path, side, other.path, other.lane_change_after):
                return other.name
            if other.changes_lanes_inside() and (
                path.conflicts[other.path.index] is not None or _blocks(other, crossing)
            ):
                return other.name
            if crossing.changes_lanes_inside() and _blocks(crossing, other) and not other.is_through():
                return other.name
    return ""


def _blocks(changer: Crossing, other: Crossing) -> bool:
    """Whether the part of a lane changer that is still inside the junction may lie across the other's path."""
    tail = changer.dynamics.length - max(changer.position - changer.path.length, 0.0)
    return changer.path.may_lie_across(other.path, tail)


def _oncoming(record: VehicleRecord, crossing: Crossing, traffic: Traffic) -> str:
    """Someone on the single track that begins at the exit, or committed to it at its other end."""
    for ahead in record.lanes_ahead:
        lane = ahead.lane_traffic.lane
        if ahead.start > crossing.link.line + ON_THE_SPOT and not lane.internal:
            if lane.bidi is None:
                break
            for occupant in traffic.lane_traffic(lane.bidi).occupants:
                if occupant.front() < lane.bidi.length and occupant.vehicle is not crossing.vehicle:
                    return occupant.vehicle.name
    bound = (other for other in crossing.inbound if other.path.single_exit and other.has_committed())
    return next((other.name for other in bound if not other.is_through()), "")


def _bodies_beyond(record: VehicleRecord, crossing: Crossing, exit_traffic: LaneTraffic) -> list[Body]:
    start, vehicle, bodies = crossing.route_link.line + crossing.path.length, crossing.vehicle, list[Body]()
    until, seen = unhindered_until(crossing) + QUEUE_SIGHT, [vehicle]
    for ahead in record.lanes_ahead:
        if start - ON_THE_SPOT <= ahead.start < until:
            for occupant in ahead.lane_traffic.occupants:
                other, front = occupant.vehicle, ahead.start + occupant.front()
                if other not in seen and vehicle.odometer < front < until + other.kind.length:
                    seen.append(other)  # one that turns off counts for as long as its rear is on the way
                    bodies.append(
                        Body(
                            other.name,
                            front - other.kind.length,
                            other.kind.length + other.kind.min_gap,
                            other.speed,
                            front + other.dynamics.stop_distance(other.speed),
                        )
                    )
    for other in exit_traffic.edge.overtakers:
        if other.wrong_side is exit_traffic.lane:
            bodies.append(
                Body(other.name, start + exit_traffic.lane.length - other.odometer + other.lane_start, 0.0, other.speed)
            )
    return bodies


def _add_claims(crossing: Crossing) -> None:
    """The room on the exit lane that others will take, who have committed here or are inside this junction's area."""
    crossing.claimed, crossing.claimed_by = 0.0, ""
    for other in crossing.junction_state.crossings:
        if (
            other is not crossing
            and other.path.exit_lane == crossing.path.exit_lane
            and other.position < other.path.length
        ):
            onward = other.onward
            if other.area_entry().has_committed() and not (onward is not None and onward.has_committed()):
                if other.has_committed() or not crossing.area_entry().has_committed():
                    crossing.claimed += other.dynamics.length + other.dynamics.min_gap
                    crossing.claimed_by = other.name
