from statistics import fmean

import pytest

from sumo_coop.pointmass.arrivals import cooperative_arrivals
from sumo_coop.pointmass.offline import offline_costs
from sumo_coop.pointmass.scene import Scene
from sumo_coop.pointmass.world import simulate
from sumo_coop.policy.long_horizon import order_problem
from sumo_coop.policy.long_horizon.order_problem import Job
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.settings import Settings
from sumo_coop.support.intervals import mean_interval

MARGIN = Scene().margin(0.1)


def arrival_order_cost(scene, seed, margin=MARGIN):
    """The mean cost [m] when all share one lane of the order problem."""
    gaps = scene.gaps(margin)
    jobs = [Job(due, road, gaps[road]) for due, road in cooperative_arrivals(scene, seed)]
    return order_problem.solve([jobs], [-INF] * len(gaps)) / len(jobs) * scene.max_speed


@pytest.mark.parametrize(("rate", "expected"), [(0.6, 10.1), (0.8, 21.7)])
def test_arrival_order_is_an_m_g_1_queue(rate, expected):
    same, other = (5 + MARGIN) / 20, (10 + MARGIN) / 20
    mean, square = (same + 2 * other) / 3, (same**2 + 2 * other**2) / 3
    assert 20 * rate * square / (2 * (1 - rate * mean)) == pytest.approx(expected, abs=0.05)  # Pollaczek-Khinchine
    scene = Scene(coop_rate=rate, span=5000.0)
    for margin in (MARGIN, 0.8 * MARGIN):
        measured = mean_interval(arrival_order_cost(scene, seed, margin) for seed in range(16))
        assert (measured.low < expected < measured.high) == (margin == MARGIN)


def test_the_order_cost_of_fifo_is_that_queue():
    scene = Scene(span=60.0)
    assert fmean(simulate(scene, Settings(policy="fifo"), 1).order_costs) == pytest.approx(arrival_order_cost(scene, 1))


@pytest.mark.parametrize("seed", range(4))
def test_the_offline_beam_finds_the_optimum_of_a_short_run(seed):
    scene = Scene(span=40.0)
    arrivals = cooperative_arrivals(scene, seed)
    best = sum(offline_costs(scene, MARGIN, arrivals, order_problem.EXACT))
    assert sum(offline_costs(scene, MARGIN, arrivals)) == pytest.approx(best)
    assert best <= sum(simulate(scene, Settings(), seed).order_costs) + 1e-6
