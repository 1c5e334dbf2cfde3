from random import Random

import numpy as np
import pytest

from sumo_coop.policy.motion.kinematics import Dynamics, Motion
from sumo_coop.policy.short_horizon.following import Predecessor, closing, fastest_following

CAR = Dynamics(5.0, 3.0, 4.0, 20.0, 0.1)
TIMES = np.arange(0, 14, 0.02)
SWITCHES = np.arange(0, 6, 0.02)[:, None]  # t_D


def distances(speed):
    """By each time and for each t_D, of a vehicle that brakes until t_D and then accelerates."""
    braking = np.minimum(np.minimum(TIMES, SWITCHES), speed / 4)
    low = speed - 4 * braking
    after = np.maximum(TIMES - SWITCHES, 0)
    rising = np.minimum(after, (20 - low) / 3)
    return (speed + low) / 2 * braking + (low + 1.5 * rising) * rising + 20 * (after - rising)


def test_closing_is_the_worst_over_all_switching_times():
    random = Random(1)
    for _ in range(25):
        speed, leader_speed = random.uniform(0, 20), random.uniform(0, 20)
        worst = (distances(speed) - distances(leader_speed)).max()
        assert closing(CAR, speed, leader_speed) == pytest.approx(worst, abs=0.15)


def test_the_fastest_following_speed_is_on_the_edge_of_condition_ii():
    random, binding = Random(2), 0
    for _ in range(400):
        speed = random.uniform(5, 19)
        leader = Motion(CAR, random.uniform(10, 25), speed - random.uniform(-0.5, 1), age=0.1)
        chosen = fastest_following(Motion(CAR, 0.0, speed), speed + 0.3, Predecessor(leader, 10.0, False))
        if 0 <= chosen < speed + 0.3 and binding < 12:
            ahead = leader.position + 0.2 * (leader.speed - 0.4) + distances(leader.speed - 0.8)
            gap = (ahead - 0.05 * (speed + chosen) - distances(chosen)).min()
            assert 10.0 - 1e-6 <= gap <= 10.15  # the grid of t_D misses the worst by a little
            binding += 1
    assert binding == 12


@pytest.mark.parametrize(("ahead", "empty"), [(9.0, True), (40.0, False)])
def test_the_set_is_empty_too_close_behind(ahead, empty):
    predecessor = Predecessor(Motion(CAR, ahead, 20.0, age=0.1), 10.0, False)
    assert (fastest_following(Motion(CAR, 0.0, 20.0), 20.0, predecessor) < 0) == empty
