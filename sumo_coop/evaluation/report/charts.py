"""The report's curves: delay against share, demand and settings, served flow, and safety margins."""

import math
from collections.abc import Sequence
from numbers import Real
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

from sumo_coop.evaluation.measure.driving import LONGEST_TTC
from sumo_coop.evaluation.measure.incidents import LONGEST_PET
from sumo_coop.evaluation.report.looks import Series, draw_curves, fit_scale, legend, literal, look, numbered_look
from sumo_coop.evaluation.report.selection import plotted_cases, plotted_policies, plotted_shares
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import GROUPS, SHORT_PET, SHORT_TTC
from sumo_coop.evaluation.statistics.wording import percent
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.evaluation.sweep.variants import value_text, variant_name
from sumo_coop.support.intervals import Interval

DELAY = "Mean delay (s)"
_MARGINS = {  # by the record's key: the axis, the time that counts as short, and the longest that is looked for
    "encroachments": ("Post-encroachment time (s)", SHORT_PET, LONGEST_PET),
    "closings": ("Rear-end time to collision (s)", SHORT_TTC, LONGEST_TTC),
    "conflicts": ("Crossing time to collision (s)", SHORT_TTC, LONGEST_TTC),
}
_CROWDED = 0.08  # of an axis, the least room between two labelled values


def overview(figure: Figure, comparison: Comparison) -> None:
    """The one picture of the answer. Error bars on every curve would hide the curves."""
    best = comparison.ranked_policies[:1]
    _against_share(figure, comparison, ["all"], best)
    if len(comparison.ranked_policies) > 1 and len(comparison.plan.seeds) > 1:
        figure.axes[0].set_title(f"Intervals: {best[0]} (bars), {comparison.reference_name} (band)", fontsize=9)


def delay_against_share(figure: Figure, comparison: Comparison) -> None:
    cases = comparison.cooperative_cases(comparison.plan.main_scale)
    groups = [group for group in GROUPS if any(comparison.total(case, "vehicles", group) for case in cases)]
    groups = groups if len(groups) == len(GROUPS) else ["all"]  # one group alone is all vehicles again
    _against_share(figure, comparison, groups, comparison.ranked_policies)
    figure.suptitle(f"At {comparison.demand_label(comparison.plan.main_scale)}")


def delay_against_demand(figure: Figure, comparison: Comparison) -> None:
    panels, values = _against_demand(figure, comparison, "delay")
    fit_scale(panels[0], DELAY, values)
    legend(figure, panels)


def served_against_demand(figure: Figure, comparison: Comparison) -> None:
    panels, values = _against_demand(figure, comparison, "served")
    flows = [comparison.demand(scale) for scale in comparison.plan.scales]
    for axes in panels:
        axes.plot(flows, flows, color="#dddddd", linewidth=5, zorder=1, label="the whole demand")
    fit_scale(panels[0], "Served flow (veh/h)", [*values, *(Interval(flow, math.nan, 1) for flow in flows)])
    legend(figure, panels)


def delay_against_setting(figure: Figure, comparison: Comparison, setting: str) -> None:
    """A curve for each policy under each combination of the other varied settings."""
    plan, given = comparison.plan, comparison.plan.varied[setting]
    numeric = all(isinstance(value, Real) and not isinstance(value, bool) and math.isfinite(value) for value in given)
    given = sorted(given) if numeric else given
    to_scale = numeric and len(given) > 1 and np.diff(given).min() >= _CROWDED * np.ptp(given)
    xs = given if to_scale else list(range(len(given)))
    series: dict[str, dict[object, str]] = {}
    for name, policy in plan.policies.items():
        others = {key: value for key, value in policy.varied.items() if key != setting}
        series.setdefault(variant_name(policy.family, others), {})[policy.varied[setting]] = name
    panels, values = _share_panels(figure, comparison), []
    for share, axes in panels.items():
        values += _baseline_levels(axes, comparison)
        curves = []
        for index, (label, names) in enumerate(series.items()):
            means = [comparison.mean(Case(names.get(value, ""), share, plan.main_scale), "delay") for value in given]
            curves.append(Series(xs, means, label, numbered_look(index) | ({} if numeric else {"linestyle": "none"})))
        span = np.ptp(xs) or 1
        values += draw_curves(axes, curves)
        axes.set_xticks(xs, map(value_text, given))
        axes.set(xlabel=setting + ("" if to_scale or not numeric else ", evenly spaced"))
        axes.set_xlim(xs[0] - 0.15 * span, xs[-1] + 0.15 * span)
    fit_scale(next(iter(panels.values())), DELAY, values)
    figure.suptitle(f"At {comparison.demand_label(plan.main_scale)}")
    legend(figure, panels.values())


def margin_kinds(comparison: Comparison) -> list[str]:
    """Those that `margins` has something to show of."""
    records = [comparison.records[case, seed] for case in _at_largest(comparison) for seed in comparison.seeds(case)]
    return [kind for kind in _MARGINS if any(one[kind] for one in records)]


def margins(figure: Figure, comparison: Comparison) -> None:
    """How many pairs came how close, under each baseline and under each policy at the largest share."""
    plan, cases, kinds = comparison.plan, _at_largest(comparison), margin_kinds(comparison)
    panels = figure.subplots(1, len(kinds), squeeze=False)[0]
    for axes, kind in zip(panels, kinds, strict=True):
        title, short, longest = _MARGINS[kind]
        limits = np.linspace(0, longest, 31)
        for index, case in enumerate(cases):
            seeds = comparison.seeds(case)
            gaps = sorted(event["gap"] for seed in seeds for event in comparison.records[case, seed][kind])
            counts = np.searchsorted(gaps, limits + 1e-9) / len(seeds)
            style: dict[str, Any] = look(comparison, case.policy) | {
                "markevery": (index, max(len(cases), 4)),
                "markersize": 5,
            }
            axes.plot(limits, counts, label=literal(comparison.label(case)), linewidth=1.3, **style)
        axes.axvline(short, color="#999999", linewidth=0.8)
        top = max(axes.get_ylim()[1], 1)
        axes.set(xlabel=title, xlim=(0, longest), ylim=(-0.03 * top, top))
    panels[0].set_ylabel("Pairs per run with at most this time")
    figure.suptitle(f"At {comparison.demand_label(plan.main_scale)}")
    legend(figure, panels)


def _at_largest(comparison: Comparison) -> list[Case]:
    return [case for case in plotted_cases(comparison) if case.is_baseline or case.share == comparison.plan.shares[-1]]


def _against_share(figure: Figure, comparison: Comparison, groups: Sequence[str], with_bars: Sequence[str]) -> None:
    plan, reference = comparison.plan, comparison.reference
    panels = figure.subplots(1, len(groups), sharey=True, squeeze=False, width_ratios=(1.5, 1, 1)[: len(groups)])[0]
    values = _baseline_levels(panels[0], comparison)
    for axes, group in zip(panels, groups, strict=True):
        curves: list[Series] = []
        for policy in plotted_policies(comparison):
            own = [Case(policy, share, plan.main_scale) for share in plan.shares]
            if group != "all" and not curves:
                same = [comparison.contrast(case, "delay", group, reference).baseline for case in own]
                curves.append(Series(plan.shares, same, "", look(comparison, reference)))
            means = [comparison.mean(case, "delay", group) for case in own]
            means = means if policy in with_bars else [mean._replace(ci95=math.nan) for mean in means]
            curves.append(Series(plan.shares, means, policy, look(comparison, policy)))
        values += draw_curves(axes, curves)
        axes.set(title=f"{group.capitalize()} vehicles" if len(groups) > 1 else "", xlabel="Cooperative share")
        axes.set(xlim=(-0.03, 1.03), xticks=np.linspace(0, 1, 5))
        axes.xaxis.set_major_formatter(PercentFormatter(1))
    fit_scale(panels[0], DELAY, values)
    legend(figure, panels)


def _share_panels(figure: Figure, comparison: Comparison) -> dict[float, Axes]:
    shares = plotted_shares(comparison.plan)
    panels = dict(zip(shares, figure.subplots(1, len(shares), sharey=True, squeeze=False)[0], strict=True))
    for share, axes in panels.items():
        axes.set_title(f"{percent(share)} cooperative")
    return panels


def _against_demand(figure: Figure, comparison: Comparison, name: str) -> tuple[Sequence[Axes], list[Interval]]:
    plan = comparison.plan
    flows = [comparison.demand(scale) for scale in plan.scales]
    xs, unit = (plan.scales, "times the scenario's") if any(map(math.isnan, flows)) else (flows, "veh/h")
    panels, values = _share_panels(figure, comparison), []
    for share, axes in panels.items():
        curves, policies = [], plotted_policies(comparison)
        for control in [*((one, 0.0) for one in plan.baselines), *((one, share) for one in policies)]:
            cases = [Case(*control, scale) for scale in plan.scales]
            label = comparison.label(cases[0]) if cases[0].is_baseline else cases[0].policy
            means = [comparison.mean(case, name) for case in cases]
            curves.append(Series(xs, means, label, look(comparison, cases[0].policy)))
        values += draw_curves(axes, curves)
        axes.set_xlabel(f"Demand ({unit})")
        axes.locator_params(axis="x", nbins=5 if len(panels) < 4 else 3)
    return list(panels.values()), values


def _baseline_levels(axes: Axes, comparison: Comparison) -> list[Interval]:
    """Each baseline's mean delay as a level line, and the reference's interval as a band. Returns what is drawn."""
    plan, drawn = comparison.plan, []
    for case in (Case(name, 0.0, plan.main_scale) for name in plan.baselines):
        level = comparison.mean(case, "delay")
        if level.samples:
            style: dict[str, Any] = look(comparison, case.policy) | {"marker": ""}
            axes.axhline(level.mean, label=comparison.label(case), linewidth=1.3, **style)
            drawn.append(level if case.policy == comparison.reference else level._replace(ci95=math.nan))
            if not math.isnan(drawn[-1].ci95):
                axes.axhspan(max(level.low, 0), level.high, color=style["color"], alpha=0.07, linewidth=0)
    return drawn
