"""One connection to a Dask scheduler, made when it is first needed."""

import logging
import sys
import warnings
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import CancelledError
from contextlib import ExitStack, suppress
from importlib import import_module
from typing import Any

from sumo_coop.errors import InputError, SimulationError

_CONNECT_PATIENCE = 10.0  # [s]


class SchedulerLostError(SimulationError):
    """The scheduler went away after it had been reached."""


class Cluster(ExitStack):
    def __init__(self, address: str) -> None:
        super().__init__()
        self._address = address
        self._client: Any = None

    def map(
        self, call: Callable[..., object], tasks: Sequence[bytes], function: bytes
    ) -> Generator[tuple[int, Any], None, None]:
        """The number of each task as it finishes, with what `call(task, function)` gave on a worker."""
        client = self._client = self._client or self._connect()
        try:
            with warnings.catch_warnings():
                # Sent once, and as a task: scattered data would be lost with the worker that holds it.
                warnings.filterwarnings("ignore", "Sending large graph")
                shared = client.submit(bytes, function, pure=False)
            futures = client.map(call, tasks, function=shared, pure=False)
            indices = {future.key: index for index, future in enumerate(futures)}
            for future in import_module("distributed").as_completed(futures, loop=client.loop):
                yield indices[future.key], self._answer(future)
                with suppress(OSError):
                    future.release()
        except Exception as error:
            if not self._shows_loss(error):
                raise
            raise SchedulerLostError(f"the Dask scheduler at {self._address} was lost") from None

    def _connect(self) -> Any:
        try:
            distributed = import_module("distributed")
        except ImportError:
            raise InputError("a scheduler needs Dask; install it with: pip install distributed") from None
        # Dask logs a traceback for each thing that a lost connection breaks, where our own error takes one line.
        for log in map(logging.getLogger, ("distributed", "distributed.client")):
            self.callback(vars(log).update, handlers=log.handlers, propagate=log.propagate)
            log.handlers, log.propagate = [logging.NullHandler()], False
        try:
            client = distributed.Client(self._address, timeout=_CONNECT_PATIENCE, set_as_default=False)
            self.callback(client.close)
            if not client.nthreads():
                print(f"Waiting for a worker to join {self._address}.", file=sys.stderr)
        except (OSError, ValueError) as error:
            raise InputError(f"no Dask scheduler answers at {self._address!r}: {error}") from None
        return client

    def _answer(self, future: Any) -> Any:
        try:
            return future.result()
        except Exception as error:
            if self._shows_loss(error):
                raise
            return SimulationError(f"the cluster lost the task: {type(error).__name__}: {error}")

    def _shows_loss(self, error: Exception) -> bool:
        """Dask cancels every task when the connection goes."""
        return isinstance(error, CancelledError | OSError) or self._client.status != "running"
