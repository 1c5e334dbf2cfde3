"""Where an environment's `Simulation` runs: here, or in a child process if libsumo already holds one here."""

import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any, TypeVar, cast

from sumo_coop import Settings
from sumo_coop.errors import log
from sumo_coop.rl.encoding import Encoding
from sumo_coop.rl.simulation import Simulation, State, no_conflict
from sumo_coop.support.child import Child, ChildDiedError

Result = TypeVar("Result")
_childs_simulation = cache(Simulation)


class Host:
    def __init__(self, share: float | None, settings: Settings) -> None:
        self._choices, self._simulation = (share, settings), Simulation(share, settings)
        self._child: Child | None = None

    def __reduce__(self) -> tuple[object, ...]:
        """A copy has nothing running."""
        return Host, self._choices

    def start(self, arguments: Sequence[str], junctions: Sequence[str], encoding: Encoding | None) -> State:
        self._simulation.close()
        if not self._child and "libsumo" in sys.modules and sys.modules["libsumo"].isLoaded():
            self._child = Child()
        return self.call(Simulation.start, arguments, junctions, encoding)

    def call(self, method: Callable[..., Result], *arguments: object) -> Result:
        """One of the methods of `Simulation`."""
        if not self._child:
            return method(self._simulation, *arguments)
        try:
            result, notices = self._child.call(_call, self._choices, method, arguments)
        except (ChildDiedError, KeyboardInterrupt):  # a late answer would be taken for that of the next call
            self._end_child()
            raise
        for notice in sorted(notices - self._simulation.logged):
            log.warning("%s", notice)
        self._simulation.logged.update(notices)
        for name, view in result.views.items() if isinstance(result, State) else ():
            result.views[name] = replace(view, _relation=partial(self.call, Simulation.relation, name, view.time))
        return cast("Result", result)

    def close(self) -> None:
        self.call(Simulation.close)  # for SUMO to finish its output files
        self._end_child()

    def _end_child(self) -> None:
        if self._child:
            self._child.close()
        self._child = None


def _call(choices: tuple[Any, Any], method: Callable[..., Any], arguments: Sequence[object]) -> tuple[Any, set[str]]:
    """The child's side. A view's separations come from the whole network, so they stay here until asked for."""
    log.disabled = True  # the parent logs the notices
    simulation = _childs_simulation(*choices)
    result = method(simulation, *arguments)
    if isinstance(result, State):
        views = {name: replace(view, _relation=no_conflict) for name, view in result.views.items()}
        result = result._replace(views=views)
    return result, simulation.logged
