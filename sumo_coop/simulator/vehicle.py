"""A vehicle as the controller follows it through the network."""

from typing import Any, Final

from sumo_coop.junctions.network import Lane, Movement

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
        self.sigma: float = types.getImperfection(name)  # negative for models other than Krauss's
        self.action_step: float = types.getActionStepLength(name)  # [s]


class Leg:
    """A junction ahead on a vehicle's route."""

    def __init__(self, movement: Movement, line: float, astray: bool) -> None:
        self.movement = movement
        self.line = line  # [m] the odometer at its entry line
        self.astray = astray  # the vehicle has to change lanes before it
        self.minor = movement.state not in _MAJOR


class Vehicle:
    def __init__(self, name: str, kind: VehicleType, speed_factor: float, cooperative: bool) -> None:
        self.name = name
        self.kind = kind
        self.speed_factor = speed_factor
        self.cooperative = cooperative
        self.lane_id = ""
        self.lane: Lane | None = None
        self.lane_start = 0.0  # [m] the odometer at the start of its lane
        self.odometer = 0.0  # [m] from wherever it was first located
        self.speed = 0.0  # [m/s]
        self.allowed_speed = 0.0  # [m/s] on its lane
        self.standing = 0.0  # [s]
        self.route_id = ""
        self.route: tuple[str, ...] = ()
        self.legs: list[Leg] = []
        self.next_stop = -1.0  # [m] the odometer at a scheduled stop within reach; negative if there is none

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
