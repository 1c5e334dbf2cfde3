"""A vehicle as the controller follows it through the network."""

from typing import Any, Final

from sumo_coop.junctions.network import Lane, Movement
from sumo_coop.policy.model.facts import Way, Waypoint

_MAJOR: Final = ("M", "O")


class VehicleType:
    def __init__(self, sumo: Any, name: str) -> None:
        types = sumo.vehicletype
        self.length: float = types.getLength(name)  # [m]
        self.width: float = types.getWidth(name)  # [m]
        self.min_gap: float = types.getMinGap(name)  # [m]
        self.max_speed: float = types.getMaxSpeed(name)  # [m/s]
        self.accel: float = max(types.getAccel(name), 0.05)  # [m/s2]
        self.decel: float = max(types.getDecel(name), 0.05)  # [m/s2]
        self.emergency_decel: float = max(types.getEmergencyDecel(name), self.decel)  # [m/s2]
        self.tau: float = types.getTau(name)  # [s]
        self.sigma: float = types.getImperfection(name)
        self.krauss = self.sigma >= 0.0  # the other models have no sigma
        self.action_step: float = types.getActionStepLength(name)  # [s]


class Leg(Waypoint):
    """A junction ahead on a vehicle's route."""

    def __init__(self, movement: Movement, line: float, astray: bool) -> None:
        super().__init__(line)
        self.movement = movement
        self.astray = astray
        self.waiting_place = movement.waiting_place
        self.minor = movement.state not in _MAJOR
        self.signalled = movement.signal != ""


class Vehicle(Way):
    def __init__(self, name: str, kind: VehicleType, speed_factor: float, cooperative: bool) -> None:
        super().__init__()
        self.name = name
        self.kind = kind
        self.speed_factor = speed_factor
        self.cooperative = cooperative
        self.lane_id = ""
        self.lane: Lane | None = None
        self.lane_start = 0.0  # [m] the odometer at the start of its lane
        self.allowed_speed = 0.0  # [m/s] on its lane
        self.route_id = ""
        self.route: tuple[str, ...] = ()
        self.legs: list[Leg] = []

    def set_legs(self, legs: list[Leg]) -> None:
        self.legs, self.waypoints = legs, [*legs]

    def is_behind(self, other: "Vehicle") -> bool:
        """Whether the other vehicle is on a lane that this one will drive along."""
        lane = other.lane
        if lane is None or lane is self.lane:
            return lane is not None
        for leg in self.legs:
            if leg.astray:
                return False
            if lane is leg.movement.to_lane or lane.part_of is leg.movement:
                return True
        return False
