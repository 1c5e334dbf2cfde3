"""Sensing the lanes beside a controlled vehicle: who needs its lane, and whom a lane change of its own would meet."""

from typing import Final

from sumo_coop.control.world.lanes import LaneTraffic, Traffic
from sumo_coop.control.world.lanes_ahead import LaneAhead
from sumo_coop.control.world.vehicle import Crossing, Vehicle
from sumo_coop.junctions.network import Lane, Movement
from sumo_coop.policy.facts.snapshot import Body, EgoState, LaneChanger
from sumo_coop.policy.motion.kinematics import INF

SIREN: Final = 100.0  # [m] ahead of a blue light, vehicles make way


def look_at_lane_changers(ego: EgoState, vehicle: Vehicle, ahead: LaneAhead) -> None:
    """Those on one edge of its way who are in the wrong lane, or have a blue light."""
    lane = ahead.lane_traffic.lane
    for other in ahead.lane_traffic.edge.lane_changers:
        position, needs_lane = other.odometer - other.lane_start, _needs(other, lane)
        front, to_end = ahead.start + position, lane.length - position
        if lane is vehicle.lane and other.blue_light and vehicle.odometer - SIREN < front < ego.horizon:
            ego.lane_change_near = True
            room = other.kind.length + vehicle.kind.min_gap + 2.0 * other.speed * vehicle.kind.tau  # to pull in ahead
            if -vehicle.kind.length < front - vehicle.odometer < room and other.lane is not lane:
                ego.blue_light_beside = Body(other.name, front - other.kind.length, 0.0, other.speed)
        if lane is vehicle.lane and (other is vehicle or (needs_lane and vehicle.odometer < front < ego.horizon)):
            ego.lane_change_near = ego.lane_change_near or to_end <= 2.0 * other.dynamics.sight(other.allowed_speed)
        if needs_lane:
            gap = front - other.kind.length - vehicle.odometer - vehicle.kind.min_gap
            changer = LaneChanger(other.name, gap, other.speed, other.acceleration, other.kind.decel)
            changer.is_ahead, changer.to_lane_end = front > vehicle.odometer, to_end
            changer.in_needed_lane = lane is vehicle.lane and _needs(vehicle, other.lane)
            ego.lane_changers = [*ego.lane_changers, changer]


def look_beside(ego: EgoState, vehicle: Vehicle, traffic: Traffic) -> None:
    """On a lane that both directions share, and at a junction that it is in or will be in after this step."""
    dynamics, ego.room_beside = vehicle.dynamics, INF
    for lane in [] if vehicle.lane is None else vehicle.lane.siblings:
        if lane.bidi is not None and lane is not vehicle.lane:
            _add_level(ego, vehicle, traffic.lane_traffic(lane))
    for link in vehicle.links:
        to_line = link.line - vehicle.odometer
        if link.needs_lane_change:
            if to_line < dynamics.length + dynamics.min_gap:
                ego.room_beside = _room(vehicle, link, traffic)
            return
        if to_line > dynamics.advance(vehicle.speed, dynamics.fastest_next(-to_line, vehicle.speed)):
            return
        for branch in traffic.around(link.movement).turning_off_beside:
            for lane in [branch.from_lane, *branch.inside]:
                _add_turning(ego, link, branch, traffic.lane_traffic(lane))


def _add_level(ego: EgoState, vehicle: Vehicle, lane_traffic: LaneTraffic) -> None:
    for occupant in lane_traffic.occupants:
        other, rear = occupant.vehicle, vehicle.lane_start + occupant.rear()
        if rear < vehicle.odometer + vehicle.kind.min_gap:
            stop = rear + other.kind.length + other.kind.min_gap + other.speed * other.kind.tau
            ego.overlooked = [*ego.overlooked, Body(other.name, rear, 0.0, other.speed, stop)]


def _add_turning(ego: EgoState, link: Crossing, branch: Movement, lane_traffic: LaneTraffic) -> None:
    for occupant in lane_traffic.occupants:
        other = occupant.vehicle
        if other.links and other.links[0].movement is branch and other.links[0].position() < link.position():
            kind, front = other.kind, other.links[0].position()
            stop = min(
                front + other.dynamics.stop_distance(other.speed) + other.speed * kind.tau + kind.min_gap, branch.length
            )
            body = Body(other.name, link.line + front - kind.length, 0.0, other.speed, link.line + stop)
            ego.overlooked = [*ego.overlooked, body]


def _room(vehicle: Vehicle, link: Crossing, traffic: Traffic) -> float:
    """How far [m] a vehicle at the end of the wrong lane could move on in the right one."""
    movement, room = link.movement, INF
    starts = {movement.from_lane: -movement.from_lane.length, movement.to_lane: movement.length}
    starts.update({lane: lane.start for movement in [movement, *movement.branches] for lane in movement.inside})
    for lane, start in starts.items():
        ahead = link.line + start - vehicle.odometer
        for occupant in traffic.lane_traffic(lane).occupants:
            if ahead + occupant.front() > 0.0:
                coasting = occupant.vehicle.dynamics.stop_distance(occupant.vehicle.speed)
                room = min(room, ahead + occupant.rear() + coasting - vehicle.kind.min_gap)
    return room


def _needs(vehicle: Vehicle, target: Lane | None) -> bool:
    """Whether that is the next lane that a vehicle has to change to."""
    lane = vehicle.lane
    if lane is None or target is None or target is lane or not vehicle.links:
        return False
    return target.index == lane.index + vehicle.links[0].side
