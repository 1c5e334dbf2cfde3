"""Choosing the junction and the stretch of a run that a film shows."""

from collections import deque
from dataclasses import dataclass
from typing import Any

from sumo_coop.control.loop import ControlLoop
from sumo_coop.errors import InputError, log
from sumo_coop.junctions.network import Junction
from sumo_coop.simulation.results.publishing import publishing
from sumo_coop.simulation.view import scenery
from sumo_coop.simulation.view.film import FRAME_RATE, SIZES, SPEED_UP, Film
from sumo_coop.simulation.view.movie import write_movie
from sumo_coop.simulation.view.painter import Painter
from sumo_coop.simulation.view.shots import Camera, Shot, evenly


@dataclass
class _Take:
    camera: Camera
    shots: deque[Shot]  # the latest, as many as the film needs
    left: int = 0  # shots that are still to be taken


class Recorder:
    """Keeps positions while the run lasts, and draws afterwards.

    Without a time to begin at, it begins again whenever a junction is busier than any before, until one is `BUSY`.
    """

    def __init__(self, sumo: Any, loop: ControlLoop | None, film: Film) -> None:
        if loop is None:
            raise InputError("the mesoscopic model has no trajectories to record")
        begin, end = sumo.simulation.getTime(), sumo.simulation.getEndTime()
        if film.begin is not None and (film.begin + film.duration <= begin or 0 <= end <= film.begin):
            until = f" to {end:g} s" if end >= 0 else ""
            raise InputError(f"nothing can be recorded from {film.begin:g} s: the run lasts from {begin:g} s{until}")
        self._sumo, self._loop, self._film = sumo, loop, film
        self._length = round(film.duration / sumo.simulation.getDeltaT()) + 1  # in shots
        self._takes: list[_Take] = []
        self._crowd = -1  # the largest so far

    def step(self) -> None:
        """Call after the loop's step."""
        if not self._film.begins_by(now := self._loop.world.now):
            return
        if self._crowd < scenery.BUSY:
            crowd, junction = scenery.busiest(self._loop)
            if crowd > self._crowd:
                self._crowd = crowd if self._film.begin is None else scenery.BUSY
                self._begin_again(junction or scenery.main_junction(self._loop))
        take = self._takes[-1]
        if take.left:
            take.left -= 1
            take.shots.append(take.camera.shoot(now))

    def save(self) -> None:
        """Write the last take that shows traffic for at least half of the time, or else the one that shows the most."""
        if not self._takes:
            log.warning("%s is not written: the run ended before the film was to begin.", self._film.path)
            return
        take = max(reversed(self._takes), key=lambda one: min(_shots_with_traffic(one), self._length / 2))
        painter = Painter(self._loop, take.camera.junction, SIZES[self._film.kind])
        frames = map(painter.frame, evenly(list(take.shots), SPEED_UP / FRAME_RATE))
        with publishing(self._film.path.parent) as staging:
            write_movie(staging / self._film.path.name, self._film.kind, frames)

    def _begin_again(self, junction: Junction) -> None:
        """A take that is running there goes on, so that a run which ends early still fills its film."""
        if not (self._takes and self._takes[-1].left and self._takes[-1].camera.junction is junction):
            self._takes.append(_Take(Camera(self._sumo, self._loop, junction), deque(maxlen=self._length)))
        self._takes[-1].left = self._length


def _shots_with_traffic(take: _Take) -> int:
    return sum(bool(shot.vehicles) for shot in take.shots)
