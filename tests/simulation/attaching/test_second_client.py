import re
import subprocess
import sys
from pathlib import Path

import sumo_coop

ROOT = Path(__file__).parents[3]


def test_the_example_shares_sumo_with_a_client_that_refuses_unknown_subscriptions():
    command = [sys.executable, ROOT / "examples/second_client.py", "50"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stderr) == (0, "")
    alone = sumo_coop.run(ROOT / "scenarios/four_arms/scenario.sumocfg", share=0.5, sumo_options=["--end", "50"])
    crossings, vehicles = (int(re.search(rf"{word} (\d+)", done.stdout)[1]) for word in ("scheduled", "followed"))
    assert (crossings, vehicles) == (alone["scheduled_crossings"], alone["departed"]) and crossings > 0
