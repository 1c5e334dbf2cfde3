import subprocess
import xml.etree.ElementTree as ET

import pytest

from sumo_coop import Settings
from sumo_coop.evaluation.cases import Case
from sumo_coop.evaluation.measure.intersections import Turn
from sumo_coop.evaluation.sweep.fingerprint import versions
from sumo_coop.evaluation.sweep.job import try_out
from sumo_coop.evaluation.sweep.scenario import pack
from sumo_coop.evaluation.sweep.signal_programs import CANDIDATES, candidates
from sumo_coop.evaluation.sweep.study import Job, Study
from sumo_coop.simulation.launch import binary


def test_websters_cycle_and_splits(crossroads, retyped):
    network = retyped(crossroads(), "traffic_light").with_name("cross.net.xml")
    program = next(ET.parse(network).iterfind("tlLogic[@id='C']"))
    assert [phase.get("duration") for phase in program][1::2] == ["3", "3"]
    network.write_text(network.read_text().replace('duration="42"', 'duration="42" minDur="5"'))
    flows = {Turn("C", "WC", "straight"): 700, Turn("C", "WC", "left"): 200, Turn("C", "SC", "straight"): 450}
    found = candidates([network], ["C"], flows)
    assert len(found) <= CANDIDATES
    kinds = {logic.get("type") for one in found for logic in ET.fromstring(one.programs)}
    assert kinds == {"static", "actuated", "delay_based"}
    (webster,) = ET.fromstring(next(one.programs for one in found if "Webster's cycle" in one.description))
    durations = sorted(float(phase.get("duration")) for phase in webster)
    green = (1.5 * 6 + 5) / (1 - 1350 / 1800) - 6
    assert durations == pytest.approx([3, 3, green / 3, 2 * green / 3], abs=0.5)
    assert [phase.get("state") for phase in webster] == [phase.get("state") for phase in program]


def test_a_phase_in_which_only_people_have_red_is_no_lost_time(crossroads, retyped):
    network = retyped(crossroads(), "priority").with_name("cross.net.xml")
    nodes = network.with_name("nod.xml")
    nodes.write_text('<nodes><node id="C" type="traffic_light" tlType="actuated"/></nodes>')
    walks = ["--sidewalks.guess", "--sidewalks.guess.max-speed", "20", "--crossings.guess"]
    command = [binary("netconvert"), "-s", network, "-o", network, "-n", nodes, *walks]
    subprocess.run(command, check=True, capture_output=True)
    fixed = [phase for phase in ET.parse(network).iterfind("tlLogic[@id='C']/phase") if "minDur" not in phase.attrib]
    assert [phase.get("duration") for phase in fixed] == ["5", "3", "5", "3"]
    found = candidates([network], ["C"], {Turn("C", "WC", "straight"): 600, Turn("C", "SC", "straight"): 600})
    (webster,) = ET.fromstring(next(one.programs for one in found if "Webster's cycle" in one.description))
    assert sum(float(phase.get("duration")) for phase in webster) == pytest.approx((1.5 * 6 + 5) / (1 / 3), abs=1)


def test_a_trial_counts_the_delay_that_a_run_does(crossroads, measured):
    waypoint = '<stop lane="WC_0" startPos="100" endPos="180" speed="4"/>'
    config = crossroads(f'<trip id="a" from="WC" to="CE" depart="0">{waypoint}</trip>', {"end": 200})
    trial = try_out(Study(pack(config, []), (), 0, versions()), Job(Case("signal", 0, 1), 1, Settings()))
    assert trial["delay"] == pytest.approx(measured(config)["trips"][0]["delay"], abs=0.01)
    assert trial["delay"] > 15
