"""A vehicle as the controller follows it through the network."""

from typing import Any, Final

from sumo_coop.control.sensing.radio import Radio, Transceiver
from sumo_coop.junctions.network import Lane, Movement
from sumo_coop.policy.model.kinematics import Dynamics
from sumo_coop.policy.model.parameters import MAX_JERK, Parameters
from sumo_coop.policy.model.situation import HALT
from sumo_coop.policy.snapshot import EgoState, Leader, Link

_MAJOR: Final = ("M", "O")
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

    def values(self) -> tuple[object, ...]:
        limits = self.max_speed, self.accel, self.decel, self.emergency_decel
        return (
            self.length,
            self.width,
            self.min_gap,
            limits,
            self.tau,
            self.krauss,
            self.action_step,
            self.vehicle_class,
        )

    def describe(self, dynamics: Dynamics) -> None:
        dynamics.length, dynamics.min_gap, dynamics.headway = self.length, self.min_gap, self.tau
        dynamics.max_accel, dynamics.sure_accel, dynamics.max_brake = self.accel, self.accel, self.decel


class RouteLink(Link):
    """A junction ahead on a vehicle's route."""

    def __init__(
        self,
        movement: Movement,
        line: float,
        needs_lane_change: bool,
        wrong_side: bool = False,
        provisional: bool = False,
    ) -> None:
        minor = movement.state not in _MAJOR
        super().__init__(line, movement.junction.id, movement.signal, minor, needs_lane_change or wrong_side)
        self.movement: Final = movement
        self.wrong_side: Final = wrong_side  # the vehicle approaches it, or crosses it, in the oncoming lane
        self.provisional: Final = provisional  # SUMO has chosen it, and chooses again on each new edge
        self.length = movement.length
        self.has_crosswalks = len(movement.junction.crosswalks) > 0
        self.waiting_place = movement.waiting_place


class Vehicle(EgoState):
    def __init__(
        self,
        name: str,
        kind: VehicleType,
        cooperative: bool,
        blue_light: bool,
        parameters: Parameters,
        radio: Radio,
        euler: bool,
    ) -> None:
        super().__init__(
            parameters, Dynamics(kind.length, kind.accel, kind.decel, kind.max_speed, parameters.step, euler)
        )
        self.dynamics.max_jerk = MAX_JERK
        self.name: Final = name
        self.cooperative: Final = cooperative
        self.blue_light: Final = blue_light  # it gives way to nobody, and others make way for it
        self.kind = kind
        self.speed_factor = 1.0
        self.grip = 1.0  # the part of its speed that the road's friction allows
        self.radio: Final = radio
        self.transceiver: Final = Transceiver()
        self.observed = 0  # the last step at which its state was read
        self.watching = -1  # and the last at which it asked for those ahead of it to be read
        self.lane: Lane | None = None  # for a vehicle in the oncoming lane, the one beside that on its own side
        self.wrong_side: Lane | None = None  # the oncoming lane that it overtakes in
        self.lane_start = 0.0  # [m] the odometer at the start of its lane
        self.route: tuple[str, ...] = ()
        self.has_stops = False  # however far ahead
        self.route_links: list[RouteLink] = []
        self.set_kind(kind)
        self.headway = kind.tau

    def set_kind(self, kind: VehicleType) -> None:
        self.kind, self.emergency_brake, self.follows_alike = kind, kind.emergency_decel, kind.krauss
        kind.describe(self.dynamics)

    def set_links(self, links: list[RouteLink]) -> None:
        self.route_links, self.links = links, [*links]

    def speed_under(self, limit: float) -> float:
        """How fast [m/s] it may drive under a lane's limit."""
        return max(min(limit * self.speed_factor, self.kind.max_speed) * self.grip, HALT)

    def as_leader_of(self, follower: "Vehicle", rear: float) -> Leader:
        """`rear` is a reading of the follower's odometer."""
        gap = rear - follower.odometer - follower.kind.min_gap
        leader = Leader(self.name, gap, self.speed, self.acceleration, self.kind.decel)
        leader.cooperative = self.cooperative and self.radio.is_cooperative(
            self.transceiver, follower.transceiver, rear + self.kind.length - follower.odometer
        )
        leader.top_speed = self.allowed_speed
        return leader

    def is_behind(self, other: "Vehicle") -> bool:
        """Whether the other vehicle is on a lane that this one will drive along."""
        lane = other.lane
        if lane is None or lane is self.lane:
            return lane is not None
        for link in self.route_links:
            if link.needs_lane_change:
                return False
            if lane is link.movement.to_lane or lane.part_of is link.movement:
                return True
        return False
