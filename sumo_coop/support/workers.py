"""Run a function over many tasks, on the local cores or on a Dask cluster."""

import os
import pickle
import sys
import threading
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import closing, suppress
from typing import Any, TypeVar

import cloudpickle

from sumo_coop.errors import InputError, SimulationError
from sumo_coop.support.child import CAN_FORK, Child, ChildDiedError, whole_program
from sumo_coop.support.cluster import Cluster
from sumo_coop.support.terminal import progress_bar

Task = TypeVar("Task")
Result = TypeVar("Result")
_Answers = Generator[tuple[int, Any], None, None]
_LONGEST_WAIT = 0.5  # [s] on Windows, Ctrl-C does not end a wait for a thread


class Workers:
    """Child processes, `jobs` at a time (default: one per core), or the workers of the Dask `scheduler`."""

    def __init__(self, scheduler: str | None = None, jobs: int | None = None) -> None:
        self._jobs = jobs or (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count())
        self._cluster = Cluster(scheduler) if scheduler else None
        self._children = _Children()

    def run(
        self, function: Callable[[Task], Result], tasks: Sequence[Task], label: str
    ) -> Generator[tuple[Task, Result | Exception], None, None]:
        """Yield each task as it finishes, with its result or with the error that ended it.

        A terminal shows a progress bar named `label`. Leaving early closes the local workers for good.
        """
        if not tasks:
            return
        pickled, parts = cloudpickle.dumps(function), [cloudpickle.dumps(task) for task in tasks]
        answers = self._cluster.map(_call_on_worker, parts, pickled) if self._cluster else self._locally(parts, pickled)
        with closing(answers), progress_bar(f"{label}: {{task.completed}} of {len(tasks)}") as show:
            show(0, len(tasks))
            for done, (index, answer) in enumerate(answers, 1):
                show(done, len(tasks))
                yield tasks[index], answer

    def close(self) -> None:
        self._children.close()
        if self._cluster:
            self._cluster.close()

    def _locally(self, tasks: list[bytes], function: bytes) -> _Answers:
        with ThreadPoolExecutor(self._jobs) as threads:
            try:
                futures = {threads.submit(self._children.call, one, function): n for n, one in enumerate(tasks)}
                while futures:
                    with suppress(TimeoutError):
                        for future in as_completed(futures, _LONGEST_WAIT):
                            yield futures.pop(future), future.result()
            except BaseException:
                self._children.close()  # or the threads would be waited for
                raise


class _Children:
    """The child processes of one machine, shared by its threads."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._idle: list[Child] = []
        self._living: set[Child] = set()
        self._closed = False

    def call(self, task: bytes, function: bytes) -> Any:
        with self._lock:
            if self._closed:
                return SimulationError("cancelled")
            child = self._idle.pop() if self._idle else None
        child = child or Child(quiet=True)  # outside the lock, so that all start at once
        with self._lock:
            self._living.add(child)
            if self._closed:
                child.close()
        try:
            answer = child.call(_call_pickled, function, task)
        except ChildDiedError as error:
            with self._lock:
                child.close()
            return error
        except (InputError, SimulationError, OSError) as error:
            answer = error
        self._idle.append(child)
        return answer

    def close(self) -> None:
        with self._lock:
            self._closed = True
            while self._living:
                self._living.pop().close()


_DASK_WORKERS_CHILDREN = _Children()


def _call_on_worker(task: bytes, function: bytes) -> Any:
    return _DASK_WORKERS_CHILDREN.call(task, function)


def _call_pickled(function: bytes, task: bytes) -> Any:
    return pickle.loads(function)(pickle.loads(task))


def isolated(function: Callable[[Task], object], preload: Callable[[], object], task: Task) -> Any:
    """Call the function in a new process. What `preload` has loaded is there already after a fork."""
    if CAN_FORK:
        preload()
    if numbers := sys.modules.get("numpy.random"):
        numbers.seed()  # or every copy would draw the same
    try:
        with Child(fork=True, quiet=True) as child:
            return child.call(_call_alone, function, task)
    except ChildDiedError as error:
        raise SimulationError(str(error)) from None  # the worker itself lives


def _call_alone(function: Callable[[Task], Result], task: Task) -> Result:
    with whole_program():
        return function(task)
