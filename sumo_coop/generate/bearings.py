"""The plan of an intersection: where each road points, and which roads lead to which."""

from sumo_coop.generate.blueprint import Blueprint
from sumo_coop.generate.cells import BEARINGS

LEFT, STRAIGHT, RIGHT = range(3)
_STRAIGHT_WITHIN = 40  # [degrees]


def entry_edge(blueprint: Blueprint, road: int) -> str:
    return f"in{blueprint.names[road]}"


def exit_edge(blueprint: Blueprint, road: int) -> str:
    return f"out{blueprint.names[road]}"


def entry_bearing(blueprint: Blueprint, road: int) -> float:
    """Where a road's entry lies, seen from the centre, in degrees anticlockwise from the east."""
    if blueprint.counts:
        return BEARINGS[blueprint.names[road]]
    if blueprint.layout != "crossing":
        return 180 + 360 * road / blueprint.roads
    # R lines through one point, every other one reversed, so that traffic comes from all sides.
    return 180 + 180 * road / blueprint.roads + 180 * (road % 2)


def exit_bearing(blueprint: Blueprint, road: int) -> float:
    """Where a road's exit lies: beside its entry on an arm, opposite it in a crossing."""
    return entry_bearing(blueprint, road) + (180 if blueprint.layout == "crossing" else 0)


def exits(blueprint: Blueprint, road: int) -> list[int]:
    """The roads by which a vehicle that enters on `road` may leave. It turns back only where that was counted."""
    if blueprint.layout != "crossing":
        turns_back = blueprint.counts and (blueprint.names[road], "back") in blueprint.counts.exits
        return [other for other in range(blueprint.roads) if other != road or turns_back]
    return [road]


def ring_edge(blueprint: Blueprint, road: int) -> str:
    """The part of a roundabout that begins at this arm."""
    return f"ring{blueprint.names[road]}"


def next_arm(blueprint: Blueprint, road: int) -> int:
    """In the direction in which a roundabout's traffic circles."""
    return (road + (-1 if blueprint.left_hand else 1)) % blueprint.roads


def route(blueprint: Blueprint, road: int, leaving_by: int) -> list[str]:
    edges, arm = [entry_edge(blueprint, road)], road
    while blueprint.layout == "roundabout" and (arm != leaving_by or len(edges) == 1):
        edges.append(ring_edge(blueprint, arm))
        arm = next_arm(blueprint, arm)
    return [*edges, exit_edge(blueprint, leaving_by)]


def turn(blueprint: Blueprint, road: int, leaving_by: int) -> int:
    """LEFT, STRAIGHT or RIGHT."""
    bend = (exit_bearing(blueprint, leaving_by) - entry_bearing(blueprint, road)) % 360 - 180
    if abs(bend) < _STRAIGHT_WITHIN:
        return STRAIGHT
    return LEFT if bend > 0 else RIGHT


def rank(blueprint: Blueprint, road: int) -> int:
    """A road's place in the right of way, 0 for the main road. Only opposite arms tie: ties can lock in a circle."""
    if blueprint.counts:
        return int(blueprint.names[road] not in blueprint.counts.main_road)
    if blueprint.layout == "crossing":
        return road
    half = blueprint.roads // 2
    return road if road < half else road - half
