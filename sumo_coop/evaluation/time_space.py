"""The data of a time-space diagram: distance to one junction over a stretch of time."""

from collections import Counter
from collections.abc import Collection
from typing import Any, NamedTuple

import numpy as np

from sumo_coop.evaluation.passages import Passages
from sumo_coop.evaluation.trajectories import Array, Moves, Trajectories

DURATION = 90.0  # [s]
BEFORE, AFTER = 200.0, 50.0  # [m] of the entry line
_SPACING = 1.0  # [s]


class Focus(NamedTuple):
    junction: str
    start: float  # [s]


def thinned(moves: Moves, step: float) -> Array:
    """Rows of vehicle, time and odometer, about one a second."""
    samples = moves.new[np.rint(moves.new["time"] / step) % max(1, round(_SPACING / step)) == 0]
    return np.column_stack([samples["vehicle"], samples["time"], samples["odometer"]])


def busiest(passages: Passages, names: Trajectories, candidates: Collection[str], after: float) -> Focus | None:
    """The candidate with the most passages, and the time around the middle one of them."""
    junctions, counted = list(names.junctions), passages.start >= after
    counts = Counter(junctions[number] for number in passages.junction[counted].tolist())
    name = next((name for name, _ in counts.most_common() if name in candidates), None)
    if name is None:
        return None
    middle = np.median(passages.start[counted & (passages.junction == names.junctions[name])])
    return Focus(name, float(max(after, np.floor(middle - DURATION / 2))))


def diagram(focus: Focus, passages: Passages, samples: Array, names: Trajectories) -> dict[str, Any]:
    vehicles, edges = list(names.vehicles), list(names.edges)
    shown = samples[np.abs(samples[:, 1] - focus.start - DURATION / 2) <= DURATION / 2 + _SPACING]
    lines = []
    for number in np.flatnonzero(passages.junction == names.junctions.get(focus.junction)):
        _, time, odometer = shown[shown[:, 0] == passages.vehicle[number]].T
        position = odometer - passages.entry[number]
        near = (position > -1.2 * BEFORE) & (position < 1.8 * AFTER)  # a line runs on to the frame
        if near.any():
            lines.append(
                {
                    "vehicle": vehicles[passages.vehicle[number]],
                    "approach": edges[passages.approach[number]],
                    "time": time[near].tolist(),
                    "position": position[near].round(1).tolist(),
                }
            )
    return {**focus._asdict(), "lines": lines}
