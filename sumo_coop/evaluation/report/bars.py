"""The report's plots with a row for each thing compared, so that equal values cannot hide each other."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sumo_coop.evaluation.report.charts import DELAY
from sumo_coop.evaluation.report.looks import fit_scale, legend, literal, look, numbered_look, top_of, whiskers
from sumo_coop.evaluation.report.selection import PolicyView, plotted_cases
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import FIGURES, INCIDENTS, NEAR_MISSES
from sumo_coop.evaluation.statistics.wording import number, short
from sumo_coop.support.intervals import Interval

PANELS_IN_A_ROW = 3
DELAYS = {"delay": DELAY, "delay_p95": "95th percentile delay (s)"}
SAFETY = INCIDENTS | NEAR_MISSES
COMFORT = {name: FIGURES[name] for name in ("acceleration_rms", "jerk_rms")} | {"stops": "stops"}


def with_bars(comparison: Comparison, titles: Mapping[str, str]) -> dict[str, str]:
    """Those of the figures that are above zero in some plotted case."""
    cases = plotted_cases(comparison)
    return {name: title for name, title in titles.items() if any(comparison.mean(one, name).mean > 0 for one in cases)}


def by_case(figure: Figure, comparison: Comparison, titles: Mapping[str, str], per: str) -> None:
    """A panel for each figure."""
    figure.suptitle(f"At {comparison.demand_label(comparison.plan.main_scale)}{per}")
    if not titles:
        figure.text(0.5, 0.4, "Every figure of this plot is zero.", ha="center")
        return
    cases = plotted_cases(comparison)
    colours = [look(comparison, case.policy)["color"] for case in cases]
    rows = math.ceil(len(titles) / PANELS_IN_A_ROW)
    panels = figure.subplots(rows, math.ceil(len(titles) / rows), sharey=True, squeeze=False).ravel()
    for axes, (name, title) in zip(panels, titles.items(), strict=False):
        _bars(axes, [comparison.mean(case, name) for case in cases], colours)
        _name_rows(axes, [comparison.label(case) for case in cases])
        axes.set_title(title[0].upper() + title[1:])
    for axes in panels[len(titles) :]:
        axes.remove()


def approaches(figure: Figure, comparison: Comparison, view: PolicyView) -> None:
    """Delay on the turns of the view's first junction, and their queues if there are any."""
    turns, results = view.turns(view.junctions[0]), view.results
    shown = [own[turn] for own in results.values() for turn in turns if turn in own]
    titles = {"delay": DELAY, "queue": "95th-percentile queue (vehicles)"}
    names = list(titles) if any(result.queue.mean for result in shown) else ["delay"]
    panels = figure.subplots(1, len(names), sharey=True, squeeze=False)[0]
    shares = [case for case in results if not case.is_baseline][::-1]
    for index, (case, own) in enumerate(results.items()):
        style = look(comparison, case.policy) if case.is_baseline else numbered_look(shares.index(case))
        style = style | {
            "linestyle": "none",
            "markersize": 5,
            "elinewidth": 0.7,
            "label": literal(comparison.label(case)),
        }
        rows = {
            row + 0.8 * ((index + 0.5) / len(results) - 0.5): own[one] for row, one in enumerate(turns) if one in own
        }
        for axes, name in zip(panels, names, strict=True):
            means = [getattr(result, name) for result in rows.values()]
            axes.errorbar([one.mean for one in means], list(rows), xerr=whiskers(means), **style)
    for axes, name in zip(panels, names, strict=True):
        _name_rows(axes, [f"{short(turn.approach)}, {turn.turn}" for turn in turns])
        for row in range(0, len(turns), 2):
            axes.axhspan(row - 0.5, row + 0.5, color="#000000", alpha=0.04, linewidth=0)
        fit_scale(axes, titles[name], [getattr(result, name) for result in shown], "x")
    figure.suptitle(f"Junction {short(turns[0].junction)} at {comparison.demand_label(comparison.plan.main_scale)}")
    legend(figure, panels)


def _bars(axes: Axes, means: Sequence[Interval], colours: Sequence[str]) -> None:
    """Each with its value written beside it, since a zero has no bar."""
    lines: dict[str, Any] = {"xerr": whiskers(means), "error_kw": {"elinewidth": 0.9, "ecolor": "#444444"}}
    axes.barh(range(len(means)), [one.mean for one in means], 0.65, color=colours, alpha=0.75, **lines)
    for row, one in enumerate(means):
        text = ("0" if one.mean == 0 else number(one.mean)) if one.samples else "not measured"
        axes.annotate(text, (top_of([one]), row), (3, 0), textcoords="offset points", va="center", fontsize=8.5)
    axes.set_xlim(0, 1.22 * top_of(means))


def _name_rows(axes: Axes, names: Sequence[str]) -> None:
    axes.set_yticks(range(len(names)), names)
    axes.set_ylim(max(len(names), 1) - 0.5, -0.5)
    axes.grid(axis="y", visible=False)
