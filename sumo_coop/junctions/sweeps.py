"""The ground that a vehicle's body covers along a movement. All questions of what touches what are put to a `Sweep`."""

from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from sumo_coop.junctions.network import Lane, Movement
from sumo_coop.policy.facts.paths import LEAD_IN, STOP_GAP

SPACING = 0.5  # [m] between sampled poses
LEAD_OUT = 5.0  # [m] after the rear has left the junction; the tail of a long vehicle swings out that far back
CLEARANCE = 0.1  # [m] added to each side of a body
GRAZE = 3 * CLEARANCE  # [m] bodies that overlap by less, clearances included, do not touch

Places = NDArray[np.float64]  # [m] past the entry line
Points = NDArray[np.complex128]
Sides = tuple[float, float]  # [m] a body's left and right side, to the left of the centre line


class Shape(NamedTuple):
    length: float  # [m]
    width: float  # [m]
    articulated: bool = False  # SUMO bends it at the end of each lane that it is on
    offset: float = 0.0  # [m] to the left of its lane's middle, to which it may return at any time


class LaneChange(NamedTuple):
    """One that a vehicle needs soon after a junction. It makes it at any time once its front is on the exit."""

    lane: Lane
    within: float  # [m] of the junction's end


CAR = Shape(5.0, 1.8)  # SUMO's default


class CentreLine:
    """Of a movement. Short end lanes are continued straight."""

    def __init__(self, movement: Movement, vehicle_length: float) -> None:
        overhang = vehicle_length + LEAD_IN + LEAD_OUT
        places, points, start = [], [], -movement.from_lane.length
        for lane in (movement.from_lane, *movement.inside, movement.to_lane):
            shape = np.array([complex(x, y) for x, y in lane.shape])
            drawn = np.concatenate([[0.0], np.cumsum(np.abs(np.diff(shape)))])
            places.append(start + drawn * lane.length / max(drawn[-1], 1e-9))  # a lane's length need not be its shape's
            points.append(shape)
            start += lane.length
        self.lane_ends = [along[-1] for along in places]
        along, line = np.concatenate(places), np.concatenate(points)
        steps = np.diff(line)
        steps = steps[np.abs(steps) > 1e-6]
        first, last = (steps[0] / abs(steps[0]), steps[-1] / abs(steps[-1])) if len(steps) else (1, 1)
        self._places = np.concatenate([[along[0] - overhang], along, [along[-1] + overhang]])
        self._points = np.concatenate([[line[0] - first * overhang], line, [line[-1] + last * overhang]])

    def at(self, places: Places) -> Points:
        return np.asarray(np.interp(places, self._places, self._points))


class Sweep:
    """The bodies of a vehicle along one movement, posed as SUMO poses them."""

    def __init__(self, movement: Movement, shape: Shape, change: LaneChange | None = None) -> None:
        self.movement, self.shape, self.change = movement, shape, change
        self.end = movement.length + shape.length  # [m] its rear leaves the junction
        self.changes_inside = change is not None and change.within < shape.length  # before its rear has left
        self.positions = np.arange(-LEAD_IN, self.end + LEAD_OUT + SPACING, SPACING)
        self.line = CentreLine(movement, shape.length)
        self.bodies = self.bodies_at(self.positions, CLEARANCE)

    def bodies_at(self, positions: Places, clearance: float) -> Any:
        half, offset, change = 0.5 * self.shape.width + clearance, self.shape.offset, self.change
        sides = half + max(offset, 0.0), -half + min(offset, 0.0)
        corners = self._corners(self.line, positions, sides)
        if change is not None and self.changes_inside:
            changed = (positions >= self.movement.length)[:, None]
            corners += [np.where(changed, pose, corners[0]) for pose in self._changed(change.lane, positions, sides)]
        points = np.concatenate(corners, axis=1)
        outlines = shapely.polygons(np.stack([points.real, points.imag], axis=2))
        return outlines if len(corners) == 1 else shapely.convex_hull(outlines)

    def _corners(self, line: CentreLine, positions: Places, sides: Sides) -> list[Points]:
        front, rears = line.at(positions), positions - self.shape.length
        heading = _direction(front - line.at(rears))
        corners = [_rectangle(front, heading * self.shape.length, sides)]
        if self.shape.articulated:
            bends = [line.at(np.clip(end, rears, positions)) for end in [np.inf, *line.lane_ends[::-1], -np.inf]]
            corners += [_rectangle(one, one - other + 1e-6 * heading, sides) for one, other in pairwise(bends)]
        return corners

    def _changed(self, lane: Lane, positions: Places, sides: Sides) -> list[Points]:
        """With its front in another lane. Its tail stays where it is, or goes along to a way from the same road."""
        own, length = self.movement, self.shape.length
        front = self.line.at(positions) + complex(*lane.shape[0]) - complex(*own.to_lane.shape[0])
        corners = [_rectangle(front, _direction(front - self.line.at(positions - length)) * length, sides)]
        for way in own.junction.movements:
            if way.to_lane is lane and way.from_lane.edge == own.from_lane.edge:
                corners += self._corners(CentreLine(way, length), positions + way.length - own.length, sides)
        return corners

    @cached_property
    def area(self) -> Any:
        """On a straight, a few bodies that overlap cover the same as all, and uniting bodies is slow."""
        fronts = self.line.at(self.positions)
        driven = np.cumsum(np.abs(np.diff(fronts, prepend=fronts[0])))
        needed = np.diff(driven // (0.5 * self.shape.length), prepend=-1) > 0
        needed[1:-1] |= np.abs(np.diff(shapely.bounds(self.bodies), 2, axis=0)).max(axis=1) > 1e-6
        needed[-1] = True
        area = shapely.union_all(self.bodies[needed])
        shapely.prepare(area)
        return area

    @cached_property
    def _bare_area(self) -> Any:
        return self.area.buffer(-CLEARANCE)

    @cached_property
    def _core(self) -> Any:
        return self.area.buffer(-GRAZE)

    @cached_property
    def _to_waiting_place(self) -> Any:
        place = self.movement.waiting_place
        before = self.positions[(self.positions >= 0.0) & (self.positions < place)]
        return self.bodies_at(np.append(before, place - STOP_GAP), 0.0)

    def touching(self, area: Any, distance: float = 0.0) -> Places:
        """The front positions at which a body is within `distance` of an area."""
        near = shapely.dwithin(area, self.bodies, distance) if distance else shapely.intersects(area, self.bodies)
        return np.compress(near, self.positions)

    def first_contact(self, area: Any, sampled: float) -> float:
        """Finer than the samples, since it decides whether a vehicle that stands there is in the way."""
        finer = sampled - np.arange(SPACING - CLEARANCE, 0.5 * CLEARANCE, -CLEARANCE)
        hits = finer[shapely.intersects(area, self.bodies_at(finer, CLEARANCE))]
        return float(hits[0]) if len(hits) else sampled

    def overlaps(self, other: "Sweep") -> bool:
        """Whether the sweep reaches into another by more than their clearances."""
        return bool(other.area.intersects(self.area) and other.area.intersects(self._core))

    def waits_in(self, other: "Sweep") -> bool:
        """Whether a vehicle is in the other's sweep at the place where its drivers give way, or on the way there."""
        bodies = self._to_waiting_place
        return bool(shapely.intersects(other.area, bodies).any() and shapely.intersects(other._bare_area, bodies).any())

    def parts_from(self, other: "Sweep") -> float:
        """The front position at which it is first clear of a sweep from the same lane."""
        clear = np.setdiff1d(self.positions, self.touching(other.area))
        return float(clear[0] if len(clear) else self.positions[-1])


sweep_of = lru_cache(maxsize=2048)(Sweep)


@lru_cache(maxsize=8192)
def parting_place(branch: Movement, shape: Shape, movement: Movement, other: Shape) -> float:
    """The position [m] from which a vehicle on a branch is out of the way of another from its lane."""
    return sweep_of(branch, shape, None).parts_from(sweep_of(movement, other, None))


def _direction(vectors: Points) -> Points:
    return vectors / np.maximum(np.abs(vectors), 1e-9)


def _rectangle(front: Points, axis: Points, sides: Sides) -> Points:
    (left, right), rear = (1j * _direction(axis) * side for side in sides), front - axis
    return np.stack([front + left, front + right, rear + right, rear + left], axis=1)
