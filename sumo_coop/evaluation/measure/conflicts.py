"""Time to collision between vehicles whose paths cross or merge in a junction, from trajectories alone."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.lib.recfunctions import repack_fields

from sumo_coop.evaluation.measure.bodies import rectangles
from sumo_coop.evaluation.measure.driving import LONGEST_TTC
from sumo_coop.evaluation.measure.incidents import Encounter
from sumo_coop.evaluation.measure.trajectories import NOWHERE, Array, Moves
from sumo_coop.evaluation.measure.traversals import Traversals, close_in_time
from sumo_coop.support.rectangles import intersect

_SPACING = 0.2  # [m] between the places on a path at which bodies are compared
_AHEAD = np.arange(0, LONGEST_TTC, 0.02)  # [s] the times at which they are
_Path = tuple[tuple[int, ...], float, float]  # the lanes, and the length and width of the body on them


class _Motion(NamedTuple):
    """A vehicle's samples while it is in a junction or could soon be."""

    steps: Array  # their numbers, rising
    position: Array  # [m] of its front, past the entry line
    speed: Array  # [m/s]


def near_junctions(moves: Moves) -> Array:
    """The samples that may matter. No junction is nearer than the end of the lane."""
    now = moves.new
    near = now.compress((moves.junction != NOWHERE) | (now["to_lane_end"] < LONGEST_TTC * now["speed"]))
    kept: Array = repack_fields(near[["vehicle", "time", "odometer", "speed"]])
    return kept


def conflicts(passages: Traversals, samples: Array, step: float) -> Iterator[Encounter]:
    """Each pair from different roads, with the shortest time in which its bodies would have met at constant speeds.

    Both are taken to follow the paths that they really drove.
    """
    samples = samples.take(np.argsort(samples["vehicle"], kind="stable"))
    motions = [_motion(passages, number, samples, step) for number in range(len(passages.vehicle))]
    noticed = np.array([motion.steps[0] * step for motion in motions])
    contacts = _Contacts(passages)
    for one, other in close_in_time(passages, noticed, passages.end + step / 2):
        meets = contacts.between(one, other)
        if meets is not None and (found := _soonest(motions[one], motions[other], meets)):
            first, second = passages.vehicle[[one, other]].tolist()
            yield Encounter(found[0] * step, int(passages.junction[one]), first, second, found[1])


def _motion(passages: Traversals, number: int, samples: Array, step: float) -> _Motion:
    vehicle = passages.vehicle[number]
    own = samples[slice(*np.searchsorted(samples["vehicle"], [vehicle, vehicle + 1]))]
    position = own["odometer"] - passages.entry[number]
    near = (position + LONGEST_TTC * own["speed"] > 0) | (own["time"] > passages.start[number])
    near &= own["time"] <= passages.end[number]
    return _Motion(np.rint(own["time"][near] / step).astype(int), position[near], own["speed"][near])


def _soonest(one: _Motion, other: _Motion, meets: Array) -> tuple[int, float] | None:
    """The step with the shortest time to collision, and that time."""
    steps, *rows = np.intersect1d(one.steps, other.steps, assume_unique=True, return_indices=True)
    places = []
    for motion, own, size in zip((one, other), rows, meets.shape, strict=True):
        ahead = motion.position[own, None] + motion.speed[own, None] * _AHEAD
        places.append(np.rint(ahead / _SPACING + 1).clip(0, size - 1).astype(int))
    times, moments = np.nonzero(meets[places[0], places[1]].T)
    return (int(steps[moments[0]]), float(_AHEAD[times[0]])) if len(times) else None


class _Contacts:
    """Where on two paths the bodies meet. It is worked out once for all vehicles of a size on the same lanes."""

    def __init__(self, passages: Traversals) -> None:
        self._paths: list[_Path] = []
        self._bodies: dict[_Path, Array] = {}
        self._known: dict[tuple[_Path, _Path], Array | None] = {}
        old, new, _ = passages.moves
        for first, last, entry in zip(passages.bounds, passages.bounds[1:], passages.entry, strict=False):
            lanes = dict.fromkeys([old["lane"][first], *new["lane"][first:last].tolist()])
            path = tuple(lanes), old["length"][first], old["width"][first]
            self._paths.append(path)
            along = np.arange(0, max(new["odometer"][last - 1] - entry, _SPACING), _SPACING)
            if path not in self._bodies or self._bodies[path].shape[1] < len(along):  # a run may end on the way
                self._bodies[path] = _bodies(np.concatenate([old[first : first + 1], new[first:last]]), entry + along)

    def between(self, one: int, other: int) -> Array | None:
        """By the two fronts' places, with a border for all that lies outside the junction. None if they never meet."""
        pair = self._paths[one], self._paths[other]
        if pair not in self._known:
            meets = intersect(self._bodies[pair[0]][:, :, None], self._bodies[pair[1]][:, None, :])
            self._known[pair] = np.pad(meets, 1) if meets.any() else None
        return self._known[pair]


def _bodies(samples: Array, odometer: Array) -> Array:
    columns = (samples["x"], samples["y"], np.unwrap(samples["angle"]), samples["length"], samples["width"])
    return rectangles(*(np.interp(odometer, samples["odometer"], column) for column in columns)).astype(np.float32)
