"""Few messages over a TraCI socket. Each costs a round trip, which takes longer than most of SUMO's answers."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any

from traci import constants
from traci.storage import Storage

from sumo_coop.support.bulk_read import CONTEXT, is_libsumo

_GETTERS = range(constants.CMD_GET_INDUCTIONLOOP_VARIABLE, constants.CMD_GET_PERSON_VARIABLE + 1)
_DRIVING = (constants.VAR_SPEED, constants.VAR_SPEEDSETMODE, constants.VAR_LANECHANGE_MODE)
_Call = tuple[Any, ...]  # a command, a variable and an object's id; then perhaps a layout and the values it describes


def batching(sumo: Any) -> Callable[[], AbstractContextManager[None]]:
    """Makes the context for all that is asked and commanded after one step. It changes no answer and no order."""
    return nullcontext if is_libsumo(sumo) else _Batches(sumo).after_step


class _Batches:
    """What was asked about the whole simulation after one step is asked in one message after the next.

    An answer serves until the next command. Commands that drive a vehicle wait, and go with the next message.
    """

    def __init__(self, connection: Any) -> None:
        self._connection = connection
        self._usual: dict[_Call, None] = {}  # an ordered set
        self._answers: dict[_Call, bytes] = {}

    @contextmanager
    def after_step(self) -> Iterator[None]:
        connection = self._connection
        self._send, connection._sendCmd = connection._sendCmd, self._call
        try:
            self._answers, self._usual = self._ask_together(list(self._usual)), {}
            yield
            if connection._queue:
                connection._sendExact()
        finally:
            if "_sendCmd" in vars(connection):  # or the attachment has ended meanwhile
                connection._sendCmd = self._send

    def _call(self, *call: Any) -> Any:
        command, variable, name = call[:3]
        if name == CONTEXT or (command in _GETTERS and call[3:4] in [("",), ("s",)]):
            if call not in self._answers:
                answer = self._send(*call)
                self._answers[call] = answer._content[answer._pos :]
            if name == CONTEXT or not (name or call[3]):  # any other object may be gone by the next step
                self._usual[call] = None
            return Storage(self._answers[call])
        if command not in _GETTERS:
            self._answers.clear()
        waits = command == constants.CMD_SET_VEHICLE_VARIABLE and variable in _DRIVING
        return self._enqueue(call) if waits else self._send(*call)

    def _enqueue(self, call: _Call) -> None:
        self._connection._sendExact = lambda: None
        try:
            self._send(*call)
        finally:
            del self._connection._sendExact

    def _ask_together(self, questions: list[_Call]) -> dict[_Call, bytes]:
        """SUMO sends a status before each answer. traci expects one answer, and reads the statuses up to that."""
        if not questions:
            return {}
        for question in questions:
            self._enqueue(question)
        del self._connection._queue[len(self._connection._queue) - len(questions) + 1 :]
        reply, answers = self._connection._sendExact(), dict[_Call, bytes]()
        for question in questions:
            if answers:
                _next_part(reply)
            answers[question] = _next_part(reply)
        return answers


def _next_part(reply: Any) -> bytes:
    start = reply._pos
    reply._pos = start + reply.readLength()
    return bytes(reply._content[start : reply._pos])
