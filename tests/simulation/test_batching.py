"""Batching saves messages over a socket, and changes no answer."""

import pytest

from sumo_coop.simulation.batching import batching
from sumo_coop.simulation.launch import binary, started, traci_errors
from sumo_coop.support.bulk_read import read_all

SPEED, LANE, ROUTE = 0x40, 0x51, 0x54


def test_answers_follow_the_steps_and_the_commands(crossroads):
    config = crossroads('<trip id="car" from="WC" to="CE" depart="0"/>')
    with started(binary("sumo"), ["-c", str(config)], "traci") as sumo:
        batch = batching(sumo)
        for step in range(1, 5):
            sumo.simulationStep()
            state = sumo.vehicle.getSpeed("car"), "WC_0", ["WC", "CE"]
            expected = (sumo.simulation.getTime(), {"car": state}, ("car",))
            with batch():
                states = read_all(sumo, [SPEED, LANE, ROUTE])
                assert (sumo.simulation.getTime(), states, sumo.vehicle.getIDList()) == expected
                with pytest.raises(traci_errors()):
                    sumo.vehicle.getSpeed("")
                assert sumo.vehicle.getSpeedMode("car") != step
                sumo.vehicle.setSpeedMode("car", step)
                assert sumo.vehicle.getSpeedMode("car") == step
            assert not sumo.simulation.getAllContextSubscriptionResults()
