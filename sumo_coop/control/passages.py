"""Beginning and ending passages as vehicles move along their routes, and counting the crossings."""

from typing import Final

from sumo_coop.control.journey import Journey
from sumo_coop.control.observe import Sensors
from sumo_coop.control.perception import Perception
from sumo_coop.control.site import Passage, Site
from sumo_coop.control.tally import Tally
from sumo_coop.control.vehicle import Leg
from sumo_coop.junctions.network import Junction, Movement
from sumo_coop.policy.driver import Driver
from sumo_coop.policy.model.horizons import horizons
from sumo_coop.policy.model.kinematics import INF, Dynamics
from sumo_coop.policy.model.pacing import LEAST_CRUISE, start_speed
from sumo_coop.policy.model.rules import MAX_JERK, Rules
from sumo_coop.policy.model.situation import HALT
from sumo_coop.policy.model.tracks import ON_THE_SPOT
from sumo_coop.settings import Settings

AFTERMATH: Final = 10.0  # [m] past the junction, a vehicle still matters to one that merges behind it
SAME_CROSSING: Final = 15.0  # [m] lanes of one road reach a junction at odometer readings this close
SURE_ACCEL: Final = 0.7  # the part of its acceleration that is left to one who dawdles, or eases off with speed

# Why a cooperative vehicle has no driver.
BY_USER: Final = "commanded by the user"
FOLLOWING: Final = "policy following"
WAITED: Final = "waited too long"
OVERTAKING: Final = "overtaking in the oncoming lane"


class Passages:
    def __init__(
        self, settings: Settings, rules: Rules, sensors: Sensors, sites: dict[Junction, Site], tally: Tally
    ) -> None:
        self.settings = settings
        self.rules = rules
        self.sensors = sensors
        self.tally = tally
        self.perception = Perception(rules, sensors)
        self.sites = sites
        self.occupied: dict[Site, None] = {}  # an ordered set
        self.winding_down = False  # no passage gets a driver
        self.resuming = False  # from a saved state, in which those who can no longer stop had committed
        self._horizons: dict[float, tuple[float, float]] = {}
        self._keys = 0

    def horizons(self, speed: float) -> tuple[float, float]:
        if speed not in self._horizons:
            self._horizons[speed] = horizons(self.settings, speed)
        return self._horizons[speed]

    def review(self, journey: Journey, now: float) -> None:
        """Match a vehicle's passages to its legs, and note where that next needs doing."""
        vehicle, old = journey.vehicle, journey.passages
        journey.passages, journey.review_at = [], INF
        first_line = vehicle.legs[0].line if vehicle.legs else INF
        for crossed in old.copy():
            end = crossed.leg.line + crossed.track.length + vehicle.kind.length + AFTERMATH
            if crossed.leg.line + ON_THE_SPOT < min(first_line, vehicle.odometer) and vehicle.odometer < end:
                journey.passages.append(self._follow_tail(journey, crossed, now, old))
                journey.review_at = min(journey.review_at, end)
        is_next = True  # only the next junction has a long horizon
        for leg in vehicle.legs:
            site = self.sites.get(leg.movement.junction) if leg.managed else None
            if site is not None and vehicle.lane is not None:
                long, short = self.horizons(max(leg.movement.from_lane.speed, vehicle.lane.speed))
                start = leg.line - short - (long if is_next else 0.0)
                passage = self._resume(old, leg)
                if passage is None and vehicle.odometer >= start:
                    passage = self._begin(journey, leg, site, short, now, old)
                if passage is None:
                    journey.review_at = min(journey.review_at, start)
                else:
                    if passage.driver is None:
                        self.perception.foresee_lane_change(passage)
                    self._set_limits(passage)
                    journey.passages.append(passage)
            if leg.line > vehicle.odometer and (site is not None or leg.movement.signal):
                is_next = False
        for passage in old:
            self._end(passage)
        onward: Passage | None = None
        for passage in reversed(journey.passages):
            passage.onward, onward = onward, passage

    def end_all(self, journey: Journey) -> None:
        for passage in journey.passages:
            self._end(passage)
        journey.passages, journey.review_at = [], 0.0

    def leave_to_sumo(self, passage: Passage, reason: str) -> None:
        passage.driver, passage.native_reason, passage.site.changed = None, reason, True
        passage.guarded = reason != BY_USER
        self.perception.blur(passage)
        self._set_limits(passage)

    def count(self, passage: Passage) -> None:
        """Count a cooperative vehicle that has come over the line."""
        passage.counted = True
        junction, driver = passage.site.junction.id, passage.driver
        if driver is not None and driver.going:
            self.tally.scheduled[junction] += 1
        else:
            self.tally.native[junction, passage.native_reason or "could not stop"] += 1

    def _follow_tail(self, journey: Journey, crossed: Passage, now: float, old: list[Passage]) -> Passage:
        """A lane change just past a junction takes the tail along, onto another way across."""
        taken = crossed.leg.movement
        for footprint in journey.presence.trail:
            lane, way = footprint.ground.lane, footprint.ground.lane.part_of
            if way is not None and way is not taken and way.from_lane.edge == taken.from_lane.edge:
                leg = Leg(way, footprint.start - lane.start, False)
                if journey.vehicle.odometer > leg.line + leg.length:
                    leg.managed = True
                    return self._begin(journey, leg, crossed.site, self.horizons(way.from_lane.speed)[1], now, old)
        old.remove(crossed)
        return crossed

    def _resume(self, old: list[Passage], leg: Leg) -> Passage | None:
        for passage in old:
            same = passage.leg.movement is leg.movement and passage.leg.wrong_side == leg.wrong_side
            if same and abs(passage.leg.line - leg.line) < SAME_CROSSING:
                old.remove(passage)
                passage.leg = passage.waypoint = leg
                passage.position = passage.vehicle.odometer - leg.line
                return passage
        return None

    def _begin(self, journey: Journey, leg: Leg, site: Site, short: float, now: float, old: list[Passage]) -> Passage:
        vehicle, kind = journey.vehicle, journey.vehicle.kind
        self._keys += 1
        own = vehicle.dynamics
        dynamics = Dynamics(kind.length, kind.accel, kind.decel, kind.max_speed, own.step, own.euler)
        passage = Passage(
            self._keys, vehicle, leg, site, site.layout.track(leg.movement, vehicle, leg.wrong_side), dynamics
        )
        self._set_limits(passage)
        passage.due = now + dynamics.earliest(passage.position, vehicle.speed, 0.0)
        before = None  # the same crossing from another lane
        for other in old:
            if other.site is site and abs(other.leg.line - leg.line) < SAME_CROSSING:
                before, passage.counted, passage.due = other, other.counted, other.due
        if vehicle.cooperative and (site.closing or self.winding_down):
            passage.counted = True  # like any crossing at a working signal
        elif vehicle.cooperative:
            passage.native_reason = _native_reason(journey, passage, before, now)
            if not passage.native_reason:
                self._take_over(passage, short, before)
            passage.guarded = passage.native_reason not in (BY_USER, OVERTAKING)
        if passage.driver is None:
            self.perception.blur(passage)
        if self.rules.sensor_range < INF and not site.passages:
            self.perception.suspect(site, own.step, own.euler)
        site.add(passage)
        self.occupied[site] = None
        return passage

    def _take_over(self, passage: Passage, short: float, before: Passage | None) -> None:
        vehicle, dynamics = passage.vehicle, passage.dynamics
        driver = Driver(self.rules, passage.key, passage.track, dynamics, short)
        had_committed = self.resuming or (before is not None and before.driver is not None and before.driver.going)
        has_rivals = passage.site.has_rivals(passage.track)
        if not driver.take_over(passage.position, vehicle.speed, had_committed, has_rivals, passage.leg.astray):
            passage.native_reason = "too close to stop"
            return
        passage.driver = driver

    def _set_limits(self, passage: Passage) -> None:
        self._fit(passage, passage.leg.movement, passage.dynamics)
        for guess in passage.guesses:
            self._fit(passage, guess.movement, guess.dynamics)
            guess.dynamics.length += guess.track.doubt

    def _fit(self, passage: Passage, movement: Movement, dynamics: Dynamics) -> None:
        vehicle = passage.vehicle
        sensors, driver, headway = self.sensors, passage.driver, dynamics.headway
        vehicle.kind.describe(dynamics)
        if driver is None:
            dynamics.sure_accel, dynamics.max_jerk = SURE_ACCEL * dynamics.max_accel, INF
            if not vehicle.cooperative and not self.rules.lawful:
                dynamics.max_brake = vehicle.emergency_brake
        else:
            dynamics.headway, dynamics.max_jerk, driver.emergency_brake = headway, MAX_JERK, vehicle.emergency_brake
        top = vehicle.speed_under(sensors.limit(movement.from_lane))
        if vehicle.lane is movement.from_lane:
            top = vehicle.allowed_speed
        turn = INF
        for lane in movement.inside:
            turn = min(turn, vehicle.speed_under(sensors.limit(lane)))
        dynamics.max_speed = max(top, vehicle.allowed_speed, turn if passage.position > 0.0 else HALT)
        dynamics.turn_speed = min(turn, dynamics.max_speed)
        dynamics.exit_speed, dynamics.exit_place = vehicle.speed_under(sensors.limit(movement.to_lane)), movement.length
        dynamics.start_speed = start_speed(dynamics, movement.from_lane.length)
        dynamics.least_cruise = LEAST_CRUISE * dynamics.max_speed

    def _end(self, passage: Passage) -> None:
        passage.site.remove(passage)
        if not passage.site.passages:
            passage.site.exchange(0.0)
            del self.occupied[passage.site]


def _native_reason(journey: Journey, passage: Passage, before: Passage | None, now: float) -> str:
    if now < journey.commanded_until:
        return BY_USER
    if passage.leg.wrong_side:
        return OVERTAKING
    if journey.native_reason or before is None or before.native_reason in (BY_USER, OVERTAKING):
        return journey.native_reason
    if before.native_reason == WAITED and passage.track.waits_in_a_path():
        return ""  # from this lane it would not have been left to SUMO
    return before.native_reason
