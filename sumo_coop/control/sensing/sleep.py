"""When a vehicle can go unread, or sleep, and why it is read again in time. docs/speed.md has the argument.

It sleeps for less time than it needs to reach anything new. Whoever comes to it meanwhile wakes it: a controlled
vehicle that looks along an edge that it could be on, a possible rival at a junction that it is on its way to, or a
vehicle that is put on the road ahead of it.
"""

from math import floor
from typing import Final

from sumo_coop.control.record import VehicleRecord
from sumo_coop.control.sensing.locate import start_of_lane
from sumo_coop.control.sensing.occupancy import EdgeTraffic, Traffic
from sumo_coop.control.sensing.perception import SOON
from sumo_coop.control.sensing.sensors import Sensors
from sumo_coop.control.sensing.vehicle import RouteLink
from sumo_coop.junctions.network import Lane, Network
from sumo_coop.policy.model.kinematics import INF, TINY, run

PERIOD: Final = 5.0  # [s] all vehicles are read this often, in one step, so that each then sees its leader
SPEEDING: Final = 1.2  # a vehicle that is not controlled may drive this many times its limit,
SPEEDING_UP: Final = 3.0  # [m/s] and this much more


class Sleep:
    def __init__(self, sensors: Sensors, traffic: Traffic, network: Network, step_length: float) -> None:
        self.sensors = sensors
        self.traffic = traffic
        self.network = network
        self.step_length = step_length  # [s]
        self.all_are_read = True  # in this step
        self._now = 0.0  # [s]
        self._read_all_at = -INF  # [s]

    def begin_step(self, now: float) -> None:
        self._now, self.all_are_read = now, now >= self._read_all_at - TINY
        self._read_all_at = PERIOD * (floor((now + TINY) / PERIOD) + 1)

    def time_ahead(self) -> float:
        """For how long [s] of driving at its present speed a vehicle is prepared to sleep in this step."""
        return SPEEDING * (PERIOD + self.step_length) if self.all_are_read else 0.0

    def is_asleep(self, record: VehicleRecord) -> bool:
        return self._now < record.asleep_until - TINY

    def is_watched(self, record: VehicleRecord, step: int) -> bool:
        """Whether a controlled vehicle looks along an edge that the sleeping one could be on."""
        for edge, start in record.reach:
            if edge.is_watched(step, record.vehicle.odometer - record.vehicle.kind.length - start):
                return True
        return False

    def is_surprised(self, record: VehicleRecord, step: int) -> bool:
        """Whether something has turned up on a controlled vehicle's way that could need its emergency brakes."""
        return any(edge.surprise == step for edge, _ in record.sight)

    def let_sleep(self, record: VehicleRecord) -> bool:
        """Return whether the vehicle now sleeps. A controlled one then needs its standing command."""
        vehicle, lane = record.vehicle, record.vehicle.lane
        record.asleep_until = 0.0
        if lane is None or not record.presence.lanes or not self._has_no_rival(record):
            return False
        end, top = self._free_until(record, lane), max(vehicle.speed, vehicle.allowed_speed)
        if record.controls is None:
            for link in vehicle.route_links:
                if link.line < end:
                    top = max(top, vehicle.speed_under(self.sensors.limit(link.movement.to_lane)))
            top = SPEEDING * top + SPEEDING_UP
        # A step's speed holds for all of that step, so it is as if the vehicle had begun to speed up a step sooner.
        start = min(vehicle.speed + vehicle.kind.accel * self.step_length, top)
        needed = run(end - vehicle.odometer, start, vehicle.kind.accel, top)[0]
        until = min(self._now + needed - self.step_length, self._read_all_at)
        if until < self._now + self.step_length + TINY:
            return False
        record.asleep_until, record.asleep_since = until, self._now
        end = vehicle.odometer + top * (until + self.step_length - self._now)
        record.reach = self._reach(record, end)
        record.sight = [] if record.controls is None else self._reach(record, end + vehicle.sight(top))
        return True

    def moved(self, record: VehicleRecord) -> float:
        """How far [m] a sleeping vehicle has come since it was read. Asking changes nothing."""
        vehicle = record.vehicle
        lane = self.network.lanes.get(self.sensors.lane(vehicle.name))
        start = -INF if lane is None else start_of_lane(vehicle, lane)
        return 0.0 if start == -INF else start + self.sensors.lane_position(vehicle.name) - vehicle.odometer

    def _has_no_rival(self, record: VehicleRecord) -> bool:
        if not record.crossings and record.controls is None:
            return True
        vehicle = record.vehicle
        if not self._is_foreseeable(record):
            return False
        if vehicle.cooperative and record.controls is None:  # the user may be commanding it
            return False
        return all(crossing.junction_state.is_quiet() for crossing in record.crossings)

    def _is_foreseeable(self, record: VehicleRecord) -> bool:
        return record.keeps_route and not (record.vehicle.has_stops or record.vehicle.wrong_side is not None)

    def _free_until(self, record: VehicleRecord, lane: Lane) -> float:
        """The odometer up to which nothing new can concern the vehicle."""
        vehicle, links_ahead = record.vehicle, record.links_ahead
        end = vehicle.lane_start + lane.length
        if links_ahead is None or not self._is_foreseeable(record):
            return min(end, record.review_at)
        sight = vehicle.sight(max(vehicle.speed, vehicle.allowed_speed))
        end = min(min(end + SOON - sight, links_ahead.end), record.next_crossing_at)  # as far as its links are known
        # The standing command has no emergency braking, so it ends before even a leader could see a cause for that.
        notice = 0.0 if record.controls is None else 2.0 * sight
        for link in vehicle.route_links:
            if link.line - notice < end and not self._is_clear(link):
                end = link.line - notice
        if record.controls is not None:
            end = min(end, vehicle.open_until - notice)
            for ahead in record.lanes_ahead:
                if abs(ahead.speed - vehicle.allowed_speed) > TINY:
                    end = min(end, ahead.start - sight)
        return end

    def _is_clear(self, link: RouteLink) -> bool:
        if link.needs_lane_change or link.unmanaged or not link.movement.is_straight_through():
            return False
        people, junction = self.sensors.people, link.movement.junction
        return not (junction.footways and people.any() and people.may_be_near(junction))

    def _reach(self, record: VehicleRecord, end: float) -> list[tuple[EdgeTraffic, float]]:
        """The edges that it is on or may come to, each with the odometer at its start."""
        reach = [(occupant.lane_traffic.edge, occupant.start) for occupant in record.presence.lanes]
        inside = record.presence.lanes[0].lane_traffic.lane.part_of
        if inside is not None:  # those who follow it to another exit look along the edge before
            reach.append((self.traffic.lane_traffic(inside.from_lane).edge, INF))
        for link in record.vehicle.route_links:
            if link.line < end:
                reach.append((self.traffic.lane_traffic(link.movement.to_lane).edge, link.line + link.length))
        return reach
