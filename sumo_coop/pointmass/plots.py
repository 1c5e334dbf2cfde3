"""The plots of the two experiments, and of the distance to an offline schedule."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from sumo_coop.pointmass.experiments import (
    LONG_HORIZON,
    ORDERING_POLICIES,
    SCHEDULES,
    SHORT_HORIZON_POLICIES,
    WINDOW,
    Case,
    Design,
    Samples,
)
from sumo_coop.support.intervals import Interval, mean_interval
from sumo_coop.support.plot_style import COLOURS, MARKERS, plot

_RATE = "cooperative rate (veh/s)"
_LEGEND_ROW = 6  # entries that fit side by side
_LABELS = {
    "driven_cost": "mean cost as driven (m)",
    "order_cost": "mean cost of the order alone (m)",
    "worst_wait": "worst wait of a run (s)",
    "throughput": "cooperative throughput (veh/s)",
}
_COLOURS = {"paper": 0, "two-stage": 1, "minimax": 2, "fifo": 3, "offline": 4, "paper-repaired": 5, "fifo-repaired": 3}
_SCHEDULE_LOOKS: dict[str, dict[str, Any]] = {
    "fifo": {"linestyle": ":", "markerfacecolor": "none"},
    "paper": {"linestyle": ":", "markerfacecolor": "none"},
    "offline": {"linestyle": "--", "markerfacecolor": "none"},
}


def interval(samples: Samples, case: Case, figure: str) -> Interval:
    return mean_interval(getattr(sample, figure) for sample in samples[case])


def draw_figures(folder: Path, design: Design, samples: Samples) -> None:
    with plot(folder / "ordering", 3.0 * len(design.ordering_rates) + 0.5, 6.8) as figure:
        _draw_ordering(figure, design, samples)
    with plot(folder / "short_horizon", 3.0 * len(design.non_coop_rates) + 0.5, 6.4) as figure:
        _draw_short_horizon(figure, design, samples)
    with plot(folder / "offline", 11.0, 4.0) as figure:
        _draw_offline(figure, design, samples)


def _draw_ordering(figure: Figure, design: Design, samples: Samples) -> None:
    rows = figure.subplots(2, len(design.ordering_rates), sharex=True, squeeze=False)
    for axes in rows[1][1:]:
        axes.sharey(rows[1][0])
    for row, name in zip(rows, ("order_cost", "driven_cost"), strict=True):
        row[0].set_ylabel(_LABELS[name])
        for axes, rate in zip(row, design.ordering_rates, strict=True):
            for policy in ORDERING_POLICIES:
                for index, window in enumerate(design.windows):
                    line = [interval(samples, Case(policy, rate, at, window), name) for at in design.long_horizons]
                    look = {"marker": "v^os"[index % 4], "linestyle": (":", "-", "--")[index % 3]}
                    _line(axes, design.long_horizons, line, policy, label=f"{policy}, W = {window}", **look)
            if name == "order_cost":
                axes.set(title=f"{rate:g} veh/s", ylim=(0, None))
            else:
                axes.set(xlabel="A (m)", xticks=design.long_horizons)
                _logarithmic(axes)
    _finish(figure, "Cost against the long horizon; A = 0 is arrival order, and the repair does not change the order")


def _draw_short_horizon(figure: Figure, design: Design, samples: Samples) -> None:
    rows = figure.subplots(2, len(design.non_coop_rates), sharex=True, sharey="row", squeeze=False)
    for row, name in zip(rows, ("driven_cost", "throughput"), strict=True):
        row[0].set_ylabel(_LABELS[name])
        for axes, others in zip(row, design.non_coop_rates, strict=True):
            for policy in SHORT_HORIZON_POLICIES:
                line = [interval(samples, Case(policy, rate, non_coop_rate=others), name) for rate in design.coop_rates]
                _line(axes, design.coop_rates, line, policy)
            if name == "driven_cost":
                axes.set_title(f"non-cooperative {others:g} veh/s")
                _logarithmic(axes)
            else:
                axes.set(xlabel=_RATE, xticks=design.coop_rates)
    _finish(figure, f"Algorithm 2 against plain minimax; A = {LONG_HORIZON} m, W = {WINDOW}")


def _draw_offline(figure: Figure, design: Design, samples: Samples) -> None:
    for axes, name in zip(figure.subplots(1, 3), ("order_cost", "driven_cost", "worst_wait"), strict=True):
        for schedule in SCHEDULES:
            line = [interval(samples, Case(schedule, rate), name) for rate in design.ordering_rates]
            _line(axes, design.ordering_rates, line, schedule, **_SCHEDULE_LOOKS.get(schedule, {}))
        axes.set(xlabel=_RATE, ylabel=_LABELS[name], xticks=design.ordering_rates)
        if name != "order_cost":
            _logarithmic(axes)
    _finish(figure, f"Distance to an offline schedule; A = {LONG_HORIZON} m, W = {WINDOW}")


def _logarithmic(axes: Axes) -> None:
    axes.set_yscale("log")
    axes.yaxis.set_major_locator(LogLocator(subs=(1, 3)))
    axes.yaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
    axes.yaxis.set_minor_formatter(NullFormatter())


def _finish(figure: Figure, title: str) -> None:
    handles, labels = figure.axes[0].get_legend_handles_labels()
    figure.legend(handles, labels, loc="outside lower center", ncols=len(labels) if len(labels) <= _LEGEND_ROW else 3)
    figure.suptitle(f"{title}. Bars are 95% intervals.")


def _line(axes: Axes, xs: Sequence[float], ys: Sequence[Interval], policy: str, **style: Any) -> None:
    """Through means with their 95% intervals."""
    look = {"color": COLOURS[_COLOURS[policy]], "marker": MARKERS[_COLOURS[policy]], "label": policy, **style}
    axes.errorbar(xs, [y.mean for y in ys], [y.ci95 for y in ys], capsize=3, elinewidth=1, markersize=5, **look)
