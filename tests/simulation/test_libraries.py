"""SUMO's Python packages as a user's shell and environment may have them. Each case needs a process of its own."""

import os
import subprocess
import sys

import pytest

from sumo_coop.simulation.launch import binary


def python(*words, **environment):
    command = [sys.executable, *map(str, words)]
    return subprocess.run(command, env=os.environ | environment, check=False, capture_output=True, text=True)


@pytest.mark.parametrize("first", ["", "import libsumo"])
def test_both_backends_run_under_libsumo_as_traci(crossroads, first):
    script = f"""{first}
import sys, sumo_coop
print(*(sumo_coop.run(sys.argv[1], share=1, backend=name)["scheduled_crossings"] for name in ("libsumo", "traci")))
import libsumo
libsumo.start(["sumo", "-c", sys.argv[1], "--no-step-log"])
coop = sumo_coop.attach(libsumo, share=1)
coop.step(30)
print(coop.summary()["scheduled_crossings"])"""
    done = python("-c", script, crossroads(options={"end": 30}), LIBSUMO_AS_TRACI="quiet")
    crossings = done.stdout.split()
    assert len(crossings) == 3 and set(crossings) == {crossings[0]} != {"0"}, done.stderr


def test_tracis_errors_can_be_caught_after_a_run(crossroads):
    script = """import sys, sumo_coop, traci
sumo_coop.run(sys.argv[1], share=0)
try:
    traci.getConnection("absent")
except traci.exceptions.TraCIException:
    print("caught")"""
    assert python("-c", script, crossroads(options={"end": 1})).stdout == "caught\n"


def test_packages_of_different_releases_are_named_with_the_remedy(crossroads, tmp_path):
    (tmp_path / "sumolib-1.19.0.dist-info").mkdir()
    (tmp_path / "sumolib-1.19.0.dist-info/METADATA").write_text("Name: sumolib\nVersion: 1.19.0\n")
    config, mixed = crossroads(), {"PYTHONPATH": str(tmp_path)}
    done = python("-m", "sumo_coop", "run", config, "--out", tmp_path / "out", **mixed)
    (sentence,) = done.stderr.splitlines()
    assert done.returncode == 2 and "sumolib 1.19.0" in sentence and "pip install eclipse-sumo~=1.19.0 " in sentence

    script = "import sys, libsumo, sumo_coop; libsumo.start(sys.argv[1:]); sumo_coop.attach(libsumo, share=1)"
    done = python("-c", script, binary("sumo"), "-c", config, **mixed)
    assert (done.returncode, f"Error: {done.stderr}") == (0, f"{sentence}\n")
