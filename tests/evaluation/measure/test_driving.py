"""Time to collision and comfort, held against SUMO's own outputs."""

import subprocess
import xml.etree.ElementTree as ET

import numpy as np
import pytest

from sumo_coop.evaluation.measure.driving import LONGEST_TTC
from sumo_coop.simulation.launch import binary

QUEUE = """<trip id="wall" depart="0" from="WC" to="CE"><stop lane="WC_0" endPos="200" duration="20"/></trip>
    <flow id="f" from="WC" to="CE" begin="12" end="30" period="5" departSpeed="max"/>"""


def output(config, *options):
    path = config.with_name("output.xml")
    subprocess.run([binary("sumo"), "-c", config, "--seed", "1", *options, path], check=True, capture_output=True)
    return ET.parse(path)


def test_times_to_collision_are_those_of_sumos_ssm_device(crossroads, measured):
    config = crossroads(QUEUE)
    asked = [
        "--device.ssm.probability",
        "1",
        "--device.ssm.measures",
        "TTC",
        "--device.ssm.thresholds",
        f"{LONGEST_TTC}",
    ]
    theirs = {
        tuple(sorted((one.get("ego"), one.get("foe")))): float(one.find("minTTC").get("value"))
        for one in output(config, *asked, "--device.ssm.file").iter("conflict")
    }
    ours = {tuple(event["vehicles"]): event["gap"] for event in measured(config)["closings"]}
    assert len(ours) == 4
    assert ours == pytest.approx({pair: theirs[pair] for pair in ours}, abs=0.02)


def test_comfort_is_that_of_the_trajectory_while_it_moves(crossroads, measured):
    config = crossroads(QUEUE)
    samples = output(config, "--precision", "4", "--fcd-output").iterfind("*/vehicle[@id='f.0']")
    speeds = np.array([float(sample.get("speed")) for sample in samples])
    accelerations, moving = np.diff(speeds) / 0.5, np.maximum(speeds[:-1], speeds[1:]) > 0.1
    jerks = np.diff(accelerations, prepend=0) / 0.5
    assert not moving.all()
    trip = next(trip for trip in measured(config)["trips"] if trip["id"] == "f.0")
    expected = [np.sqrt(np.mean(values[moving] ** 2)) for values in (accelerations, jerks)]
    assert [trip["acceleration"], trip["jerk"]] == pytest.approx(expected, abs=0.01)
