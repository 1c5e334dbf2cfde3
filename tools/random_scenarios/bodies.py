"""Where a vehicle's body is, at the end of a step and between two steps."""

import cmath
import math
from bisect import bisect
from functools import cache
from itertools import accumulate, pairwise, product

import libsumo

TRIM, TRIM_BETWEEN = 0.1, 0.25  # [m] off every side of a body, as corners are round; more for a pose between steps
LARGEST_SLIP = 5  # [m] between the way along those lanes and what its speed gives
ARTICULATED = ("bus/flexible", "truck/semitrailer", "truck/trailer", "rail")  # SUMO bends these at the ends of lanes
LONGEST_CHAIN = 8  # lanes in one step


class _Lane:
    def __init__(self, name: str) -> None:
        self.length = libsumo.lane.getLength(name)
        self.onward = [link[4] or link[0] for link in libsumo.lane.getLinks(name)]
        self._points = [complex(*point) for point in libsumo.lane.getShape(name)]
        self._stations = [0.0, *accumulate(abs(b - a) for a, b in pairwise(self._points))]

    def point(self, position: float) -> complex:
        """A lane's length need not be its shape's."""
        along = min(max(position / self.length, 0), 1) * self._stations[-1]
        index = min(bisect(self._stations, along), len(self._points) - 1)
        start, end = self._points[index - 1], self._points[index]
        return start + (end - start) * (along - self._stations[index - 1]) / (abs(end - start) or 1)


_lane = cache(_Lane)


def forget_network() -> None:
    _lane.cache_clear()


def _edge(lane: str) -> str:
    return lane.rpartition("_")[0]


def _chain(start: str, end: str) -> list[str]:
    """The lanes after `start` that lead to `end`, or else to a lane beside it: SUMO changes lanes after the move."""
    chains = [[start]]
    for _ in range(LONGEST_CHAIN):
        found = [chain for chain in chains if _edge(chain[-1]) == _edge(end)]
        if found:
            return min(found, key=lambda chain: chain[-1] != end)[1:]
        chains = [[*chain, lane] for chain in chains for lane in _lane(chain[-1]).onward]
    return []


class Body:
    """One vehicle, moved on at each step."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.length, self.width = libsumo.vehicle.getLength(name), libsumo.vehicle.getWidth(name)
        self.articulated = libsumo.vehicle.getShapeClass(name).startswith(ARTICULATED)
        self.lane = ""
        self.front = self.heading = 0j
        self.crossing = False  # it has been in a junction during the last step
        self._lanes: list[str] = []  # those that its last step and its body then lay on
        self._from = self._to = 0.0  # [m] along them
        self._start = 0.0  # [m] of the last of them
        self._outlines: dict[float, list[list[complex]]] = {}
        self._offset = 0j  # from their centre line
        self._known = False  # whether they are

    def move(self) -> None:
        ask, before = libsumo.vehicle, self.lane
        self.lane, position = ask.getLaneID(self.name), ask.getLanePosition(self.name)
        if not self._lanes or self._lanes[-1] != before:
            self._lanes, self._to = [before or self.lane], self._to - self._start
        self._offset = self.front - self._point(self._to)
        if self.lane != before:
            self._lanes += _chain(before, self.lane) if before else []
        self._start = sum(_lane(lane).length for lane in self._lanes[:-1])
        self._from, self._to, self._outlines = self._to, self._start + position, {}
        driven = ask.getSpeed(self.name) * libsumo.simulation.getDeltaT()  # tells a step from a move to the other side
        joined = bool(before) and _edge(self._lanes[-1]) == _edge(self.lane)
        self._known = joined and abs(self._to - self._from - driven) < LARGEST_SLIP
        self.crossing = self.lane[0] == ":" or (self._known and _edge(before) != _edge(self.lane))
        self.front = complex(*ask.getPosition(self.name))
        self.heading = cmath.rect(1, math.radians(90 - ask.getAngle(self.name)))

    def overlaps(self, other: "Body", part: float) -> bool:
        """At this part of the last step, as far as both poses are known."""
        for body in (self, other):
            if part not in body._outlines:
                body._outlines[part] = body._rectangles(part)
        return any(_intersect(own, theirs) for own, theirs in product(self._outlines[part], other._outlines[part]))

    def _rectangles(self, part: float) -> list[list[complex]]:
        line, trim = [self.front, self.front - self.length * self.heading], TRIM
        if part < 1 or self.articulated:
            place = self._from + part * (self._to - self._from)
            if not self._known or place < self.length:
                return []
            ends = list(accumulate(_lane(lane).length for lane in self._lanes)) if self.articulated else []
            bends = [end for end in reversed(ends) if place - self.length + 1 < end < place - 1]
            line = [self._point(at) + self._offset for at in (place, *bends, place - self.length)]
            trim = TRIM_BETWEEN
            if not bends:
                line[1] = line[0] + self.length * (line[1] - line[0]) / abs(line[1] - line[0])
        rectangles = []
        for front, rear in pairwise(line):
            heading = (front - rear) / (abs(front - rear) or 1)
            side = 1j * heading * max(self.width / 2 - trim, 0.05)
            nose, tail = front - trim * heading, rear + trim * heading
            rectangles += [[nose + side, nose - side, tail - side, tail + side]] * (abs(front - rear) > 2 * trim)
        return rectangles

    def _point(self, place: float) -> complex:
        for name in self._lanes[:-1]:
            if place <= _lane(name).length:
                return _lane(name).point(place)
            place -= _lane(name).length
        return _lane(self._lanes[-1]).point(place)


def _intersect(own: list[complex], theirs: list[complex]) -> bool:
    """Two rectangles are apart if one lies wholly beyond a side of the other."""
    return not any(
        all(((z - a) / (b - a)).imag > 0 for z in other)
        for one, other in ((own, theirs), (theirs, own))
        for a, b in pairwise([*one, one[0]])
    )
