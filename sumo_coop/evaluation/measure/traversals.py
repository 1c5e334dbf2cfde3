"""Each vehicle's traversals of junctions, as its trajectory shows them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from sumo_coop.evaluation.measure.trajectories import Array, Moves


class Traversals(NamedTuple):
    """Traversal number i consists of the moves from `bounds[i]` up to `bounds[i + 1]`."""

    moves: Moves
    bounds: Array
    vehicle: Array
    junction: Array
    approach: Array  # the edge by which it came
    start: Array  # [s]
    end: Array  # [s]
    entry: Array  # [m] on the vehicle's odometer


def find_traversals(pieces: Sequence[Moves], step: float) -> Traversals:
    """Join the moves inside junctions, given in order of time."""
    moves = Moves(*map(np.concatenate, zip(*pieces, strict=True)))
    moves = moves.where(np.argsort(moves.new["vehicle"], kind="stable"))
    goes_on = np.zeros(len(moves.new), bool)
    goes_on[1:] = (
        (np.diff(moves.new["vehicle"]) == 0)
        & (np.diff(moves.junction) == 0)
        & (np.diff(moves.new["time"]) < 1.5 * step)
    )
    bounds = np.append(np.flatnonzero(~goes_on), len(goes_on))
    first, last = moves.where(bounds[:-1]), moves.new[bounds[1:] - 1]
    entry = first.old["odometer"] + first.old["to_lane_end"]
    return Traversals(
        moves, bounds, last["vehicle"], first.junction, first.old["edge"], first.old["time"], last["time"], entry
    )


def close_in_time(passages: Traversals, since: Array, until: Array) -> Iterator[tuple[int, int]]:
    """Pairs of traversals of one junction from different roads whose spans of time overlap, the earlier first."""
    junction, approach, vehicle = (
        column.tolist() for column in (passages.junction, passages.approach, passages.vehicle)
    )
    start, end = since.tolist(), until.tolist()
    recent: list[int] = []
    for now in np.lexsort((since, passages.junction)).tolist():
        recent = [one for one in recent if junction[one] == junction[now] and start[now] < end[one]]
        for one in recent:
            if approach[one] != approach[now] and vehicle[one] != vehicle[now]:
                yield one, now
        recent.append(now)
