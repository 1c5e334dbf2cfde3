"""A quick slice of tools/random_scenarios."""

import subprocess
import sys
from pathlib import Path

import pytest

TOOL = Path(__file__).parents[1] / "tools" / "random_scenarios"


@pytest.mark.parametrize("first", [1, 5, 9])
def test_random_scenarios_break_no_rule_that_plain_sumo_keeps(first):
    command = [sys.executable, TOOL, str(first), str(first + 3)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.returncode, "4 scenarios" in done.stdout) == (0, True), done.stdout + done.stderr
