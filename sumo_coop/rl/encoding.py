"""A junction as an observation, and an action as advice. Both have one entry for each entry lane."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from gymnasium import spaces
from numpy.typing import NDArray

from sumo_coop import Advice, Approaching, Controller, InputError, JunctionView

Observation = NDArray[np.float32]
Agent = Callable[[Observation], Any]  # gives the action

_ADVICE = (None, Advice(stop=True, reason="stop"), Advice(reason="go"))
_STANDING = 0.1  # [m/s]
# The value at which each of a lane's features reaches 1; docs/learning.md lists them.
_SCALES = np.array([1, 200, 20, 60, 1, 20, 20, 20, 20, 300, 5], dtype=np.float32)


def observation_space(lanes: Sequence[str]) -> spaces.Space[Any]:
    return spaces.Box(0.0, 1.0, (len(lanes) * len(_SCALES),), np.float32)


def action_space(lanes: Sequence[str]) -> spaces.MultiDiscrete:
    return spaces.MultiDiscrete([len(_ADVICE)] * len(lanes))


def observe(junction: JunctionView, lanes: Sequence[str]) -> Observation:
    features = np.array([_features([one for one in junction.vehicles if one.lane == lane]) for lane in lanes])
    return np.asarray(np.clip(features / _SCALES, 0.0, 1.0), dtype=np.float32).ravel()


def to_advice(junction: JunctionView, lanes: Sequence[str], action: Any) -> dict[str, Advice]:
    choices = np.asarray(action)
    if choices.shape != (len(lanes),) or not np.isin(choices, range(len(_ADVICE))).all():
        raise InputError(
            f"an action for junction {junction.id} is {len(lanes)} numbers, each 0, 1 or 2; not {action!r}"
        )
    advice = {}
    for lane, choice in zip(lanes, choices, strict=True):
        vehicle, one = _advisable([one for one in junction.vehicles if one.lane == lane]), _ADVICE[int(choice)]
        if vehicle and one:
            advice[vehicle.id] = one
    return advice


class AgentController(Controller):
    """Trained agents, by junction. The other junctions keep the policy."""

    def __init__(self, agents: Mapping[str, Agent], lanes: Mapping[str, Sequence[str]], name: str) -> None:
        self.agents, self.lanes, self.name = agents, lanes, name

    def decide(self, junction: JunctionView) -> dict[str, Advice]:
        if junction.id not in self.agents:
            return {}
        lanes = self.lanes[junction.id]
        return to_advice(junction, lanes, self.agents[junction.id](observe(junction, lanes)))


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
