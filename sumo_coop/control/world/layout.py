"""The paths across one junction. Their zones are worked out when the first vehicle needs them."""

from typing import Final

from sumo_coop.control.world.signals import Signals
from sumo_coop.control.world.vehicle import Crossing
from sumo_coop.junctions.network import Movement
from sumo_coop.junctions.sweeps import CAR, LaneChange, Shape, Sweep, sweep_of
from sumo_coop.junctions.walkways import Overlap, find_overlaps
from sumo_coop.junctions.zones import find_conflict
from sumo_coop.policy.facts.lights import NO_LIGHT, RED
from sumo_coop.policy.facts.paths import (
    ALL_WAY_STOP,
    GIVE_WAY,
    PRIORITY,
    STOP,
    WAIT_FOR_GREEN,
    ZIPPER,
    Conflict,
    Path,
    add_path,
)
from sumo_coop.policy.motion.kinematics import INF

_SIGNS: Final = {"M": PRIORITY, "O": PRIORITY, "s": STOP, "w": ALL_WAY_STOP, "Z": ZIPPER, "G": PRIORITY}
_WAITING_ROOM: Final = 5.0  # [m] that a lane needs besides a vehicle's length, for it to wait there


class Way:
    """What a path is made from."""

    def __init__(self, sweep: Sweep, wrong_side: bool, blue_light: bool) -> None:
        self.sweep: Final = sweep
        self.movement: Final[Movement] = sweep.movement
        self.wrong_side: Final = wrong_side  # it overtakes in the oncoming lane, and may pull back in anywhere
        self.blue_light: Final = blue_light
        self.light = NO_LIGHT

    def sign(self) -> int:
        if self.blue_light:
            return PRIORITY
        letter = self.light.letter if self.light.colour else self.movement.state
        return WAIT_FOR_GREEN if self.light.says_stop() else _SIGNS.get(letter, GIVE_WAY)

    def gives_way_to(self, other: "Way") -> bool:
        """By the rules of the road. Where both have to, neither can count on it."""
        return not self.blue_light and self._must_yield(other) and not other._must_yield(self)

    def _must_yield(self, other: "Way") -> bool:
        junction = self.movement.junction
        if (
            not junction.regulated
            or self.light.has_priority()
            or (self.light.colour == RED) != (other.light.colour == RED)
        ):
            return False
        return junction.must_yield(self.movement.link, other.movement.link)

    def conflict_with(self, other: "Way") -> Conflict | None:
        conflict: Conflict | None = Conflict(0.0, self.sweep.end, 0.0, other.sweep.end, False, False, False)
        if not self.wrong_side and not other.wrong_side:
            conflict = find_conflict(self.sweep, other.sweep)
        if conflict is not None:
            conflict.gives_way, conflict.other_gives_way = self.gives_way_to(other), other.gives_way_to(self)
        return conflict


class Layout:
    def __init__(self, signals: Signals | None = None) -> None:
        self._signals = signals  # if they set the right of way
        self.paths: list[Path] = []
        self._ways: list[Way] = []  # of each path
        self._known: dict[tuple[Movement, Shape, LaneChange | None, bool, bool, float], Path] = {}
        self._overlaps: dict[Path, list[Overlap]] = {}

    def path(self, crossing: Crossing, movement: Movement, error_bound: float = 0.0) -> Path:
        """The path of a vehicle, if it takes this movement."""
        vehicle, change = crossing.vehicle, crossing.change if movement is crossing.movement else None
        return self._find((movement, crossing.shape, change, crossing.wrong_side, vehicle.blue_light, error_bound))

    def car_path(self, movement: Movement) -> Path:
        return self._find((movement, CAR, None, False, False, 0.0))

    def crosswalks(self, path: Path) -> list[Overlap]:
        if path not in self._overlaps:
            self._overlaps[path] = find_overlaps(self._ways[path.index].sweep)
        return self._overlaps[path]

    def follow_lights(self) -> None:
        for path, way in zip(self.paths, self._ways, strict=True):
            path.sign = way.sign()
            for conflict, other in zip(path.conflicts, self._ways, strict=True):
                if conflict is not None:
                    conflict.gives_way, conflict.other_gives_way = way.gives_way_to(other), other.gives_way_to(way)

    def _find(self, key: tuple[Movement, Shape, LaneChange | None, bool, bool, float]) -> Path:
        if key not in self._known:
            movement, shape, change, wrong_side, blue_light, error_bound = key
            path = self._add(Way(sweep_of(movement, shape, change), wrong_side, blue_light), error_bound)
            self._known[key] = path
            if change is not None:
                path.without_change = self._find((movement, shape, None, wrong_side, blue_light, error_bound))
        return self._known[key]

    def _add(self, way: Way, error_bound: float) -> Path:
        movement, approach = way.movement, way.movement.from_lane
        lane = f"beside {approach.id}" if way.wrong_side else approach.id
        if self._signals is not None:
            way.light = self._signals.light(movement.signal, movement.signal_index)
        path = Path(len(self.paths), lane, movement.to_lane.id, movement.length, way.sign())
        path.light = way.light
        path.waiting_place, path.visibility = movement.waiting_place, movement.visibility
        path.turn, path.error_bound = movement.turn, error_bound
        path.overtaking = approach.has_neighbour() or approach.opposite is not None
        path.has_lanes_beside = path.overtaking or movement.to_lane.has_neighbour()
        path.change_within = INF if way.sweep.change is None else way.sweep.change.within
        path.road_length = approach.road_length()
        path.cramped = approach.roundabout or path.road_length < way.sweep.shape.length + _WAITING_ROOM
        path.single_entry, path.single_exit = approach.bidi is not None, movement.to_lane.bidi is not None
        path.entry_edge, path.exit_edge = approach.edge, movement.to_lane.edge
        path.roundabout = approach.roundabout or movement.to_lane.roundabout
        add_path(self.paths, path, [way.conflict_with(other) for other in self._ways])
        self._ways.append(way)
        return path
