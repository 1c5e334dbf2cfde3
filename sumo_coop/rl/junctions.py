"""Junctions as agents, each stopping and releasing the cooperative vehicles of its entry lanes."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from gymnasium import spaces

from sumo_coop import Advice, Approaching, Controller, InputError, JunctionView
from sumo_coop.rl.encoding import Agent, AgentController, Observation, scaled
from sumo_coop.rl.environment import Environment

_ADVICE = (None, Advice(stop=True, reason="stop"), Advice(reason="go"))
_STANDING = 0.1  # [m/s]
# The value at which each of a lane's features reaches 1; docs/learning.md lists them.
_SCALES = np.array([1, 200, 20, 60, 1, 20, 20, 20, 20, 300, 5], dtype=np.float32)


class LaneEncoding:
    def __init__(self, lanes: Mapping[str, Sequence[str]]) -> None:
        self._lanes = lanes

    def observe(self, junction: JunctionView) -> dict[str, Observation]:
        return {junction.id: scaled([_features(lane) for lane in self._by_lane(junction)], _SCALES)}

    def advise(self, junction: JunctionView, actions: Mapping[str, Any]) -> dict[str, Advice]:
        lanes = self._by_lane(junction)
        choices = np.asarray(action := actions.get(junction.id, [0] * len(lanes)))
        if choices.shape != (len(lanes),) or any(one not in range(len(_ADVICE)) for one in choices.tolist()):
            raise InputError(
                f"an action for junction {junction.id} is {len(lanes)} numbers, each 0, 1 or 2; not {action!r}"
            )
        chosen = ((_advisable(lane), _ADVICE[int(choice)]) for lane, choice in zip(lanes, choices, strict=True))
        return {vehicle.id: advice for vehicle, advice in chosen if vehicle and advice}

    def _by_lane(self, junction: JunctionView) -> list[list[Approaching]]:
        return [[one for one in junction.vehicles if one.lane == lane] for lane in self._lanes[junction.id]]


class JunctionsEnv(Environment):
    """The agents are the `junctions`, or all that the scenario manages."""

    def _define_agents(self) -> None:
        self._encoding, self.possible_agents, lanes = LaneEncoding(self.lanes), list(self.lanes), self.lanes.items()
        self.observation_spaces = {name: spaces.Box(0.0, 1.0, (len(own) * len(_SCALES),)) for name, own in lanes}
        self.action_spaces = {name: spaces.MultiDiscrete([len(_ADVICE)] * len(own)) for name, own in lanes}

    def observation_space(self, agent: str) -> spaces.Space[Any]:
        return self.observation_spaces[agent]

    def action_space(self, agent: str) -> spaces.MultiDiscrete:
        return self.action_spaces[agent]

    def controller(self, agents: Mapping[str, Agent], name: str = "agents") -> Controller:
        """Functions from an observation to an action, by junction, as a controller for `run` and `compare`."""
        return AgentController(agents, self._encoding, name)


def _advisable(vehicles: list[Approaching]) -> Approaching | None:
    return next((one for one in vehicles if one.cooperative and not one.committed), None)


def _features(vehicles: list[Approaching]) -> list[float]:
    coming, own = [one for one in vehicles if not one.committed], _advisable(vehicles)
    return [
        *((1, own.distance, own.speed, own.waited, own.turn in ("left", "back")) if own else (0, 0, 0, 0, 0)),
        coming.index(own) if own else len(coming),
        len(coming),
        sum(one.speed < _STANDING for one in coming),
        coming[0].earliest if coming else float("inf"),
        sum(one.waited for one in coming),
        len(vehicles) - len(coming),
    ]
