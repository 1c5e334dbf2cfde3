import os
import signal
import time
from pathlib import Path

import pytest

from sumo_coop.support.workers import run_tasks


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


@pytest.mark.parametrize(("fresh", "processes"), [(False, 1), (True, 3)])
def test_fresh_gives_each_task_a_process(fresh, processes):
    assert len({pid for _, pid in run_tasks(lambda _: os.getpid(), range(3), jobs=1, fresh=fresh)}) == processes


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
