"""Where a vehicle's body is, at the end of a step and between two steps."""

import cmath
import math
from functools import cache

import libsumo
import shapely

TRIM, TRIM_BETWEEN = 0.1, 0.25  # [m] off every side of a body, as corners are round; more for a pose between steps
LARGEST_SLIP = 5  # [m] between the way along those lanes and what its speed gives
LONGEST_CHAIN = 8  # lanes in one step


@cache
def _lane(name: str) -> tuple[float, shapely.LineString, list[str]]:
    ask = libsumo.lane
    return ask.getLength(name), shapely.LineString(ask.getShape(name)), [k[4] or k[0] for k in ask.getLinks(name)]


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
        chains = [[*chain, lane] for chain in chains for lane in _lane(chain[-1])[2]]
    return []


class Body:
    """One vehicle, moved on at each step."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.length, self.width = libsumo.vehicle.getLength(name), libsumo.vehicle.getWidth(name)
        self.lane = ""
        self.front = self.heading = 0j
        self.crossing = False  # it has been in a junction during the last step
        self._lanes: list[str] = []  # those that its last step and its body then lay on
        self._from = self._to = 0.0  # [m] along them
        self._offset = 0j  # from their centre line
        self._known = False  # whether they are

    def move(self) -> None:
        ask, before = libsumo.vehicle, self.lane
        self.lane, position = ask.getLaneID(self.name), ask.getLanePosition(self.name)
        if not self._lanes or self._lanes[-1] != before:
            self._lanes, self._to = [before or self.lane], self._to - sum(_lane(lane)[0] for lane in self._lanes[:-1])
        self._offset = self.front - self._point(self._to)
        self._lanes += _chain(before, self.lane) if before else []
        self._from, self._to = self._to, sum(_lane(lane)[0] for lane in self._lanes[:-1]) + position
        driven = ask.getSpeed(self.name) * libsumo.simulation.getDeltaT()  # tells a step from a move to the other side
        joined = bool(before) and _edge(self._lanes[-1]) == _edge(self.lane)
        self._known = joined and abs(self._to - self._from - driven) < LARGEST_SLIP
        self.crossing = self.lane[0] == ":" or (self._known and _edge(before) != _edge(self.lane))
        self.front = complex(*ask.getPosition(self.name))
        self.heading = cmath.rect(1, math.radians(90 - ask.getAngle(self.name)))

    def outline(self, part: float) -> shapely.Polygon | None:
        """At this part of the last step; None if that is not known."""
        front, heading, trim = self.front, self.heading, TRIM
        if part < 1:
            place = self._from + part * (self._to - self._from)
            if not self._known or place < self.length:
                return None
            chord = self._point(place) - self._point(place - self.length)
            front, heading, trim = self._point(place) + self._offset, chord / abs(chord), TRIM_BETWEEN
        side = 1j * heading * max(self.width / 2 - trim, 0.05)
        nose, tail = front - trim * heading, front - (self.length - trim) * heading
        return shapely.Polygon([(z.real, z.imag) for z in (nose + side, nose - side, tail - side, tail + side)])

    def _point(self, place: float) -> complex:
        for name in self._lanes:
            length, line, _ = _lane(name)
            if place <= length:
                break
            place -= length
        point = line.interpolate(min(place / length, 1) if place > 0 else 0, normalized=True)
        return complex(point.x, point.y)
