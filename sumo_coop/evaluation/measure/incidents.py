"""Overlaps, post-encroachment times and hard braking, from trajectories alone."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from sumo_coop.evaluation.measure.bodies import poses, ticks_per_step
from sumo_coop.evaluation.measure.trajectories import NOWHERE, Array, Moves
from sumo_coop.evaluation.measure.traversals import Traversals, close_in_time
from sumo_coop.support.rectangles import intersect

LONGEST_PET = 3.0  # [s] longer post-encroachment times are not looked for
_BRAKING_TOLERANCE = 0.5  # [m/s²] beyond the type's decel


class Encounter(NamedTuple):
    time: float
    junction: int
    one: int
    other: int
    gap: float  # [s] between their uses of the same ground


def hard_braking(moves: Moves, step: float) -> set[int]:
    """The vehicles that braked harder than their type allows in normal driving."""
    braking = (moves.old["speed"] - moves.new["speed"]) / step
    return set(moves.new["vehicle"][braking > moves.new["decel"] + _BRAKING_TOLERANCE].tolist())


def overlaps(moves: Moves, step: float) -> list[Encounter]:
    """Bodies that intersect, at or between steps, while one is in a junction; once for each step and order."""
    inside = np.flatnonzero(moves.junction != NOWHERE)
    if not len(inside):
        return []
    old, new = moves.old, moves.new
    radius = np.hypot(new["length"], new["width"]) + np.hypot(new["x"] - old["x"], new["y"] - old["y"])
    reach = 2 * float(radius.max())
    along = new["x"] + np.rint(new["time"] / step) * (np.ptp(new["x"]) + 2 * reach)  # no other step is within reach
    first, second = _within(along, inside, reach)
    apart = np.hypot(*(new[name][first] - new[name][second] for name in "xy"))
    close = (first != second) & (apart < radius[first] + radius[second])
    one, other = moves.where(first[close]), moves.where(second[close])
    met = np.zeros(len(one.new), bool)
    for part in np.linspace(0, 1, ticks_per_step(step) + 1)[1:]:
        met |= intersect(poses(one, part), poses(other, part))
    columns = (one.new["time"], one.junction, one.new["vehicle"], other.new["vehicle"], np.zeros(len(met)))
    return sorted(map(Encounter, *(column[met].tolist() for column in columns)))


def _within(places: Array, chosen: Array, reach: float) -> tuple[Array, Array]:
    """The indices of each chosen place on a line, and of each place within its reach."""
    order = np.argsort(places)
    low, high = np.searchsorted(places[order], [places[chosen] - reach, places[chosen] + reach])
    counts = high - low
    return np.repeat(chosen, counts), order[np.arange(counts.sum()) + np.repeat(high - counts.cumsum(), counts)]


def encroachments(passages: Traversals, step: float) -> Iterator[Encounter]:
    """Pairs from different roads that used the same ground in a junction less than LONGEST_PET apart."""
    ticks = ticks_per_step(step)
    tick, parts = step / ticks, np.linspace(0, 1, ticks + 1)[1:]
    bodies = np.stack([poses(passages.moves, part) for part in parts], axis=-1).reshape(6, -1)
    times = (passages.moves.old["time"][:, None] + parts * step).ravel()
    stays = [
        _stays(bodies[:, a:b], times[a:b])
        for a, b in zip(passages.bounds * ticks, passages.bounds[1:] * ticks, strict=False)
    ]
    for one, other in close_in_time(passages, passages.start, passages.end + LONGEST_PET):
        (body, since, until), (other_body, other_since, other_until) = stays[one], stays[other]
        rows, columns = np.nonzero(intersect(body[:, :, None], other_body[:, None, :]))
        if len(rows):
            # Each pose is on average half a tick late for the moment of entering, and early for that of leaving.
            gap = np.maximum(other_since[columns] - until[rows], since[rows] - other_until[columns]).min() - tick
            if gap < LONGEST_PET:
                time, junction = float(passages.start[other]), int(passages.junction[one])
                first, second = passages.vehicle[[one, other]].tolist()
                yield Encounter(time, junction, first, second, max(float(gap), 0.0))


def _stays(bodies: Array, times: Array) -> tuple[Array, Array, Array]:
    """The distinct poses of a passage, each with its first and last time, so that waiting costs nothing to check."""
    moved = np.flatnonzero((bodies[:2, 1:] != bodies[:2, :-1]).any(axis=0))
    first, last = np.append(0, moved + 1), np.append(moved, len(times) - 1)
    return bodies[:, first], times[first], times[last]
