"""Reading SUMO's state: by plain calls in libsumo, by one request over a TraCI socket."""

from typing import Any, Final, cast

from sumolib.miscutils import parseTime

from sumo_coop.control.world.people import People
from sumo_coop.control.world.signals import Signals
from sumo_coop.control.world.vehicle import Vehicle, VehicleType
from sumo_coop.junctions.network import Lane, Movement, Network
from sumo_coop.policy.thresholds import HALT
from sumo_coop.support.bulk_read import getter, is_libsumo, request_all
from sumo_coop.support.sumo_options import RunningOptions

RIGHT_INDICATOR: Final = 1
LEFT_INDICATOR: Final = 2
_SPEED: Final = 0x40
_LANE: Final = 0x51
_ROUTE: Final = 0x54
_LANE_POSITION: Final = 0x56
_ALLOWED_SPEED: Final = 0xB7
_MOTION: Final = [_SPEED, _LANE, _LANE_POSITION]
_EVERYTHING: Final = [*_MOTION, _ROUTE, _ALLOWED_SPEED]
_MEDDLING: Final = ("toc", "glosa", "taxi", "stationfinder", "friction")  # devices that change a type, speeds or stops

# The bits that choose whom `getNeighbors` returns.
_FOLLOWERS: Final = 0
_RIGHT: Final = 1
_LEADERS: Final = 2
_BLOCKING: Final = 4


class Reader:
    """One step's answers. Call `refresh` after every step."""

    def __init__(self, sumo: Any, network: Network, signals: Signals) -> None:
        self.sumo = sumo
        self.options = RunningOptions(sumo)
        self._lane = getter(sumo, "getLaneID")
        self._position = getter(sumo, "getLanePosition")
        self._speed = getter(sumo, "getSpeed")
        self._route = getter(sumo, "getRoute")
        self._allowed_speed = getter(sumo, "getAllowedSpeed")
        self._leftwards = -1.0 if network.left_hand else 1.0
        self._types: dict[str, VehicleType] = {}
        self._earlier_types: dict[str, VehicleType] = {}
        self._limits: dict[Lane, float] = {}
        self._barred: dict[Movement, set[str]] = {}  # vehicle classes
        # The scenario, or another client, may change any lane, and any vehicle's route or type, unannounced.
        self.may_change = _may_reroute(sumo, self.options) or sumo.variablespeedsign.getIDCount() > 0
        self.now = 0.0  # [s]
        self._remote = not is_libsumo(sumo)
        self._states: dict[str, dict[int, Any]] = {}
        self.signals = signals
        self.people = People(sumo, network, signals)
        self._wanted = _MOTION  # of every vehicle at every step

    def refresh(self, now: float) -> tuple[str, ...]:
        """The vehicles on the road."""
        self.now = self.signals.now = now
        self.people.refresh()
        if self._remote:
            self._states = request_all(self.sumo, self._wanted)
        return tuple(self._states if self._remote else self.sumo.vehicle.getIDList())

    def forget(self) -> None:
        """Read types and lanes anew from now on."""
        self._forget_types()
        self._limits.clear()
        self._barred.clear()

    def age(self) -> None:
        """`forget` what can change unannounced."""
        if self.may_change:
            self.forget()
        else:
            self._forget_types()

    def _forget_types(self) -> None:
        self._earlier_types, self._types = self._types, {}

    def is_steady(self, name: str) -> bool:
        """Whether nothing in the scenario could change a vehicle's route, type, limits or stops unannounced."""
        ask = self.sumo.vehicle.getParameter
        steady = not (self.may_change or any(ask(name, f"has.{device}.device") == "true" for device in _MEDDLING))
        if steady and ask(name, "has.rerouting.device") == "true":
            steady = parseTime(ask(name, "device.rerouting.period")) <= 0.0
        return steady

    def watch_routes_and_limits(self) -> None:
        """Have them sent along with every step, for a vehicle that is not steady."""
        self._wanted = _EVERYTHING

    def kind(self, name: str) -> VehicleType:
        """The same object for as long as the type stays as it is."""
        type_id: str = self.sumo.vehicle.getTypeID(name)
        kind = self._types.get(type_id)
        if kind is None:
            kind, earlier = VehicleType(self.sumo, type_id), self._earlier_types.get(type_id)
            kind = self._types[type_id] = earlier if earlier and earlier.values() == kind.values() else kind
        return kind

    def offset(self, name: str) -> float:
        """How far [m] a vehicle is to the left of its lane's middle. SUMO mirrors that in left-hand traffic."""
        return self._leftwards * float(self.sumo.vehicle.getLateralLanePosition(name))

    def limit(self, lane: Lane) -> float:
        """A lane's speed limit [m/s], which a sign or a script may have changed."""
        limit = self._limits.get(lane)
        if limit is None:
            limit = self._limits[lane] = float(self.sumo.lane.getMaxSpeed(lane.id))
        return limit

    def admits(self, movement: Movement, kind: VehicleType) -> bool:
        barred = self._barred.get(movement)
        if barred is None:
            lanes = [*movement.inside, movement.to_lane]
            barred = self._barred[movement] = {name for lane in lanes for name in self.sumo.lane.getDisallowed(lane.id)}
        return kind.vehicle_class not in barred

    def allowed_speed(self, vehicle: Vehicle) -> float:
        return max(cast(float, self._read(vehicle.name, _ALLOWED_SPEED, self._allowed_speed)) * vehicle.grip, HALT)

    def grip(self, name: str) -> float:
        """The part of any limit at which SUMO lets a vehicle with a friction device drive.

        No TraCI call gives that speed: `getAllowedSpeed` leaves it out, and `getSpeedWithoutTraCI` is capped by ours.
        """
        if self.sumo.vehicle.getParameter(name, "has.friction.device") != "true":
            return 1.0
        friction = float(self.sumo.vehicle.getParameter(name, "device.friction.frictionCoefficient"))
        return 1.0 if friction == 1.0 else min(-0.3491 * friction * friction + 0.8922 * friction + 0.4493, 1.0)

    def lane(self, name: str) -> str:
        """Empty for a parked vehicle."""
        return cast(str, self._read(name, _LANE, self._lane))

    def lane_position(self, name: str) -> float:
        return cast(float, self._read(name, _LANE_POSITION, self._position))

    def speed(self, name: str) -> float:
        return cast(float, self._read(name, _SPEED, self._speed))

    def route(self, name: str) -> tuple[str, ...]:
        """Its edges. The route's id would be quicker to ask for, but SUMO can give a new route the id of the old."""
        return tuple(self._read(name, _ROUTE, self._route))

    def route_index(self, name: str) -> int:
        return cast(int, self.sumo.vehicle.getRouteIndex(name))

    def indicator(self, name: str) -> int:
        return int(self.sumo.vehicle.getSignals(name)) & (RIGHT_INDICATOR | LEFT_INDICATOR)

    def _read(self, name: str, variable: int, ask: Any) -> Any:
        if self._remote and name in self._states and variable in self._states[name]:
            return self._states[name][variable]
        return ask(name)

    def in_the_way(self, name: str, side: int) -> dict[str, float]:
        """The vehicles that block a lane change to this side, each with its gap [m] less the follower's `minGap`."""
        modes = [_BLOCKING | place | (_RIGHT if side < 0 else 0) for place in (_LEADERS, _FOLLOWERS) if side != 0]
        return {other: gap for mode in modes for other, gap in self.sumo.vehicle.getNeighbors(name, mode)}


def _may_reroute(sumo: Any, options: RunningOptions) -> bool:
    return any(one.getIDCount() for one in (sumo.rerouter, sumo.calibrator)) or options.text("num-clients") != "1"
