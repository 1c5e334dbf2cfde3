"""A scenario as a PettingZoo environment, whoever its agents are."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any, ClassVar

import numpy as np
from numpy.typing import NDArray
from pettingzoo import ParallelEnv

from sumo_coop import InputError, JunctionView, Settings
from sumo_coop.errors import check_known
from sumo_coop.evaluation.sweep.scenario import pack, write_config
from sumo_coop.rl.encoding import Encoding, Observation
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


class Environment(ParallelEnv):  # type: ignore[misc]
    """It covers the `junctions`, or all that the scenario manages."""

    metadata: ClassVar[dict[str, Any]] = {"name": "sumo_coop_v0", "render_modes": ["rgb_array"], "render_fps": 5}
    _encoding: Encoding

    def __init__(
        self,
        config: StrPath,
        share: float | None = 0.5,
        junctions: Sequence[str] = (),
        settings: Settings | None = None,
        sumo_options: Sequence[StrPath] = (),
        *,
        reward: Reward = minus_time_lost,
        render_mode: str | None = None,
    ) -> None:
        settings = Settings() if settings is None else settings
        check_choices(share, None, settings)
        check_known("render_mode", [render_mode] if render_mode else [], self.metadata["render_modes"])
        self.render_mode = render_mode
        self._config, self._reward, self._host = Path(config), reward, Host(share, settings)
        self._resolved = resolve(launch.binary("sumo"), self._config, words(sumo_options))
        self._options, self._first_seed = _without_seed(words(sumo_options))
        managed = self._entry_lanes()
        check_known("managed junction", names(junctions), managed)
        if not managed:
            raise InputError(f"{config} has no junction that the policy manages; `sumo-coop inspect` says why")
        self.lanes = {name: managed[name] for name in names(junctions) or sorted(managed)}
        self.possible_agents, self.agents, self._random = list[str](), list[str](), np.random.default_rng()
        self._define_agents()

    def __getstate__(self) -> dict[str, Any]:
        """A copy has no running episode. A trained model often holds its environment, and `compare` copies both."""
        return vars(self) | {"_state": None, "agents": []}

    def _define_agents(self) -> None:
        """Set `_encoding` and the spaces, once `lanes` is known."""
        raise NotImplementedError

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
        self._state, self._held = self._host.start(command, list(self.lanes), self._encoding), dict[str, Any]()
        if not self._state.agents and self._state.running:
            self._state = self._host.call(Simulation.step, {})
        self.agents = list(self._state.agents) if self._state.running else []
        self.possible_agents = self.agents.copy()
        return self._observed(self.agents), self._infos(self.agents)

    def step(self, actions: Mapping[str, Any]) -> tuple[dict[str, Any], ...]:
        """Run until the policy plans and there is an agent. An agent without an action keeps its last one."""
        if not self.agents:
            raise InputError("no episode is running; call reset first")
        check_known("agent", actions, self.possible_agents)
        before, acting = self._state, self.agents
        held = {name: action for name, action in (self._held | dict(actions)).items() if name in before.agents}
        advice = {name: self._encoding.advise(view, held) for name, view in before.views.items()}
        self._held, self.agents = held, []  # a failure ends the episode
        state = self._state = self._host.call(Simulation.step, advice)
        self.agents = list(state.agents) if state.running else []
        new = [name for name in self.agents if name not in before.agents]
        self.possible_agents += new
        shown, rewards = acting + new, dict.fromkeys(new, 0.0)
        for name in acting:
            rewards[name] = float(self._reward(state.views[before.agents[name].junction], state.lost - before.lost))
        terminated = {name: state.terminated or name not in state.agents for name in shown}
        truncated = {name: state.truncated and not terminated[name] for name in shown}
        return self._observed(shown), rewards, terminated, truncated, self._infos(shown)

    def render(self) -> NDArray[np.uint8] | None:
        """A picture of the first junction."""
        return self._host.call(Simulation.picture) if self.render_mode else None

    def close(self) -> None:
        self.agents = []
        self._host.close()

    def _observed(self, agents: Sequence[str]) -> dict[str, Observation]:
        """All zeros for a vehicle that is at none of the junctions."""
        seen = {name: one.observation for name, one in self._state.agents.items() if one.observation is not None}
        return {name: seen.get(name, self.observation_space(name).low.copy()) for name in agents}

    def _infos(self, agents: Sequence[str]) -> dict[str, Any]:
        return {name: {"time": self._state.time, "delay": self._state.delay} for name in agents}

    def _entry_lanes(self) -> dict[str, list[str]]:
        """From a copy of the scenario without its outputs, which SUMO would overwrite as it starts."""
        scenario = pack(self._config, self._options)
        with scenario.in_temporary_folder() as folder, closing(self._host) as host:
            write_config(folder / "copy.sumocfg", scenario.options)
            host.start(["-c", str(folder / "copy.sumocfg"), "--no-step-log"], (), None)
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
