"""What one vehicle knows in one step: facts, and no verdicts. It is filled in before any vehicle decides.

A place along the route is a reading of the vehicle's odometer [m].
"""

from typing import Final

from sumo_coop.policy.constraint import POLICY, SUMO, Command
from sumo_coop.policy.crossing import ENTERING, CrossingControl
from sumo_coop.policy.facts.lights import GREEN, NO_LIGHT, YELLOW
from sumo_coop.policy.facts.paths import ALL_WAY_STOP, ON_THE_SPOT, PRIORITY, Path, can_wait_between
from sumo_coop.policy.facts.situation import Neighbour, Situation, hold_behind
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.motion.easing import release_distance, smooth_stop
from sumo_coop.policy.motion.kinematics import INF, Dynamics, Motion
from sumo_coop.policy.parameters import Parameters
from sumo_coop.policy.thresholds import AT_LINE, HALT, QUEUE_SPEED, WATCHFUL

LOOK_AHEAD: Final = 3.0  # [s] before it could commit, a vehicle looks at the junction's exit and pedestrians
SPILL_BACK: Final = 20.0  # [m] before its last road, a vehicle already has to behave as if it were on it
QUEUED: Final = 2.0  # [m] beyond its least gap, a leader that stands is what keeps a vehicle standing


class Link:
    """A junction on a vehicle's route, managed or not."""

    def __init__(
        self, line: float, junction: str = "", signal: str = "", minor: bool = False, needs_lane_change: bool = False
    ) -> None:
        self.line = line  # [m] the odometer at its entry
        self.junction: Final = junction
        self.signal: Final = signal  # its id; empty if there is none
        self.minor: Final = minor  # without a signal, the vehicle has to give way there
        self.needs_lane_change = needs_lane_change  # the vehicle's lane does not lead across
        self.side = 0  # the step in lane index that the vehicle has to take before it
        self.length = 0.0  # [m] across it
        self.waiting_place = 0.0  # [m] past the line, where drivers give way
        self.light = NO_LIGHT
        self.has_crosswalks = False
        self.managed = False
        self.unmanaged = False  # paths meet there, or a signal stands there, and the policy does not manage it

    def may_hold_up(self) -> bool:
        return self.light.letter not in ("G", "O") or self.light.says_stop() if self.signal else self.minor


class Leader:
    """A vehicle ahead whose body is on the vehicle's path, or about to be."""

    def __init__(self, name: str, gap: float, speed: float, acceleration: float, max_brake: float) -> None:
        self.name = name
        self.gap = gap  # [m] beyond the follower's least gap
        self.speed = speed  # [m/s]
        self.acceleration = acceleration  # [m/s2]
        self.max_brake = max_brake  # [m/s2]
        self.cooperative = False  # a message of its own has said that the policy sets its speed
        self.top_speed = INF  # [m/s]
        self.clear = -INF  # [m] for one that merges from another lane, the way to where the two paths meet


class LaneChanger(Leader):
    """A vehicle in the lane beside that needs a lane on the vehicle's way. Its gap is as if it were there."""

    def __init__(self, name: str, gap: float, speed: float, acceleration: float, max_brake: float) -> None:
        super().__init__(name, gap, speed, acceleration, max_brake)
        self.clear = 0.0
        self.is_ahead = False  # by its front
        self.in_needed_lane = False  # the vehicle itself has to change to that one's lane
        self.to_lane_end = INF  # [m]


class Body:
    """A vehicle that takes up room further on."""

    def __init__(self, name: str, rear: float, room: float, speed: float, stop: float = 0.0) -> None:
        self.name = name
        self.rear = rear  # [m] as a reading of the odometer
        self.room = room  # [m] that it takes in a queue
        self.speed = speed  # [m/s]
        self.stop = stop  # [m] the nearest place at which its front can come to a halt


class Limit:
    """A lower speed limit further on."""

    def __init__(self, lane: str, place: float, speed: float) -> None:
        self.lane = lane
        self.place = place  # [m] the odometer at which it begins
        self.speed = speed  # [m/s] for this vehicle


class Walker:
    """Someone on foot who is going to cross the vehicle's path."""

    def __init__(self, name: str, wait: float, enter: float, place: float, leave: float) -> None:
        self.name = name
        # Positions of the vehicle [m]:
        self.wait = wait  # the last at which it stands on no crosswalk
        self.enter = enter  # it reaches their crosswalk
        self.place = place  # it reaches the line that they walk along
        self.leave = leave  # it has left their crosswalk
        self.distance = 0.0  # [m] that they still have to walk to its path
        self.to_kerb = 0.0  # [m] of that, until they are on the crosswalk; 0 only once they are
        self.remaining = 0.0  # [m] until they are across its path
        self.waited = 0.0  # [s] at the kerb
        self.has_priority = False
        self.sure = True  # that they take this crosswalk; it is not while they are on their way to its corner


class Passage:
    """One vehicle's way across one managed junction, as it was when the step began."""

    def __init__(self, name: str, link: Link, path: Path, dynamics: Dynamics) -> None:
        self.name: Final = name  # the vehicle's
        self.link: Final = link
        self.path: Final = path
        self.dynamics: Final = dynamics
        self.position = 0.0  # p [m]
        self.speed = 0.0  # v [m/s]
        self.driven = False  # by the policy
        self.committed = False  # it can no longer stop before its line
        self.inside_area = False  # it has committed at an earlier junction of this one's area
        self.next: Passage | None = None  # the same vehicle's at the next managed junction

    def is_near(self) -> bool:
        """Whether the junction's surroundings matter yet."""
        return self.position + self.dynamics.stop_distance(self.speed) + LOOK_AHEAD * self.speed + AT_LINE > 0.0

    def is_through(self) -> bool:
        return self.position > self.path.length

    def link_length(self) -> float:
        """From the end of this junction to the next one's line [m]."""
        return INF if self.next is None else self.next.link.line - self.link.line - self.path.length

    def room_needed(self) -> float:
        """Beyond the junction [m], to stand there in nobody's way."""
        return max(
            self.dynamics.length + self.dynamics.min_gap, self.path.without_change.last_zone_end - self.path.length
        )


class Approach(Passage):
    """A vehicle's own passage, with what it remembers of it and what it knows of the others there."""

    def __init__(self, name: str, link: Link, path: Path, dynamics: Dynamics) -> None:
        super().__init__(name, link, path, dynamics)
        self.keeps_clear = True  # the rules of the road forbid queueing inside the junction
        self.short_lane = False  # it begins close to another managed junction, so space to queue is scarce
        self.closing = False  # the junction is being handed back to SUMO
        self.control: CrossingControl | None = None  # None if SUMO's rules drive the vehicle across
        self.earlier: Approach | None = None  # the same vehicle's at the managed junction before
        self.onward: Approach | None = None  # and at the next
        # What has reached it of the others there. Without a situation, no two paths there meet.
        self.situation: Situation | None = None
        self.knowledge: Knowledge | None = None  # the same, with the order problems that follow from it
        # What it senses exactly, once it is near. docs/safety.md lists these.
        self.others: list[Passage] = []  # at the junction
        self.path_beside: Path | None = None  # its way across if it made a lane change now that it needs soon
        self.walkers: list[Walker] = []
        self.beyond: list[Body] = []  # the vehicles on its way beyond the junction, in no order
        self.oncoming = ""  # someone on a single track that begins at the exit

    def authority(self) -> int:
        return SUMO if self.control is None else self.control.authority

    def keeps_turn(self) -> bool:
        """Whether it waits at an all-way stop, and is to show drivers that it means to go."""
        control = self.control
        if control is None or self.path.sign != ALL_WAY_STOP or control.first_since >= INF:
            return False
        return -self.path.visibility < self.position < control.line - ON_THE_SPOT

    def overrides_right_of_way(self) -> bool:
        """Whether the policy alone is about to drive the vehicle across, where SUMO's rules would make it give way."""
        return self.authority() == POLICY and self.must_give_way() and self.is_near()

    def has_committed(self) -> bool:
        control = self.control
        return self.dynamics.has_committed(self.position, self.speed, 0.0 if control is None else control.line)

    def is_entering(self) -> bool:
        return self.control is not None and self.control.phase == ENTERING

    def must_give_way(self) -> bool:
        """Whether the rules of the road would still make it give way here."""
        path = self.path
        return (path.sign != PRIORITY or path.waiting_place > 0.0) and self.position < path.waiting_place

    def joined_after(self) -> "Approach | None":
        """The next junction, if the vehicle cannot wait between the two. A roundabout has an order of its own."""
        onward, path = self.onward, self.path
        if (
            onward is None
            or onward.control is None
            or self.control is None
            or path.roundabout
            or onward.path.roundabout
        ):
            return None
        single_track = path.single_exit or onward.path.single_entry
        room = self.link_length() + onward.control.line  # it waits further back where long vehicles sweep
        return None if can_wait_between(room, self.room_needed(), single_track) else onward

    def joined_before(self) -> "Approach | None":
        earlier = self.earlier
        return earlier if earlier is not None and earlier.joined_after() is self else None

    def area_entry(self) -> "Approach":
        """The first junction of its area; outside an area, this one."""
        earlier = self.joined_before()
        return self if earlier is None else earlier.area_entry()

    def next_in_area(self) -> "Approach | None":
        """The next junction of its area, unless it is not yet known from which lane it will cross that."""
        later = self.joined_after()
        return None if later is None or later.link.needs_lane_change else later

    def is_in_area(self) -> bool:
        return self.path.single_entry or self.joined_after() is not None or self.joined_before() is not None

    def is_inside_area(self) -> bool:
        """Whether the vehicle has committed at an earlier junction of this one's area."""
        return self.joined_before() is not None and self.area_entry().has_committed()

    def waits_before(self) -> "Approach | None":
        """An earlier junction that the policy has not let the vehicle enter yet."""
        earlier = self.earlier
        while earlier is not None and (earlier.control is None or earlier.is_entering()):
            earlier = earlier.earlier
        return earlier

    def is_on_last_road(self) -> bool:
        """Whether waiting for this junction, where the vehicle is now, is in nobody's way."""
        return self.position > -self.path.road_length - SPILL_BACK and self.waits_before() is None

    def blocks_earlier_junction(self) -> bool:
        """Whether it has committed at an earlier junction at which others need the space, and is not yet out of it."""
        earlier = self.earlier
        while earlier is not None:
            if earlier.knowledge is not None and earlier.is_entering():
                if earlier.position < 0.0 or earlier.path.has_inside(earlier.position, earlier.dynamics.length):
                    return True
            earlier = earlier.earlier
        return False

    def as_seen(self) -> Neighbour | None:
        """The vehicle itself, as the others at the junction know it."""
        control, situation = self.control, self.situation
        return None if control is None or situation is None else situation.by_key.get(control.key)

    def motion(self, acceleration: float) -> Motion:
        """How it can drive on from here, behind its leader."""
        motion, me = Motion(self.dynamics, self.position, self.speed), self.as_seen()
        motion.ease_from(acceleration)
        if me is not None and me.ahead is not None:
            hold_behind(motion, me.ahead)
        return motion

    def stopping_speed(self, line: float) -> float:
        """The next speed of a smooth stop at a line.

        Such a stop ends a little short, and so could miss a very short lane on which the vehicle has to change lanes.
        """
        aim = line + (release_distance(self.dynamics, 0.0) if self.link.needs_lane_change else 0.0)
        return smooth_stop(self.dynamics, aim - self.position, self.speed)


class EgoState:
    """A vehicle on its route."""

    def __init__(self, parameters: Parameters, dynamics: Dynamics) -> None:
        self.parameters = parameters
        self.dynamics = dynamics  # with its own headway
        self.emergency_brake = dynamics.max_brake  # [m/s2]
        self.odometer = 0.0  # [m] from wherever it was first located
        self.speed = 0.0  # [m/s]
        self.acceleration = 0.0  # [m/s2]
        self.standing = 0.0  # [s]
        self.lane_id = ""
        self.allowed_speed = 0.0  # [m/s] on its lane
        self.horizon = 0.0  # [m] the odometer up to which anything can matter in this step
        self.next_stop = -1.0  # [m] a scheduled stop within reach; negative if there is none
        self.links: list[Link] = []
        self.undriven: list[Link] = []  # those at which paths meet or a signal stands, and SUMO's rules hold
        self.approaches: list[Approach] = []  # in the order of its route
        self.limits: list[Limit] = []
        self.leaders: list[Leader] = []
        self.lane_changers: list[LaneChanger] = []
        # On an open road, leaders, limits and the junctions that the policy drives are all that there is to mind.
        self.open_until = INF  # [m] where a stop, a dead end or a lane that is shared sideways begins
        self.two_way_road = False  # it may overtake in the oncoming lane
        self.lane_change_near = False  # it has to change lanes, or to make room for another vehicle
        self.room_beside = INF  # [m] that it could move on in the lane that it has to change to at once
        self.overlooked: list[Body] = []  # in the next lane and not ahead of it, whom SUMO's lane changes do not mind
        self.in_the_way: dict[str, float] = {}  # in a deadlock, the gap [m] to each who blocks a lane change it needs
        self.blue_light_beside: Body | None = None  # an emergency vehicle that is level with it in another lane
        self.krauss_model = True  # at its own headway, its own model follows as the policy does
        self.demanded_brake = 0.0  # [m/s2] if its own model has asked for more than `max_brake`
        self.hazard_near = False  # something else is in sight that moves, such as an overtaker or someone on the road
        self.people_near = False  # at a junction in sight
        self.junction_busy = False  # someone on another path is inside an undriven junction in sight
        self.drops = 0  # if it is the one to end a deadlock, the purpose up to which it drops rules
        # What it remembers. Only `step.decide` writes these.
        self.command = Command()  # its last
        self.followed: list[Leader] = []  # its leaders, and those who merge ahead of it
        self.headway = dynamics.headway  # [s] that it keeps for now
        self.settling = 0.0  # [s] until its own model has caught up with what it has been driving

    def is_always_checked(self) -> bool:
        """Whether SUMO's safe-speed check costs nothing, as it would follow no leader further back than the policy."""
        return self.krauss_model and self.dynamics.step >= self.dynamics.headway

    def queues_behind(self) -> Leader | None:
        """The leader right behind which it stands, if that stands too."""
        for leader in self.leaders:
            if self.speed < HALT and leader.gap < QUEUED and leader.speed < HALT:
                return leader
        return None

    def next_approach(self) -> Approach | None:
        """The first junction that it is not yet through."""
        for approach in self.approaches:
            if not approach.is_through():
                return approach
        return None

    def overrides_right_of_way(self) -> bool:
        """Whether it does at the first junction at which it has to give way."""
        for approach in self.approaches:
            if approach.must_give_way() and (approach.control is None or approach.is_near()):
                return approach.authority() == POLICY
        return False

    def may_cross_on_red(self, approach: Approach) -> bool:
        """SUMO has one switch for all signals, so not with one in sight at which its rules hold."""
        return self.parameters.crosses_on_red and approach.authority() == POLICY and not self.has_signal_of_sumo()

    def has_signal_of_sumo(self) -> bool:
        return any(link.signal != "" and link.line < self.horizon for link in self.undriven)

    def pulls_in(self, approach: Approach) -> bool:
        """Whether it has lost `max_wait` already, and so waits for a gap inside the junction, as drivers do on green.

        It does not where drivers from another road could roll into its way, as each would then wait for the other.
        """
        path, me = approach.path, approach.as_seen()
        if me is None or path.light.colour != GREEN or path.waiting_place == 0.0 or self.speed >= WATCHFUL:
            return False
        overdue = self.parameters.lawful and me.report.time - me.report.due > self.parameters.max_wait
        return overdue and not any(one is not None and one.minded and one.other_waits_inside for one in path.conflicts)

    def obeys_signal(self, approach: Approach) -> bool:
        """Whether a working one binds it. One that has had to give way during green may still turn on yellow."""
        light, dynamics, position = approach.path.light, approach.dynamics, approach.position
        if light.colour == "" or self.may_cross_on_red(approach) or dynamics.has_committed(position, self.speed, 0.0):
            return False
        turns = (
            light.colour == YELLOW and light.letter == "g" and position > -dynamics.min_gap and self.speed < QUEUE_SPEED
        )
        return not turns or light.is_red_in(dynamics.earliest(position, self.speed, 0.0) + 0.5 * dynamics.step)

    def waits_for_green(self, approach: Approach) -> bool:
        return approach.path.light.says_stop() and self.obeys_signal(approach)

    def open_road_end(self) -> float:
        """The odometer at which SUMO's model has to take part again."""
        end = self.open_until
        for link in self.links:
            if link.needs_lane_change:
                end = min(end, link.line)
        for link in self.undriven:
            if link.unmanaged:
                end = min(end, link.line)
        for approach in self.approaches:
            if approach.control is None and approach.must_give_way():
                end = min(end, approach.link.line)
        return end

    def must_change_lanes(self, until: float) -> bool:
        return any(link.needs_lane_change and link.line < until for link in self.links)
