"""What agents observe of a junction and what their actions mean, in an environment and in a controller alike."""

from collections.abc import Callable, Mapping
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sumo_coop import Advice, Controller, JunctionView

Observation = NDArray[np.float32]
Agent = Callable[[Observation], Any]  # gives the action


class Encoding(Protocol):
    def observe(self, junction: JunctionView) -> dict[str, Observation]:
        """Of each agent there."""

    def advise(self, junction: JunctionView, actions: Mapping[str, Any]) -> dict[str, Advice]: ...


class AgentController(Controller):
    """Trained agents, by junction. The other junctions keep the policy."""

    def __init__(self, agents: Mapping[str, Agent], encoding: Encoding, name: str) -> None:
        self.agents, self.encoding, self.name = agents, encoding, name

    def decide(self, junction: JunctionView) -> dict[str, Advice]:
        if junction.id not in self.agents:
            return {}
        actions = {name: self.agents[junction.id](seen) for name, seen in self.encoding.observe(junction).items()}
        return self.encoding.advise(junction, actions)


def scaled(features: ArrayLike, scales: ArrayLike) -> Observation:
    return np.divide(features, scales).clip(0.0, 1.0).astype(np.float32).ravel()
