"""One managed junction: who is on the way across it, and what each of them knows."""

from typing import Final

from sumo_coop.control.exchange.layout import Layout
from sumo_coop.control.sensing.vehicle import RouteLink, Vehicle
from sumo_coop.junctions.network import Junction, Movement
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.policy.long_horizon.joint_order import Slot
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.model.idling import Watch
from sumo_coop.policy.model.kinematics import INF, Dynamics
from sumo_coop.policy.model.messages import Channel, Report
from sumo_coop.policy.model.parameters import Parameters
from sumo_coop.policy.model.paths import Path, changes_lanes_across, swap_lanes
from sumo_coop.policy.model.sight import View, in_sight, phantom
from sumo_coop.policy.model.situation import QUEUE_SPEED, Situation
from sumo_coop.policy.reasons import LEADER
from sumo_coop.policy.snapshot import Approach

# Why the policy does not drive a cooperative vehicle across a junction.
BY_USER: Final = "commanded by the user"
FOLLOWING: Final = "policy following"
WAITED: Final = "waited too long"
OVERTAKING: Final = "overtaking in the oncoming lane"

_EXTENT: Final = 100.0  # [m] the furthest past the line that a vehicle still takes part
_KNOWLEDGE_KEPT: Final = 2.5  # [s] on a lossy radio, by a vehicle that only follows its leader


class Hypothesis:
    """A way across that the others have to reckon with."""

    def __init__(self, movement: Movement, path: Path, dynamics: Dynamics) -> None:
        self.movement = movement
        self.path = path
        self.dynamics = dynamics


class Crossing(Approach):
    """One vehicle's way across one junction."""

    def __init__(
        self,
        key: int,
        vehicle: Vehicle,
        link: RouteLink,
        junction_state: "JunctionState",
        path: Path,
        dynamics: Dynamics,
    ) -> None:
        super().__init__(vehicle.name, link, path, dynamics, link.movement.keeps_clear)
        self.position, self.speed = vehicle.odometer - link.line, vehicle.speed
        self.key = key
        self.vehicle = vehicle
        self.route_link = link
        self.junction_state = junction_state
        self.due = 0.0  # [s]
        self.why_sumo_drives = ""  # why the policy does not drive a cooperative vehicle across
        self.counted = False
        self.detained = False  # something before the junction may hold it up
        self.watch = Watch()
        self.report: Report | None = None  # its newest
        self.hypotheses: list[Hypothesis] = []  # the likeliest first; none if the others see it as it is
        self.offset = 0.0  # [m] from its front to the furthest on that they have to take it to be

    def is_advised(self) -> bool:
        return self.control is not None and self.control.timetable.advised is not None

    def only_follows(self) -> bool:
        """Whether it is held up by its leader, far from the line and with no part in the order yet."""
        control = self.control
        if control is None or control.intent.ticket < INF or control.timetable.slot is not None:
            return False
        return self.vehicle.reason == LEADER and not self.area_entry().is_near()

    def minds_others(self) -> bool:
        """Whether the policy drives it across, or at least brakes it for those in its way."""
        return self.vehicle.cooperative and self.why_sumo_drives not in (BY_USER, OVERTAKING)


class JunctionState:
    def __init__(self, junction: Junction, parameters: Parameters, channel: Channel, rule: OrderRule | None) -> None:
        self.junction = junction
        self.parameters = parameters
        self.channel = channel
        self.rule = rule
        self.crossings: list[Crossing] = []  # nearest first, while contested
        self.contested = False  # a cooperative vehicle's path meets another's, or it has to mind one otherwise
        self._quiet = False
        self.changed = False
        self.closing = False  # a signal has come on; those that have committed finish their crossing
        self.short_approaches: set[str] = set()  # the edges that begin close to another managed junction
        self.layout = Layout()
        self.phantoms: list[Hypothesis] = []  # a driver on each movement, where the road is not all in sight
        self._shared: Knowledge | None = None
        self._solved: list[tuple[Situation, dict[int, Slot]]] = []  # in this step
        self._now = 0.0

    def has_controlled(self) -> bool:
        return any(crossing.control is not None for crossing in self.crossings)

    def has_rivals(self, path: Path) -> bool:
        """Whether anyone's path may meet this one."""
        for crossing in self.crossings:
            if path.conflicts[crossing.path.index] is not None or _meets(path, crossing.hypotheses):
                return True
        return _meets(path, self.phantoms)

    def add(self, crossing: Crossing) -> None:
        self.crossings.append(crossing)
        self.changed = True

    def remove(self, crossing: Crossing) -> None:
        self.crossings.remove(crossing)
        self.changed = True

    def is_quiet(self) -> bool:
        """Whether everybody drives straight through, so that no paths meet in whichever lanes they do that."""
        return self._quiet and not (self.changed or self.closing)

    def review(self) -> None:
        if self.changed:
            self.changed, self.contested = False, self._is_contested()
            self._quiet = not self.contested and all(
                one.route_link.movement.is_straight_through() and not one.link.needs_lane_change
                for one in self.crossings
            )
            if not self.contested:
                self.channel.clear()

    def exchange(self, now: float) -> int:
        """Let the vehicles observe each other and send their messages; return how many were sent."""
        self.review()
        if not self.contested:
            return 0
        self._now, self._shared, self._solved = now, None, []
        self._sort()
        reports, sent = [self._report(place) for place in range(len(self.crossings))], 0
        for place, crossing in enumerate(self.crossings):
            detained = crossing.detained or (crossing.link.needs_lane_change and crossing.speed < QUEUE_SPEED)
            crossing.watch.complete(reports[place], crossing.has_committed(), detained, reports, self.parameters.step)
            if crossing.control is not None:
                sent += 1
        self.channel.send(reports)
        return sent

    def inform(self, crossing: Crossing) -> None:
        """Give a vehicle what has reached it. One that takes no part in the order only looks, once it is near."""
        control, knowledge = crossing.control, None
        if control is None or not self.contested:
            crossing.situation = self._observed() if self.contested and crossing.is_near() else None
        elif self._is_shared():
            knowledge = self._common_knowledge()
        else:
            if crossing.report is not None:
                self.channel.deliver(crossing.report, control.inbox)
            knowledge = crossing.knowledge
            if (
                knowledge is None
                or self._now > knowledge.situation.now + _KNOWLEDGE_KEPT
                or not crossing.only_follows()
            ):
                knowledge = self.know(control.inbox, crossing.key)
        if knowledge is not None:
            crossing.situation = knowledge.situation
        crossing.knowledge = knowledge

    def as_it_is(self, now: float) -> Situation:
        """Without the delays of the radio and the errors of the sensors."""
        self._now, reports = now, []
        self._sort()
        for place, crossing in enumerate(self.crossings):
            reports.append(self._seen_on(crossing, crossing.path, crossing.dynamics, self._ahead(place)))
            reports[-1].position, reports[-1].has_stopped = crossing.position, crossing.watch.has_stopped
            reports[-1].intent = None if crossing.control is None else crossing.control.intent
        return Situation(now, now, reports, {report.key: report for report in reports})

    def _observed(self) -> Situation:
        if self._is_shared() and not self.phantoms:
            return self._common_knowledge().situation
        return Situation(self._now, self._complete_until(), self.channel.observed(), {})

    def _common_knowledge(self) -> Knowledge:
        if self._shared is None:
            self._shared = self.know({sent.key: sent for sent in self.channel.broadcast() if sent.intent is not None})
        return self._shared

    def _is_shared(self) -> bool:
        return self.channel.is_shared(_EXTENT - self.crossings[-1].position)

    def know(self, inbox: dict[int, Report], key: int = -1) -> Knowledge:
        """What the vehicle with this key knows; without one, what all of them know."""
        views = self._views(inbox, key) if self.phantoms else []
        observed = in_sight(views, inbox) if views else self.channel.observed()
        situation = Situation(self._now, self._complete_until(), observed, inbox)
        if views:
            situation.add_phantoms(
                [phantom(views, observed, hypothesis.path, hypothesis.dynamics) for hypothesis in self.phantoms]
            )
        return Knowledge(self.parameters, situation, self.rule, self._solved)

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
        for crossing in self.crossings:
            if crossing.is_advised() or (crossing.minds_others() and self.has_rivals(crossing.path)):
                return True
            path, side = crossing.path, crossing.lane_change_after
            for other in self.crossings if side != 0 else []:
                if other.control is not None and (
                    swap_lanes(path, side, other.path, other.lane_change_after)
                    or changes_lanes_across(path, side, crossing.dynamics.length, other.path)
                ):
                    return True
        return False

    def _sort(self) -> None:
        """By insertion, as the order hardly changes from step to step."""
        crossings = self.crossings
        for index in range(1, len(crossings)):
            crossing, place = crossings[index], index
            while place > 0 and crossings[place - 1].position < crossing.position:
                crossings[place] = crossings[place - 1]
                place -= 1
            if place != index:
                crossings[place] = crossing

    def _report(self, place: int) -> Report:
        crossing, ahead = self.crossings[place], self._ahead(place)
        if crossing.hypotheses:
            hypothetical = [
                self._seen_on(crossing, hypothesis.path, hypothesis.dynamics, ahead)
                for hypothesis in crossing.hypotheses
            ]
            report, hypothetical[0].alternatives = hypothetical[0], hypothetical[1:]
        else:
            report = self._seen_on(crossing, crossing.path, crossing.dynamics, ahead)
        if crossing.control is not None:
            report.intent = crossing.control.message(not self._is_shared())
        report.inside_area, onward = crossing.is_inside_area(), crossing.onward
        if onward is not None and not onward.has_committed():
            report.next_line = onward.link.line - crossing.link.line
        report.lane_change_after, crossing.report = crossing.lane_change_after, report
        return report

    def _seen_on(self, crossing: Crossing, path: Path, dynamics: Dynamics, ahead: int) -> Report:
        vehicle, position = crossing.vehicle, crossing.position + crossing.offset
        report = Report(crossing.key, vehicle.name, path, dynamics, self._now, position, vehicle.speed)
        report.due, report.standing, report.ahead = crossing.due, vehicle.standing, ahead
        if path.lane != crossing.path.lane:
            report.ahead = -1
        report.acceleration, report.type_name = vehicle.acceleration, vehicle.kind.name
        return report

    def _ahead(self, place: int) -> int:
        crossing = self.crossings[place]
        if crossing.route_link.needs_lane_change:
            return -1
        lane = crossing.route_link.movement.from_lane
        for index in range(place - 1, -1, -1):
            other = self.crossings[index]
            if other.route_link.movement.from_lane is lane and not other.route_link.needs_lane_change:
                if other.position >= -lane.length or crossing.vehicle.is_behind(other.vehicle):
                    return other.key
        return -1


def _meets(path: Path, hypotheses: list[Hypothesis]) -> bool:
    return any(path.conflicts[hypothesis.path.index] is not None for hypothesis in hypotheses)
