"""One managed junction: who is on the way across it, and what each of them knows."""

from math import ceil
from typing import Final

from sumo_coop.control.vehicle import Leg, Vehicle
from sumo_coop.junctions.network import Junction, Movement
from sumo_coop.junctions.walkways import Overlap, find_overlaps
from sumo_coop.junctions.zones import CAR, Sweep, find_conflict
from sumo_coop.policy.driver import Driver
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.model.facts import Road
from sumo_coop.policy.model.kinematics import Dynamics
from sumo_coop.policy.model.messages import Channel, Report
from sumo_coop.policy.model.rules import Rules
from sumo_coop.policy.model.situation import Situation
from sumo_coop.policy.model.tracks import ALL_WAY_STOP, GIVE_WAY, PRIORITY, STOP, ZIPPER, Track, add_track, is_cramped
from sumo_coop.policy.street.idling import Watch

_SIGNS: Final = {"M": PRIORITY, "O": PRIORITY, "s": STOP, "w": ALL_WAY_STOP, "Z": ZIPPER}
_SHORTEST_CAR: Final = 3.0  # [m] a vehicle from this length
_NARROWEST_CAR: Final = 1.4  # [m] and this width up to a car's shares a car's zones
_EXTENT: Final = 100.0  # [m] the furthest past the line that a vehicle still takes part


class Passage(Road):
    """One vehicle's way across one junction."""

    def __init__(self, key: int, vehicle: Vehicle, leg: Leg, site: "Site", track: Track, dynamics: Dynamics) -> None:
        super().__init__(leg, track, dynamics, vehicle.odometer - leg.line)
        self.approach_length = leg.movement.from_lane.length
        self.keeps_clear = leg.movement.keeps_clear
        self.key = key
        self.vehicle = vehicle
        self.leg = leg
        self.site = site
        self.due = 0.0  # [s]
        self.driver: Driver | None = None  # None for a vehicle on SUMO's own models
        self.native_reason = ""  # why a cooperative vehicle has no driver
        self.guarded = False  # it has none, but watches for those in its way
        self.counted = False
        self.watch = Watch()
        self.report: Report | None = None  # its newest

    def has_committed(self) -> bool:
        """As anyone can see."""
        return self.position + self.dynamics.stop_distance(self.vehicle.speed) > 0.0


class Site:
    def __init__(self, junction: Junction, rules: Rules, channel: Channel, rule: OrderRule | None) -> None:
        self.junction = junction
        self.rules = rules
        self.channel = channel
        self.rule = rule
        self.passages: list[Passage] = []  # nearest first, while contested
        self.contested = False  # a cooperative vehicle's path meets another's
        self.changed = False
        self.closing = False  # a signal has come on; those that have committed finish their crossing
        self._tracks: list[Track] = []
        self._sweeps: list[Sweep] = []
        self._by_size: dict[tuple[Movement, bool, bool, float, float], Track] = {}
        self._overlaps: dict[Track, list[Overlap]] = {}
        self._shared: Knowledge | None = None
        self._now = 0.0

    def track(self, leg: Leg, vehicle: Vehicle) -> Track:
        """The track for vehicles of about this size and conduct, its zones being worked out on first use."""
        kind = vehicle.kind
        length = CAR[0] if _SHORTEST_CAR < kind.length <= CAR[0] else ceil(2.0 * kind.length) / 2.0
        width = CAR[1] if _NARROWEST_CAR < kind.width <= CAR[1] else ceil(10.0 * kind.width - 1e-6) / 10.0
        key = (leg.movement, leg.wrong_side, vehicle.blue_light, length, width)
        if key not in self._by_size:
            sweep = Sweep(leg.movement, length, width)
            sweep.wrong_side, sweep.blue_light = leg.wrong_side, vehicle.blue_light
            self._by_size[key] = self._add_track(sweep)
        return self._by_size[key]

    def _add_track(self, sweep: Sweep) -> Track:
        movement, approach = sweep.movement, sweep.movement.from_lane
        lane = f"beside {approach.id}" if sweep.wrong_side else approach.id
        sign = PRIORITY if sweep.blue_light else _SIGNS.get(movement.state, GIVE_WAY)
        track = Track(len(self._tracks), lane, movement.to_lane.id, movement.length, sign)
        track.waiting_place, track.visibility = movement.waiting_place, movement.visibility
        track.turn = movement.turn
        track.overtaking = approach.has_neighbour() or approach.opposite is not None
        track.cramped = is_cramped(approach.length, approach.roundabout, sweep.length)
        add_track(self._tracks, track, [find_conflict(sweep, other) for other in self._sweeps])
        self._sweeps.append(sweep)
        return track

    def crosswalks(self, track: Track) -> list[Overlap]:
        if track not in self._overlaps:
            self._overlaps[track] = find_overlaps(self._sweeps[track.index])
        return self._overlaps[track]

    def has_drivers(self) -> bool:
        return any(passage.driver is not None for passage in self.passages)

    def add(self, passage: Passage) -> None:
        self.passages.append(passage)
        self.changed = True

    def remove(self, passage: Passage) -> None:
        self.passages.remove(passage)
        self.changed = True

    def exchange(self, now: float) -> int:
        """Let the vehicles observe each other and send their messages; return how many were sent."""
        if self.changed:
            self.changed, self.contested = False, self._is_contested()
            if not self.contested:
                self.channel.clear()
        if not self.contested:
            return 0
        self._now, self._shared = now, None
        self._sort()
        reports, sent = [self._report(place) for place in range(len(self.passages))], 0
        for place, passage in enumerate(self.passages):
            passage.watch.complete(reports[place], passage, reports, self.rules.step)
            if passage.driver is not None:
                sent += 1
        self.channel.send(reports)
        return sent

    def knowledge(self, passage: Passage, driver: Driver) -> Knowledge:
        if self._is_shared():
            return self._common_knowledge()
        if passage.report is not None:
            self.channel.deliver(passage.report, driver.inbox)
        return self.know(driver.inbox)

    def observed(self) -> Situation:
        """What a vehicle knows that takes no part in the order."""
        return (self._common_knowledge() if self._is_shared() else self.know({})).situation

    def _common_knowledge(self) -> Knowledge:
        if self._shared is None:
            self._shared = self.know({message.key: message for message in self.channel.broadcast()})
        return self._shared

    def _is_shared(self) -> bool:
        return self.channel.is_shared(_EXTENT - self.passages[-1].position)

    def know(self, inbox: dict[int, Report]) -> Knowledge:
        complete_until = self.channel.complete_until(self._now, self.rules.step)
        return Knowledge(self.rules, Situation(self._now, complete_until, self.channel.observed(), inbox), self.rule)

    def _is_contested(self) -> bool:
        used, driven = [False] * len(self._tracks), [False] * len(self._tracks)
        for passage in self.passages:
            used[passage.track.index] = True
            if passage.driver is not None or passage.guarded:
                driven[passage.track.index] = True
        for track in self._tracks:
            if driven[track.index]:
                for index in range(len(used)):
                    if used[index] and track.conflicts[index] is not None:
                        return True
        return False

    def _sort(self) -> None:
        """By insertion, as the order hardly changes from step to step."""
        passages = self.passages
        for index in range(1, len(passages)):
            passage, place = passages[index], index
            while place > 0 and passages[place - 1].position < passage.position:
                passages[place] = passages[place - 1]
                place -= 1
            if place != index:
                passages[place] = passage

    def _report(self, place: int) -> Report:
        passage = self.passages[place]
        vehicle, driver = passage.vehicle, passage.driver
        report = Report(
            passage.key, vehicle.name, passage.track, passage.dynamics, self._now, passage.position, vehicle.speed
        )
        report.due, report.standing, report.ahead = passage.due, vehicle.standing, self._ahead(place)
        report.acceleration, report.type_name = vehicle.acceleration, vehicle.kind.name
        if driver is not None:
            report.line, report.intent = driver.line, driver.message(not self._is_shared())
        passage.report = report
        return report

    def _ahead(self, place: int) -> int:
        passage = self.passages[place]
        if passage.leg.astray:
            return -1
        lane = passage.leg.movement.from_lane
        for index in range(place - 1, -1, -1):
            other = self.passages[index]
            if other.leg.movement.from_lane is lane and not other.leg.astray:
                if other.position >= -lane.length or passage.vehicle.is_behind(other.vehicle):
                    return other.key
        return -1
