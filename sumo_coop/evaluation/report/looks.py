"""How series are told apart, and kept from hiding each other."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FixedLocator, FuncFormatter, NullLocator

from sumo_coop.evaluation.cases import MAX_PRESSURE, ORIGINAL, PLAIN, TUNED
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.support.intervals import Interval
from sumo_coop.support.plot_style import COLOURS, MARKERS

_HOLLOW = {"markerfacecolor": "none"}
_BASELINES: dict[str, dict[str, Any]] = {
    PLAIN: {"color": "#222222", "linestyle": "--", "marker": "x"},
    "allway-stop": {"color": "#888888", "linestyle": ":", "marker": "8", **_HOLLOW},
    "signal": {"color": "#8c6d31", "linestyle": "-.", "marker": "^", **_HOLLOW},
    TUNED: {"color": "#6a3d9a", "linestyle": (0, (7, 2)), "marker": "D", **_HOLLOW},
    MAX_PRESSURE: {"color": "#00665e", "linestyle": (0, (5, 1.5, 1, 1.5)), "marker": "s", **_HOLLOW},
    ORIGINAL: {"color": "#a50f15", "linestyle": (0, (3, 1, 1, 1, 1, 1)), "marker": "v", **_HOLLOW},
}
_WIDE = 25  # largest value over smallest, from which a linear axis would press the small ones together
_MARGIN = 0.03  # of an axis, beyond each end of what it shows
_LONGEST_BAR = 1.5  # of the largest mean; with few seeds, an interval may be so wide that it would flatten the curves


def look(comparison: Comparison, name: str) -> dict[str, Any]:
    """Of a baseline or a plotted policy."""
    if name in comparison.plan.baselines:
        return _BASELINES[name]
    return numbered_look(comparison.shown_policies.index(name))


def numbered_look(index: int) -> dict[str, Any]:
    turn, place = divmod(index, len(COLOURS))
    return {"color": COLOURS[place], "marker": MARKERS[place], "linestyle": ("-", "--", ":")[turn % 3]}


def whiskers(values: Sequence[Interval]) -> list[list[float]]:
    """The lengths of error bars below and above. No plotted figure can be negative, so a bar ends at zero."""
    return [[float(np.minimum(one.ci95, max(one.mean, 0))) for one in values], [one.ci95 for one in values]]


def top_of(values: Iterable[Interval]) -> float:
    """The largest of the means and the ends of their error bars, or 0."""
    return max((end for one in values for end in (one.mean, one.high) if end > 0), default=0.0)


def fit_scale(axes: Axes, label: str, values: Sequence[Interval], side: str = "y") -> None:
    """From zero to beyond every mean. Where the values lie far apart, it is logarithmic but for its first part."""
    axis, means = axes.yaxis if side == "y" else axes.xaxis, [one.mean for one in values if one.mean > 0]
    top = min(top_of(values), _LONGEST_BAR * max(means)) if means else 1.0
    if means and max(means) > _WIDE * max(min(means), 1):
        knee = 10 ** math.floor(math.log10(max(min(means), 1)))
        (axes.set_yscale if side == "y" else axes.set_xscale)("symlog", linthresh=knee, linscale=0.4)
        steps = (1, 2, 5) if side == "y" else (1, 3)
        axis.set_major_locator(FixedLocator([0, *(knee * step * 10**power for power in range(7) for step in steps)]))
        axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
        axis.set_minor_locator(NullLocator())
        label = f"{label}, log scale above {knee:g}"
    scale = axis.get_transform()
    ends = scale.inverted().transform(np.array([-_MARGIN, 1 + _MARGIN]) * scale.transform(np.array([top])))
    axes.set(**{f"{side}lim": tuple(ends), f"{side}label": label})


def literal(label: str) -> str:
    """For a legend, from which Matplotlib drops a label that begins with an underscore. The space has no width."""
    return f"\u200b{label}" if label.startswith("_") else label


def legend(figure: Figure, panels: Iterable[Axes]) -> None:
    """One for all panels, in as many columns as fit."""
    entries = {text: key for axes in panels for key, text in zip(*axes.get_legend_handles_labels(), strict=True)}
    if entries:
        fitting = max(1, int(12.5 * figure.get_figwidth() // (max(map(len, entries)) + 9)))
        rows = -(-len(entries) // fitting)
        columns = -(-len(entries) // rows)
        figure.legend(entries.values(), list(entries), loc="outside lower center", ncols=columns, handlelength=3)
