"""One managed junction: who is on the way across it, and what each of them knows."""

from math import ceil
from typing import Final

from sumo_coop.junctions.network import Junction, Movement
from sumo_coop.junctions.zones import CAR, Sweep, find_conflict
from sumo_coop.policy.custom_order import OrderRule
from sumo_coop.policy.driver import Driver
from sumo_coop.policy.kinematics import Dynamics
from sumo_coop.policy.knowledge import Knowledge
from sumo_coop.policy.messages import Channel, Report
from sumo_coop.policy.rules import Rules
from sumo_coop.policy.situation import Situation
from sumo_coop.policy.tracks import ALL_WAY_STOP, GIVE_WAY, PRIORITY, STOP, ZIPPER, Track, add_track
from sumo_coop.simulator.vehicle import Leg, Vehicle, VehicleType

_SIGNS: Final = {"M": PRIORITY, "O": PRIORITY, "s": STOP, "w": ALL_WAY_STOP, "Z": ZIPPER}
WAITING_ROOM: Final = 5.0  # [m] besides a vehicle's length
IDLE: Final = 3.0  # [s] a driver who stands this long with the way free is held by something else


class Passage:
    """One vehicle's way across one junction."""

    def __init__(self, key: int, vehicle: Vehicle, leg: Leg, site: "Site", track: Track, dynamics: Dynamics) -> None:
        self.key = key
        self.vehicle = vehicle
        self.leg = leg
        self.site = site
        self.track = track
        self.dynamics = dynamics
        self.position = vehicle.odometer - leg.line  # p [m]
        self.due = 0.0  # [s]
        self.driver: Driver | None = None  # None for a vehicle on SUMO's own models
        self.native_reason = ""  # why a cooperative vehicle has no driver
        self.counted = False
        self.cautious = False  # SUMO's right of way stays in force on top of the policy
        self.has_stopped = False
        self.upstream = False  # something before the junction may hold it up
        self.idle = 0.0  # [s]
        self.report: Report | None = None  # its newest


class Site:
    def __init__(self, junction: Junction, rules: Rules, channel: Channel, rule: OrderRule | None) -> None:
        self.junction = junction
        self.rules = rules
        self.channel = channel
        self.rule = rule
        self.passages: list[Passage] = []  # nearest first, while contested
        self.contested = False  # a cooperative vehicle's path meets another's
        self.changed = False
        self._tracks: list[Track] = []
        self._sweeps: list[Sweep] = []
        self._by_size: dict[tuple[Movement, float, float], Track] = {}
        self._shared: Knowledge | None = None
        self._now = 0.0

    def track(self, movement: Movement, kind: VehicleType) -> Track:
        """The track for vehicles of about this size, its zones being worked out on first use."""
        length = CAR[0] if 3.0 < kind.length <= CAR[0] else ceil(2.0 * kind.length) / 2.0
        width = CAR[1] if 1.4 < kind.width <= CAR[1] else ceil(10.0 * kind.width - 1e-6) / 10.0
        if (movement, length, width) not in self._by_size:
            sign = _SIGNS.get(movement.state, GIVE_WAY)
            track = Track(len(self._tracks), movement.from_lane.id, movement.to_lane.id, movement.length, sign)
            track.waiting_place, track.visibility = movement.waiting_place, movement.visibility
            track.overtaking = movement.from_lane.has_neighbour()
            track.cramped = movement.from_lane.roundabout or movement.from_lane.length < length + WAITING_ROOM
            sweep = Sweep(movement, length, width)
            add_track(self._tracks, track, [find_conflict(sweep, other) for other in self._sweeps])
            self._sweeps.append(sweep)
            self._by_size[movement, length, width] = track
        return self._by_size[movement, length, width]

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
        reports, sent = [], 0
        for place in range(len(self.passages)):
            reports.append(self._report(place))
            if self.passages[place].driver is not None:
                sent += 1
        self.channel.send(reports)
        return sent

    def knowledge(self, passage: Passage, driver: Driver) -> Knowledge:
        channel = self.channel
        if self._is_shared():
            if self._shared is None:
                self._shared = self.know({message.key: message for message in channel.broadcast()})
            return self._shared
        if passage.report is not None:
            channel.deliver(passage.report, driver.inbox)
        return self.know(driver.inbox)

    def _is_shared(self) -> bool:
        return self.channel.is_shared(100.0 - self.passages[-1].position)

    def know(self, inbox: dict[int, Report]) -> Knowledge:
        complete_until = self.channel.complete_until(self._now, self.rules.step)
        return Knowledge(self.rules, Situation(self._now, complete_until, self.channel.observed(), inbox), self.rule)

    def _is_contested(self) -> bool:
        used, driven = [False] * len(self._tracks), [False] * len(self._tracks)
        for passage in self.passages:
            used[passage.track.index] = True
            if passage.driver is not None:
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
        if vehicle.standing > 0.0 and passage.position > -passage.track.visibility:
            passage.has_stopped = True
        report.has_stopped = passage.has_stopped
        if driver is None:
            self._watch_idling(passage, report)
        else:
            report.line, report.intent = driver.line, driver.message(not self._is_shared())
        report.detained = passage.upstream or passage.idle > IDLE or (passage.leg.astray and vehicle.speed < 3.0)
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

    def _watch_idling(self, passage: Passage, report: Report) -> None:
        """Time a driver who stands first in line although nobody with priority is near."""
        if report.standing == 0.0 or report.ahead >= 0:
            passage.idle = 0.0
            return
        for other in self.passages:
            conflict = passage.track.conflicts[other.track.index]
            if conflict is None or conflict.other_gives_way or other.position > conflict.other_leave:
                continue
            if passage.position > -10.0 and other.vehicle.speed > 0.1:
                if other.dynamics.earliest(other.position, other.vehicle.speed, 0.0) < 6.0:
                    passage.idle = max(passage.idle - 0.2 * self.rules.step, 0.0)
                    return
        passage.idle = min(passage.idle + self.rules.step, IDLE + 2.0)
