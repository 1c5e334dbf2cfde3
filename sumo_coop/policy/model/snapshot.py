"""What a vehicle senses of its own way. The control loop fills these in, and the traffic rules only read them.

A place along the route is a reading of the vehicle's odometer [m].
"""

from typing import Final

from sumo_coop.policy.model.kinematics import INF, Dynamics
from sumo_coop.policy.model.paths import PRIORITY, Path

_EXTRA_SIGHT: Final = 10.0  # [m] for a leader's length behind its lane's start, and for one who stands


class Link:
    """A junction on a vehicle's route, managed or not."""

    def __init__(self, line: float) -> None:
        self.line = line  # [m] the odometer at its entry
        self.length = 0.0  # [m] across it
        self.waiting_place = 0.0  # [m] past the line, where drivers give way
        self.needs_lane_change = False  # the vehicle has to change lanes before it
        self.minor = False  # without a signal, the vehicle has to give way there
        self.signalled = False
        self.green = False  # its signal lets the vehicle through without giving way
        self.red = False  # its signal tells the vehicle to stop
        self.managed = False
        self.unmanaged = False  # paths meet there, or a signal stands there, and the policy does not manage it
        self.driven = False  # the policy drives this vehicle across it
        self.busy = False  # someone on another path is inside it; only kept up to date if it is not driven

    def may_hold_up(self) -> bool:
        return not self.green if self.signalled else self.minor


class Leader:
    """A vehicle ahead whose body is on the vehicle's path, or about to be."""

    def __init__(self, gap: float, speed: float, acceleration: float, max_brake: float, cooperative: bool) -> None:
        self.gap = gap  # [m] beyond the follower's least gap
        self.speed = speed  # [m/s]
        self.acceleration = acceleration  # [m/s2]
        self.max_brake = max_brake  # [m/s2]
        self.cooperative = cooperative
        self.top_speed = INF  # [m/s]
        self.clear = -INF  # [m] for one that merges from another lane, the way to where the two paths meet


class Body:
    """A vehicle that takes up room further on."""

    def __init__(self, rear: float, room: float, speed: float) -> None:
        self.rear = rear  # [m] as a reading of the odometer
        self.room = room  # [m] that it takes in a queue
        self.speed = speed  # [m/s]


class Limit:
    """A lower speed limit further on."""

    def __init__(self, place: float, speed: float) -> None:
        self.place = place  # [m] the odometer at which it begins
        self.speed = speed  # [m/s] for this vehicle


class EgoState:
    """A vehicle on its route."""

    def __init__(self, dynamics: Dynamics) -> None:
        self.dynamics = dynamics  # with its own headway
        self.emergency_brake = dynamics.max_brake  # [m/s2]
        self.odometer = 0.0  # [m] from wherever it was first located
        self.speed = 0.0  # [m/s]
        self.acceleration = 0.0  # [m/s2]
        self.standing = 0.0  # [s]
        self.allowed_speed = 0.0  # [m/s] on its lane
        self.next_stop = -1.0  # [m] a scheduled stop within reach; negative if there is none
        self.links: list[Link] = []
        self.limits: list[Limit] = []
        self.leaders: list[Leader] = []
        # On an open road, leaders, limits and the junctions that the policy drives are all that there is to mind.
        self.open_until = INF  # [m] where something else begins, such as a signal, a stop or the lane's end
        self.two_way_road = False  # it may overtake in the oncoming lane
        self.lane_change_near = False  # it has to change lanes, or to make room for another vehicle
        self.room_beside = INF  # [m] that it could move on in the lane that it has to change to at once
        self.followed_beside = False  # by someone whom SUMO would overlook in a lane change
        self.blue_light_speed = 0.0  # [m/s] of an emergency vehicle that is level with it in another lane
        self.follows_alike = True  # at its own headway, its own model follows as the policy does
        self.demanded_brake = 0.0  # [m/s2] if its own model has asked for more than `max_brake`
        self.disturbed = False  # something else is in sight that moves, such as an overtaker or someone on the road
        self.people_near = False  # at a junction in sight

    def is_always_supervised(self) -> bool:
        """Whether its own model stays on, as it would follow no leader further back than the policy does."""
        return self.follows_alike and self.dynamics.step >= self.dynamics.headway

    def sight(self, speed: float) -> float:
        """How far ahead [m] anything can matter at this speed."""
        dynamics = self.dynamics
        fastest = speed + dynamics.max_accel * dynamics.step
        carried = dynamics.speed_carried(dynamics.max_accel + dynamics.max_brake)
        return dynamics.stop_distance(fastest + carried) + fastest * max(dynamics.headway, dynamics.step) + _EXTRA_SIGHT


class Walker:
    """Someone on foot who is going to cross the vehicle's path."""

    def __init__(self, wait: float, enter: float, place: float, leave: float) -> None:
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


class Approach:
    """One vehicle's way across one managed junction."""

    def __init__(self, link: Link, path: Path, dynamics: Dynamics, position: float) -> None:
        self.link = link
        self.path = path
        self.dynamics = dynamics
        self.position = position  # p [m]
        self.approach_length = INF  # [m] of the lane that ends at the line
        self.walkers: list[Walker] = []
        self.contested = False  # its path meets that of another vehicle that is on its way
        self.joined_beside = False  # someone from another road is about to take another lane of its exit
        self.keeps_clear = True  # the rules of the road forbid queueing inside the junction
        self.closing = False  # the junction is being handed back to SUMO
        self.detained = False  # something before the junction may hold it up
        self.beyond: list[Body] = []  # the vehicles on its way beyond the junction, in no order
        self.lane_changer_beyond = False  # a vehicle on the road beyond has to change lanes
        self.claimed = 0.0  # [m] of the exit lane, by others that have committed
        self.next_undecided = INF  # [m] the line of a later junction at which it has rivals, and has not committed
        self.onward: Approach | None = None  # the same vehicle's way across the next managed junction
        # Where that junction is close, the ways into the road between the two that others have committed to, or may:
        self.outbound: list[Approach] = []  # across this junction
        self.inbound: list[Approach] = []  # across that one

    def link_length(self) -> float:
        """From the end of this junction to the next one's line [m]."""
        return INF if self.onward is None else self.onward.link.line - self.link.line - self.path.length

    def is_through(self) -> bool:
        return self.position > self.path.length

    def has_body_inside(self) -> bool:
        return 0.0 < self.position < self.path.length + self.dynamics.length

    def must_give_way(self) -> bool:
        """Whether the rules of the road would still make it give way here."""
        return self.path.sign != PRIORITY and self.position < self.path.waiting_place
