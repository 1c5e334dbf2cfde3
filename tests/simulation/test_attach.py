import libsumo
import pytest
import traci

import sumo_coop
from sumo_coop.simulation import launch
from sumo_coop.simulation.selection import draw


@pytest.fixture(params=launch.BACKENDS)
def sumo(request, crossroads):
    with launch.started(launch.binary("sumo"), ["-c", str(crossroads()), "--no-step-log"], request.param) as connection:
        yield connection


def advance(sumo, seconds):
    for _ in range(2 * seconds):
        sumo.simulationStep()


def state(sumo, vehicle):
    ask = sumo.vehicle
    getters = (ask.getSpeedMode, ask.getLaneChangeMode, ask.getTau, ask.getMinGap, ask.getImperfection, ask.getTypeID)
    return (*(get(vehicle) for get in getters), ask.getParameter(vehicle, "junctionModel.ignoreIDs"))


def test_leaving_restores_every_vehicle_and_others_are_never_touched(sumo):
    advance(sumo, 10)
    (untouched,) = {state(sumo, vehicle) for vehicle in sumo.vehicle.getIDList()}
    altered = set()
    with sumo_coop.attach(sumo, share=0.6, seed=4) as coop:
        for _ in range(25):
            advance(sumo, 1)
            altered |= {vehicle for vehicle in sumo.vehicle.getIDList() if state(sumo, vehicle) != untouched}
        assert {state(sumo, vehicle) for vehicle in sumo.vehicle.getIDList()} != {untouched}
    assert all(draw(4, vehicle) < 0.6 for vehicle in altered)
    summary = coop.summary()
    advance(sumo, 1)
    assert {state(sumo, vehicle) for vehicle in sumo.vehicle.getIDList()} == {untouched}
    advance(sumo, 150)
    assert sumo.simulation.getMinExpectedNumber() == 0
    assert coop.summary() == summary


def test_a_loop_of_ones_own_equals_run(sumo, crossroads):
    with sumo_coop.attach(sumo, share=0.5) as coop:
        while sumo.simulation.getMinExpectedNumber():
            sumo.simulationStep()
    ours, whole = coop.summary(), sumo_coop.run(crossroads(), share=0.5, backend="traci")
    assert ours["scheduled_crossings"] > 0
    assert ours["cooperative"]["departed"] == whole["cooperative"]["departed"]
    assert all(ours[key] == whole[key] for key in ("departed", "junctions", "messages", "seed"))


def test_several_steps_in_one_call_get_a_notice(sumo):
    with sumo_coop.attach(sumo, share=1) as coop:
        advance(sumo, 1)
        assert not coop.summary()["notices"]
        sumo.simulationStep(20.0)
    assert "several steps" in coop.summary()["notices"][0]


def test_closing_first_and_attaching_again_is_fine(crossroads):
    attachments = []
    for _ in range(2):
        libsumo.start(["sumo", "-c", str(crossroads())])
        attachments.append(sumo_coop.attach(libsumo, share=1))
        advance(libsumo, 30)
        libsumo.close()
    for attachment in attachments:
        attachment.detach()
    assert attachments[0].summary() == attachments[1].summary()


def test_the_traci_module_stays_with_its_simulation_after_a_switch(crossroads):
    command = [launch.binary("sumo"), "-c", str(crossroads()), "--no-step-log"]
    traci.start(command, label="first")
    first = traci.getConnection("first")
    with sumo_coop.attach(traci, share=1) as coop:
        traci.start(command, label="second")
        advance(first, 40)
        traci.close()
        first.close()
    assert coop.summary()["scheduled_crossings"] > 0


@pytest.mark.parametrize("connection", [traci, libsumo, "scenario.sumocfg"])
def test_attaching_to_nothing_is_explained(connection):
    with pytest.raises(sumo_coop.InputError, match=r"no simulation is running|needs the traci module"):
        sumo_coop.attach(connection)
