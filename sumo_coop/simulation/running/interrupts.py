"""Treat Ctrl-C, `kill` and a closed terminal alike, so that a command stops in good order after any of them."""

import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

PATIENCE = 3.0  # [s] for which a step may go on after a request to stop; a longer one is taken to hang
_REQUESTS = (signal.SIGINT, signal.SIGTERM)
_HANGUP = () if sys.platform == "win32" else (signal.SIGHUP,)


class Stop(NamedTuple):
    requested: threading.Event  # by the user
    heeded: threading.Event  # nothing hangs, so what is left to do may take its time


@contextmanager
def stop_requests(patience: float | None = None, on_request: Callable[[], object] = lambda: None) -> Iterator[Stop]:
    """The first such signal is only noted, so that a run stops between two steps and not inside a TraCI exchange.

    `KeyboardInterrupt` is raised if it is not heeded within `patience` [s], and by a second signal. A second hang-up
    does not count: a terminal that closes may send two.
    """
    stop, overdue = Stop(threading.Event(), threading.Event()), threading.Event()

    def request(number: int, _frame: object) -> None:
        if overdue.is_set() or (stop.requested.is_set() and number in _REQUESTS):
            raise KeyboardInterrupt
        if not stop.requested.is_set():
            stop.requested.set()
            on_request()
            threading.Thread(target=insist, args=(number,), daemon=True).start()

    def insist(number: int) -> None:
        if not stop.heeded.wait(patience):
            overdue.set()
            signal_main_thread(number)

    with _handled(request):
        try:
            yield stop
        finally:
            stop.heeded.set()


def signal_main_thread(number: int) -> None:
    """So that it wakes from a sleep or a wait, too."""
    if sys.platform == "win32":
        signal.raise_signal(signal.SIGINT)
    else:
        signal.pthread_kill(threading.main_thread().ident or 0, number)


@contextmanager
def interruptible() -> Iterator[None]:
    """Each such signal raises `KeyboardInterrupt`, so that child processes and temporary files are cleared away."""
    with _handled(signal.default_int_handler):
        yield


@contextmanager
def _handled(handler: Callable[[int, Any], object]) -> Iterator[None]:
    """Only the main thread may set handlers. A program keeps its own, and `nohup` its ignored signal."""
    in_main = threading.current_thread() is threading.main_thread()
    usual = (signal.SIG_DFL, signal.default_int_handler)
    taken = [number for number in (*_REQUESTS, *_HANGUP) if in_main and signal.getsignal(number) in usual]
    before = {number: signal.signal(number, handler) for number in taken}
    try:
        yield
    finally:
        for number, earlier in before.items():
            signal.signal(number, earlier)
