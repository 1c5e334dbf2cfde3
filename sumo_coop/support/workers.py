"""Run a function over many tasks, on the local cores or on a Dask cluster."""

import os
import pickle
import sys
import threading
import warnings
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import closing, suppress
from importlib import import_module
from typing import TypeVar

import cloudpickle
from rich.console import Console
from rich.progress import MofNCompleteColumn, Progress

from sumo_coop.errors import InputError, SimulationError
from sumo_coop.support.isolation import Child

Task = TypeVar("Task")
Result = TypeVar("Result")
_Answers = Generator[tuple[int, bytes | Exception], None, None]

_CONNECT_PATIENCE = 10.0  # [s]


def run_tasks(
    function: Callable[[Task], Result],
    tasks: Sequence[Task],
    *,
    scheduler: str | None = None,
    jobs: int | None = None,
    fresh: bool = False,
    label: str = "Running",
) -> Generator[tuple[Task, Result | Exception], None, None]:
    """Yield each task as it finishes, with its result or with the error that ended it.

    Tasks run in child processes, `jobs` at a time (default: one per core), or on the workers of the Dask
    `scheduler`. With `fresh` no process serves two tasks. A terminal shows a progress bar named `label`.
    """
    if not tasks:
        return
    pickled, parts = cloudpickle.dumps(function), [cloudpickle.dumps(task) for task in tasks]
    answers = _on_cluster(pickled, parts, fresh, scheduler) if scheduler else _locally(pickled, parts, fresh, jobs)
    console = Console(stderr=True)
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with closing(answers), Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        for index, answer in bar.track(answers, total=len(tasks), description=label):
            yield tasks[index], answer if isinstance(answer, Exception) else pickle.loads(answer)


class _Children:
    """The child processes of one machine, shared by its threads."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._idle: list[Child] = []
        self._living: set[Child] = set()
        self._closed = False

    def call(self, function: bytes, task: bytes, fresh: bool) -> bytes | Exception:
        with self._lock:
            if self._closed:
                return SimulationError("cancelled")
            child = self._idle.pop() if self._idle and not fresh else Child()
            self._living.add(child)
        answer = child.call(function, task)
        with self._lock:
            if fresh or isinstance(answer, Exception):
                self._living.discard(child)
                child.close()
            else:
                self._idle.append(child)
        return answer

    def close(self) -> None:
        with self._lock:
            self._closed = True
            while self._living:
                self._living.pop().close()


def _locally(function: bytes, tasks: list[bytes], fresh: bool, jobs: int | None) -> _Answers:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    with ThreadPoolExecutor(jobs or cores) as threads, closing(_Children()) as children:
        futures = {threads.submit(children.call, function, task, fresh): index for index, task in enumerate(tasks)}
        for future in as_completed(futures):
            yield futures.pop(future), future.result()


_DASK_WORKERS_CHILDREN = _Children()


def _call_on_worker(task: bytes, function: bytes, fresh: bool) -> bytes | Exception:
    return _DASK_WORKERS_CHILDREN.call(function, task, fresh)


def _on_cluster(function: bytes, tasks: list[bytes], fresh: bool, address: str) -> _Answers:
    try:
        distributed = import_module("distributed")
    except ImportError:
        raise InputError("a scheduler needs Dask; install it with: pip install distributed") from None
    try:
        client = distributed.Client(address, timeout=_CONNECT_PATIENCE, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"no Dask scheduler answers at {address!r}: {error}") from None
    with client:
        if not client.nthreads():
            print(f"Waiting for a worker to join {address}.", file=sys.stderr)
        with warnings.catch_warnings():
            # Sent once, and as a task: scattered data would be lost with the worker that holds it.
            warnings.filterwarnings("ignore", "Sending large graph")
            shared = client.submit(bytes, function, pure=False)
        futures = client.map(_call_on_worker, tasks, function=shared, fresh=fresh, pure=False)
        indices = {future.key: index for index, future in enumerate(futures)}
        for future in distributed.as_completed(futures, loop=client.loop):
            try:
                answer = future.result()
            except Exception as error:  # noqa: BLE001  (one failed task must not end the others)
                answer = SimulationError(f"the cluster lost the task: {type(error).__name__}: {error}")
            yield indices[future.key], answer
            with suppress(OSError):
                future.release()
