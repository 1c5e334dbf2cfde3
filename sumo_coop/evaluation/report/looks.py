"""How series are told apart, and kept from hiding each other."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from sumo_coop.evaluation.report.selection import plotted_policies
from sumo_coop.evaluation.sweep.baselines import ORIGINAL, PLAIN, TUNED
from sumo_coop.evaluation.sweep.plan import Plan
from sumo_coop.support.intervals import Interval
from sumo_coop.support.plot_style import COLOURS, MARKERS

_HOLLOW = {"markerfacecolor": "none"}
_BASELINES: dict[str, dict[str, Any]] = {
    PLAIN: {"color": "#222222", "linestyle": "--", "marker": "x"},
    "allway-stop": {"color": "#888888", "linestyle": ":", "marker": "8", **_HOLLOW},
    "signal": {"color": "#8c6d31", "linestyle": "-.", "marker": "^", **_HOLLOW},
    TUNED: {"color": "#6a3d9a", "linestyle": (0, (7, 2)), "marker": "D", **_HOLLOW},
    ORIGINAL: {"color": "#a50f15", "linestyle": (0, (3, 1, 1, 1, 1, 1)), "marker": "v", **_HOLLOW},
}
_STAGGER = 0.022  # of the axis, between the points of two series
_WIDE = 12  # largest value over smallest, from which a linear axis would press the small ones together
_LONGEST_ID = 28  # [characters]


def look(plan: Plan, name: str) -> dict[str, Any]:
    """Of a baseline or a plotted policy."""
    policies = plotted_policies(plan)
    return (
        _BASELINES[name] if name in plan.baselines else numbered_look(policies.index(name) if name in policies else 0)
    )


def numbered_look(index: int) -> dict[str, Any]:
    turn, place = divmod(index, len(COLOURS))
    return {"color": COLOURS[place], "marker": MARKERS[place], "linestyle": ("-", "--", ":")[turn % 3]}


class Curves:
    """Collects the series of one panel, and draws them side by side, so that equal values stay visible."""

    def __init__(self, axes: Axes) -> None:
        self._axes = axes
        self._series: list[tuple[Sequence[float], Sequence[Interval], dict[str, Any]]] = []

    def add(self, xs: Sequence[float], ys: Sequence[Interval], label: str, style: dict[str, Any]) -> None:
        self._series.append((xs, ys, {"label": label, **style}))

    def draw(self, span: float) -> list[float]:
        """On an x axis of this length. Returns every mean."""
        for index, (xs, ys, style) in enumerate(self._series):
            shifted = np.add(xs, (index - (len(self._series) - 1) / 2) * _STAGGER * span)
            sizes: dict[str, Any] = {"markersize": 5.5, "linewidth": 1.3, "elinewidth": 0.9, "capsize": 2}
            self._axes.errorbar(shifted, [y.mean for y in ys], [y.ci95 for y in ys], **sizes, **style)
        return [y.mean for _, ys, _ in self._series for y in ys]


def fit_scale(axes: Axes, label: str, values: Iterable[float], side: str = "y") -> None:
    """From zero, or logarithmic where the values lie far apart."""
    known = [value for value in values if value > 0]
    if known and max(known) > _WIDE * min(known):
        least = max(min(known), max(known) / 1e4)
        axes.set(
            **{
                f"{side}scale": "log",
                f"{side}lim": (least / 1.8, max(known) * 1.8),
                f"{side}label": f"{label}, log scale",
            }
        )
        axis = axes.yaxis if side == "y" else axes.xaxis
        axis.set_major_locator(LogLocator(subs=(1, 2, 5) if side == "y" else (1, 3)))
        axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
        axis.set_minor_formatter(NullFormatter())
    else:
        axes.set(**{f"{side}lim": (0, None), f"{side}label": label})


def legend(figure: Figure, panels: Iterable[Axes]) -> None:
    """One for all panels, in as many columns as fit."""
    entries = {text: key for axes in panels for key, text in zip(*axes.get_legend_handles_labels(), strict=True)}
    if entries:
        fitting = max(1, int(12.5 * figure.get_figwidth() // (max(map(len, entries)) + 9)))
        rows = -(-len(entries) // fitting)
        columns = -(-len(entries) // rows)
        figure.legend(entries.values(), list(entries), loc="outside lower center", ncols=columns, handlelength=3)


def short(name: str) -> str:
    """Both ends of a long id, since ids often differ only at the end."""
    half = _LONGEST_ID // 2
    return name if len(name) <= _LONGEST_ID else f"{name[:half]}…{name[1 - half :]}"
