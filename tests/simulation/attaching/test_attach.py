from collections import defaultdict
from dataclasses import FrozenInstanceError
from itertools import groupby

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
            with coop._listener._own_calls():  # which see the policy's modes
                at_present = {vehicle for vehicle in sumo.vehicle.getIDList() if state(sumo, vehicle) != untouched}
            altered |= at_present
        assert at_present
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
    assert all(ours[key] == whole[key] for key in ("vehicles", "departed", "arrived", "junctions", "messages", "seed"))
    for group in ("cooperative", "non_cooperative"):
        assert ours[group]["delay"] == pytest.approx(whole[group]["delay"], abs=0.02)


def test_several_steps_in_one_call_get_a_notice(sumo):
    with sumo_coop.attach(sumo, share=1) as coop:
        advance(sumo, 1)
        assert not coop.summary()["notices"]
        sumo.simulationStep(20.0)
    assert "several steps" in coop.summary()["notices"][0] and "coop.step" in coop.summary()["notices"][0]


def test_a_delay_that_lacks_trips_says_so(sumo):
    with sumo_coop.attach(sumo, share=0) as coop:
        coop.step(5)
        sumo.simulationStep(70.0)
        assert "missing from the delay" in coop.summary()["notices"][0]


def test_each_driven_vehicle_goes_through_the_stages_in_its_place(sumo):
    stages = defaultdict(list)
    with sumo_coop.attach(sumo, share=0.7, seed=4) as coop:
        while sumo.simulation.getTime() < 45:
            coop.step()
            driven = coop.vehicles()
            assert sorted(status.place for status in driven.values()) == list(range(1, len(driven) + 1))
            for name, status in driven.items():
                stages[name].append(status)
                if status.distance > 0:
                    left = sumo.lane.getLength(sumo.vehicle.getLaneID(name)) - sumo.vehicle.getLanePosition(name)
                    assert (status.junction, status.distance) == ("C", pytest.approx(left))
        gone = next(iter(driven))
        sumo.vehicle.remove(gone)
        assert coop.vehicles().keys() == driven.keys() - {gone}
    assert coop.vehicles() == {}
    assert all(draw(4, name) < 0.7 for name in stages)
    first = next(iter(stages.values()))
    assert [stage for stage, _ in groupby(status.stage for status in first)] == ["long", "short", "committed"]
    assert any(status.slot and 0 < status.slot < 60 for statuses in stages.values() for status in statuses)
    with pytest.raises(FrozenInstanceError):
        first[0].place = 2


@pytest.mark.parametrize(
    ("backend", "options"),
    [("traci", {}), ("libsumo", {"max-depart-delay": 4}), ("libsumo", {"keep-after-arrival": 2})],
)
def test_the_delay_so_far_is_that_of_a_run_which_ends_there(crossroads, backend, options):
    """Its vehicles have arrived, are under way, are parked, wait to be inserted or have been discarded."""
    parked = '<trip id="p" depart="0" from="CE" to="ET"><stop lane="CE_0" parking="true" duration="30"/></trip>'
    flows = '<flow id="a" from="WC" to="CE" period="4"/><flow id="b" from="SC" to="CN" period="0.7"/>'
    config = crossroads(parked + flows, {"end": 55, **options})
    with launch.started(launch.binary("sumo"), ["-c", str(config), "--no-step-log"], backend) as sumo:
        coop = sumo_coop.attach(sumo, share=0.3)
        for until in range(5, 51, 5):
            coop.step(until)
            assert coop.summary()["delay"] >= 0
        coop.step(55)
    ours, whole = coop.summary(), sumo_coop.run(config, share=0.3)
    assert 0 < ours["arrived"] < ours["departed"] < ours["vehicles"]
    for key in ("vehicles", "departed", "arrived", "delay", "delay_max"):
        assert (ours[key], ours["cooperative"][key]) == pytest.approx((whole[key], whole["cooperative"][key]), abs=0.01)


@pytest.mark.parametrize("backend", launch.BACKENDS)
def test_a_vehicle_that_is_kept_after_its_arrival_is_not_taken_for_a_waiting_one(crossroads, backend):
    config = crossroads('<trip id="a" depart="0.2" from="ET" to="TF"/>', {"keep-after-arrival": 2})
    with launch.started(launch.binary("sumo"), ["-c", str(config), "--no-step-log"], backend) as sumo:
        coop = sumo_coop.attach(sumo, share=0)
        for until in range(1, 40):
            coop.step(until)
            assert coop.summary()["vehicles"] == 1
    assert coop.summary()["arrived"] == 1


def test_a_name_that_is_used_again_counts_again(crossroads):
    with launch.started(launch.binary("sumo"), ["-c", str(crossroads(""))], "libsumo") as sumo:
        coop = sumo_coop.attach(sumo, share=1)
        sumo.route.add("east", ["WC", "CE"])
        for until in (5, 10, 15):
            sumo.vehicle.add("ego", "east")
            coop.step(until)
            sumo.vehicle.remove("ego")
        coop.step()
    assert (coop.summary()["vehicles"], coop.summary()["arrived"]) == (3, 3)


def test_step_goes_no_further_than_asked_and_names_bad_input(sumo):
    with sumo_coop.attach(sumo, share=1) as coop:
        for until, time in (None, 0.5), (2, 2), (2, 2), (0, 2), (2.1, 2.5):
            coop.step(until)
            assert sumo.simulation.getTime() == time
        for until in ("9", float("inf"), float("nan")):
            with pytest.raises(sumo_coop.InputError, match="time in seconds"):
                coop.step(until)
    with pytest.raises(sumo_coop.InputError, match="detached"):
        coop.step()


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
