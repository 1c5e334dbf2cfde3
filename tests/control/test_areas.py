"""Junctions that are close together, single tracks and whole grids: nobody collides, and nothing locks."""

import libsumo
import pytest
from click.testing import CliRunner

from sumo_coop import Settings
from sumo_coop.cli import main
from sumo_coop.control.loop import ControlLoop
from sumo_coop.junctions.areas import find_areas
from sumo_coop.junctions.network import read_network

PAIR = "A 0 0; B {0} 0; W -120 0; E 150 0; S 0 -120; N {0} 120; T 0 120; U {0} -120"
ROADS = "W <> A priority=2; A <> B priority=2; B <> E priority=2; S <> A; N <> B; T <> A; U <> B"
LEFT_TURNS = "WA BN .09; EB AS .09; TA BN .05; UB AS .05; SA BE .05; NB AW .05"


def areas(config):
    network = read_network([config.with_name("net.xml")])
    managed = [one for one in network.junctions.values() if not network.reason_left_alone(one, False)]
    return [[junction.id for junction in area] for area in find_areas(managed)]


@pytest.mark.parametrize(("distance", "found"), [(19, [["A", "B"]]), (30, [])])
def test_junctions_with_no_room_for_a_car_between_them_are_one_area(town, distance, found):
    config = town(PAIR.format(distance), ROADS, "", "--no-turnarounds")
    assert areas(config) == found
    assert ("\n  A, B\n" in CliRunner().invoke(main, ["inspect", str(config)]).output) == bool(found)


@pytest.mark.parametrize(("distance", "vehicle"), [(19, ""), (26, 'vClass="bus"'), (30, "")])
def test_left_turns_from_both_sides_do_not_lock_close_junctions(drive, town, flows, distance, vehicle):
    demand = f'<vType id="DEFAULT_VEHTYPE" {vehicle}/>' + flows(LEFT_TURNS)
    drive(town(PAIR.format(distance), ROADS, demand, "--no-turnarounds", step=1)).assert_clean()


@pytest.mark.parametrize("distance", [22, 36])
def test_vehicles_that_need_each_others_lanes_on_a_short_block_get_through(drive, town, flows, distance):
    roads = "; ".join(f"{road} numLanes=2" for road in ROADS.split("; "))
    demand = flows("SA BN .12; TA BU .12; NB AS .06; UB AT .06")
    drive(town(PAIR.format(distance), roads, demand, "--no-turnarounds", step=1)).assert_clean()


@pytest.mark.parametrize("share", [1, 0.5])
@pytest.mark.parametrize("length", [50, 220])
def test_nobody_meets_head_on_on_a_single_track(drive, town, flows, share, length):
    bridge = "".join(
        f'<edge id="{a}{b}" from="{a}" to="{b}" bidi="{b}{a}" spreadType="center"/>' for a, b in ("AB", "BA")
    )
    nodes = f"A 0 0; B {length} 0; W -120 0; S 0 -120; E {length + 120} 0"
    config = town(
        nodes, "W <> A; S <> A; B <> E", flows("WA BE .04; EB AW .04; SA BE .02"), "--no-turnarounds", extra=bridge
    )
    assert areas(config) == [["A", "B"]]
    drive(config, share).assert_clean(scheduled=0.8)


def test_a_vehicle_that_circles_on_a_single_track_looks_ahead_once_round_at_most(town):
    ring = "".join(
        f'<edge id="{a}{b}" from="{a}" to="{b}" bidi="{b}{a}" spreadType="center"/>'
        for a, b in ("AB", "BC", "CA", "BA", "CB", "AC")
    )
    demand = '<route id="round" edges="AB BC CA" repeat="200"/><vehicle id="car" route="round" depart="0"/>'
    config = town("A 0 0; B 300 0; C 150 250; W -100 0", "W <> A", demand, "--no-turnarounds", extra=ring)
    libsumo.start(["sumo", "-c", str(config), "-W", "--no-step-log"])
    try:
        loop, most = ControlLoop(libsumo, Settings(), lambda _: True, 1), 0
        while libsumo.simulation.getTime() < 150:
            libsumo.simulationStep()
            loop.step()
            most = max(most, len(loop.vehicles.records["car"].vehicle.links))
    finally:
        libsumo.close()
    assert 3 <= most <= 6


@pytest.mark.parametrize("users", ["tram", "all"])
def test_a_street_with_a_lane_each_way_beside_a_shared_one_is_no_single_track(drive, town, users):
    street = "".join(
        f'<edge id="{a}{b}" from="{a}" to="{b}" bidi="{b}{a}" numLanes="2" spreadType="center" shape="{shape}">'
        f'<lane index="1" allow="{users}"/></edge>'
        for a, b, shape in (("A", "B", "0,-1.6 90,-1.6"), ("B", "A", "90,1.6 0,1.6"))
    )
    demand = '<trip id="parked" from="WA" to="BE" depart="0"><stop lane="AB_0" endPos="40" duration="60"/></trip>'
    demand += '<trip id="oncoming" from="EB" to="AW" depart="15" departSpeed="max"/>'
    nodes, roads = "A 0 0; B 90 0; W -120 0; S 0 -120; E 210 0; N 90 120", "W <> A; S <> A; B <> E; B <> N"
    config = town(nodes, roads, demand, "--no-turnarounds", extra=street)
    assert [bool(lane.bidi) for lane in read_network([config.with_name("net.xml")]).edges["AB"]] == [False, True]
    assert drive(config).delays["oncoming"] < 4


def test_queues_that_fill_all_four_sides_of_a_block_are_found_and_set_moving(drive, town):
    """Each side holds two cars, and each of them wants the next side."""
    sides = ["AB", "BC", "CD", "DA"]
    nodes = "A 0 0; B 28 0; C 28 28; D 0 28; a -80 0; b 28 -80; c 108 28; d 0 108; e 0 -80; f 108 0; g 28 108; h -80 28"
    roads = "A B; B C; C D; D A; a A; b B; c C; d D; A e; B f; C g; D h"
    demand = ""
    for side, after, leaving in zip(sides, sides[1:] + sides[:1], ["Cg", "Dh", "Ae", "Bf"], strict=True):
        for place in (-0.2, -7.8):
            demand += f'<vehicle id="{side}{place}" depart="0" departPos="{place}" departSpeed="0">'
            demand += f'<route edges="{side} {after} {leaving}"/></vehicle>'
    outcome = drive(town(nodes, roads, demand, step=1), 1, "--time-to-teleport", "100")
    outcome.assert_clean()
    assert outcome.summary["deadlocks"] >= 1
