"""A quick slice of tools/random_scenarios."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

TOOL = Path(__file__).parents[1] / "tools" / "random_scenarios"
HARD = Path(__file__).with_name("hard_scenarios")
SHARED_LANE = HARD / "lane_change_onto_shared_lane"


def breaks_no_rule(count, *arguments):
    command = [sys.executable, TOOL, *map(str, arguments), "--quick"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.returncode, f"{count} scenarios" in done.stdout) == (0, True), done.stdout + done.stderr


@pytest.mark.parametrize(("first", "options"), [(1, []), (5, []), (13, ["--advice"])])
def test_random_scenarios_break_no_rule_that_plain_sumo_keeps(first, options):
    breaks_no_rule(4, first, first + 3, *options)


@pytest.mark.parametrize("name", sorted(folder.name for folder in HARD.iterdir() if folder != SHARED_LANE))
def test_nor_do_those_that_are_known_to_be_hard(name):
    breaks_no_rule(1, "--stored", HARD / name)


@pytest.mark.parametrize("name", ["lane_change_on_edge_of_no_length", "overtaking_towards_queue"])
def test_nor_does_hostile_advice_there(name):
    breaks_no_rule(1, "--stored", HARD / name, "--advice")


def test_no_vehicle_changes_into_one_that_is_level_on_a_shared_lane():
    """SUMO also changes a taxi to and fro here, and stops it dead at the lane's end. That weakness is known."""
    command = [sys.executable, TOOL, "--stored", SHARED_LANE, "--quick"]
    report = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    assert re.findall(r"^(?:collision|broken promise|stuck) +(\d+)", report, re.MULTILINE) == ["0", "0", "0"], report
