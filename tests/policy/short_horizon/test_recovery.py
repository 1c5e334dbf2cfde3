from random import Random

import pytest

from sumo_coop.policy.motion.kinematics import Dynamics, Motion
from sumo_coop.policy.short_horizon.following import Predecessor
from sumo_coop.policy.short_horizon.recovery import recovering_speed


def q(position, speed):
    return position - (20 - speed) ** 2 / 6


@pytest.mark.parametrize("euler", [False, True])
def test_it_is_the_fastest_speed_that_keeps_q_behind(euler):
    car, random, cases = Dynamics(5.0, 3.0, 4.0, 20.0, 0.1, euler), Random(1), set()
    for _ in range(200):
        ego, leader_speed = Motion(car, 0.0, random.uniform(1, 19)), random.uniform(0, 20)
        place = q(0.0, ego.speed) - q(0.0, leader_speed) + random.uniform(12, 20)
        speed = recovering_speed(ego, ego.speed + 0.3, Predecessor(Motion(car, place, leader_speed, 0.1), 10.0, False))
        spare = q(place, leader_speed) + 20 * 0.2 - q(car.advance(ego.speed, speed), speed) - (10 + 28 / 3)
        case = "between" if abs(spare) < 1e-9 else "free" if spare > 0 else "too close"
        assert speed - ego.speed == pytest.approx({"free": 0.3, "too close": -0.4}.get(case, speed - ego.speed))
        assert -0.4 - 1e-9 <= speed - ego.speed <= 0.3 + 1e-9
        cases.add(case)
    assert len(cases) == 3
