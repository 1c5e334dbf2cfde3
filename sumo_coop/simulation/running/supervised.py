"""A run in a child process, so that a crash or a hang in SUMO or a controller does not take the results with it.

The child notes each trip in a journal as it begins and ends. If it cannot write the results, the parent writes those.
Only then does the parent import `run`, which loads SUMO's libraries.
"""

import pickle
import signal
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sumo_coop.errors import SimulationError
from sumo_coop.simulation.results.trip import Trip
from sumo_coop.simulation.running.interrupts import PATIENCE, signal_main_thread, stop_requests
from sumo_coop.simulation.running.request import Progress, Request, Stage
from sumo_coop.support import child
from sumo_coop.support.child import Child, ChildDiedError, whole_program

if TYPE_CHECKING:
    from sumo_coop.simulation.running.episode import Episode

_REPORTING = 0.1  # [s] between outlines. To wake the parent for every trip would cost a twentieth of a town's run


def perform_in_child(request: Request, progress: Progress) -> dict[str, Any]:
    """Like `perform`. It is for the command line: a controller's side effects would stay in the child."""
    outline: dict[str, Any] = {}

    def hear(news: Stage | tuple[dict[str, Any], tuple[float, float | None]]) -> None:
        if news is Stage.SIMULATED:
            stop.heeded.set()
        elif news is Stage.STORED:  # a later failure must not replace the results
            outline.clear()
        else:
            outline.update(news[0])
            progress(*news[1])

    with Child() as process, stop_requests(1.5 * PATIENCE, lambda: process.send("stop")) as stop:
        journal = process.scratch / "journal"
        try:
            return process.call(_perform, request, journal, hear=hear)
        except ChildDiedError as death:
            suspects = f"The controller {request.controller} or SUMO" if request.controller else "SUMO"
            failure: BaseException = SimulationError(f"{suspects} failed: {death}")
        except (SimulationError, KeyboardInterrupt) as error:
            failure = error
        stop.heeded.set()
        end, trips = _read(journal) if outline else (0.0, [])
        process.close()
        if outline:
            from sumo_coop.simulation.running.run import store

            store(request, outline | {"end": max(end, outline["end"])}, trips, failure)
        raise failure


def _read(journal: Path) -> tuple[float, list[Trip]]:
    """The time of its last entry, and each trip as it was last noted."""
    now, trips = 0.0, dict[str, Trip]()
    with journal.open("rb") as file, suppress(EOFError, pickle.UnpicklingError):
        while True:
            now, changed = pickle.load(file)
            trips.update((trip.id, trip) for trip in changed)
    return now, list(trips.values())


def _perform(request: Request, journal: Path) -> dict[str, Any]:
    """The child's side."""
    from sumo_coop.simulation.running.run import outline, perform

    due = 0.0

    def report(episode: "Episode") -> None:
        nonlocal due
        if trips := episode.trips.changed if due else episode.trips.all:  # a saved state begins with some
            with suppress(OSError):  # a full disk costs only the partial results
                file.write(pickle.dumps((episode.now, trips)))
        if time.monotonic() >= due:
            child.parent.send((outline(request, episode), episode.progress))
            due = time.monotonic() + _REPORTING

    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=_await_stop, daemon=True).start()
    with journal.open("wb", buffering=0) as file, whole_program():
        return perform(request, report, child.parent.send)


def _await_stop() -> None:
    """Ctrl-C reaches only the parent."""
    with suppress(EOFError, OSError):
        child.parent.recv()
        signal_main_thread(signal.SIGINT)
