"""Following each vehicle through the network: its state, its place on its route, and its passages."""

from typing import Final

from sumo_coop.control.course import Course
from sumo_coop.control.journey import Journey
from sumo_coop.control.locate import find_stop, lanes_passed, move_to, own_side
from sumo_coop.control.lookout import look_at_signals
from sumo_coop.control.observe import Sensors
from sumo_coop.control.passages import Passages
from sumo_coop.control.perception import SOON
from sumo_coop.control.roster import Roster
from sumo_coop.control.traffic import Traffic
from sumo_coop.control.vehicle import Vehicle
from sumo_coop.junctions.network import Lane
from sumo_coop.policy.model.kinematics import INF, TINY
from sumo_coop.policy.model.situation import HALT
from sumo_coop.policy.model.tracks import ON_THE_SPOT
from sumo_coop.policy.street.exits import is_detained

LONGEST_SLEEP: Final = 5.0  # [s] a vehicle far from any managed junction is looked at this often at least
SPEEDING: Final = 1.2  # meanwhile it may drive this many times its limit,
SPEEDING_UP: Final = 3.0  # [m/s] and this much more
REFRESH: Final = 2.0  # [s] a device or a sign changes types, stops and limits unannounced, so they are read this often
STEADY_REFRESH: Final = 30.0  # [s] and this often where there is none


class Tracker:
    def __init__(self, sensors: Sensors, roster: Roster, passages: Passages, traffic: Traffic) -> None:
        self.sensors = sensors
        self.network = roster.network
        self.roster = roster
        self.passages = passages
        self.traffic = traffic
        self.step_length = roster.rules.step  # [s]

    def is_awake(self, journey: Journey, now: float, step: int) -> bool:
        trail = journey.presence.trail
        return now >= journey.asleep_until or not trail or trail[-1].ground.stretch.is_watched(step, trail[-1].rear())

    def observe(self, journey: Journey, now: float, step: int) -> bool:
        """Update a vehicle and its passages; return whether it is on a lane."""
        vehicle, sensors = journey.vehicle, self.sensors
        lane_id = sensors.lane(vehicle.name)
        moved = lane_id != vehicle.lane_id
        if moved and not self._move(journey, lane_id):
            return False
        self._measure(vehicle, step)
        self.traffic.tidy(journey.presence)
        involved = len(journey.passages) > 0 or journey.controls is not None
        watched = journey.controls is not None
        for passage in journey.passages:
            passage.position = vehicle.odometer - passage.leg.line
            if passage.position > 0.0 and vehicle.cooperative and not passage.counted:
                self.passages.count(passage)
            watched = watched or passage.site.contested
        due = vehicle.odometer >= journey.review_at
        moved = moved or vehicle.next_stop >= 0.0
        stale = now >= journey.refresh_at - TINY and (moved or involved or due)
        rerouted = (moved or due or stale or (watched and not journey.steady)) and self._read_route(journey)
        if stale or rerouted:
            self._refresh(journey, now)
        if (moved or journey.course is None) and vehicle.lane is not None:
            self._locate(journey, vehicle.lane, now)
        elif due:
            self.passages.review(journey, now)
        for passage in journey.passages:
            if passage.guesses:
                self.passages.perception.narrow(passage)
            if passage.site.contested or passage.site.changed:
                look_at_signals(sensors, vehicle)
                passage.detained = is_detained(vehicle, passage)
        self._let_sleep(journey, now)
        return True

    def lose(self, journey: Journey) -> None:
        """Take a vehicle off the road. It is located afresh when it is next seen."""
        vehicle = journey.vehicle
        self.passages.end_all(journey)
        vehicle.lane, vehicle.wrong_side, vehicle.lane_id, journey.asleep_until = None, None, "", 0.0
        vehicle.set_legs([])
        journey.course = None
        self.traffic.lift(journey.presence)
        self.traffic.enlist(journey.presence, vehicle)

    def _move(self, journey: Journey, lane_id: str) -> bool:
        vehicle, before, reported = journey.vehicle, journey.vehicle.lane, self.network.lanes.get(lane_id)
        if reported is None:  # parked
            return False
        lane = own_side(self.sensors.sumo, vehicle, reported)
        if lane is not reported or vehicle.wrong_side is not None or (before is not None and before.edge == lane.edge):
            journey.course = None  # it has moved sideways
        vehicle.lane_id, vehicle.wrong_side = lane_id, None if lane is reported else reported
        passed = lanes_passed(vehicle.legs, before, lane) if before is not None and lane is reported else None
        if not move_to(vehicle, lane):
            self.passages.end_all(journey)
            vehicle.set_legs([])
            journey.course = None
        if passed is None or not journey.presence.trail:
            self.traffic.lift(journey.presence)
            passed = [(lane, vehicle.lane_start)] if lane is reported else []
        for trodden, start in passed:
            self.traffic.tread(journey.presence, vehicle, trodden, start)
        if lane is reported and journey.presence.trail[-1].ground.lane is not lane:
            self.traffic.shift(journey.presence, vehicle, lane)
        return True

    def _measure(self, vehicle: Vehicle, step: int) -> None:
        position, speed = self.sensors.lane_position(vehicle.name), self.sensors.speed(vehicle.name)
        if vehicle.wrong_side is not None:
            position = vehicle.wrong_side.length - position
        vehicle.acceleration = (speed - vehicle.speed) / self.step_length if vehicle.observed == step - 1 else 0.0
        vehicle.odometer, vehicle.speed, vehicle.observed = vehicle.lane_start + position, speed, step
        vehicle.standing = vehicle.standing + self.step_length if speed < HALT else 0.0

    def _refresh(self, journey: Journey, now: float) -> None:
        """Read again what can change unannounced. If anything has, the vehicle needs a new course."""
        vehicle, ask = journey.vehicle, self.sensors.sumo.vehicle
        kind, factor, had_stops = self.sensors.kind(vehicle.name), ask.getSpeedFactor(vehicle.name), vehicle.has_stops
        vehicle.has_stops = len(ask.getStops(vehicle.name, 1)) > 0
        if journey.refresh_at == -INF:  # it is new, or a change has been announced
            journey.steady = self.sensors.is_steady(vehicle.name)
            if not journey.steady:
                self.sensors.watch_routes_and_limits()
        journey.refresh_at = now + (STEADY_REFRESH if journey.steady and not vehicle.has_stops else REFRESH)
        changed = kind is not vehicle.kind or factor != vehicle.speed_factor
        if changed or had_stops or vehicle.has_stops or self.sensors.restless:
            journey.course, vehicle.speed_factor = None, factor
            vehicle.set_kind(kind)

    def _read_route(self, journey: Journey) -> bool:
        """Return whether it is a new one."""
        vehicle, route_id = journey.vehicle, self.sensors.route_id(journey.vehicle.name)
        if route_id == vehicle.route_id:
            return False
        vehicle.route_id, vehicle.route = route_id, tuple(self.sensors.sumo.vehicle.getRoute(vehicle.name))
        journey.course = None
        return True

    def _locate(self, journey: Journey, lane: Lane, now: float) -> None:
        vehicle, sensors, course = journey.vehicle, self.sensors, journey.course
        if vehicle.cooperative and self.roster.left_alone:
            self._count_unmanaged(vehicle)
        if course is None or vehicle.has_stops or not course.advance(lane):
            course = journey.course = Course(sensors, vehicle, lane)
            journey.pieces = []
            for leg in course.legs:
                self.roster.mark(leg)
        vehicle.allowed_speed, journey.surveyed = sensors.allowed_speed(vehicle.name), False
        self._extend(course, lane)
        vehicle.set_legs(course.legs)
        vehicle.open_until, vehicle.next_stop = course.dead_end, -1.0
        if vehicle.has_stops:
            find_stop(sensors.sumo, self.network, vehicle)
        self.traffic.enlist(journey.presence, vehicle)
        self.passages.review(journey, now)

    def _extend(self, course: Course, lane: Lane) -> None:
        """As far as anything can matter by the end of this lane. Only the next junction has a long horizon.

        A lane change that is needed soon after a junction bears on how it is crossed.
        """
        vehicle, legs = course.vehicle, course.legs
        long, short = self.passages.horizons(max(lane.speed, legs[-1].movement.from_lane.speed if legs else 0.0))
        end = vehicle.lane_start + lane.length
        near = end + max(short, vehicle.sight(max(vehicle.speed, vehicle.allowed_speed))) + SOON
        has_next = any(leg.line >= end - ON_THE_SPOT and (leg.managed or leg.signalled) for leg in legs)
        while course.end <= (near if has_next else max(near, end + long + short)):
            leg = course.extend()
            if leg is None:
                break
            self.roster.mark(leg)
            has_next = has_next or leg.managed or leg.signalled

    def _count_unmanaged(self, vehicle: Vehicle) -> None:
        for leg in vehicle.legs:
            junction = leg.movement.junction
            if leg.line + leg.length <= vehicle.lane_start + ON_THE_SPOT and junction in self.roster.left_alone:
                self.passages.tally.native[junction.id, self.roster.left_alone[junction]] += 1

    def _let_sleep(self, journey: Journey, now: float) -> None:
        vehicle, journey.asleep_until = journey.vehicle, 0.0
        if journey.passages or journey.controls is not None or vehicle.lane is None or len(journey.presence.trail) != 1:
            return
        free = min(journey.review_at, vehicle.lane_start + vehicle.lane.length) - vehicle.odometer
        time = free / (SPEEDING * vehicle.allowed_speed + SPEEDING_UP) - self.step_length
        journey.asleep_until = now + min(time, LONGEST_SLEEP)
