"""Delay and queues by approach and turn, held against SUMO's own outputs."""

import subprocess
import xml.etree.ElementTree as ET
from statistics import fmean

import pytest

from sumo_coop.evaluation.statistics.approaches import junction_rows, level_of_service, turn_rows
from sumo_coop.simulation.launch import binary

WAYS = {("WC", "left"): "CN", ("WC", "straight"): "CE", ("SC", "straight"): "CN", ("SC", "right"): "CE"}


def by_turn(record):
    return {(row["approach"], row["turn"]): row for row in turn_rows(record)}


@pytest.mark.parametrize("end", [-1, 60], ids=["finished", "unfinished"])
def test_each_turn_has_the_delay_of_the_trips_that_end_just_past_it(crossroads, measured, tmp_path, end):
    routes = "".join(
        f'<flow id="{road}_{turn}" from="{road}" to="{to}" end="60" period="exp(0.25)" arrivalPos="0.1"/>'
        for (road, turn), to in WAYS.items()
    )
    config = crossroads(routes, {"end": end})
    asked = ["--tripinfo-output", tmp_path / "trips.xml", "--tripinfo-output.write-undeparted", "--seed", "1"]
    subprocess.run([binary("sumo"), "-c", config, *asked], check=True, capture_output=True)
    trips = ET.parse(tmp_path / "trips.xml").findall("tripinfo")
    assert any(trip.get("depart") == "-1" for trip in trips) == (end > 0)
    rows = by_turn(measured(config))
    assert rows.keys() == WAYS.keys()
    for (road, turn), row in rows.items():
        own = [trip for trip in trips if trip.get("id").startswith(f"{road}_{turn}.")]
        delay = fmean(float(trip.get("timeLoss")) + float(trip.get("departDelay")) for trip in own)
        assert (row["vehicles"], row["delay"]) == (len(own), pytest.approx(delay, abs=0.02))


def test_time_lost_after_the_junction_or_spent_at_a_stop_is_not_its_delay(crossroads, measured):
    routes = """<vType id="DEFAULT_VEHTYPE" sigma="0" speedDev="0"/>
        <trip id="bus" depart="0" from="WC" to="CE" departSpeed="max">
            <stop lane="CE_0" endPos="150" duration="40"/></trip>
        <trip id="car" depart="5" from="WC" to="CE" departSpeed="max"/>"""
    record = measured(crossroads(routes))
    assert max(trip["delay"] for trip in record["trips"]) > 30
    row = by_turn(record)["WC", "straight"]
    assert (row["vehicles"], row["delay"], row["queue_p95"]) == (2, pytest.approx(0, abs=0.1), 0)
    lost = sum(trip["delay"] for trip in record["trips"])  # the car's wait behind the bus, and not the bus's stay
    assert record["junctions"]["C"]["total_delay"] == pytest.approx(lost, abs=0.01)


def test_a_queue_holds_those_who_stand_and_those_who_cannot_enter(crossroads, measured):
    wall = '<trip id="wall" depart="0" from="SC" to="CN"><stop lane="SC_0" endPos="30" duration="999"/></trip>'
    flows = """<flow id="s" from="SC" to="CN" begin="1" end="9" number="6"/>
        <flow id="r" from="SC" to="CE" begin="2" end="9" number="4"/>"""
    rows = by_turn(measured(crossroads(wall + flows, {"end": 100})))
    queues = [(row["queue_p95"], row["approach_queue_p95"], row["level_of_service"]) for row in rows.values()]
    assert queues == [(6, 10, "F"), (4, 10, "F")]


def test_a_junction_has_a_level_for_the_whole_run_and_for_each_quarter_of_an_hour(crossroads, measured):
    routes = """<flow id="quiet" from="SC" to="CN" begin="840" end="900" number="3" arrivalPos="0.1"/>
        <flow id="busy" from="SC" to="CN" begin="900" end="930" number="40" arrivalPos="0.1"/>"""
    record = measured(crossroads(routes, {"begin": 800}))
    rows = {row["start"]: row for row in junction_rows(record)}
    for start, prefix in ((None, ""), (0, "quiet"), (900, "busy")):
        delays = [trip["delay"] for trip in record["trips"] if trip["id"].startswith(prefix)]
        assert (rows[start]["vehicles"], rows[start]["delay"]) == (len(delays), pytest.approx(fmean(delays), abs=0.1))
    assert (rows[0]["level_of_service"], rows[900]["level_of_service"]) == ("A", "D")


@pytest.mark.parametrize(("delay", "levels"), [(10, "AA"), (10.1, "BB"), (18, "BC"), (52, "DF"), (80.1, "FF")])
def test_levels_of_service(delay, levels):
    assert level_of_service(delay, "signalized") + level_of_service(delay, "unsignalized") == levels
