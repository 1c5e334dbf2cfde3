"""What the report shows where a sweep holds more than a page can."""

from sumo_coop.evaluation.measure.intersections import Turn, in_order
from sumo_coop.evaluation.statistics.approaches import TurnResult, turn_results
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.evaluation.sweep.plan import Plan
from sumo_coop.support.plot_style import COLOURS


def plotted_policies(plan: Plan) -> list[str]:
    """All if there are colours enough, or else each policy under the first of the varied values."""
    firsts: dict[str, str] = {}
    for name, policy in plan.policies.items():
        firsts.setdefault(policy.family, name)
    return list(plan.policies if len(plan.policies) <= len(COLOURS) else firsts.values())


def plotted_shares(plan: Plan) -> list[float]:
    """The smallest, a middle one and the largest."""
    return sorted({plan.shares[0], plan.shares[(len(plan.shares) - 1) // 2], plan.shares[-1]})


def plotted_cases(comparison: Comparison) -> list[Case]:
    """The baselines, and the plotted policies at the plotted shares, at the main demand."""
    plan = comparison.plan
    policies, shares = plotted_policies(plan), plotted_shares(plan)
    cases = [case for case in plan.cases(plan.main_scale) if comparison.seeds(case)]
    return [case for case in cases if case.is_baseline or (case.policy in policies and case.share in shares)]


def junctions_by_change(comparison: Comparison) -> list[str]:
    """Those with traffic, the one whose total delay the featured case changes the most first."""
    featured = comparison.featured()
    contrasts = comparison.junction_contrasts(featured[-1], "total_delay") if featured else {}
    return sorted(contrasts, key=lambda name: -abs(contrasts[name].difference.mean))


def featured_turns(comparison: Comparison) -> tuple[dict[Case, dict[Turn, TurnResult]], dict[str, list[Turn]]]:
    """The results by turn of the baselines and the first policy, and the turns of each junction, by change."""
    cases = [case for case in plotted_cases(comparison) if case.is_baseline or case in comparison.featured()]
    results = {case: turn_results(comparison, case) for case in cases}
    turns: dict[str, list[Turn]] = {name: [] for name in junctions_by_change(comparison)}
    for turn in in_order({turn for own in results.values() for turn in own}):
        turns.setdefault(turn.junction, []).append(turn)
    return results, {name: own for name, own in turns.items() if own}
