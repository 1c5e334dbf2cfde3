"""Note during a run what no output file of SUMO holds, and end a run that would never end."""

from typing import Any

from sumo_coop.errors import SimulationError
from sumo_coop.evaluation.measure.approaches import Approaches
from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.evaluation.measure.trajectories import VehicleType
from sumo_coop.simulation.running.episode import Episode

_GRIDLOCK = 1800.0  # [s] for which every vehicle has stood
_GRIDLOCK_CHECK = 300.0  # [s]


class Watch:
    def __init__(self, sumo: Any, episode: Episode, layout: Layout) -> None:
        self._sumo, self.episode, self.layout = sumo, episode, layout
        self._next_check = episode.begin + _GRIDLOCK
        self.step_length: float = sumo.simulation.getDeltaT()
        self.approaches = Approaches(sumo, episode, layout)
        self.types: dict[str, VehicleType] = {}
        self.signalized: set[str] = set()  # the junctions whose signal is working at the end

    def step(self) -> None:
        self.approaches.step()
        if self.episode.end is None and self.episode.now >= self._next_check:
            self._next_check += _GRIDLOCK_CHECK
            vehicles = self._sumo.vehicle
            if min(map(vehicles.getWaitingTime, vehicles.getIDList()), default=0) >= _GRIDLOCK:
                raise SimulationError(f"gridlock: no vehicle has moved for {_GRIDLOCK:g} s, and no end time is set")

    def finish(self) -> None:
        """Asking about a type distribution draws from it, which would change the traffic; so ask only now."""
        types, signals = self._sumo.vehicletype, self._sumo.trafficlight
        for name in types.getIDList():
            self.types[name] = VehicleType(types.getLength(name), types.getWidth(name), types.getDecel(name))
        working = {name for name in signals.getIDList() if signals.getProgram(name) != "off"}
        self.signalized = {name for name, own in self.layout.signals.items() if own & working}
        self.approaches.finish()
