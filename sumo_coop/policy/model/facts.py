"""What a vehicle senses of its own way. The control loop fills these in, and the traffic rules only read them.

A place along the route is a reading of the vehicle's odometer [m].
"""

from sumo_coop.policy.model.kinematics import INF, Dynamics
from sumo_coop.policy.model.tracks import PRIORITY, Track


class Waypoint:
    """A junction on a vehicle's route, managed or not."""

    def __init__(self, line: float) -> None:
        self.line = line  # [m] the odometer at its entry
        self.waiting_place = 0.0  # [m] past the line, where drivers give way
        self.astray = False  # the vehicle has to change lanes before it
        self.minor = False  # without a signal, the vehicle has to give way there
        self.signalled = False
        self.green = False  # its signal lets the vehicle through without giving way
        self.left_to_sumo = False  # SUMO's rules may make the vehicle wait there

    def may_hold_up(self) -> bool:
        return not self.green if self.signalled else self.minor


class Way:
    """A vehicle on its route."""

    def __init__(self) -> None:
        self.odometer = 0.0  # [m] from wherever it was first located
        self.speed = 0.0  # [m/s]
        self.standing = 0.0  # [s]
        self.next_stop = -1.0  # [m] a scheduled stop within reach; negative if there is none
        self.waypoints: list[Waypoint] = []


class Footway:
    """A crosswalk, or the pavement at one of its ends."""

    def __init__(self) -> None:
        self.occupied = False
        self.last_used = -INF  # [s] when a vehicle last saw someone there


class Crosswalk:
    def __init__(self, footways: list[Footway]) -> None:
        self.footways = footways  # itself first, then its ends
        self.awaited = False  # someone at one of its ends means to cross


class Road:
    """One vehicle's way across one managed junction."""

    def __init__(self, waypoint: Waypoint, track: Track, dynamics: Dynamics, position: float) -> None:
        self.waypoint = waypoint
        self.track = track
        self.dynamics = dynamics
        self.position = position  # p [m]
        self.approach_length = INF  # [m] of the lane that ends at the line
        self.crosswalks: list[Crosswalk] = []  # all that it drives over
        self.exit_crosswalks: list[Crosswalk] = []  # those over the road that it leaves by
        self.detained = False  # something before the junction may hold it up
        self.tail = INF  # [m] the rear of the last vehicle beyond the junction, if that is within reach
        self.tail_speed = 0.0  # [m/s]
        self.claimed = 0.0  # [m] of the exit lane, by others that have committed
        self.next_undecided = INF  # [m] the line of a later junction at which it has rivals, and has not committed

    def must_give_way(self) -> bool:
        """Whether the rules of the road would still make it give way here."""
        return self.track.sign != PRIORITY and self.position < self.track.waiting_place
