"""A quick slice of tools/random_scenarios."""

import subprocess
import sys
from pathlib import Path

import pytest

TOOL = Path(__file__).parents[1] / "tools" / "random_scenarios"


def breaks_no_rule(first, last, *options):
    command = [sys.executable, TOOL, str(first), str(last), "--quick", *options]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.returncode, f"{last - first + 1} scenarios" in done.stdout) == (0, True), done.stdout + done.stderr


@pytest.mark.parametrize(("first", "options"), [(1, []), (5, []), (13, ["--advice"])])
def test_random_scenarios_break_no_rule_that_plain_sumo_keeps(first, options):
    breaks_no_rule(first, first + 3, *options)


@pytest.mark.parametrize(
    ("seed", "options"),
    [
        pytest.param(18, [], id="a lane change with the tail in the junction"),
        pytest.param(94, [], id="a zone that reaches beyond the junction"),
        pytest.param(238, [], id="a lane change on an edge of no length"),
        pytest.param(238, ["--advice"], id="a tail that a lane change has left off its path"),
        pytest.param(55, ["--advice"], id="overtaking along the exit lane, and towards a queue"),
        pytest.param(199, [], id="two trucks that turn left at close junctions"),
        pytest.param(312, [], id="a circle of waiting inside one junction"),
        pytest.param(11616, [], id="a model that halts short of the lane on which it has to change"),
        pytest.param(10689, [], id="a smooth stop that ends short of that lane"),
        pytest.param(10031, [], id="a lane change that SUMO refuses for one who waits before the junction"),
        pytest.param(10595, [], id="two that have to change lanes in one area, from opposite ends"),
        pytest.param(10296, [], id="two at a zipper merge that SUMO makes wait for each other"),
        pytest.param(10623, [], id="a vehicle and pedestrians that SUMO makes wait for each other"),
        pytest.param(31913, [], id="a car whose tail has all but left the junction blocks no other way"),
        pytest.param(30981, [], id="a lane change inside a junction, beside the tail of a truck"),
        pytest.param(40531, [], id="a long vehicle that has to change lanes for a stop just past the junction"),
        pytest.param(84, ["--networks"], id="an area of three junctions"),
        pytest.param(118, ["--networks"], id="a two-lane grid that is one area"),
    ],
)
def test_nor_do_those_that_are_known_to_be_hard(seed, options):
    breaks_no_rule(seed, seed, *options)
