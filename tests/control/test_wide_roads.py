"""Gaps across several lanes, and on roads that a map splits into short edges."""

import pytest

from sumo_coop.junctions.network import read_network

SIDE = "N <> C; S <> C"
ENDS = "C 0 0; W -400 0; E 400 0; N 0 200; S 0 -200"
SPLITS = "; a -45 0; b -22 0; c 45 0; d 22 0"


def main_road(lanes, *pairs):
    return "; ".join(f"{a} <> {b} priority=2 numLanes={lanes}" for a, b in pairs)


def test_a_road_reaches_back_over_its_edges_to_the_last_junction(town):
    roads = f"{main_road(1, 'Wa', 'ab', 'bC', 'Cd', 'dc', 'cE')}; {SIDE}; X <> c"
    config = town(f"{ENDS}{SPLITS}; X 45 100", roads, "", "--no-turnarounds")
    lanes = read_network([config.with_name("net.xml")]).lanes
    assert lanes["bC_0"].road_length() == pytest.approx(393, abs=2)
    assert lanes["dC_0"].road_length() == pytest.approx(31, abs=2)


def test_a_split_road_makes_gaps_as_well_as_a_whole_one(drive, town, flows):
    delays = []
    for nodes, pairs, through in (
        ("", ("WC", "CE"), "WC CE .2; EC CW .2"),
        (SPLITS, ("Wa", "ab", "bC", "Cd", "dc", "cE"), "Wa cE .2; Ec aW .2"),
    ):
        demand = flows(f"{through}; NC CS .1; SC CN .1").replace('end="100"', 'end="300"')
        config = town(ENDS + nodes, f"{main_road(1, *pairs)}; {SIDE}", demand, "--no-turnarounds", step=1)
        delays.append(sum(drive(config, 0.5, seed=seed).delay for seed in (1, 2)))
    assert delays[1] < 1.4 * delays[0]


def test_nobody_starves_beside_six_busy_lanes(drive, town, flows):
    demand = flows("WC CE .35; EC CW .35; NC CS .04; SC CW .04").replace('end="100"', 'end="400"')
    config = town(ENDS, f"{main_road(3, 'WC', 'CE')}; {SIDE}", demand, "--no-turnarounds", step=1)
    with_gaps, without = drive(config, 0.4), drive(config, 0.4, gating=False)
    with_gaps.assert_clean()
    assert max(with_gaps.delays.values()) < min(0.6 * max(without.delays.values()), 200)
