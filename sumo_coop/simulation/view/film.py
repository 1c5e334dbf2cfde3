"""What the user asks of a recording."""

import os
from dataclasses import dataclass
from math import isfinite
from numbers import Real
from pathlib import Path

from sumo_coop.errors import InputError
from sumo_coop.simulation.results.publishing import check_writable

DURATION = 40.0  # [s] of the simulation, unless the user says otherwise
SIZES = {".gif": (800, 450), ".mp4": (1280, 720)}  # [px]
FRAME_RATE = 20  # [1/s] a GIF's delays are whole hundredths of a second
SPEED_UP = 2  # times real time


@dataclass(frozen=True)
class Film:
    path: Path
    begin: float | None  # [s] None for when the junction gets busy
    duration: float  # [s]

    @property
    def kind(self) -> str:
        return self.path.suffix.lower()

    def begins_by(self, time: float) -> bool:
        return self.begin is None or self.begin <= time


def checked_film(file: str | os.PathLike[str] | None, begin: float | None, duration: float | None) -> Film | None:
    """None if nothing is to be recorded."""
    if file is None:
        if begin is not None or duration is not None:
            raise InputError("a stretch to record is given, but no file; add --record FILE")
        return None
    if not isinstance(file, str | os.PathLike):
        raise InputError(f"record must be a file's name, not {file!r}")
    if begin is not None and not (isinstance(begin, Real) and isfinite(begin)):
        raise InputError(f"a recording must begin at a simulation time in seconds, not {begin!r}")
    if duration is not None and not (isinstance(duration, Real) and isfinite(duration) and float(duration) > 0):
        raise InputError(f"a recording must last a positive number of seconds, not {duration!r}")
    film = Film(Path(file), begin, duration or DURATION)
    if film.kind not in SIZES:
        raise InputError(f"cannot tell the format of {film.path}; end its name in {' or '.join(SIZES)}")
    if film.path.is_dir():
        raise InputError(f"cannot record to {film.path}: it is a folder")
    check_writable(film.path.parent)
    return film
