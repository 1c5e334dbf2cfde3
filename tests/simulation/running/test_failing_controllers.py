"""A controller that exits or hangs is named or ended, and leaves no process behind."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import psutil
import pytest

SOURCE = """import itertools, os, pathlib, sys, time, sumo_coop
class Mine(sumo_coop.Controller):
    def decide(self, junction):
        if junction.time > 30:
            pathlib.Path(__file__).with_name("reached").touch()
            {}
        return {{}}
"""
IN_PYTHON, IN_C = "time.sleep(600)", "sum(itertools.repeat(0))"
RUN = ("-m", "sumo_coop", "run", "--controller", "mine.py:Mine", "--out", "out")
COMPARE = ("-m", "sumo_coop", "compare", "--policies", "mine.py:Mine", "--shares", "1", "--seeds", "1", "--out", "out")
CALL = ("-c", "import sys, sumo_coop; sumo_coop.run(sys.argv[1], controller='mine.py:Mine', out='out')")


@pytest.fixture
def start(crossroads, tmp_path):
    """Gives a command, and the processes that it has when its controller reaches the given line."""
    started = []

    def begin(words, line):
        (tmp_path / "mine.py").write_text(SOURCE.format(line))
        (tmp_path / "temporary").mkdir()
        command = [sys.executable, *words, crossroads(options={"end": 40})]
        environment = os.environ | {"TMPDIR": str(tmp_path / "temporary")}
        process = psutil.Popen(command, cwd=tmp_path, env=environment, stderr=subprocess.PIPE, text=True)
        started.append(process)
        while process.poll() is None and not (tmp_path / "reached").exists():
            time.sleep(0.02)
        with suppress(psutil.NoSuchProcess):
            started.extend(process.children(recursive=True))
        return process, started[1:]

    yield begin
    for process in started:
        with suppress(psutil.NoSuchProcess):
            process.kill()


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def assert_partial(folder):
    summary = json.loads((folder / "out/summary.json").read_text())
    assert summary["partial"] and 25 < summary["end"] < 35 and summary["departed"] > 5


@pytest.mark.parametrize(
    ("line", "status", "message"),
    [("sys.exit()", 2, "mine.py, line 6: it called exit()"), ("os._exit(0)", 1, "controller mine.py:Mine or SUMO")],
)
def test_a_controller_that_exits_is_named(start, tmp_path, line, status, message):
    process, _ = start(RUN, line)
    assert message in process.communicate(timeout=60)[1] and process.returncode == status
    assert_partial(tmp_path)


@pytest.mark.parametrize(("words", "line"), [(RUN, IN_C), (CALL, IN_PYTHON)], ids=["command", "function"])
def test_one_sigterm_ends_a_run_that_hangs_and_keeps_its_results(start, tmp_path, words, line):
    process, others = start(words, line)
    process.terminate()
    assert "Partial results" in process.communicate(timeout=60)[1] and all(map(has_ended, others))
    assert_partial(tmp_path)


@pytest.mark.parametrize(
    ("words", "number"),
    [((*RUN, "--backend", "traci"), signal.SIGKILL), (COMPARE, signal.SIGKILL), (COMPARE, signal.SIGTERM)],
    ids=["run killed", "compare killed", "compare terminated"],
)
def test_no_process_or_temporary_file_outlives_the_command(start, tmp_path, words, number):
    process, others = start(words, IN_C)
    assert others
    process.send_signal(number)
    process.wait(60)
    deadline = time.monotonic() + 60
    while not all(map(has_ended, others)):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    assert not any((tmp_path / "temporary").iterdir())
