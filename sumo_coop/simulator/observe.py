"""Reading SUMO's state: by plain calls in libsumo, by one subscription over a TraCI socket."""

from typing import Any, Final, cast

from sumo_coop.junctions.network import Movement
from sumo_coop.policy.kinematics import INF

_VEHICLE_DOMAIN: Final = 0xA4
_SPEED: Final = 0x40
_LANE: Final = 0x51
_ROUTE: Final = 0x53
_LANE_POSITION: Final = 0x56
FEW_PERSONS: Final = 30  # up to this many, asking each person is quicker than asking each crossing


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
        self._walked: dict[str, float] = {}  # [s] when someone was last seen on an edge
        self._looked_at: set[str] = set()  # in this step
        self._trodden: set[str] = set()  # the edges with someone on them, while there are few persons
        self._now = 0.0
        self._persons = -1
        self._subscribed = False

    def refresh(self, now: float) -> tuple[str, ...]:
        """The vehicles on the road."""
        self._signals.clear()
        self._looked_at.clear()
        self._now = now
        self._persons = -1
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

    def since_pedestrians(self, movement: Movement) -> float:
        """How long ago [s] someone was last seen on or beside a crossing over this movement."""
        if not movement.crosswalks:
            return INF
        if self._persons < 0:
            self._persons = self.sumo.person.getIDCount()
            if self._persons <= FEW_PERSONS:
                self._trodden = {self.sumo.person.getRoadID(name) for name in self.sumo.person.getIDList()}
        last = -INF
        for walk in movement.crosswalks if self._persons else []:
            for edge in (walk.edge, *walk.sidewalks):
                if edge not in self._looked_at:
                    self._looked_at.add(edge)
                    few = self._persons <= FEW_PERSONS
                    if edge in self._trodden if few else self.sumo.edge.getLastStepPersonIDs(edge):
                        self._walked[edge] = self._now
                last = max(last, self._walked.get(edge, -INF))
        return self._now - last

    def is_being_crossed(self, movement: Movement, road: str = "", or_soon: bool = True) -> bool:
        """Whether someone is on a crossing over this movement, or about to be; with `road`, only over that road."""
        if self.since_pedestrians(movement) > 0.0:
            return False
        people_on, heading = self.sumo.edge.getLastStepPersonIDs, self.sumo.person.getNextEdge
        for walk in movement.crosswalks:
            if road and road not in walk.roads:
                continue
            if people_on(walk.edge):
                return True
            for sidewalk in walk.sidewalks if or_soon else []:
                for person in people_on(sidewalk):
                    if heading(person) == walk.edge:
                        return True
        return False
