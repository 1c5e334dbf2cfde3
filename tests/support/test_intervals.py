import math
from random import Random

import pytest
from scipy import stats

from sumo_coop.support.intervals import log_ratio_interval, mean_interval, samples_to_settle


def test_interval_is_that_of_the_t_test():
    sample = [3.0, 4.5, 2.0, 8.0]
    interval = mean_interval([*sample, math.nan])
    assert (interval.low, interval.high) == pytest.approx(stats.ttest_1samp(sample, 0).confidence_interval())
    assert interval.samples == 4


def test_too_small_a_sample_gives_no_interval():
    assert mean_interval([2.0]).mean == 2
    assert math.isnan(mean_interval([2.0]).ci95)
    assert math.isnan(mean_interval([]).mean)


def test_the_samples_that_settle_a_difference_do_so_four_times_in_five():
    needed = samples_to_settle(mean_interval([-1, 1, 3]), 1000)  # a mean of 1, and a deviation of 2
    random = Random(1)
    settled = sum(mean_interval(random.gauss(1, 2) for _ in range(needed)).low > 0 for _ in range(1000))
    assert settled == pytest.approx(800, abs=40)
    assert samples_to_settle(mean_interval([-1, 1]), 1000) is None


def test_the_interval_of_a_ratio_holds_the_true_one_nineteen_times_in_twenty():
    random, held = Random(1), 0
    for _ in range(1000):
        jams = [random.lognormvariate(4, 0.5) for _ in range(5)]
        found = log_ratio_interval([(0.1 * jam * random.uniform(0.6, 1.4), jam) for jam in jams])
        held += found.low < math.log(0.1) < found.high
    assert held == pytest.approx(950, abs=25)
