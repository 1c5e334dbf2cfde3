import os
import subprocess
import sys
import threading
from functools import partial

import pytest

from sumo_coop.errors import InputError
from sumo_coop.evaluation.sweep.portable_code import portable

SOURCE = """
import math
from dataclasses import dataclass
WEIGHTS = {"waited": 2}

@dataclass
class Scorer:
    power: float
    key: object = lambda vehicle: vehicle
    def __call__(self, vehicle):
        return math.pow(vehicle.waited, self.power) * WEIGHTS["waited"]

def make(limit):
    def rule(vehicles, reverse=False):
        return sorted(vehicles, key=lambda vehicle: min(scorer(vehicle), limit), reverse=reverse)
    return rule

scorer = Scorer(1.5)
rule = make(60)
"""


def digest(source):
    script = {"__name__": "__main__"}
    exec(source, script)
    return portable(script["rule"], "the rule").digest


def test_comments_and_unrelated_code_change_nothing():
    assert digest(f"# a comment\nSEEDS = 9\n{SOURCE}") == digest(SOURCE)


@pytest.mark.parametrize(
    "edit", [("min(", "max("), (": 2}", ": 3}"), ("1.5", "2.5"), ("(60)", "(30)"), ("=False", "=True"), (") *", ") +")]
)
def test_everything_the_rule_reaches_counts(edit):
    assert digest(SOURCE.replace(*edit)) != digest(SOURCE)


def test_another_process_gives_the_same_digest():
    source = SOURCE.replace('WEIGHTS = {"waited": 2}', 'WEIGHTS = {"waited": 2, "turns": {"left", "back", "right"}}')
    script = f"{source}\nfrom {portable.__module__} import portable\nprint(portable(rule, '').digest)"
    outputs = {
        subprocess.check_output([sys.executable, "-c", script], env=os.environ | {"PYTHONHASHSEED": seed})
        for seed in "12"
    }
    assert len(outputs) == 1


def test_arguments_of_a_partial_count():
    assert len({portable(partial(sorted, reverse=way), "the rule").digest for way in (True, False)}) == 2


def test_a_rule_that_cannot_travel_is_refused():
    lock = threading.Lock()
    with pytest.raises(InputError, match="cannot be sent"):
        portable(lambda vehicles: lock and vehicles, "the rule")
