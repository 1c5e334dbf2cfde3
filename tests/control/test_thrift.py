"""SUMO is asked only for what can have changed, and that changes no result."""

from collections import Counter

import libsumo
import pytest
from traci.connection import Connection

import sumo_coop
from sumo_coop.control.loop import ControlLoop
from sumo_coop.control.world.reader import Reader
from sumo_coop.control.world.signals import Signals
from sumo_coop.junctions.network import Network

NODES = "W -200 0; A 0 0; B 40 0; C 110 0; D 135 0; E 330 0; N 0 150; S 40 -150; U 135 150; X 0 -400; Y 50 -400"
ROADS = "W <> A; A <> B; B <> C numLanes=2; C <> D numLanes=3; D <> E speed=9; N <> A; S <> B; U <> D; X Y"
TRAFFIC = "WA DE .1; ED AW .1; NA DU .05; SB AN .05; UD BS .05"


def test_a_speed_sign_on_a_road_that_nobody_takes_changes_nothing(drive, town, flows, tmp_path):
    """With one in the scenario, every vehicle's way is found afresh every two seconds."""
    config, sign = town(NODES, ROADS, flows(TRAFFIC), "--no-turnarounds"), tmp_path / "sign.xml"
    sign.write_text('<additional><variableSpeedSign id="sign" lanes="XY_0"/></additional>')
    outcome = drive(config, 0.7)
    outcome.assert_clean()
    assert outcome.delays == pytest.approx(drive(config, 0.7, "--additional-files", str(sign)).delays)


@pytest.mark.parametrize(
    ("options", "steady"),
    [
        ("--device.emissions.probability 1", True),
        ("--device.rerouting.probability 1", True),
        ("--device.rerouting.probability 1 --device.rerouting.period 20", False),
        ("--device.glosa.probability 1", False),
    ],
)
def test_a_vehicle_with_a_device_that_changes_it_is_read_often(town, options, steady):
    config = town("W 0 0; E 200 0", "W E", '<trip id="car" from="WE" to="WE" depart="0"/>')
    libsumo.start(["sumo", "-c", str(config), *options.split()])
    try:
        libsumo.simulationStep()
        assert Reader(libsumo, Network(), Signals(libsumo, False)).is_steady("car") == steady
    finally:
        libsumo.close()


def test_over_a_socket_a_step_takes_few_round_trips_however_many_vehicles_are_controlled(intersection, monkeypatch):
    sent, send = Counter(), Connection._sendExact

    def counted(connection):
        sent.update(messages=1, commands=len(connection._queue))
        return send(connection)

    monkeypatch.setattr(Connection, "_sendExact", counted)
    sumo_coop.run(
        intersection(rate=1.0, duration=60), share=1, backend="traci", progress=lambda *_: sent.update(steps=1)
    )
    assert sent["messages"] < 12 * sent["steps"] < sent["commands"], sent


def test_on_a_lossy_radio_those_far_back_in_a_queue_seldom_build_a_picture_of_their_own(town, flows):
    demand = flows("WC CE .4; SC CN .4")
    config = town("C 0 0; W -200 0; E 100 0; S 0 -200; N 0 100", "W C priority=2; C E priority=2; S C; C N", demand)
    libsumo.start(["sumo", "-c", str(config), "-W", "--no-step-log"])
    try:
        loop, ages = (
            ControlLoop(libsumo, sumo_coop.Settings(message_loss=0.3), lambda _: True, 1),
            {True: [], False: []},
        )
        while libsumo.simulation.getMinExpectedNumber():
            libsumo.simulationStep()
            loop.step()
            for approach in (
                one for record in loop.vehicles.controlled for one in record.ego.approaches if one.situation
            ):
                ages[approach.is_near()].append(libsumo.simulation.getTime() - approach.situation.now)
    finally:
        libsumo.close()
    assert max(ages[True]) == 0 < max(ages[False]) <= 2.5
