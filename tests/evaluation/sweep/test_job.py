"""Measurements of staged situations in real SUMO."""

import subprocess
import xml.etree.ElementTree as ET
from statistics import fmean

import pytest

from sumo_coop import Settings, SimulationError
from sumo_coop.evaluation.cases import Case
from sumo_coop.evaluation.measure import trajectories
from sumo_coop.evaluation.statistics.metrics import figures, junction_figures, type_figures
from sumo_coop.evaluation.sweep.fingerprint import versions
from sumo_coop.evaluation.sweep.job import perform
from sumo_coop.evaluation.sweep.scenario import pack
from sumo_coop.evaluation.sweep.study import Job, Study
from sumo_coop.simulation.launch import binary

BLIND = """<vType id="blind" sigma="0" speedDev="0" length="5" width="1.8"
    jmIgnoreFoeProb="1" jmIgnoreFoeSpeed="99" jmIgnoreJunctionFoeProb="1"/>"""
BLOCKED = """<trip id="wall" depart="0" from="WC" to="CE"><stop lane="WC_0" endPos="100" duration="60"/></trip>
    <trip id="stuck" depart="5" from="WC" to="CE"/>"""


@pytest.fixture
def meeting(crossroads, retyped):
    """Two cars at 14 m/s that heed nobody; the second is `later` seconds behind in reaching the crossing point."""

    def write(later, step):
        config = crossroads(
            f"""{BLIND}<trip id="a" type="blind" depart="0" from="WC" to="CE" departSpeed="14" departPos="-46.9"/>
            <trip id="b" type="blind" depart="0" from="SC" to="CN" departSpeed="14"
                departPos="{-46.9 - 14 * later}"/>""",
            {"step-length": step},
        )
        return retyped(config, "unregulated")

    return write


@pytest.mark.parametrize("step", [0.1, 1])
def test_an_overlap_that_sumo_misses_is_found(meeting, step, measured):
    record = measured(meeting(0, step))
    assert record["collisions"] == []
    assert [(event["junction"], event["vehicles"]) for event in record["overlaps"]] == [("C", ["a", "b"])]
    assert junction_figures(record)["C"]["overlaps"] == 1


@pytest.mark.parametrize("step", [0.1, 1])
def test_post_encroachment_time(meeting, step, measured):
    result = figures(measured(meeting(2, step)), "all", 0)
    assert result["overlaps"] == 0
    assert result["pet_min"] == pytest.approx(2 - (4.8 + 1.6) / 14, abs=0.11)


def test_plain_runs_are_plain_sumo_with_everyone_counted(crossroads, tmp_path, measured):
    config = crossroads(
        """<vTypeDistribution id="mix"><vType id="car"/><vType id="van" length="7" accel="1"/></vTypeDistribution>
        <flow id="major" type="mix" from="WC" to="CE" end="90" period="exp(0.4)"/>
        <flow id="minor" type="mix" from="SC" to="CN" end="90" period="1"/>""",
        {"end": 90},
    )
    asked = ["--tripinfo-output", tmp_path / "trips.xml", "--tripinfo-output.write-undeparted", "--seed", "1"]
    subprocess.run([binary("sumo"), "-c", config, *asked], check=True, capture_output=True)
    trips = ET.parse(tmp_path / "trips.xml").findall("tripinfo")
    delays = [float(trip.get("timeLoss")) + float(trip.get("departDelay")) for trip in trips]
    assert any(trip.get("depart") == "-1" for trip in trips)

    record = measured(config)
    result = figures(record, "all", 0)
    assert result["vehicles"] == len(trips)
    assert (result["delay"], result["delay_max"]) == pytest.approx((fmean(delays), max(delays)), abs=0.02)
    entered = [trip for trip in trips if trip.get("depart") != "-1"]
    assert result["waiting"] == pytest.approx(fmean(float(trip.get("waitingTime")) for trip in entered))
    differences = fmean(abs(one - other) for one in delays for other in delays)
    assert result["delay_gini"] == pytest.approx(differences / (2 * fmean(delays)), abs=1e-3)
    vans = [delay for trip, delay in zip(trips, delays, strict=True) if trip.get("vType") == "van"]
    van = type_figures(record)["van"]
    assert (van["vehicles"], van["delay"]) == (len(vans), pytest.approx(fmean(vans), abs=0.02))
    assert result["throughput"] == sum(float(trip.get("arrival")) >= 0 for trip in trips) * 3600 / 90
    assert result["co2"] / result["fuel"] == pytest.approx(3.1, abs=0.1)


def test_the_size_of_the_pieces_changes_nothing(crossroads, monkeypatch, measured):
    config = crossroads()
    whole = measured(config)
    monkeypatch.setattr(trajectories, "_SAMPLES_AT_ONCE", 7)
    assert whole["encroachments"]
    assert measured(config) == whole


def test_warm_up_and_scale(crossroads, measured):
    config = crossroads('<flow id="f" from="WC" to="CE" end="60" period="6"/>')
    assert figures(measured(config, warmup=30), "all", 0)["vehicles"] == 5
    assert figures(measured(config, scale=2), "all", 0)["vehicles"] == 20


def test_discarded_vehicles_count_as_unfinished(crossroads, measured):
    config = crossroads('<flow id="f" from="SC" to="CN" end="30" number="50"/>', {"max-depart-delay": 2})
    record = measured(config)
    result = figures(record, "all", 0)
    assert (result["vehicles"], result["unfinished"]) == (50, 50 - record["summary"]["departed"])
    assert result["unfinished"] > 20
    assert [row["vehicles"] for row in record["approaches"]] == [50]


def test_throughput_runs_from_a_loaded_state_to_the_last_vehicle(crossroads, tmp_path, measured):
    routes = """<flow id="f" from="WC" to="CE" begin="900" end="960" period="5"/>
        <person id="slow" depart="930"><walk edges="SC" speed="0.5"/></person>"""
    saving = ["--save-state.times", "920", "--save-state.files", tmp_path / "state.xml"]
    subprocess.run([binary("sumo"), "-c", crossroads(routes), *saving], check=True, capture_output=True)
    record = measured(crossroads(routes, {"load-state": tmp_path / "state.xml"}))
    last = max(trip["arrival"] for trip in record["trips"])
    assert record["summary"]["end"] > last + 100
    result = figures(record, "all", 0)
    assert (result["vehicles"], result["throughput"]) == (12, pytest.approx(12 * 3600 / (last - 920), rel=0.01))


def test_delay_is_charged_to_the_junction_that_causes_it(crossroads, measured):
    record = measured(crossroads())
    total = sum(trip["delay"] for trip in record["trips"])
    assert record["junctions"]["C"] == {"passages": len(record["trips"]), "total_delay": pytest.approx(total, rel=0.1)}
    for line in record["time_space"]["lines"]:
        assert line["approach"] == {"major": "WC", "minor": "SC"}[line["vehicle"].partition(".")[0]]


def test_hard_braking_is_told_from_an_ordinary_stop(crossroads, measured):
    config = crossroads(
        """<vType id="car" sigma="0" speedDev="0"/>
        <trip id="caught" type="car" depart="0" from="ET" to="TF" departSpeed="14" departPos="-41"/>
        <trip id="warned" type="car" depart="0" from="ET" to="TF" departSpeed="14"/>""",
        {"additional-files": "red.add.xml", "step-length": 0.1, "end": 30},
    )
    phases = '<phase duration="2" state="G"/><phase duration="99" state="r"/>'
    signal = f'<tlLogic id="T" programID="abrupt" type="static">{phases}</tlLogic>'
    (config.parent / "red.add.xml").write_text(f"<additional>{signal}</additional>")
    record = measured(config)
    assert [trip["stops"] for trip in record["trips"]] == [1, 1]
    assert record["hard_braking"] == ["caught"]


def test_the_diagram_shows_vehicles_that_never_got_through(crossroads, measured):
    config = crossroads(f'{BLOCKED}<trip id="free" depart="5" from="SC" to="CN"/>', {"end": 40})
    ends = {line["vehicle"]: line["position"][-1] for line in measured(config)["time_space"]["lines"]}
    assert ends["stuck"] < ends["wall"] < -100 < 0 < ends["free"]


def test_teleports_are_counted_and_are_no_hard_braking(crossroads, measured):
    record = measured(crossroads(BLOCKED, {"time-to-teleport": 10}))
    assert (record["teleports"], record["hard_braking"]) == (["stuck"], [])


def test_a_gridlock_without_an_end_time_is_a_failure(crossroads, measured):
    options = {"time-to-teleport": -1, "additional-files": "red.add.xml", "step-length": 1}
    config = crossroads('<trip id="stuck" depart="0" from="ET" to="TF"/>', options)
    red = '<tlLogic id="T" programID="red" type="static"><phase duration="99" state="r"/></tlLogic>'
    (config.parent / "red.add.xml").write_text(f"<additional>{red}</additional>")
    with pytest.raises(SimulationError, match="gridlock"):
        measured(config)


def test_another_installation_refuses_the_run(crossroads):
    study = Study(pack(crossroads(), []), (), 0, {**versions(), "SUMO": "0.9"})
    with pytest.raises(SimulationError, match="changed: SUMO"):
        perform(study, Job(Case("plain", 0, 1), 1, Settings()))


def test_a_scenario_without_vehicles_is_measured_as_empty(crossroads, measured):
    record = measured(crossroads(""))
    assert (record["trips"], record["time_space"]) == ([], None)
