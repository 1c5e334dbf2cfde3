"""Reading SUMO's state: by plain calls in libsumo, by one subscription over a TraCI socket."""

from typing import Any, Final, cast

from sumo_coop.control.people import People
from sumo_coop.junctions.network import Movement

_VEHICLE_DOMAIN: Final = 0xA4
_SPEED: Final = 0x40
_LANE: Final = 0x51
_ROUTE: Final = 0x53
_LANE_POSITION: Final = 0x56


class Sensors:
    """One step's answers. Call `refresh` after every step."""

    def __init__(self, sumo: Any) -> None:
        self.sumo = sumo
        self._lane = sumo.vehicle.getLaneID
        self._position = sumo.vehicle.getLanePosition
        self._speed = sumo.vehicle.getSpeed
        self._route = sumo.vehicle.getRouteID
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
            self._states = self.sumo.simulation.getContextSubscriptionResults("") or {}
        return tuple(self.sumo.vehicle.getIDList())

    def _subscribe(self) -> None:
        # A context of the whole simulation leaves the user's vehicle subscriptions alone and survives removals.
        self.sumo.simulation.subscribeContext("", _VEHICLE_DOMAIN, 0.0, [_SPEED, _LANE, _ROUTE, _LANE_POSITION])
        self._subscribed = True

    def unsubscribe(self) -> None:
        if self._subscribed:
            self._subscribed = False
            self.sumo.simulation.unsubscribeContext("", _VEHICLE_DOMAIN, 0.0)

    def lane(self, name: str) -> str:
        """Empty for a parked vehicle."""
        return cast(str, self._read(name, _LANE, self._lane))

    def lane_position(self, name: str) -> float:
        return cast(float, self._read(name, _LANE_POSITION, self._position))

    def speed(self, name: str) -> float:
        return cast(float, self._read(name, _SPEED, self._speed))

    def route_id(self, name: str) -> str:
        return cast(str, self._read(name, _ROUTE, self._route))

    def _read(self, name: str, variable: int, ask: Any) -> Any:
        if self._remote and name in self._states and variable in self._states[name]:
            return self._states[name][variable]
        return ask(name)

    def shows_green(self, movement: Movement) -> bool:
        """Whether the movement's signal lets vehicles through without giving way."""
        if movement.signal not in self._signals:
            self._signals[movement.signal] = self.sumo.trafficlight.getRedYellowGreenState(movement.signal)
        return self._signals[movement.signal][movement.signal_index] in "GO"
