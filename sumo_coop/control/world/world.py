"""All that is observed, brought up to date once a step."""

from collections.abc import Callable, Sequence
from typing import Any, Final

from sumo_coop.control.world.crossings import Crossings
from sumo_coop.control.world.junctions import JunctionTraffic, ManagedJunctions
from sumo_coop.control.world.lanes import Traffic
from sumo_coop.control.world.reader import Reader
from sumo_coop.control.world.signals import Signals
from sumo_coop.control.world.tracker import Track, Tracker
from sumo_coop.control.world.vehicle import Vehicle
from sumo_coop.junctions.network import Network
from sumo_coop.policy.horizons import Horizons
from sumo_coop.policy.motion.kinematics import INF, TINY
from sumo_coop.policy.thresholds import REFRESH
from sumo_coop.settings import Settings


class World:
    def __init__(
        self,
        sumo: Any,
        network: Network,
        settings: Settings,
        cooperates: Callable[[str], bool],
        junctions: Sequence[str],
    ) -> None:
        self.sumo: Final = sumo
        self.cooperates: Final = cooperates
        self.step_length: Final[float] = sumo.simulation.getDeltaT()  # [s]
        self.reader: Final = Reader(sumo, network, Signals(sumo, settings.at_signals != "sumo"))
        self.traffic: Final = Traffic()
        self.junctions: Final = ManagedJunctions(sumo, network, junctions, self.reader.signals)
        self.crossings: Final = Crossings(self.junctions, Horizons(settings))
        self.tracker: Final = Tracker(self.reader, self.crossings, self.traffic, self.step_length)
        self.tracks: Final[dict[str, Track]] = {}  # in the order of appearance, so that no result depends on names
        self.now = -INF  # [s]
        # What has happened in the last step:
        self.met: list[Track] = []
        self.interrupted: list[str] = []  # it has been teleported or has parked, and is still in the simulation
        self.gone: list[str] = []
        self._steps = 0
        self._age_at = -INF  # [s] what the reader remembers
        # An action step longer than the step switches SUMO to ballistic updates, though the option does not show it.
        options = self.reader.options
        ballistic = options.is_on("step-method.ballistic")
        self._euler = not ballistic and options.seconds("default.action-step-length") <= self.step_length

    def observe(self) -> None:
        now, names = self.now, self.reader.refresh(self.now)
        if now >= self._age_at - TINY:
            self._age_at = now + REFRESH
            self.reader.age()
        if self.junctions.review(now):
            self.notice_change()
        self.interrupted = []
        for name in self.sumo.simulation.getStartingTeleportIDList():
            if name in self.tracks and name not in self.sumo.simulation.getArrivedIDList():
                self._interrupt(self.tracks[name])
        self._match_names(names)
        for track in self.tracks.values():
            if not self.tracker.observe(track, now) and track.vehicle.lane is not None:
                self._interrupt(track)
        self.junctions.follow_lights()

    def inside_junctions(self) -> dict[str, str]:
        """The lane of each vehicle whose front is on an internal one."""
        inside = {}
        for track in self.tracks.values():
            if track.vehicle.lane is not None and track.vehicle.lane.internal:
                inside[track.vehicle.name] = track.vehicle.lane_id
        return inside

    def notice_change(self, name: str = "") -> None:
        """Read everything about a vehicle again in the next step; without a name, about all vehicles and lanes."""
        self.reader.forget()
        for known in [name] if name else list(self.tracks):
            if known in self.tracks:
                self.tracks[known].refresh_at, self.tracks[known].links_ahead = -INF, None

    def expect_changes(self) -> None:
        """From now on, any lane and any vehicle may change unannounced."""
        if not self.reader.may_change:
            self.reader.may_change = True
            self.notice_change()

    def forget(self, name: str) -> None:
        if name in self.tracks:
            self.tracker.lose(self.tracks.pop(name))

    def close(self, traffic: JunctionTraffic) -> None:
        """Leave a junction to its signal."""
        for crossing in traffic.crossings.copy():
            vehicle = crossing.vehicle
            self.crossings.replace(vehicle, [other for other in vehicle.crossings if other is not crossing], self.now)
            self.tracker.revised.append(vehicle)
        self.junctions.close(traffic)
        for track in self.tracks.values():
            for link in track.vehicle.links:
                self.junctions.mark(link)
                link.since = link.since if link.managed else INF

    def _interrupt(self, track: Track) -> None:
        self.tracker.lose(track)
        self.interrupted.append(track.vehicle.name)

    def _match_names(self, names: tuple[str, ...]) -> None:
        self._steps += 1
        new: list[str] = []
        for name in names:
            track = self.tracks.get(name)
            if track is None:
                new.append(name)
            else:
                track.seen = self._steps
        self.gone = []
        if len(self.tracks) + len(new) > len(names):
            self.gone = [name for name, track in self.tracks.items() if track.seen != self._steps]
            for name in self.gone:
                self.forget(name)
        if len(new) > 1:
            places = {name: place for place, name in enumerate(self.sumo.simulation.getDepartedIDList())}
            new.sort(key=lambda name: places.get(name, -1))
        self.met = [self._meet(name) for name in new]

    def _meet(self, name: str) -> Track:
        blue_light = self.sumo.vehicle.getParameter(name, "has.bluelight.device") == "true"
        if blue_light:  # it changes the types of those that make way
            self.expect_changes()
        vehicle = Vehicle(
            name, self.reader.kind(name), self.cooperates(name), blue_light, self.step_length, self._euler
        )
        track = self.tracks[name] = Track(vehicle)
        return track
