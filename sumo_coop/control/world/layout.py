"""The paths across one junction. Their zones are worked out when the first vehicle needs them."""

from math import ceil
from typing import Final

from sumo_coop.control.world.vehicle import Vehicle
from sumo_coop.junctions.network import Movement
from sumo_coop.junctions.walkways import Overlap, find_overlaps
from sumo_coop.junctions.zones import CAR, Sweep, find_conflict
from sumo_coop.policy.facts.paths import ALL_WAY_STOP, GIVE_WAY, PRIORITY, STOP, ZIPPER, Path, add_path, is_cramped

_SIGNS: Final = {"M": PRIORITY, "O": PRIORITY, "s": STOP, "w": ALL_WAY_STOP, "Z": ZIPPER}
_SHORTEST_CAR: Final = 3.0  # [m] a vehicle from this length
_NARROWEST_CAR: Final = 1.4  # [m] and this width up to a car's shares a car's zones


class Layout:
    def __init__(self) -> None:
        self.paths: list[Path] = []
        self._sweeps: list[Sweep] = []
        self._by_size: dict[tuple[Movement, bool, bool, float, float, float], Path] = {}
        self._overlaps: dict[Path, list[Overlap]] = {}

    def path(self, movement: Movement, vehicle: Vehicle, wrong_side: bool, error_bound: float = 0.0) -> Path:
        """The path for vehicles of about this size and conduct."""
        kind = vehicle.kind
        length = CAR[0] if _SHORTEST_CAR < kind.length <= CAR[0] else ceil(2.0 * kind.length) / 2.0
        width = CAR[1] if _NARROWEST_CAR < kind.width <= CAR[1] else ceil(10.0 * kind.width - 1e-6) / 10.0
        return self._find((movement, wrong_side, vehicle.blue_light, length, width, error_bound))

    def car_path(self, movement: Movement) -> Path:
        return self._find((movement, False, False, CAR[0], CAR[1], 0.0))

    def crosswalks(self, path: Path) -> list[Overlap]:
        if path not in self._overlaps:
            self._overlaps[path] = find_overlaps(self._sweeps[path.index])
        return self._overlaps[path]

    def _find(self, key: tuple[Movement, bool, bool, float, float, float]) -> Path:
        if key not in self._by_size:
            movement, wrong_side, blue_light, length, width, error_bound = key
            sweep = Sweep(movement, length, width)
            sweep.wrong_side, sweep.blue_light = wrong_side, blue_light
            path = self._by_size[key] = self._add(sweep, error_bound)
            if path.exit_length < length and movement.to_lane.has_neighbour():
                path.ways_out = [self.car_path(way) for way in _ways_out(movement)]
        return self._by_size[key]

    def _add(self, sweep: Sweep, error_bound: float) -> Path:
        movement, approach = sweep.movement, sweep.movement.from_lane
        lane = f"beside {approach.id}" if sweep.wrong_side else approach.id
        sign = PRIORITY if sweep.blue_light else _SIGNS.get(movement.state, GIVE_WAY)
        path = Path(len(self.paths), lane, movement.to_lane.id, movement.length, sign)
        path.waiting_place, path.visibility = movement.waiting_place, movement.visibility
        path.turn, path.error_bound = movement.turn, error_bound
        path.overtaking = approach.has_neighbour() or approach.opposite is not None
        path.road_length = approach.road_length()
        path.cramped = is_cramped(path.road_length, approach.roundabout, sweep.length)
        path.single_entry, path.single_exit = approach.bidi is not None, movement.to_lane.bidi is not None
        path.entry_edge, path.exit_edge = approach.edge, movement.to_lane.edge
        path.exit_length = movement.to_lane.length
        path.roundabout = approach.roundabout or movement.to_lane.roundabout
        add_path(self.paths, path, [find_conflict(sweep, other) for other in self._sweeps])
        self._sweeps.append(sweep)
        return path


def _ways_out(movement: Movement) -> list[Movement]:
    """The movements onto the same exit that come from the same road or go straight.

    A vehicle that changes lanes on a short exit has its tail somewhere between these.
    """
    ways = [way for way in movement.junction.movements if way.to_lane.edge == movement.to_lane.edge and way.inside]
    return [way for way in ways if way.turn == "straight" or way.from_lane.edge == movement.from_lane.edge]
