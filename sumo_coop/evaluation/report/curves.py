"""Panels of curves over a few values of one quantity."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure

from sumo_coop.evaluation.report.looks import fit_scale, legend, literal, whiskers
from sumo_coop.support.intervals import Interval

_CROWDED = 0.08  # of an axis, the least room between two labelled values
_SPREAD = 0.6  # of the least room between two values, which the markers of one value may take
_WIDEST_SHIFT = 0.03  # of an axis, between two such markers
_MOST_UPRIGHT = 16  # labels under all panels together


class Curve(NamedTuple):
    ys: Sequence[Interval]  # in the order of the axis's `values`
    label: str
    style: dict[str, Any]


class Axis:
    """Numbers stand to scale, unless they would crowd each other."""

    def __init__(self, title: str, labels: Mapping[Any, str]) -> None:
        self.numeric = all(type(value) in (int, float) and math.isfinite(value) for value in labels)
        self.values = sorted(labels) if self.numeric else list(labels)
        to_scale = self.numeric and len(labels) > 1 and min(np.diff(self.values)) >= _CROWDED * np.ptp(self.values)
        self.places = np.array(self.values if to_scale else range(len(labels)), float)
        self.labels = [labels[value] for value in self.values]
        self.title = title + (", evenly spaced" if self.numeric and len(labels) > 1 and not to_scale else "")


def draw_panels(
    figure: Figure,
    panels: Mapping[str, Sequence[Curve]],
    axis: Axis,
    quantity: str,
    levels: Sequence[Curve] = (),
    levels_in_all: bool = True,
) -> None:
    """By their titles. The markers of one value stand side by side on a grey strip, so that none hides another."""
    room = min(np.diff(axis.places), default=1.0)
    left, right = axis.places[0] - room / 2, axis.places[-1] + room / 2
    row = figure.subplots(1, len(panels), sharey=True, squeeze=False)[0]
    for axes, (title, curves) in zip(row, panels.items(), strict=True):
        for (level,), label, style in levels if levels_in_all or axes is row[0] else ():
            axes.axhline(level.mean, label=label, **style | {"marker": "", "linewidth": 1.1})
        shift = min(_SPREAD * room / max(len(curves), 1), _WIDEST_SHIFT * (right - left))
        for index, (ys, label, style) in enumerate(curves):
            xs = axis.places + shift * (index - (len(curves) - 1) / 2) * ("marker" in style)
            lines: dict[str, Any] = {"markersize": 4.5, "linewidth": 1.0, "elinewidth": 0.6, **style}
            lines |= {} if axis.numeric else {"linestyle": "none"}
            axes.errorbar(xs, [y.mean for y in ys], whiskers(ys), label=literal(label), **lines)
        for place in axis.places if len(curves) > 1 else ():
            axes.axvspan(place - shift * len(curves) / 2, place + shift * len(curves) / 2, color="#f1f1f1", zorder=0)
        axes.grid(axis="x", visible=False)
        axes.set_xticks(axis.places, axis.labels, rotation=90 * (len(axis.places) * len(row) > _MOST_UPRIGHT))
        axes.set(title=title, xlabel=axis.title, xlim=(left, right))
    shown = [y for curves in panels.values() for curve in curves for y in curve.ys]
    fit_scale(row[0], quantity, [*shown, *(one.ys[0]._replace(ci95=math.nan) for one in levels)])
    legend(figure, row)
