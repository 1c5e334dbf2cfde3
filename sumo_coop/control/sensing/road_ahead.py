"""Sensing the road ahead of a controlled vehicle: its limits, its leaders, and whatever else is on it.

SUMO's `getLeader` will not do: at a merge it gives one vehicle of several, and with a gap that is not a distance.
"""

from typing import Final

from sumo_coop.control.exchange.junction_state import Crossing
from sumo_coop.control.sensing.adjacent_lanes import look_beside
from sumo_coop.control.sensing.lane_changers import find_stranded, has_lane_changer_near, look_at_lane_changers
from sumo_coop.control.sensing.occupancy import LaneTraffic, Occupant, Traffic
from sumo_coop.control.sensing.sensors import Sensors
from sumo_coop.control.sensing.vehicle import RouteLink, Vehicle
from sumo_coop.junctions.network import Lane, Movement
from sumo_coop.junctions.zones import parting_place
from sumo_coop.policy.model.kinematics import TINY, Motion
from sumo_coop.policy.model.merging import merges_ahead
from sumo_coop.policy.model.paths import ON_THE_SPOT
from sumo_coop.policy.snapshot import Limit

_APART: Final = 1.0  # [m] on the ground, between two bodies in a bend
WAKING: Final = 30.0  # [m] beyond a vehicle's sight, others are already observed at every step


class LaneAhead:
    """A lane on a vehicle's way."""

    def __init__(
        self, lane_traffic: LaneTraffic, start: float, link: RouteLink | None, speed: float, is_open: bool
    ) -> None:
        self.lane_traffic = lane_traffic
        self.start = start  # [m] the odometer at its start
        self.route_link = link  # for the first of a junction's lanes
        self.speed = speed  # [m/s] that it may drive there
        self.open: Final = is_open  # only those who are listed on it can be in its way


class RoadAhead:
    def __init__(self, sensors: Sensors, traffic: Traffic) -> None:
        self.sensors = sensors
        self.traffic = traffic
        self._sublanes = float(sensors.options.text("lateral-resolution")) > 0.0
        # A vehicle that changes lanes gradually is on two at once, and SUMO names only one.
        self._straddling = self._sublanes or sensors.options.seconds("lanechange.duration") > 0.0
        self._partings: dict[tuple[Movement, Movement], float] = {}

    def survey(self, vehicle: Vehicle, lane: Lane, lanes_ahead: list[LaneAhead]) -> None:
        """Bring the lanes that a vehicle will drive along up to date, and note what is fixed on them."""
        while lanes_ahead and (
            lanes_ahead[0].lane_traffic.lane is not lane or lanes_ahead[0].start < vehicle.lane_start - ON_THE_SPOT
        ):
            lanes_ahead.pop(0)
        if not lanes_ahead:
            lanes_ahead.append(self._lane_ahead(vehicle, lane, vehicle.lane_start, None))
        lanes_ahead[0].route_link = vehicle.route_links[0] if lane.part_of else None
        for link in vehicle.route_links:
            if link.needs_lane_change:
                break
            if link.line + link.length > lanes_ahead[-1].start + TINY:
                self._add_lanes(vehicle, link, lanes_ahead)
        vehicle.limits, before, vehicle.two_way_road = [], 0.0, lane.opposite is not None
        for ahead in lanes_ahead:
            if ahead.speed < before:
                vehicle.limits.append(Limit(ahead.lane_traffic.lane.id, ahead.start, ahead.speed))
            before = ahead.speed
            if not ahead.open:
                vehicle.open_until = min(vehicle.open_until, ahead.start)

    def _add_lanes(self, vehicle: Vehicle, link: RouteLink, lanes_ahead: list[LaneAhead]) -> None:
        movement, last = link.movement, lanes_ahead[-1].lane_traffic.lane
        for inside in movement.inside:
            if last.part_of is not movement or inside.start > last.start:
                lanes_ahead.append(
                    self._lane_ahead(vehicle, inside, link.line + inside.start, link if inside.start == 0 else None)
                )
        lanes_ahead.append(
            self._lane_ahead(vehicle, movement.to_lane, link.line + link.length, None if movement.inside else link)
        )

    def _lane_ahead(self, vehicle: Vehicle, lane: Lane, start: float, link: RouteLink | None) -> LaneAhead:
        is_open = not lane.bidi and not (self._straddling and lane.has_neighbour())
        return LaneAhead(
            self.traffic.lane_traffic(lane), start, link, vehicle.speed_under(self.sensors.limit(lane)), is_open
        )

    def watch(self, vehicle: Vehicle, lanes_ahead: list[LaneAhead]) -> None:
        """Have everyone whom the vehicle could see in the next step read in that step."""
        vehicle.watching = vehicle.observed
        for ahead in lanes_ahead:
            if ahead.start > vehicle.horizon + WAKING:
                break
            ahead.lane_traffic.edge.watch(vehicle.observed, vehicle.horizon + WAKING - ahead.start)

    def look(self, vehicle: Vehicle, lanes_ahead: list[LaneAhead], all_are_read: bool) -> None:
        horizon, people = vehicle.horizon, self.sensors.people
        vehicle.leaders, vehicle.people_near = [], False
        vehicle.disturbed = not all_are_read and vehicle.watching != vehicle.observed - 1  # by someone unread, perhaps
        vehicle.lane_change_near = len(lanes_ahead[0].lane_traffic.edge.lane_changers) > 0 and has_lane_changer_near(
            vehicle, lanes_ahead[0].lane_traffic, horizon
        )
        look_beside(vehicle, self.traffic)
        vehicle.blue_light_beside = None
        if vehicle.lane_change_near:
            look_at_lane_changers(vehicle, lanes_ahead[0].lane_traffic)
        walkers, last = people.any(), vehicle
        for ahead in lanes_ahead:
            if ahead.start > horizon:
                break
            lane_traffic, link = ahead.lane_traffic, ahead.route_link
            if lane_traffic.edge.overtakers or (walkers and people.are_on(lane_traffic.lane)):
                vehicle.disturbed = True
            if lane_traffic.edge.lane_changers:
                find_stranded(vehicle, lane_traffic, ahead.start)
            if link is not None:
                self._look_into_junction(vehicle, link, walkers)
            nearest = self._nearest(vehicle, ahead, horizon)
            if nearest is not None and nearest.vehicle is not last:
                last = nearest.vehicle
                rear = max(nearest.rear(), 0.0) if nearest.traced else nearest.rear()
                rear -= _missing(
                    vehicle, lanes_ahead, ahead.start + nearest.front() + last.dynamics.stop_distance(last.speed)
                )
                vehicle.leaders.append(last.as_leader_of(vehicle, ahead.start + rear))

    def _nearest(self, vehicle: Vehicle, ahead: LaneAhead, horizon: float) -> Occupant | None:
        nearest, least, own = None, horizon - ahead.start, vehicle.odometer - ahead.start
        for occupant in ahead.lane_traffic.occupants:
            if occupant.front() > own and occupant.rear() < least and occupant.vehicle is not vehicle:
                if occupant.vehicle.observed != vehicle.observed or self._is_beside(vehicle, occupant.vehicle):
                    vehicle.disturbed = True
                    _let_turn_across(vehicle, occupant.vehicle, ahead.start + occupant.rear())
                else:
                    nearest, least = occupant, occupant.rear()
        return nearest

    def _is_beside(self, vehicle: Vehicle, other: Vehicle) -> bool:
        if not self._sublanes:
            return False
        offset = self.sensors.sumo.vehicle.getLateralLanePosition
        return bool(abs(offset(vehicle.name) - offset(other.name)) > 0.5 * (vehicle.kind.width + other.kind.width))

    def _look_into_junction(self, vehicle: Vehicle, link: RouteLink, walkers: bool) -> None:
        movement, around = link.movement, self.traffic.around(link.movement)
        if walkers and self.sensors.people.are_at(movement.junction):
            vehicle.people_near = True
        if not link.driven and (link.unmanaged or link.managed):
            link.busy = any(len(lane_traffic.occupants) > 0 for lane_traffic in around.others)
        if not (link.unmanaged and link.signal):
            for lane_traffic in around.branches:
                for occupant in lane_traffic.occupants:
                    self._follow_branch(vehicle, link, occupant)

    def _follow_branch(self, vehicle: Vehicle, link: RouteLink, occupant: Occupant) -> None:
        """A vehicle that turns off ahead is a leader until its rear is out of the way."""
        lane = occupant.lane_traffic.lane
        front = lane.start + occupant.front()
        rear, branch = front - occupant.vehicle.kind.length, lane.part_of
        if branch is not None and link.line + front > vehicle.odometer and rear < self._parting(link.movement, branch):
            vehicle.leaders.append(occupant.vehicle.as_leader_of(vehicle, link.line + rear))

    def _parting(self, movement: Movement, branch: Movement) -> float:
        if (movement, branch) not in self._partings:
            self._partings[movement, branch] = parting_place(movement, branch)
        return self._partings[movement, branch]


def _let_turn_across(vehicle: Vehicle, other: Vehicle, rear: float) -> None:
    """One that is beside the vehicle in its lane, and further on, is its leader where their ways part."""
    if other.observed != vehicle.observed or not vehicle.route_links or not other.route_links:
        return
    link, theirs = vehicle.route_links[0], other.route_links[0].movement
    if theirs in link.movement.branches and link.line < vehicle.horizon:
        leader = other.as_leader_of(vehicle, rear)
        leader.clear = max(link.line - vehicle.odometer, 0.0)
        vehicle.leaders.append(leader)


def find_merging_leaders(crossing: Crossing) -> None:
    """Add those that are bound for the same exit from another lane, and get there first."""
    vehicle, path = crossing.vehicle, crossing.path
    for other in crossing.junction_state.crossings:
        conflict = path.conflicts[other.path.index]
        if conflict is None or not conflict.merge:
            continue
        beyond = other.position - other.path.length
        if beyond > other.dynamics.length or beyond <= crossing.position - path.length:
            continue
        theirs = Motion(other.dynamics, other.position, other.vehicle.speed)
        if merges_ahead(theirs, Motion(crossing.dynamics, crossing.position, vehicle.speed), conflict):
            leader = other.vehicle.as_leader_of(
                vehicle, crossing.route_link.line + path.length + beyond - other.dynamics.length
            )
            leader.clear = max(conflict.enter - crossing.position, 0.0)
            vehicle.leaders.append(leader)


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
