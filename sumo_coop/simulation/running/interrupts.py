"""Turn Ctrl-C into a request, so that a run stops between two steps and not inside a TraCI exchange."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def stop_requests() -> Iterator[threading.Event]:
    """An event that the first SIGINT or SIGTERM sets. The second raises `KeyboardInterrupt` at once."""
    requested = threading.Event()

    def request(*_: object) -> None:
        if requested.is_set():
            raise KeyboardInterrupt
        requested.set()

    # Only the main thread may set handlers, and a program with handlers of its own keeps them.
    usual = {signal.SIGINT: signal.default_int_handler, signal.SIGTERM: signal.SIG_DFL}
    in_main = threading.current_thread() is threading.main_thread()
    taken = [number for number, handler in usual.items() if in_main and signal.getsignal(number) == handler]
    for number in taken:
        signal.signal(number, request)
    try:
        yield requested
    finally:
        for number in taken:
            signal.signal(number, usual[number])  # type: ignore[arg-type]
