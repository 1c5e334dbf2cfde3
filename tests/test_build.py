import shutil
import subprocess
import sys
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

import pytest

import sumo_coop
from sumo_coop._build import RECORD, compiled
from sumo_coop.generate.blueprint import Blueprint
from sumo_coop.generate.scenario import generate

needs_extensions = pytest.mark.skipif(not compiled(), reason="needs current compiled extensions")
REPORT = """import sumo_coop._build as b, sumo_coop.policy.motion.kinematics as k
print(b.compiled(), k.__file__[-3:] == ".py")"""


@pytest.fixture
def package(tmp_path):
    """A copy of the installed package, which a Python started in `tmp_path` imports instead of it."""
    return shutil.copytree(Path(sumo_coop.__file__).parent, tmp_path / "sumo_coop")


def python(package, *arguments):
    done = subprocess.run([sys.executable, *arguments], cwd=package.parent, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


def test_an_extension_without_a_record_is_ignored(package):
    (package / RECORD).unlink(missing_ok=True)
    (package / "policy/motion" / f"kinematics{EXTENSION_SUFFIXES[0]}").write_text("left by an interrupted build")
    assert python(package, "-c", REPORT) == "False True"


@needs_extensions
@pytest.mark.parametrize(
    ("edited", "report"),
    [
        ("policy/long_horizon/order_problem.py", "False True"),
        ("settings.py", "False True"),
        ("cli/generate.py", "True False"),
    ],
)
def test_an_edit_sets_the_extensions_aside_if_they_were_built_from_that_file(package, edited, report):
    with (package / edited).open("a") as file:
        file.write("EDITED = True\n")
    assert python(package, "-c", REPORT) == report


@needs_extensions
def test_a_library_that_cannot_be_loaded_leaves_the_sources(package):
    (package / f"_native__mypyc{EXTENSION_SUFFIXES[0]}").write_text("built for another system")
    assert python(package, "-c", REPORT) == "False True"


@needs_extensions
def test_compiled_and_interpreted_runs_give_the_same_results(package, tmp_path):
    mixed = Blueprint(layout="arms", roads=4, length=200, speed=14, rate=(0.4,), noncoop_rate=(0.1,), duration=40)
    config = generate(mixed, tmp_path / "scenario")
    python(package, "-m", "sumo_coop", "run", config, "--out", "compiled")
    (package / RECORD).unlink()
    python(package, "-m", "sumo_coop", "run", config, "--out", "interpreted")
    rows = (tmp_path / "compiled" / "vehicles.csv").read_text().splitlines()
    assert len(rows) > 10
    assert rows == (tmp_path / "interpreted" / "vehicles.csv").read_text().splitlines()
