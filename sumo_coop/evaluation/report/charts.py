"""The report's curves: delay against share, demand and settings, served flow, and safety margins."""

import math
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from sumo_coop.evaluation.cases import Case
from sumo_coop.evaluation.measure.driving import LONGEST_TTC
from sumo_coop.evaluation.measure.incidents import LONGEST_PET
from sumo_coop.evaluation.report.curves import Axis, Curve, draw_panels
from sumo_coop.evaluation.report.looks import legend, literal, look, numbered_look
from sumo_coop.evaluation.report.selection import plotted_cases, plotted_shares
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import GROUPS, SHORT_PET, SHORT_TTC
from sumo_coop.evaluation.statistics.wording import percent
from sumo_coop.evaluation.sweep.variants import value_text, variant_name
from sumo_coop.support.intervals import Interval

DELAY = "Mean delay (s)"
_MARGINS = {  # by the record's key: the axis, the time that counts as short, and the longest that is looked for
    "encroachments": ("Post-encroachment time (s)", SHORT_PET, LONGEST_PET),
    "closings": ("Rear-end time to collision (s)", SHORT_TTC, LONGEST_TTC),
    "conflicts": ("Crossing time to collision (s)", SHORT_TTC, LONGEST_TTC),
}


def overview(figure: Figure, comparison: Comparison) -> None:
    """The one picture of the answer. The table beside it has the intervals."""
    curves = _by_share(comparison, "all")
    bare = [one._replace(ys=[y._replace(ci95=math.nan) for y in one.ys]) for one in curves]
    draw_panels(figure, {"": bare}, _share_axis(comparison), DELAY, _baseline_levels(comparison))


def delay_against_share(figure: Figure, comparison: Comparison) -> None:
    """The baselines' levels are of all vehicles, so a group is shown beside the same vehicles under the reference."""
    cases, reference = comparison.cooperative_cases(comparison.plan.main_scale), comparison.reference
    groups = [group for group in GROUPS if any(comparison.total(case, "vehicles", group) for case in cases)]
    panels = {}
    for group in groups if len(groups) == len(GROUPS) else ["all"]:  # one group alone is all vehicles again
        curves = panels[f"{group.capitalize()} vehicles"] = _by_share(comparison, group)
        if group != "all" and curves:
            own = (Case(curves[0].label, share, comparison.plan.main_scale) for share in comparison.plan.shares)
            same = [comparison.contrast(case, "delay", group, reference).baseline for case in own]
            curves.insert(0, Curve(same, comparison.title(reference), look(comparison, reference)))
    draw_panels(figure, panels, _share_axis(comparison), DELAY, _baseline_levels(comparison), levels_in_all=False)
    figure.suptitle(f"At {comparison.demand_label(comparison.plan.main_scale)}")


def delay_against_demand(figure: Figure, comparison: Comparison) -> None:
    draw_panels(figure, _by_demand(comparison, "delay"), _demand_axis(comparison), DELAY)


def served_against_demand(figure: Figure, comparison: Comparison) -> None:
    flows = [Interval(comparison.demand(scale), math.nan, 1) for scale in comparison.plan.scales]
    whole = Curve(flows, "the whole demand", {"color": "#dddddd", "linewidth": 5, "zorder": 1})
    panels = {title: [*curves, whole] for title, curves in _by_demand(comparison, "served").items()}
    draw_panels(figure, panels, _demand_axis(comparison), "Served flow (veh/h)")


def delay_against_setting(figure: Figure, comparison: Comparison, setting: str) -> None:
    """A curve for each policy under each combination of the other varied values; flat if it does not take this one."""
    plan, values = comparison.plan, comparison.plan.varied[setting]
    series: dict[str, dict[object, str]] = {}
    for name, policy in plan.policies.items():
        others = {key: value for key, value in policy.varied.items() if key != setting}
        own = [policy.varied[setting]] if setting in policy.varied else values
        series.setdefault(variant_name(policy.family, others), {}).update(dict.fromkeys(own, name))
    axis, panels = Axis(setting, {value: value_text(value) for value in values}), dict[str, list[Curve]]()
    for share in plotted_shares(plan):
        curves = panels[f"{percent(share)} cooperative"] = []
        for index, (label, names) in enumerate(series.items()):
            means = [comparison.mean(Case(names.get(one, ""), share, plan.main_scale), "delay") for one in axis.values]
            curves.append(Curve(means, label, numbered_look(index)))
    draw_panels(figure, panels, axis, DELAY, _baseline_levels(comparison))
    figure.suptitle(f"At {comparison.demand_label(plan.main_scale)}")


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


def _by_share(comparison: Comparison, group: str) -> list[Curve]:
    plan, curves = comparison.plan, []
    for policy in comparison.shown_policies:
        means = [comparison.mean(Case(policy, share, plan.main_scale), "delay", group) for share in plan.shares]
        curves.append(Curve(means, policy, look(comparison, policy)))
    return curves


def _share_axis(comparison: Comparison) -> Axis:
    return Axis("Cooperative share", {share: percent(share) for share in comparison.plan.shares})


def _by_demand(comparison: Comparison, figure: str) -> dict[str, list[Curve]]:
    """A panel for each share."""
    plan, panels = comparison.plan, dict[str, list[Curve]]()
    for share in plotted_shares(plan):
        curves = panels[f"{percent(share)} cooperative"] = []
        for name in (*plan.baselines, *comparison.shown_policies):
            cases = (Case(name, share if name in plan.policies else 0.0, scale) for scale in plan.scales)
            means = [comparison.mean(case, figure) for case in cases]
            curves.append(Curve(means, comparison.title(name), look(comparison, name)))
    return panels


def _demand_axis(comparison: Comparison) -> Axis:
    labels = {scale: comparison.demand_label(scale).removesuffix(" veh/h") for scale in comparison.plan.scales}
    return Axis("Demand (veh/h)", labels)


def _baseline_levels(comparison: Comparison) -> list[Curve]:
    plan = comparison.plan
    means = {name: comparison.mean(Case(name, 0.0, plan.main_scale), "delay") for name in plan.baselines}
    return [
        Curve([mean], comparison.title(name), look(comparison, name)) for name, mean in means.items() if mean.samples
    ]
