"""Every vehicle's trajectory as arrays, a bounded piece at a time.

Asking SUMO takes a quarter of the time that it needs to write its floating car data.
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import partial
from itertools import chain, islice
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from traci import constants

from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.support.bulk_read import getter, read_each

Array = NDArray[Any]

NOWHERE = -1
_SAMPLES_AT_ONCE = 20_000
_JUMP = 5.0  # [m] a vehicle that gets this much further than its speed allows was teleported
_LOOK_AHEAD = 120.0  # [m] for a leader
_NO_LEADER = ("", -1.0)
_DECIMALS = 3  # as in SUMO's outputs of the run
_NUMBERS = {
    "angle": constants.VAR_ANGLE,
    "speed": constants.VAR_SPEED,
    "odometer": constants.VAR_DISTANCE,
    "acceleration": constants.VAR_ACCELERATION,
    "along_lane": constants.VAR_LANEPOSITION,
}

# A vehicle's state after one step. (x, y) is the middle of its front, and the angle is clockwise from north [rad].
# `origin` is the junction where its edge starts or lies, and `touching` says whether the body is still in it.
# `gap` is from its front to the back of its `leader`, which is NOWHERE without one.
SAMPLE = np.dtype(
    [(name, float) for name in ("time", "x", "y", "angle", "speed", "odometer", "to_lane_end")]
    + [(name, np.float32) for name in ("length", "width", "decel", "acceleration", "gap")]
    + [(name, np.int32) for name in ("vehicle", "lane", "edge", "origin", "leader")]
    + [(name, bool) for name in ("internal", "touching")]
)


class Moves(NamedTuple):
    """Steps of vehicles from one sample to the next, each vehicle's in order of time."""

    old: Array
    new: Array
    junction: Array  # the number of the junction that the body touches in the step, or NOWHERE

    def where(self, chosen: Array) -> "Moves":
        """By a mask or by indices. On structured arrays, `take` and `compress` are far quicker than indexing."""
        indices = np.flatnonzero(chosen) if chosen.dtype == bool else chosen
        return Moves(*(column.take(indices) for column in self))


class Numbering(dict[str, int]):
    """Gives each name the next number when it is first looked up."""

    def __missing__(self, name: str) -> int:
        self[name] = len(self)
        return self[name]


class Trajectories:
    """The moves of one run, and the names behind their numbers."""

    def __init__(self, sumo: Any, layout: Layout) -> None:
        self._sumo, self.layout, self._leader_of = sumo, layout, getter(sumo, "getLeader")
        self._step: float = sumo.simulation.getDeltaT()
        self.vehicles, self.edges, self.junctions = Numbering(), Numbering(), Numbering()
        self._lanes, self._types = Numbering(), Numbering()
        self._lane_facts: list[tuple[int, int, bool, float]] = []
        self._type_facts: list[tuple[float, float, float, float]] = []
        self._read = defaultdict[str, list[Any]](list)  # since the last `take`
        self._latest = np.empty(0, SAMPLE)  # the step before those

    @property
    def is_full(self) -> bool:
        return len(self._read["vehicle"]) >= _SAMPLES_AT_ONCE

    def step(self, now: float) -> None:
        """As in SUMO's outputs, a sample has the time at which its step began."""
        names, read = self._sumo.vehicle.getIDList(), self._read
        first, each = len(read["vehicle"]), partial(read_each, self._sumo, names)
        read["time"] += [now - self._step] * len(names)
        read["vehicle"] += map(self.vehicles.__getitem__, names)
        read["lane"] += map(self._lanes.__getitem__, each(constants.VAR_LANE_ID))
        read["type"] += map(self._types.__getitem__, each(constants.VAR_TYPE))
        read["position"] += chain.from_iterable(each(constants.VAR_POSITION))
        for name, variable in _NUMBERS.items():
            read[name] += each(variable)
        for name, speed in zip(names, read["speed"][first:], strict=True):
            read["leader"] += (
                speed and self._leader_of(name, _LOOK_AHEAD)
            ) or _NO_LEADER  # a standing one closes no gap
        # At once, as a vehicle's private type goes when the vehicle does.
        self._type_facts += map(self._facts_of_type, islice(self._types, len(self._type_facts), None))

    def take(self) -> Moves:
        """Those of the steps since the last call."""
        samples = np.concatenate([self._latest, self._samples()]) if self._read["vehicle"] else self._latest
        self._latest = samples.compress(samples["time"] == samples["time"].max(initial=-np.inf))
        self._read.clear()
        return self._moves(samples)

    def _samples(self) -> Array:
        read, samples = self._read, np.empty(len(self._read["vehicle"]), SAMPLE)
        for name in ("time", "speed", "odometer", "acceleration"):
            samples[name] = _rounded(read[name])
        samples["x"], samples["y"] = _rounded(read["position"]).reshape(-1, 2).T
        samples["angle"], along_lane = np.radians(_rounded(read["angle"])), _rounded(read["along_lane"])
        samples["vehicle"], samples["lane"] = read["vehicle"], read["lane"]
        samples["length"], samples["width"], samples["decel"], min_gap = np.array(self._type_facts)[read["type"]].T
        samples["leader"] = [self.vehicles.get(name, NOWHERE) for name in read["leader"][::2]]
        samples["gap"] = (read["leader"][1::2] + min_gap).round(_DECIMALS)
        self._lane_facts += map(self._facts_of_lane, islice(self._lanes, len(self._lane_facts), None))
        samples["edge"], samples["origin"], samples["internal"], length = np.array(self._lane_facts)[samples["lane"]].T
        samples["to_lane_end"] = length - along_lane
        samples["touching"] = samples["internal"] | (along_lane < samples["length"])
        return np.compress(samples["edge"] != NOWHERE, samples)

    def _facts_of_type(self, name: str) -> tuple[float, float, float, float]:
        ask = self._sumo.vehicletype
        return ask.getLength(name), ask.getWidth(name), ask.getDecel(name), ask.getMinGap(name)

    def _facts_of_lane(self, name: str) -> tuple[int, int, bool, float]:
        """A vehicle that is parked beside the road has no lane."""
        lane = self.layout.network.lanes.get(name)
        if lane is None:
            return NOWHERE, NOWHERE, False, 0.0
        origin = self.layout.origin.get(lane.edge)
        return self.edges[lane.edge], NOWHERE if origin is None else self.junctions[origin], lane.internal, lane.length

    def _moves(self, samples: Array) -> Moves:
        samples = samples.take(np.argsort(samples["vehicle"], kind="stable"))
        old, new = samples[:-1], samples[1:]
        junction = np.where(old["touching"], old["origin"], NOWHERE)
        junction = np.where(new["touching"] | (new["edge"] != old["edge"]), new["origin"], junction)
        reach = np.maximum(old["speed"], new["speed"]) * self._step + _JUMP
        return Moves(old, new, junction).where(
            (old["vehicle"] == new["vehicle"])
            & (new["time"] - old["time"] < 1.5 * self._step)
            & (np.hypot(new["x"] - old["x"], new["y"] - old["y"]) <= reach)
        )


def _rounded(values: Iterable[float]) -> Array:
    return np.fromiter(values, float).round(_DECIMALS)
