"""Placing a vehicle on its route: which movements it will take, and how far away each is."""

from typing import Any

from sumo_coop.control.vehicle import Leg, Vehicle
from sumo_coop.junctions.network import Lane, Movement, Network


def move_to(vehicle: Vehicle, lane: Lane) -> bool:
    """Put a vehicle on a new lane, and return whether its odometer could be carried over."""
    old, vehicle.lane = vehicle.lane, lane
    if old is not None and old.edge == lane.edge:
        return True
    for leg in vehicle.legs:
        movement = leg.movement
        if lane.edge == movement.to_lane.edge:
            vehicle.lane_start = leg.line + movement.length
            return True
        if lane.part_of is not None and lane.part_of.from_lane.edge == movement.from_lane.edge:
            vehicle.lane_start = leg.line + lane.start
            return True
    vehicle.lane_start = 0.0
    return False


def find_legs(sumo: Any, network: Network, vehicle: Vehicle, lane: Lane, reach: float) -> list[Leg]:
    """The junctions up to `reach` beyond the end of the vehicle's lane, the one it is in included."""
    route: tuple[str, ...] = vehicle.route
    index: int = sumo.vehicle.getRouteIndex(vehicle.name)  # inside a junction, that of the edge before it
    legs: list[Leg] = []
    end = vehicle.lane_start + lane.length
    limit, astray = end + reach, False
    if lane.part_of is not None:
        legs.append(Leg(lane.part_of, vehicle.lane_start - lane.start, False))
        end = legs[0].line + lane.part_of.length + lane.part_of.to_lane.length
        lane, index = lane.part_of.to_lane, index + 1
    while index + 1 < len(route) and end <= limit and lane.edge == route[index]:
        options = lane.movements.get(route[index + 1])
        if options is None:
            options, astray = _nearest_options(lane, route[index + 1]), True
            if options is None:
                break
        movement = options[0] if len(options) == 1 else _preferred(sumo, vehicle, options)
        legs.append(Leg(movement, end, astray))
        lane, index = movement.to_lane, index + 1
        end += movement.length + lane.length
    return legs


def find_stop(sumo: Any, network: Network, vehicle: Vehicle) -> float:
    """The odometer at the vehicle's next scheduled stop, or -1 if that is not on its legs."""
    stops = sumo.vehicle.getStops(vehicle.name, 1)
    if not stops or stops[0].lane not in network.lanes or vehicle.lane is None:
        return -1.0
    edge, place = network.lanes[stops[0].lane].edge, float(stops[0].endPos)
    if edge == vehicle.lane.edge:
        return vehicle.lane_start + place
    for leg in vehicle.legs:
        if leg.movement.to_lane.edge == edge:
            return leg.line + leg.movement.length + place
    return -1.0


def _nearest_options(lane: Lane, edge: str) -> list[Movement] | None:
    for distance in range(1, len(lane.siblings)):
        for index in (lane.index - distance, lane.index + distance):
            if 0 <= index < len(lane.siblings) and edge in lane.siblings[index].movements:
                return lane.siblings[index].movements[edge]
    return None


def _preferred(sumo: Any, vehicle: Vehicle, options: list[Movement]) -> Movement:
    """Of several lanes that one lane leads to, the one that SUMO has chosen."""
    chosen = [link[0] for link in sumo.vehicle.getNextLinks(vehicle.name)]
    for movement in options:
        if movement.to_lane.id in chosen:
            return movement
    return options[0]
