"""Time to collision and comfort, held against SUMO's own outputs."""

import subprocess
import xml.etree.ElementTree as ET

import numpy as np
import pytest

from sumo_coop.evaluation.measure.driving import LONGEST_TTC
from sumo_coop.simulation.launch import binary

QUEUE = """<trip id="wall" depart="0" from="WC" to="CE"><stop lane="WC_0" endPos="200" duration="20"/></trip>
    <flow id="f" from="WC" to="CE" begin="12" end="30" period="5" departSpeed="max"/>"""
SSM = f"--device.ssm.probability 1 --device.ssm.measures TTC --device.ssm.thresholds {LONGEST_TTC}".split()


def output(config, *options):
    path = config.with_name("output.xml")
    subprocess.run([binary("sumo"), "-c", config, "--seed", "1", *options, path], check=True, capture_output=True)
    return ET.parse(path)


def test_times_to_collision_are_those_of_sumos_ssm_device(crossroads, measured):
    config = crossroads(QUEUE)
    theirs = {
        tuple(sorted((one.get("ego"), one.get("foe")))): float(one.find("minTTC").get("value"))
        for one in output(config, *SSM, "--device.ssm.file").iter("conflict")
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


@pytest.mark.parametrize(("behind", "pairs"), [(0, 1), (20, 0)], ids=["collision course", "near miss"])
def test_a_crossing_conflict_is_that_of_sumos_ssm_device_if_braking_takes_no_time(crossroads, measured, behind, pairs):
    """The device takes a braking vehicle to go on braking, so the two agree only until somebody brakes."""
    routes = f"""<vType id="DEFAULT_VEHTYPE" sigma="0" speedDev="0" decel="150" emergencyDecel="150" tau="0.1"/>
        <trip id="major" from="WC" to="CE" depart="0" departSpeed="max" departPos="{100 + behind}"/>
        <trip id="minor" from="SC" to="CN" depart="0" departSpeed="max" departPos="100"/>"""
    config = crossroads(routes, {"step-length": 0.1})
    found = output(config, *SSM, "--device.ssm.file").iterfind("conflict[@ego='minor']/minTTC")
    theirs = [float(one.get("value")) for one in found]
    assert len(theirs) == pairs
    assert [event["gap"] for event in measured(config)["conflicts"]] == pytest.approx(theirs, abs=0.1)


@pytest.mark.parametrize("denial", ['key="has.{}.device" value="false"', 'key="device.{}.probability" value="0"'])
def test_a_type_that_the_scenario_keeps_out_of_its_outputs_is_measured_like_any_other(crossroads, measured, denial):
    def record(params):
        cut_in = '<trip id="b" type="v" from="WC" to="CE" depart="1" departPos="40" departSpeed="0" {}/>'
        cut_in = cut_in.format('insertionChecks="none"')
        first = '<trip id="a" type="v" from="WC" to="CE" depart="0" departSpeed="max"/>'
        found = measured(crossroads(f'<vType id="v" sigma="0" speedDev="0">{params}</vType>{first}{cut_in}'))
        return found["hard_braking"], found["trips"], found["junctions"]

    usual = record("")
    assert record("".join(f"<param {denial.format(name)}/>" for name in ("fcd", "tripinfo", "emissions"))) == usual
    assert usual[0] == ["a"]
