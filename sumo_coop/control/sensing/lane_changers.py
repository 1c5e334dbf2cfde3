"""Sensing those near a controlled vehicle that need room: blue lights, and vehicles in the wrong lane."""

from typing import Final

from sumo_coop.control.sensing.occupancy import LaneTraffic
from sumo_coop.control.sensing.vehicle import Vehicle
from sumo_coop.junctions.network import Lane
from sumo_coop.policy.rules.leaders import lets_in
from sumo_coop.policy.snapshot import Body

SIREN: Final = 100.0  # [m] ahead of a blue light, vehicles make way


def has_lane_changer_near(vehicle: Vehicle, lane_traffic: LaneTraffic, horizon: float) -> bool:
    """Whether a blue light is near, or the vehicle or one ahead that wants its lane has to change lanes soon."""
    for changer in lane_traffic.edge.lane_changers:
        position, lane = changer.odometer - changer.lane_start, changer.lane
        front = vehicle.lane_start + position
        if changer.blue_light and vehicle.odometer - SIREN < front < horizon:
            return True
        if (
            lane is None
            or not changer.route_links
            or lane.length - position > 2.0 * changer.sight(changer.allowed_speed)
        ):
            continue
        if changer is vehicle or (_wants(changer, lane_traffic.lane) and vehicle.odometer < front < horizon):
            return True
    return False


def look_at_lane_changers(vehicle: Vehicle, lane_traffic: LaneTraffic) -> None:
    """Two that need each other's lanes must not draw level, or they stand side by side at the line for ever."""
    for changer in lane_traffic.edge.lane_changers:
        front = vehicle.lane_start + changer.odometer - changer.lane_start
        room = (
            changer.kind.length + vehicle.kind.min_gap + 2.0 * changer.speed * vehicle.kind.tau
        )  # to pull in ahead of it
        level = -vehicle.kind.length < front - vehicle.odometer < room
        if changer.blue_light and level and changer.lane is not vehicle.lane:
            vehicle.blue_light_beside = Body(changer.name, front - changer.kind.length, 0.0, changer.speed)
        if front > vehicle.odometer and _wants(changer, vehicle.lane) and _wants(vehicle, changer.lane):
            vehicle.leaders.append(changer.as_leader_of(vehicle, front - changer.kind.length))
            vehicle.leaders[-1].clear = 0.0


def find_stranded(vehicle: Vehicle, lane_traffic: LaneTraffic, start: float) -> None:
    """Add those to be let in to a lane on the vehicle's way, which begins at this odometer reading, to its leaders."""
    for changer in lane_traffic.edge.lane_changers:
        if _wants(changer, lane_traffic.lane):
            position = changer.odometer - changer.lane_start
            leader = changer.as_leader_of(vehicle, start + position - changer.kind.length)
            if lets_in(vehicle, leader, lane_traffic.lane.length - position):
                leader.cooperative, leader.clear = False, 0.0
                vehicle.leaders.append(leader)


def _wants(vehicle: Vehicle, target: Lane | None) -> bool:
    """Whether that is the next lane that a vehicle has to change to."""
    lane = vehicle.lane
    if lane is None or target is None or target is lane or not vehicle.route_links:
        return False
    return target.index == lane.index + vehicle.route_links[0].side
