"""One junction as a Gymnasium environment."""

from collections.abc import Sequence
from typing import Any

import gymnasium

from sumo_coop import Controller, InputError, Settings
from sumo_coop.errors import some_of
from sumo_coop.rl.encoding import Agent, Observation
from sumo_coop.rl.environment import Reward, minus_time_lost
from sumo_coop.rl.junctions import JunctionsEnv
from sumo_coop.simulation.running.request import StrPath


class JunctionEnv(gymnasium.Env[Observation, Any]):
    """A step lasts one `period` of the settings. `junction` can be left out where the scenario manages only one."""

    metadata = JunctionsEnv.metadata

    def __init__(
        self,
        config: StrPath,
        share: float | None = 0.5,
        junction: str | None = None,
        settings: Settings | None = None,
        sumo_options: Sequence[StrPath] = (),
        *,
        reward: Reward = minus_time_lost,
        render_mode: str | None = None,
    ) -> None:
        named = () if junction is None else (junction,)
        env = self._env = JunctionsEnv(
            config, share, named, settings, sumo_options, reward=reward, render_mode=render_mode
        )
        self.render_mode = render_mode
        if len(env.lanes) > 1:
            raise InputError(f"the scenario has several junctions, so name one with junction=: {some_of(env.lanes)}")
        ((self.junction, self.lanes),) = env.lanes.items()
        self.observation_space = env.observation_space(self.junction)
        self.action_space = env.action_space(self.junction)

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        super().reset(seed=seed)
        observations, infos = self._env.reset(seed)
        return observations[self.junction], infos[self.junction]

    def step(self, action: Any) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        return tuple(part[self.junction] for part in self._env.step({self.junction: action}))

    def render(self) -> Any:
        return self._env.render()

    def close(self) -> None:
        self._env.close()

    def controller(self, agent: Agent, name: str = "agent") -> Controller:
        """A function from an observation to an action, as a controller for `run`, `attach` and `compare`."""
        return self._env.controller({self.junction: agent}, name)
