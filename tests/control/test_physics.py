"""What a cooperative vehicle's brakes and throttle do, and what it leaves behind."""

import xml.etree.ElementTree as ET
from itertools import pairwise

import libsumo
import pytest

from sumo_coop.policy.parameters import MAX_JERK

ARMS = "C 0 0; W -250 0; E 250 0; N 0 250; S 0 -250"
CROSS = "W <> C priority=2; E <> C priority=2; N <> C; S <> C"
TRAFFIC = "WC CE .15; EC CW .1; SC CN .1; NC CS .08; WC CN .04; SC CW .04; NC CW .04"


def recorder(get):
    """A step function, and what it has read of each vehicle so far."""
    seen = {}

    def look(_):
        for name in libsumo.vehicle.getIDList():
            seen.setdefault(name, []).append(get(name))

    return look, seen


@pytest.mark.parametrize("model", ["Krauss", "IDM", "CACC"])
def test_where_all_cooperate_the_jerk_is_bounded_from_approach_to_exit(drive, town, flows, model):
    def near_junction(name):
        ask = libsumo.vehicle
        return ask.getAcceleration(name) if 30 < ask.getDistance(name) < 260 else None

    car = f'<vType id="DEFAULT_VEHTYPE" carFollowModel="{model}"/>'
    look, seen = recorder(near_junction)
    drive(town(ARMS, CROSS, car + flows(TRAFFIC), step=0.1), 1, each_step=look).assert_clean()
    changes = [abs(b - a) for each in seen.values() for a, b in pairwise(each) if a is not None and b is not None]
    assert sum(change > 0.1 * MAX_JERK + 1e-6 for change in changes) < len(changes) / 1000
    assert min(value for each in seen.values() for value in each if value is not None) >= -4.5 - 1e-6


@pytest.mark.parametrize("model", ["Krauss", "IDM", "EIDM", "ACC", "CACC", "W99"])
def test_every_model_gets_the_short_headway_and_is_handed_back_without_hard_braking(drive, town, model):
    demand = f'<vType id="quick" carFollowModel="{model}" speedFactor="1" speedDev="0"/>'
    demand += f'<vType id="slow" carFollowModel="{model}" maxSpeed="9"/>'
    demand += '<trip id="a" type="slow" from="WC" to="CE" depart="0" departSpeed="max"/>'
    demand += '<trip id="b" type="quick" from="WC" to="CE" depart="4" departSpeed="max"/>'
    look, seen = recorder(lambda name: (libsumo.vehicle.getLeader(name, 50) or ("", 50))[1])
    outcome = drive(town(ARMS, CROSS, demand, step=0.1), 1, each_step=look)
    assert min(seen["b"]) == pytest.approx(0.25 * 9, abs=0.3)
    assert not outcome.hard_braking and not outcome.overlaps


@pytest.mark.parametrize("step", [0.1, 1])
@pytest.mark.parametrize(("gap", "crash"), [(16, False), (1, True)])
def test_an_obstacle_out_of_nowhere_gets_the_emergency_brakes_and_no_more(drive, town, step, gap, crash):
    def drop(now):
        look(now)
        if now == 8:
            place = libsumo.vehicle.getLanePosition("a") + libsumo.vehicle.getSpeed("a") * step + 7.5 + gap
            libsumo.vehicle.add("crate", "way", "crate", departPos=str(place))

    demand = '<vType id="crate" vClass="bicycle" length="5" maxSpeed="0.01"/><route id="way" edges="WC CE"/>'
    demand += '<vehicle id="a" route="way" depart="0" departSpeed="max" speedFactor="1"/>'
    look, seen = recorder(libsumo.vehicle.getAcceleration)
    config = town(ARMS, CROSS, demand, step=step)
    outcome = drive(config, 1, "--insertion-checks", "none", until=14, each_step=drop)
    assert -9 - 1e-6 <= min(seen["a"]) < (-8.9 if crash else -4.4)
    assert bool(outcome.overlaps) == crash


def test_a_queued_vehicle_waits_calmly(drive, town, flows):
    look, seen = recorder(libsumo.vehicle.getSpeed)
    config = town(ARMS, CROSS, flows("WC CE .25; EC CW .2; SC CN .2; NC CS .15; WC CN .08; SC CW .08"), step=0.1)
    outcome = drive(config, 0.5, each_step=look)
    stops = [sum(a >= 0.1 > b for a, b in pairwise(seen[name])) for name in outcome.cooperative]
    assert sum(stops) > 3 and max(stops) <= 5


@pytest.mark.parametrize("spelling", ["true", "True", "1"])
def test_ballistic_updates_are_recognised_however_the_option_is_spelt(drive, town, flows, spelling):
    outcome = drive(town(ARMS, CROSS, flows(TRAFFIC)), 0.7, "--step-method.ballistic", spelling)
    outcome.assert_clean()
    assert not outcome.hard_braking & outcome.cooperative


def test_no_output_and_no_saved_state_shows_that_a_vehicle_was_controlled(drive, town, flows, tmp_path):
    config = town(ARMS, CROSS, '<vType id="DEFAULT_VEHTYPE" tau="1.3"/>' + flows(TRAFFIC))
    state, routes = tmp_path / "state.xml", tmp_path / "routes.xml"
    options = ["--save-state.times", "40", "--save-state.files", str(state), "--vehroute-output", str(routes)]
    assert drive(config, 1, *options, until=60).scheduled > 5
    for written in (ET.parse(state), ET.parse(routes)):
        assert len(list(written.iter("vehicle"))) > 5
        assert not [element for element in written.iter() if element.tag == "param" or "@" in element.get("type", "")]
    assert [kind.get("tau") for kind in ET.parse(state).iter("vType") if "tau" in kind.attrib] in (["1.3"], ["1.30"])
