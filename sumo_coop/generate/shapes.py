"""Nodes, and shapes for junctions that netconvert does not draw well. Points are complex numbers, in metres."""

from cmath import phase, rect
from collections.abc import Iterable
from math import cos, pi, radians, tan
from xml.etree.ElementTree import Element

from sumo_coop.support.markup import element

_LANE_WIDTH = 3.2  # [m] SUMO's default
_KERB = 1.5  # [m] between neighbouring roads, where they meet the junction
_CURVE_POINTS = 9


def outline(ends: int, lanes: int) -> list[complex]:
    """A regular polygon with a side for each of `ends` evenly spread road ends, one of them in the west."""
    half = pi / ends
    radius = (lanes * _LANE_WIDTH + _KERB) / 2 / tan(half) / cos(half)
    return [rect(radius, pi + (2 * side + 1) * half) for side in range(ends)]


def curve(start: complex, entry_bearing: float, end: complex, exit_bearing: float) -> list[complex]:
    """A path between two lanes that is as near to a circular arc as their directions allow.

    Such arcs cross only if their ends alternate around the junction, which is how netconvert decides who is a foe.
    """
    inward, outward = -rect(1, radians(entry_bearing)), rect(1, radians(exit_bearing))
    handle = abs(end - start) / (3 * cos(phase(outward / inward) / 4) ** 2)
    first, second = start + handle * inward, end - handle * outward
    return [
        (1 - t) ** 3 * start + 3 * t * (1 - t) * ((1 - t) * first + t * second) + t**3 * end
        for t in (index / (_CURVE_POINTS - 1) for index in range(_CURVE_POINTS))
    ]


def node_at(name: str, bearing: float, distance: float) -> Element:
    """A node at this distance [m] from the origin."""
    x, y = shape([rect(distance, radians(bearing))]).split(",")
    return element("node", id=name, x=x, y=y)


def shape(points: Iterable[complex]) -> str:
    return " ".join(f"{point.real:z.6f},{point.imag:z.6f}" for point in points)
