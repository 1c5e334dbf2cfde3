import csv
import json
import os
import pty
import shlex
import signal
import subprocess
import sys
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

import pytest
from click.testing import CliRunner
from PIL import Image

from sumo_coop.cli import main
from sumo_coop.simulation.launch import BACKENDS, binary

COMMAND = [sys.executable, "-m", "sumo_coop"]


def invoke(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def test_version():
    done = subprocess.run([*COMMAND, "--version"], capture_output=True, text=True, check=True)
    assert done.stdout == f"sumo-coop {version('sumo-coop')}\n"


@pytest.mark.parametrize("arguments", [["--help"], ["run", "--help"], ["inspect", "--help"]])
def test_help_loads_nothing_heavy(arguments):
    command = [sys.executable, "-X", "importtime", *COMMAND[1:], *arguments]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr.split()
    assert "click" in imports
    assert not {"numpy", "libsumo", "traci", "rich"} & set(imports)


def test_flags_settings_and_sumo_options_reach_the_run(crossroads, tmp_path):
    (tmp_path / "s.toml").write_text("window = 3")
    flags = ["--policy", "fifo", "--assume", "worst-case", "--seed", 9, "--settings", tmp_path / "s.toml"]
    result = invoke("run", crossroads(), *flags, "--controller", "fcfs()", "--out", tmp_path, "--", "-e", "0:00:40")
    summary = json.loads((tmp_path / "summary.json").read_text())
    assert result.exit_code == 0
    assert {"policy": "fifo", "assume": "worst-case", "window": 3}.items() <= summary["settings"].items()
    assert (summary["seed"], summary["end"], summary["partial"]) == (9, 40, False)
    assert (summary["controller"], summary["controller_source"]) == ("fcfs", "fcfs()")
    assert "all road motor vehicles cooperate" in summary["notices"][0]
    assert f"unfinished: {summary['vehicles'] - summary['arrived']} of {summary['vehicles']}" in summary["notices"][1]
    assert f"{summary['delay']:.1f}" in result.stdout


def test_a_recording_takes_times_as_sumo_does(crossroads, tmp_path):
    stretch = ["--record", tmp_path / "film.gif", "--record-from", "0:00:09", "--record-for", 5]
    result = invoke("run", crossroads(), *stretch, "--out", tmp_path, "--", "--end", 10)
    assert result.stdout.endswith(f"The recording is {tmp_path / 'film.gif'}.\n")
    with Image.open(tmp_path / "film.gif") as film:
        assert (film.n_frames, film.info["duration"], film.info["loop"]) == (11, 50, 0)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--coop-share", "50"], "for 50% write 0.5"),
        (["--policy", "papre"], "did you mean 'paper'"),
        (["--policy", "fcfs"], "give it to --controller"),
        (["--backend", "tracy"], "did you mean 'traci'"),
        (["--seed", "99999999999"], "seed must be"),
        (["--sumo-binary", "absent/sumo"], "does not exist"),
        (["--record", "film.gif", "--record-from", "noon"], "'noon' is no time"),
        (["--", "--no-such"], "No option with the name 'no-such'"),
        (["--", "--remote-port", "1"], "sumo_coop.attach"),
    ],
)
def test_bad_input_exits_with_2_and_writes_nothing(crossroads, tmp_path, arguments, message):
    result = invoke("run", crossroads(), "--out", tmp_path / "out", *arguments)
    assert (result.exit_code, (tmp_path / "out").exists()) == (2, False)
    assert message in result.stderr


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("run --end 20 CFG", "run CFG -- --end 20"),
        ("run CFG -W --seed 2 -e 20 --gui -- -b 5", "run CFG --seed 2 --gui -- -W -e 20 -b 5"),
        ("run -c CFG --start false --out=o", "run CFG --out=o -- --start false"),
        ("run CFG -- --end 20 --coop-share 0", "run CFG --coop-share 0 -- --end 20"),
        ("inspect --tls.all-off CFG", "inspect CFG -- --tls.all-off"),
        ("compare CFG --step-length=0.5 --out 'a b'", "compare CFG --out 'a b' -- --step-length=0.5"),
    ],
)
def test_an_option_on_the_wrong_side_gets_the_right_command(crossroads, typed, meant):
    config = shlex.quote(str(crossroads()))
    result = invoke(*shlex.split(typed.replace("CFG", config)))
    assert result.exit_code == 2 and "Did you mean" not in result.stderr
    assert result.stderr.splitlines()[-1].strip() == f"sumo-coop {meant.replace('CFG', config)}"


def test_a_mistyped_option_is_not_sent_to_sumo(crossroads):
    complaint = invoke("run", crossroads(), "--coop-shar", "1").stderr
    assert "--coop-share" in complaint and "SUMO's options go" not in complaint


def test_a_mistyped_command_or_config_is_named(crossroads):
    assert "did you mean 'inspect'" in invoke("inspcet").stderr
    assert "name the .sumocfg" in invoke("run", crossroads().with_name("cross.net.xml")).stderr
    assert "no file absent.sumocfg" in invoke("run", "absent.sumocfg").stderr


@pytest.fixture
def endless(crossroads, tmp_path):
    """Starts a run without end on a terminal, and returns once its progress bar shows that it is under way."""
    config = crossroads('<flow id="f" from="WC" to="CE" end="1e9" period="5"/>')
    terminal, screen = pty.openpty()
    processes = []
    # A shell's background job ignores SIGINT, and nohup SIGHUP. The run would inherit that, and never end.
    inherited = {one: signal.signal(one, signal.default_int_handler) for one in (signal.SIGINT, signal.SIGHUP)}

    def start(*flags):
        command = [*COMMAND, "run", config, "--coop-share", "0", "--out", tmp_path, *flags]
        processes.append(subprocess.Popen(command, stderr=screen, env=os.environ | {"TERM": "xterm"}, process_group=0))
        os.close(screen)
        shown = b""
        while shown.count(b"simulated") < 5:
            shown += os.read(terminal, 4096)
        return processes[0]

    def finish():
        shown = b""
        with suppress(OSError):  # how Linux ends a terminal's output
            while more := os.read(terminal, 4096):
                shown += more
        assert b"Partial results" in shown
        assert b"Traceback" not in shown
        return processes[0].wait(), json.loads((tmp_path / "summary.json").read_text())

    yield start, finish
    for process in processes:
        process.kill()
        process.wait()
    os.close(terminal)
    for number, handler in inherited.items():
        signal.signal(number, handler)


@pytest.fixture
def watched_sumo(tmp_path):
    """A SUMO that tells its process id."""
    wrapper = tmp_path / "sumo"
    wrapper.write_text(f'#!/bin/sh\necho $$ > "{tmp_path}/pid"; exec "{binary("sumo")}" "$@"\n')
    wrapper.chmod(0o755)
    return wrapper, lambda: int((tmp_path / "pid").read_text())


@pytest.mark.parametrize("backend", BACKENDS)
def test_ctrl_c_leaves_whole_partial_results_and_no_process(endless, watched_sumo, tmp_path, backend):
    (start, finish), (wrapper, pid) = endless, watched_sumo
    os.killpg(start(*(["--sumo-binary", wrapper] if backend == "traci" else [])).pid, signal.SIGINT)
    status, summary = finish()
    assert (status, summary["partial"], summary["stopped_by"]) == (130, True, "interrupt")
    assert len((tmp_path / "vehicles.csv").read_text().splitlines()) - 1 == summary["departed"] > summary["arrived"]
    if backend == "traci":
        with pytest.raises(ProcessLookupError):
            os.kill(pid(), 0)


def test_a_closed_terminal_leaves_partial_results(endless):
    start, finish = endless
    os.killpg(start().pid, signal.SIGHUP)
    status, summary = finish()
    assert (status, summary["partial"], summary["stopped_by"]) == (130, True, "interrupt")


@pytest.mark.skipif(sys.platform != "linux", reason="it finds the process that holds SUMO in /proc")
@pytest.mark.parametrize("backend", BACKENDS)
def test_a_dying_sumo_leaves_partial_results(endless, tmp_path, backend):
    start, finish = endless
    pid = start("--backend", backend).pid
    for _ in range(1 + (backend == "traci")):
        pid = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()[0]
    os.kill(int(pid), signal.SIGKILL)
    status, summary = finish()
    assert (status, summary["partial"], summary["collisions"]) == (1, True, None)
    assert summary["stopped_by"].startswith("SUMO failed")
    rows = list(csv.DictReader((tmp_path / "vehicles.csv").read_text().splitlines()))
    assert [row["id"] for row in rows] == [f"f.{number}" for number in range(summary["departed"])]
    assert 0 < summary["arrived"] == sum(bool(row["arrival"] and row["delay"]) for row in rows) < len(rows)
    assert 0 <= summary["end"] - float(rows[-1]["depart"]) <= 5
