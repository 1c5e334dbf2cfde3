"""The short answer, which is about one policy, and the verdict, which says the same of the others and much else."""

from collections.abc import Iterator

from sumo_coop.evaluation.statistics.capacity import capacities
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.wording import listed, number, plus_minus
from sumo_coop.evaluation.verdict import delay, trust
from sumo_coop.evaluation.verdict.finding import Finding
from sumo_coop.evaluation.verdict.safety import safety

_LOSSES = (
    ("delay", "all", "Mean delay is clearly higher"),
    ("delay", "non-cooperative", "The non-cooperative vehicles clearly lose more time"),
    ("delay_max", "all", "The worst delay is clearly higher"),
    ("unfinished", "all", "Clearly more vehicles fail to arrive"),
    ("acceleration_rms", "all", "Vehicles clearly accelerate and brake more"),
    ("jerk_rms", "all", "Vehicles have clearly more jerk"),
)


def answer(comparison: Comparison) -> list[Finding]:
    """Empty if no policy has a run with vehicles beside one of the reference."""
    return [
        finding
        for policy in comparison.ranked_policies[:1]
        for finding in (
            *delay.at_named_junctions(comparison, policy),
            delay.mean_delay(comparison, policy),
            delay.against_opponents(comparison, policy, comparison.shown_policies),
            delay.who_pays(comparison, policy),
            safety(comparison, policy, comparison.reference),
        )
    ]


def verdict(comparison: Comparison) -> list[Finding]:
    """Whatever limits trust in the rest comes first, and then the named junctions."""
    if not any(comparison.value(run, "vehicles") for run in comparison.records):
        text = "No vehicle was due to depart in the measured time; check the demand and the warm-up."
        return [*trust.failures(comparison), Finding("bad", text)]
    shown = comparison.shown_policies
    return [
        *(finding for own in trust.warnings(comparison).values() for finding in own),
        *(finding for policy in shown for finding in delay.at_named_junctions(comparison, policy)),
        *(delay.mean_delay(comparison, policy) for policy in shown),
        *(delay.against_opponents(comparison, policy) for policy in shown),
        *(delay.who_pays(comparison, policy) for policy in shown),
        *_losses(comparison),
        *_safety(comparison),
        *capacity(comparison),
        *(Finding("neutral", text) for text in trust.caveats(comparison)),
    ]


def _losses(comparison: Comparison) -> Iterator[Finding]:
    cases = comparison.cooperative_cases()
    for figure, group, what in _LOSSES:
        for opponent in comparison.opponents:
            if worse := [case for case in cases if comparison.contrast(case, figure, group, opponent).sign > 0]:
                where = listed([comparison.full_label(case) for case in worse])
                yield Finding("bad", f"{what} than with {comparison.name(opponent)}: {where}.")


def _safety(comparison: Comparison) -> Iterator[Finding]:
    """Of a policy that is not among those shown, only what is bad."""
    for policy in comparison.ranked_policies:
        for finding in (safety(comparison, policy, opponent) for opponent in comparison.opponents):
            if finding.tone == "bad" or policy in comparison.shown_policies:
                yield finding


def capacity(comparison: Comparison) -> Iterator[Finding]:
    """Every control that reached it, and the others."""
    found = capacities(comparison)
    if reached := [f"{comparison.label(one.case)} {plus_minus(one.flow)}" for one in found if one.reached]:
        others = [f"{comparison.label(one.case)} ({number(one.flow.mean)} served)" for one in found if not one.reached]
        rest = f" Not reached by {listed(others, 10)}." if others else ""
        yield Finding("neutral", f"Capacity in veh/h, where demand exceeded it: {'; '.join(reached)}.{rest}")
