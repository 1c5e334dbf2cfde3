from itertools import pairwise

import pytest

from sumo_coop.policy.motion.kinematics import Dynamics
from sumo_coop.policy.motion.pacing import pace

CAR = Dynamics(5.0, 3.0, 4.0, 20.0, 0.1)


@pytest.mark.parametrize("delay", [0.0, 0.3, 2.0, 10.0, 60.0])
def test_one_slow_down_brings_it_to_the_target_on_time_and_fast(delay):
    position, speeds, steps = -400.0, [20.0], round((20 + delay) / 0.1)
    for left in range(steps, 0, -1):
        speeds.append(pace(CAR, position, speeds[-1], 0.0, 0.1 * left))
        position += CAR.advance(*speeds[-2:])
        assert -0.4001 <= speeds[-1] - speeds[-2] <= 0.3001
    assert position == pytest.approx(0.0, abs=0.2)
    assert speeds[-1] > 19.5
    lost = sum(max(before - after, 0) for before, after in pairwise(speeds))
    assert lost == pytest.approx(20 - min(speeds), abs=0.1)
