"""Several junctions as a PettingZoo environment, with an agent for each."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from gymnasium import spaces
from pettingzoo import ParallelEnv

from sumo_coop import Controller, Settings
from sumo_coop.rl import encoding
from sumo_coop.rl.encoding import Agent, AgentController, Observation
from sumo_coop.rl.episodes import Episodes, Reward, minus_time_lost
from sumo_coop.simulation.cooperation import names
from sumo_coop.simulation.running.request import StrPath


def parallel_env(
    config: StrPath,
    share: float | None = 0.5,
    junctions: Sequence[str] = (),
    settings: Settings | None = None,
    sumo_options: Sequence[StrPath] = (),
    *,
    reward: Reward = minus_time_lost,
) -> "JunctionsEnv":
    """The agents are the `junctions`, or all that the scenario manages."""
    return JunctionsEnv(Episodes(config, share, names(junctions), settings, sumo_options), reward)


class JunctionsEnv(ParallelEnv):  # type: ignore[misc]
    def __init__(self, episodes: Episodes, reward: Reward) -> None:
        self.metadata, self.render_mode = {"name": "sumo_coop_junctions_v0", "render_modes": []}, None
        self.possible_agents, self.agents, self.lanes = list(episodes.lanes), list[str](), episodes.lanes
        self.observation_spaces = {name: encoding.observation_space(lanes) for name, lanes in self.lanes.items()}
        self.action_spaces = {name: encoding.action_space(lanes) for name, lanes in self.lanes.items()}
        self._episodes, self._reward, self._random = episodes, reward, np.random.default_rng()

    def observation_space(self, agent: str) -> spaces.Space[Any]:
        return self.observation_spaces[agent]

    def action_space(self, agent: str) -> spaces.MultiDiscrete:
        return self.action_spaces[agent]

    def reset(
        self, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[dict[str, Observation], dict[str, Any]]:
        if (seed := self._episodes.seed_of_reset(seed)) is not None:
            self._random = np.random.default_rng(seed)
        self._episodes.reset(seed, self._random)
        self.agents = self.possible_agents.copy()
        return self._observations(), self._infos()

    def step(self, actions: Mapping[str, Any]) -> tuple[dict[str, Any], ...]:
        episodes = self._episodes
        lost = episodes.step(actions)
        state = episodes.state
        rewards = {name: float(self._reward(state.views[name], lost)) for name in self.agents}
        terminated, truncated = (dict.fromkeys(self.agents, ended) for ended in (state.terminated, state.truncated))
        answer = self._observations(), rewards, terminated, truncated, self._infos()
        self.agents = self.agents if episodes.running else []
        return answer

    def close(self) -> None:
        self._episodes.close()

    def controller(self, agents: Mapping[str, Agent], name: str = "agents") -> Controller:
        """Functions from an observation to an action, by junction, as a controller for `run` and `compare`."""
        return AgentController(agents, self.lanes, name)

    def _observations(self) -> dict[str, Observation]:
        return {name: self._episodes.observation(name) for name in self.agents}

    def _infos(self) -> dict[str, Any]:
        return {name: dict(self._episodes.info) for name in self.agents}
