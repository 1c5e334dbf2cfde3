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
