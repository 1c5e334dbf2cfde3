"""A scenario that is run again and again, one period at a time. Both environments stand on it."""

import re
import sys
from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np

from sumo_coop import InputError, JunctionView, Settings
from sumo_coop.errors import unknown
from sumo_coop.evaluation.sweep.scenario import pack, write_config
from sumo_coop.rl.encoding import Observation, observe, to_advice
from sumo_coop.rl.remote import RemoteSimulation
from sumo_coop.rl.simulation import Simulation
from sumo_coop.simulation import launch, options
from sumo_coop.simulation.cooperation import check_choices
from sumo_coop.simulation.running.request import StrPath

Reward = Callable[[JunctionView, float], float]  # from the junction after a step, and the time [s] lost in that step
_SEEDS = options.LARGEST_SEED + 1
_SEEDING = ("--seed", "--srand", "--random", "--abs-rand")


def minus_time_lost(junction: JunctionView, lost: float) -> float:
    return -lost


class Episodes:
    def __init__(
        self,
        config: StrPath,
        share: float | None,
        junctions: Sequence[str],
        settings: Settings | None,
        sumo_options: Sequence[StrPath],
    ) -> None:
        self._share, self._settings = share, Settings() if settings is None else settings
        check_choices(share, None, self._settings, None)
        self._config, words = Path(config), options.words(sumo_options)
        self._resolved = options.resolve(launch.binary("sumo"), self._config, words)
        self._options, self._first_seed = _without_seed(words)
        self._simulation: Simulation | RemoteSimulation | None = None
        self._logged, self.running = set[str](), False
        managed = self._entry_lanes()
        for name in junctions:
            if name not in managed:
                raise unknown("managed junction", name, managed)
        if not managed:
            raise InputError(f"{config} has no junction that the policy manages; `sumo-coop inspect` says why")
        self.lanes = {name: managed[name] for name in junctions or sorted(managed)}

    def __getstate__(self) -> dict[str, Any]:
        """A copy has no running episode. A trained model often holds its environment, and `compare` copies both."""
        own = {name: value for name, value in vars(self).items() if name != "state"}
        return own | {"_simulation": None, "_logged": set(), "running": False}

    @property
    def info(self) -> dict[str, Any]:
        return {"time": self.state.time, "delay": self.state.delay}

    def seed_of_reset(self, given: int | None) -> int | None:
        """A seed among SUMO's options stands in for that of the first `reset`."""
        first, self._first_seed = self._first_seed, None
        return first if given is None else given

    def reset(self, seed: int | None, random: np.random.Generator) -> None:
        """Without a seed, one is drawn."""
        if not (isinstance(self._simulation, RemoteSimulation) and self._simulation.alive):
            self.close()
            self._simulation = self._new_simulation()
        seed, self.running = int(random.integers(_SEEDS)) if seed is None else seed % _SEEDS, False
        arguments = options.arguments(self._config, self._options, self._resolved, seed, {})
        self.state, self.running = self._simulation.start(arguments, list(self.lanes)), True

    def step(self, actions: Mapping[str, Any]) -> float:
        """Run to the next time at which the policy plans, and return the time [s] that all vehicles lost meanwhile."""
        if not (self._simulation and self.running):
            raise InputError("no episode is running; call reset first")
        for name in actions.keys() - self.lanes.keys():
            raise unknown("junction", name, self.lanes)
        advice = {name: to_advice(self.state.views[name], self.lanes[name], one) for name, one in actions.items()}
        before, self.running = self.state.lost, False  # a failure ends the episode
        self.state = self._simulation.step(advice)
        self.running = not (self.state.terminated or self.state.truncated)
        return self.state.lost - before

    def observation(self, junction: str) -> Observation:
        return observe(self.state.views[junction], self.lanes[junction])

    def close(self) -> None:
        self.running = False
        if self._simulation:
            self._simulation.close()

    def _new_simulation(self) -> Simulation | RemoteSimulation:
        is_taken = "libsumo" in sys.modules and sys.modules["libsumo"].isLoaded()
        return (RemoteSimulation if is_taken else Simulation)(self._share, self._settings, self._logged)

    def _entry_lanes(self) -> dict[str, list[str]]:
        """From a copy of the scenario without its outputs, which SUMO would overwrite as it starts."""
        scenario = pack(self._config, self._options)
        with scenario.in_temporary_folder() as folder, closing(self._new_simulation()) as simulation:
            write_config(folder / "copy.sumocfg", scenario.options)
            simulation.start(["-c", str(folder / "copy.sumocfg"), "--no-step-log"], ())
            return simulation.entry_lanes()


def _without_seed(words: Sequence[str]) -> tuple[list[str], int | None]:
    """SUMO's options without those that would override the seed of an episode, and the seed that they give."""
    kept, seed, option = [], None, ""
    for word in words:
        option = word.partition("=")[0] if re.match(r"-\D", word) else option
        if option not in _SEEDING:
            kept.append(word)
        elif option in _SEEDING[:2] and (value := word.rpartition("=")[2]).isdecimal():
            seed = int(value)
    return kept, seed
