"""The user's own TraCI commands act as they do without the plugin, on both backends."""

from contextlib import nullcontext

import pytest
from traci import constants

import sumo_coop
from sumo_coop.simulation import launch

CHECKS = ["--no-step-log", "-W", "--collision.check-junctions", "--collision.action", "warn"]


@pytest.fixture(params=launch.BACKENDS)
def started(request, crossroads):
    return lambda: launch.started(launch.binary("sumo"), ["-c", str(crossroads()), *CHECKS], request.param)


def advance(sumo, steps):
    for _ in range(steps):
        sumo.simulationStep()


def first_vehicle(sumo):
    """Once it has driven for a while, and is held if anything is attached."""
    while not sumo.vehicle.getIDList():
        sumo.simulationStep()
    name = sumo.vehicle.getIDList()[0]
    advance(sumo, 4)
    sumo.vehicle.setPreviousSpeed(name, 10, 0)
    return name


@pytest.mark.parametrize("command", [("setSpeed", 0), ("setSpeed", 4), ("slowDown", 3, 2), ("setAcceleration", -2, 2)])
def test_a_speed_command_runs_its_course(started, command):
    def speeds(share):
        with started() as sumo, sumo_coop.attach(sumo, share=share) if share else nullcontext():
            name = first_vehicle(sumo)
            getattr(sumo.vehicle, command[0])(name, *command[1:])
            advance(sumo, 4)
            return sumo.vehicle.getSpeed(name)

    assert speeds(1) == pytest.approx(speeds(None), abs=0.3)


def test_ending_a_command_that_was_never_given_changes_nothing(started):
    def summary(meddle):
        with started() as sumo, sumo_coop.attach(sumo, share=1) as coop:
            for _ in range(120):
                sumo.simulationStep()
                for name in sumo.vehicle.getIDList() if meddle else ():
                    sumo.vehicle.setSpeed(name, -1)
                    sumo.vehicle.setSpeedMode(name, 31)
            return coop.summary(), [sumo.vehicle.getPosition(name) for name in sumo.vehicle.getIDList()]

    assert summary(True) == summary(False)


def test_a_command_from_before_attaching_stays_in_force(started):
    with started() as sumo:
        name = first_vehicle(sumo)
        sumo.vehicle.setSpeed(name, 3)
        advance(sumo, 8)
        with sumo_coop.attach(sumo, share=1):
            advance(sumo, 20)
            assert sumo.vehicle.getSpeed(name) == 3


@pytest.mark.parametrize("start", [45, 56, 67])
def test_nobody_is_left_frozen_or_hit_by_a_call_that_spans_many_steps(started, start):
    with started() as sumo, sumo_coop.attach(sumo, share=1) as coop:
        advance(sumo, start)
        sumo.simulationStep(400.0)
        assert sumo.simulation.getTime() == 400 and sumo.simulation.getMinExpectedNumber() == 0
        assert sumo.simulation.getParameter("", "stats.safety.collisions") == "0"
        assert coop.summary()["scheduled_crossings"] > 0


def test_the_users_subscription_outlasts_the_attachment(started):
    with started() as sumo:
        sumo.simulation.subscribeContext("", constants.CMD_GET_VEHICLE_VARIABLE, 0, [constants.VAR_POSITION])
        with sumo_coop.attach(sumo, share=1):
            advance(sumo, 20)
        advance(sumo, 1)
        results = sumo.simulation.getContextSubscriptionResults("")
        assert results and all(list(values) == [constants.VAR_POSITION] for values in results.values())


def two_cars(crossroads, backend):
    """They would reach the junction together, some 17 s after they set out."""
    routes = """<vType id="DEFAULT_VEHTYPE" sigma="0" speedDev="0"/>
        <route id="east" edges="WC CE"/> <route id="north" edges="SC CN"/>
        <vehicle id="east" route="east" depart="0" departSpeed="max"/>
        <vehicle id="north" route="north" depart="0" departSpeed="max"/>"""
    return launch.started(launch.binary("sumo"), ["-c", str(crossroads(routes)), *CHECKS], backend)


def hand_back_a_speed(cars, coop):
    cars.setSpeed("north", 9)
    coop.step(4)
    cars.setSpeed("north", -1)


def hand_back_at_the_line(cars, coop):
    cars.setSpeed("north", 0)
    cars.moveTo("north", "SC_0", 235)
    cars.setPreviousSpeed("north", 0)
    coop.step(6)
    cars.setSpeed("north", -1)


def restore_the_speed_mode(cars, coop):
    saved = cars.getSpeedMode("north")
    cars.setSpeedMode("north", 0)
    coop.step(4)
    cars.setSpeedMode("north", saved)


def add_again(cars, _):
    cars.setSpeed("north", 0)
    cars.remove("north")
    cars.add("north", "north", departSpeed="max")


def lower_the_top_speeds(cars, coop):
    for time, speed in (3, 12), (9, 9), (16, 6):
        coop.step(time)
        for name in cars.getIDList():
            cars.setMaxSpeed(name, speed)


def give_wrong_commands(cars, _):
    for wrong in (lambda: cars.moveTo("north", "nowhere", 1), lambda: cars.setSpeed("later", 0)):
        with pytest.raises(launch.traci_errors()):
            wrong()
    cars.remove("east")
    cars.add("later", "east", departSpeed="max")


@pytest.mark.parametrize("backend", launch.BACKENDS)
@pytest.mark.parametrize(
    "meddle",
    [
        *(hand_back_a_speed, hand_back_at_the_line, restore_the_speed_mode, add_again, lower_the_top_speeds),
        give_wrong_commands,
        pytest.param(lambda cars, _: cars.slowDown("north", 10, 1), id="slowDown"),
        pytest.param(lambda cars, _: cars.openGap("north", 2, 0, duration=1, changeRate=1), id="openGap"),
    ],
)
def test_a_vehicle_with_no_command_in_force_crosses_by_the_policy(crossroads, backend, meddle):
    with two_cars(crossroads, backend) as sumo, sumo_coop.attach(sumo, share=1) as coop:
        coop.step(2)
        meddle(sumo.vehicle, coop)
        coop.step(40)
        assert (coop.summary()["scheduled_crossings"], coop.summary()["native_reasons"]) == (2, {})
        assert sumo.simulation.getParameter("", "stats.safety.collisions") == "0"


def test_a_vehicle_stays_the_users_until_each_of_their_commands_has_ended(crossroads):
    with two_cars(crossroads, "libsumo") as sumo, sumo_coop.attach(sumo, share=1) as coop:
        coop.step(2)
        sumo.vehicle.setSpeed("north", 13)
        sumo.vehicle.setSpeedMode("north", 31)
        sumo.vehicle.setSpeedMode("east", 30)
        sumo.vehicle.slowDown("east", 13, 1)
        coop.step(8)
        assert (sumo.vehicle.getSpeed("north"), coop.vehicles()) == (13, {})


def test_the_duration_of_a_gap_begins_once_it_is_open(crossroads):
    with two_cars(crossroads, "libsumo") as sumo, sumo_coop.attach(sumo, share=1) as coop:
        sumo.vehicle.add("second", "east", departSpeed="max")
        coop.step(3)
        sumo.vehicle.openGap("second", 1, 50, 0.5, 10, 0.5)
        coop.step()
        while "second" not in coop.vehicles() and sumo.simulation.getTime() < 20:
            coop.step()
        assert "second" in coop.vehicles() and sumo.vehicle.getLeader("second", 99)[1] > 49
