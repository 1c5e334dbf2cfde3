"""Zones come from the bodies that vehicles sweep, and the monitor sees every pair."""

import libsumo
import numpy as np
import pytest

from sumo_coop.control.world.reader import Reader
from sumo_coop.control.world.signals import Signals
from sumo_coop.junctions.network import read_network
from sumo_coop.junctions.sweeps import CAR, LaneChange, Shape, Sweep
from sumo_coop.junctions.zones import find_conflict

EXACT = '<vType id="DEFAULT_VEHTYPE" sigma="0" speedDev="0"/>'


def movement(config, lane, to):
    return read_network([config.parent / "net.xml"]).lanes[lane].movements[to][0]


@pytest.fixture
def loop(town, tmp_path):
    """The right turn swings out to the left first, and then crosses the straight path from its own lane."""
    shape = 'shape="-14,-1.6 -6,9 2,9 2,0 -1.6,-14" speed="8"'
    turns = f'<connection from="WC" to="CS" fromLane="0" toLane="0" {shape}/>'
    turns += '<connection from="WC" to="CE" fromLane="0" toLane="0"/>'
    (tmp_path / "c.xml").write_text(f"<connections>{turns}</connections>")
    pairs = "".join(
        f'<trip id="{to}{k}" from="WC" to="{to}" depart="{20 * k + lag}" departSpeed="max"/>'
        for k in range(8)
        for to, lag in (("CS", 0), ("CE", 1.4 + 0.3 * k))
    )
    options = ("-x", "c.xml", "--offset.disable-normalization")
    roads = "W C speed=8; C E speed=8; C S speed=8; N C speed=8"
    return town("C 0 0 radius=12; W -90 0; E 90 0; S 0 -90; N 0 90", roads, EXACT + pairs, *options, step=0.2)


def test_paths_from_one_lane_that_cross_again_have_a_zone(drive, loop, monkeypatch):
    drive(loop).assert_clean()
    monkeypatch.setattr("sumo_coop.junctions.zones._crossing_again", lambda one, other: None)
    assert drive(loop).overlaps


def test_two_that_a_script_drives_into_each_other_break_a_promise(drive, town):
    demand = "".join(f'<trip id="{a}" from="{a}C" to="C{b}" depart="0" departSpeed="max"/>' for a, b in ("WE", "NS"))
    config = town("C 0 0; W -200 0; E 90 0; S 0 -90; N 0 200", "W C; C E; N C; C S", EXACT + demand, step=0.1)

    def command(now):
        for name in libsumo.simulation.getDepartedIDList():
            libsumo.vehicle.setSpeedMode(name, 32)
            libsumo.vehicle.setSpeed(name, 14)

    outcome = drive(config, each_step=command)
    assert len(outcome.overlaps) == outcome.summary["broken_promises"] == 1


def test_a_follower_that_could_not_stop_in_a_junction_breaks_a_promise(drive, town):
    """A script puts a standing car just ahead of another."""
    demand = '<trip id="a" from="WC" to="CE" depart="0" departSpeed="max"/><trip id="b" from="WC" to="CE" depart="4"/>'
    config = town(
        "C 0 0 radius=20; W -90 0; E 90 0; S 0 -90; N 0 90", "W C priority=2; C E priority=2; N C; C S", EXACT + demand
    )
    moved = []

    def put(now):
        ask = libsumo.vehicle
        if not moved and "a" in ask.getIDList() and ask.getLaneID("a")[0] == ":":
            ask.moveTo("b", ask.getLaneID("a"), ask.getLanePosition("a") + 20)
            ask.setPreviousSpeed("b", 0)
            moved.append(now)

    assert drive(config, each_step=put).summary["broken_promises"] == 1


def test_a_trailer_covers_the_bend_as_well_as_the_chord(town):
    config = town("C 0 0 radius=10; W -90 0; S 0 -90", "W C; C S", "")
    turn = movement(config, "WC_0", "CS")
    rigid, bent = Sweep(turn, Shape(16.5, 2.6)), Sweep(turn, Shape(16.5, 2.6, True))
    assert all(whole.buffer(0.01).contains(part) for whole, part in zip(bent.bodies, rigid.bodies, strict=True))
    assert max(whole.area - part.area for whole, part in zip(bent.bodies, rigid.bodies, strict=True)) > 10


def test_a_lane_change_on_a_short_exit_has_a_zone_with_the_lane_beside(town):
    config = town("W -90 0; A 0 0; B 9 0; E 90 0; S 0 -90", "W A numLanes=2; A B numLanes=2; B E numLanes=2; S A", "")
    lanes = read_network([config.parent / "net.xml"]).lanes
    right, left = (lanes[f"WA_{index}"].movements["AB"][0] for index in (0, 1))
    assert find_conflict(Sweep(right, CAR), Sweep(left, CAR)) is None
    zone = find_conflict(Sweep(right, CAR, LaneChange(left.to_lane, 1.0)), Sweep(left, CAR))
    assert zone.enter < right.length and zone.other_enter < left.length - CAR.length
    swap = find_conflict(
        Sweep(right, CAR, LaneChange(left.to_lane, 30.0)), Sweep(left, CAR, LaneChange(right.to_lane, 30.0))
    )
    assert swap.leave == pytest.approx(right.length + 30)


@pytest.mark.parametrize("options", [[], ["--lefthand"]])
def test_a_body_off_the_middle_of_its_lane_is_swept_on_that_side_only(town, options):
    demand = '<trip id="car" from="WC" to="CE" depart="0" departPos="-1" departPosLat="0.6" departSpeed="0"/>'
    config = town("C 0 0; W -99 0; E 99 0; N 0 99", "W <> C; E <> C; N <> C", demand, *options)
    network = read_network([config.with_name("net.xml")])
    libsumo.start(["sumo", "-c", str(config), "--lateral-resolution", "0.2", "-W", "--no-step-log"])
    try:
        libsumo.simulationStep()
        offset = Reader(libsumo, network, Signals(libsumo, False)).offset("car")
        y = libsumo.vehicle.getPosition("car")[1]
    finally:
        libsumo.close()
    lane = network.lanes["WC_0"]
    _, low, _, high = (
        Sweep(lane.movements["CE"][0], CAR._replace(offset=offset)).bodies_at(np.array([-1.0]), 0)[0].bounds
    )
    middle = lane.shape[-1][1]
    assert abs(y - middle) == pytest.approx(0.6)
    assert (low, high) == pytest.approx((min(y, middle) - 0.9, max(y, middle) + 0.9))
