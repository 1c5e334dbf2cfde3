"""One vehicle's passages, and for a cooperative one the step from its drivers' decisions to SUMO's commands."""

from typing import Any, Final

from sumo_coop.junctions.network import Movement
from sumo_coop.policy.driver import Driver
from sumo_coop.policy.kinematics import INF
from sumo_coop.policy.tracks import PRIORITY
from sumo_coop.simulator.actuate import FREE, FROZEN, NEEDED_ONLY, NOT_YIELDING, YIELDING, Controls
from sumo_coop.simulator.observe import Sensors
from sumo_coop.simulator.site import Passage
from sumo_coop.simulator.vehicle import Vehicle

JAMMED: Final = 1.0  # [m/s] a vehicle beyond the exit that is slower than this leaves no room
LOOK_AHEAD: Final = 3.0  # [s] before it could commit, a vehicle looks at the junction's exit and pedestrians
BUSY_CROSSING: Final = 120.0  # [s] where someone has walked this lately, the next may step out at any time
CROSSWALK: Final = 6.0  # [m] a waiting place this close to the exit is at the edge of the crosswalk
KERB_GAP: Final = 1.0  # [m] SUMO stops a vehicle up to this far before the waiting place
KERB_PATIENCE: Final = 15.0  # [s] after waiting this long for pedestrians, SUMO's rules find the gap
WALKING: Final = 1.5  # [m/s]
NOBODY: Final[list[str]] = []


class Pilot:
    def __init__(self, vehicle: Vehicle) -> None:
        self.vehicle = vehicle
        self.passages: list[Passage] = []  # in the order of its route
        self.controls: Controls | None = None
        self.native_reason = ""  # why the policy does not drive it at all
        self.review_at = 0.0  # [m] the odometer at which a passage begins or ends
        self.asleep_until = 0.0  # [s] it is far from any managed junction
        self.seen = 0  # the last step at which it was on the road
        self.leader_checked = -INF  # [s]

    def look_upstream(self, sensors: Sensors, passage: Passage) -> None:
        """Note whether a signal, a give-way line or a stop lies between the vehicle and the junction."""
        vehicle = self.vehicle
        passage.upstream = vehicle.odometer - 1.0 < vehicle.next_stop < passage.leg.line and vehicle.next_stop >= 0.0
        for leg in vehicle.legs:
            if leg.line >= passage.leg.line:
                return
            if leg.line > vehicle.odometer and (leg.minor or leg.movement.signal):
                if vehicle.odometer + passage.dynamics.stop_distance(vehicle.speed) <= leg.line:
                    if not leg.movement.signal or not sensors.shows_green(leg.movement):
                        passage.upstream = True

    def drive(self, sensors: Sensors, controls: Controls, now: float, unmanaged: set[Movement]) -> None:
        vehicle = self.vehicle
        limit, mode, lanes, trusted = INF, YIELDING, FREE, NOBODY
        cleared, yields = True, False  # it is past the earlier junctions; SUMO has to give way for it at one of them
        for index, passage in enumerate(self.passages):
            driver, position = passage.driver, passage.position
            gives_way = passage.track.sign != PRIORITY and position < passage.track.waiting_place
            if driver is None:
                yields = yields or gives_way
                continue
            dynamics, road = passage.dynamics, driver.road
            near = position + dynamics.stop_distance(vehicle.speed) + LOOK_AHEAD * vehicle.speed + 10.0 > 0.0
            if near and (not driver.going or vehicle.speed < JAMMED):
                passage.cautious = gives_way and self._needs_sumo(sensors, passage, driver, unmanaged)
            road.may_enter = cleared and not passage.leg.astray and not (passage.cautious and mode == NOT_YIELDING)
            if near and not driver.going and _exit_is_being_crossed(sensors, passage):
                road.may_enter = False
            if passage.site.contested:
                road.may_enter = road.may_enter and not passage.upstream
                road.last_stretch = cleared and position > -passage.leg.movement.from_lane.length - 20.0
                road.unsure = passage.cautious and position < passage.track.waiting_place
                if near and position < passage.track.length + dynamics.length:
                    self._look_beyond(sensors, index, driver)
                knowledge = passage.site.knowledge(passage, driver)
                limit = min(limit, driver.decide(knowledge, position, vehicle.speed))
                if driver.trusted:
                    trusted = trusted + driver.trusted
                if driver.has_waited_too_long(knowledge.situation):
                    passage.driver, passage.native_reason, passage.site.changed = None, "waited too long", True
            else:
                limit = min(limit, driver.drive_alone(now, position, vehicle.speed))
            if near and position < 0.0:
                limit = min(limit, _short_of_the_turn(passage))
            if gives_way and near:
                yields = yields or passage.cautious
                mode = mode if yields else NOT_YIELDING
                if passage.cautious:
                    limit = min(limit, _crosswalk_speed(sensors, passage))
            if near and cleared and passage.track.overtaking and not passage.leg.astray:
                if passage.site.contested and driver.going and position < passage.track.length:
                    lanes = FROZEN if vehicle.speed > JAMMED else lanes
                elif position < 0.0 and (passage.site.contested or gives_way):
                    lanes = max(lanes, NEEDED_ONLY)
            cleared = cleared and driver.going
        controls.set_mode(mode)
        controls.limit_speed(limit)
        controls.restrict_lane_changes(lanes)
        if trusted is not NOBODY or controls.ignores_any():
            controls.ignore(trusted)

    def _needs_sumo(self, sensors: Sensors, passage: Passage, driver: Driver, unmanaged: set[Movement]) -> bool:
        """Whether SUMO's giving way has to stay on. It is one switch for all the links that a vehicle can reach."""
        dynamics, odometer = passage.dynamics, self.vehicle.odometer
        reach = dynamics.stop_distance(dynamics.turn_speed) + 2.0 * dynamics.turn_speed * dynamics.step + 5.0
        for leg in self.vehicle.legs:
            if leg.line > passage.leg.line + passage.track.waiting_place + reach:
                break
            if leg.line + leg.movement.waiting_place > odometer and leg.movement in unmanaged:
                return True
        return driver.zipping or sensors.since_pedestrians(passage.leg.movement) < BUSY_CROSSING

    def _look_beyond(self, sensors: Sensors, index: int, driver: Driver) -> None:
        """Find what may slow the vehicle before it is through, and whether it would block the junction."""
        vehicle, passage, road = self.vehicle, self.passages[index], driver.road
        dynamics, movement = passage.dynamics, passage.leg.movement
        out = passage.leg.line + movement.length
        clear = out + dynamics.length + dynamics.min_gap
        unhindered = clear + dynamics.stop_distance(dynamics.turn_speed)
        queue_end = _queue_end(sensors.sumo, vehicle, passage.leg.line, unhindered)
        if queue_end < INF:
            for other in passage.site.passages:
                if other is not passage and other.track.exit_lane == passage.track.exit_lane:
                    if other.position < other.track.length and other.report is not None and _has_committed(other):
                        queue_end -= other.dynamics.length + other.dynamics.min_gap
        if queue_end < clear and not (passage.track.cramped and passage.track.sign == PRIORITY):
            road.may_enter = False
        slowed = queue_end < unhindered or passage.leg.line < vehicle.next_stop < unhindered
        for leg in vehicle.legs:
            if passage.leg.line < leg.line < unhindered:
                slowed = (
                    slowed
                    or leg.astray
                    or (leg.minor if not leg.movement.signal else not sensors.shows_green(leg.movement))
                )
        for later in self.passages[index + 1 :]:
            if later.leg.line < unhindered and later.site.contested and later.driver is not None:
                slowed = slowed or not later.driver.going
        road.unsure = road.unsure or slowed or sensors.is_being_crossed(movement)


def _short_of_the_turn(passage: Passage) -> float:
    """Slowing for a turn, SUMO ends a step exactly on the line, and rounding can put it over the line too fast."""
    dynamics, speed = passage.dynamics, passage.vehicle.speed
    to_line = -passage.position / dynamics.step - 0.001  # [m/s]
    slowest, fastest = dynamics.slowest_next(speed) - 0.01, speed + dynamics.max_accel * dynamics.step
    if dynamics.euler and max(dynamics.turn_speed + 0.3, slowest) < to_line < fastest:
        return to_line
    return INF


def _crosswalk_speed(sensors: Sensors, passage: Passage) -> float:
    """SUMO's pedestrians step out in front of a turning vehicle however close it is, so it creeps up to them."""
    track, dynamics, speed, movement = passage.track, passage.dynamics, passage.vehicle.speed, passage.leg.movement
    if track.length - track.waiting_place > CROSSWALK or not sensors.is_being_crossed(movement, movement.to_lane.edge):
        return INF
    stoppable = dynamics.stoppable_speed(track.waiting_place - KERB_GAP - passage.position, speed)
    return max(stoppable, max(dynamics.slowest_next(speed), WALKING))


def _exit_is_being_crossed(sensors: Sensors, passage: Passage) -> bool:
    """SUMO lets a vehicle with priority speed up into the junction, and then brakes it hard for someone at the exit."""
    movement = passage.leg.movement
    if not movement.crosswalks or passage.track.sign != PRIORITY or passage.vehicle.standing > KERB_PATIENCE:
        return False
    return sensors.is_being_crossed(movement, movement.to_lane.edge, or_soon=False)


def _has_committed(passage: Passage) -> bool:
    return passage.position + passage.dynamics.stop_distance(passage.vehicle.speed) > 0.0


def _queue_end(sumo: Any, vehicle: Vehicle, line: float, until: float) -> float:
    """The odometer at the rear of a jam between the junction at `line` and `until`; INF if traffic moves there."""
    for leg in vehicle.legs:
        movement = leg.movement
        if leg.line < line:
            continue
        for lane in [movement.to_lane] if leg.line == line else [*movement.inside, movement.to_lane]:
            start = leg.line + (lane.start if lane.internal else movement.length)
            if start > until:
                return INF
            names = sumo.lane.getLastStepVehicleIDs(lane.id)
            if names:
                if names[0] == vehicle.name or sumo.vehicle.getSpeed(names[0]) >= JAMMED:
                    return INF
                return start + float(sumo.vehicle.getLanePosition(names[0]) - sumo.vehicle.getLength(names[0]))
    return INF
