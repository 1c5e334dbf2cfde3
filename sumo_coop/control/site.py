"""One managed junction: who is on the way across it, and what each of them knows."""

from typing import Final

from sumo_coop.control.layout import Layout
from sumo_coop.control.vehicle import Leg, Vehicle
from sumo_coop.junctions.network import Junction, Movement
from sumo_coop.policy.driver import Driver
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.model.facts import Road
from sumo_coop.policy.model.kinematics import TINY, Dynamics
from sumo_coop.policy.model.messages import Channel, Report
from sumo_coop.policy.model.rules import Rules
from sumo_coop.policy.model.sight import View, in_sight, suspected
from sumo_coop.policy.model.situation import Situation
from sumo_coop.policy.model.tracks import Track
from sumo_coop.policy.street.idling import Watch

_EXTENT: Final = 100.0  # [m] the furthest past the line that a vehicle still takes part


class Guess:
    """A way across that the others have to reckon with."""

    def __init__(self, movement: Movement, track: Track, dynamics: Dynamics) -> None:
        self.movement = movement
        self.track = track
        self.dynamics = dynamics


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
        self.guesses: list[Guess] = []  # the likeliest first; none if the others see it as it is
        self.offset = 0.0  # [m] from its front to the furthest on that they have to take it to be

    def has_committed(self) -> bool:
        """As anyone can see who knows where it would have waited."""
        line = 0.0 if self.driver is None else min(self.driver.line + TINY, 0.0)
        return self.position + self.dynamics.stop_distance(self.vehicle.speed) > line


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
        self.layout = Layout()
        self.suspects: list[Guess] = []  # a driver on each movement, where the road is not all in sight
        self._shared: Knowledge | None = None
        self._now = 0.0

    def has_drivers(self) -> bool:
        return any(passage.driver is not None for passage in self.passages)

    def has_rivals(self, track: Track) -> bool:
        """Whether anyone's path may meet this one."""
        for passage in self.passages:
            if track.conflicts[passage.track.index] is not None or _meets(track, passage.guesses):
                return True
        return _meets(track, self.suspects)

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
        return self.know(driver.inbox, passage.key)

    def observed(self) -> Situation:
        """What a vehicle knows that takes no part in the order. It only looks at the junction in front of it."""
        if self._is_shared() and not self.suspects:
            return self._common_knowledge().situation
        return Situation(self._now, self._complete_until(), self.channel.observed(), {})

    def _common_knowledge(self) -> Knowledge:
        if self._shared is None:
            self._shared = self.know({sent.key: sent for sent in self.channel.broadcast() if sent.intent is not None})
        return self._shared

    def _is_shared(self) -> bool:
        return self.channel.is_shared(_EXTENT - self.passages[-1].position)

    def know(self, inbox: dict[int, Report], key: int = -1) -> Knowledge:
        """What the vehicle with this key knows; without one, what all of them know."""
        views = self._views(inbox, key) if self.suspects else []
        observed = in_sight(views, inbox) if views else self.channel.observed()
        situation = Situation(self._now, self._complete_until(), observed, inbox)
        if views:
            situation.suspect([suspected(views, observed, guess.track, guess.dynamics) for guess in self.suspects])
        return Knowledge(self.rules, situation, self.rule)

    def _views(self, inbox: dict[int, Report], key: int) -> list[View]:
        """Its own, and that of the vehicles whose messages have reached it in this step."""
        own, told, reach = self.channel.observed(), self.channel.broadcast(), self.rules.sensor_range
        senders = [report for report in told if report.intent is not None and inbox.get(report.key) is report]
        if not self.channel.relays_late:
            keys = {key, *[report.key for report in senders]}
            return [View(own, [report for report in own if report.key in keys], reach)]
        return [View(own, [report for report in own if report.key == key], reach), View(told, senders, reach)]

    def _complete_until(self) -> float:
        return self.channel.complete_until(self._now, self.rules.step)

    def _is_contested(self) -> bool:
        return any((p.driver is not None or p.guarded) and self.has_rivals(p.track) for p in self.passages)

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
        passage, ahead = self.passages[place], self._ahead(place)
        if passage.guesses:
            guessed = [self._seen_on(passage, guess.track, guess.dynamics, ahead) for guess in passage.guesses]
            report, guessed[0].alternatives = guessed[0], guessed[1:]
        else:
            report = self._seen_on(passage, passage.track, passage.dynamics, ahead)
        if passage.driver is not None:
            report.line, report.intent = passage.driver.line, passage.driver.message(not self._is_shared())
        passage.report = report
        return report

    def _seen_on(self, passage: Passage, track: Track, dynamics: Dynamics, ahead: int) -> Report:
        vehicle, position = passage.vehicle, passage.position + passage.offset
        report = Report(passage.key, vehicle.name, track, dynamics, self._now, position, vehicle.speed)
        report.due, report.standing, report.ahead = passage.due, vehicle.standing, ahead
        if track.lane != passage.track.lane:
            report.ahead = -1
        report.acceleration, report.type_name = vehicle.acceleration, vehicle.kind.name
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


def _meets(track: Track, guesses: list[Guess]) -> bool:
    return any(track.conflicts[guess.track.index] is not None for guess in guesses)
