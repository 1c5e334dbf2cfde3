"""Read SUMO's floating car data as arrays, a bounded piece at a time."""

from collections.abc import Generator, Iterator, Mapping
from contextlib import closing
from functools import cache
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sumo_coop.evaluation.measure.intersections import Layout

Array = NDArray[Any]

NOWHERE = -1
_LINES_AT_ONCE = 100_000
_JUMP = 5.0  # [m] a vehicle that gets this much further than its speed allows was teleported

# A vehicle's state after one step. (x, y) is the middle of its front, and the angle is clockwise from north [rad].
# `origin` is the junction where its edge starts or lies, and `touching` says whether the body is still in it.
# `gap` is from its front to the back of its `leader`, which is NOWHERE without one.
SAMPLE = np.dtype(
    [(name, float) for name in ("time", "x", "y", "angle", "speed", "odometer", "to_lane_end")]
    + [(name, np.float32) for name in ("length", "width", "decel", "acceleration", "leader_speed", "gap")]
    + [(name, np.int32) for name in ("vehicle", "lane", "edge", "origin", "leader")]
    + [(name, bool) for name in ("internal", "touching")]
)


class VehicleType(NamedTuple):
    length: float  # [m]
    width: float  # [m]
    decel: float  # [m/s²]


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


def _declared_name(name: str, types: Mapping[str, VehicleType]) -> str:
    """SUMO gives a vehicle that was altered a private copy of its type, `type@vehicle`."""
    return next((name[:end] for end, letter in enumerate(name) if letter == "@" and name[:end] in types), name)


class Trajectories:
    """The moves in the `fcd_lines` of one file, and the names behind their numbers."""

    def __init__(
        self, lines: Generator[str, None, None], layout: Layout, types: Mapping[str, VehicleType], step: float
    ) -> None:
        self._lines, self.layout, self._types, self._step = lines, layout, types, step
        self.vehicles, self.edges, self.junctions = Numbering(), Numbering(), Numbering()
        self._lanes, self._type_names = Numbering(), Numbering()
        self._lane_facts: list[tuple[int, int, bool, float]] = []

    def __iter__(self) -> Iterator[Moves]:
        """Each piece holds whole time steps."""
        held = np.empty(0, SAMPLE)  # the last whole step, and the one that the next lines may continue
        for samples in self._samples():
            held = np.concatenate([held, samples])
            whole = held[: np.searchsorted(held["time"], held["time"][-1])]
            if len(whole):
                yield self._moves(whole)
                held = held[np.searchsorted(held["time"], whole["time"][-1]) :]
        yield self._moves(held)

    def _samples(self) -> Iterator[Array]:
        with closing(self._lines) as file:
            names = [column.partition("_")[2] for column in next(file).strip().split(";")]
            numberings = {"id": self.vehicles, "lane": self._lanes, "type": self._type_names}
            numbered: dict[str, Any] = {name: numbering.__getitem__ for name, numbering in numberings.items()}
            numbered["leaderID"] = cache(lambda name: self.vehicles[name] if name else NOWHERE)
            columns = [(name, int if name in numbered else float) for name in names]
            converters: Any = {place: numbered[name] for place, name in enumerate(names) if name in numbered}
            while "id" in names and (lines := list(islice(file, _LINES_AT_ONCE))):  # no vehicle, no such column
                if lines := [line for line in lines if not line.endswith(";\n")]:  # a step without vehicles
                    rows = np.loadtxt(lines, columns, comments=None, delimiter=";", converters=converters, ndmin=1)
                    yield self._described(rows)

    def _described(self, rows: Array) -> Array:
        samples = np.empty(len(rows), SAMPLE)
        for name in ("time", "x", "y", "speed", "odometer", "acceleration"):
            samples[name] = rows[name]
        samples["vehicle"], samples["lane"], samples["angle"] = rows["id"], rows["lane"], np.radians(rows["angle"])
        for ours, sumos in (("leader", "leaderID"), ("leader_speed", "leaderSpeed"), ("gap", "leaderGap")):
            samples[ours] = rows[sumos]
        bodies = np.array([self._types[_declared_name(name, self._types)] for name in self._type_names])
        samples["length"], samples["width"], samples["decel"] = bodies[rows["type"]].T
        self._lane_facts += map(self._facts, islice(self._lanes, len(self._lane_facts), None))
        samples["edge"], samples["origin"], samples["internal"], length = np.array(self._lane_facts)[rows["lane"]].T
        samples["to_lane_end"] = length - rows["pos"]
        samples["touching"] = samples["internal"] | (rows["pos"] < samples["length"])
        return np.compress(samples["edge"] != NOWHERE, samples)

    def _facts(self, name: str) -> tuple[int, int, bool, float]:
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
