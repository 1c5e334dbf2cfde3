"""The max-pressure signal, judged by the lights that it shows."""

import subprocess
from itertools import groupby, pairwise

import libsumo
import pytest

import sumo_coop
from sumo_coop.evaluation.statistics.metrics import figures
from sumo_coop.evaluation.sweep import tuning
from sumo_coop.evaluation.sweep.max_pressure import MaxPressure
from sumo_coop.simulation.launch import binary

ARMS = ("left0", "top0", "right0", "bottom0")
STEP = 0.5


@pytest.mark.parametrize("more", [[], ["--sidewalks.guess", "--crossings.guess"]], ids=["roads", "crosswalks"])
def test_every_green_lasts_five_seconds_and_ends_in_yellow_and_everybody_is_served(crossroads, more):
    flows = "".join(
        f'<flow id="{a}{b}" from="{a}A0" to="A0{b}" end="200" period="exp(0.04)" departLane="best"/>'
        for a in ARMS
        for b in ARMS
        if a != b
    )
    walker = (
        '<person id="late" depart="400" departPos="170"><walk from="left0A0" to="A0right0" arrivalPos="5"/></person>'
    )
    config = crossroads(flows + walker * bool(more), {"collision.check-junctions": "true", "step-length": STEP})
    cross = ["--grid", "--grid.number=1", "--grid.attach-length=200", "-L=2", "--turn-lanes=1", "--no-turnarounds"]
    signal = ["--tls.set=A0", "--tls.default-type=actuated", "-o=cross.net.xml"]
    subprocess.run([binary("netgenerate"), *cross, *signal, *more], cwd=config.parent, check=True, capture_output=True)
    libsumo.start(["sumo", "-c", str(config), "--time-to-teleport=-1", "--pedestrian.striping.jamtime=9999"])
    try:
        roads = [not links[0][0].startswith(":") for links in libsumo.trafficlight.getControlledLinks("A0")]
        control, states, collisions = MaxPressure(libsumo, ["A0"], 5), [], 0
        while libsumo.simulation.getMinExpectedNumber():
            assert libsumo.simulation.getTime() < 550
            states.append(libsumo.trafficlight.getRedYellowGreenState("A0").lower())
            libsumo.simulationStep()
            control.step(libsumo.simulation.getTime())
            collisions += libsumo.simulation.getCollidingVehiclesNumber()
    finally:
        libsumo.close()
    assert not collisions
    for is_road, lights in zip(roads, zip(*states, strict=True), strict=True):
        spans = [(light, STEP * len(list(steps))) for light, steps in groupby(lights)]
        assert len(spans) > 3
        for (light, seconds), (after, _) in pairwise(spans):
            assert seconds >= {"g": 5, "y": 3, "r": 0}[light]
            assert light != "g" or after == "y" or not is_road


def test_the_green_stays_with_the_traffic_but_a_lone_vehicle_gets_its_turn(crossroads, measured):
    busy = '<flow id="busy" from="WC" to="CE" end="400" period="1.6" departSpeed="max"/>'
    record = measured(crossroads(f'{busy}<trip id="lone" depart="40" from="SC" to="CN"/>'), "max-pressure")
    (lone,) = (trip for trip in record["trips"] if trip["id"] == "lone")
    assert 100 < lone["delay"] < 140
    assert figures(record, "all", 0)["unfinished"] == 0 and all(row["signal"] for row in record["approaches"])


@pytest.mark.usefixtures("undrawn")
def test_the_period_grows_with_the_demand(crossroads, tmp_path, monkeypatch):
    monkeypatch.setattr(tuning, "_ROUNDS", ((4, 1),))
    flows = "".join(
        f'<flow id="{a}" from="{a}C" to="C{b}" end="300" period="exp(0.07)" departSpeed="max"/>'
        for a, b in ("WE", "SN")
    )
    asked = {"policies": ["following"], "shares": [0], "seeds": 1, "scales": [1, 4], "baselines": ["max-pressure"]}
    result = sumo_coop.compare(crossroads(flows, {"step-length": 1, "end": 300}), out=tmp_path, **asked)
    light, heavy = result["tuning"]
    assert light["period"] == 5 < heavy["period"]
    assert heavy["description"] in (tmp_path / "report.html").read_text(encoding="utf-8")
