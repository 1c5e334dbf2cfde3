"""Placing a vehicle on its route: which movements it will take, and how far away each is."""

from typing import Any, Final

from sumo_coop.control.vehicle import Leg, Vehicle
from sumo_coop.junctions.network import Lane, Movement, Network

_TO_LANE: Final = 0  # in an entry of `getNextLinks`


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


def lanes_passed(legs: list[Leg], after: Lane, until: Lane) -> list[tuple[Lane, float]] | None:
    """The lanes that legs lead along up to the edge of `until`, each with the odometer at its start; else None."""
    passed: list[tuple[Lane, float]] = []
    if after.edge == until.edge:
        return passed
    for leg in legs:
        movement = leg.movement
        if leg.astray:
            return None
        for lane in movement.inside:
            if after.part_of is not movement or lane.start > after.start:
                passed.append((lane, leg.line + lane.start))
                if lane.edge == until.edge:
                    return passed
        passed.append((movement.to_lane, leg.line + movement.length))
        if movement.to_lane.edge == until.edge:
            return passed
    return None


def find_legs(sumo: Any, vehicle: Vehicle, lane: Lane, reach: float) -> list[Leg]:
    """The junctions up to `reach` beyond the end of the vehicle's lane, the one it is in included.

    Where no lane leads on, the vehicle's open road ends.
    """
    route: tuple[str, ...] = vehicle.route
    index: int = sumo.vehicle.getRouteIndex(vehicle.name)  # inside a junction, that of the edge before it
    legs: list[Leg] = []
    end = vehicle.lane_start + lane.length
    limit, astray, chosen = end + reach, False, _Choices(sumo, vehicle)
    if lane.part_of is not None:
        legs.append(Leg(lane.part_of, vehicle.lane_start - lane.start, False))
        end = legs[0].line + lane.part_of.length + lane.part_of.to_lane.length
        lane, index = lane.part_of.to_lane, index + 1
    while index + 1 < len(route) and end <= limit:
        options = lane.movements.get(route[index + 1]) if lane.edge == route[index] else None
        if options is None:
            options, astray = _nearest_options(lane, route[index + 1]), True
            if options is None:
                vehicle.open_until = min(vehicle.open_until, end)
                break
        movement = options[0]
        if not astray and (len(options) > 1 or vehicle.cooperative):
            taken = chosen.among(options)
            movement, astray = taken or movement, taken is None
        legs.append(Leg(movement, end, astray))
        lane, index = movement.to_lane, index + 1
        end += movement.length + lane.length
    if legs and vehicle.wrong_side is not None:
        legs[0].wrong_side = legs[0].astray = True
    return legs


def find_stop(sumo: Any, network: Network, vehicle: Vehicle) -> None:
    """Note the vehicle's next scheduled stop, if that is on its legs. Its open road ends there."""
    vehicle.next_stop = -1.0
    stops = sumo.vehicle.getStops(vehicle.name, 1)
    if not stops:
        return
    # A stop that was given by its edge has no lane.
    lane = network.lanes.get(stops[0].lane) or network.edges[sumo.vehicle.getStopParameter(vehicle.name, 0, "edge")][0]
    start = _start_of(vehicle, lane)
    if start >= 0.0:
        vehicle.next_stop = start + float(stops[0].endPos)
        vehicle.open_until = min(vehicle.open_until, start + max(float(stops[0].startPos), 0.0))


def _start_of(vehicle: Vehicle, lane: Lane) -> float:
    """The odometer at the start of a lane's edge, or -1. A stop can also be on the other side of the road."""
    across = lane.siblings[-1].opposite
    edges = (lane.edge, lane.edge if across is None else across.edge)
    if vehicle.lane is not None and vehicle.lane.edge in edges:
        return vehicle.lane_start
    for leg in vehicle.legs:
        if leg.movement.to_lane.edge in edges:
            return leg.line + leg.length
        if lane.part_of is not None and lane.part_of.from_lane.edge == leg.movement.from_lane.edge:
            return leg.line + lane.start
    return -1.0


def _nearest_options(lane: Lane, edge: str) -> list[Movement] | None:
    for distance in range(1, len(lane.siblings)):
        for index in (lane.index - distance, lane.index + distance):
            if 0 <= index < len(lane.siblings) and edge in lane.siblings[index].movements:
                return lane.siblings[index].movements[edge]
    return None


class _Choices:
    """The lanes that SUMO will take a vehicle to, asked for once. Only SUMO knows which of them are closed to it."""

    def __init__(self, sumo: Any, vehicle: Vehicle) -> None:
        self.sumo = sumo
        self.vehicle = vehicle
        self._lanes: list[str] | None = None

    def among(self, options: list[Movement]) -> Movement | None:
        if self._lanes is None:
            self._lanes = [link[_TO_LANE] for link in self.sumo.vehicle.getNextLinks(self.vehicle.name)]
        for movement in options:
            if movement.to_lane.id in self._lanes:
                return movement
        return None
