"""How cases and numbers are written, alike in the verdict, the tables, the plots and the terminal."""

import math
from collections.abc import Sequence

from sumo_coop.evaluation.sweep.baselines import LABELS, PLAIN
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.support.intervals import Interval

MOST_LISTED = 4


def label(case: Case, signals_off: bool) -> str:
    if not case.is_baseline:
        return f"{case.policy} at {percent(case.share)}"
    return LABELS[case.policy] + (" (signals off)" if signals_off and case.policy == PLAIN else "")


def percent(share: float) -> str:
    return f"{100 * share:.4g}%"


def number(value: float, signed: bool = False) -> str:
    """With three significant digits or so, and a dash for NaN."""
    digits = 0 if abs(value) >= 100 else 1 if abs(value) >= 1 or value == 0 else 2
    return "-" if math.isnan(value) else f"{value:{'+' if signed else ''}z.{digits}f}"


def plus_minus(interval: Interval, signed: bool = False) -> str:
    return number(interval.mean, signed) + ("" if math.isnan(interval.ci95) else f" ± {number(interval.ci95)}")


def counted(count: float, noun: str) -> str:
    return f"{count:.0f} {noun}{'' if round(count) == 1 else 's'}"


def listed(items: Sequence[str], most: int = MOST_LISTED) -> str:
    return "; ".join(items[:most]) + (f"; and {len(items) - most} more" if len(items) > most else "")
