"""Vehicle bodies as rectangles. Every number may also be an array of them."""

from typing import Any


def rectangle(x: Any, y: Any, east: Any, north: Any, length: Any, width: Any) -> tuple[Any, ...]:
    """From the middle of the front and the direction: centre x, y, direction x, y, half length and half width."""
    half = length / 2
    return x - half * east, y - half * north, east, north, half, width / 2


def intersect(one: Any, other: Any) -> Any:
    """Whether two rectangles share ground: no side of either separates them."""
    x, y, east, north, length, width = one
    x2, y2, east2, north2, length2, width2 = other
    dx, dy = x2 - x, y2 - y
    cos, sin = abs(east * east2 + north * north2), abs(east * north2 - north * east2)
    return (
        (abs(dx * east + dy * north) < length + length2 * cos + width2 * sin)
        & (abs(dx * north - dy * east) < width + length2 * sin + width2 * cos)
        & (abs(dx * east2 + dy * north2) < length2 + length * cos + width * sin)
        & (abs(dx * north2 - dy * east2) < width2 + length * sin + width * cos)
    )
