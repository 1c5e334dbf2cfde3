"""Beginning and ending passages as vehicles move along their routes, and counting the crossings."""

from typing import Final

from sumo_coop.control.journey import Journey
from sumo_coop.control.site import Passage, Site
from sumo_coop.control.tally import Tally
from sumo_coop.control.vehicle import Leg, Vehicle
from sumo_coop.junctions.network import Junction
from sumo_coop.policy.driver import Driver
from sumo_coop.policy.model.horizons import horizons
from sumo_coop.policy.model.kinematics import INF, Dynamics
from sumo_coop.policy.model.pacing import start_speed
from sumo_coop.policy.model.rules import Rules
from sumo_coop.policy.model.situation import HALT
from sumo_coop.policy.model.tracks import ON_THE_SPOT
from sumo_coop.policy.street.headway import short_headway
from sumo_coop.settings import Settings

AFTERMATH: Final = 10.0  # [m] past the junction, a vehicle still matters to one that merges behind it
SAME_CROSSING: Final = 15.0  # [m] lanes of one road reach a junction at odometer readings this close
SURE_ACCEL: Final = 0.7  # the part of its acceleration that is left to one who dawdles, or eases off with speed


class Passages:
    def __init__(
        self, settings: Settings, rules: Rules, euler: bool, sites: dict[Junction, Site], tally: Tally
    ) -> None:
        self.settings = settings
        self.rules = rules
        self.euler = euler
        self.tally = tally
        self.sites = sites
        self.occupied: dict[Site, None] = {}  # an ordered set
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
                old.remove(crossed)
                journey.passages.append(crossed)
                journey.review_at = min(journey.review_at, end)
        is_next = True  # only the next junction has a long horizon
        for leg in vehicle.legs:
            site = self.sites.get(leg.movement.junction)
            if site is not None and vehicle.lane is not None:
                long, short = self.horizons(max(leg.movement.from_lane.speed, vehicle.lane.speed))
                start = leg.line - short - (long if is_next else 0.0)
                passage = self._resume(old, leg)
                if passage is None and vehicle.odometer >= start:
                    passage = self._begin(journey, leg, site, short, now, old)
                if passage is None:
                    journey.review_at = min(journey.review_at, start)
                else:
                    self._set_limits(passage)
                    journey.passages.append(passage)
            if leg.line > vehicle.odometer and (site is not None or leg.movement.signal):
                is_next = False
        for passage in old:
            self._end(passage)

    def end_all(self, journey: Journey) -> None:
        for passage in journey.passages:
            self._end(passage)
        journey.passages, journey.review_at = [], 0.0

    def count(self, passage: Passage) -> None:
        """Count a cooperative vehicle that has come over the line."""
        passage.counted = True
        junction, driver = passage.site.junction.id, passage.driver
        if driver is not None and driver.going:
            self.tally.scheduled[junction] += 1
        else:
            self.tally.native[junction, passage.native_reason or "could not stop"] += 1

    def _resume(self, old: list[Passage], leg: Leg) -> Passage | None:
        for passage in old:
            if passage.leg.movement is leg.movement and abs(passage.leg.line - leg.line) < SAME_CROSSING:
                old.remove(passage)
                passage.leg = passage.waypoint = leg
                passage.position = passage.vehicle.odometer - leg.line
                return passage
        return None

    def _begin(self, journey: Journey, leg: Leg, site: Site, short: float, now: float, old: list[Passage]) -> Passage:
        vehicle, kind = journey.vehicle, journey.vehicle.kind
        self._keys += 1
        dynamics = Dynamics(kind.length, kind.accel, kind.decel, kind.max_speed, self.rules.step, self.euler)
        dynamics.min_gap, dynamics.headway = kind.min_gap, kind.tau
        dynamics.sure_accel = SURE_ACCEL * kind.accel
        passage = Passage(self._keys, vehicle, leg, site, site.track(leg.movement, kind), dynamics)
        self._set_limits(passage)
        passage.due = now + dynamics.earliest(passage.position, vehicle.speed, 0.0)
        before = None  # the same crossing from another lane
        for other in old:
            if other.site is site and abs(other.leg.line - leg.line) < SAME_CROSSING:
                before, passage.counted, passage.due = other, other.counted, other.due
        if vehicle.cooperative:
            passage.native_reason = journey.native_reason or (before.native_reason if before is not None else "")
            if not passage.native_reason:
                self._take_over(passage, short, before)
        elif not self.rules.lawful:
            dynamics.max_brake = kind.emergency_decel
        site.add(passage)
        self.occupied[site] = None
        return passage

    def _take_over(self, passage: Passage, short: float, before: Passage | None) -> None:
        vehicle, dynamics = passage.vehicle, passage.dynamics
        driver = Driver(self.rules, passage.key, passage.track, dynamics, short)
        had_committed = before is not None and before.driver is not None and before.driver.going
        has_rivals = any(passage.track.conflicts[other.track.index] is not None for other in passage.site.passages)
        if not driver.take_over(passage.position, vehicle.speed, had_committed, has_rivals):
            passage.native_reason = "too close to stop"
            return
        driver.emergency_brake = vehicle.kind.emergency_decel
        dynamics.headway = short_headway(vehicle.kind.tau, vehicle.kind.krauss, self.settings.headway, self.rules.step)
        if vehicle.kind.krauss:
            dynamics.sure_accel = dynamics.max_accel
        passage.driver = driver

    def _set_limits(self, passage: Passage) -> None:
        vehicle, movement, dynamics = passage.vehicle, passage.leg.movement, passage.dynamics
        top = _allowed(vehicle, movement.from_lane.speed)
        if vehicle.lane is movement.from_lane:
            top = vehicle.allowed_speed
        turn = _allowed(vehicle, movement.speed)
        dynamics.max_speed = max(top, vehicle.allowed_speed, turn if passage.position > 0.0 else HALT)
        dynamics.turn_speed = min(turn, dynamics.max_speed)
        dynamics.start_speed = start_speed(dynamics, movement.from_lane.length)

    def _end(self, passage: Passage) -> None:
        passage.site.remove(passage)
        if not passage.site.passages:
            passage.site.exchange(0.0)
            del self.occupied[passage.site]


def _allowed(vehicle: Vehicle, limit: float) -> float:
    return max(min(limit * vehicle.speed_factor, vehicle.kind.max_speed), HALT)
