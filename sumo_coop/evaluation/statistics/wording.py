"""How cases and numbers are written, alike in the verdict, the tables, the plots and the terminal."""

import math
from collections.abc import Callable, Sequence

from sumo_coop.evaluation.measure.intersections import Turn
from sumo_coop.evaluation.sweep.baselines import LABELS, PLAIN
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.support.intervals import Interval

MOST_LISTED = 4
_MOST_DECIMALS = 5
_LONGEST_ID = 28  # [characters]


def label(case: Case, signals_off: bool) -> str:
    if not case.is_baseline:
        return f"{case.policy} at {percent(case.share)}"
    return LABELS[case.policy] + (" (signals off)" if signals_off and case.policy == PLAIN else "")


def traffic(turn: Turn, with_junction: bool, shown: Callable[[str], str] = str) -> str:
    way = "straight on" if turn.turn == "straight" else f"turning {turn.turn}"
    return f"traffic {way} from {shown(turn.approach)}" + (f" at {shown(turn.junction)}" if with_junction else "")


def percent(share: float) -> str:
    return f"{100 * share:.4g}%"


def number(value: float, signed: bool = False) -> str:
    """With three significant digits or so, and a dash for NaN."""
    value = round(value, 3)  # as in the files, so that a figure reads the same from there
    return "-" if math.isnan(value) else f"{value:{'+' if signed else ''}z.{_decimals(value)}f}"


def told_apart(one: float, other: float) -> tuple[str, str]:
    """Two numbers, with as many decimals as it takes to show that they differ."""
    texts = number(one), number(other)
    for decimals in range(_decimals(one) + 1, _MOST_DECIMALS + 1):
        if texts[0] == texts[1] and one != other:
            texts = f"{one:z.{decimals}f}", f"{other:z.{decimals}f}"
    return texts


def _decimals(value: float) -> int:
    return 0 if abs(value) >= 100 else 1 if abs(value) >= 1 or value == 0 else 2


def plus_minus(interval: Interval, signed: bool = False) -> str:
    return number(interval.mean, signed) + ("" if math.isnan(interval.ci95) else f" ± {number(interval.ci95)}")


def counted(count: float, noun: str) -> str:
    return f"{count:.0f} {noun}{'' if round(count) == 1 else 's'}"


def listed(items: Sequence[str], most: int = MOST_LISTED) -> str:
    return "; ".join(items[:most]) + (f"; and {len(items) - most} more" if len(items) > most else "")


def joined(items: Sequence[str], last: str = "and") -> str:
    """As in "a, b and c"."""
    return f" {last} ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def short(name: str) -> str:
    """Both ends of a long id, since ids often differ only at the end."""
    half = _LONGEST_ID // 2
    return name if len(name) <= _LONGEST_ID else f"{name[:half]}…{name[1 - half :]}"
