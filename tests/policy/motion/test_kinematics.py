from random import Random

import pytest

from sumo_coop.policy.horizons import Horizons, theorem_2_length
from sumo_coop.policy.motion.kinematics import INF, Dynamics, Motion
from sumo_coop.settings import Settings


def car(step=0.1, euler=False):
    return Dynamics(5.0, 3.0, 4.0, 20.0, step, euler)


def drive(dynamics, position, speed, target, choose):
    """The time and speed at the first step past `target`."""
    time = 0.0
    while position < target:
        next_speed = choose(position, speed, time)
        position, speed, time = position + dynamics.advance(speed, next_speed), next_speed, time + dynamics.step
    return time, speed


@pytest.mark.parametrize("euler", [False, True])
@pytest.mark.parametrize("step", [0.1, 0.5, 1.0])
def test_stopping_agrees_with_stepping(step, euler):
    dynamics, random = car(step, euler), Random(1)
    for _ in range(50):
        start = speed = random.uniform(0.1, 20)
        distance = 0.0
        while speed > 0:
            distance += dynamics.advance(speed, dynamics.slowest_next(speed))
            speed = dynamics.slowest_next(speed)
        assert dynamics.stop_distance(start) == pytest.approx(distance)
        gap = distance + random.uniform(0.1, 5)
        chosen = dynamics.stoppable_speed(gap, start)
        assert dynamics.advance(start, chosen) + dynamics.stop_distance(chosen) == pytest.approx(gap)


@pytest.mark.parametrize("turn_speed", [20.0, 8.0])
def test_the_earliest_time_is_that_of_the_fastest_drive(turn_speed):
    dynamics, random = car(0.01), Random(2)
    dynamics.turn_speed = turn_speed
    for _ in range(20):
        position, speed = random.uniform(-120, -45), random.uniform(0, 20)
        time, _ = drive(dynamics, position, speed, 10.0, lambda p, v, _: dynamics.fastest_next(p, v))
        assert dynamics.earliest(position, speed, 10.0) == pytest.approx(time, abs=0.03)


def test_no_trajectory_is_faster_at_its_time_than_the_delayed_speed():
    dynamics, random = car(0.02), Random(3)
    for _ in range(100):
        speed, plan = random.uniform(5, 20), [random.uniform(-4, 3) for _ in range(4)]

        def choose(_, speed, time, plan=plan):
            return min(max(speed + 0.02 * (plan[int(time)] if time < 4 else 3), 0), 20)

        time, final = drive(dynamics, 0.0, speed, 40.0, choose)
        assert final <= dynamics.delayed_speed(40.0, speed, time - 0.02) + 0.1


def test_the_cost_of_definition_1_does_not_change_under_full_acceleration():
    assert car().cost(0.0, 0.0, 5.0) == car().cost(2.0, 16.0, 11.0) == 37.5


def test_the_latest_time_is_that_of_full_braking():
    motion = Motion(car(), 0.0, 20.0, age=0.5)
    assert (motion.latest(32.0), motion.latest(51.0)) == (pytest.approx(1.5), INF)


def test_the_length_of_theorem_2_at_the_papers_values():
    assert theorem_2_length(20.0, 3.0, 4.0, 5.0, 5.0) == pytest.approx(176.67, abs=0.01)


def test_with_euler_steps_no_drive_is_before_the_earliest_time_or_after_the_latest():
    dynamics, random = car(0.5, True), Random(4)
    for _ in range(50):
        speed = random.uniform(8, 14)
        motion = Motion(dynamics, 0.0, speed)
        assert motion.earliest(0.5 * (speed + 1.5) + 0.5 * (speed + 3.0)) <= 1.0 + 1e-9
        assert motion.latest(0.5 * (speed - 2.0) + 0.5 * (speed - 4.0)) >= 1.0 - 1e-9


def test_a_vehicle_above_its_limit_neither_brakes_beyond_its_brakes_nor_is_expected_to_gain_time():
    assert car().fastest_next(-50.0, 25.0) == pytest.approx(24.6)
    assert Motion(car(), 0.0, 25.0).planned(40.0) == pytest.approx(2.0)


def test_the_planned_time_allows_for_a_lower_limit_on_the_exit():
    dynamics = car()
    dynamics.exit_speed, dynamics.exit_place = 10.0, 50.0
    motion = Motion(dynamics, 0.0, 20.0)
    # It brakes for 2.5 s, from 12.5 m on.
    assert [motion.planned(target) for target in (10.0, 50.0, 70.0)] == pytest.approx([0.5, 3.125, 5.125])
    assert motion.planned(40.0) >= 0.625 + (20 - (400 - 8 * 27.5) ** 0.5) / 4


def test_the_planned_time_allows_for_braking_to_a_turn():
    dynamics = car()
    dynamics.turn_speed = 10.0
    assert Motion(dynamics, -57.5, 20.0).planned(20.0) == pytest.approx(1.0 + 2.5 + 2.0)
    assert Motion(dynamics, 5.0, 10.0).planned(25.0) == pytest.approx(2.0)


def test_the_planned_time_allows_for_a_slow_start():
    motion = Motion(car(), 0.0, 0.5)
    motion.shortfall = 2.0
    assert motion.planned(6.0) == pytest.approx(0.5 + 2.0)


@pytest.mark.parametrize(("held_until", "time"), [(0.0, 1.6), (0.8, 3.0), (4.0, 6.0)])
def test_the_planned_time_allows_for_a_leader_at_the_line(held_until, time):
    motion = Motion(car(), -20.0, 20.0)
    motion.held_until, motion.held_speed = held_until, 3.0
    assert motion.planned(12.0) == pytest.approx(time)


@pytest.mark.parametrize("limit", [3.0, 14.0, 20.0, 36.0])
def test_the_default_short_horizon_meets_theorem_2_at_any_limit(limit):
    assert Horizons(Settings()).short(limit) >= theorem_2_length(limit, 3.0, 4.0, 5.0, 5.0)


def test_a_fast_leader_does_not_speed_up_its_follower():
    motion = Motion(car(), -1.5, 0.0)
    motion.held_until, motion.held_speed = 1.0, 20.0
    assert motion.planned(12.0) == pytest.approx(3.0)
