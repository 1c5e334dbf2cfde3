"""Means with 95% confidence intervals."""

import math
from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple


class Interval(NamedTuple):
    """A mean, and the half width of its 95% interval. What the sample is too small to give is NaN."""

    mean: float
    ci95: float
    samples: int

    @property
    def low(self) -> float:
        return self.mean - self.ci95

    @property
    def high(self) -> float:
        return self.mean + self.ci95

    @property
    def total(self) -> float:
        return self.mean * self.samples if self.samples else 0.0


def mean_interval(values: Iterable[float]) -> Interval:
    """Student's t interval for the mean of independent values, NaNs left out. Pass differences to pair two samples."""
    sample = [float(value) for value in values if not math.isnan(value)]
    size = len(sample)
    mean = math.fsum(sample) / size if size else math.nan
    if size < 2:
        return Interval(mean, math.nan, size)
    variance = math.fsum((value - mean) ** 2 for value in sample) / (size - 1)
    return Interval(mean, _student(size, 0.975) * math.sqrt(variance / size), size)


def log_ratio_interval(pairs: Sequence[tuple[float, float]]) -> Interval | None:
    """For the logarithm of the ratio of two paired means, by the jackknife. None unless both are always positive."""
    one, other = math.fsum(first for first, _ in pairs), math.fsum(second for _, second in pairs)
    all_but_one = [(one - first, other - second) for first, second in pairs] if len(pairs) > 1 else [(one, other)]
    if min(map(min, all_but_one)) <= 0:
        return None
    spread = mean_interval((len(pairs) - 1) * math.log(first / second) for first, second in all_but_one)
    return spread._replace(mean=math.log(one / other))


def samples_to_settle(interval: Interval, most: int) -> int | None:
    """How many samples give an interval that excludes zero four times in five, if mean and spread are as seen."""
    deviation = interval.ci95 * math.sqrt(interval.samples) / _student(interval.samples, 0.975)
    for size in range(interval.samples + 1, most + 1):
        if (_student(size, 0.975) + _student(size, 0.8)) * deviation < abs(interval.mean) * math.sqrt(size):
            return size
    return None


@cache
def _student(samples: int, quantile: float) -> float:
    from scipy.special import stdtrit  # slow to load

    return float(stdtrit(samples - 1, quantile))
