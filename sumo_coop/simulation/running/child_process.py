"""A run in a child process, so that a crash inside libsumo does not take the results with it.

The child reports each trip as it begins and ends. If it dies, the parent writes what it has heard.
"""

import gc
import multiprocessing
import signal
import sys
import time
from contextlib import suppress
from multiprocessing.connection import Connection
from threading import Event
from typing import Any, NamedTuple

from sumo_coop.errors import InputError, SimulationError
from sumo_coop.simulation.results.trip import Trip
from sumo_coop.simulation.running.episode import Episode, completed
from sumo_coop.simulation.running.interrupts import stop_requests
from sumo_coop.simulation.running.request import Request
from sumo_coop.simulation.running.run import Progress, outline, perform, store

_THRIFT = 100  # between two outlines, the simulation gets this many times as long as one takes to send
_GARBAGE = 50_000  # new objects between collections; with Python's 700 these take a twentieth of a town's run
_PATIENCE = 0.05  # [s] between looks at whether the user wants to stop


class _News(NamedTuple):
    now: float  # [s]
    progress: tuple[float, float | None]
    trips: list[Trip]  # those that have changed
    outline: dict[str, Any] | None


def perform_in_child(request: Request, progress: Progress | None) -> dict[str, Any]:
    """Like `perform_here`. It is for the command line: an ordering rule's side effects would stay in the child."""
    processes: Any = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    (inbox, outbox), stopping = processes.Pipe(duplex=False), processes.RawValue("b")
    child = processes.Process(target=_serve, args=(request, inbox, outbox, stopping))
    partial = _PartialResults(progress)
    with stop_requests() as stop, inbox:
        child.start()
        outbox.close()
        try:
            answer = partial.follow(inbox, stop, stopping)
            child.join()
        except (EOFError, OSError, KeyboardInterrupt) as error:
            child.kill()
            child.join()
            answer = error if isinstance(error, KeyboardInterrupt) else _cause_of_death(child.exitcode)
            if partial.outline:
                trips = list(partial.trips.values())
                store(request, completed(partial.outline, trips, answer), trips, answer)
    if isinstance(answer, BaseException):
        raise answer
    return answer


def _has_news(inbox: Connection) -> bool:
    try:
        return inbox.poll(_PATIENCE)
    except InterruptedError:  # on Windows, Ctrl-C ends this wait and every later one, until there has been a sleep
        time.sleep(_PATIENCE)
        return False


def _cause_of_death(status: int) -> SimulationError:
    how = f"was ended by a signal ({signal.strsignal(-status)})" if status < 0 else f"ended with status {status}"
    return SimulationError(f"SUMO failed: its process {how}")


class _PartialResults:
    """What the parent has heard."""

    def __init__(self, progress: Progress | None) -> None:
        self._progress = progress
        self.outline: dict[str, Any] = {}
        self.trips: dict[str, Trip] = {}

    def follow(self, inbox: Connection, stop: Event, stopping: Any) -> dict[str, Any] | BaseException:
        """Listen until the child gives its summary or its error."""
        while True:
            stopping.value = stop.is_set()
            if not _has_news(inbox):
                continue
            news: _News | dict[str, Any] | BaseException | None = inbox.recv()
            if news is None:  # the child has written the results, which a later death must not replace
                self.outline = {}
                continue
            if not isinstance(news, _News):
                return news
            self.outline = (news.outline or self.outline) | {"end": news.now}
            self.trips.update((trip.id, trip) for trip in news.trips)
            if self._progress:
                self._progress(*news.progress)


def _serve(request: Request, inbox: Connection, outbox: Connection, stopping: Any) -> None:
    """The child's side. Without its parent it cannot send, which ends the run."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches both, and is the parent's to handle
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    inbox.close()
    gc.freeze()
    gc.set_threshold(_GARBAGE)
    due = 0.0

    def report(episode: Episode) -> bool:
        nonlocal due
        start = time.monotonic()
        trips = episode.trips.changed if due else episode.trips.all  # a saved state begins with some
        if start >= due:
            outbox.send(_News(episode.now, episode.progress, trips, outline(request, episode)))
            due = start + _THRIFT * (time.monotonic() - start)
        elif trips:
            outbox.send(_News(episode.now, episode.progress, trips, None))
        return bool(stopping.value)

    def settle() -> None:
        signal.signal(signal.SIGINT, signal.default_int_handler)  # only a film is left to do, which can be given up
        outbox.send(None)

    answer: dict[str, Any] | BaseException
    try:
        answer = perform(request, report, settle)
    except (InputError, SimulationError, OSError, KeyboardInterrupt) as error:
        answer = error
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(BrokenPipeError):
        outbox.send(answer)
