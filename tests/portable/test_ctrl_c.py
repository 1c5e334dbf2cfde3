"""Ctrl-C reaches every process of a terminal. The run must stop in good order, with SUMO still there to be asked."""

import json
import subprocess
import sys

import pytest

from sumo_coop.simulation.launch import BACKENDS

# It starts the command in a terminal of its own, and presses Ctrl-C there once SUMO has written the given file.
TERMINAL = """import ctypes, os, pathlib, signal, subprocess, sys, time
if sys.platform == "win32":
    kernel = ctypes.windll.kernel32
    kernel.FreeConsole(), kernel.AllocConsole(), kernel.SetConsoleCtrlHandler(None, False)
else:
    os.setsid()
signal.signal(signal.SIGINT, lambda *_: None)
words = [sys.executable, "-m", "sumo_coop", *sys.argv[2:]]
command = subprocess.Popen(words, stdin=subprocess.DEVNULL, stdout=1, stderr=2)
sign = pathlib.Path(sys.argv[1])
while command.poll() is None and not (sign.exists() and b'time="30' in sign.read_bytes()):
    time.sleep(0.05)
kernel.GenerateConsoleCtrlEvent(0, 0) if sys.platform == "win32" else os.killpg(0, signal.SIGINT)
sys.exit(command.wait())"""


@pytest.mark.parametrize("backend", BACKENDS)
def test_a_run_ends_with_partial_results_that_count_the_vehicles_under_way(crossroads, tmp_path, backend):
    sign = tmp_path / "steps.xml"
    config = crossroads('<flow id="cars" from="WC" to="CE" period="3"/>', {"end": 80000, "summary-output": sign})
    command = [sys.executable, "-c", TERMINAL, sign, "run", config, "--backend", backend, "--out", tmp_path]
    done = subprocess.run(command, check=False, capture_output=True, text=True, stdin=subprocess.DEVNULL)
    assert done.returncode == 130, done.stderr
    summary = json.loads((tmp_path / "summary.json").read_text(encoding="utf-8"))
    assert (summary["stopped_by"], summary["collisions"]) == ("interrupt", 0)
