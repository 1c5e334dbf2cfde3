"""How series are told apart, and kept from hiding each other."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.ticker import FixedLocator, FuncFormatter, NullLocator

from sumo_coop.evaluation.report.selection import plotted_policies
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.sweep.baselines import MAX_PRESSURE, ORIGINAL, PLAIN, TUNED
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
_MARKER_SIZES = (9.5, 5.0)  # [points] between which those of the series fall


def look(comparison: Comparison, name: str) -> dict[str, Any]:
    """Of a baseline or a plotted policy."""
    if name in comparison.plan.baselines:
        return _BASELINES[name]
    return numbered_look(plotted_policies(comparison).index(name))


def numbered_look(index: int) -> dict[str, Any]:
    turn, place = divmod(index, len(COLOURS))
    return {"color": COLOURS[place], "marker": MARKERS[place], "linestyle": ("-", "--", ":")[turn % 3]}


class Series(NamedTuple):
    xs: Sequence[float]
    ys: Sequence[Interval]
    label: str
    style: dict[str, Any]


def draw_curves(axes: Axes, curves: Sequence[Series]) -> list[Interval]:
    """Each has smaller markers than the one before, so that equal values stay visible. Returns every value."""
    sizes = np.linspace(*_MARKER_SIZES, len(curves) + 1)[1:]
    for (xs, ys, label, style), size in zip(curves, sizes, strict=True):
        lines: dict[str, Any] = {"markersize": size, "linewidth": 1.3, "elinewidth": 0.8, "capsize": size / 2}
        faint = to_rgba(style["color"], 0.45)
        axes.errorbar(xs, [y.mean for y in ys], whiskers(ys), label=literal(label), ecolor=faint, **lines, **style)
    return [y for curve in curves for y in curve.ys]


def whiskers(values: Sequence[Interval]) -> list[list[float]]:
    """The lengths of error bars below and above. No plotted figure can be negative, so a bar ends at zero."""
    return [[float(np.minimum(one.ci95, max(one.mean, 0))) for one in values], [one.ci95 for one in values]]


def top_of(values: Iterable[Interval]) -> float:
    """The largest of the means and the ends of their error bars, or 0."""
    return max((end for one in values for end in (one.mean, one.high) if end > 0), default=0.0)


def fit_scale(axes: Axes, label: str, values: Sequence[Interval], side: str = "y") -> None:
    """From zero to beyond every error bar. Where the values lie far apart, it is logarithmic but for its first part."""
    axis, top = axes.yaxis if side == "y" else axes.xaxis, top_of(values) or 1.0
    means = [one.mean for one in values if one.mean > 0]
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
