import codecs
import csv
import gzip
import json
import re
import subprocess
import xml.etree.ElementTree as ET
from statistics import mean

import pytest

from sumo_coop import InputError, SimulationError, run
from sumo_coop.simulation.launch import BACKENDS, binary

JAM = """<flow id="major" from="WC" to="CE" end="200" period="exp(0.5)" departSpeed="max"/>
    <flow id="minor" from="SC" to="CN" end="200" period="exp(0.9)"/>"""


def plain_sumo(config, *options):
    subprocess.run([binary("sumo"), "-c", config, *options], check=True, capture_output=True)


def rows(out):
    with (out / "vehicles.csv").open(encoding="utf-8", newline="") as file:
        return {row["id"]: row for row in csv.DictReader(file)}


def without_header(path):
    """SUMO opens each file with a comment that holds the time of day and its options."""
    return re.sub(r"(?s)<!--.*?-->", "", path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("backend", BACKENDS)
@pytest.mark.parametrize(
    "options",
    [
        {"tripinfo-output": "trips.xml", "summary-output": "steps.xml", "end": "0:01:10", "remote-port": 1},
        {"vehroute-output": "routes.xml", "vehroute-output.write-unfinished": "true", "end": 73},
        {"fcd-output": "fcd.xml", "output-prefix": "my_", "device.fcd.probability": 0.5},
        {"device.ssm.probability": 1, "device.ssm.file": "ssm.xml", "device.ssm.measures": "TTC DRAC PET"},
        {"save-state.times": 40, "save-state.files": "state.xml", "statistic-output": "totals.xml"},
    ],
)
def test_at_share_0_the_scenarios_own_outputs_are_plain_sumos(crossroads, backend, options):
    ours, theirs = (crossroads(options=options, folder=name) for name in ("ours", "theirs"))
    inputs = {path.name for path in ours.parent.iterdir()}
    run(ours, share=0, seed=3, backend=backend)
    plain_sumo(theirs, "--seed", "3", "--remote-port", "0")

    def outputs(config):
        files = (path for path in config.parent.iterdir() if path.name not in inputs)
        return {path.name: re.sub(r' duration="\d+"|<performance .*', "", without_header(path)) for path in files}

    assert outputs(ours) == outputs(theirs) != {}


def test_a_device_that_a_type_asks_for_sees_no_vehicle_after_its_arrival(crossroads, tmp_path):
    def conflicts(simulate):
        keys = {"has.ssm.device": "true", "device.ssm.file": tmp_path / "ssm.xml"}
        params = "".join(f'<param key="{key}" value="{value}"/>' for key, value in keys.items())
        flow = '<flow id="f" type="v" from="WC" to="CE" end="20" period="2"/>'
        simulate(crossroads(f'<vType id="v">{params}</vType>{flow}'))
        return without_header(tmp_path / "ssm.xml")

    assert conflicts(lambda config: run(config, share=0)) == conflicts(plain_sumo)
    assert "<globalMeasures" in without_header(tmp_path / "ssm.xml")


def test_halts_are_counted_alike_where_a_saved_state_rules_out_the_device(crossroads, tmp_path):
    run(crossroads(), share=0, out=tmp_path / "device")
    run(crossroads(options={"save-state.times": 9}), share=0, out=tmp_path / "own")
    device, own = ([(r["stops"], r["waiting_time"]) for r in rows(tmp_path / n).values()] for n in ("device", "own"))
    assert own == device
    assert sum(int(stops) for stops, _ in own) > 1


def test_a_run_ends_where_sumo_does_after_too_many_teleports(crossroads, tmp_path):
    wall = '<trip id="wall" depart="0" from="WC" to="CE"><stop lane="WC_0" endPos="90" duration="300"/></trip>'
    flow = '<flow id="f" from="WC" to="CE" begin="2" end="90" period="4"/>'
    config = crossroads(wall + flow, {"time-to-teleport": 4, "max-num-teleports": 3})
    plain_sumo(config, "--statistic-output", tmp_path / "totals.xml")
    summary = run(config, share=0)
    assert summary["teleports"] == 4
    assert summary["end"] == float(ET.parse(tmp_path / "totals.xml").find("performance").get("end"))
    assert "--max-num-teleports" in summary["notices"][0]


@pytest.mark.parametrize("parking", ["true", "false"])
def test_standing_at_a_planned_stop_adds_no_cost(crossroads, parking):
    stop = f'<stop lane="CN_0" endPos="150" duration="9999" parking="{parking}"/>'
    routes = f'<trip id="a" depart="0" from="SC" to="CN">{stop}</trip>'
    early, late = (run(crossroads(routes, {"end": end}), share=0)["cost"] for end in (60, 300))
    assert late == early > 10


def test_a_vehicle_that_arrives_in_the_last_step_is_written_once(crossroads, tmp_path):
    config = crossroads(options={"vehroute-output": "routes.xml", "vehroute-output.write-unfinished": "true"})
    summary = run(config, share=0)
    assert len(ET.parse(config.with_name("routes.xml")).findall("vehicle")) == summary["arrived"]
    assert summary["delay"] == pytest.approx(run(crossroads(), share=0)["delay"], abs=0.2)


def test_figures_are_sumos_with_the_unfinished_and_the_never_inserted(crossroads, tmp_path):
    late = "".join(f'<trip id="{time}" depart="{time}" from="CE" to="ET"/>' for time in (149.8, 150, 150.2, 170))
    config = crossroads(JAM + late, {"end": 150})
    summary = run(config, share=0, out=tmp_path)
    plain_sumo(config, "--tripinfo-output", tmp_path / "trips.xml", "--tripinfo-output.write-undeparted")
    trips = {trip.get("id"): trip.attrib for trip in ET.parse(tmp_path / "trips.xml").findall("tripinfo")}

    assert 0 < summary["arrived"] < summary["departed"] < summary["vehicles"] == len(trips)
    delays = [float(trip["timeLoss"]) + float(trip["departDelay"]) for trip in trips.values()]
    assert summary["delay"] == pytest.approx(mean(delays), abs=0.01)
    assert set(rows(tmp_path)) == {name for name, trip in trips.items() if float(trip["depart"]) >= 0}
    same = {"arrival": "arrival", "time_loss": "timeLoss", "stops": "waitingCount", "distance": "routeLength"}
    for name, row in rows(tmp_path).items():
        for column, attribute in same.items():
            assert float(row[column] or -1) == pytest.approx(float(trips[name][attribute]), abs=0.011)


@pytest.mark.parametrize(("patience", "scale"), [(5, 1), (0, 1), (0.2, 0.5)])
def test_vehicles_that_sumo_gives_up_inserting_still_count(crossroads, patience, scale):
    """Some are made and discarded within one step. Those that `scale` drops are no part of the demand."""
    listed = "".join(f'<trip id="t.{n}" depart="{0.3 * n:.1f}" from="CE" to="ET"/>' for n in range(40))
    patient, impatient = (
        run(crossroads(JAM + listed, {"end": 150, "max-depart-delay": seconds, "scale": scale}), share=0)
        for seconds in (-1, patience)
    )
    assert impatient["vehicles"] == patient["vehicles"] > impatient["departed"] + 30


@pytest.mark.parametrize(("trip", "end"), [("", 200), ('departSpeed="0"', 200), ('departSpeed="0"', 3)])
def test_the_cost_of_an_ideal_trajectory_is_about_nothing(crossroads, trip, end):
    speed = trip or 'departSpeed="max"'
    routes = f'<vType id="v" sigma="0" speedDev="0"/><trip id="a" type="v" depart="0" from="WC" to="CE" {speed}/>'
    assert run(crossroads(routes, {"end": end, "step-length": 0.05}), share=0)["cost"] == pytest.approx(0, abs=0.5)


def test_the_cost_of_waiting_is_the_distance_not_driven(crossroads):
    routes = (
        '<vType id="v" sigma="0" speedDev="0"/><trip id="a" type="v" depart="0" from="SC" to="CN" departSpeed="max"/>'
    )
    summary = run(crossroads(routes), share=0)
    assert summary["delay"] > 1
    assert summary["cost"] == pytest.approx(14 * summary["delay"], rel=0.01)


def test_the_seed_flag_beats_the_config_and_loses_to_sumo_options(crossroads):
    config = crossroads(options={"seed": 5})
    assert run(config, share=0)["seed"] == 5
    assert run(config, share=0, seed=6)["seed"] == 6
    assert run(config, share=0, seed=6, sumo_options=["--seed", "7"])["seed"] == 7


def test_a_scenario_saved_on_windows_gives_the_same_results(crossroads, tmp_path):
    run(crossroads(), share=0.5, out=tmp_path / "clean")
    config = crossroads(options={"net-file": "net.xml.gz"}, folder="Mein Straßen 網")
    config.with_name("net.xml.gz").write_bytes(gzip.compress(config.with_name("cross.net.xml").read_bytes()))
    config.write_bytes(config.read_text().replace("\n", "\r\n").encode("utf-16"))
    routes = config.with_name("cross.rou.xml")
    routes.write_bytes(codecs.BOM_UTF8 + routes.read_bytes())
    run(config, share=0.5, types=["car"], out=tmp_path / "windows")
    assert rows(tmp_path / "windows") == rows(tmp_path / "clean")


def test_both_backends_give_the_same_results(crossroads, tmp_path):
    config = crossroads()
    first, second = (run(config, share=0.6, backend=backend, out=tmp_path / backend) for backend in BACKENDS)
    assert first == second
    assert first["scheduled_crossings"] > 0
    assert first["scheduled_crossings"] + first["native_crossings"] == first["cooperative"]["arrived"]
    assert (tmp_path / "traci/vehicles.csv").read_bytes() == (tmp_path / "libsumo/vehicles.csv").read_bytes()


def test_a_saved_state_is_continued(crossroads, tmp_path):
    config = crossroads()
    run(config, share=0, sumo_options=["--save-state.times", "45", "--save-state.files", tmp_path / "state.xml"])
    saved = {vehicle.get("id") for vehicle in ET.parse(tmp_path / "state.xml").findall("vehicle")}
    summary = run(config, share=1, out=tmp_path, sumo_options=["--load-state", tmp_path / "state.xml", "-b", "45"])
    assert set() < saved <= set(rows(tmp_path))
    assert summary["cooperative"]["arrived"] == summary["vehicles"]


@pytest.mark.parametrize("backend", BACKENDS)
def test_a_failure_midway_leaves_partial_results(crossroads, tmp_path, backend):
    routes = "".join(
        f'<vehicle id="v{time}" depart="{time}"><route edges="WC {edge}"/></vehicle>'
        for time, edge in ((0, "CE"), (400, "CE"), (900, "nowhere"))
    )
    with pytest.raises(SimulationError, match=r"(?s)edge 'nowhere'.*Partial results"):
        run(crossroads(routes), share=0, backend=backend, out=tmp_path)
    summary = json.loads((tmp_path / "summary.json").read_text())
    assert summary["partial"]
    assert "nowhere" in summary["stopped_by"]
    assert rows(tmp_path)["v0"]["arrival"]


def test_an_ordering_rule_of_ones_own_decides_who_waits(crossroads):
    def favouring(road):
        summary = run(config, share=1, out=config.parent, order=lambda all_: [v for v in all_ if v.lane[:2] == road])
        assert summary["order"] == "<lambda>"
        return mean(float(row["delay"]) for name, row in rows(config.parent).items() if name.startswith("minor"))

    config = crossroads()
    assert favouring("SC") < favouring("WC")


def test_a_mistyped_junction_names_the_nearest(crossroads):
    with pytest.raises(InputError, match="did you mean 'C'"):
        run(crossroads(), share=0, junctions=["CC"])


def test_the_mesoscopic_model_runs_with_a_notice(crossroads):
    summary = run(crossroads(options={"mesosim": "true"}), share=1)
    assert summary["arrived"] > 10
    assert "mesoscopic" in summary["notices"][0]
