"""What the report shows where a sweep holds more than a page can."""

from typing import NamedTuple

import numpy as np

from sumo_coop.evaluation.cases import Case
from sumo_coop.evaluation.measure.intersections import Turn, in_order
from sumo_coop.evaluation.statistics.approaches import TurnResult, turn_results
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.sweep.plan import Plan

_MOST_SHARES = 5


class PolicyView(NamedTuple):
    """One policy at the main demand, as the reader can pick it."""

    policy: str
    suffix: str  # of its files
    case: Case  # at the largest share
    junctions: list[str]  # those with traffic: the named ones, then by the change in their total delay
    results: dict[Case, dict[Turn, TurnResult]]  # of the baselines, and of the policy at every share

    def turns(self, junction: str) -> list[Turn]:
        return in_order({turn for own in self.results.values() for turn in own if turn.junction == junction})


def plotted_shares(plan: Plan) -> list[float]:
    """For plots with a panel or a row for each: the smallest, the largest, and some between."""
    places = np.linspace(0, len(plan.shares) - 1, _MOST_SHARES).round().astype(int)
    return sorted({plan.shares[place] for place in places})


def plotted_cases(comparison: Comparison) -> list[Case]:
    """The baselines, and the plotted policies at the plotted shares, at the main demand."""
    plan = comparison.plan
    policies, shares = comparison.shown_policies, plotted_shares(plan)
    cases = [case for case in plan.cases(plan.main_scale) if comparison.seeds(case)]
    return [case for case in cases if case.is_baseline or (case.policy in policies and case.share in shares)]


def policy_views(comparison: Comparison) -> list[PolicyView]:
    baselines = [case for case in plotted_cases(comparison) if case.is_baseline]
    views = []
    for number, policy in enumerate(comparison.shown_policies, 1):
        cases = comparison.cases_of(policy)
        results = {case: turn_results(comparison, case) for case in (*baselines, *cases)}
        suffix = f"_{number}" if number > 1 else ""
        views.append(PolicyView(policy, suffix, cases[-1], _junctions_by_change(comparison, cases[-1]), results))
    return views


def _junctions_by_change(comparison: Comparison, case: Case) -> list[str]:
    contrasts = comparison.junction_contrasts(case, "total_delay")
    return sorted(contrasts, key=lambda name: (name not in comparison.named, -abs(contrasts[name].difference.mean)))
