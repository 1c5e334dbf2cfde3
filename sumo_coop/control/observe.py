"""Reading SUMO's state: by plain calls in libsumo, by one subscription over a TraCI socket."""

from typing import Any, Final, cast

from sumo_coop.control.people import People
from sumo_coop.control.vehicle import VehicleType
from sumo_coop.junctions.network import Lane, Movement
from sumo_coop.policy.model.situation import HALT
from sumo_coop.support.sumo_options import RunningOptions

RIGHT_INDICATOR: Final = 1
LEFT_INDICATOR: Final = 2
_CONTEXT: Final = "sumo-coop"  # under a name of its own, the subscription does not merge with the user's
_VEHICLE_DOMAIN: Final = 0xA4
_SPEED: Final = 0x40
_LANE: Final = 0x51
_ROUTE: Final = 0x53
_LANE_POSITION: Final = 0x56
_ALLOWED_SPEED: Final = 0xB7
_VARIABLES: Final = [_SPEED, _LANE, _ROUTE, _LANE_POSITION, _ALLOWED_SPEED]


class Sensors:
    """One step's answers. Call `refresh` after every step."""

    def __init__(self, sumo: Any) -> None:
        self.sumo = sumo
        self.options = RunningOptions(sumo)
        self._lane = sumo.vehicle.getLaneID
        self._position = sumo.vehicle.getLanePosition
        self._speed = sumo.vehicle.getSpeed
        self._route = sumo.vehicle.getRouteID
        self._allowed_speed = sumo.vehicle.getAllowedSpeed
        self._types: dict[str, VehicleType] = {}
        self._earlier_types: dict[str, VehicleType] = {}
        self._limits: dict[Lane, float] = {}
        self._barred: dict[Movement, set[str]] = {}  # vehicle classes
        self.lanes_change = _lanes_change(sumo, self.options)  # their limits and permissions, unannounced
        self._remote = getattr(sumo, "__name__", "") != "libsumo"
        self._states: dict[str, dict[int, Any]] = {}
        self._signals: dict[str, str] = {}
        self.people = People(sumo)
        self._subscribed = False

    def refresh(self) -> tuple[str, ...]:
        """The vehicles on the road."""
        self._signals.clear()
        self.people.refresh()
        if self._remote:
            if not self._subscribed:
                self._subscribe()
            self._states = self.sumo.simulation.getContextSubscriptionResults(_CONTEXT) or {}
        return tuple(self.sumo.vehicle.getIDList())

    def forget(self) -> None:
        """Read types and lanes anew from now on."""
        self._earlier_types, self._types = self._types, {}
        self._limits.clear()
        self._barred.clear()

    def age(self) -> None:
        """`forget` what can change unannounced."""
        if self.lanes_change:
            self.forget()
        else:
            self._earlier_types, self._types = self._types, {}

    def _subscribe(self) -> None:
        # A context of the whole simulation leaves the user's vehicle subscriptions alone and survives removals.
        self.sumo.simulation.subscribeContext(_CONTEXT, _VEHICLE_DOMAIN, 0.0, _VARIABLES)
        self._subscribed = True

    def unsubscribe(self) -> None:
        if self._subscribed:
            self._subscribed = False
            self.sumo.simulation.unsubscribeContext(_CONTEXT, _VEHICLE_DOMAIN, 0.0)

    def kind(self, name: str) -> VehicleType:
        """The same object for as long as the type stays as it is."""
        type_id: str = self.sumo.vehicle.getTypeID(name)
        kind = self._types.get(type_id)
        if kind is None:
            kind, earlier = VehicleType(self.sumo, type_id), self._earlier_types.get(type_id)
            kind = self._types[type_id] = earlier if earlier and earlier.values() == kind.values() else kind
        return kind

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

    def allowed_speed(self, name: str) -> float:
        return max(cast(float, self._read(name, _ALLOWED_SPEED, self._allowed_speed)), HALT)

    def lane(self, name: str) -> str:
        """Empty for a parked vehicle."""
        return cast(str, self._read(name, _LANE, self._lane))

    def lane_position(self, name: str) -> float:
        return cast(float, self._read(name, _LANE_POSITION, self._position))

    def speed(self, name: str) -> float:
        return cast(float, self._read(name, _SPEED, self._speed))

    def route_id(self, name: str) -> str:
        return cast(str, self._read(name, _ROUTE, self._route))

    def route_index(self, name: str) -> int:
        return cast(int, self.sumo.vehicle.getRouteIndex(name))

    def indicator(self, name: str) -> int:
        return int(self.sumo.vehicle.getSignals(name)) & (RIGHT_INDICATOR | LEFT_INDICATOR)

    def _read(self, name: str, variable: int, ask: Any) -> Any:
        if self._remote and name in self._states and variable in self._states[name]:
            return self._states[name][variable]
        return ask(name)

    def light(self, movement: Movement) -> str:
        """SUMO's letter for what the movement's signal shows."""
        if movement.signal not in self._signals:
            self._signals[movement.signal] = self.sumo.trafficlight.getRedYellowGreenState(movement.signal)
        return self._signals[movement.signal][movement.signal_index]


def _lanes_change(sumo: Any, options: RunningOptions) -> bool:
    """Whether a sign, a rerouter, a calibrator, another client or a click in the GUI may change them."""
    devices = sumo.variablespeedsign, sumo.rerouter, sumo.calibrator
    return any(one.getIDCount() for one in devices) or options.text("num-clients") != "1" or bool(sumo.hasGUI())
