"""Which movements a vehicle will take, found one at a time as they come within reach."""

from typing import Final

from sumo_coop.control.world.locate import Stop
from sumo_coop.control.world.reader import Reader
from sumo_coop.control.world.vehicle import Crossing, Vehicle
from sumo_coop.junctions.network import Lane, Movement
from sumo_coop.junctions.sweeps import LaneChange
from sumo_coop.policy.facts.paths import CLOSE
from sumo_coop.policy.motion.kinematics import INF

_TO_LANE: Final = 0  # in an entry of `getNextLinks`


class LinksAhead:
    """A vehicle's links from one lane on. They hold for as long as it keeps to them, and to its route."""

    def __init__(self, reader: Reader, vehicle: Vehicle, lane: Lane, stop: Stop | None) -> None:
        self.reader = reader
        self.vehicle = vehicle
        self.links: list[Crossing] = []  # the junction that it is in, and those ahead
        self.end = vehicle.lane_start + lane.length  # [m] the odometer at the end of the last lane found
        self.dead_end = INF  # [m] where no lane leads on
        self._lane = lane  # the last one found
        self._index = reader.route_index(vehicle.name)  # inside a junction, that of the edge before it
        self._stop = stop
        self._needs_lane_change = False
        self._chosen: list[str] = []  # the lanes that SUMO will take it to
        self._asked = -INF  # [s] when it said so
        self._earlier = vehicle.links.copy()  # found before; each is kept if the vehicle still takes it
        if lane.part_of is not None:
            self._add(lane.part_of, vehicle.lane_start - lane.start, False)

    def advance(self, lane: Lane) -> bool:
        """Drop the links behind the lane that it has come to, and return whether the others still hold."""
        links = self.links
        while links and links[0].movement is not lane.part_of:
            link = links.pop(0)
            if link.needs_lane_change:
                return False
            if link.movement.to_lane is lane:
                return not any(later.provisional for later in links)
        return len(links) > 0 and not links[0].needs_lane_change

    def extend(self) -> Crossing | None:
        """Add the next link, if there is one."""
        route, lane, index = self.vehicle.route, self._lane, self._index
        if index + 1 >= len(route) or self.dead_end < INF:
            return None
        options = lane.movements.get(route[index + 1]) if lane.edge == route[index] else None
        if options is None:
            options, self._needs_lane_change = _nearest_options(lane, route[index + 1]), True
            if options is None:
                self.dead_end = self.end
                return None
        movement, provisional = options[0], not self._needs_lane_change and self._is_up_to_sumo(options)
        if provisional:
            taken = self._chosen_among(options)
            movement, self._needs_lane_change = taken or movement, taken is None
        link = self._add(movement, self.end, provisional)
        link.side = 0 if movement.from_lane is lane else 1 if movement.from_lane.index > lane.index else -1
        return link

    def _add(self, movement: Movement, line: float, provisional: bool) -> Crossing:
        wrong_side = not self.links and self.vehicle.wrong_side is not None
        link = Crossing(self.vehicle, movement, line, wrong_side)
        link.change = self._needed_on_exit(movement.to_lane)
        for earlier in self._earlier:
            if earlier.has_path_of(link):
                self._earlier.remove(earlier)
                link, earlier.line, earlier.side = earlier, line, 0
                break
        link.needs_lane_change, link.provisional = self._needs_lane_change or wrong_side, provisional
        self.links.append(link)
        self._lane, self._index = link.movement.to_lane, self._index + 1
        self.end = link.line + link.length + self._lane.length
        return link

    def _needed_on_exit(self, lane: Lane) -> LaneChange | None:
        """For a stop just past the junction, or for the next junction."""
        route, index, stop = self.vehicle.route, self._index + 2, self._stop
        if stop is not None and stop.lane.edge == lane.edge and stop.end < CLOSE:
            return None if stop.lane is lane else LaneChange(stop.lane, stop.end)
        if lane.length >= CLOSE or index >= len(route) or route[index] in lane.movements:
            return None
        options = _nearest_options(lane, route[index])
        return None if options is None else LaneChange(options[0].from_lane, lane.length)

    def _is_up_to_sumo(self, options: list[Movement]) -> bool:
        """Where the lane forks, or may not be the one for a stop or for this class. Asking is dear."""
        vehicle = self.vehicle
        if len(options) > 1:
            return True
        return vehicle.cooperative and (vehicle.has_stops or not self.reader.admits(options[0], vehicle.kind))

    def _chosen_among(self, options: list[Movement]) -> Movement | None:
        vehicle = self.vehicle
        if self._asked != self.reader.now:
            self._asked = self.reader.now
            self._chosen = [link[_TO_LANE] for link in self.reader.sumo.vehicle.getNextLinks(vehicle.name)]
        for movement in options:
            if movement.to_lane.id in self._chosen:
                return movement
        return None


def _nearest_options(lane: Lane, edge: str) -> list[Movement] | None:
    for distance in range(1, len(lane.siblings)):
        for index in (lane.index - distance, lane.index + distance):
            if 0 <= index < len(lane.siblings) and edge in lane.siblings[index].movements:
                return lane.siblings[index].movements[edge]
    return None
