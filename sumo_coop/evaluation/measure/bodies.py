"""Vehicle bodies as rectangles."""

import numpy as np

from sumo_coop.evaluation.measure.trajectories import Array, Moves
from sumo_coop.support.rectangles import rectangle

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
    """From the middles of the fronts. The first axis holds the numbers of a `rectangle`."""
    *place, half_length, half_width = rectangle(x, y, np.sin(angle), np.cos(angle), length, width)
    return np.stack([*place, half_length - _TRIM, half_width - _TRIM])
