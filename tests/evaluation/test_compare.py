import csv
import json
import math
import os
import re
import runpy
import shutil
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path

import pytest

import sumo_coop
from sumo_coop import InputError

EXAMPLES = Path(__file__).parents[2] / "examples"
SMALL = {"shares": [1], "seeds": 1, "sumo_options": ["--end", "40"]}


def stored(out):
    return {path.name: path.stat().st_mtime_ns for path in (out / "runs").iterdir()}


@pytest.mark.usefixtures("undrawn")
def test_a_sweep_resumes_reruns_what_changed_and_survives_a_crash(crossroads, tmp_path):
    def own(weight):
        def rule(vehicles):
            return sorted(vehicles, key=lambda vehicle: weight * vehicle.earliest)

        return rule

    def crashing(_):
        os.kill(os.getpid(), signal.SIGKILL)

    config, out = crossroads(), tmp_path / "out"
    first = sumo_coop.compare(config, out=out, policies=[own(1), crashing], **SMALL)
    assert [(run["policy"], run["status"]) for run in first["runs"]] == [
        ("plain", "ok"),
        ("rule", "ok"),
        ("crashing", "failed"),
    ]
    assert "1 of 3 runs failed" in first["verdict"][0]
    assert "the process died" in (out / "report.html").read_text(encoding="utf-8")
    before = stored(out)
    assert len(before) == 2

    second = sumo_coop.compare(config, out=out, policies=[own(-1)], **SMALL)
    assert before.items() < stored(out).items()
    assert len(stored(out)) == 3
    assert second["runs"][0] == first["runs"][0]
    assert second["runs"][1]["delay"] != first["runs"][1]["delay"]
    assert "crashing" in (out / "earlier-1" / "runs.csv").read_text()

    before = stored(out)
    damaged = json.loads((out / "comparison.json").read_text())["records"][0]["key"] + ".json.gz"
    (out / "runs" / damaged).write_bytes(b"\x1f\x8b")
    assert sumo_coop.compare(config, out=out, policies=[own(-1)], **SMALL) == second
    assert {name for name, written in stored(out).items() if written != before[name]} == {damaged}
    assert not (out / "earlier-2").exists()

    (out / "tables/delay.tex").write_text("% my own caption")
    assert sumo_coop.compare(config, out=out, policies=[own(-1)], **SMALL) == second
    assert (out / "earlier-2/tables/delay.tex").read_text() == "% my own caption"


@pytest.mark.usefixtures("undrawn")
def test_a_failure_keeps_its_reason_when_the_table_has_been_sorted(crossroads, tmp_path):
    def failing(_):
        raise ValueError("no order")

    first = sumo_coop.compare(crossroads(), out=tmp_path, policies=[failing], **SMALL)
    header, *lines = (tmp_path / "runs.csv").read_text(encoding="utf-8").splitlines(keepends=True)
    (tmp_path / "runs.csv").write_text("".join([header, *sorted(lines)]), encoding="utf-8-sig")
    assert "no order" in first["runs"][1]["error"]
    assert sumo_coop.report(tmp_path)["runs"] == first["runs"]


def test_the_users_names_stay_text(crossroads, tmp_path):
    def rule(_):
        raise ValueError("<script>alert(1)</script>")

    rule.__name__ = "@<b>rule"
    config, out = crossroads(), tmp_path / "out"
    network = config.parent / "cross.net.xml"
    network.write_text(network.read_text().replace('"C"', '"=$_$()"').replace(":C_", ":=$_$()_"))
    sumo_coop.compare(config, out=out, policies=["fifo", rule], **SMALL)
    page = (out / "report.html").read_text(encoding="utf-8")
    assert "&lt;script&gt;" in page
    assert not re.search("<script|<b>", page)
    for table, column, cell in (("junctions", "junction", "'=$_$()"), ("runs", "policy", "'@<b>rule")):
        with (out / f"{table}.csv").open(newline="") as file:
            assert cell in {row[column] for row in csv.DictReader(file)}


def test_a_scenario_without_vehicles_gets_a_report_that_says_so(crossroads, tmp_path):
    result = sumo_coop.compare(crossroads(""), out=tmp_path, policies=["fifo"], **SMALL)
    assert result["verdict"][0] in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert result["verdict"][0].startswith("No vehicle was due")
    assert (tmp_path / "approaches.csv").read_text().startswith("policy,share,scale,seed,junction,approach,turn,")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"shares": [50]}, "for 50% write 0.5"),
        ({"shares": []}, "must not be empty"),
        ({"scales": [math.nan]}, "demand scale"),
        ({"seeds": [1, 2]}, "how many"),
        ({"policies": ["two-stag"]}, "did you mean 'two-stage'"),
        ({"policies": [lambda x: x, lambda x: x[::-1]]}, "another __name__"),
        ({"policies": ["fcsf"]}, "did you mean 'fcfs'"),
        ({"policies": ["max-pressure"]}, "is a baseline"),
        ({"policies": ["missing.py:Mine"]}, "missing.py does not exist"),
        ({"policies": [sumo_coop.Controller, sumo_coop.Controller()]}, "two of the things to compare are named"),
        ({"baselines": ["signals"]}, "did you mean 'signal'"),
        ({"junctions": ["CC"]}, "did you mean 'C'"),
        ({"warmup": 60, "sumo_options": ["--end", "60"]}, "leaves nothing"),
        ({"sumo_options": ["--end", "noon"]}, "'noon' is not a time"),
        ({"jobs": 0}, "jobs"),
        ({"vary": ["window"]}, "vary maps settings"),
        ({"vary": {"window": range(2, 12), "period": [1] * 10**4}}, "the limit is 10000"),
        ({"types": ["cra"], "seeds": 1}, "did you mean 'car'"),
        ({"sumo_options": ["--bogus"]}, "bogus"),
        ({"sumo_options": ["--step-length", "0"], "seeds": 1}, "SUMO refused"),
        ({"scheduler": "nonsense://127.0.0.1"}, "no Dask scheduler"),
    ],
)
def test_bad_input_is_refused_and_leaves_nothing(crossroads, tmp_path, arguments, message):
    with pytest.raises(InputError, match=message):
        sumo_coop.compare(crossroads(), out=tmp_path / "out", **arguments)
    assert not (tmp_path / "out").exists()


def wait_for(path):
    deadline = time.monotonic() + 120
    while not (path.exists() and path.read_text()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return path.read_text()


@pytest.mark.usefixtures("undrawn")
def test_a_sweep_outlives_a_worker_and_keeps_its_runs_when_the_scheduler_is_lost(crossroads, tmp_path, monkeypatch):
    def dask(*arguments):
        return start("dask", *arguments, "--host", "127.0.0.1", "--no-dashboard", stderr=subprocess.DEVNULL)

    def start(*arguments, **streams):
        process = processes.enter_context(
            subprocess.Popen([sys.executable, "-m", *map(str, arguments)], cwd=home, **streams)
        )
        processes.callback(process.kill)
        return process

    # The user's files are hidden from the workers. The rule's first run names its worker, and waits to be killed.
    home, library, victim = tmp_path / "cluster", tmp_path / "library", tmp_path / "victim"
    home.mkdir()
    library.mkdir()
    (library / "only_here.py").write_text(
        "import psutil, pathlib, time\n"
        "def rule(vehicles):\n"
        f"    note = pathlib.Path({str(victim)!r})\n"
        "    if not note.exists():\n"
        "        note.write_text(str(psutil.Process().parent().ppid()))\n"
        "        time.sleep(600)\n"
        "    return vehicles\n"
    )
    (library / "mine.py").write_text(
        "import beside, sumo_coop\n"
        "class Mine(sumo_coop.Controller):\n"
        "    def decide(self, junction):\n"
        "        return {one.id: sumo_coop.Advice(speed=beside.WEIGHTS.sum()) for one in junction.vehicles}\n"
    )
    (library / "beside.py").write_text("import numpy\nWEIGHTS = numpy.ones(9)\n")
    monkeypatch.syspath_prepend(library)
    config = crossroads()
    arguments = {"policies": [__import__("only_here").rule, f"{library / 'mine.py'}:Mine"], **SMALL}

    with ThreadPoolExecutor(1) as background, ExitStack() as processes:
        scheduler = dask(
            "scheduler", "--port", 0, "--dashboard-address", "127.0.0.1:0", "--scheduler-file", home / "scheduler.json"
        )
        address = json.loads(wait_for(home / "scheduler.json"))["address"]
        own = ("--nthreads", 1, "--no-nanny", "--dashboard-address", "127.0.0.1:0", "--local-directory", home)
        workers = {process.pid: process for process in (dask("worker", address, *own) for _ in range(2))}
        remote = background.submit(sumo_coop.compare, config, out=tmp_path / "remote", scheduler=address, **arguments)
        doomed = workers[int(wait_for(victim))]
        shutil.rmtree(config.parent)
        doomed.kill()
        assert [run["status"] for run in remote.result(timeout=120)["runs"]] == ["ok"] * 3

        lost = home / "lost"
        command = ("compare", crossroads(), "--out", lost, "--seeds", 50, "--scheduler", address)
        sweep = start("sumo_coop", *command, stderr=subprocess.PIPE, text=True)
        while not any(lost.glob("runs/*.gz")):
            assert sweep.poll() is None
            time.sleep(0.02)
        scheduler.kill()
        (line,) = sweep.communicate(timeout=120)[1].splitlines()
        assert sweep.returncode == 1
        assert f"scheduler at {address} was lost; {len(stored(lost))} of 350 runs are stored" in line

    sumo_coop.compare(crossroads(), out=tmp_path / "local", **arguments)
    for name in ("runs.csv", "differences.csv", "junctions.csv"):
        assert (tmp_path / "remote" / name).read_bytes() == (tmp_path / "local" / name).read_bytes()


@pytest.mark.parametrize("example", ["own_order.py", "real_junction.py"])
@pytest.mark.usefixtures("undrawn")
def test_the_examples_run(example, crossroads, tmp_path, monkeypatch, capsys):
    def shortened(config, policies, sumo_options=(), **arguments):
        options = [*sumo_options, "--end", "40"]
        if "--end" in sumo_options:
            options = list(sumo_options)
            options[options.index("--end") + 1] = "15:00:30"
        results.append(compare(config, **arguments | SMALL | {"policies": policies[:1], "sumo_options": options}))
        return results[-1]

    compare, results = sumo_coop.compare, []
    monkeypatch.setattr(sumo_coop, "compare", shortened)
    scenario = [str(crossroads())] if example == "own_order.py" else []
    monkeypatch.setattr(sys, "argv", [example, *scenario, str(tmp_path / "out")])
    runpy.run_path(str(EXAMPLES / example), run_name="__main__")
    assert {run["status"] for run in results[0]["runs"]} == {"ok"}
    assert results[0]["runs"][-1]["scheduled_crossings"] > 0
    assert "mean delay" in capsys.readouterr().out
