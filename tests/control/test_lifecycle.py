"""Vehicles that do not simply drive through."""

import libsumo
import pytest

ARMS = "C 0 0; W -200 0; E 300 0; N 0 300; S 0 -200"
CROSS = "W <> C priority=2; E <> C priority=2; N <> C; S <> C"
TRAFFIC = "WC CE .2; SC CN .15; EC CW .1"
TRUE_MODES = libsumo._libsumo.vehicle_getSpeedMode, libsumo._libsumo.vehicle_getLaneChangeMode  # without the hooks


def state(name):
    ask = libsumo.vehicle
    return (
        ask.getTypeID(name), *(mode(name) for mode in TRUE_MODES), ask.getTau(name),
        ask.getImperfection(name), ask.getParameter(name, "junctionModel.ignoreIDs"),
    )  # fmt: skip


UNTOUCHED = ("DEFAULT_VEHTYPE", 31, 1621, 1.0, 0.5, "")


def test_humans_are_untouched_and_cooperative_vehicles_restored(drive, town, flows):
    changed, last, factors = set(), {}, {}

    def look(now):
        for name in libsumo.vehicle.getIDList():
            last[name] = state(name)
            assert factors.setdefault(name, libsumo.vehicle.getSpeedFactor(name)) == libsumo.vehicle.getSpeedFactor(
                name
            )
            commanded = libsumo.vehicle.getSpeedWithoutTraCI(name) != libsumo.vehicle.getSpeed(name)
            if last[name] != UNTOUCHED or commanded:  # a standing command leaves the modes as they are
                changed.add(name)

    outcome = drive(town(ARMS, CROSS, flows(TRAFFIC)), 0.6, each_step=look)
    assert changed == outcome.cooperative
    assert set(last.values()) == {UNTOUCHED}


def test_departing_and_arriving_beside_the_junction(drive, town, flows):
    demand = flows('WC CE .2; SC CN .1 departPos="-3"; NC CS .1 arrivalPos="1"; EC EC .1 arrivalPos="-1"')
    outcome = drive(town(ARMS, CROSS, demand), 1)
    outcome.assert_clean(scheduled=0.7)
    assert outcome.scheduled + outcome.native.total() == sum(name[:2] != "f3" for name in outcome.cooperative)


@pytest.mark.parametrize("parking", ["false", "true"])
@pytest.mark.parametrize(("lane", "position"), [("WC_0", -10), ("CE_0", 12)])
def test_a_stop_beside_the_junction_does_not_hold_up_the_other_road(drive, town, flows, lane, position, parking):
    stop = f'<stop lane="{lane}" endPos="{position}" duration="60" parking="{parking}"/>'
    demand = f'<trip id="van" from="WC" to="CE" depart="0">{stop}</trip>' + flows(TRAFFIC)
    outcome = drive(town(ARMS, CROSS, demand), 1)
    outcome.assert_clean()
    assert max(delay for name, delay in outcome.delays.items() if name[:2] == "f1") < 20


def test_rerouting_on_the_approach(drive, town, flows):
    def reroute(now):
        for name in libsumo.edge.getLastStepVehicleIDs("WC"):
            if libsumo.vehicle.getLanePosition(name) > 150 and libsumo.vehicle.getRoute(name)[-1] == "CE":
                libsumo.vehicle.changeTarget(name, "CN")

    drive(town(ARMS, CROSS, flows(TRAFFIC)), 1, each_step=reroute).assert_clean()


def test_removing_the_vehicle_that_others_wait_for(drive, town, flows):
    def remove(now):
        for name in libsumo.edge.getLastStepVehicleIDs("WC"):
            if libsumo.vehicle.getLanePosition(name) > 175:
                libsumo.vehicle.remove(name)

    drive(town(ARMS, CROSS, flows(TRAFFIC)), 1, each_step=remove).assert_clean()


def test_a_vehicle_that_the_user_commands_is_left_to_the_user(drive, town, flows):
    speeds = []

    def command(now):
        if now == 3:
            libsumo.vehicle.setSpeed("own", 6)
        if now > 8 and "own" in libsumo.vehicle.getIDList():
            speeds.append(libsumo.vehicle.getSpeed("own"))

    demand = '<trip id="own" from="WC" to="CE" depart="0" departSpeed="max"/>' + flows(TRAFFIC)
    outcome = drive(town(ARMS, CROSS, demand), 1, each_step=command)
    outcome.assert_clean()
    assert outcome.native == {"commanded by the user": 1}
    assert max(speeds) == 6


def test_a_change_that_the_user_makes_meanwhile_outlasts_the_release(drive, town, flows):
    seen = []

    def command(now):
        if now == 3:
            libsumo.vehicle.setMaxSpeed("own", 9)
        if now > 3 and "own" in libsumo.vehicle.getIDList():
            seen.append((libsumo.vehicle.getMaxSpeed("own"), *state("own")[1:]))

    drive(town(ARMS, CROSS, '<trip id="own" from="WC" to="CE" depart="0"/>' + flows(TRAFFIC)), 1, each_step=command)
    assert seen[-1] == (9, *UNTOUCHED[1:])


@pytest.mark.parametrize("blocked_exit", [False, True], ids=["within a step", "for longer"])
def test_a_teleported_vehicle_is_restored(drive, town, flows, blocked_exit):
    last = {}

    def look(now):
        last.update({name: state(name) for name in libsumo.vehicle.getIDList()})

    stop = '<stop lane="CN_0" endPos="8" duration="40"/>' if blocked_exit else ""
    demand = f'<trip id="van" from="SC" to="CN" depart="0">{stop}</trip>' + flows("WC CE .6; SC CN .15")
    roads = CROSS.replace("N <> C", "C N length=9; N M" if blocked_exit else "N <> C")
    demand = demand.replace('to="CN"', 'to="NM"') if blocked_exit else demand
    config = town(ARMS + "; M 0 600", roads, demand)
    outcome = drive(config, 0.5, "--time-to-teleport", "3", each_step=look, gating=False)
    assert outcome.teleports > 0
    assert outcome.left == 0
    assert set(last.values()) == {UNTOUCHED}


def test_starting_from_a_saved_state(drive, town, flows, tmp_path):
    config, saved = town(ARMS, CROSS, flows(TRAFFIC)), str(tmp_path / "state.xml")
    drive(config, 0, "--save-state.times", "40", "--save-state.files", saved, until=45)
    drive(config, 1, "--load-state", saved).assert_clean(scheduled=0.8)


def test_an_action_step_longer_than_the_step_is_left_to_sumo(drive, town, flows):
    outcome = drive(town(ARMS, CROSS, flows(TRAFFIC)), 1, "--default.action-step-length", "1")
    assert outcome.native == {"action step longer than the step": len(outcome.cooperative)}
