"""A child process that calls functions for its parent. It may crash or hang without harm, and ends with the parent.

The pools of `concurrent.futures` and loky will not do: one crash breaks a whole pool, a worker that hangs outlives a
parent that is killed, and each new worker imports everything again.
"""

import atexit
import gc
import io
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import tempfile
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import cloudpickle

from sumo_coop.errors import InputError, SimulationError
from sumo_coop.support.process_groups import OWN_GROUP, Connection, ending_with_us, passing

Result = TypeVar("Result")
CAN_FORK = sys.platform == "linux"  # on macOS, system libraries can crash in a forked process
_START = f"import sys; sys.path[:] = sys.argv[3:]; from {__name__} import _spawned; _spawned(*sys.argv[1:3])"
_ENVIRONMENT = {
    "OPENBLAS_NUM_THREADS": "1",
    "GLIBC_TUNABLES": "glibc.malloc.hugetlb=1",  # with large memory pages, SUMO's steps in a town take a tenth less
}
_GARBAGE = 50_000  # new objects between collections; with Python's 700 these take a twentieth of a town's run
_WAIT = 0.1  # [s] between looks at whether the child still lives
parent: Connection  # in a child: for what it has to say before it answers


class ChildDiedError(SimulationError):
    """The process ended without an answer."""


class Child(ExitStack):
    """With `fork` it begins as a copy of this process where the platform allows, and so need import nothing again.

    Closing it ends the process and all that it has started, even while another thread waits in `call`. The folder
    `scratch` is then removed. A `quiet` child has its temporary files there, and all that it prints.
    """

    def __init__(self, *, fork: bool = False, quiet: bool = False) -> None:
        super().__init__()
        scratch = tempfile.TemporaryDirectory(prefix="sumo-coop-", ignore_cleanup_errors=True)
        self.scratch = Path(self.enter_context(scratch))
        self._quiet_in = str(self.scratch) if quiet else ""
        self._connection, theirs = multiprocessing.Pipe()
        with theirs:
            self._status = self._fork(theirs) if fork and CAN_FORK else self._spawn(theirs)
        self.enter_context(ending_with_us(self._receive(), str(self.scratch)))

    def call(self, function: Callable[..., Result], *arguments: object, hear: Callable[[Any], object] = id) -> Result:
        """What the function returns or raises in the child. `hear` gets all that it sends to `parent` meanwhile."""
        self.send((function, arguments))
        while not isinstance(message := self._receive(), _Answer):
            hear(message)
        if message.error:
            raise message.error
        result: Result = pickle.loads(message.result)
        return result

    def send(self, message: object) -> None:
        with suppress(OSError):  # receiving tells why
            self._connection.send_bytes(cloudpickle.dumps(message))

    def _fork(self, theirs: Connection) -> Callable[[], int | None]:
        def begin() -> None:
            os.setsid()
            self._connection.close()
            gc.freeze()  # a collection would copy every page of the parent's
            _serve(theirs, self._quiet_in)

        process = multiprocessing.get_context("fork").Process(target=begin)
        process.start()
        self.callback(process.join)
        self.callback(process.kill)
        return lambda: process.exitcode

    def _spawn(self, theirs: Connection) -> Callable[[], int | None]:
        process = subprocess.Popen(
            [sys.executable, "-c", _START, str(theirs.fileno()), self._quiet_in, *map(os.path.abspath, sys.path)],
            stdin=subprocess.DEVNULL if self._quiet_in else None,  # a debugger in a controller needs it
            env={**_ENVIRONMENT, **os.environ},
            **OWN_GROUP,
            **passing(theirs),
        )
        self.callback(process.wait)
        self.callback(process.kill)
        return process.poll

    def _receive(self) -> Any:
        """The connection alone does not tell of a death, as a process that the child has forked keeps it open."""
        while True:
            status = self._status()
            try:
                if self._connection.poll(_WAIT):
                    return self._connection.recv()
            except (EOFError, OSError):  # on Windows also after Ctrl-C, which ends every wait until there is a sleep
                time.sleep(_WAIT)
            if status is not None:
                raise ChildDiedError(self._cause_of_death(status))

    def _cause_of_death(self, status: int) -> str:
        how = signal.strsignal(-status) if status < 0 else f"exit status {status}"
        last_words = []
        with suppress(OSError):
            last_words = (self.scratch / "log").read_text("utf-8", "replace").strip().splitlines()[-1:]
        return "; its last message was: ".join([f"the process died ({how})", *last_words])


class _Answer(NamedTuple):
    result: bytes = b""
    error: BaseException | None = None


@contextmanager
def whole_program() -> Iterator[None]:
    """For a child's only call. A child is killed, so this does what the user's code expects of Python's own exit."""
    atexit._clear()  # those of a forked child are its parent's
    try:
        yield
    finally:
        atexit._run_exitfuncs()
        files = [one for one in gc.get_objects() if type(one) in (io.TextIOWrapper, io.BufferedWriter)]
        for file in filter(None, (*files, sys.stdout, sys.stderr)):
            with suppress(OSError, ValueError):
                file.flush()


def _spawned(handle: str, quiet_in: str) -> None:
    _serve(Connection(int(handle)), quiet_in)


def _serve(connection: Connection, quiet_in: str) -> None:
    global parent  # noqa: PLW0603
    parent = connection
    gc.set_threshold(_GARBAGE)
    if quiet_in:
        tempfile.tempdir = os.environ["TMPDIR"] = quiet_in
        with Path(quiet_in, "log").open("wb") as log:
            os.dup2(log.fileno(), 1)
            os.dup2(log.fileno(), 2)
    with suppress(EOFError, ConnectionError):
        parent.send(os.getpid())  # on Windows, the process that the parent started may be only a launcher
        while True:
            parent.send(_answer(parent.recv_bytes()))


def _answer(request: bytes) -> _Answer:
    try:
        function, arguments = pickle.loads(request)
        return _Answer(cloudpickle.dumps(function(*arguments)))
    except (InputError, SimulationError, OSError, KeyboardInterrupt) as error:
        return _Answer(error=error)
    except Exception as error:  # noqa: BLE001  (the parent may be unable to unpickle it)
        traceback.print_exc()
        place = traceback.extract_tb(error.__traceback__)[-1]
        text = f"{type(error).__name__}: {error} ({Path(place.filename).name}:{place.lineno})"
        return _Answer(error=SimulationError(text))
