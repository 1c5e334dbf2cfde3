"""At which shares a policy has less delay than an opponent."""

from collections.abc import Collection, Mapping

from sumo_coop.evaluation.statistics.approaches import change_at
from sumo_coop.evaluation.statistics.comparison import Comparison, Contrast
from sumo_coop.evaluation.statistics.wording import joined, percent
from sumo_coop.evaluation.sweep.job import Case


def by_share(
    comparison: Comparison, policy: str, opponent: str, scale: float, junctions: Collection[str] = ()
) -> dict[float, Contrast]:
    """Mean delay, in the whole network or at these junctions, at each share at which the two have a seed in common."""
    contrasts = {
        case.share: change_at(comparison, case, junctions, opponent)
        if junctions
        else comparison.contrast(case, "delay", "all", opponent)
        for case in (Case(policy, share, scale) for share in comparison.plan.shares)
    }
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
