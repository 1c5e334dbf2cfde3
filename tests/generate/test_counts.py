"""Turning counts, all made up, become a junction and its traffic."""

import subprocess
import xml.etree.ElementTree as ET
from collections import Counter

import pytest
from click.testing import CliRunner

from sumo_coop import InputError
from sumo_coop.cli import main
from sumo_coop.generate.counts import read_counts
from sumo_coop.junctions.network import read_network
from sumo_coop.simulation.launch import binary

TABLE = """start,from,turn,cars,trucks,buses
16:00,N,straight,200,40,0
16:00,N,back,20,0,0
16:00,S,right,0,0,50
16:00,E,left,60,,
16:00,W,left,0,0,0
16:30,N,straight,80,0,0
16:30,E,left,120,0,0
"""


@pytest.fixture
def generated(tmp_path):
    def generate(table, *options):
        (tmp_path / "counts.csv").write_text(table, encoding="utf-8")
        arguments = ["generate", tmp_path / "made", "--counts", tmp_path / "counts.csv", *options]
        return CliRunner().invoke(main, list(map(str, arguments)))

    return generate


def meaning(tmp_path, content):
    (tmp_path / "read.csv").write_bytes(content)
    counts = read_counts(tmp_path / "read.csv")
    return [(row.begin, row.length, row.origin, row.turn, row.vehicles) for row in counts.rows]


def test_each_bin_turn_and_type_gets_its_traffic(generated, tmp_path):
    assert generated(TABLE, "--lanes", "north=2,S=2", "--length", 100, "--step-length", 1).exit_code == 0
    network = read_network([tmp_path / "made/network.net.xml"])
    lanes = {name: len(own) for name, own in network.edges.items() if name.startswith("in")}
    assert lanes == {"inN": 2, "inS": 2, "inE": 1}
    ways = {(way.from_lane.edge, way.to_lane.edge): way for way in network.junctions["centre"].movements}
    assert [ways[pair].turn for pair in (("inN", "outN"), ("inS", "outE"), ("inE", "outS"))] == [
        "back",
        "right",
        "left",
    ]
    assert (ways["inN", "outS"].state, ways["inE", "outS"].state) == ("M", "m")

    found, seeds = Counter(), range(4)
    for seed in seeds:
        asked = ["--seed", str(seed), "--tripinfo-output", tmp_path / "trips.xml"]
        subprocess.run([binary("sumo"), "-c", tmp_path / "made/scenario.sumocfg", *asked], check=True)
        for trip in ET.parse(tmp_path / "trips.xml").iter("tripinfo"):
            half_hour = (float(trip.get("depart")) - float(trip.get("departDelay"))) // 1800 / 2
            found[half_hour, trip.get("departLane")[2], trip.get("arrivalLane")[3], trip.get("vType")] += 1 / len(seeds)
    expected = {
        (16, "N", "S", "car"): 200,
        (16, "N", "S", "truck"): 40,
        (16, "N", "N", "car"): 20,
        (16, "S", "E", "bus"): 50,
        (16, "E", "S", "car"): 60,
        (16.5, "N", "S", "car"): 80,
        (16.5, "E", "S", "car"): 120,
    }
    assert found.keys() == expected.keys()
    assert all(abs(found[key] - count) < 3 * (count / len(seeds)) ** 0.5 for key, count in expected.items())


@pytest.mark.parametrize(
    "saved",
    [
        ("Knoten Süd;;\r\n;;\r\n" + TABLE.upper().replace(",", ";").replace("\n", "\r\n;;\r\n")).encode("cp1252"),
        TABLE.replace(",", "\t").replace("16:00", "4:00 PM").replace("16:30", "16:30:00").encode("utf-16"),
        TABLE.replace("straight", "T").replace("left", "L").replace("right", "R").replace("back", "U-turn").encode(),
        (TABLE.replace(",N,", ', "North",').replace("200", "200.0") + "Total,,,480,40,50\n").encode("utf-8-sig"),
        "\r".join([TABLE.split()[0], *reversed(TABLE.split()[1:])]).encode(),
        TABLE.replace("16:30", "16:30-17:00").replace("16:00", "16:00 - 16:30").encode(),
    ],
    ids=["german", "tabs", "letters", "total", "reversed", "spans"],
)
def test_a_table_means_the_same_however_it_was_saved(tmp_path, saved):
    assert meaning(tmp_path, saved) == meaning(tmp_path, TABLE.encode())


def test_counted_turns_go_round_a_roundabout(generated, tmp_path):
    assert generated(TABLE, "--layout", "roundabout", "--step-length", 1).exit_code == 0
    routes = {route.get("id"): route.get("edges") for route in ET.parse(tmp_path / "made/demand.rou.xml").iter("route")}
    assert (routes["S_right"], routes["N_back"]) == ("inS ringS outE", "inN ringN ringS ringE outN")
    subprocess.run([binary("sumo"), "-c", tmp_path / "made/scenario.sumocfg"], check=True)


def test_counts_run_on_past_midnight(tmp_path):
    night = TABLE.replace("16:00", "23:30").replace("16:30", "0:00")
    assert {row[:2] for row in meaning(tmp_path, night.encode())} == {(84600, 1800), (86400, 1800)}


def test_a_skewed_arm_takes_the_turn_that_lies_nearest(tmp_path):
    table, path = "start,end,from,turn,cars\n7:00,8:00,N,L,9\n7:00,8:00,SE,R,9\n7:00,8:00,W,R,9", tmp_path / "c.csv"
    path.write_text(table)
    assert read_counts(path).exits == {("N", "left"): "SE", ("SE", "right"): "N", ("W", "right"): "SE"}
    path.write_text(f"{table}\n7:00,8:00,NE,U,1")
    with pytest.raises(InputError, match="line 2: left from N could lead to SE or NE"):
        read_counts(path)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("200", "-200", "line 2: cars '-200' is negative"),
        ("200", "1.200", "line 2: cars '1.200' could be thousands or decimals"),
        ("200,40,0", "1,200,40,0", "line 2: the cell '0' has no heading"),
        ("200", "20000", "line 2: 20040 vehicles in this bin are 40080 an hour"),
        ("200", "", "line 2: cars is empty"),
        ("16:00,S", "16:00,Main St", "line 4: from 'Main St' is not a compass point"),
        ("from", "direction", "line 2: direction 'N' could be where traffic comes from or where it goes"),
        ("16:00,E,left,60,,", '16:00,E,left,60,,"', "line 5: a quotation mark is not closed"),
        ("16:30", "19:00", "line 2: one start time does not tell how long the bin is"),
        ("16:00,S", "16.00,S", "line 4: start '16.00' is not a clock time"),
        ("back", "straight", "line 3: straight from N at 16:00 is already counted in line 2"),
        ("back", "round", "line 3: turn 'round' is not a turn"),
        ("16:30,E", "17:30,E", "line 8: 17:30 follows 16:30, but other bins last 30 minutes"),
        ("16:30", "16:00", "line 2: one start time does not tell how long the bin is"),
        ("W,left,0", "NW,back,1,0,0\n16:00,W,back,1", "traffic on 5 arms"),
        ("trucks", "cars", "line 1: there are two columns cars"),
        ("turn", "way", "it lacks turn"),
    ],
)
def test_an_unclear_table_is_refused_and_nothing_is_written(generated, tmp_path, old, new, cause):
    result = generated(TABLE.replace(old, new))
    assert (result.exit_code, cause in result.stderr) == (2, True), result.stderr
    assert not (tmp_path / "made").exists()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--rate 0.6", "--rate cannot go with --counts"),
        ("--layout crossing", "--counts needs --layout arms or roundabout"),
        ("--lanes W=2", "the roads are S, E, N"),
        ("--lanes 2,1", "W=2"),
    ],
)
def test_options_that_contradict_the_counts_are_refused(generated, options, cause):
    result = generated(TABLE, *options.split())
    assert (result.exit_code, cause in result.stderr) == (2, True), result.stderr


def test_what_is_not_read_or_cannot_fit_is_pointed_out(generated):
    result = generated(TABLE.replace("buses", "bicycles").replace("200", "1000"))
    assert "not read: bicycles" in result.stderr and "Up to 2120 vehicles an hour come from N" in result.stderr
