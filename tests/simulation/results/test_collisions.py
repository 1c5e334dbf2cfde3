"""Collisions inside junctions are counted without SUMO's option, which would change the traffic."""

import subprocess
import xml.etree.ElementTree as ET

import pytest

from sumo_coop import attach, run
from sumo_coop.simulation.launch import BACKENDS, binary, started

BLIND = """<vType id="blind" jmIgnoreFoeProb="1" jmIgnoreFoeSpeed="99" jmIgnoreJunctionFoeProb="1"/>
    <flow id="major" type="blind" from="WC" to="CE" end="90" period="3" departSpeed="max"/>
    <flow id="minor" type="blind" from="SC" to="CN" end="90" period="3.1" departSpeed="max"/>"""
REAR_END = """<trip id="fast" from="CE" to="ET" depart="1" departSpeed="max"/>
    <trip id="slow" from="CE" to="ET" depart="2" departPos="23" departSpeed="0" insertionChecks="none"/>"""


def statistics(config, *options):
    path = config.with_name("statistics.xml")
    command = [binary("sumo"), "-c", config, "--statistic-output", path, "--duration-log.statistics", *options]
    subprocess.run(command, check=True, capture_output=True)
    return {name: value for element in reversed(ET.parse(path).getroot()) for name, value in element.items()}


@pytest.mark.parametrize("backend", BACKENDS)
def test_those_inside_a_junction_are_counted_and_one_on_a_lane_still_teleports(crossroads, backend):
    config = crossroads(BLIND + REAR_END, {"step-length": 0.2})
    plain = statistics(config)
    checked = statistics(config, "--collision.check-junctions", "--collision.action", "warn")
    summary = run(config, share=0, backend=backend)
    assert summary["teleports"] == int(plain["collisions"]) == 1
    assert summary["delay"] == pytest.approx(float(plain["timeLoss"]) + float(plain["departDelay"]), abs=0.02)
    assert summary["collisions"] == pytest.approx(int(checked["collisions"]), abs=1)
    assert summary["collisions"] > 5


@pytest.mark.parametrize(("backend", "share"), [("libsumo", 0), ("traci", 0.2)])
def test_attach_counts_as_run_does(crossroads, backend, share):
    config = crossroads(BLIND + REAR_END, {"step-length": 0.5, "end": 100})
    with started(binary("sumo"), ["-c", str(config)], backend) as sumo, attach(sumo, share=share) as coop:
        coop.step(100)
    attached, own = coop.summary(), run(config, share=share)
    assert attached["collisions"] == own["collisions"] > 1
    assert attached["teleports"] == own["teleports"]


def test_drivers_who_give_way_have_none(crossroads):
    assert run(crossroads(), share=0)["collisions"] == 0
