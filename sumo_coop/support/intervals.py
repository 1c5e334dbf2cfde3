"""Means with 95% confidence intervals."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from scipy.special import stdtrit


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
    return Interval(mean, float(stdtrit(size - 1, 0.975)) * math.sqrt(variance / size), size)


def samples_to_settle(interval: Interval, most: int) -> int | None:
    """How many samples give an interval that excludes zero four times in five, if mean and spread are as seen."""
    deviation = interval.ci95 * math.sqrt(interval.samples) / stdtrit(interval.samples - 1, 0.975)
    for size in range(interval.samples + 1, most + 1):
        if (stdtrit(size - 1, 0.975) + stdtrit(size - 1, 0.8)) * deviation < abs(interval.mean) * math.sqrt(size):
            return size
    return None
