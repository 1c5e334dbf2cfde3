from random import Random

import pytest

from sumo_coop.policy.motion.kinematics import INF, Dynamics, Motion
from sumo_coop.policy.prediction.occupation import possible_occupation

CAR = Dynamics(5.0, 3.0, 4.0, 20.0, 0.1)


def stays_within_k(seed, power):
    """Drive at random from an observed state, with `power` times the assumed limits."""
    random = Random(seed)
    position, speed, age = random.uniform(-45, 0), random.uniform(2, 20), random.uniform(0, 2)
    occupation = possible_occupation(Motion(CAR, position, speed, age), 0.0, 10.0, 0.0, 10.0, 1.0)
    time, bias = -age, random.choice((0, 0.5, 1))
    while position < 10 and time < 8:
        if (position > 0 and time < occupation.entry) or time > occupation.latest_exit:
            return False
        next_speed = min(max(speed + 0.02 * power * (3 if random.random() < bias else -4), 0), 20)
        position, speed, time = position + 0.01 * (speed + next_speed), next_speed, time + 0.02
    return True


def test_k_holds_every_trajectory_within_the_limits():
    assert all(stays_within_k(seed, 1.0) for seed in range(300))
    assert not all(stays_within_k(seed, 1.2) for seed in range(300))


def test_v_bounds_the_exit_of_one_who_can_stop():
    occupation = possible_occupation(Motion(CAR, -90.0, 20.0, 0.5), 0.0, 10.0, 0.0, 10.0, 1.0)
    assert (occupation.entry, occupation.latest_exit, occupation.bounded_exit) == pytest.approx((4.0, INF, 5.5))


def test_nobody_goes_before_one_who_is_in_the_zone():
    assert possible_occupation(Motion(CAR, 1.0, 0.0), 0.0, 10.0, 0.0, 10.0, 1.0).entry == -INF
