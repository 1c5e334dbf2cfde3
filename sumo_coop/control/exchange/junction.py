"""The exchange at one junction: its vehicles observe each other and send messages, and so come to know a situation."""

from random import Random
from typing import Final, cast

from sumo_coop.control.exchange.participant import Hypothesis, Participant
from sumo_coop.control.world.junctions import JunctionTraffic
from sumo_coop.policy.facts.messages import Channel, Report
from sumo_coop.policy.facts.paths import Path
from sumo_coop.policy.facts.sight import View, in_sight, phantom
from sumo_coop.policy.facts.situation import Situation
from sumo_coop.policy.facts.snapshot import Approach, Link
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.long_horizon.slot import NO_GUIDANCE, Slot
from sumo_coop.policy.motion.kinematics import INF, Dynamics
from sumo_coop.policy.parameters import Parameters
from sumo_coop.policy.rules.entry import has_stop_before, may_wait_before
from sumo_coop.policy.thresholds import QUEUE_SPEED

_EXTENT: Final = 100.0  # [m] the furthest past the line that a vehicle still takes part
_KNOWLEDGE_KEPT: Final = 2.5  # [s] on a lossy radio, by a vehicle that only follows its leader


class Exchange:
    def __init__(self, traffic: JunctionTraffic, parameters: Parameters) -> None:
        self.traffic: Final = traffic
        self.parameters: Final = parameters
        self.channel: Final = Channel(parameters)
        self.participants: Final[list[Participant]] = []  # nearest first, while contested
        self.guidance = NO_GUIDANCE  # from a user's controller
        self.contested = False  # a cooperative vehicle's path meets another's, or it has to mind one otherwise
        self.changed = False  # so that it may no longer be, or may have become so
        self.phantoms: list[Hypothesis] = []  # a driver on each movement, where the road is not all in sight
        self._shared: Knowledge | None = None
        self._solved: list[tuple[Situation, dict[int, Slot]]] = []  # in this step
        self._now = 0.0

    def has_controlled(self) -> bool:
        return any(one.control() is not None for one in self.participants)

    def has_rivals(self, path: Path) -> bool:
        """Whether anyone's path may meet this one."""
        for one in self.participants:
            if path.conflicts[one.path.index] is not None or _meets(path, one.hypotheses):
                return True
        return _meets(path, self.phantoms)

    def run(self, now: float) -> int:
        """Let the vehicles observe each other and send their messages; return how many were sent."""
        if self.changed:
            self.changed, self.contested = False, self._is_contested()
            if not self.contested:
                self.channel.clear()
        if not self.contested:
            return 0
        self._now, self._shared, self._solved = now, None, []
        _sort(self.participants)
        reports, sent = [self._report(place) for place in range(len(self.participants))], 0
        for place, one in enumerate(self.participants):
            one.watch.complete(reports[place], one.committed, _is_detained(one), reports, self.parameters.step)
            sent += one.driven
        self.channel.send(reports)
        return sent

    def inform(self, one: Participant, approach: Approach, has_leader: bool, random: Random) -> None:
        """Give a vehicle what has reached it. One that takes no part in the order only looks, once it is near."""
        control, knowledge = approach.control, None
        if control is None or not self.contested:
            approach.situation = self._observed() if self.contested and approach.is_near() else None
        elif self._is_shared():
            knowledge = self._common_knowledge()
        else:
            if one.report is not None:
                self.channel.deliver(one.report, control.inbox, random)
            knowledge = approach.knowledge
            in_order = control.intent.ticket < INF or control.timetable.slot is not None
            only_follows = has_leader and not in_order and not approach.area_entry().is_near()
            if knowledge is None or self._now > knowledge.situation.now + _KNOWLEDGE_KEPT or not only_follows:
                knowledge = self.know(control.inbox, one.key)
        if knowledge is not None:
            approach.situation = knowledge.situation
        approach.knowledge = knowledge

    def _observed(self) -> Situation:
        if self._is_shared() and not self.phantoms:
            return self._common_knowledge().situation
        return Situation(self._now, self._complete_until(), self.channel.observed(), {})

    def _common_knowledge(self) -> Knowledge:
        if self._shared is None:
            self._shared = self.know({sent.key: sent for sent in self.channel.broadcast() if sent.intent is not None})
        return self._shared

    def _is_shared(self) -> bool:
        return self.channel.is_shared(_EXTENT - self.participants[-1].position)

    def know(self, inbox: dict[int, Report], key: int = -1) -> Knowledge:
        """What the vehicle with this key knows; without one, what all of them know."""
        views = self._views(inbox, key) if self.phantoms else []
        observed = in_sight(views, inbox) if views else self.channel.observed()
        situation = Situation(self._now, self._complete_until(), observed, inbox)
        if views:
            situation.add_phantoms(
                [phantom(views, observed, hypothesis.path, hypothesis.dynamics) for hypothesis in self.phantoms]
            )
        return Knowledge(self.parameters, situation, self.guidance, self._solved)

    def _views(self, inbox: dict[int, Report], key: int) -> list[View]:
        """Its own, and that of the vehicles whose messages have reached it in this step."""
        own, told, reach = self.channel.observed(), self.channel.broadcast(), self.parameters.sensor_range
        senders = [report for report in told if report.intent is not None and inbox.get(report.key) is report]
        if not self.channel.relays_late:
            keys = {key, *[report.key for report in senders]}
            return [View(own, [report for report in own if report.key in keys], reach)]
        return [View(own, [report for report in own if report.key == key], reach), View(told, senders, reach)]

    def _complete_until(self) -> float:
        return self.channel.complete_until(self._now, self.parameters.step)

    def _is_contested(self) -> bool:
        return any(one.is_advised() or (one.minds_others() and self.has_rivals(one.path)) for one in self.participants)

    def _report(self, place: int) -> Report:
        one, ahead = self.participants[place], _ahead(self.participants, place)
        if one.hypotheses:
            possible = [_seen_on(one, way.path, way.dynamics, ahead, self._now) for way in one.hypotheses]
            report, possible[0].alternatives = possible[0], possible[1:]
        else:
            report = _seen_on(one, one.path, one.dynamics, ahead, self._now)
        control, onward = one.control(), one.next
        if control is not None:
            report.intent = control.message(not self._is_shared())
        if onward is not None and not onward.committed:
            report.next_line = onward.link.line - one.link.line
        for link in one.vehicle.links:
            if (
                link.minor
                and not link.signal
                and link.waiting_place == 0.0
                and one.vehicle.odometer < link.line < one.link.line
            ):
                report.looks_at = link.line - one.link.line
        report.inside_area, one.report = one.inside_area, report
        return report


def true_reports(participants: list[Participant], now: float) -> list[Report]:
    """Nearest first, without the delays of the radio and the errors of the sensors."""
    _sort(participants)
    reports = [
        _seen_on(one, one.path, one.dynamics, _ahead(participants, k), now) for k, one in enumerate(participants)
    ]
    for one, report in zip(participants, reports, strict=True):
        control = one.control()
        report.position, report.has_stopped = one.position, one.watch.has_stopped
        report.intent = None if control is None else control.intent
    return reports


def _sort(participants: list[Participant]) -> None:
    """By insertion, as the order hardly changes from step to step."""
    for index in range(1, len(participants)):
        one, place = participants[index], index
        while place > 0 and participants[place - 1].position < one.position:
            participants[place] = participants[place - 1]
            place -= 1
        if place != index:
            participants[place] = one


def _seen_on(one: Participant, path: Path, dynamics: Dynamics, ahead: int, now: float) -> Report:
    vehicle = one.vehicle
    report = Report(one.key, vehicle.name, path, dynamics, now, one.position + one.offset, vehicle.speed)
    report.due, report.standing, report.ahead = one.due, vehicle.standing, ahead if path.lane == one.path.lane else -1
    report.acceleration, report.type_name = vehicle.acceleration, vehicle.kind.name
    return report


def _ahead(participants: list[Participant], place: int) -> int:
    one = participants[place]
    if one.link.needs_lane_change:
        return -1
    lane = one.crossing.movement.from_lane
    for index in range(place - 1, -1, -1):
        other = participants[index]
        if other.crossing.movement.from_lane is lane and not other.link.needs_lane_change:
            if other.position >= -lane.length or one.vehicle.is_behind(other.vehicle):
                return other.key
    return -1


def _is_detained(one: Participant) -> bool:
    """Whether something before the junction may hold it up."""
    vehicle, entry = one.vehicle, one if one.approach is None else one.approach.area_entry()
    return (
        (one.link.needs_lane_change and one.speed < QUEUE_SPEED)
        or has_stop_before(vehicle.next_stop, vehicle.odometer, one.link.line)
        or may_wait_before(cast(list[Link], vehicle.links), vehicle.odometer, entry) is not None
    )


def _meets(path: Path, hypotheses: list[Hypothesis]) -> bool:
    return any(path.conflicts[hypothesis.path.index] is not None for hypothesis in hypotheses)
