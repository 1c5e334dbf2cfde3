"""Delay is the time by which a trip takes longer, also where SUMO's `timeLoss` leaves it out."""

import csv

import pytest

import sumo_coop
from sumo_coop.simulation import launch

CAR = '<vType id="car" sigma="0" speedDev="0"/>'
WAYPOINT = '<stop lane="WC_0" startPos="100" endPos="180" speed="4"/>'
BUS_STOP = '<stop lane="CE_0" endPos="100" duration="20"/>'


def trip(inside="", depart=0, way='from="WC" to="CE"'):
    return f'{CAR}<trip id="a" type="car" {way} depart="{depart}" departSpeed="max">{inside}</trip>'


def duration_and_delay(config, **more):
    sumo_coop.run(config, share=0, out=config.parent / "out", **more)
    (row,) = csv.DictReader((config.parent / "out/vehicles.csv").read_text().splitlines())
    return float(row["arrival"]) - float(row["depart"]), float(row["delay"])


@pytest.mark.parametrize("options", [{}, {"save-state.times": 1}], ids=["kept after arrival", "read at every step"])
@pytest.mark.parametrize("stop", ["", BUS_STOP], ids=["alone", "before a stop"])
def test_a_waypoint_is_delay_and_a_planned_stop_is_not(crossroads, options, stop):
    free, usual = duration_and_delay(crossroads(trip(stop), options))
    duration, delay = duration_and_delay(crossroads(trip(WAYPOINT + stop), options))
    assert delay - usual == pytest.approx(duration - free, abs=0.5)
    assert usual < 5 and delay > 15


def test_slowing_down_for_a_signal_on_advice_is_delay_in_a_run_and_in_a_comparison(crossroads, tmp_path, undrawn):
    routes = trip(depart=55, way='from="CE" to="TF"')
    free, _ = duration_and_delay(crossroads(routes, {"tls.all-off": "true"}))
    program = '<phase duration="100" state="r"/><phase duration="100" state="G"/>'
    signal = f'<tlLogic id="T" type="static" programID="late">{program}</tlLogic>'
    (tmp_path / "red.xml").write_text(f"<additional>{signal}</additional>")
    advice = {"device.glosa.probability": 1, "device.glosa.range": 400, "additional-files": tmp_path / "red.xml"}
    config = crossroads(routes, advice)
    duration, delay = duration_and_delay(config)
    assert delay == pytest.approx(duration - free, abs=0.5) and delay > 10
    assert duration_and_delay(config, backend="traci") == (duration, delay)
    compared = sumo_coop.compare(config, out=tmp_path / "compared", shares=[0], policies=["fifo"], seeds=1)
    assert compared["runs"][0]["delay"] == pytest.approx(delay, abs=0.01)


@pytest.mark.parametrize("backend", launch.BACKENDS)
@pytest.mark.parametrize(
    ("domain", "command", "name", "slow", "usual"),
    [
        ("vehicle", "setSpeedFactor", "a", 0.4, 1),
        ("vehicle", "setMaxSpeed", "a", 5, 50),
        ("vehicletype", "setMaxSpeed", "car", 5, 50),
    ],
)
def test_a_limit_that_the_user_lowers_for_a_while_is_delay(crossroads, backend, domain, command, name, slow, usual):
    config = crossroads(trip())
    free, _ = duration_and_delay(config)
    with launch.started(launch.binary("sumo"), ["-c", str(config), "--no-step-log"], backend) as sumo:
        coop = sumo_coop.attach(sumo, share=0)
        for until, value in ((5, slow), (25, usual)):
            coop.step(until)
            getattr(getattr(sumo, domain), command)(name, value)
        while sumo.simulation.getMinExpectedNumber():
            coop.step()
        lost = sumo.simulation.getTime() - 0.5 - free
    assert coop.summary()["delay"] == pytest.approx(lost, abs=0.5) and lost > 10
