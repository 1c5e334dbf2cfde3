"""No command depends on the order of the rules, on the order of the vehicles, or on the words for the reasons."""

import ast
import json
import re
import shutil
import subprocess
import sys
from graphlib import TopologicalSorter
from pathlib import Path
from random import Random

import libsumo
import pytest

import sumo_coop
from sumo_coop.control.loop import ControlLoop
from sumo_coop.policy.constraint import FOR_FLOW, Constraint
from sumo_coop.policy.rule_list import JUNCTION_RULES, NEAR, ROAD_RULES, JunctionRule, RoadRule

PACKAGE = Path(sumo_coop.__file__).parent
NODES = "A 0 0; B 24 0; W -120 0; E 150 0; S 0 -120; N 24 120; T 0 120; U 24 -120"
ROADS = "W <> A priority=2 numLanes=2; A <> B priority=2 numLanes=2; B <> E priority=2; S <> A; N <> B; T <> A; U <> B"
TRAFFIC = "WA BN .09; EB AS .09; TA BN .07; UB AS .07; SA BE .07; NB AW .07; WA BE .1"
# It runs in a process of its own too, on a copy of the package.
COMMANDS = """
import json, sys, libsumo, sumo_coop
from sumo_coop.control.loop import ControlLoop

def commands(config, seed, step=ControlLoop.step):
    libsumo.start(["sumo", "-c", str(config), "--seed", str(seed), "-W", "--no-step-log", "--end", "90"])
    try:
        settings = sumo_coop.Settings(message_loss=0.1 * (seed - 1))
        loop = ControlLoop(libsumo, settings, lambda name: name[-1] not in "14", seed)
        given, car = [], libsumo.vehicle
        while libsumo.simulation.getTime() < 90:
            libsumo.simulationStep()
            step(loop)
            given += [
                [name, record.controls.speed, car.getSpeedMode(name), car.getLaneChangeMode(name)]
                for name, record in loop.vehicles.records.items()
                if record.controls
            ]
        return given
    finally:
        libsumo.close()

if __name__ == "__main__":
    print(json.dumps(commands(sys.argv[1], 1)))
"""
exec(COMMANDS, _names := {"__name__": "commands"})
commands = _names["commands"]


@pytest.fixture
def config(town, flows):
    return town(NODES, ROADS, flows(TRAFFIC), "--no-turnarounds")


@pytest.fixture(autouse=True)
def _same_rules_afterwards():
    before = JUNCTION_RULES.copy(), ROAD_RULES.copy()
    yield
    JUNCTION_RULES[:], ROAD_RULES[:] = before


def with_shuffled_rules(random):
    def step(loop):
        random.shuffle(JUNCTION_RULES)
        random.shuffle(ROAD_RULES)
        loop.step()

    return step


def with_shuffled_vehicles(random):
    """Each vehicle also takes its snapshot only after those before it have decided."""

    def step(loop):
        loop.prepare(libsumo.simulation.getTime())
        for record in random.sample(loop.vehicles.controlled, len(loop.vehicles.controlled)):
            loop.snapshots.take(record)
            loop.vehicles.drive([record])

    return step


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("shuffled", [with_shuffled_rules, with_shuffled_vehicles])
def test_shuffling_changes_no_command(config, shuffled, seed):
    plain = commands(config, seed)
    assert len(plain) > 1000 and commands(config, seed, shuffled(Random(seed))) == plain


@pytest.mark.parametrize("shuffled", [with_shuffled_rules, with_shuffled_vehicles])
def test_it_does_with_two_rules_that_leave_notes_for_each_other(config, shuffled):
    notes = [13.0]

    def write(vehicle):
        notes.append(vehicle.speed)

    ROAD_RULES.extend(
        [RoadRule(lambda _: Constraint("note").prefer(notes[-1] + 2), FOR_FLOW), RoadRule(write, FOR_FLOW)]
    )
    plain, notes[:] = commands(config, 1), [13.0]
    assert commands(config, 1, shuffled(Random(1))) != plain


@pytest.mark.parametrize("steered", [False, True])
def test_giving_all_reasons_the_same_word_changes_no_command_unless_one_is_compared(config, tmp_path, steered):
    copy = shutil.copytree(
        PACKAGE, tmp_path / "sumo_coop", ignore=shutil.ignore_patterns("*.so", "*.pyd", "__pycache__")
    )
    reasons, arbiter = copy / "policy/reasons.py", copy / "policy/arbiter.py"
    reasons.write_text(re.sub(r'Final = "[^"]*"', 'Final = "because"', reasons.read_text()))
    if steered:
        arbiter.write_text(
            arbiter.read_text().replace("if constraint.known_to_sumo:", "if constraint.reason != reasons.FREE:")
        )
    done = subprocess.run([sys.executable, "-c", COMMANDS, config], cwd=tmp_path, capture_output=True, check=True)
    assert (json.loads(done.stdout.splitlines()[-1]) != commands(config, 1)) == steered


def test_the_folders_of_control_import_each_other_in_one_direction():
    imports = {}
    for file in (PACKAGE / "control").rglob("*.py"):
        own = file.relative_to(PACKAGE / "control").with_suffix("").parts[0]
        modules = (node.module for node in ast.walk(ast.parse(file.read_text())) if isinstance(node, ast.ImportFrom))
        imports.setdefault(own, set()).update(
            {m.split(".")[2] for m in modules if m.startswith("sumo_coop.control.")} - {own}
        )
    assert next(iter(TopologicalSorter(imports).static_order())) and not imports["world"] and imports["loop"]


@pytest.mark.parametrize("purpose", [1, 2], ids=["for flow", "against locks"])
def test_a_circle_that_any_rule_closes_ends_within_ten_seconds(town, purpose):
    def after_you(vehicle, approach):
        waiting = [other.name for other in approach.others if not other.committed]
        return Constraint("courtesy", waiting[0]).no_entry() if waiting else None

    JUNCTION_RULES.append(JunctionRule(after_you, NEAR, purpose))
    demand = '<trip id="a" from="WC" to="CE" depart="0"/><trip id="b" from="SC" to="CN" depart="0"/>'
    config = town("C 0 0; W -100 0; E 100 0; S 0 -100; N 0 100", "W C; C E; S C; C N", demand)
    libsumo.start(["sumo", "-c", str(config), "-W", "--no-step-log"])
    try:
        loop, both_stood = ControlLoop(libsumo, sumo_coop.Settings(), lambda _: True, 1), 0
        while libsumo.simulation.getMinExpectedNumber() and libsumo.simulation.getTime() < 100:
            libsumo.simulationStep()
            loop.step()
            both_stood = max(
                both_stood, min(map(libsumo.vehicle.getWaitingTime, libsumo.vehicle.getIDList()), default=0)
            )
    finally:
        libsumo.close()
    assert 3 <= both_stood <= 10 and loop.counts.deadlocks == 1
