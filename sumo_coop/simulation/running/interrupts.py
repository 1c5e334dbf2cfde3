"""Treat Ctrl-C, `kill` and a closed terminal alike, so that a command stops in good order after any of them."""

import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

_REQUESTS = (signal.SIGINT, signal.SIGTERM)
_HANGUP = () if sys.platform == "win32" else (signal.SIGHUP,)


@contextmanager
def stop_requests() -> Iterator[threading.Event]:
    """An event that the first such signal sets, so that a run stops between two steps and not inside a TraCI exchange.

    A second one raises `KeyboardInterrupt` at once, unless it is a hang-up: a terminal that closes may send two.
    """
    requested = threading.Event()

    def request(number: int, _frame: object) -> None:
        if requested.is_set() and number in _REQUESTS:
            raise KeyboardInterrupt
        requested.set()

    with _handled(request):
        yield requested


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
