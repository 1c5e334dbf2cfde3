"""The data of a time-space diagram: distance to one junction over a stretch of time."""

from collections import Counter
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.lib.recfunctions import repack_fields

from sumo_coop.evaluation.measure.trajectories import Array, Moves, Trajectories
from sumo_coop.evaluation.measure.traversals import Traversals

DURATION = 90.0  # [s]
BEFORE, AFTER = 200.0, 50.0  # [m] of the entry line
_SPACING = 1.0  # [s]


class Focus(NamedTuple):
    junction: str
    start: float  # [s]


def thinned(moves: Moves, step: float) -> Array:
    """What a diagram needs of the samples, about once a second."""
    samples = moves.new.compress(np.rint(moves.new["time"] / step) % max(1, round(_SPACING / step)) == 0)
    kept: Array = repack_fields(samples[["vehicle", "time", "odometer", "edge", "internal", "to_lane_end"]])
    return kept


def busiest(passages: Traversals, names: Trajectories, candidates: Collection[str], after: float) -> Focus | None:
    """The candidate with the most passages, and the time around the middle one of them."""
    junctions, counted = list(names.junctions), passages.start >= after
    counts = Counter(junctions[number] for number in passages.junction[counted].tolist())
    name = next((name for name, _ in counts.most_common() if name in candidates), None)
    if name is None:
        return None
    middle = np.median(passages.start[counted & (passages.junction == names.junctions[name])])
    return Focus(name, float(max(after, np.floor(middle - DURATION / 2))))


def diagram(focus: Focus, passages: Traversals, samples: Array, names: Trajectories) -> dict[str, Any]:
    vehicles, edges = list(names.vehicles), list(names.edges)
    shown = samples[np.abs(samples["time"] - focus.start - DURATION / 2) <= DURATION / 2 + _SPACING]
    lines = []
    for vehicle, approach, entry in _visits(focus.junction, passages, samples, names):
        own = shown[shown["vehicle"] == vehicle]
        position = own["odometer"] - entry
        near = (position > -1.2 * BEFORE) & (position < 1.8 * AFTER)  # a line runs on to the frame
        if near.any():
            points = {"time": own["time"][near].tolist(), "position": position[near].round(1).tolist()}
            lines.append({"vehicle": vehicles[vehicle], "approach": edges[approach], **points})
    return {**focus._asdict(), "lines": lines}


def _visits(
    junction: str, passages: Traversals, samples: Array, names: Trajectories
) -> Iterator[tuple[int, int, float]]:
    """Vehicle, approach and odometer at the entry line, of those that crossed and of those last seen on an approach."""
    here = passages.junction == names.junctions.get(junction)
    yield from zip(passages.vehicle[here], passages.approach[here], passages.entry[here], strict=True)
    approaches = [number for edge, number in names.edges.items() if names.layout.end.get(edge) == junction]
    last = samples[::-1][np.unique(samples["vehicle"][::-1], return_index=True)[1]]
    last = last[
        np.isin(last["edge"], approaches) & ~last["internal"] & ~np.isin(last["vehicle"], passages.vehicle[here])
    ]
    yield from zip(last["vehicle"], last["edge"], last["odometer"] + last["to_lane_end"], strict=True)
