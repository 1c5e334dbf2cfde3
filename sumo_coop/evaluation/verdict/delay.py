"""The sentences on one policy's delay: how much it gains, against whom and at which shares, and who pays."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence

from sumo_coop.evaluation.cases import PLAIN, Case
from sumo_coop.evaluation.statistics.approaches import delay_at, level_at, turn_results
from sumo_coop.evaluation.statistics.comparison import Comparison, Contrast
from sumo_coop.evaluation.statistics.wording import joined, number, percent, place, short, times, told_apart, traffic
from sumo_coop.evaluation.verdict.finding import TONES, Finding
from sumo_coop.support.intervals import samples_to_settle

_FEWEST_SEEDS = 5  # the spread of fewer is too unsure to promise anything
_MOST_SEEDS = 1000


def at_named_junctions(comparison: Comparison, policy: str) -> Iterator[Finding]:
    named, case = comparison.named, comparison.cases_of(policy)[-1]
    opponent, removal = _to_beat(comparison, named)
    own, usual = (level_at(comparison, one, named) for one in (case, case.under(opponent)))
    if own and usual:
        delays = told_apart(own.delay.mean, usual.delay.mean)
        yield Finding(
            TONES[_change(comparison, case, opponent, named).sign],
            f"At {place(named)}, {removal}{policy} {_standing(comparison, policy, [opponent], named)}; "
            f"at {percent(case.share)}, its delay there is {delays[0]} s (level of service {own.letter}) "
            f"against {delays[1]} s ({usual.letter}).",
        )


def mean_delay(comparison: Comparison, policy: str) -> Finding:
    opponent, _ = _to_beat(comparison)
    opponent = opponent if _by_share(comparison, policy, opponent) else comparison.reference
    contrasts = _by_share(comparison, policy, opponent)
    parts = []
    for share, one in contrasts.items():
        ratio = f" ({times(one.ratio[0])})" if one.log_ratio else ""
        parts.append(f"{told_apart(one.own.mean, one.baseline.mean)[0]} s at {percent(share)}{ratio}")
    last, where = contrasts[max(contrasts)], " over the whole network" if comparison.named else ""
    usual = f"{told_apart(last.own.mean, last.baseline.mean)[1]} s with {comparison.name(opponent)}"
    return Finding(TONES[last.sign], f"With {policy}, mean delay{where} is {joined(parts)}, against {usual}.")


def against_opponents(comparison: Comparison, policy: str, others: Sequence[str] = ()) -> Finding:
    """Each baseline, and each of these `others` at the same share."""
    opponent, removal = _to_beat(comparison)
    baselines = dict.fromkeys([opponent, *(name for name in comparison.plan.baselines if name != comparison.reference)])
    standing = _standing(comparison, policy, [*baselines, *(name for name in others if name != policy)])
    return Finding("neutral", f"In mean delay{_on_one_seed(comparison)}, {removal}{policy} {standing}.")


def who_pays(comparison: Comparison, policy: str) -> Finding:
    """At the lowest share at which cooperation gains, since a town would change over there."""
    contrasts = _by_share(comparison, policy, _to_beat(comparison, comparison.named)[0], comparison.named)
    cases = comparison.cases_of(policy)
    case = next((one for one in cases if one.share in _shares(comparison, contrasts, -1)), cases[-1])
    turns, types = turn_results(comparison, case), comparison.type_contrasts(case, "delay")
    one_junction = len({turn.junction for turn in turns}) == 1
    payers = []
    for candidates in (
        {traffic(turn, not one_junction): result.change for turn, result in turns.items()},
        {"non-cooperative vehicles": comparison.contrast(case, "delay", "non-cooperative", comparison.reference)},
        {f"the type {short(kind)}": one for kind, one in types.items() if len(types) > 1},
    ):
        if losses := {name: one.difference.mean for name, one in candidates.items() if comparison.side(one) > 0}:
            most = max(losses, key=losses.__getitem__)
            others = f", the worst of {len(losses)}" if len(losses) > 1 else ""
            payers.append(f"{most} ({number(losses[most], True)} s{others})")
    who = joined(payers) if payers else "nobody clearly loses time, by turn, vehicle type or group"
    against = f"against {comparison.reference_name}{_on_one_seed(comparison)}"
    return Finding("bad" if payers else "good", f"Who pays under {comparison.label(case)}, {against}: {who}.")


def _to_beat(comparison: Comparison, junctions: Collection[str] = ()) -> tuple[str, str]:
    """The baseline from which the gain counts, and the start of a sentence if that is not the reference.

    What switching a signal off gains at share 0 is no merit of cooperation.
    """
    removal = _change(comparison, Case(PLAIN, 0.0, comparison.plan.main_scale), comparison.reference, junctions)
    if not removal.difference.mean < 0:
        return comparison.reference, ""
    before, after = told_apart(removal.baseline.mean, removal.own.mean)
    lowers = f"lowers delay from {before} s to {after} s{'' if comparison.side(removal) else ' (may be chance)'}"
    return PLAIN, f"switching the signals off {lowers} without any cooperation; "


def _standing(comparison: Comparison, policy: str, opponents: Sequence[str], junctions: Collection[str] = ()) -> str:
    """As in "beats A and B from 25%; it loses to C at 50%; it is ahead of D, which may be chance"."""
    contrasts = {comparison.name(one): _by_share(comparison, policy, one, junctions) for one in opponents}
    undecided = {name: own[max(own)] for name, own in contrasts.items() if own}
    clauses = []
    for side, verb in ((-1, "beats"), (1, "loses to")):
        names = defaultdict(list)
        for name, own in contrasts.items():
            if shares := _shares(comparison, own, side):
                names[_when(shares, list(own))].append(name)
                undecided.pop(name, None)
        if names:
            clauses.append(f"{verb} {', and '.join(f'{joined(own)} {when}' for when, own in names.items())}")
    if undecided:
        clauses.append(_within_chance(undecided))
    return "; it ".join(clauses)


def _within_chance(contrasts: dict[str, Contrast]) -> str:
    """By opponent, at the largest share."""
    names = defaultdict(list)
    for name, one in contrasts.items():
        mean = one.difference.mean
        names["ahead of" if mean < 0 else "behind" if mean > 0 else "level with"].append(name)
    text = f"is {', and '.join(f'{where} {joined(own)}' for where, own in names.items())}"
    needed = [seeds for one in contrasts.values() if (seeds := samples_to_settle(one.change, _MOST_SEEDS))]
    advice = f" (try {max(min(needed), _FEWEST_SEEDS)} seeds)" if needed else ""
    return (
        text if list(names) == ["level with"] else f"{text} at the largest share tested, but that may be chance{advice}"
    )


def _when(shares: list[float], all_shares: list[float]) -> str:
    if len(shares) > 1 and shares == all_shares[-len(shares) :]:
        return f"from {percent(shares[0])}"
    return f"at {joined([percent(share) for share in shares])}"


def _shares(comparison: Comparison, contrasts: dict[float, Contrast], side: int) -> list[float]:
    return [share for share, one in contrasts.items() if comparison.side(one) == side]


def _by_share(
    comparison: Comparison, policy: str, opponent: str, junctions: Collection[str] = ()
) -> dict[float, Contrast]:
    """At each share at which the two have a seed in common."""
    contrasts = {case.share: _change(comparison, case, opponent, junctions) for case in comparison.cases_of(policy)}
    return {share: one for share, one in contrasts.items() if one.difference.samples}


def _change(comparison: Comparison, case: Case, opponent: str, junctions: Collection[str]) -> Contrast:
    """In mean delay, at these junctions or in the whole network."""
    if not junctions:
        return comparison.contrast(case, "delay", "all", opponent)
    return comparison.paired_with(lambda run: delay_at(comparison.records[run], junctions), case, opponent, "delay")


def _on_one_seed(comparison: Comparison) -> str:
    return "" if len(comparison.plan.seeds) > 1 else " on one seed"
