"""Conflict zones: where the bodies that vehicles sweep along two movements can touch."""

from functools import cached_property
from itertools import combinations
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from sumo_coop.junctions.network import Junction, Movement
from sumo_coop.policy.facts.paths import CAR_LENGTH, FRINGE, STOP_GAP, Conflict

SPACING = 0.5  # [m] between sampled poses
LEAD_IN = 3.0  # [m] before the line; a long vehicle can sweep over one that waits there
LEAD_OUT = 5.0  # [m] after the rear has left the junction; the tail of a long vehicle swings out that far back
CLEARANCE = 0.1  # [m] added to each side of a body
NEAR_MISS = 2.0  # [m] where SUMO's foes do not touch, their zone is where they come this close
GRAZE = 3 * CLEARANCE  # [m] bodies that overlap by less, clearances included, do not touch
MERGE_GAP = 2.0  # [m] between two merging vehicles when the second enters the zone
SIDE_BY_SIDE = 2.8  # [m] between the centre lines of two vehicles that do not touch
CAR = (CAR_LENGTH, 1.8)  # [m] length and width


class Sweep:
    """The bodies of a vehicle of one size along one movement, posed as SUMO poses them."""

    def __init__(self, movement: Movement, length: float, width: float) -> None:
        self.movement = movement
        self.length = length
        self.width = width
        self.wrong_side = False  # it overtakes in the oncoming lane, and may pull back in anywhere
        self.blue_light = False
        self.positions = np.arange(-LEAD_IN, movement.length + length + LEAD_OUT + SPACING, SPACING)
        self._stations, self._points = _centre_line(movement, length + max(LEAD_IN, LEAD_OUT) + 2 * SPACING)
        self.fronts = np.interp(self.positions, self._stations, self._points)
        self.bodies = self.bodies_at(self.positions, CLEARANCE)

    def bodies_at(self, positions: NDArray[np.float64], clearance: float) -> Any:
        front = np.interp(positions, self._stations, self._points)
        chord = front - np.interp(positions - self.length, self._stations, self._points)
        return _rectangles(front, chord / np.maximum(np.abs(chord), 1e-9), self.length, self.width + 2 * clearance)

    @cached_property
    def to_waiting_place(self) -> Any:
        """The bodies from the line to the place where drivers give way."""
        place = self.movement.waiting_place
        before = self.positions[(self.positions >= 0.0) & (self.positions < place)]
        return self.bodies_at(np.append(before, place - STOP_GAP), 0.0)

    @cached_property
    def area(self) -> Any:
        """On a straight, a few bodies that overlap cover the same as all, and uniting bodies is slow."""
        corners = shapely.get_coordinates(self.bodies).reshape(len(self.bodies), -1)
        driven = np.cumsum(np.abs(np.diff(self.fronts, prepend=self.fronts[0])))
        needed = np.diff(driven // (0.5 * self.length), prepend=-1) > 0
        needed[1:-1] |= np.abs(np.diff(corners, 2, axis=0)).max(axis=1) > 1e-6
        needed[-1] = True
        area = shapely.union_all(self.bodies[needed])
        shapely.prepare(area)
        return area

    @cached_property
    def bare_area(self) -> Any:
        return self.area.buffer(-CLEARANCE)

    @cached_property
    def _core(self) -> Any:
        return self.area.buffer(-GRAZE)

    def gives_way_to(self, other: "Sweep") -> bool:
        """By the rules of the road. Where both have to, neither can count on it."""
        junction, own, theirs = self.movement.junction, self.movement.link, other.movement.link
        if self.blue_light or not junction.regulated:
            return False
        return junction.must_yield(own, theirs) and not junction.must_yield(theirs, own)

    def overlaps(self, area: Any) -> bool:
        """Whether the sweep reaches into another by more than their clearances."""
        return bool(area.intersects(self.area) and area.intersects(self._core))

    def waits_in(self, other: "Sweep") -> bool:
        """Whether a vehicle is in the other's sweep at the place where its drivers give way, or on the way there."""
        bodies = self.to_waiting_place
        return bool(shapely.intersects(other.area, bodies).any() and shapely.intersects(other.bare_area, bodies).any())

    def past_waiting_place(self, other: "Sweep", zone: tuple[float, float]) -> tuple[float, float]:
        """The zone without its start, if that is only a near miss on the way to the place where drivers give way."""
        start = self.movement.waiting_place - SPACING
        if max(zone[0], -SPACING) < start < zone[1]:
            if not self.waits_in(other):
                return start, zone[1]
        return zone

    def touching(self, other: "Sweep", distance: float) -> tuple[float, float] | None:
        """The range of front positions at which a body is within `distance` of the other's sweep."""
        near = (
            shapely.dwithin(other.area, self.bodies, distance)
            if distance
            else shapely.intersects(other.area, self.bodies)
        )
        hits = self.positions[near]
        if distance:  # a near miss with a vehicle that has left the junction is that of two lanes side by side
            hits = hits[hits <= self.movement.length + self.length]
        if not len(hits):
            return None
        first = float(hits[0]) if distance else self._first_contact(other, float(hits[0]))
        return first - FRINGE, float(hits[-1]) + FRINGE

    def _first_contact(self, other: "Sweep", sampled: float) -> float:
        """Finer than the samples, since it decides whether a vehicle that stands there is in the way."""
        finer = sampled - np.arange(SPACING - CLEARANCE, 0.5 * CLEARANCE, -CLEARANCE)
        hits = finer[shapely.intersects(other.area, self.bodies_at(finer, CLEARANCE))]
        return float(hits[0]) if len(hits) else sampled


def _rectangles(front: NDArray[np.complex128], heading: NDArray[np.complex128], length: float, width: float) -> Any:
    side, rear = 0.5j * heading * width, front - heading * length
    corners = np.stack([front + side, front - side, rear - side, rear + side], axis=1)
    return shapely.polygons(np.stack([corners.real, corners.imag], axis=2))


def _centre_line(movement: Movement, overhang: float) -> tuple[NDArray[np.float64], NDArray[np.complex128]]:
    """Points of the path, as complex numbers, and their positions. Short end lanes are continued straight."""
    stations, points, start = [], [], -movement.from_lane.length
    for lane in (movement.from_lane, *movement.inside, movement.to_lane):
        shape = np.array([complex(x, y) for x, y in lane.shape])
        drawn = np.concatenate([[0.0], np.cumsum(np.abs(np.diff(shape)))])
        stations.append(start + drawn * lane.length / max(drawn[-1], 1e-9))  # a lane's length need not be its shape's
        points.append(shape)
        start += lane.length
    along, line = np.concatenate(stations), np.concatenate(points)
    steps = np.diff(line)
    steps = steps[np.abs(steps) > 1e-6]
    first, last = (steps[0] / abs(steps[0]), steps[-1] / abs(steps[-1])) if len(steps) else (1, 1)
    return (
        np.concatenate([[along[0] - overhang], along, [along[-1] + overhang]]),
        np.concatenate([[line[0] - first * overhang], line, [line[-1] + last * overhang]]),
    )


def find_conflict(one: Sweep, other: Sweep) -> Conflict | None:
    """The conflict of two sweeps at one junction, as the first sees it."""
    a, b = one.movement, other.movement
    junction = a.junction
    foes, merge = junction.regulated and junction.are_foes(a.link, b.link), a.to_lane is b.to_lane
    if one.wrong_side or other.wrong_side:
        ends = a.length + one.length, b.length + other.length
        return Conflict(0.0, ends[0], 0.0, ends[1], False, one.gives_way_to(other), other.gives_way_to(one))
    if a.from_lane is b.from_lane:
        return None
    if not foes and not merge and not one.overlaps(other.area):
        return None  # lanes side by side, oncoming ones too, are often narrower than the clearance allows for
    for distance in (0.0, NEAR_MISS) if foes else (0.0,):
        own = one.touching(other, distance)
        theirs = other.touching(one, distance) if own else None
        if own and theirs:
            break
    else:
        if not foes:
            return None
        own, theirs = (0.0, a.length + one.length), (0.0, b.length + other.length)
    own, theirs = one.past_waiting_place(other, own), other.past_waiting_place(one, theirs)
    if merge:  # from first contact on they share a lane, so the second follows the first
        shift = a.length - b.length
        own, theirs = (
            (own[0], max(own[0], theirs[0] + shift) + one.length + MERGE_GAP),
            (theirs[0], max(theirs[0], own[0] - shift) + other.length + MERGE_GAP),
        )
    conflict = Conflict(*own, *theirs, merge, one.gives_way_to(other), other.gives_way_to(one))
    conflict.minded = foes
    conflict.waits_inside, conflict.other_waits_inside = one.waits_in(other), other.waits_in(one)
    return conflict


def parting_place(movement: Movement, branch: Movement, apart: float = SIDE_BY_SIDE) -> float:
    """How far [m] along a branch from the same lane their centre lines are `apart`. A rear that far on is clear."""
    stations, points = _centre_line(branch, SPACING)
    along = np.arange(0.0, branch.length, SPACING)
    places, path = np.interp(along, stations, points), _centre_line(movement, SPACING)[1]
    line = shapely.LineString(np.column_stack([path.real, path.imag]))
    near = along[shapely.dwithin(line, shapely.points(places.real, places.imag), apart)]
    return float(near[-1]) + SPACING if len(near) else 0.0


def conflict_area(junction: Junction) -> list[Any]:
    """Shapely polygons that cover the junction's conflict zones between cars."""
    sweeps = [Sweep(movement, *CAR) for movement in junction.movements if movement.inside]
    shared = [a.area.intersection(b.area) for a, b in combinations(sweeps, 2) if find_conflict(a, b)]
    return [part for part in shapely.get_parts(shapely.union_all(shared)) if part.geom_type == "Polygon"]
