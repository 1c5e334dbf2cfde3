"""Sensing the road ahead of a controlled vehicle: its leaders, and whatever else is on it.

SUMO's `getLeader` will not do: at a merge it gives one vehicle of several, and with a gap that is not a distance.
"""

from typing import Final

from sumo_coop.control.exchange.record import Record
from sumo_coop.control.sensing.beside import look_at_lane_changers, look_beside
from sumo_coop.control.world.lanes import Occupant, Surroundings
from sumo_coop.control.world.lanes_ahead import LaneAhead
from sumo_coop.control.world.vehicle import Crossing, Vehicle
from sumo_coop.control.world.world import World
from sumo_coop.junctions.network import Lane
from sumo_coop.junctions.sweeps import parting_place
from sumo_coop.policy.facts.snapshot import Body, LaneChanger, Leader

_APART: Final = 1.0  # [m] on the ground, between two bodies in a bend
_NO_CHANGERS: Final[list[LaneChanger]] = []
_NO_BODIES: Final[list[Body]] = []


class RoadAhead:
    def __init__(self, world: World, records: dict[str, Record]) -> None:
        self.world: Final = world
        self.records: Final = records
        self.people: Final = world.reader.people
        self._sublanes: Final = world.tracker.surveyor.sublanes

    def look(self, record: Record) -> None:
        vehicle, ego, lanes = record.vehicle, record.ego, record.track.lanes_ahead
        ego.leaders, ego.lane_changers, ego.overlooked, ego.blue_light_beside = [], _NO_CHANGERS, _NO_BODIES, None
        ego.people_near = ego.hazard_near = ego.lane_change_near = ego.junction_busy = False
        ego.two_way_road = lanes[0].lane_traffic.lane.opposite is not None
        look_beside(ego, vehicle, self.world.traffic)
        walkers, last = self.people.any(), vehicle
        for ahead in lanes:
            if ahead.start > ego.horizon:
                break
            lane_traffic, lane = ahead.lane_traffic, ahead.lane_traffic.lane
            if lane_traffic.edge.overtakers or (walkers and self.people.are_on(lane)):
                ego.hazard_near = True
            if lane_traffic.edge.lane_changers:
                look_at_lane_changers(ego, vehicle, ahead)
            if ahead.link is not None and ahead.around is not None:
                self._look_into_junction(record, ahead.link, ahead.around, walkers)
            if lane.bidi is not None:
                self._look_at_oncoming(record, ahead, lane.bidi)
            nearest = self._nearest(record, ahead)
            if nearest is not None and nearest.vehicle is not last:
                last = nearest.vehicle
                rear = max(nearest.rear(), 0.0) if nearest.traced else nearest.rear()
                rear -= _missing(
                    vehicle, lanes, ahead.start + nearest.front() + last.dynamics.stop_distance(last.speed)
                )
                self._add_leader(record, last, ahead.start + rear)

    def _add_leader(self, record: Record, other: Vehicle, rear: float) -> Leader:
        """`rear` is a reading of the follower's odometer."""
        distance = rear - record.vehicle.odometer
        leader = Leader(
            other.name, distance - record.vehicle.kind.min_gap, other.speed, other.acceleration, other.kind.decel
        )
        leader.top_speed = other.allowed_speed
        if other.cooperative:
            radio = self.records[other.name].radio
            leader.cooperative = record.radio.has_heard(radio, distance + other.kind.length, self.world.now)
        record.ego.leaders.append(leader)
        return leader

    def _nearest(self, record: Record, ahead: LaneAhead) -> Occupant | None:
        vehicle = record.vehicle
        nearest, least, own = None, record.ego.horizon - ahead.start, vehicle.odometer - ahead.start
        for occupant in ahead.lane_traffic.occupants:
            if occupant.front() > own and occupant.rear() < least and occupant.vehicle is not vehicle:
                if self._sublanes and self._is_beside(vehicle, occupant.vehicle):
                    record.ego.hazard_near = True
                    self._let_turn_across(record, occupant.vehicle, ahead.start + occupant.rear())
                else:
                    nearest, least = occupant, occupant.rear()
        return nearest

    def _is_beside(self, vehicle: Vehicle, other: Vehicle) -> bool:
        offset = self.world.sumo.vehicle.getLateralLanePosition
        return bool(abs(offset(vehicle.name) - offset(other.name)) > 0.5 * (vehicle.kind.width + other.kind.width))

    def _let_turn_across(self, record: Record, other: Vehicle, rear: float) -> None:
        """One that is beside the vehicle in its lane, and further on, is its leader where their ways part."""
        links = record.vehicle.links
        if links and other.links and other.links[0].movement in links[0].movement.branches:
            if links[0].line < record.ego.horizon:
                self._add_leader(record, other, rear).clear = max(-links[0].position(), 0.0)

    def _look_at_oncoming(self, record: Record, ahead: LaneAhead, oncoming: Lane) -> None:
        """One who comes the other way on a shared lane is a leader at the place where it can stop."""
        for occupant in self.world.traffic.lane_traffic(oncoming).occupants:
            other, front = occupant.vehicle, ahead.start + oncoming.length - occupant.front()
            if other.lane is oncoming and other is not record.vehicle and front > record.vehicle.odometer:
                leader = self._add_leader(record, other, front - other.dynamics.stop_distance(other.speed))
                leader.speed, leader.acceleration, leader.cooperative, leader.clear = 0.0, 0.0, False, 0.0

    def _look_into_junction(self, record: Record, link: Crossing, around: Surroundings, walkers: bool) -> None:
        ego = record.ego
        if walkers and self.people.are_at(link.movement.junction):
            ego.people_near = True
        if ego.undriven and not ego.junction_busy and link in ego.undriven:
            ego.junction_busy = any(one.occupants and one.lane.part_of is not link.movement for one in around.inside)
        if not (link.unmanaged and link.signal):
            for lane_traffic in around.branches:
                for occupant in lane_traffic.occupants:
                    self._follow_branch(record, link, occupant)

    def _follow_branch(self, record: Record, link: Crossing, occupant: Occupant) -> None:
        """A vehicle that turns off ahead is a leader until its rear is out of the way."""
        lane, other = occupant.lane_traffic.lane, occupant.vehicle
        front, branch = lane.start + occupant.front(), lane.part_of
        if branch is not None and front > link.position():
            own, theirs = link.shape, other.shape()
            if front < parting_place(branch, theirs, link.movement, own):
                if link.position() <= 0.0 or link.position() < parting_place(link.movement, own, branch, theirs):
                    self._add_leader(record, other, link.line + front - other.kind.length)


def _missing(vehicle: Vehicle, lanes_ahead: list[LaneAhead], front: float) -> float:
    """How much further back [m] than its least gap a vehicle has to stay, for lanes that are shorter on the ground.

    `front` is where its leader could stop, so that the gap does not shrink by surprise as that one brakes.
    """
    missing = 0.0
    for ahead in lanes_ahead:
        if ahead.start > front:
            break
        end = min(ahead.start + ahead.lane_traffic.lane.length, front)
        missing += ahead.lane_traffic.shrinkage * max(end - max(ahead.start, vehicle.odometer), 0.0)
    return max(missing - max(vehicle.kind.min_gap - _APART, 0.0), 0.0)
