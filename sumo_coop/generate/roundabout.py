"""The ring of a roundabout, for netconvert: a junction at each arm, and an arc from each to the next."""

from cmath import rect
from collections.abc import Iterator
from math import pi, radians, sqrt
from xml.etree.ElementTree import Element

from sumo_coop.generate.bearings import entry_bearing, next_arm, ring_edge
from sumo_coop.generate.blueprint import Blueprint
from sumo_coop.generate.shapes import node_at, shape
from sumo_coop.support.markup import element

_LEAST_ARC = {1: 28.0, 2: 40.0}  # [m] between two arms, by the number of lanes
_SIDEWAYS = 3.5  # [m/s²] the acceleration at the ring's speed limit
_ARC_POINTS = 17


def junction(blueprint: Blueprint, road: int) -> str:
    return f"at{blueprint.names[road]}"


def nodes(blueprint: Blueprint) -> Iterator[Element]:
    for road in range(blueprint.roads):
        node = node_at(junction(blueprint, road), entry_bearing(blueprint, road), _radius(blueprint))
        node.set("type", "priority")
        yield node


def edges(blueprint: Blueprint) -> Iterator[Element]:
    roads, radius = range(blueprint.roads), _radius(blueprint)
    shared = {"numLanes": blueprint.most_lanes, "speed": min(blueprint.speed, sqrt(_SIDEWAYS * radius))}
    for road in roads:
        start, step = radians(entry_bearing(blueprint, road)), _angle(blueprint, road) / (_ARC_POINTS - 1)
        arc = shape(rect(radius, start + index * step) for index in range(_ARC_POINTS))
        ends = {"from_": junction(blueprint, road), "to": junction(blueprint, next_arm(blueprint, road))}
        yield element(
            "edge", id=ring_edge(blueprint, road), **ends, **shared, shape=arc, spreadType="center", priority=2
        )
    yield element("roundabout", edges=" ".join(ring_edge(blueprint, road) for road in roads))


def _radius(blueprint: Blueprint) -> float:
    """[m] to the middle of the ring. Fewer than four arms do not make it smaller."""
    angles = [abs(_angle(blueprint, road)) for road in range(blueprint.roads)]
    return _LEAST_ARC[blueprint.most_lanes] / min(pi / 2, *angles)


def _angle(blueprint: Blueprint, road: int) -> float:
    """[rad] anticlockwise to the next arm, so negative in left-hand traffic."""
    apart = entry_bearing(blueprint, next_arm(blueprint, road)) - entry_bearing(blueprint, road)
    return radians(apart % (-360 if blueprint.left_hand else 360))
