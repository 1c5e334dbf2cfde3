"""`run`, `attach` and `compare` give SUMO's own figures on whichever release is installed. CI runs the oldest too."""

import csv
import subprocess
import xml.etree.ElementTree as ET
from statistics import fmean

import pytest

import sumo_coop
from sumo_coop.simulation import launch

# Cars from the side road ignore those on the main road, and one that breaks down makes those behind it teleport.
RECKLESS = """<vType id="car"/>
    <vType id="blind" jmIgnoreFoeProb="1" jmIgnoreFoeSpeed="99" jmIgnoreJunctionFoeProb="1"/>
    <flow id="major" type="car" from="WC" to="CE" end="50" period="2.2" departSpeed="max"/>
    <flow id="minor" type="blind" from="SC" to="CN" end="50" period="2.7" departSpeed="max"/>
    <trip id="parked" depart="1" from="ET" to="TF"><stop lane="ET_0" endPos="60" duration="999" parking="true"/></trip>
    <trip id="broken" depart="40" from="CN" to="CN"><stop lane="CN_0" endPos="200" duration="999"/></trip>"""
COLLISIONS = {"collision.check-junctions": "true", "collision.action": "warn", "collision.mingap-factor": 0}
OPTIONS = {**COLLISIONS, "end": 100, "seed": 1, "time-to-teleport": 10, "no-warnings": "true"}


def plain_sumo(config):
    """The attributes of each trip, and the statistics."""
    trips, statistics = config.with_name("trips.xml"), config.with_name("statistics.xml")
    outputs = ["--tripinfo-output", trips, "--tripinfo-output.write-undeparted", "--statistic-output", statistics]
    subprocess.run([launch.binary("sumo"), "-c", config, *outputs], check=True, capture_output=True)
    return {trip.get("id"): trip.attrib for trip in ET.parse(trips).iter("tripinfo")}, ET.parse(statistics)


def mean_delay(trips):
    return fmean(float(trip["timeLoss"]) + float(trip["departDelay"]) for trip in trips.values())


@pytest.mark.parametrize("backend", launch.BACKENDS)
def test_a_run_at_share_0_has_the_figures_of_plain_sumo(crossroads, tmp_path, backend):
    config = crossroads(RECKLESS, OPTIONS)
    trips, statistics = plain_sumo(config)
    summary = sumo_coop.run(config, share=0, backend=backend, out=tmp_path)
    assert summary["collisions"] == int(statistics.find("safety").get("collisions")) > 0
    assert summary["teleports"] == int(statistics.find("teleports").get("total")) > 0
    assert (summary["vehicles"], summary["delay"]) == (len(trips), pytest.approx(mean_delay(trips), abs=0.02))
    with (tmp_path / "vehicles.csv").open(encoding="utf-8") as file:
        rows = {row["id"]: row for row in csv.DictReader(file)}
    assert float(rows["parked"]["distance"]) == pytest.approx(55, abs=1)
    assert {name: row["stops"] for name, row in rows.items()} == {name: trips[name]["waitingCount"] for name in rows}


@pytest.mark.parametrize("backend", launch.BACKENDS)
def test_cooperation_gains_alike_in_a_run_and_in_an_attachment(crossroads, backend):
    config = crossroads(options=COLLISIONS)
    whole = sumo_coop.run(config, share=1, backend=backend)
    assert (whole["scheduled_crossings"], whole["collisions"]) == (whole["vehicles"], 0)
    assert whole["delay"] < mean_delay(plain_sumo(config)[0]) / 2
    with launch.started(launch.binary("sumo"), ["-c", str(config), "--no-step-log"], backend) as sumo:
        coop = sumo_coop.attach(sumo, share=1)
        coop.step(whole["end"])
        assert coop.summary()["delay"] == pytest.approx(whole["delay"], abs=0.02)


def test_a_comparison_finds_the_incidents_in_the_trajectories(crossroads, tmp_path, undrawn):
    config = crossroads(RECKLESS, OPTIONS)
    trips, statistics = plain_sumo(config)
    found = sumo_coop.compare(config, out=tmp_path / "out", shares=[1], seeds=1, policies=["two-stage"], baselines=[])
    plain, cooperative = sorted(found["runs"], key=lambda run: run["share"])
    assert plain["delay"] == pytest.approx(mean_delay(trips), abs=0.01)
    assert plain["collisions"] == int(statistics.find("safety").get("collisions"))
    assert plain["overlaps"] >= plain["collisions"] > 0 == cooperative["overlaps"]
