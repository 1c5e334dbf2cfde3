"""The verdict on delay and capacity: how much is gained, against whom, and who pays."""

import math
from collections.abc import Iterator

from sumo_coop.evaluation.statistics.approaches import turn_results
from sumo_coop.evaluation.statistics.capacity import capacities
from sumo_coop.evaluation.statistics.comparison import Comparison, Contrast
from sumo_coop.evaluation.statistics.winning import by_share, to_beat, winning_shares
from sumo_coop.evaluation.statistics.wording import (
    MOST_LISTED,
    listed,
    number,
    percent,
    plus_minus,
    told_apart,
    traffic,
)
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.evaluation.verdict.finding import TONES, Finding, what_would_settle


def changes(comparison: Comparison) -> Iterator[Finding]:
    """One sentence for the best policy at each share, for the next ones at the largest, and for each baseline."""
    plan, reference = comparison.plan, comparison.reference
    ranked = [comparison.cases_of(policy)[::-1] for policy in comparison.ranked_policies[:MOST_LISTED]]
    cases = [case for place, own in enumerate(ranked) for case in (own[:1] if place else own)]
    for case in (*cases, *(Case(name, 0.0, plan.main_scale) for name in plan.baselines if name != reference)):
        opponent = reference if case.is_baseline else to_beat(comparison, case.scale)
        contrast = comparison.contrast(case, "delay", "all", opponent)
        if contrast.difference.samples:
            tone = "neutral" if case.is_baseline else TONES[contrast.sign]
            yield Finding(tone, f"{comparison.full_label(case)}: {_change(contrast, comparison.name(opponent))}.")


def _change(contrast: Contrast, reference: str) -> str:
    own, usual, difference = contrast
    against = f"{' s against '.join(told_apart(own.mean, usual.mean))} s with {reference}"
    if math.isnan(difference.ci95):
        return f"mean delay is {against}, on one seed, which cannot tell an effect from chance"
    if difference.mean == difference.ci95 == 0:
        return f"mean delay is the same as with {reference}, {number(own.mean)} s"
    interval = f"95% interval of the change {number(difference.low, True)} to {number(difference.high, True)} s"
    if not contrast.sign:
        doubt = f"{interval}, which includes zero; {what_would_settle(difference)}"
        return f"no clear change in mean delay, {against} ({doubt})"
    part = abs(difference.mean) / usual.mean if usual.mean > 0 else None
    by = "" if part is None else " by under 1%" if part < 0.01 else f" by {part:.0%}"
    return f"mean delay {'rises' if contrast.sign > 0 else 'falls'}{by}, {against} ({interval})"


def lowest_winning_shares(comparison: Comparison) -> Iterator[Finding]:
    """For each baseline: the best policy at every demand, and the others at the main one."""
    plan, policies = comparison.plan, comparison.ranked_policies
    for baseline in plan.baselines:
        answers = []
        for policy in policies:
            scales = plan.scales if policy == policies[0] else [plan.main_scale]
            if found := [text for scale in scales if (text := _lowest(comparison, policy, scale, baseline))]:
                answers.append(f"for {policy}, {', '.join(found)}")
        if answers:
            text = f"Lowest share that beats {comparison.name(baseline)} in mean delay"
            text += "" if len(plan.seeds) > 1 else ", on one seed only"
            yield Finding("neutral", f"{text} (paired difference): {listed(answers)}.")


def _lowest(comparison: Comparison, policy: str, scale: float, baseline: str) -> str:
    """Empty if no run of the policy has its pair."""
    plan, contrasts = comparison.plan, by_share(comparison, policy, baseline, scale)
    changes = {share: one.difference for share, one in contrasts.items()}
    demand = f" at {comparison.demand_label(scale)}" if len(plan.scales) > 1 else ""
    if changes and baseline == comparison.reference != to_beat(comparison, scale):
        return f"0%{demand} (switching the signals off is enough)"
    if winning := winning_shares(comparison, contrasts):
        gaps = [percent(share) for share in changes if share > winning[0] and share not in winning]
        but = f"; but not {' or '.join(gaps)}" if gaps else ""
        return f"{percent(winning[0])}{demand} ({plus_minus(changes[winning[0]], True)} s{but})"
    if not changes:
        return ""
    nearest = min(changes, key=lambda share: changes[share].mean)
    doubt = f"; may be chance: {what_would_settle(changes[nearest])}" if changes[nearest].mean < 0 else ""
    return f"none{demand} ({plus_minus(changes[nearest], True)} s at {percent(nearest)}{doubt})"


def losers(comparison: Comparison) -> Iterator[Finding]:
    cases = comparison.cooperative_cases()
    for figure, group, what in (
        ("delay", "all", "Mean delay is clearly higher"),
        ("delay", "non-cooperative", "The non-cooperative vehicles clearly lose more time"),
        ("delay_max", "all", "The worst delay is clearly higher"),
        ("unfinished", "all", "Clearly more vehicles fail to arrive"),
    ):
        for opponent in comparison.opponents:
            if worse := [case for case in cases if comparison.contrast(case, figure, group, opponent).sign > 0]:
                where = listed([comparison.full_label(case) for case in worse])
                yield Finding("bad", f"{what} than with {comparison.name(opponent)}: {where}.")
    if kinds := [
        f"{kind} under {comparison.full_label(case)} ({plus_minus(one.difference, True)} s)"
        for case in cases
        for kind, one in comparison.type_contrasts(case, "delay").items()
        if one.sign > 0 and comparison.contrast(case, "delay", "all", comparison.reference).sign <= 0
    ]:
        than = f"than with {comparison.reference_name}, where traffic as a whole does not"
        yield Finding("bad", f"These vehicle types clearly lose more time {than}: {listed(kinds)}.")


def turns(comparison: Comparison) -> Iterator[Finding]:
    """The turns that clearly win and lose the most time in all, under the best policy at the largest share."""
    for case in (comparison.cases_of(policy)[-1] for policy in comparison.ranked_policies[:1]):
        results = {turn: one for turn, one in turn_results(comparison, case).items() if one.change.sign}
        ranked = sorted(results, key=lambda turn: results[turn].change.difference.mean * results[turn].vehicles.mean)
        if ranked:
            parts = []
            for turn, sign, verb in ((ranked[0], -1, "gains"), (ranked[-1], 1, "loses")):
                change = results[turn].change
                most = f"{traffic(turn, True)} ({plus_minus(change.difference, True)} s each) {verb} most"
                parts.append(most if change.sign == sign else f"no turn clearly {verb}")
            against = f"{comparison.full_label(case)} against {comparison.reference_name}"
            yield Finding("neutral", f"{against}: {'; '.join(parts)}.")


def capacity(comparison: Comparison) -> Iterator[Finding]:
    """Every control that reached it, and the others."""
    found = capacities(comparison)
    if reached := [f"{comparison.label(one.case)} {plus_minus(one.flow)}" for one in found if one.reached]:
        others = [f"{comparison.label(one.case)} ({number(one.flow.mean)} served)" for one in found if not one.reached]
        rest = f" Not reached by {listed(others, 10)}." if others else ""
        yield Finding("neutral", f"Capacity in veh/h, where demand exceeded it: {'; '.join(reached)}.{rest}")
