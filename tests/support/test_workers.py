import atexit
import os
import signal
import sys
import time
from contextlib import closing
from functools import partial
from importlib import import_module
from pathlib import Path

import pytest

from sumo_coop.support.workers import Workers, isolated


def run_tasks(function, tasks, jobs=None):
    with closing(Workers(jobs=jobs)) as workers:
        yield from workers.run(function, tasks, "Testing")


def test_a_crash_or_an_error_costs_only_its_own_task():
    def work(task):
        print("noise on standard output")
        if task == "crash":
            os.kill(os.getpid(), signal.SIGKILL)
        return 6 // task

    outcomes = dict(run_tasks(work, [1, "crash", 0, 2], jobs=1))
    assert (outcomes[1], outcomes[2]) == (6, 3)
    assert "the process died" in str(outcomes["crash"])
    assert "ZeroDivisionError" in str(outcomes[0])


def test_a_worker_serves_many_tasks_unless_they_are_isolated():
    def work(_):
        return os.getpid(), sys.modules["numpy.random"].random()

    alone = partial(isolated, work, lambda: import_module("numpy.random").random())
    processes, draws = zip(*(outcome for _, outcome in run_tasks(alone, range(3), jobs=1)), strict=True)
    assert len(set(processes)) == len(set(draws)) == 3
    assert len({pid for _, pid in run_tasks(lambda _: os.getpid(), range(3), jobs=1)}) == 1


def test_an_isolated_task_loses_nothing_that_it_wrote_to_a_file_left_open(tmp_path):
    def work(name):
        sys.kept = (tmp_path / name).open("w")
        sys.kept.write("a row")
        atexit.register(sys.kept.write, " and the last")

    assert dict(run_tasks(partial(isolated, work, int), ["log"])) == {"log": None}
    assert (tmp_path / "log").read_text() == "a row and the last"


def test_leaving_early_ends_the_running_tasks(tmp_path):
    note = tmp_path / "pid"

    def work(task):
        if task == "endless":
            Path(f"{note}.new").write_text(str(os.getpid()))
            Path(f"{note}.new").rename(note)
        while task == "endless" or not note.exists():
            time.sleep(0.01)

    outcomes = run_tasks(work, ["endless", "short"], jobs=2)
    assert next(outcomes) == ("short", None)
    outcomes.close()
    with pytest.raises(ProcessLookupError):
        os.kill(int(note.read_text()), 0)
