"""A run in a child process, so that a crash or a hang in SUMO or a controller does not take the results with it.

The child reports each trip as it begins and ends. If it cannot write the results, the parent writes what it has heard.
Only then does the parent import `run`, which loads SUMO's libraries.
"""

import gc
import signal
import threading
import time
from contextlib import suppress
from typing import TYPE_CHECKING, Any, NamedTuple

from sumo_coop.errors import SimulationError
from sumo_coop.simulation.results.trip import Trip
from sumo_coop.simulation.running.interrupts import PATIENCE, Stop, signal_main_thread, stop_requests
from sumo_coop.simulation.running.request import Progress, Request, Stage
from sumo_coop.support import child
from sumo_coop.support.child import Child, ChildDiedError, whole_program

if TYPE_CHECKING:
    from sumo_coop.simulation.running.episode import Episode

_THRIFT = 100  # between two outlines, the simulation gets this many times as long as one takes to send
_GARBAGE = 50_000  # new objects between collections; with Python's 700 these take a twentieth of a town's run


class _News(NamedTuple):
    now: float  # [s]
    progress: tuple[float, float | None]
    trips: list[Trip]  # those that have changed
    outline: dict[str, Any] | None


def perform_in_child(request: Request, progress: Progress | None) -> dict[str, Any]:
    """Like `perform`. It is for the command line: an ordering rule's side effects would stay in the child."""
    with Child() as process, stop_requests(1.5 * PATIENCE, lambda: process.send("stop")) as stop:
        heard = _PartialResults(progress, stop)
        try:
            return process.call(_perform, request, hear=heard.add)
        except ChildDiedError as death:
            suspects = f"The controller {request.controller} or SUMO" if request.controller else "SUMO"
            failure: BaseException = SimulationError(f"{suspects} failed: {death}")
        except (SimulationError, KeyboardInterrupt) as error:
            failure = error
        stop.heed()
        process.close()
        if heard.outline:
            from sumo_coop.simulation.running.run import store

            store(request, heard.outline, list(heard.trips.values()), failure)
        raise failure


class _PartialResults:
    """What the parent has heard."""

    def __init__(self, progress: Progress | None, stop: Stop) -> None:
        self._progress, self._stop = progress, stop
        self.outline: dict[str, Any] = {}
        self.trips: dict[str, Trip] = {}

    def add(self, news: _News | Stage) -> None:
        if news is Stage.SIMULATED:
            self._stop.heed()
        elif news is Stage.STORED:  # a later failure must not replace the results
            self.outline = {}
        else:
            self.outline = (news.outline or self.outline) | {"end": news.now}
            self.trips.update((trip.id, trip) for trip in news.trips)
            if self._progress:
                self._progress(*news.progress)


def _perform(request: Request) -> dict[str, Any]:
    """The child's side."""
    gc.set_threshold(_GARBAGE)
    from sumo_coop.simulation.running.run import outline, perform

    due = 0.0

    def report(episode: "Episode") -> None:
        nonlocal due
        start = time.monotonic()
        trips = episode.trips.changed if due else episode.trips.all  # a saved state begins with some
        if start >= due:
            child.parent.send(_News(episode.now, episode.progress, trips, outline(request, episode)))
            due = start + _THRIFT * (time.monotonic() - start)
        elif trips:
            child.parent.send(_News(episode.now, episode.progress, trips, None))

    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=_await_stop, daemon=True).start()
    with whole_program():
        return perform(request, report, child.parent.send)


def _await_stop() -> None:
    """Ctrl-C reaches only the parent."""
    with suppress(EOFError, OSError):
        child.parent.recv()
        signal_main_thread(signal.SIGINT)
