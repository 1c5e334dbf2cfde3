"""Note during a run what the vehicles do, and end a run that would never end."""

from typing import Any

from sumo_coop.errors import SimulationError
from sumo_coop.evaluation.measure import conflicts, driving, incidents, time_space
from sumo_coop.evaluation.measure.approaches import Approaches
from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.evaluation.measure.trajectories import NOWHERE, Array, Moves, Trajectories
from sumo_coop.simulation.running.episode import Episode

_GRIDLOCK = 1800.0  # [s] for which every vehicle has stood
_GRIDLOCK_CHECK = 300.0  # [s]


class Watch:
    def __init__(self, sumo: Any, episode: Episode, layout: Layout) -> None:
        self._sumo, self.episode, self.layout = sumo, episode, layout
        self._next_check = episode.begin + _GRIDLOCK
        self.step_length: float = sumo.simulation.getDeltaT()
        self.approaches = Approaches(sumo, episode, layout)
        self.paths = Trajectories(sumo, layout)
        self.closings, self.comfort = driving.Closings(), driving.Comfort()
        self.hard_braking: set[int] = set()
        self.overlaps: list[incidents.Encounter] = []
        # The pieces of the trajectories that are needed after the run.
        self.inside: list[Moves] = []
        self.near: list[Array] = []
        self.thinned: list[Array] = []
        self.signalized: set[str] = set()  # the junctions whose signal is working at the end

    def step(self) -> None:
        self.approaches.step()
        self.paths.step(self.episode.now)
        if self.paths.is_full:
            self._measure()
        if self.episode.end is None and self.episode.now >= self._next_check:
            self._next_check += _GRIDLOCK_CHECK
            vehicles = self._sumo.vehicle
            if min(map(vehicles.getWaitingTime, vehicles.getIDList()), default=0) >= _GRIDLOCK:
                raise SimulationError(f"gridlock: no vehicle has moved for {_GRIDLOCK:g} s, and no end time is set")

    def finish(self) -> None:
        self._measure()
        signals = self._sumo.trafficlight
        working = {name for name in signals.getIDList() if signals.getProgram(name) != "off"}
        self.signalized = {name for name, own in self.layout.signals.items() if own & working}
        self.approaches.finish()

    def _measure(self) -> None:
        moves, step = self.paths.take(), self.step_length
        self.hard_braking |= incidents.hard_braking(moves, step)
        self.overlaps += incidents.overlaps(moves, step)
        self.closings.add(moves, step)
        self.comfort.add(moves, step)
        self.inside.append(moves.where(moves.junction != NOWHERE))
        self.near.append(conflicts.near_junctions(moves))
        self.thinned.append(time_space.thinned(moves, step))
