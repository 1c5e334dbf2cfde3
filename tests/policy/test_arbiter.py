"""The arbiter, on a road that is only kinematics: limits, leaders, brakes and jerk."""

import random
from itertools import pairwise

import pytest

from sumo_coop.policy.arbiter import arbitrate
from sumo_coop.policy.constraint import CHECKED, POLICY, SUMO, Constraint
from sumo_coop.policy.facts.paths import ON_THE_SPOT
from sumo_coop.policy.facts.snapshot import EgoState, Leader, Limit
from sumo_coop.policy.motion.kinematics import Dynamics
from sumo_coop.policy.parameters import MAX_JERK, Parameters
from sumo_coop.policy.rules.leaders import leader, safe_speed
from sumo_coop.policy.rules.limits import speed_limit
from sumo_coop.settings import Settings

WORLDS = pytest.mark.parametrize(("step", "euler"), [(0.05, True), (0.1, True), (0.2, False), (0.5, True), (1, False)])


def car(step, euler, speed, brake=4.5):
    dynamics = Dynamics(5.0, 2.6, brake, 30.0, step, euler)
    dynamics.headway, dynamics.max_jerk = 1.0, MAX_JERK
    vehicle = EgoState(Parameters(Settings(), step), dynamics)
    vehicle.speed, vehicle.allowed_speed, vehicle.emergency_brake = speed, 25.0, 9.0
    return vehicle


def command(vehicle, headway, *constraints, authority=POLICY):
    vehicle.followed = vehicle.leaders
    vehicle.headway, vehicle.horizon = headway, vehicle.odometer + vehicle.dynamics.sight(vehicle.speed)
    return arbitrate(vehicle, [one for one in (*constraints, speed_limit(vehicle), leader(vehicle)) if one], authority)


def next_speed(vehicle, headway, *constraints):
    return command(vehicle, headway, *constraints).speed


def stop(vehicle, gap):
    return Constraint("stop").stop_within(vehicle.dynamics, vehicle.speed, gap)


def cooperative(ahead):
    ahead.cooperative = True
    return ahead


def move(vehicle, speed):
    vehicle.odometer += vehicle.dynamics.advance(vehicle.speed, speed)
    vehicle.speed, vehicle.acceleration = speed, (speed - vehicle.speed) / vehicle.dynamics.step
    return vehicle.acceleration


def jerk(accelerations, step):
    return max(abs(b - a) for a, b in pairwise(accelerations)) / step


@WORLDS
def test_a_stop_that_is_seen_in_time_is_smooth_and_ends_at_its_place(step, euler):
    rng = random.Random(1)
    for _ in range(30):
        vehicle, place, accelerations = car(step, euler, rng.uniform(0, 25)), rng.uniform(110, 130), [0.0]
        for _ in range(round(25 / step)):
            accelerations.append(move(vehicle, next_speed(vehicle, 1.0, stop(vehicle, place - vehicle.odometer))))
        assert place - 0.5 < vehicle.odometer <= place + 1e-9
        assert min(accelerations) >= -4.5 - 1e-9
        assert jerk(accelerations, step) <= MAX_JERK * 1.05


@WORLDS
def test_a_lower_limit_is_kept_from_its_first_metre_and_met_smoothly(step, euler):
    rng = random.Random(2)
    for _ in range(30):
        vehicle, limit, accelerations = (
            car(step, euler, rng.uniform(0, 25)),
            Limit("lane", 110.0, rng.uniform(3, 15)),
            [0.0],
        )
        vehicle.limits = [limit]
        while vehicle.odometer <= limit.place:
            accelerations.append(move(vehicle, next_speed(vehicle, 1.0)))
        assert vehicle.speed == pytest.approx(limit.speed, abs=0.3) and vehicle.speed <= limit.speed + 1e-9
        assert min(accelerations) >= -4.5 - 1e-9
        assert jerk(accelerations, step) <= MAX_JERK * 1.05


@WORLDS
def test_whatever_a_leader_does_within_its_brakes_the_gap_holds_with_ordinary_braking(step, euler):
    rng = random.Random(3)
    for _ in range(20):
        vehicle, ahead = car(step, euler, 10.0, rng.uniform(3, 6)), car(step, euler, 10.0, rng.uniform(3, 6))
        ahead.odometer, pedal = 40.0, 0.0
        for _ in range(round(40 / step)):
            brake = ahead.dynamics.max_brake
            vehicle.leaders = [
                cooperative(Leader("ahead", ahead.odometer - vehicle.odometer, ahead.speed, ahead.acceleration, brake))
            ]
            pedal = rng.choice([-brake, 0.0, 2.6, 2.6]) if rng.random() < 0.5 * step else pedal
            assert move(vehicle, next_speed(vehicle, max(0.25, step))) >= -vehicle.dynamics.max_brake - 1e-9
            move(ahead, min(max(ahead.speed + pedal * step, 0.0), 20.0))
            assert ahead.odometer >= vehicle.odometer - 1e-9


@pytest.mark.parametrize("headway", [0.25, 1.0])
def test_behind_a_steady_leader_the_gap_settles_at_the_headway(headway):
    vehicle, gap = car(0.1, True, 14.0), 40.0
    for _ in range(600):
        vehicle.leaders = [cooperative(Leader("ahead", gap, 14.0, 0.0, 4.5))]
        move(vehicle, next_speed(vehicle, headway))
        gap += (14.0 - vehicle.speed) * 0.1
    assert gap == pytest.approx(14.0 * headway, abs=0.2)


@pytest.mark.parametrize(("gap", "braking"), [(30.0, 0.0), (14.0, 6.7), (2.0, 9.0)])
def test_an_obstacle_gets_the_braking_that_it_needs_up_to_the_emergency_brakes(gap, braking):
    vehicle = car(0.1, True, 14.0)
    vehicle.allowed_speed, vehicle.leaders = 14.0, [Leader("ahead", gap, 0.0, 0.0, 4.5)]
    assert -move(vehicle, next_speed(vehicle, 0.25)) == pytest.approx(braking, abs=0.1)


@pytest.mark.parametrize(("acceleration", "emergency"), [(0.0, False), (-4.5, True)])
def test_one_who_pulls_in_too_close_is_an_emergency_only_once_it_brakes(acceleration, emergency):
    vehicle = car(0.1, True, 25.0)
    vehicle.leaders = [Leader("ahead", 15.0, 18.0, acceleration, 4.5)]
    assert (-move(vehicle, next_speed(vehicle, 1.0)) > 4.6) == emergency


def test_the_lowest_safe_speed_wins_whatever_the_jerk_but_never_beyond_the_emergency_brakes():
    for caps, speed in (((13.5, 20.0), 13.5), ((20.0, 13.5), 13.5), ((0.0,), 13.1)):
        chosen = command(car(0.1, True, 14.0), 1.0, *(Constraint("conflict", str(cap)).at_most(cap) for cap in caps))
        assert (chosen.speed, chosen.cause) == (pytest.approx(speed), str(min(caps)))


def test_no_desired_speed_makes_it_brake_harder_than_it_has_promised():
    vehicle = car(1.0, True, 14.0)
    assert next_speed(vehicle, 1.0, Constraint("controller").prefer(0.0)) == 9.5


@pytest.mark.parametrize("surprise", ["stop", "limit ahead", "limit here"])
def test_what_is_seen_late_gets_full_braking_at_once(surprise):
    vehicle = car(0.1, True, 14.0)
    vehicle.limits = [Limit("lane", 10.0, 5.0)] if surprise == "limit ahead" else []
    vehicle.allowed_speed = 5.0 if surprise == "limit here" else 25.0
    assert next_speed(vehicle, 1.0, stop(vehicle, 10.0) if surprise == "stop" else None) == pytest.approx(13.55)


def test_a_command_in_place_of_its_own_model_still_minds_the_leader():
    vehicle = car(0.1, True, 14.0)
    vehicle.leaders = [Leader("ahead", 2.0, 0.0, 0.0, 4.5)]
    assert command(vehicle, 1.0, authority=SUMO).authority == SUMO
    hindered = command(vehicle, 1.0, Constraint("conflict").at_most(13.9), authority=SUMO)
    assert (hindered.authority, hindered.speed) == (CHECKED, pytest.approx(13.1))


def test_right_behind_a_standing_leader_that_is_the_reason_whatever_else_holds_it():
    vehicle = car(0.5, True, 0.0)
    vehicle.leaders = [Leader("ahead", 1.2, 0.0, 0.0, 4.5)]
    chosen = command(vehicle, 1.0, Constraint("schedule", "other").prefer(0.0).no_entry())
    assert (chosen.speed, chosen.reason, chosen.cause) == (0.0, "leader", "ahead")


@pytest.mark.parametrize(("max_brake", "acceleration"), [(2.0, 0.0), (8.0, 0.0), (4.5, -8.0)])
def test_the_safe_speed_reckons_with_the_hardest_braking_of_either(max_brake, acceleration):
    vehicle = car(0.1, False, 14.0)
    brake = max(max_brake, -acceleration, 4.5)
    gap = 1.4 + vehicle.dynamics.stop_distance(14.0) - 14.0**2 / (2 * brake) + ON_THE_SPOT
    assert safe_speed(vehicle, Leader("ahead", gap, 14.0, acceleration, max_brake)) == pytest.approx(14.0, abs=1e-3)


@pytest.mark.parametrize(("clear", "speed"), [(40.0, 14.0), (5.0, 13.55)])
def test_beside_one_that_merges_it_stays_able_to_stop_where_the_paths_meet(clear, speed):
    vehicle, ahead = car(0.1, True, 14.0), Leader("ahead", -2.0, 5.0, 0.0, 4.5)
    vehicle.allowed_speed, vehicle.leaders, ahead.clear = 14.0, [ahead], clear
    assert next_speed(vehicle, 1.0) == pytest.approx(speed)
