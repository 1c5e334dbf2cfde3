"""The verdict on delay and capacity: how much is gained, against whom, and who pays."""

import math
from collections.abc import Iterator

from sumo_coop.evaluation.measure.intersections import Turn
from sumo_coop.evaluation.statistics.approaches import turn_results
from sumo_coop.evaluation.statistics.capacity import capacities
from sumo_coop.evaluation.statistics.comparison import Comparison, Contrast
from sumo_coop.evaluation.statistics.wording import MOST_LISTED, listed, number, percent, plus_minus
from sumo_coop.evaluation.sweep.baselines import PLAIN
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.evaluation.verdict.finding import Finding, what_would_settle


def changes(comparison: Comparison) -> Iterator[Finding]:
    """One sentence for the first policy at each share, for the others at the largest, and for each baseline."""
    plan = comparison.plan
    others = [case for case in comparison.cooperative_cases(plan.main_scale) if case.share == plan.shares[-1]]
    rivals = [Case(name, 0.0, plan.main_scale) for name in plan.baselines[1:]]
    for case in dict.fromkeys([*reversed(comparison.featured()), *others[:MOST_LISTED], *rivals]):
        contrast = comparison.contrast(case, "delay")
        if contrast.difference.samples:
            tone = "neutral" if case.is_baseline else {-1: "good", 0: "neutral", 1: "bad"}[contrast.sign]
            yield Finding(tone, f"{comparison.full_label(case)}: {_change(contrast, comparison.plain_name)}.")


def _change(contrast: Contrast, plain: str) -> str:
    own, usual, difference = contrast
    against = f"{number(own.mean)} s against {number(usual.mean)} s in {plain}"
    if math.isnan(difference.ci95):
        return f"mean delay is {against}, on one seed, which cannot tell an effect from chance"
    if difference.mean == difference.ci95 == 0:
        return f"mean delay is the same as in {plain}, {number(own.mean)} s"
    interval = f"95% interval of the change {number(difference.low, True)} to {number(difference.high, True)} s"
    if not contrast.sign:
        doubt = f"{interval}, which includes zero; {what_would_settle(difference)}"
        return f"no clear change in mean delay, {against} ({doubt})"
    by = f" by {abs(difference.mean) / usual.mean:.0%}" if usual.mean > 0 else ""
    return f"mean delay {'rises' if contrast.sign > 0 else 'falls'}{by}, {against} ({interval})"


def lowest_winning_shares(comparison: Comparison) -> Iterator[Finding]:
    """For each baseline: the first policy at every demand, and the others at the main one."""
    plan = comparison.plan
    policies = list(dict.fromkeys(case.policy for case in comparison.cooperative_cases()))
    for baseline in plan.baselines:
        answers = []
        for policy in policies:
            scales = plan.scales if policy == policies[0] else [plan.main_scale]
            if found := [text for scale in scales if (text := _lowest(comparison, policy, scale, baseline))]:
                answers.append(f"for {policy}, {', '.join(found)}")
        if answers:
            name = ("" if baseline == PLAIN else "the ") + comparison.label(Case(baseline, 0.0, 1.0))
            text = f"Lowest share that beats {name} in mean delay" + (
                "" if len(plan.seeds) > 1 else ", on one seed only"
            )
            yield Finding("neutral", f"{text} (paired difference): {listed(answers)}.")


def _lowest(comparison: Comparison, policy: str, scale: float, baseline: str) -> str:
    """Empty if no run of the policy has its pair."""
    plan = comparison.plan
    contrasts = {
        share: comparison.contrast(Case(policy, share, scale), "delay", "all", baseline) for share in plan.shares
    }
    changes = {share: one.difference for share, one in contrasts.items() if one.difference.samples}
    demand = f" at {comparison.demand_label(scale)}" if len(plan.scales) > 1 else ""
    if winning := [share for share, one in changes.items() if (one.high if len(plan.seeds) > 1 else one.mean) < 0]:
        gaps = [percent(share) for share in changes if share > winning[0] and share not in winning]
        but = f"; but not {' or '.join(gaps)}" if gaps else ""
        return f"{percent(winning[0])}{demand} ({plus_minus(changes[winning[0]], True)} s{but})"
    if not changes:
        return ""
    nearest = min(changes, key=lambda share: changes[share].mean)
    doubt = f"; may be chance: {what_would_settle(changes[nearest])}" if changes[nearest].mean < 0 else ""
    return f"none{demand} ({plus_minus(changes[nearest], True)} s at {percent(nearest)}{doubt})"


def losers(comparison: Comparison) -> Iterator[Finding]:
    for figure, group, what in (
        ("delay", "all", "Mean delay is clearly higher"),
        ("delay", "non-cooperative", "The non-cooperative vehicles clearly lose more time"),
        ("delay_max", "all", "The worst delay is clearly higher"),
        ("unfinished", "all", "Clearly more vehicles fail to arrive"),
    ):
        if worse := [
            case for case in comparison.cooperative_cases() if comparison.contrast(case, figure, group).sign > 0
        ]:
            where = listed([comparison.full_label(case) for case in worse])
            yield Finding("bad", f"{what} than in {comparison.plain_name}: {where}.")


def turns(comparison: Comparison) -> Iterator[Finding]:
    """The turns that clearly win and lose the most time in all, in the featured case."""
    for case in comparison.featured()[-1:]:
        results = {turn: one for turn, one in turn_results(comparison, case).items() if one.change.sign}
        ranked = sorted(results, key=lambda turn: results[turn].change.difference.mean * results[turn].vehicles.mean)
        if ranked:
            gain, loss = (results[turn].change for turn in (ranked[0], ranked[-1]))
            gains = f"{_turn(ranked[0], gain)} gains most" if gain.sign < 0 else "no turn clearly gains"
            pays = f"{_turn(ranked[-1], loss)} pays most" if loss.sign > 0 else "no turn clearly pays"
            yield Finding("neutral", f"{comparison.full_label(case)} against {comparison.plain_name}: {gains}; {pays}.")


def _turn(turn: Turn, change: Contrast) -> str:
    way = "straight on" if turn.turn == "straight" else f"turning {turn.turn}"
    return f"traffic {way} from {turn.approach} at {turn.junction} ({plus_minus(change.difference, True)} s each)"


def capacity(comparison: Comparison) -> Iterator[Finding]:
    shown = {*comparison.plan.baselines, *(case.policy for case in comparison.featured())}
    found = [one for one in capacities(comparison) if one.case.policy in shown]
    if any(one.reached for one in found):
        parts = [
            f"{comparison.label(case)} {plus_minus(flow) if reached else f'not reached ({number(flow.mean)} served)'}"
            for case, flow, _, reached in found
        ]
        yield Finding("neutral", f"Capacity in veh/h, where demand outgrew it: {listed(parts, 10)}.")
