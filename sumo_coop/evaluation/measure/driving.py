"""How vehicles drove, from trajectories alone: time to collision, acceleration and jerk."""

from collections.abc import Iterator

import numpy as np

from sumo_coop.evaluation.measure.incidents import Encounter
from sumo_coop.evaluation.measure.trajectories import NOWHERE, Array, Moves

LONGEST_TTC = 3.0  # [s] longer times to collision are not looked for
_MOVING = 0.1  # [m/s]


class Closings:
    """Each pair's shortest time to collision: the gap to the leader over the speed at which it closes."""

    def __init__(self) -> None:
        self._closest: dict[tuple[int, int], Encounter] = {}

    def add(self, moves: Moves, step: float) -> None:
        now = moves.new
        near = np.flatnonzero((now["leader"] != NOWHERE) & (now["gap"] > 0) & (now["gap"] < LONGEST_TTC * now["speed"]))
        if not len(near):
            return
        followers, leaders = now.take(near), _leaders(now, near, step)
        # Where lanes merge, SUMO's gap is the difference of two distances to the merge, and may be 0 between
        # vehicles that are far apart. No gap is shorter than the way from the follower's front to the leader's back.
        back_x = leaders["x"] - leaders["length"] * np.sin(leaders["angle"])
        back_y = leaders["y"] - leaders["length"] * np.cos(leaders["angle"])
        gap = np.maximum(followers["gap"], np.hypot(back_x - followers["x"], back_y - followers["y"]))
        closing = followers["speed"] - leaders["speed"]
        kept = (gap < LONGEST_TTC * closing) & (leaders["vehicle"] == followers["leader"])
        times = np.divide(gap, closing, out=np.zeros(len(gap)), where=kept)
        columns = (followers["time"], moves.junction[near], followers["vehicle"], followers["leader"], times)
        for found in map(Encounter, *(column[kept].tolist() for column in columns)):
            pair = (found.one, found.other)
            if pair not in self._closest or found.gap < self._closest[pair].gap:
                self._closest[pair] = found

    def __iter__(self) -> Iterator[Encounter]:
        return iter(sorted(self._closest.values()))


def _leaders(samples: Array, followers: Array, step: float) -> Array:
    """The sample of each follower's leader at the same time, or another vehicle's if there is none."""
    ticks = np.rint(samples["time"] / step).astype(np.int64)
    keys = samples["vehicle"].astype(np.int64) << 32 | ticks - ticks.min()  # in rising order, as moves are
    wanted = samples["leader"][followers].astype(np.int64) << 32 | ticks[followers] - ticks.min()
    places = np.searchsorted(keys, wanted).clip(max=len(keys) - 1)
    leaders: Array = samples.take(np.where(keys[places] == wanted, places, followers))
    return leaders


class Comfort:
    """Each vehicle's root mean square acceleration and jerk. Standing counts for neither, or a jam would be comfort."""

    def __init__(self) -> None:
        self._sums = np.zeros((3, 0))  # steps, squared accelerations and squared jerks, by the vehicle's number

    def add(self, moves: Moves, step: float) -> None:
        old, new, _ = moves.where(np.maximum(moves.old["speed"], moves.new["speed"]) > _MOVING)
        acceleration = new["acceleration"].astype(float)
        terms = (np.ones(len(new)), acceleration**2, ((acceleration - old["acceleration"]) / step) ** 2)
        sums = np.array([np.bincount(new["vehicle"], term, self._sums.shape[1]) for term in terms], float)
        sums[:, : self._sums.shape[1]] += self._sums
        self._sums = sums

    def of(self, vehicle: int | None) -> dict[str, float | None]:
        """[m/s², m/s³] None for a vehicle that never moved."""
        if vehicle is None or vehicle >= self._sums.shape[1] or not self._sums[0, vehicle]:
            return {"acceleration": None, "jerk": None}
        acceleration, jerk = np.sqrt(self._sums[1:, vehicle] / self._sums[0, vehicle]).round(3).tolist()
        return {"acceleration": acceleration, "jerk": jerk}
