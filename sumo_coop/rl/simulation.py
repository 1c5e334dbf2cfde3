"""One simulation after another in this process, each advanced one period at a time."""

from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from typing import NamedTuple

from sumo_coop import Advice, InputError, JunctionView, Settings
from sumo_coop.control.advising import guide, view
from sumo_coop.simulation import launch
from sumo_coop.simulation.cooperation import Cooperation
from sumo_coop.simulation.running.episode import Episode


class State(NamedTuple):
    time: float  # [s]
    delay: float  # [s] the mean so far
    lost: float  # [s] by all vehicles together
    views: dict[str, JunctionView]
    terminated: bool  # all vehicles have arrived
    truncated: bool  # it has ended for another reason


class Simulation:
    def __init__(self, share: float | None, settings: Settings) -> None:
        self._share, self._settings, self.logged = share, settings, set[str]()
        self._until_closed = ExitStack()

    def start(self, arguments: Sequence[str], junctions: Sequence[str]) -> State:
        """`junctions` are those whose views are wanted."""
        self.close()
        with ExitStack() as starting:
            sumo = starting.enter_context(launch.started(launch.binary("sumo"), arguments, "libsumo"))
            cooperation = Cooperation(sumo, self._share, self._settings, always_control=True, logged=self.logged)
            assert cooperation.loop is not None  # the mesoscopic model has been refused
            self._loop, self._episode = cooperation.loop, Episode(sumo, cooperation, shared=True)
            self._steps, self._junctions = self._episode.steps(), junctions
            self._until_closed = starting.pop_all()
        return self._observe()

    def entry_lanes(self) -> dict[str, list[str]]:
        """Those of each managed junction."""
        return {
            junction.id: sorted({way.from_lane.id for way in junction.movements if way.from_lane.motorised})
            for junction in self._loop.managed
        }

    def step(self, advice: Mapping[str, Mapping[str, Advice]]) -> State:
        """With this advice by junction, run to the next time at which the policy plans. SUMO is closed at the end."""
        loop = self._loop
        with self._until_closed as stepping:
            for name, given in advice.items():
                if junction := loop.world.junctions.traffic.get(loop.network.junctions[name]):
                    guide(loop.participation, junction, self.state.views[name], given, "the action")
            for now in self._steps:
                if loop.parameters.is_planning_time(now):
                    break
            self._observe()
            if not self._episode.over:
                self._until_closed = stepping.pop_all()
        return self.state

    def relation(self, junction: str, time: float, first: str, second: str) -> tuple[float, bool]:
        """That of the latest view, for a copy of it in another process."""
        if time != self.state.time:
            raise InputError("in this environment, a view compares two vehicles only until the next step")
        return self.state.views[junction]._relation(first, second)

    def close(self) -> None:
        self._until_closed.close()

    def _observe(self) -> State:
        loop, episode, views = self._loop, self._episode, {}
        for name in self._junctions:
            traffic = loop.world.junctions.traffic.get(loop.network.junctions[name])  # none once its signal has come on
            nobody = JunctionView(name, episode.now, (), no_conflict)
            views[name] = view(loop.participation, traffic) if traffic else nobody
        episode.trips.count_waiting()
        totals = episode.trips.totals()
        delay, lost = totals.figures()["delay"] or 0.0, totals.total("delay")
        self.state = State(episode.now, delay, lost, views, episode.emptied, episode.over and not episode.emptied)
        return self.state


def no_conflict(first: str, second: str) -> tuple[float, bool]:
    return 0.0, False
