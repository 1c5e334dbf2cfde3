import math

import pytest
from scipy import stats

from sumo_coop.support.intervals import mean_interval


def test_interval_is_that_of_the_t_test():
    sample = [3.0, 4.5, 2.0, 8.0]
    interval = mean_interval([*sample, math.nan])
    assert (interval.low, interval.high) == pytest.approx(stats.ttest_1samp(sample, 0).confidence_interval())
    assert interval.samples == 4


def test_too_small_a_sample_gives_no_interval():
    assert mean_interval([2.0]).mean == 2
    assert math.isnan(mean_interval([2.0]).ci95)
    assert math.isnan(mean_interval([]).mean)
