"""Run a function over many tasks, on the local cores or on a Dask cluster."""

import os
import pickle
import threading
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import closing, nullcontext, suppress
from typing import TypeVar

import cloudpickle
from rich.console import Console
from rich.progress import MofNCompleteColumn, Progress

from sumo_coop.errors import SimulationError
from sumo_coop.support.cluster import Cluster
from sumo_coop.support.isolation import Child

Task = TypeVar("Task")
Result = TypeVar("Result")
_Answers = Generator[tuple[int, bytes | Exception], None, None]
_LONGEST_WAIT = 0.5  # [s] on Windows, Ctrl-C does not end a wait for a thread


def run_tasks(
    function: Callable[[Task], Result],
    tasks: Sequence[Task],
    *,
    scheduler: str | None = None,
    jobs: int | None = None,
    fresh: bool = False,
    label: str = "Running",
) -> Generator[tuple[Task, Result | Exception], None, None]:
    """`Workers.run`, on workers of its own."""
    with closing(Workers(scheduler, jobs)) as workers:
        yield from workers.run(function, tasks, fresh=fresh, label=label)


class Workers:
    """Child processes, `jobs` at a time (default: one per core), or the workers of the Dask `scheduler`."""

    def __init__(self, scheduler: str | None, jobs: int | None) -> None:
        self._jobs = jobs
        self._cluster = Cluster(scheduler) if scheduler else None

    def run(
        self, function: Callable[[Task], Result], tasks: Sequence[Task], *, fresh: bool, label: str
    ) -> Generator[tuple[Task, Result | Exception], None, None]:
        """Yield each task as it finishes, with its result or with the error that ended it.

        With `fresh` no process serves two tasks. A terminal shows a progress bar named `label`.
        """
        if not tasks:
            return
        pickled, parts = cloudpickle.dumps(function), [cloudpickle.dumps(task) for task in tasks]
        if self._cluster:
            answers = self._cluster.map(_call_on_worker, parts, pickled, fresh)
        else:
            answers = _locally(pickled, parts, fresh, self._jobs)
        console = Console(stderr=True)
        columns = (*Progress.get_default_columns(), MofNCompleteColumn())
        bar = Progress(*columns, console=console, transient=True, disable=not console.is_terminal)
        with closing(answers), nullcontext() if bar.disable else bar:  # an older rich prints a line even if disabled
            for index, answer in bar.track(answers, total=len(tasks), description=label):
                yield tasks[index], answer if isinstance(answer, Exception) else pickle.loads(answer)

    def close(self) -> None:
        if self._cluster:
            self._cluster.close()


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
        while futures:
            with suppress(TimeoutError):
                for future in as_completed(futures, _LONGEST_WAIT):
                    yield futures.pop(future), future.result()


_DASK_WORKERS_CHILDREN = _Children()


def _call_on_worker(task: bytes, function: bytes, fresh: bool) -> bytes | Exception:
    return _DASK_WORKERS_CHILDREN.call(function, task, fresh)
