"""The lanes that a vehicle will drive along, and what is fixed on them."""

from typing import Final

from sumo_coop.control.world.lanes import LaneTraffic, Surroundings, Traffic
from sumo_coop.control.world.reader import Reader
from sumo_coop.control.world.vehicle import Crossing, Vehicle
from sumo_coop.junctions.network import Lane
from sumo_coop.policy.facts.paths import ON_THE_SPOT
from sumo_coop.policy.facts.snapshot import Limit
from sumo_coop.policy.motion.kinematics import TINY


class LaneAhead:
    def __init__(self, lane_traffic: LaneTraffic, start: float, speed: float) -> None:
        self.lane_traffic: Final = lane_traffic
        self.start: Final = start  # [m] the odometer at its start
        self.speed: Final = speed  # [m/s] that the vehicle may drive there
        self.link: Crossing | None = None  # for the first of a junction's lanes
        self.around: Surroundings | None = None  # the other lanes of that junction


class Surveyor:
    def __init__(self, reader: Reader, traffic: Traffic) -> None:
        self.reader: Final = reader
        self.traffic: Final = traffic
        self.sublanes: Final = float(reader.options.text("lateral-resolution")) > 0.0
        # A vehicle that changes lanes gradually is on two at once, and SUMO names only one.
        self.straddling: Final = self.sublanes or reader.options.seconds("lanechange.duration") > 0.0

    def survey(self, vehicle: Vehicle, lane: Lane, lanes: list[LaneAhead]) -> list[Limit]:
        """Bring a vehicle's lanes ahead and the end of its open road up to date, and return the lower limits."""
        while lanes and (lanes[0].lane_traffic.lane is not lane or lanes[0].start < vehicle.lane_start - ON_THE_SPOT):
            del lanes[0]
        if not lanes:
            lanes.append(self._lane_ahead(vehicle, lane, vehicle.lane_start))
        lanes[0].link = None
        if lane.part_of is not None:
            self._begin_junction(lanes[0], vehicle.links[0])
        for link in vehicle.links:
            if link.needs_lane_change:
                break
            if link.line + link.length > lanes[-1].start + TINY:
                self._add_lanes(link, lanes)
        before = 0.0
        limits: list[Limit] = []
        for ahead in lanes:
            lane = ahead.lane_traffic.lane
            if ahead.speed < before:
                limits.append(Limit(lane.id, ahead.start, ahead.speed))
            before = ahead.speed
            if lane.bidi is not None or (self.straddling and lane.has_neighbour()):
                vehicle.open_until = min(vehicle.open_until, ahead.start)
        return limits

    def _add_lanes(self, link: Crossing, lanes: list[LaneAhead]) -> None:
        movement, last, first = link.movement, lanes[-1].lane_traffic.lane, len(lanes)
        for inside in movement.inside:
            if last.part_of is not movement or inside.start > last.start:
                lanes.append(self._lane_ahead(link.vehicle, inside, link.line + inside.start))
        lanes.append(self._lane_ahead(link.vehicle, movement.to_lane, link.line + link.length))
        if last.part_of is not movement:
            self._begin_junction(lanes[first], link)

    def _begin_junction(self, ahead: LaneAhead, link: Crossing) -> None:
        ahead.link, ahead.around = link, ahead.around or self.traffic.around(link.movement)

    def _lane_ahead(self, vehicle: Vehicle, lane: Lane, start: float) -> LaneAhead:
        return LaneAhead(self.traffic.lane_traffic(lane), start, vehicle.speed_under(self.reader.limit(lane)))
