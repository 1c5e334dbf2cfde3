"""How cases and numbers are written, alike in the verdict, the tables, the plots and the terminal."""

import math
from collections.abc import Sequence

from sumo_coop.evaluation.measure.intersections import Turn
from sumo_coop.support.intervals import Interval

MOST_LISTED = 4
_MOST_DECIMALS = 5
_LONGEST_ID = 28  # [characters]


def place(junctions: Sequence[str]) -> str:
    if len(junctions) > MOST_LISTED:
        return f"the {len(junctions)} named junctions"
    return f"junction{'s' * (len(junctions) > 1)} {joined([short(name) for name in junctions])}"


def traffic(turn: Turn, with_junction: bool) -> str:
    way = "straight on" if turn.turn == "straight" else f"turning {turn.turn}"
    return f"traffic {way} from {short(turn.approach)}" + (f" at {short(turn.junction)}" if with_junction else "")


def percent(share: float) -> str:
    return f"{100 * share:.4g}%"


def number(value: float | None, signed: bool = False) -> str:
    """With three significant digits or so, and a dash for NaN and None."""
    value = (
        math.nan if value is None else round(value, 3)
    )  # as in the files, so that a figure reads the same from there
    return "-" if math.isnan(value) else f"{value:{'+' if signed else ''}z.{_decimals(value)}f}"


def times(ratio: float | None, low: float | None = None, high: float | None = None) -> str:
    """A ratio, with its interval if that is given."""
    if ratio is None or math.isnan(ratio):
        return ""
    return f"×{_factor(ratio)}" + (f" ({span(low, high)})" if span(low, high) else "")


def span(low: float | None, high: float | None) -> str:
    """The interval of a ratio. Empty if it is unknown or has no width."""
    return f"{_factor(low)} to {_factor(high)}" if low is not None and high is not None and low < high else ""


def _factor(value: float) -> str:
    return f"{round(value, 3):.{0 if value >= 10 else 2 if value >= 0.1 else 3}f}"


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
