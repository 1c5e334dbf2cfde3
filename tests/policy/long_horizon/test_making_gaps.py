"""Keeping a gap open."""

import pytest

from sumo_coop.policy.long_horizon.learned import shipped
from sumo_coop.policy.long_horizon.making_gaps import gap_making_speed
from sumo_coop.policy.motion.kinematics import Dynamics, Motion

GAP = 5.0


@pytest.mark.parametrize("step", [0.1, 1.0])
@pytest.mark.parametrize("time", [12, 20, 40])
def test_a_vehicle_keeps_the_gap_and_still_moves_up(step, time):
    car = Dynamics(5.0, 2.6, 4.5, 14.0, step, True)
    position, speed, learned = -200.0, 14.0, shipped.__wrapped__()
    learned.reserve, learned.comfort = 1.0, 2.5
    for index in range(round(time / step)):
        speed = min(
            gap_making_speed(learned, Motion(car, position, speed), time - index * step, GAP),
            car.fastest_next(position, speed),
        )
        position += speed * step
        assert car.earliest(position, speed, 0.0) > GAP - 0.05
        assert speed > 13.9 or position > -130
    assert car.earliest(position, speed, 0.0) < GAP + 1.5
