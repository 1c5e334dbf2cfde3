import gzip

import numpy as np
import pytest

from sumo_coop.control.world.layout import Way
from sumo_coop.errors import InputError
from sumo_coop.generate.blueprint import Blueprint
from sumo_coop.generate.scenario import generate
from sumo_coop.junctions.network import read_network
from sumo_coop.junctions.sweeps import CAR, CLEARANCE, Shape, Sweep
from sumo_coop.junctions.zones import find_conflict
from sumo_coop.policy.facts.paths import FRINGE


@pytest.fixture(scope="module")
def four_arms(tmp_path_factory):
    folder = tmp_path_factory.mktemp("four_arms")
    generate(Blueprint(roads=4, layout="arms", rate=(0,)), folder)
    return folder / "network.net.xml"


def conflict(path, one, other, size=CAR):
    """Movements are given as two digits, the arm they come from and the arm they go to. Arms 0 and 2 have priority."""
    lanes = read_network([path]).lanes
    a, b = (lanes[f"in{start}_0"].movements[f"out{end}"][0] for start, end in (one, other))
    return Way(Sweep(a, Shape(*size)), False, False).conflict_with(Way(Sweep(b, CAR), False, False))


def test_crossing_paths_share_a_zone_as_long_as_a_car_and_a_width(four_arms):
    zone = conflict(four_arms, "13", "02")
    assert (zone.merge, zone.gives_way, zone.other_gives_way) == (False, True, False)
    assert 5 + 1.8 < zone.leave - zone.enter < 5 + 1.8 + 1.5


def test_paths_to_one_lane_merge(four_arms):
    assert conflict(four_arms, "12", "02").merge


@pytest.mark.parametrize("other", ["20", "01", "23"], ids=["oncoming", "same lane", "oncoming right turn"])
def test_paths_that_do_not_meet(four_arms, other):
    assert conflict(four_arms, "02", other) is None


def test_a_long_vehicle_sweeps_wider_on_a_turn(four_arms):
    assert conflict(four_arms, "03", "30") is None
    assert conflict(four_arms, "03", "30", size=(18.0, 2.6)) is not None


def test_clearances_that_only_graze_make_no_conflict(four_arms):
    """Else a lorry that leaves a roundabout would wait for the queue in the oncoming lane."""
    assert conflict(four_arms, "02", "20", size=(5.0, 4.4)) is None
    assert conflict(four_arms, "02", "20", size=(5.0, 5.2)) is not None


def test_a_left_turn_from_the_main_road_waits_inside_the_junction(four_arms):
    movements = read_network([four_arms]).lanes["in0_0"].movements
    assert movements["out3"][0].waiting_place > 0 == movements["out2"][0].waiting_place


def test_a_zone_holds_the_waiting_place_only_if_the_bodies_would_touch(four_arms):
    """Else oncoming vehicles brake for a driver who waits beside their path, or scrape one who waits in it."""
    place = read_network([four_arms]).lanes["in0_0"].movements["out3"][0].waiting_place
    zones = [conflict(four_arms, "20", "03", size=(5.0, width / 10)) for width in range(18, 50)]
    assert {zone.other_waits_inside for zone in zones} == {False, True}
    assert all(zone.other_waits_inside or not zone.holds_other(place) for zone in zones)


@pytest.mark.parametrize(
    "encode", [lambda text: gzip.compress(text.encode()), lambda text: text.replace("UTF-8", "UTF-16").encode("utf-16")]
)
def test_compressed_and_utf16_networks_read_alike(four_arms, tmp_path, encode):
    (tmp_path / "net").write_bytes(encode(four_arms.read_text(encoding="utf-8")))
    assert len(read_network([tmp_path / "net"]).junctions["centre"].movements) == 12


def test_a_broken_network_is_named(tmp_path):
    (tmp_path / "cut.net.xml").write_text("<net><edge")
    with pytest.raises(InputError, match=r"cut\.net\.xml"):
        read_network([tmp_path / "cut.net.xml"])


@pytest.mark.parametrize(("one", "other"), [("13", "02"), ("12", "02"), ("10", "20"), ("03", "20")])
def test_a_zone_begins_one_fringe_before_the_first_contact(four_arms, one, other):
    lanes = read_network([four_arms]).lanes
    own, theirs = (Sweep(lanes[f"in{start}_0"].movements[f"out{end}"][0], CAR) for start, end in (one, other))
    contact = own.first_contact(theirs.area, own.touching(theirs.area)[0])
    assert find_conflict(own, theirs).enter >= contact - FRINGE
    before, at = own.bodies_at(np.array([contact - 0.11, contact]), CLEARANCE)
    assert (theirs.area.intersects(before), theirs.area.intersects(at)) == (False, True)
