"""What the maps need of a network, kept beside the report so that it can be drawn again without the scenario."""

import math
from typing import TypedDict

from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.junctions.network import Point


class Place(TypedDict):
    position: Point
    approaches: dict[str, float]  # [rad] the direction from the junction towards each road that enters it
    exits: list[float]  # likewise


class Streets(TypedDict):
    lanes: list[list[Point]]
    junctions: dict[str, Place]


def streets(layout: Layout) -> Streets:
    network, places = layout.network, {}
    for name in layout.intersections:
        ways = network.junctions[name].movements
        places[name] = Place(
            position=network.junctions[name].position,
            approaches={way.from_lane.edge: _direction(way.from_lane.shape[::-1]) for way in ways},
            exits=sorted({_direction(way.to_lane.shape) for way in ways}),
        )
    lanes = [lane.shape for lane in network.lanes.values() if not lane.internal and not lane.footway]
    return Streets(lanes=[shape for shape in lanes if shape], junctions=places)


def _direction(shape: list[Point]) -> float:
    """That in which a line sets out."""
    (x, y), (x2, y2) = shape[:2] if len(shape) > 1 else [(0, 0)] * 2
    return round(math.atan2(y2 - y, x2 - x), 3)
