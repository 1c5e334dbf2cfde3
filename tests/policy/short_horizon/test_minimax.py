from random import Random

import numpy as np
import pytest

from sumo_coop.policy.motion.kinematics import INF, Dynamics, Motion
from sumo_coop.policy.motion.pacing import pace
from sumo_coop.policy.prediction.occupation import Occupation
from sumo_coop.policy.short_horizon.minimax import minimax, value

CAR = Dynamics(5.0, 3.0, 4.0, 20.0, 0.1)
SWITCHES = np.arange(0, 12, 0.001)  # how long a trajectory brakes or stands before it accelerates for good
GRID_ERROR = 0.1  # [m]


def time_to(distance, speed):
    ramp = (400 - speed**2) / 6
    final = np.sqrt(speed**2 + 6 * np.minimum(distance, ramp))
    return (final - speed) / 3 + np.maximum(distance - ramp, 0) / 20


def brute_value(ego, next_speed, occupation):
    """The worst, over a grid of (entry, exit) in K, of the least cost over a grid of trajectories that avoid it."""
    braking = np.minimum(SWITCHES, next_speed / 4)
    speed = next_speed - 4 * braking
    covered = 0.05 * (ego.speed + next_speed) + (next_speed + speed) / 2 * braking
    time, distance = 0.1 + SWITCHES, np.maximum(-ego.position - covered, 0)
    enters, leaves = time + time_to(distance, speed), time + time_to(distance + 10, speed)
    costs = 20 * time - covered + (20 - speed) ** 2 / 6
    times = np.linspace(occupation.entry, occupation.bounded_exit, 4)
    pairs = [(entry, end) for entry in times for end in times if entry < end]
    return max(costs[(leaves <= entry) | (enters >= end)].min() for entry, end in pairs)


def situation(seed):
    """An uncommitted ego, its fastest next speed, and another vehicle that is due at about the same time."""
    random = Random(seed)
    speed = random.uniform(2, 20)
    ego = Motion(CAR, -speed * speed / 8 - random.uniform(4, 50), speed)
    entry = ego.earliest(0.0) + random.uniform(-1.5, 1.5)
    return ego, CAR.fastest_next(ego.position, speed), Occupation(0.0, 10.0, entry, INF, entry + random.uniform(1, 3))


def test_v_equals_a_brute_force_grid():
    for seed in range(40):
        ego, fastest, occupation = situation(seed)
        for speed in (fastest, ego.speed - 0.4):
            expected = brute_value(ego, speed, occupation)
            assert value(ego, speed, [occupation])[0] == pytest.approx(expected, abs=GRID_ERROR)


def test_the_chosen_speed_is_as_good_as_any_on_a_grid_and_no_fixed_rule_is():
    regrets = []
    for seed in range(30):
        ego, fastest, occupation = situation(seed)
        values = [brute_value(ego, speed, occupation) for speed in np.linspace(ego.speed - 0.4, fastest, 12)]
        chosen = brute_value(ego, minimax(ego, fastest, [occupation]), occupation)
        regrets.append(np.array([chosen, values[0], values[-1]]) - min(values))
    chosen, always_brake, always_accelerate = np.max(regrets, axis=0)
    assert chosen <= GRID_ERROR < min(always_brake, always_accelerate)


def test_the_chosen_speed_has_the_least_v_among_several_vehicles():
    random, against_pace = Random(1), 0
    for seed in range(150):
        ego, fastest, first = situation(seed)
        occupations = [first]
        for _ in range(seed % 3):
            entry = occupations[-1].bounded_exit + random.uniform(0, 2)
            occupations.append(Occupation(0.0, 10.0, entry, INF, entry + random.uniform(0.5, 2)))
        least = min(value(ego, speed, occupations)[0] for speed in np.linspace(ego.speed - 0.4, fastest, 40))
        assert value(ego, minimax(ego, fastest, occupations), occupations)[0] <= least + 0.02
        smooth = pace(CAR, ego.position, ego.speed, 0.0, occupations[-1].bounded_exit)
        against_pace += value(ego, smooth, occupations)[0] > least + 0.02
    assert against_pace > 10


def test_with_time_to_spare_it_slows_smoothly():
    ego, occupation = Motion(CAR, -190.0, 20.0), Occupation(0.0, 10.0, 9.0, INF, 11.0)
    assert value(ego, 20.0, [occupation])[0] == pytest.approx(value(ego, 19.6, [occupation])[0])
    assert minimax(ego, 20.0, [occupation]) == pytest.approx(19.9)


def test_waiting_for_one_vehicle_can_close_the_gap_before_the_next():
    ego = Motion(CAR, -100.0, 20.0)
    first, second = Occupation(0.0, 10.0, 4.5, INF, 6.0), Occupation(0.0, 10.0, 6.2, INF, 8.0)
    assert value(ego, 20.0, [second])[1] is None
    assert value(ego, 20.0, [second, first])[1] is second


def test_the_choice_never_leaves_the_following_set():
    random = Random(2)
    for seed in range(100):
        ego, fastest, occupation = situation(seed)
        fastest = random.uniform(ego.speed - 0.5, fastest)
        assert minimax(ego, fastest, [occupation]) <= fastest
