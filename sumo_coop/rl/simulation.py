"""One simulation after another in this process, each advanced one period at a time."""

from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sumo_coop import Advice, InputError, JunctionView, Settings
from sumo_coop.control.advising import guide, view
from sumo_coop.rl.encoding import Encoding, Observation
from sumo_coop.simulation import launch
from sumo_coop.simulation.cooperation import Cooperation
from sumo_coop.simulation.running.episode import Episode
from sumo_coop.simulation.view.film import SIZES
from sumo_coop.simulation.view.painter import Painter
from sumo_coop.simulation.view.shots import Camera, Shot


class Seen(NamedTuple):
    junction: str  # at which an agent is, or last was
    observation: Observation | None  # None between junctions


class State(NamedTuple):
    time: float  # [s]
    delay: float  # [s] the mean so far
    lost: float  # [s] by all vehicles together
    views: dict[str, JunctionView]
    agents: dict[str, Seen]
    terminated: bool  # all vehicles have arrived
    truncated: bool  # it has ended for another reason

    @property
    def running(self) -> bool:
        return not (self.terminated or self.truncated)


class Simulation:
    def __init__(self, share: float | None, settings: Settings) -> None:
        self._share, self._settings, self.logged = share, settings, set[str]()
        self._until_closed = ExitStack()

    def start(self, arguments: Sequence[str], junctions: Sequence[str], encoding: Encoding | None) -> State:
        """`junctions` are those whose views are wanted."""
        self.close()
        with ExitStack() as starting:
            sumo = starting.enter_context(launch.started(launch.binary("sumo"), arguments, "libsumo"))
            cooperation = Cooperation(sumo, self._share, self._settings, always_control=True, logged=self.logged)
            assert cooperation.loop is not None  # the mesoscopic model has been refused
            self._loop, self._episode = cooperation.loop, Episode(sumo, cooperation, shared=True)
            self._steps, self._encoding = self._episode.steps(), encoding
            self._junctions = [self._loop.network.junctions[name] for name in junctions]
            self._entries = {way.from_lane.edge for junction in self._junctions for way in junction.movements}
            self._agents, self._finished = dict[str, Seen](), set[str]()
            self._painter: Painter | None = None
            self._shot = Shot(self._episode.now, {}, {}, [])
            self._until_closed = starting.pop_all()
        return self._observe()

    def entry_lanes(self) -> dict[str, list[str]]:
        """Those of each managed junction."""
        return {
            junction.id: sorted({way.from_lane.id for way in junction.movements if way.from_lane.motorised})
            for junction in self._loop.managed
        }

    def step(self, advice: Mapping[str, Mapping[str, Advice]]) -> State:
        """With this advice by junction, run until the policy plans and there is an agent. At the end SUMO is closed."""
        loop = self._loop
        with self._until_closed as stepping:
            for name, given in advice.items():
                if junction := loop.world.junctions.traffic.get(loop.network.junctions[name]):
                    guide(loop.participation, junction, self.state.views[name], given, "the action")
            for now in self._steps:
                if (loop.parameters.is_planning_time(now) or self._episode.over) and self._observe().agents:
                    break
            if not self._episode.over:
                self._until_closed = stepping.pop_all()
        return self.state

    def relation(self, junction: str, time: float, first: str, second: str) -> tuple[float, bool]:
        """That of the latest view, for a copy of it in another process."""
        if time != self.state.time:
            raise InputError("in this environment, a view compares two vehicles only until the next step")
        return self.state.views[junction]._relation(first, second)

    def picture(self) -> NDArray[np.uint8]:
        """Once SUMO is closed, the last picture again."""
        loop, junction = self._loop, self._junctions[0]
        self._painter = self._painter or Painter(loop, junction, SIZES[".gif"])
        if self.state.running:
            self._shot = Camera(loop.sumo, loop, junction).shoot(self.state.time)
        return np.array(self._painter.frame(self._shot))

    def close(self) -> None:
        self._until_closed.close()

    def _observe(self) -> State:
        loop, episode, views = self._loop, self._episode, {}
        for junction in self._junctions:
            traffic = loop.world.junctions.traffic.get(junction)  # none once its signal has come on
            nobody = JunctionView(junction.id, episode.now, (), no_conflict)
            views[junction.id] = view(loop.participation, traffic) if traffic else nobody
        self._agents = self._find_agents(views)
        episode.trips.count_waiting()
        totals = episode.trips.totals()
        delay, lost = totals.figures()["delay"] or 0.0, totals.total("delay")
        truncated = episode.over and not episode.emptied
        self.state = State(episode.now, delay, lost, views, self._agents, episode.emptied, truncated)
        return self.state

    def _find_agents(self, views: Mapping[str, JunctionView]) -> dict[str, Seen]:
        """PettingZoo lets no agent come back, so a vehicle stays one while its route leads to any of the junctions."""
        agents = {
            agent: Seen(name, observation)
            for name, junction in views.items()
            for agent, observation in (self._encoding.observe(junction).items() if self._encoding else ())
            if agent not in self._finished
        }
        ask = self._loop.sumo.vehicle
        for agent in [one for one in self._agents if one not in agents]:
            ahead = ask.getRoute(agent)[ask.getRouteIndex(agent) : -1] if agent in ask.getIDList() else ()
            if self._entries.isdisjoint(ahead):
                self._finished.add(agent)
            else:
                agents[agent] = Seen(self._agents[agent].junction, None)
        return agents


def no_conflict(first: str, second: str) -> tuple[float, bool]:
    return 0.0, False
