"""The report's plots of figures over seeds."""

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

from sumo_coop.evaluation.measure.incidents import LONGEST_PET
from sumo_coop.evaluation.statistics.comparison import Comparison, label, percent
from sumo_coop.evaluation.statistics.metrics import GROUPS, INCIDENTS, SHORT_PET
from sumo_coop.evaluation.sweep.baselines import LABELS, PLAIN
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.support.plot_style import COLOURS, draw_series

_BASELINE_LOOKS: dict[str, dict[str, Any]] = {
    PLAIN: {"color": "#222222", "linestyle": "--"},
    "allway-stop": {"color": "#777777", "linestyle": ":"},
    "signal": {"color": "#777777", "linestyle": "-."},
}


def delay_against_share(figure: Figure, comparison: Comparison) -> None:
    plan = comparison.plan
    panels = figure.subplots(1, len(GROUPS), sharey=True, sharex=True, width_ratios=(1.5, 1, 1))
    for axes, group in zip(panels, GROUPS, strict=True):
        if group == "all":
            _against_share(axes, comparison, "delay")
        else:
            for index, policy in enumerate(plan.policies):
                cases = [Case(policy, share, plan.main_scale) for share in plan.shares]
                contrasts = [comparison.contrast(case, "delay", group) for case in cases]
                if index == 0:
                    plain = [contrast.plain.mean for contrast in contrasts]
                    axes.plot(plan.shares, plain, marker="x", **_BASELINE_LOOKS[PLAIN])
                draw_series(axes, plan.shares, [contrast.own for contrast in contrasts], policy, index)
        axes.set(title=f"{group.capitalize()} vehicles", xlabel="Cooperative share")
    panels[0].set(ylabel="Mean delay (s)", ylim=(0, None))
    _legend(figure, panels[0])


def delay_against_demand(figure: Figure, comparison: Comparison) -> None:
    plan = comparison.plan
    shares = sorted({plan.shares[0], plan.shares[(len(plan.shares) - 1) // 2], plan.shares[-1]})
    panels = figure.subplots(1, len(shares), sharey=True, squeeze=False)[0]
    for axes, share in zip(panels, shares, strict=True):
        for name in plan.baselines:
            means = [comparison.mean(Case(name, 0.0, scale), "delay") for scale in plan.scales]
            marker = "x+1"[list(LABELS).index(name)]
            draw_series(axes, plan.scales, means, LABELS[name], 0, marker=marker, **_BASELINE_LOOKS[name])
        for index, policy in enumerate(plan.policies):
            means = [comparison.mean(Case(policy, share, scale), "delay") for scale in plan.scales]
            draw_series(axes, plan.scales, means, policy, index)
        axes.set(title=f"{percent(share)} cooperative", xlabel="Demand, times the scenario's", xticks=plan.scales)
    panels[0].set(ylabel="Mean delay (s)", ylim=(0, None))
    _legend(figure, panels[0])


def safety(figure: Figure, comparison: Comparison) -> None:
    panels = figure.subplot_mosaic(
        [["collisions", "overlaps", "pet"], ["teleports", "hard_braking", "pet"]], width_ratios=(1, 1, 1.4)
    )
    for name, title in INCIDENTS.items():
        axes = panels[name]
        _against_share(axes, comparison, name)
        top = max(axes.get_ylim()[1], 1)
        axes.set(title=title[0].upper() + title[1:], ylim=(-0.04 * top, top))
    for name in ("collisions", "teleports"):
        panels[name].set_ylabel("Per run")
    for name in ("teleports", "hard_braking"):
        panels[name].set_xlabel("Cooperative share")
    _encroachments(panels["pet"], comparison)
    _legend(figure, panels["collisions"])


def _against_share(axes: Axes, comparison: Comparison, name: str) -> None:
    plan = comparison.plan
    for baseline in plan.baselines:
        level = comparison.mean(Case(baseline, 0.0, plan.main_scale), name)
        if level.samples:
            axes.axhline(level.mean, label=LABELS[baseline], linewidth=1.2, **_BASELINE_LOOKS[baseline])
        if baseline == PLAIN and not math.isnan(level.ci95):
            axes.axhspan(level.low, level.high, color="#222222", alpha=0.07, linewidth=0)
    for index, policy in enumerate(plan.policies):
        means = [comparison.mean(Case(policy, share, plan.main_scale), name) for share in plan.shares]
        draw_series(axes, plan.shares, means, policy, index)
    axes.set(xlim=(-0.04, 1.04), xticks=np.linspace(0, 1, 5))
    axes.xaxis.set_major_formatter(PercentFormatter(1))


def _encroachments(axes: Axes, comparison: Comparison) -> None:
    plan = comparison.plan
    limits = np.linspace(0, LONGEST_PET, 31)
    for case in plan.cases(plan.main_scale):
        seeds = comparison.seeds(case)
        if seeds and (case.is_baseline or case.share == plan.shares[-1]):
            gaps = sorted(event["gap"] for seed in seeds for event in comparison.records[case, seed]["encroachments"])
            look = _BASELINE_LOOKS.get(case.policy) or {"color": _colour(comparison, case)}
            axes.plot(limits, np.searchsorted(gaps, limits, side="right") / len(seeds), label=label(case), **look)
    axes.axvline(SHORT_PET, color="#999999", linewidth=0.8)
    axes.set(title=f"Close crossings at {percent(plan.shares[-1])}", xlim=(0, LONGEST_PET), ylim=(0, None))
    axes.set(xlabel="Post-encroachment time (s)", ylabel="Pairs per run with at most this time")


def _colour(comparison: Comparison, case: Case) -> str:
    return COLOURS[list(comparison.plan.policies).index(case.policy) % len(COLOURS)]


def _legend(figure: Figure, axes: Axes) -> None:
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=5)
