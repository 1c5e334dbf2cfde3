"""The report's plots with a row for each thing compared, so that equal values cannot hide each other."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sumo_coop.evaluation.measure.intersections import Turn
from sumo_coop.evaluation.report.charts import DELAY
from sumo_coop.evaluation.report.looks import fit_scale, legend, look, numbered_look, short
from sumo_coop.evaluation.report.selection import junctions_by_change, plotted_cases
from sumo_coop.evaluation.statistics.approaches import TurnResult
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import SHORT_PET, SHORT_TTC
from sumo_coop.evaluation.statistics.wording import number
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.support.intervals import Interval

MOST_JUNCTIONS = 15


def delay(figure: Figure, comparison: Comparison) -> None:
    _by_case(figure, comparison, [{"delay": DELAY, "delay_p95": "95th percentile delay (s)"}], "")


def safety(figure: Figure, comparison: Comparison) -> None:
    incidents = {"collisions": "SUMO collisions", "overlaps": "Body overlaps", "teleports": "Teleports"}
    margins = {"pet_short": f"PET under {SHORT_PET:g} s", "ttc_short": f"TTC under {SHORT_TTC:g} s"}
    _by_case(figure, comparison, [incidents, {"hard_braking": "Vehicles braking hard", **margins}], ", per run")


def comfort(figure: Figure, comparison: Comparison) -> None:
    titles = {"acceleration_rms": "RMS acceleration (m/s²)", "jerk_rms": "RMS jerk (m/s³)", "stops": "Stops"}
    _by_case(figure, comparison, [titles], ", per vehicle")


def junction_delays(figure: Figure, comparison: Comparison) -> None:
    """In place of a map, where the streets are not known."""
    case, names = comparison.featured()[-1], junctions_by_change(comparison)[:MOST_JUNCTIONS]
    contrasts, axes = comparison.junction_contrasts(case, "delay"), figure.subplots()
    for one, side, shift in ((case.plain, "baseline", -0.2), (case, "own", 0.2)):
        means = [getattr(contrasts[name], side) for name in names]
        style = {"color": look(comparison.plan, one.policy)["color"], "label": comparison.label(one), "height": 0.36}
        axes.barh([row + shift for row in range(len(names))], [mean.mean for mean in means], **style)
    _name_rows(axes, [short(name) for name in names])
    axes.set(xlabel="Delay per passage (s)", ylabel="Junction")
    legend(figure, [axes])


def approaches(
    figure: Figure, comparison: Comparison, results: Mapping[Case, Mapping[Turn, TurnResult]], turns: Sequence[Turn]
) -> None:
    """Delay and queue on the turns of one junction."""
    panels, delays = figure.subplots(1, 2, sharey=True), []
    shares = [case for case in results if not case.is_baseline][::-1]
    for index, (case, own) in enumerate(results.items()):
        style = look(comparison.plan, case.policy) if case.is_baseline else numbered_look(shares.index(case))
        style = style | {"linestyle": "none", "markersize": 5, "elinewidth": 0.7, "label": comparison.label(case)}
        rows = {
            row + 0.8 * ((index + 0.5) / len(results) - 0.5): own[one] for row, one in enumerate(turns) if one in own
        }
        for axes, name in zip(panels, ("delay", "queue"), strict=True):
            means = [getattr(result, name) for result in rows.values()]
            axes.errorbar([one.mean for one in means], list(rows), xerr=[one.ci95 for one in means], **style)
        delays += [result.delay.mean for result in rows.values()]
    for axes in panels:
        _name_rows(axes, [f"{short(turn.approach)}, {turn.turn}" for turn in turns])
        for row in range(0, len(turns), 2):
            axes.axhspan(row - 0.5, row + 0.5, color="#000000", alpha=0.04, linewidth=0)
    fit_scale(panels[0], DELAY, delays, "x")
    longest = max(panels[1].get_xlim()[1], 1)
    panels[1].set(xlabel="95th-percentile queue (vehicles)", xlim=(-0.02 * longest, longest))
    figure.suptitle(f"Junction {short(turns[0].junction)} at {comparison.demand_label(comparison.plan.main_scale)}")
    legend(figure, panels)


def _by_case(figure: Figure, comparison: Comparison, titles: Sequence[Mapping[str, str]], per: str) -> None:
    cases = plotted_cases(comparison)
    colours = [look(comparison.plan, case.policy)["color"] for case in cases]
    for panels, row in zip(
        figure.subplots(len(titles), len(titles[0]), sharey=True, squeeze=False), titles, strict=True
    ):
        for axes, (name, title) in zip(panels, row.items(), strict=True):
            _bars(axes, [comparison.mean(case, name) for case in cases], colours)
            _name_rows(axes, [comparison.label(case) for case in cases])
            axes.set_title(title)
    figure.suptitle(f"At {comparison.demand_label(comparison.plan.main_scale)}{per}")


def _bars(axes: Axes, means: Sequence[Interval], colours: Sequence[str]) -> None:
    """Each with its value written beside it, since a zero has no bar."""
    errors = [0.0 if math.isnan(one.ci95) else one.ci95 for one in means]
    ends = [one.mean + error if one.samples else 0.0 for one, error in zip(means, errors, strict=True)]
    whiskers: dict[str, Any] = {
        "xerr": [error or math.nan for error in errors],
        "error_kw": {"elinewidth": 0.9, "ecolor": "#444444"},
    }
    axes.barh(range(len(means)), [one.mean for one in means], 0.65, color=colours, alpha=0.75, **whiskers)
    for row, (one, end) in enumerate(zip(means, ends, strict=True)):
        text = ("0" if one.mean == 0 else number(one.mean)) if one.samples else "not measured"
        axes.annotate(text, (end, row), (3, 0), textcoords="offset points", va="center", fontsize=8.5)
    axes.set_xlim(0, 1.22 * max(ends, default=0) or 1)
    if not any(ends):
        axes.set_xticks([])


def _name_rows(axes: Axes, names: Sequence[str]) -> None:
    axes.set_yticks(range(len(names)), names)
    axes.set_ylim(max(len(names), 1) - 0.5, -0.5)
    axes.grid(axis="y", visible=False)
