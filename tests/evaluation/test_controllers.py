"""Controllers in a comparison."""

import re
import runpy
import shutil
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

import sumo_coop
from sumo_coop import Advice, Controller
from sumo_coop.cli import main

ROOT = Path(__file__).parents[2]
SMALL = {"shares": [1], "seeds": 1, "sumo_options": ["--end", "40"]}
SOURCE = """from sumo_coop import Advice, Controller
class Slow(Controller):
    def decide(self, junction):
        return {one.id: Advice(speed=6) for one in junction.vehicles}
class Broken(Controller):
    def decide(self, junction):
        return {}["missing"]
"""
pytestmark = pytest.mark.usefixtures("undrawn")


class Paced(Controller):
    def __init__(self, speed=8):
        self.speed = speed

    def reset(self):
        self.seen = set()

    def decide(self, junction):
        self.seen.update(one.id for one in junction.vehicles)
        return {one.id: Advice(speed=self.speed) for one in junction.vehicles}


def delays(result):
    return {run["policy"]: run["delay"] for run in result["runs"]}


def test_a_sweep_runs_again_what_has_another_file_or_argument_and_nothing_else(crossroads, tmp_path):
    config, out, file, paced = crossroads(), tmp_path / "out", tmp_path / "mine.py", Paced()
    file.write_text(SOURCE)
    first = sumo_coop.compare(config, out=out, policies=[f"{file}:Slow", paced], **SMALL)
    assert repr(f"{file}:Slow") in first["command"]

    alone = sumo_coop.run(config, share=1, seed=1, controller=paced, sumo_options=SMALL["sumo_options"])
    assert delays(first)["Paced"] == pytest.approx(alone["delay"], abs=0.01)
    assert sumo_coop.compare(config, out=out, policies=[f"{file}:Slow", paced], **SMALL) == first
    assert len(list((out / "runs").iterdir())) == 3 and paced.seen

    file.write_text(SOURCE.replace("speed=6", "speed=9"))
    changed = delays(sumo_coop.compare(config, out=out, policies=[f"{file}:Slow", Paced(5)], **SMALL))
    assert changed["Slow"] < delays(first)["Slow"] and changed["Paced"] > delays(first)["Paced"]


HELPED = """from pathlib import Path
import params
from sumo_coop import Advice, Controller
class {name}(Controller):
    def reset(self):
        import late.part
        self.speed = params.SPEED + late.part.SPEED
        self.speed += sum(int(file.read_text()) for file in Path(__file__).with_name("data").iterdir())
        with Path(__file__).with_name("log").open("a") as log:
            log.write("reset ")
    def decide(self, junction):
        self.notify(f"speed {{self.speed}}")
        return {{}}
"""


def helped(folder, speed):
    """A controller that adds up numbers from a helper module, from one that it imports late, and from a folder."""
    for name in ("late", "data"):
        (folder / name).mkdir(parents=True)
    for name in ("params.py", "late/part.py"):
        (folder / name).write_text(f"SPEED = {speed}")
    (folder / "data/first").write_text(str(speed))
    (folder / "mine.py").write_text(HELPED.format(name=folder.name))
    return f"{folder / 'mine.py'}:{folder.name}"


def speeds(result):
    return re.findall(r"speed (\d+)", " ".join(result["verdict"]))


def test_each_controller_gets_the_helpers_beside_it_and_the_caller_keeps_its_own(crossroads, tmp_path, monkeypatch):
    names = [helped(tmp_path / name, speed) for name, speed in (("One", 1), ("Two", 2))]
    (tmp_path / "params.py").write_text("SPEED = 50")
    monkeypatch.syspath_prepend(tmp_path)
    config, callers, path = crossroads(), __import__("params"), sys.path.copy()
    assert speeds(sumo_coop.compare(config, out=tmp_path / "out", policies=names, **SMALL)) == ["3", "6"]
    runs = [sumo_coop.run(config, share=1, controller=name, sumo_options=["--end", "9"]) for name in names]
    assert [run["notices"][0] for run in runs] == ["speed 3", "speed 6"]
    assert sys.modules.pop("params") is callers and sys.path == path


def test_a_stored_run_is_used_only_while_all_that_it_read_is_unchanged(crossroads, tmp_path):
    config, home, out = crossroads(), tmp_path / "Mine", tmp_path / "out"
    name = helped(home, 1)
    edits = [
        ("notes.txt", "not read", "3", 1),
        ("notes.txt", "still not read", "3", 1),
        ("params.py", "SPEED = 10", "12", 2),
        ("late/part.py", "SPEED = 10", "21", 3),
        ("data/first", "2", "22", 4),
        ("data/first", "1", "21", 4),
        ("data/second", "5", "26", 5),
    ]
    for file, text, speed, runs in edits:
        (home / file).write_text(text)
        assert speeds(sumo_coop.compare(config, out=out, policies=[name], **SMALL)) == [speed]
        assert len((home / "log").read_text().split()) == runs
    assert speeds(sumo_coop.report(out / "earlier-1")) == ["3"]


def test_each_failure_keeps_its_cause_and_a_notice_reaches_the_report(crossroads, tmp_path):
    def lazy(vehicles):
        yield Path(vehicles[0].id).read_text()  # the error arises in a library

    def timed(vehicles):
        return {one.id: one.earliest for one in vehicles}

    class Warns(Controller):
        def decide(self, junction):
            self.notify("The solver gave up.")
            return {}

    out, file = tmp_path / "out", tmp_path / "mine.py"
    file.write_text(SOURCE)
    policies = [f"{file}:Broken", lazy, timed, Warns, Paced]
    result = sumo_coop.compare(crossroads(), out=out, policies=policies, **SMALL)
    errors = {run["policy"]: run["error"] for run in result["runs"] if run["status"] == "failed"}
    assert list(errors) == ["Broken", "lazy", "timed"]
    assert errors["Broken"].endswith(f"{file.resolve()}, line 7: KeyError: 'missing'")
    assert re.search(r"controller lazy failed in .*test_controllers.py, line \d+: FileNotFoundError", errors["lazy"])
    assert "where an Advice is needed" in errors["timed"]
    assert all(f"1 run of {name}: {error}" in result["verdict"][0] for name, error in errors.items())
    assert "Warns, in 1 of 1 run: The solver gave up" in (out / "report.html").read_text(encoding="utf-8")
    assert [run["broken_promises"] for run in result["runs"]] == [0, None, None, None, 0, 0]
    assert sumo_coop.report(out)["verdict"] == result["verdict"]


def test_the_controller_of_the_manual_is_the_example_and_stops_a_car_for_a_bus(crossroads):
    example = ROOT / "examples" / "buses_first.py"
    code = example.read_text(encoding="utf-8").rpartition('"""')[2].strip()
    assert all(code in (ROOT / page).read_text(encoding="utf-8") for page in ("README.md", "docs/controllers.md"))
    cars = '<flow id="car" from="WC" to="CE" end="40" period="2" departSpeed="max"/>'
    bus = '<vType id="bus" vClass="bus" maxSpeed="6"/><trip id="bus" type="bus" depart="0" from="SC" to="CN"/>'
    config = crossroads(f"{cars}{bus}")
    own, usual = (
        sumo_coop.run(config, share=1, seed=1, controller=controller)["delay_by_reason"]
        for controller in (runpy.run_path(str(example))["BusesFirst"], None)
    )
    assert own["controller"] > 0 and "controller" not in usual


CACHED = """from functools import cache, cached_property, lru_cache
from sumo_coop import Advice, Controller
@cache
def speed(steps):
    return speed(steps - 1) + 1 if steps else 0
class Cached(Controller):
    @cached_property
    def steps(self):
        return 6
    @lru_cache(maxsize=2)
    def advice(self):
        return Advice(speed=speed(self.steps))
    def decide(self, junction):
        return {one.id: self.advice() for one in junction.vehicles}
"""


def test_a_controller_may_cache_its_functions(crossroads, tmp_path):
    (tmp_path / "mine.py").write_text(SOURCE + CACHED)
    policies = [f"{tmp_path / 'mine.py'}:{name}" for name in ("Slow", "Cached")]
    first = sumo_coop.compare(crossroads(), out=tmp_path / "out", policies=policies, **SMALL)
    assert delays(first)["Cached"] == delays(first)["Slow"] > delays(first)["plain"]
    sumo_coop.compare(crossroads(), out=tmp_path / "out", policies=policies, **SMALL)
    assert len(list((tmp_path / "out/runs").iterdir())) == 3


WAITS = """from sumo_coop import Advice, Controller
class Waits(Controller):
    def __init__(self, until, lanes=()):
        self.until, self.lanes = until, lanes
    def decide(self, junction):
        held = [one for one in junction.vehicles if one.lane in self.lanes and junction.time < self.until]
        return {one.id: Advice(stop=True) for one in held}
"""


def test_a_constructor_gets_given_and_varied_arguments_and_other_policies_run_once(crossroads, tmp_path):
    (tmp_path / "a (1).py").write_text(WAITS)
    config, name = crossroads('<trip id="a" from="WC" to="CE" depart="0"/>'), f"{tmp_path / 'a (1).py'}:Waits"
    policies = f"{name}(lanes=('WC_0', 'x:y')),{name}(lanes=[]),two-stage"
    options = ["--vary", "until=40,60", "--shares", "1", "--seeds", "1", "--out", str(tmp_path / "out")]
    done = CliRunner().invoke(main, ["compare", str(config), "--policies", policies, *options])
    assert done.exit_code == 0, done.output
    shutil.rmtree(tmp_path / "out/tables")
    found, held = delays(sumo_coop.report(tmp_path / "out")), "Waits[lanes=('WC_0', 'x:y')]"
    assert len(found) == 6 and found["Waits[lanes=[]][until=60]"] == found["two-stage"] < 5
    assert found[f"{held}[until=60]"] - found[f"{held}[until=40]"] == pytest.approx(20, abs=1)
    alone = sumo_coop.run(config, share=1, seed=1, controller=f"{name}(until=60, lanes=['WC_0'])")
    assert alone["delay"] == pytest.approx(found[f"{held}[until=60]"], abs=0.01)
