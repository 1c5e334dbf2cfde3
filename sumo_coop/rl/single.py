"""One junction as a Gymnasium environment."""

from collections.abc import Sequence
from typing import Any

import gymnasium

from sumo_coop import Controller, InputError, Settings
from sumo_coop.errors import some_of
from sumo_coop.rl.encoding import Agent, AgentController, Observation, action_space, observation_space
from sumo_coop.rl.episodes import Episodes, Reward, minus_time_lost
from sumo_coop.simulation.running.request import StrPath


class JunctionEnv(gymnasium.Env[Observation, Any]):
    """A step lasts one `period` of the settings. `junction` can be left out where the scenario manages only one."""

    def __init__(
        self,
        config: StrPath,
        share: float | None = 0.5,
        junction: str | None = None,
        settings: Settings | None = None,
        sumo_options: Sequence[StrPath] = (),
        *,
        reward: Reward = minus_time_lost,
    ) -> None:
        self._episodes = Episodes(config, share, () if junction is None else (junction,), settings, sumo_options)
        if len(self._episodes.lanes) > 1:
            raise InputError(
                f"the scenario has several junctions, so name one with junction=: {some_of(self._episodes.lanes)}"
            )
        ((self.junction, self.lanes),) = self._episodes.lanes.items()
        self.observation_space, self.action_space = observation_space(self.lanes), action_space(self.lanes)
        self._reward = reward

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        seed = self._episodes.seed_of_reset(seed)
        super().reset(seed=seed)
        self._episodes.reset(seed, self.np_random)
        return self._episodes.observation(self.junction), self._episodes.info

    def step(self, action: Any) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        episodes = self._episodes
        lost = episodes.step({self.junction: action})
        state = episodes.state
        reward = float(self._reward(state.views[self.junction], lost))
        return episodes.observation(self.junction), reward, state.terminated, state.truncated, episodes.info

    def close(self) -> None:
        self._episodes.close()

    def controller(self, agent: Agent, name: str = "agent") -> Controller:
        """A function from an observation to an action, as a controller for `run`, `attach` and `compare`."""
        return AgentController({self.junction: agent}, self._episodes.lanes, name)
