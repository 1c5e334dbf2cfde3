"""A `Simulation` in a child process, as libsumo holds only one in each."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from sumo_coop import Advice, InputError, Settings
from sumo_coop.rl.simulation import Simulation, State
from sumo_coop.simulation.notices import Notices, log
from sumo_coop.support.child import Child, ChildDiedError

_simulation: Simulation  # in the child


class RemoteSimulation:
    def __init__(self, share: float | None, settings: Settings, logged: set[str]) -> None:
        self._notices, self._child, self.alive = Notices(logged), Child(), True
        self._call(_create, share, settings)

    def start(self, arguments: Sequence[str], junctions: Sequence[str]) -> State:
        return self._state(Simulation.start, arguments, junctions)

    def entry_lanes(self) -> dict[str, list[str]]:
        lanes: dict[str, list[str]] = self._call(_apply, Simulation.entry_lanes)
        return lanes

    def step(self, advice: Mapping[str, Mapping[str, Advice]]) -> State:
        return self._state(Simulation.step, advice)

    def close(self) -> None:
        with self._child:
            if self.alive:
                self._call(_apply, Simulation.close)  # for SUMO to finish its output files
            self.alive = False

    def _state(self, method: Callable[..., State], *arguments: object) -> State:
        """A view's separations are worked out from the whole network, so the child is asked for each."""
        answer: tuple[State, list[str]] = self._call(_sendable_state, method, *arguments)
        state, notices = answer
        for notice in notices:
            self._notices.give(notice)
        for name, view in state.views.items():
            state.views[name] = replace(view, _separation=partial(self._call, _separation, name, view.time))
        return state

    def _call(self, function: Callable[..., Any], *arguments: object) -> Any:
        try:
            return self._child.call(function, *arguments)
        except (ChildDiedError, KeyboardInterrupt):  # a late answer would be taken for that of the next call
            self.alive = False
            self._child.close()
            raise


def _create(share: float | None, settings: Settings) -> None:
    global _simulation  # noqa: PLW0603
    _simulation = Simulation(share, settings, set())
    log.disabled = True  # the parent logs the notices


def _apply(method: Callable[..., object]) -> object:
    return method(_simulation)


def _sendable_state(method: Callable[..., State], *arguments: object) -> tuple[State, list[str]]:
    state = method(_simulation, *arguments)
    views = {name: replace(view, _separation=lambda *_: 0.0) for name, view in state.views.items()}
    return state._replace(views=views), sorted(_simulation.logged)


def _separation(junction: str, time: float, first: str, second: str) -> float:
    view = _simulation.state.views[junction]
    if view.time != time:
        raise InputError("in this environment, a view gives separations only until the next step")
    return view._separation(first, second)
