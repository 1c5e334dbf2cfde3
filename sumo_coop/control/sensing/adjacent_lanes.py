"""Sensing those in the lanes beside a controlled vehicle whom SUMO's lane changing overlooks at a junction."""

from sumo_coop.control.exchange.junction_state import Crossing
from sumo_coop.control.sensing.occupancy import Traffic
from sumo_coop.control.sensing.sensors import Sensors
from sumo_coop.control.sensing.vehicle import RouteLink, Vehicle
from sumo_coop.junctions.network import Movement
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.model.situation import HALT


def look_beside(vehicle: Vehicle, traffic: Traffic) -> None:
    vehicle.room_beside, vehicle.follower_beside = INF, ""
    dynamics = vehicle.dynamics
    for link in vehicle.route_links:
        to_line = link.line - vehicle.odometer
        if link.needs_lane_change:
            if to_line < dynamics.length + dynamics.min_gap:
                vehicle.room_beside = _room(vehicle, link, traffic)
            return
        if to_line > dynamics.advance(vehicle.speed, dynamics.fastest_next(-to_line, vehicle.speed)):
            return
        for branch in traffic.around(link.movement).turning_off_beside:
            vehicle.follower_beside = vehicle.follower_beside or _follower_on(branch, -to_line, vehicle, traffic)


def is_joined_beside(crossing: Crossing) -> bool:
    """Whether a lane change inside the junction could take the vehicle into the path of one that is no rival now."""
    own = crossing.route_link.movement
    for other in crossing.junction_state.crossings:
        theirs = other.route_link.movement
        joins = theirs.to_lane.edge == own.to_lane.edge and theirs.from_lane.edge != own.from_lane.edge
        if joins and not other.is_through() and other.is_near():
            return True
    return False


def fits_beside(crossing: Crossing, sensors: Sensors) -> bool:
    """Whether a lane change that SUMO refuses would touch nobody, for a vehicle whose tail is in this junction.

    That is so if the only vehicles in the way stand before the stop line, the tail would lie beyond that line, and
    nobody from another road is in the junction.
    """
    vehicle = crossing.vehicle
    gaps = sensors.in_the_way(vehicle.name, vehicle.route_links[0].side) if vehicle.route_links else {}
    for other in crossing.junction_state.crossings:
        if other.name in gaps and other.speed < HALT and not other.has_committed():
            if gaps[other.name] + other.dynamics.min_gap + other.position > 0.0:
                del gaps[other.name]
        elif other.has_committed() and other.position < other.path.length + other.dynamics.length:
            if other.path.entry_edge != crossing.path.entry_edge:
                return False
    return not gaps


def _room(vehicle: Vehicle, link: RouteLink, traffic: Traffic) -> float:
    """How far [m] a vehicle at the end of the wrong lane could move on in the right one."""
    movement, room = link.movement, INF
    starts = {movement.from_lane: -movement.from_lane.length, movement.to_lane: movement.length}
    starts.update({lane: lane.start for movement in [movement, *movement.branches] for lane in movement.inside})
    for lane, start in starts.items():
        lane_traffic, ahead = traffic.lane_traffic(lane), link.line + start - vehicle.odometer
        lane_traffic.edge.watch(vehicle.observed, vehicle.sight(vehicle.speed))
        for occupant in lane_traffic.occupants:
            if ahead + occupant.front() > 0.0:
                coasting = occupant.vehicle.dynamics.stop_distance(occupant.vehicle.speed)
                room = min(room, ahead + occupant.rear() + coasting - vehicle.kind.min_gap)
    return room


def _follower_on(branch: Movement, position: float, vehicle: Vehicle, traffic: Traffic) -> str:
    """Someone who turns off from the lane beside, and could not stop behind a vehicle this far past the line."""
    rear = position - vehicle.kind.length
    for lane in [branch.from_lane, *branch.inside]:
        for occupant in traffic.lane_traffic(lane).occupants:
            other = occupant.vehicle
            if other.speed > HALT and other.route_links and other.route_links[0].movement is branch:
                front = other.odometer - other.route_links[0].line
                needed = other.dynamics.stop_distance(other.speed) + other.speed * other.kind.tau + other.kind.min_gap
                if front < position and rear < min(front + needed, branch.length):
                    return other.name
    return ""
