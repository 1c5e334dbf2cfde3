"""A vehicle on its route, and its crossings of the junctions ahead."""

from math import ceil
from typing import Any, Final

from sumo_coop.junctions.network import Lane, Movement
from sumo_coop.junctions.sweeps import CAR, LaneChange, Shape
from sumo_coop.policy.facts.paths import SOON
from sumo_coop.policy.facts.snapshot import Link
from sumo_coop.policy.motion.kinematics import INF, Dynamics
from sumo_coop.policy.parameters import MAX_JERK
from sumo_coop.policy.thresholds import AT_LINE, HALT

_MAJOR: Final = ("M", "O")
_ARTICULATED: Final = ("bus/flexible", "truck/semitrailer", "truck/trailer", "rail")
_SMALLEST_CAR: Final = Shape(3.0, 1.4)  # a vehicle from this size up to a car's shares a car's zones
_SAME_LINE: Final = 15.0  # [m] lanes of one road reach a junction at odometer readings this close
_WEAKEST: Final = 0.05  # [m/s2] keeps a type that cannot accelerate or brake from dividing by zero


class VehicleType:
    def __init__(self, sumo: Any, name: str) -> None:
        types = sumo.vehicletype
        self.name = name
        self.length: float = types.getLength(name)  # [m]
        self.width: float = types.getWidth(name)  # [m]
        self.min_gap: float = types.getMinGap(name)  # [m]
        self.max_speed: float = types.getMaxSpeed(name)  # [m/s]
        self.accel: float = max(types.getAccel(name), _WEAKEST)  # [m/s2]
        self.decel: float = max(types.getDecel(name), _WEAKEST)  # [m/s2]
        self.emergency_decel: float = max(types.getEmergencyDecel(name), self.decel)  # [m/s2]
        self.tau: float = types.getTau(name)  # [s]
        self.krauss: bool = types.getImperfection(name) >= 0.0  # the other models have no sigma
        self.action_step: float = types.getActionStepLength(name)  # [s]
        self.vehicle_class: str = types.getVehicleClass(name)
        self.shape = Shape(
            CAR.length if _SMALLEST_CAR.length < self.length <= CAR.length else ceil(2.0 * self.length) / 2.0,
            CAR.width if _SMALLEST_CAR.width < self.width <= CAR.width else ceil(10.0 * self.width - 1e-6) / 10.0,
            types.getShapeClass(name).startswith(_ARTICULATED),
        )

    def values(self) -> tuple[object, ...]:
        limits = self.max_speed, self.accel, self.decel, self.emergency_decel
        conduct = self.min_gap, self.tau, self.krauss, self.action_step, self.vehicle_class
        return self.length, self.width, self.shape, limits, conduct

    def describe(self, dynamics: Dynamics) -> None:
        dynamics.length, dynamics.min_gap, dynamics.headway = self.length, self.min_gap, self.tau
        dynamics.max_accel, dynamics.sure_accel, dynamics.max_brake = self.accel, self.accel, self.decel


class Vehicle:
    """A place along its route is a reading of its odometer [m]."""

    def __init__(
        self, name: str, kind: VehicleType, cooperative: bool, blue_light: bool, step: float, euler: bool
    ) -> None:
        self.name: Final = name
        self.cooperative: Final = cooperative
        self.blue_light: Final = blue_light  # it gives way to nobody, and others make way for it
        self.dynamics: Final = Dynamics(kind.length, kind.accel, kind.decel, kind.max_speed, step, euler)
        self.dynamics.max_jerk = MAX_JERK
        self.kind = kind
        kind.describe(self.dynamics)
        self.offset = 0.0  # [m] to the left of its lane's middle
        self.speed_factor = 1.0
        self.grip = 1.0  # the part of its speed that the road's friction allows
        self.odometer = 0.0  # [m] from wherever it was first located
        self.speed = 0.0  # [m/s]
        self.acceleration = 0.0  # [m/s2]
        self.standing = 0.0  # [s]
        self.allowed_speed = 0.0  # [m/s] on its lane
        self.lane_id = ""  # as SUMO reports it
        self.lane: Lane | None = None  # for a vehicle in the oncoming lane, the one beside that on its own side
        self.wrong_side: Lane | None = None  # the oncoming lane that it overtakes in
        self.lane_start = 0.0  # [m] the odometer at the start of its lane
        self.route: tuple[str, ...] = ()
        self.has_stops = False  # however far ahead
        self.next_stop = -1.0  # [m] a scheduled stop within reach; negative if there is none
        self.open_until = INF  # [m] where a stop, a dead end or a lane that is shared sideways begins
        self.links: list[Crossing] = []  # the junction that it is in, and those ahead
        self.crossings: list[Crossing] = []  # those at managed junctions, from the long horizon until it is well past

    def shape(self) -> Shape:
        return self.kind.shape if self.offset == 0.0 else self.kind.shape._replace(offset=self.offset)

    def speed_under(self, limit: float) -> float:
        """How fast [m/s] it may drive under a lane's limit."""
        return max(min(limit * self.speed_factor, self.kind.max_speed) * self.grip, HALT)

    def is_behind(self, other: "Vehicle") -> bool:
        """Whether the other vehicle is on a lane that this one will drive along."""
        lane = other.lane
        if lane is None or lane is self.lane:
            return lane is not None
        for link in self.links:
            if link.needs_lane_change:
                return False
            if lane is link.movement.to_lane or lane.part_of is link.movement:
                return True
        return False


class Crossing(Link):
    """One vehicle's way across one junction."""

    def __init__(self, vehicle: Vehicle, movement: Movement, line: float, wrong_side: bool = False) -> None:
        super().__init__(line, movement.junction.id, movement.signal, movement.state not in _MAJOR)
        self.vehicle: Final = vehicle
        self.movement: Final = movement
        self.wrong_side: Final = wrong_side  # the vehicle approaches it, or crosses it, in the oncoming lane
        self.shape: Final = vehicle.shape()
        self.change: LaneChange | None = None
        self.provisional = False  # SUMO has chosen it, and chooses again on each new edge
        self.length, self.waiting_place = movement.length, movement.waiting_place
        self.has_crosswalks = len(movement.junction.crosswalks) > 0
        self.entered = vehicle.odometer > line
        self.short_horizon = 0.0  # [m]
        # When it came within the horizons, and its position and speed then.
        self.since = INF  # [s]
        self.first_position = 0.0  # [m]
        self.first_speed = 0.0  # [m/s]

    def position(self) -> float:
        return self.vehicle.odometer - self.line

    def wanted_beside(self) -> Movement | None:
        """The same way across from the next lane, on the side to which the vehicle soon has to change."""
        own = self.movement
        soon = own.length + AT_LINE if own.from_lane.roundabout else SOON  # a ring is slow enough to stop for the rest
        for link in [] if self.needs_lane_change else self.vehicle.links:
            if link.needs_lane_change and 0.0 < link.line - self.line < soon:
                return own.beside(link.side) if link.side else None
        return None

    def has_path_of(self, other: "Crossing") -> bool:
        same = self.movement is other.movement and self.wrong_side == other.wrong_side
        return same and self.shape == other.shape and self.change == other.change and self.is_at(other)

    def is_at(self, other: "Crossing") -> bool:
        """Whether the other is at the same junction on the same way, if from another lane."""
        return self.movement.junction is other.movement.junction and abs(self.line - other.line) < _SAME_LINE
