"""What a run is asked to do, and how far it has come."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from pathlib import Path

from sumo_coop.errors import InputError, check_known
from sumo_coop.policy.advice import Controller
from sumo_coop.settings import Settings
from sumo_coop.simulation.cooperation import check_choices, names
from sumo_coop.simulation.launch import BACKENDS
from sumo_coop.simulation.results.publishing import check_writable
from sumo_coop.simulation.view.film import Film, checked_film

StrPath = str | os.PathLike[str]
Progress = Callable[[float, float | None], object]


class Stage(Enum):
    SIMULATED = auto()  # no step follows
    STORED = auto()  # the results are written


@dataclass(kw_only=True)
class Request:
    """The arguments of `run`. What is wrong whatever the scenario is refused here, before anything is started."""

    config: StrPath
    share: float | None
    types: Sequence[str]
    settings: Settings
    junctions: Sequence[str]
    seed: int | None
    out: StrPath | None
    backend: str
    gui: bool
    sumo_options: Sequence[StrPath]
    sumo_binary: StrPath | None
    record: StrPath | None
    record_from: float | None
    record_for: float | None
    film: Film | None = field(init=False)
    signals_off: Sequence[str] = ()
    coop_as: str | None = None
    trace: bool = False
    controller: Controller | str | None = None  # a name is loaded where the simulation runs

    def __post_init__(self) -> None:
        self.film = checked_film(self.record, self.record_from, self.record_for)
        self.junctions, self.signals_off = names(self.junctions), names(self.signals_off)
        check_choices(self.share, self.seed, self.settings)
        check_known("backend", [self.backend], BACKENDS)
        if self.trace and self.out is None:
            raise InputError("a trace is written to the results folder, so trace=True needs out=")
        if self.out is not None:
            check_writable(Path(self.out))
