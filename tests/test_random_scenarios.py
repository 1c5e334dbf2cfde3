"""A quick slice of tools/random_scenarios."""

import subprocess
import sys
from pathlib import Path

import pytest

TOOL = Path(__file__).parents[1] / "tools" / "random_scenarios"
HARD = Path(__file__).with_name("hard_scenarios")


def breaks_no_rule(count, *arguments):
    command = [sys.executable, TOOL, *map(str, arguments), "--quick"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.returncode, f"{count} scenarios" in done.stdout) == (0, True), done.stdout + done.stderr


@pytest.mark.parametrize(("first", "options"), [(1, []), (5, []), (13, ["--advice"])])
def test_random_scenarios_break_no_rule_that_plain_sumo_keeps(first, options):
    breaks_no_rule(4, first, first + 3, *options)


@pytest.mark.parametrize("name", sorted(folder.name for folder in HARD.iterdir()))
def test_nor_do_those_that_are_known_to_be_hard(name):
    breaks_no_rule(1, "--stored", HARD / name)


@pytest.mark.parametrize("name", ["lane_change_on_edge_of_no_length", "overtaking_towards_queue"])
def test_nor_does_hostile_advice_there(name):
    breaks_no_rule(1, "--stored", HARD / name, "--advice")
