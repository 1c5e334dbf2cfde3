"""Junctions as a PettingZoo environment, with an agent for each."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
from gymnasium import spaces
from pettingzoo import ParallelEnv

from sumo_coop import Controller, InputError, JunctionView, Settings
from sumo_coop.errors import check_known
from sumo_coop.evaluation.sweep.scenario import pack, write_config
from sumo_coop.rl import encoding
from sumo_coop.rl.encoding import Agent, AgentController, Observation
from sumo_coop.rl.host import Host
from sumo_coop.rl.simulation import Simulation
from sumo_coop.simulation import launch
from sumo_coop.simulation.cooperation import check_choices, names
from sumo_coop.simulation.options import LARGEST_SEED, arguments, resolve, words
from sumo_coop.simulation.running.request import StrPath

Reward = Callable[[JunctionView, float], float]  # from the junction after a step, and the time [s] lost in that step
_SEEDS = LARGEST_SEED + 1
_SEEDING = ("--seed", "--srand", "--random", "--abs-rand")


def minus_time_lost(junction: JunctionView, lost: float) -> float:
    return -lost


class JunctionsEnv(ParallelEnv):  # type: ignore[misc]
    """The agents are the `junctions`, or all that the scenario manages."""

    def __init__(
        self,
        config: StrPath,
        share: float | None = 0.5,
        junctions: Sequence[str] = (),
        settings: Settings | None = None,
        sumo_options: Sequence[StrPath] = (),
        *,
        reward: Reward = minus_time_lost,
    ) -> None:
        settings = Settings() if settings is None else settings
        check_choices(share, None, settings)
        self._config, self._reward, self._host = Path(config), reward, Host(share, settings)
        self._resolved = resolve(launch.binary("sumo"), self._config, words(sumo_options))
        self._options, self._first_seed = _without_seed(words(sumo_options))
        managed = self._entry_lanes()
        check_known("managed junction", names(junctions), managed)
        if not managed:
            raise InputError(f"{config} has no junction that the policy manages; `sumo-coop inspect` says why")
        self.lanes = {name: managed[name] for name in names(junctions) or sorted(managed)}
        self.metadata, self.render_mode = {"name": "sumo_coop_junctions_v0", "render_modes": []}, None
        self.possible_agents, self.agents, self._random = list(self.lanes), list[str](), np.random.default_rng()
        self.observation_spaces = {name: encoding.observation_space(lanes) for name, lanes in self.lanes.items()}
        self.action_spaces = {name: encoding.action_space(lanes) for name, lanes in self.lanes.items()}

    def __getstate__(self) -> dict[str, Any]:
        """A copy has no running episode. A trained model often holds its environment, and `compare` copies both."""
        return vars(self) | {"_state": None, "agents": []}

    def observation_space(self, agent: str) -> spaces.Space[Any]:
        return self.observation_spaces[agent]

    def action_space(self, agent: str) -> spaces.MultiDiscrete:
        return self.action_spaces[agent]

    def reset(
        self, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[dict[str, Observation], dict[str, Any]]:
        """A seed among SUMO's options stands in for that of the first call. Later ones are drawn if none is given."""
        seed, self._first_seed, self.agents = self._first_seed if seed is None else seed, None, []
        if seed is None:
            seed = int(self._random.integers(_SEEDS))
        else:
            self._random = np.random.default_rng(seed)
        command = arguments(launch.binary("sumo"), self._config, self._options, self._resolved, seed % _SEEDS)
        self._state, self.agents = self._host.start(command, self.possible_agents), self.possible_agents.copy()
        return self._observations(), self._infos()

    def step(self, actions: Mapping[str, Any]) -> tuple[dict[str, Any], ...]:
        """Run to the next time at which the policy plans."""
        if not self.agents:
            raise InputError("no episode is running; call reset first")
        check_known("junction", actions, self.lanes)
        before = self._state
        advice = {name: encoding.to_advice(before.views[name], self.lanes[name], actions[name]) for name in actions}
        self.agents = []  # a failure ends the episode
        state = self._state = self._host.call(Simulation.step, advice)
        if not (state.terminated or state.truncated):
            self.agents = self.possible_agents.copy()
        rewards = {name: float(self._reward(view, state.lost - before.lost)) for name, view in state.views.items()}
        terminated, truncated = dict.fromkeys(self.lanes, state.terminated), dict.fromkeys(self.lanes, state.truncated)
        return self._observations(), rewards, terminated, truncated, self._infos()

    def close(self) -> None:
        self.agents = []
        self._host.close()

    def controller(self, agents: Mapping[str, Agent], name: str = "agents") -> Controller:
        """Functions from an observation to an action, by junction, as a controller for `run` and `compare`."""
        return AgentController(agents, self.lanes, name)

    def _observations(self) -> dict[str, Observation]:
        return {name: encoding.observe(view, self.lanes[name]) for name, view in self._state.views.items()}

    def _infos(self) -> dict[str, Any]:
        return {name: {"time": self._state.time, "delay": self._state.delay} for name in self.lanes}

    def _entry_lanes(self) -> dict[str, list[str]]:
        """From a copy of the scenario without its outputs, which SUMO would overwrite as it starts."""
        scenario = pack(self._config, self._options)
        with scenario.in_temporary_folder() as folder, closing(self._host) as host:
            write_config(folder / "copy.sumocfg", scenario.options)
            host.start(["-c", str(folder / "copy.sumocfg"), "--no-step-log"], ())
            return host.call(Simulation.entry_lanes)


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
