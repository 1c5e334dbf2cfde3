"""Sending one step's commands: at once in libsumo, and all in one message over a TraCI socket."""

from typing import Any


class Outbox:
    """A connection sends what it has queued before whatever it is asked next, so the order of all calls is kept."""

    def __init__(self, sumo: Any) -> None:
        self.api = sumo.vehicle
        self._connection = sumo if hasattr(sumo, "_sendExact") else None

    def post(self, command: Any, name: str, value: object) -> None:
        """Call one of `api`'s setters, without waiting for its answer."""
        connection = self._connection
        if connection is None:
            command(name, value)
            return
        connection._sendExact = _keep_queued
        try:
            command(name, value)
        finally:
            del connection._sendExact

    def flush(self) -> None:
        if self._connection is not None and self._connection._queue:
            self._connection._sendExact()


def _keep_queued() -> None:
    pass
