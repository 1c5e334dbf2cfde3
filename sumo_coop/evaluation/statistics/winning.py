"""At which shares a policy has less delay than an opponent."""

from collections.abc import Collection, Mapping

from sumo_coop.evaluation.statistics.approaches import delay_at
from sumo_coop.evaluation.statistics.comparison import Comparison, Contrast
from sumo_coop.evaluation.statistics.wording import joined, percent
from sumo_coop.evaluation.sweep.baselines import PLAIN
from sumo_coop.evaluation.sweep.job import Case


def to_beat(comparison: Comparison, scale: float, junctions: Collection[str] = ()) -> str:
    """The baseline from which cooperation's gain counts: the reference, unless plain SUMO has less delay.

    What switching a signal off gains at share 0 is no merit of cooperation.
    """
    removal = delay_change(comparison, Case(PLAIN, 0.0, scale), comparison.reference, junctions)
    return PLAIN if removal.difference.mean < 0 else comparison.reference


def delay_change(comparison: Comparison, case: Case, opponent: str, junctions: Collection[str] = ()) -> Contrast:
    """In mean delay, at these junctions or in the whole network."""
    if not junctions:
        return comparison.contrast(case, "delay", "all", opponent)
    other = comparison.rival(case, opponent)
    return comparison.paired_with(lambda run: delay_at(comparison.records[run], junctions), case, other)


def by_share(
    comparison: Comparison, policy: str, opponent: str, scale: float, junctions: Collection[str] = ()
) -> dict[float, Contrast]:
    """The change in delay at each share at which the two have a seed in common."""
    cases = (Case(policy, share, scale) for share in comparison.plan.shares)
    contrasts = {case.share: delay_change(comparison, case, opponent, junctions) for case in cases}
    return {share: one for share, one in contrasts.items() if one.difference.samples}


def winning_shares(comparison: Comparison, contrasts: Mapping[float, Contrast]) -> list[float]:
    return [share for share, one in contrasts.items() if comparison.side(one) < 0]


def when_it_wins(comparison: Comparison, contrasts: Mapping[float, Contrast]) -> str:
    """As in "from 50%", if it wins at every larger share too. Empty if it wins at none."""
    winning, shares = winning_shares(comparison, contrasts), list(contrasts)
    if not winning:
        return ""
    if winning == shares[-len(winning) :]:
        return f"{'at' if len(shares) == 1 or winning[0] == 1 else 'from'} {percent(winning[0])}"
    return f"only at {joined([percent(share) for share in winning])}"


def negation(contrasts: Mapping[float, Contrast]) -> str:
    """For a policy that wins at no share. It may still be ahead at some, within chance."""
    return "not clearly" if any(one.difference.mean < 0 for one in contrasts.values()) else "not"
