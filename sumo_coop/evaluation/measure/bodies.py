"""Vehicle bodies as rectangles."""

import numpy as np

from sumo_coop.evaluation.measure.trajectories import Array, Moves

TICK = 0.1  # [s] the longest time between two poses
_TRIM = 0.1  # [m] off every side, since a vehicle's corners are round


def ticks_per_step(step: float) -> int:
    return max(1, int(np.ceil(step / TICK - 1e-6)))


def poses(moves: Moves, part: float) -> Array:
    """The bodies, `part` of the way through their moves."""
    old, new = moves.old, moves.new
    turn = (new["angle"] - old["angle"] + np.pi) % (2 * np.pi) - np.pi
    x, y = (old[name] + part * (new[name] - old[name]) for name in "xy")
    return rectangles(x, y, old["angle"] + part * turn, new["length"], new["width"])


def rectangles(x: Array, y: Array, angle: Array, length: Array, width: Array) -> Array:
    """From the middles of the fronts: rows of centre x, y, direction x, y, half length and half width."""
    east, north, half = np.sin(angle), np.cos(angle), length / 2
    return np.stack([x - half * east, y - half * north, east, north, half - _TRIM, width / 2 - _TRIM])


def intersect(one: Array, other: Array) -> Array:
    """Whether two poses share ground: no side of either separates them. Broadcasts over all axes but the first."""
    x, y, east, north, length, width = one
    x2, y2, east2, north2, length2, width2 = other
    dx, dy = x2 - x, y2 - y
    cos, sin = np.abs(east * east2 + north * north2), np.abs(east * north2 - north * east2)
    meet: Array = (
        (np.abs(dx * east + dy * north) < length + length2 * cos + width2 * sin)
        & (np.abs(dx * north - dy * east) < width + length2 * sin + width2 * cos)
        & (np.abs(dx * east2 + dy * north2) < length2 + length * cos + width * sin)
        & (np.abs(dx * north2 - dy * east2) < width2 + length * sin + width * cos)
    )
    return meet
