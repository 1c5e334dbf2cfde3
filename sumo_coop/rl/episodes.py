"""A scenario that is run again and again, one period at a time. Both environments stand on it."""

import sys
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from sumo_coop import InputError, JunctionView, Settings
from sumo_coop.control.advising import advise, view
from sumo_coop.errors import unknown
from sumo_coop.rl.encoding import Observation, observe, to_advice
from sumo_coop.simulation import launch, options
from sumo_coop.simulation.attaching.live_delay import LiveDelay
from sumo_coop.simulation.cooperation import Cooperation, check_choices
from sumo_coop.simulation.running.episode import Episode
from sumo_coop.simulation.running.request import StrPath

Reward = Callable[[JunctionView, float], float]  # from the junction after a step, and the time [s] lost in that step
SEEDS = 2**31  # SUMO's are below this
_OF_AN_EPISODE = ("_loop", "_episode", "_steps", "_delay", "_lost", "info", "views")


def minus_time_lost(junction: JunctionView, lost: float) -> float:
    return -lost


class Episodes:
    def __init__(
        self,
        config: StrPath,
        share: float | None,
        junctions: Sequence[str],
        settings: Settings | None,
        sumo_options: Sequence[StrPath],
    ) -> None:
        self._share, self._settings = share, Settings() if settings is None else settings
        check_choices(share, None, self._settings, None)
        self._config, self._options, self._program = Path(config), options.words(sumo_options), launch.binary("sumo")
        self._resolved = options.resolve(self._program, self._config, self._options)
        self._simulation, self._logged = ExitStack(), set[str]()
        self.running = False
        try:
            self._start(None)
            managed = {junction.id: junction for junction in self._loop.managed}
        finally:
            self.close()
        for name in junctions:
            if name not in managed:
                raise unknown("managed junction", name, managed)
        if not managed:
            raise InputError(f"{config} has no junction that the policy manages; `sumo-coop inspect` says why")
        self.lanes = {
            name: sorted({way.from_lane.id for way in managed[name].movements if way.from_lane.motorised})
            for name in junctions or sorted(managed)
        }

    def __getstate__(self) -> dict[str, Any]:
        """A copy has no running episode. A trained model often holds its environment, and `compare` copies both."""
        own = {name: value for name, value in vars(self).items() if name not in _OF_AN_EPISODE}
        return own | {"_simulation": ExitStack(), "_logged": set(), "running": False}

    def reset(self, seed: int) -> None:
        self.close()
        self._start(seed)
        self._look()

    def step(self, actions: Mapping[str, Any]) -> float:
        """Run to the next time at which the policy plans, and return the time [s] that all vehicles lost meanwhile."""
        if not self.running:
            raise InputError("no episode is running; call reset first")
        for name, action in actions.items():
            if name not in self.lanes:
                raise unknown("junction", name, self.lanes)
            advice = to_advice(self.views[name], self.lanes[name], action)
            if state := self._loop.junctions.states.get(self._loop.network.junctions[name]):
                advise(state, self.views[name], advice, "the action")
        before, over = self._lost, True
        for now in self._steps:
            self._delay.step(now, single=True)
            if self._loop.parameters.is_planning_time(now):
                over = False
                break
        self._look()
        if over:
            self.close()
        return self._lost - before

    def observation(self, junction: str) -> Observation:
        return observe(self.views[junction], self.lanes[junction])

    def ending(self) -> tuple[bool, bool]:
        """Whether the episode has ended because all vehicles have arrived, or at the scenario's end time."""
        over, timed = not self.running, self._episode.end is not None
        return over and not timed, over and timed

    def close(self) -> None:
        self.running = False
        self._simulation.close()

    def _start(self, seed: int | None) -> None:
        """libsumo holds one simulation in a process, so further environments there use a socket."""
        backend = "traci" if "libsumo" in sys.modules and sys.modules["libsumo"].isLoaded() else "libsumo"
        arguments = options.arguments(self._config, self._options, self._resolved, seed, {})
        sumo = self._simulation.enter_context(launch.started(self._program, arguments, backend))
        cooperation = Cooperation(
            sumo,
            share=self._share,
            types=(),
            settings=self._settings,
            junctions=(),
            seed=None,
            order=None,
            always_control=True,
            logged=self._logged,
        )
        if cooperation.loop is None:
            raise InputError("the mesoscopic model has no trajectories to control")
        self._loop, self._episode = cooperation.loop, Episode(sumo, cooperation)
        self._steps, self._delay, self.running = self._episode.steps(), LiveDelay(sumo, cooperation.selection), True

    def _look(self) -> None:
        loop, now = self._loop, self._episode.now
        self._delay.count_waiting()
        self.info: dict[str, Any] = {"time": now, "delay": self._delay.figures()["delay"] or 0.0}
        self._lost = self._delay.total()
        self.views: dict[str, JunctionView] = {}
        for name in self.lanes:
            state = loop.junctions.states.get(loop.network.junctions[name])  # none once its signal has come on
            self.views[name] = view(state, now) if state else JunctionView(name, now, (), lambda *_: 0.0)
