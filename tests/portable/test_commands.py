"""The commands that drive SUMO, in folders with spaces in their names, and with the paths of the platform."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import sumo_coop
from sumo_coop.simulation.launch import binary
from sumo_coop.support import shell

CONFIG = Path("my junction", "scenario.sumocfg")


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """A folder that holds CONFIG, and the command to run it that `generate` has printed."""
    folder = tmp_path_factory.mktemp("my studies")
    printed = sumo_coop_in(folder, "generate", CONFIG.parent, "--roads", 2, "--length", 200, "--duration", 20)
    (folder / "advice").write_text(printed.partition("with: sumo-coop ")[2].splitlines()[0], encoding="utf-8")
    return folder


def sumo_coop_in(folder, *words, status=0):
    """What the command prints into a pipe. There Windows uses an old code page, which Linux is told to do too."""
    command, environment = [sys.executable, "-m", "sumo_coop", *map(str, words)], {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run(
        command, cwd=folder, env=os.environ | environment, check=False, capture_output=True, stdin=subprocess.DEVNULL
    )
    printed = (done.stdout + done.stderr).decode("cp1252", errors="replace")
    assert done.returncode == status and "Traceback" not in printed, printed
    return printed


def summary(folder):
    return json.loads((folder / "summary.json").read_text(encoding="utf-8"))


def test_the_printed_command_runs_in_the_shell(home):
    line = f"{shell.join([sys.executable])} -m sumo_coop {(home / 'advice').read_text(encoding='utf-8')}"
    subprocess.run(line, shell=True, cwd=home, check=True, capture_output=True, stdin=subprocess.DEVNULL)
    assert summary(home / "coop-results")["scheduled_crossings"] > 0


def test_run_takes_a_binary_without_its_ending_and_records_a_film(home):
    out, film = home / "results 路口" / "one", Path("my films", "one.mp4")
    own = ["--sumo-binary", binary("sumo").removesuffix(".exe")]
    sumo_coop_in(home, "run", home / CONFIG, *own, "--out", out, "--record", film, "--record-for", 0.2)
    assert summary(out)["arrived"] == summary(out)["vehicles"] > 0
    assert (home / film).read_bytes()[4:8] == b"ftyp"


def test_options_in_one_string_keep_their_paths(home):
    trips = home / CONFIG.with_name("trips.xml")
    result = sumo_coop.run(home / CONFIG, share=0, sumo_options=f'--tripinfo-output "{trips}"')
    assert trips.read_text(encoding="utf-8").count("<tripinfo ") == result["arrived"] > 0


def test_inspect_lists_and_draws(home):
    picture = CONFIG.with_name("the zones.png")
    assert "managed" in sumo_coop_in(home, "inspect", CONFIG, "--draw", picture)
    assert (home / picture).read_bytes().startswith(b"\x89PNG")


@pytest.mark.skipif(sys.platform != "win32", reason="it is slow, and elsewhere tests/evaluation covers it")
def test_compare_and_report_write_the_same_report(home):
    out, sweep = Path("my reports", "first"), ["--shares", 1, "--seeds", 1, "--policies", "two-stage"]
    sumo_coop_in(home, "compare", CONFIG, *sweep, "--baselines", "allway-stop", "--out", out)
    page = (home / out / "report.html").read_bytes()
    (home / out / "report.html").unlink()
    sumo_coop_in(home, "report", out)
    assert (home / out / "report.html").read_bytes() == page and b"all-way stop" in page
