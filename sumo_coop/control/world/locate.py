"""Placing a vehicle, and its next stop, along its links."""

from typing import Any

from sumo_coop.control.world.vehicle import Crossing, Vehicle
from sumo_coop.junctions.network import Lane, Network
from sumo_coop.policy.motion.kinematics import INF


def own_side(sumo: Any, vehicle: Vehicle, lane: Lane) -> Lane:
    """SUMO reports an overtaking vehicle on the oncoming lane. For such a one, the lane beside that on its route."""
    across = lane.siblings[-1].opposite
    if across is None:
        return lane
    edge = sumo.vehicle.getRoute(vehicle.name)[sumo.vehicle.getRouteIndex(vehicle.name)]
    return across if _road_of(across) == edge and _road_of(lane) != edge else lane


def _road_of(lane: Lane) -> str:
    return lane.edge if lane.part_of is None else lane.part_of.from_lane.edge


def move_to(vehicle: Vehicle, lane: Lane) -> bool:
    """Put a vehicle on a new lane, and return whether its odometer could be carried over."""
    start = start_of_lane(vehicle, lane)
    vehicle.lane, vehicle.lane_start = lane, 0.0 if start == -INF else start
    return start > -INF


def start_of_lane(vehicle: Vehicle, lane: Lane) -> float:
    """The odometer at the start of a lane on the vehicle's links, or beside them; -INF for any other."""
    if vehicle.lane is not None and vehicle.lane.edge == lane.edge:
        return vehicle.lane_start
    for link in vehicle.links:
        movement = link.movement
        if lane.edge == movement.to_lane.edge:
            return link.line + movement.length
        if lane.part_of is not None and lane.part_of.from_lane.edge == movement.from_lane.edge:
            return link.line + lane.start
    return -INF


def lanes_passed(links: list[Crossing], after: Lane, until: Lane) -> list[tuple[Lane, float]] | None:
    """The lanes that links lead along up to the edge of `until`, each with the odometer at its start; else None."""
    passed: list[tuple[Lane, float]] = []
    if after.edge == until.edge:
        return passed
    for link in links:
        movement = link.movement
        if link.needs_lane_change:
            return None
        for lane in movement.inside:
            if after.part_of is not movement or lane.start > after.start:
                passed.append((lane, link.line + lane.start))
                if lane.edge == until.edge:
                    return passed
        passed.append((movement.to_lane, link.line + movement.length))
        if movement.to_lane.edge == until.edge:
            return passed
    return None


class Stop:
    """A scheduled one."""

    def __init__(self, lane: Lane, start: float, end: float) -> None:
        self.lane = lane
        self.start = start  # [m]
        self.end = end  # [m]


def next_stop(sumo: Any, network: Network, vehicle: Vehicle) -> Stop | None:
    for stop in sumo.vehicle.getStops(vehicle.name, 1):
        lane = network.lanes.get(stop.lane)
        if lane is None:  # it was given by its edge
            lanes = network.edges[sumo.vehicle.getStopParameter(vehicle.name, 0, "edge")]
            lane = next((one for one in lanes if not one.footway), lanes[0])
        return Stop(lane, max(float(stop.startPos), 0.0), float(stop.endPos))
    return None


def place_stop(vehicle: Vehicle, stop: Stop) -> None:
    """Note a vehicle's next stop, if that is on its links. Its open road ends there."""
    start = _start_of(vehicle, stop.lane)
    if start >= 0.0:
        vehicle.next_stop, vehicle.open_until = start + stop.end, min(vehicle.open_until, start + stop.start)


def _start_of(vehicle: Vehicle, lane: Lane) -> float:
    """As `start_of_lane`, for a stop. That can also be on the other side of the road."""
    across = lane.siblings[-1].opposite
    starts = [start_of_lane(vehicle, one) for one in (lane, across) if one is not None]
    return min([start for start in starts if start > -INF], default=-INF)
