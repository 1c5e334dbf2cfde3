"""Taking hold of a cooperative vehicle, driving it for one step, and letting it go."""

from typing import Final

from sumo_coop.control.actuate import DEFAULT_MODE, Controls, is_commanded
from sumo_coop.control.beside import is_joined_beside
from sumo_coop.control.foresight import Foresight, find_merging_leaders
from sumo_coop.control.journey import Journey
from sumo_coop.control.lookout import look_around, look_at_signals, look_for_walkers
from sumo_coop.control.observe import Sensors
from sumo_coop.control.outbox import Outbox
from sumo_coop.control.passages import BY_USER, FOLLOWING, WAITED, Passages
from sumo_coop.control.site import Passage
from sumo_coop.policy.driver import Driver
from sumo_coop.policy.hold import RELEASED
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.model.situation import Situation
from sumo_coop.policy.pilot import is_near
from sumo_coop.policy.street.exits import CLOSE

DOUBTS: Final = 2  # steps may look commanded by chance: the vehicle's first, or the last of a command that has ended


class Helm:
    def __init__(self, sensors: Sensors, foresight: Foresight, passages: Passages) -> None:
        self.sumo = sensors.sumo
        self.outbox = Outbox(sensors.sumo)
        self.sensors = sensors
        self.foresight = foresight
        self.passages = passages

    def drive(self, journey: Journey, now: float) -> None:
        vehicle, controls = journey.vehicle, journey.controls or self._take_hold(journey, now)
        if controls is None:
            return
        if controls.is_overridden():
            self.leave_to_user(journey, INF, keep_speed=True)
            return
        vehicle.demanded_brake = controls.demanded_brake()
        self._look_ahead(journey)
        journey.pilot.begin()
        for passage in journey.passages:
            self._decide(journey, passage, now)
        command = journey.pilot.finish(self.passages.winding_down)
        if journey.pilot.state == RELEASED:
            self.release(journey, True)
        else:
            controls.obey(command)
            vehicle.held = command.speed < INF

    def release(self, journey: Journey, present: bool) -> None:
        if journey.controls is not None and present:
            journey.controls.release()
        journey.controls, journey.vehicle.held = None, False
        journey.pilot.give_up(to_user=False)

    def leave_to_user(self, journey: Journey, until: float, keep_speed: bool) -> None:
        if journey.controls is not None:
            journey.controls.release(keep_speed)
        journey.controls, journey.vehicle.held, journey.commanded_until = None, False, until
        journey.pilot.give_up(to_user=True)
        for passage in journey.passages:
            self.passages.leave_to_sumo(passage, BY_USER)

    def _take_hold(self, journey: Journey, now: float) -> Controls | None:
        vehicle = journey.vehicle
        if journey.native_reason not in ("", FOLLOWING) or now < journey.commanded_until:
            return None
        if self.passages.winding_down or vehicle.wrong_side is not None:
            return None
        journey.doubts = journey.doubts + 1 if is_commanded(self.sumo, vehicle) else 0
        if journey.doubts > DOUBTS or self.sumo.vehicle.getSpeedMode(vehicle.name) != DEFAULT_MODE:
            self.leave_to_user(journey, INF, keep_speed=True)
        elif journey.doubts == 0:
            journey.controls = Controls(self.outbox, vehicle)
        return journey.controls

    def _look_ahead(self, journey: Journey) -> None:
        vehicle = journey.vehicle
        for leg in vehicle.legs:
            leg.driven = False
        for passage in journey.passages:
            passage.leg.driven = passage.driver is not None
        if not journey.surveyed and vehicle.lane is not None:
            journey.surveyed = True
            self.foresight.survey(vehicle, vehicle.lane, journey.pieces)
        if not journey.steady:
            vehicle.allowed_speed = self.sensors.allowed_speed(vehicle.name)
        self.foresight.look(vehicle, journey.pieces)

    def _decide(self, journey: Journey, passage: Passage, now: float) -> None:
        driver, site, near = passage.driver, passage.site, is_near(journey.vehicle, passage)
        passage.closing = site.closing or self.passages.winding_down
        if near:
            look_for_walkers(self.sensors, passage)
        if near and site.contested:
            find_merging_leaders(passage)
        if driver is None:
            journey.pilot.watch(passage, site.observed() if near and site.contested else None)
            return
        if near:
            look_at_signals(self.sensors, journey.vehicle)
            exit_ground = self.foresight.traffic.ground(passage.leg.movement.to_lane)
            look_around(journey, passage, exit_ground)
            passage.joined_beside = passage.track.overtaking and is_joined_beside(passage)
        knowledge = site.knowledge(passage, driver) if site.contested else None
        journey.pilot.cross(passage, driver, knowledge, now)
        self._hand_back(passage, driver, None if knowledge is None else knowledge.situation)

    def _hand_back(self, passage: Passage, driver: Driver, situation: Situation | None) -> None:
        if passage.closing and driver.may_leave(situation):
            passage.counted = True  # like any crossing at a working signal
            self.passages.leave_to_sumo(passage, "")
        elif situation is not None and driver.has_waited_too_long(situation, passage.link_length() < CLOSE):
            self.passages.leave_to_sumo(passage, WAITED)
