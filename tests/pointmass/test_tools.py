import runpy
from pathlib import Path

import pytest
from click.testing import CliRunner

TOOL = Path(__file__).parents[2] / "tools" / "adversarial_crossings.py"


@pytest.mark.parametrize(("power", "status"), [("1", 0), ("3", 1)])
def test_the_adversarial_tool_passes_within_the_premise_and_fails_beyond_it(power, status):
    result = CliRunner().invoke(runpy.run_path(str(TOOL))["main"], ["--crossings", "120", "--power", power])
    assert (result.exit_code, "cooperative crossings" in result.output) == (status, True)
