"""Cooperative vehicles as agents, each choosing its acceleration."""

from collections.abc import Mapping
from itertools import islice
from math import inf
from typing import Any

import numpy as np
from gymnasium import spaces

from sumo_coop import Advice, Approaching, Controller, InputError, JunctionView
from sumo_coop.rl.encoding import Agent, AgentController, Observation, scaled
from sumo_coop.rl.environment import Environment

_RIVALS = 4  # vehicles whose paths meet the agent's
# The value at which each feature reaches 1; docs/learning.md lists them.
_SCALES = np.array([200, 20, 20, 60, 1, 1, 100, 20, *[1, 200, 20, 20, 1, 1] * _RIVALS])


class VehicleEncoding:
    def observe(self, junction: JunctionView) -> dict[str, Observation]:
        agents = (one for one in junction.vehicles if one.cooperative and one.is_next)
        return {one.id: scaled(_features(junction, one), _SCALES) for one in agents}

    def advise(self, junction: JunctionView, actions: Mapping[str, Any]) -> dict[str, Advice]:
        """The plan of a junction further on is not to slow an agent."""
        return {
            one.id: Advice(acceleration=_acceleration(one, actions[one.id]) if one.is_next else None, reason="agent")
            for one in junction.vehicles
            if one.cooperative and (one.id in actions or not one.is_next)
        }


class VehiclesEnv(Environment):
    """A vehicle is an agent from when the policy takes it over until it has crossed the last of the `junctions`."""

    def _define_agents(self) -> None:
        self._encoding = VehicleEncoding()
        self._observations, self._actions = spaces.Box(0.0, 1.0, _SCALES.shape), spaces.Box(-1.0, 1.0, (1,))

    def observation_space(self, agent: str) -> spaces.Box:
        return self._observations

    def action_space(self, agent: str) -> spaces.Box:
        return self._actions

    def controller(self, agent: Agent, name: str = "agent") -> Controller:
        """A function from an observation to an action, for every vehicle, as a controller for `run` and `compare`."""
        return AgentController(dict.fromkeys(self.lanes, agent), self._encoding, name)


def _acceleration(vehicle: Approaching, action: Any) -> float:
    number = np.asarray(action)
    if number.size != 1 or number.dtype.kind not in "fiu" or np.isnan(number).any():
        raise InputError(f"an action for vehicle {vehicle.id} is one number from -1 to 1; not {action!r}")
    part = min(max(float(number.item()), -1.0), 1.0)
    return part * (vehicle.accel if part > 0 else vehicle.decel)


def _features(junction: JunctionView, own: Approaching) -> list[float]:
    ahead = [one for one in junction.vehicles if one.lane == own.lane and one.distance < own.distance]
    features = [own.distance, own.speed, own.earliest, own.waited, own.turn in ("left", "back"), own.committed]
    features += [own.distance - ahead[-1].distance - ahead[-1].length, ahead[-1].speed] if ahead else [inf, inf]
    closest = sorted(junction.vehicles, key=lambda one: abs(one.earliest - own.earliest))
    for one in islice((one for one in closest if one.lane != own.lane and junction.separation(own, one)), _RIVALS):
        features += [1, one.distance, one.speed, one.earliest, one.cooperative, junction.gives_way(own, one)]
    return features + [0.0] * (len(_SCALES) - len(features))
