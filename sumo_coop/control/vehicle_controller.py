"""Taking hold of a cooperative vehicle, driving it for one step, and letting it go."""

from typing import Final

from sumo_coop.control.actuation.actuate import DEFAULT_MODE, Controls, is_commanded
from sumo_coop.control.actuation.outbox import Outbox
from sumo_coop.control.exchange.crossings import BY_USER, FOLLOWING, WAITED, Crossings
from sumo_coop.control.exchange.junction_state import Crossing
from sumo_coop.control.record import VehicleRecord
from sumo_coop.control.sensing.adjacent_lanes import is_joined_beside
from sumo_coop.control.sensing.approach import look_around, look_at_signals, look_for_walkers
from sumo_coop.control.sensing.road_ahead import RoadAhead, find_merging_leaders
from sumo_coop.control.sensing.sensors import Sensors
from sumo_coop.policy.driver import Driver
from sumo_coop.policy.hold import RELEASED
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.model.situation import Situation
from sumo_coop.policy.pilot import is_near
from sumo_coop.policy.rules.exits import CLOSE

DOUBTS: Final = 2  # steps may look commanded by chance: the vehicle's first, or the last of a command that has ended


class VehicleController:
    def __init__(self, sensors: Sensors, road_ahead: RoadAhead, crossings: Crossings) -> None:
        self.sumo = sensors.sumo
        self.outbox = Outbox(sensors.sumo)
        self.sensors = sensors
        self.road_ahead = road_ahead
        self.crossings = crossings

    def drive(self, record: VehicleRecord, now: float) -> None:
        vehicle, controls = record.vehicle, record.controls or self._take_hold(record, now)
        if controls is None:
            return
        if controls.is_overridden():
            self.leave_to_user(record, INF, keep_speed=True)
            return
        vehicle.demanded_brake = controls.demanded_brake()
        self._look_ahead(record)
        record.pilot.begin()
        for crossing in record.crossings:
            self._decide(record, crossing, now)
        command = record.pilot.finish(self.crossings.winding_down)
        if record.pilot.state == RELEASED:
            self.release(record, True)
        else:
            controls.obey(command)
            vehicle.controlled = command.speed < INF

    def release(self, record: VehicleRecord, present: bool) -> None:
        if record.controls is not None and present:
            record.controls.release()
        record.controls, record.vehicle.controlled = None, False
        record.pilot.give_up(to_user=False)

    def leave_to_user(self, record: VehicleRecord, until: float, keep_speed: bool) -> None:
        if record.controls is not None:
            record.controls.release(keep_speed)
        record.controls, record.vehicle.controlled, record.commanded_until = None, False, until
        record.pilot.give_up(to_user=True)
        for crossing in record.crossings:
            self.crossings.leave_to_sumo(crossing, BY_USER)

    def _take_hold(self, record: VehicleRecord, now: float) -> Controls | None:
        vehicle = record.vehicle
        if record.why_sumo_drives not in ("", FOLLOWING) or now < record.commanded_until:
            return None
        if self.crossings.winding_down or vehicle.wrong_side is not None:
            return None
        record.doubts = record.doubts + 1 if is_commanded(self.sumo, vehicle) else 0
        if record.doubts > DOUBTS or self.sumo.vehicle.getSpeedMode(vehicle.name) != DEFAULT_MODE:
            self.leave_to_user(record, INF, keep_speed=True)
        elif record.doubts == 0:
            record.controls = Controls(self.outbox, vehicle)
        return record.controls

    def _look_ahead(self, record: VehicleRecord) -> None:
        vehicle = record.vehicle
        for link in vehicle.route_links:
            link.driven = False
        for crossing in record.crossings:
            crossing.route_link.driven = crossing.driver is not None
        if not record.surveyed and vehicle.lane is not None:
            record.surveyed = True
            self.road_ahead.survey(vehicle, vehicle.lane, record.lanes_ahead)
        if not record.steady:
            vehicle.allowed_speed = self.sensors.allowed_speed(vehicle.name)
        self.road_ahead.look(vehicle, record.lanes_ahead)

    def _decide(self, record: VehicleRecord, crossing: Crossing, now: float) -> None:
        driver, junction_state, near = crossing.driver, crossing.junction_state, is_near(record.vehicle, crossing)
        crossing.closing = junction_state.closing or self.crossings.winding_down
        if near:
            look_for_walkers(self.sensors, crossing)
        if near and junction_state.contested:
            find_merging_leaders(crossing)
        if driver is None:
            record.pilot.watch(crossing, junction_state.observed() if near and junction_state.contested else None)
            return
        if near:
            look_at_signals(self.sensors, record.vehicle)
            exit_traffic = self.road_ahead.traffic.lane_traffic(crossing.route_link.movement.to_lane)
            look_around(record, crossing, exit_traffic)
            crossing.joined_beside = crossing.path.overtaking and is_joined_beside(crossing)
        knowledge = junction_state.knowledge(crossing, driver) if junction_state.contested else None
        record.pilot.cross(crossing, driver, knowledge, now)
        self._hand_back(crossing, driver, None if knowledge is None else knowledge.situation)

    def _hand_back(self, crossing: Crossing, driver: Driver, situation: Situation | None) -> None:
        if crossing.closing and driver.may_leave(situation):
            crossing.counted = True  # like any crossing at a working signal
            self.crossings.leave_to_sumo(crossing, "")
        elif situation is not None and driver.has_waited_too_long(situation, crossing.link_length() < CLOSE):
            self.crossings.leave_to_sumo(crossing, WAITED)
