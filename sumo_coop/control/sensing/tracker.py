"""Following each vehicle through the network: its state, its place on its route, and its crossings."""

from typing import Final

from sumo_coop.control.exchange.crossings import Crossings
from sumo_coop.control.exchange.managed_junctions import ManagedJunctions
from sumo_coop.control.record import VehicleRecord
from sumo_coop.control.sensing.approach import look_at_signals
from sumo_coop.control.sensing.links_ahead import LinksAhead
from sumo_coop.control.sensing.locate import find_stop, lanes_passed, move_to, own_side
from sumo_coop.control.sensing.occupancy import Traffic
from sumo_coop.control.sensing.perception import SOON
from sumo_coop.control.sensing.sensors import Sensors
from sumo_coop.control.sensing.vehicle import Vehicle
from sumo_coop.junctions.network import Lane
from sumo_coop.policy.advance import catch_up
from sumo_coop.policy.model.kinematics import INF, TINY
from sumo_coop.policy.model.paths import ON_THE_SPOT
from sumo_coop.policy.model.situation import HALT
from sumo_coop.policy.rules.entry import detention

REFRESH: Final = 2.0  # [s] a device or a sign changes types, stops and limits unannounced, so they are read this often
STEADY_REFRESH: Final = 30.0  # [s] and this often where there is none


class Tracker:
    def __init__(self, sensors: Sensors, junctions: ManagedJunctions, crossings: Crossings, traffic: Traffic) -> None:
        self.sensors = sensors
        self.network = junctions.network
        self.junctions = junctions
        self.crossings = crossings
        self.traffic = traffic
        self.step_length = junctions.parameters.step  # [s]

    def observe(self, record: VehicleRecord, now: float, step: int, may_sleep: float) -> bool:
        """Update a vehicle and its crossings; return whether it is on a lane. It `may_sleep` so long [s] afterwards."""
        vehicle, sensors = record.vehicle, self.sensors
        lane_id = sensors.lane(vehicle.name)
        moved, surprises = lane_id != vehicle.lane_id, vehicle.lane is None or record.refresh_at == -INF
        if moved and not self._move(record, lane_id):
            return False
        self._measure(vehicle, step)
        self.traffic.trim(record.presence)
        for occupant in record.presence.lanes if surprises else []:
            occupant.lane_traffic.edge.surprise = step
        involved = len(record.crossings) > 0 or record.controls is not None
        watched = record.controls is not None
        for crossing in record.crossings:
            crossing.position, crossing.speed = vehicle.odometer - crossing.link.line, vehicle.speed
            if crossing.control is not None and record.asleep_since < INF:
                catch_up(crossing, crossing.control, record.asleep_since)
            if crossing.position > 0.0 and vehicle.cooperative and not crossing.counted:
                self.crossings.count(crossing)
            watched = watched or crossing.junction_state.contested
        due = vehicle.odometer >= record.review_at
        moved = moved or vehicle.next_stop >= 0.0
        stale = now >= record.refresh_at - TINY and (moved or involved or due)
        rerouted = (moved or due or stale or (watched and not record.steady)) and self._read_route(record)
        if stale or rerouted:
            self._refresh(record, now)
        if (moved or record.links_ahead is None) and vehicle.lane is not None:
            self._locate(record, vehicle.lane)
            due = True
        early = min(may_sleep * vehicle.speed, SOON) if record.keeps_route else 0.0
        if due or vehicle.odometer + early >= record.next_crossing_at:
            self.crossings.review(record, now, early)
        for crossing in record.crossings:
            if crossing.hypotheses:
                self.crossings.perception.narrow(crossing)
            if crossing.junction_state.contested or crossing.junction_state.changed:
                look_at_signals(sensors, vehicle)
                crossing.detained = detention(vehicle, crossing) is not None
        return True

    def lose(self, record: VehicleRecord) -> None:
        """Take a vehicle off the road. It is located afresh when it is next seen."""
        vehicle = record.vehicle
        self.crossings.end_all(record)
        vehicle.lane, vehicle.wrong_side, vehicle.lane_id, record.asleep_until = None, None, "", 0.0
        vehicle.set_links([])
        record.links_ahead, record.asleep_since = None, INF
        self.traffic.remove(record.presence)
        self.traffic.classify(record.presence, vehicle)

    def _move(self, record: VehicleRecord, lane_id: str) -> bool:
        vehicle, before, reported = record.vehicle, record.vehicle.lane, self.network.lanes.get(lane_id)
        if reported is None:  # parked
            return False
        lane = own_side(self.sensors.sumo, vehicle, reported)
        if lane is not reported or vehicle.wrong_side is not None or (before is not None and before.edge == lane.edge):
            record.links_ahead = None  # it has moved sideways
        vehicle.lane_id, vehicle.wrong_side = lane_id, None if lane is reported else reported
        passed = lanes_passed(vehicle.route_links, before, lane) if before is not None and lane is reported else None
        if not move_to(vehicle, lane):
            self.crossings.end_all(record)
            vehicle.set_links([])
            record.links_ahead = None
        if passed is None or not record.presence.lanes:
            self.traffic.remove(record.presence)
            passed = [(lane, vehicle.lane_start)] if lane is reported else []
        for entered, start in passed:
            self.traffic.enter(record.presence, vehicle, entered, start)
        if lane is reported and record.presence.lanes[-1].lane_traffic.lane is not lane:
            self.traffic.shift(record.presence, vehicle, lane)
        return True

    def _measure(self, vehicle: Vehicle, step: int) -> None:
        position, speed = self.sensors.lane_position(vehicle.name), self.sensors.speed(vehicle.name)
        if vehicle.wrong_side is not None:
            position = vehicle.wrong_side.length - position
        vehicle.acceleration = (speed - vehicle.speed) / self.step_length if vehicle.observed == step - 1 else 0.0
        odometer = vehicle.lane_start + position
        steps = step - vehicle.observed if abs(odometer - vehicle.odometer) < ON_THE_SPOT and vehicle.standing else 1
        vehicle.standing = vehicle.standing + steps * self.step_length if speed < HALT else 0.0
        vehicle.odometer, vehicle.speed, vehicle.observed = odometer, speed, step

    def _refresh(self, record: VehicleRecord, now: float) -> None:
        """Read again what can change unannounced. If anything has, the vehicle needs its links found afresh."""
        vehicle, ask = record.vehicle, self.sensors.sumo.vehicle
        kind, factor, had_stops = self.sensors.kind(vehicle.name), ask.getSpeedFactor(vehicle.name), vehicle.has_stops
        vehicle.has_stops = len(ask.getStops(vehicle.name, 1)) > 0
        if record.refresh_at == -INF:  # it is new, or a change has been announced
            record.keeps_route = self.sensors.is_steady(vehicle.name)
            record.steady = record.keeps_route and not self.sensors.restless
            if not record.steady:
                self.sensors.watch_routes_and_limits()
        record.refresh_at = now + (STEADY_REFRESH if record.steady and not vehicle.has_stops else REFRESH)
        grip = 1.0 if record.steady else self.sensors.grip(vehicle.name)
        changed = kind is not vehicle.kind or factor != vehicle.speed_factor or grip != vehicle.grip
        if changed or had_stops or vehicle.has_stops or self.sensors.restless:
            record.links_ahead, vehicle.speed_factor, vehicle.grip = None, factor, grip
            vehicle.set_kind(kind)

    def _read_route(self, record: VehicleRecord) -> bool:
        """Return whether it is a new one."""
        route = self.sensors.route(record.vehicle.name)
        if route == record.vehicle.route:
            return False
        record.vehicle.route, record.links_ahead = route, None
        return True

    def _locate(self, record: VehicleRecord, lane: Lane) -> None:
        vehicle, sensors, links_ahead = record.vehicle, self.sensors, record.links_ahead
        if vehicle.cooperative and self.junctions.left_alone:
            self._count_unmanaged(vehicle)
        if links_ahead is None or vehicle.has_stops or not links_ahead.advance(lane):
            links_ahead = record.links_ahead = LinksAhead(sensors, vehicle, lane)
            record.lanes_ahead = []
            for link in links_ahead.route_links:
                self.junctions.mark(link)
        vehicle.allowed_speed, record.surveyed = sensors.allowed_speed(vehicle), False
        self._extend(links_ahead, lane)
        vehicle.set_links(links_ahead.route_links)
        vehicle.open_until, vehicle.next_stop = links_ahead.dead_end, -1.0
        if vehicle.has_stops:
            find_stop(sensors.sumo, self.network, vehicle)
        self.traffic.classify(record.presence, vehicle)

    def _extend(self, links_ahead: LinksAhead, lane: Lane) -> None:
        """As far as anything can matter by the end of this lane. Only the next junction has a long horizon.

        A lane change that is needed soon after a junction bears on how it is crossed.
        """
        vehicle, links = links_ahead.vehicle, links_ahead.route_links
        long, short = self.crossings.horizons(max(lane.speed, links[-1].movement.from_lane.speed if links else 0.0))
        end = vehicle.lane_start + lane.length
        near = end + max(short, vehicle.sight(max(vehicle.speed, vehicle.allowed_speed))) + SOON
        has_next = any(link.line >= end - ON_THE_SPOT and (link.managed or link.signal != "") for link in links)
        while links_ahead.end <= (near if has_next else max(near, end + long + short)) or (
            links and links[-1].movement.to_lane.bidi
        ):
            link = links_ahead.extend()
            if link is None:
                break
            self.junctions.mark(link)
            has_next = has_next or link.managed or link.signal != ""

    def _count_unmanaged(self, vehicle: Vehicle) -> None:
        for link in vehicle.route_links:
            junction = link.movement.junction
            if link.line + link.length <= vehicle.lane_start + ON_THE_SPOT and junction in self.junctions.left_alone:
                self.crossings.counts.left_to_sumo[junction.id, self.junctions.left_alone[junction]] += 1
