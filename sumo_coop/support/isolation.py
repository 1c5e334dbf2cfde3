"""Call a function in a child process, which may crash without harm to the caller.

`multiprocessing` will not do: Dask's workers may not start such children, one crash breaks a whole pool, and
its children run the user's script again.
"""

import os
import pickle
import queue
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import traceback
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, NoReturn, cast

import cloudpickle

from sumo_coop.errors import InputError, SimulationError
from sumo_coop.support.process_groups import OWN_GROUP, kill_group, lead_group

_START = f"import sys; sys.path[:] = sys.argv[2:]; from {__name__} import serve; serve(sys.argv[1])"


class Child:
    """A Python process that answers calls until it is closed, and ends with its parent."""

    def __init__(self) -> None:
        self._scratch = tempfile.TemporaryDirectory(prefix="sumo-coop-", ignore_cleanup_errors=True)
        self._log = Path(self._scratch.name, "log")
        with self._log.open("wb") as log:
            self._process = subprocess.Popen(
                [sys.executable, "-c", _START, self._scratch.name, *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                env={"OPENBLAS_NUM_THREADS": "1", **os.environ, "TMPDIR": self._scratch.name},
                **OWN_GROUP,  # Ctrl-C is the parent's to handle
            )
        self._requests = cast("IO[bytes]", self._process.stdin)
        self._answers = cast("IO[bytes]", self._process.stdout)

    def call(self, function: bytes, task: bytes) -> bytes | Exception:
        """The pickled result of a pickled function on a pickled task, or the reason why there is none."""
        try:
            pickle.dump((function, task), self._requests)
            self._requests.flush()
            answer: bytes | Exception = pickle.load(self._answers)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            return SimulationError(self._cause_of_death())
        return answer

    def close(self) -> None:
        """End the process and whatever it started, and remove its temporary files."""
        if self._process.returncode is None:
            kill_group(self._process.pid)
        self._process.wait()
        with suppress(OSError):
            self._requests.close()
        self._answers.close()
        self._scratch.cleanup()

    def _cause_of_death(self) -> str:
        status = self._process.wait()
        kill_group(self._process.pid)  # its SUMO may still run
        how = signal.strsignal(-status) if status < 0 else f"exit status {status}"
        last_words = []
        with suppress(OSError):
            last_words = self._log.read_text(encoding="utf-8", errors="replace").strip().splitlines()[-1:]
        return "; its last message was: ".join([f"the process died ({how})", *last_words])


def serve(scratch: str) -> NoReturn:
    """The child's side."""
    lead_group()
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    with Path(os.devnull).open("rb") as nothing:
        os.dup2(nothing.fileno(), 0)  # on Windows, loading NumPy or SciPy can hang while standard input is being read
    os.dup2(2, 1)  # whatever the function prints must not mix with the answers
    calls: queue.SimpleQueue[tuple[bytes, bytes]] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests, calls, scratch), daemon=True).start()
    while True:
        function, task = calls.get()
        answer: Any
        try:
            answer = cloudpickle.dumps(pickle.loads(function)(pickle.loads(task)))
        except (InputError, SimulationError) as error:
            answer = error
        except Exception as error:  # noqa: BLE001  (one failed task must not end the others)
            place = traceback.extract_tb(error.__traceback__)[-1]
            answer = SimulationError(f"{type(error).__name__}: {error} ({Path(place.filename).name}:{place.lineno})")
        pickle.dump(answer, answers)
        answers.flush()


def _listen(requests: IO[bytes], calls: queue.SimpleQueue[tuple[bytes, bytes]], scratch: str) -> None:
    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            calls.put(pickle.load(requests))
    shutil.rmtree(scratch, ignore_errors=True)  # the parent is gone, and cannot
    kill_group(os.getpid())
