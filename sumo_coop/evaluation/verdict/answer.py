"""The answer in at most five short sentences: what is best, from which share, who pays, and whether it is safe."""

from collections.abc import Collection, Iterator

from sumo_coop.evaluation.statistics.approaches import level_at, turn_results
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import INCIDENTS, NEAR_MISSES
from sumo_coop.evaluation.statistics.winning import (
    by_share,
    delay_change,
    negation,
    to_beat,
    when_it_wins,
    winning_shares,
)
from sumo_coop.evaluation.statistics.wording import joined, number, percent, short, told_apart, traffic
from sumo_coop.evaluation.sweep.baselines import PLAIN
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.evaluation.verdict.finding import TONES, Finding
from sumo_coop.evaluation.verdict.named import place


def answer(comparison: Comparison) -> list[Finding]:
    """Of the best policy at the main demand. Empty if no policy has a run with vehicles beside one of the reference."""
    paired = (one for one in comparison.ranking if comparison.paired_seeds(one, comparison.reference))
    best = next((case for case in paired if not case.is_baseline), None)
    if best is None:
        return []
    return [
        *_at_named_junctions(comparison, best),
        _best(comparison, best),
        _from_which_share(comparison, best),
        _who_pays(comparison, best),
        _safety(comparison, best),
    ]


def _at_named_junctions(comparison: Comparison, best: Case) -> Iterator[Finding]:
    named, opponent = comparison.named, to_beat(comparison, best.scale, comparison.named)
    own, usual = (level_at(comparison, case, named) for case in (best, best.under(opponent)))
    if own and usual:
        contrasts = by_share(comparison, best.policy, opponent, best.scale, named)
        delays, when = told_apart(own.delay.mean, usual.delay.mean), when_it_wins(comparison, contrasts)
        removal = _gain_without_cooperation(comparison, best.scale, named)
        other = "that" if removal else comparison.reference_name
        result = f"beats {other} {when}" if when else f"does {negation(contrasts)} beat {other}"
        yield Finding(
            "good" if when else "neutral",
            f"At {place([short(name) for name in named])}, {removal}{best.policy} {result}; "
            f"at {percent(best.share)}, its delay there is {delays[0]} s (level of service {own.letter}) "
            f"against {delays[1]} s ({usual.letter}).",
        )


def _gain_without_cooperation(comparison: Comparison, scale: float, junctions: Collection[str] = ()) -> str:
    """The first part of a sentence, or nothing if switching the signals off gains nothing by itself."""
    if to_beat(comparison, scale, junctions) == comparison.reference:
        return ""
    removal = delay_change(comparison, Case(PLAIN, 0.0, scale), comparison.reference, junctions)
    before, after = told_apart(removal.baseline.mean, removal.own.mean)
    chance = "" if comparison.side(removal) else " (may be chance)"
    return f"switching the signals off lowers delay from {before} s to {after} s{chance} without any cooperation; "


def _best(comparison: Comparison, best: Case) -> Finding:
    first, second, *_ = comparison.ranking
    other = best if first != best else second
    delays = told_apart(*(comparison.mean(case, "delay").mean for case in (first, other)))
    names = [comparison.name(case.policy) if case.is_baseline else comparison.label(case) for case in (first, other)]
    lead = comparison.paired_with(lambda run: comparison.value(run, "delay"), first, other)
    chance = "" if lead.sign else " (the lead may be chance)"
    where = " over the whole network" if comparison.named else ""
    after = "next is" if first == best else "the best policy is"
    text = f"Best in mean delay{where}: {names[0]}, with {delays[0]} s; {after} {names[1]}, {delays[1]} s{chance}."
    return Finding(TONES[lead.sign if first == best else -lead.sign], text)


def _from_which_share(comparison: Comparison, best: Case) -> Finding:
    beaten: dict[str, list[str]] = {}  # the baselines, by the shares at which it wins
    unbeaten: dict[str, list[str]] = {}
    others = (name for name in comparison.plan.baselines if name != comparison.reference)
    for baseline in dict.fromkeys([to_beat(comparison, best.scale), *others]):
        if contrasts := by_share(comparison, best.policy, baseline, best.scale):
            when = when_it_wins(comparison, contrasts)
            (beaten if when else unbeaten).setdefault(when or negation(contrasts), []).append(comparison.name(baseline))
    wins = ", and ".join(f"{joined(names)} {when}" for when, names in beaten.items())
    parts = [f"beats {wins}"] if wins else []
    parts += [f"does {word} beat {joined(names, 'or')}" for word, names in unbeaten.items()]
    removal = _gain_without_cooperation(comparison, best.scale)
    return Finding("neutral", f"In mean delay{_on_one_seed(comparison)}, {removal}{best.policy} {'; it '.join(parts)}.")


def _who_pays(comparison: Comparison, best: Case) -> Finding:
    """At the lowest share at which cooperation gains, since a town would change over there."""
    reference, opponent = comparison.reference, to_beat(comparison, best.scale, comparison.named)
    winning = winning_shares(comparison, by_share(comparison, best.policy, opponent, best.scale, comparison.named))
    case = best._replace(share=winning[0]) if winning else best
    turns, types = turn_results(comparison, case), comparison.type_contrasts(case, "delay")
    one_junction = len({turn.junction for turn in turns}) == 1
    payers = []
    for candidates in (
        {traffic(turn, not one_junction, short): result.change for turn, result in turns.items()},
        {"non-cooperative vehicles": comparison.contrast(case, "delay", "non-cooperative", reference)},
        {f"the type {short(kind)}": one for kind, one in types.items() if len(types) > 1},
    ):
        if losses := {name: one.difference.mean for name, one in candidates.items() if comparison.side(one) > 0}:
            most = max(losses, key=losses.__getitem__)
            others = f", the worst of {len(losses)}" if len(losses) > 1 else ""
            payers.append(f"{most} ({number(losses[most], True)} s{others})")
    who = joined(payers) if payers else "no turn, vehicle type or group clearly loses time"
    against = f"against {comparison.reference_name}{_on_one_seed(comparison)}"
    return Finding("bad" if payers else "good", f"Who pays at {percent(case.share)}, {against}: {who}.")


def _safety(comparison: Comparison, best: Case) -> Finding:
    """At every share and demand."""
    reference = comparison.reference
    cases = [case for case in comparison.cooperative_cases() if case.policy == best.policy]

    def excess(figure: str) -> str:
        contrasts = {case: comparison.contrast(case, figure, "all", reference) for case in cases}
        worse = {case: one for case, one in contrasts.items() if one.difference.mean > 0}
        if not worse:
            return ""
        case, one = max(worse.items(), key=lambda item: item[1].difference.mean)
        demand = f", {comparison.demand_label(case.scale)}" if case.scale != best.scale else ""
        chance = "" if any(one.sign for one in worse.values()) else ", may be chance"
        return f"{one.own.total:.0f} against {one.baseline.total:.0f} at {percent(case.share)}{demand}{chance}"

    def is_clearly_higher(figure: str) -> bool:
        return any(comparison.side(comparison.contrast(case, figure, "all", reference)) > 0 for case in cases)

    worse = [f"{name} ({counts})" for figure, name in INCIDENTS.items() if (counts := excess(figure))]
    closer = [name for figure, name in NEAR_MISSES.items() if is_clearly_higher(figure)]
    had = f"more {joined(worse)}" if worse else "no more collisions, overlaps, teleports or hard braking"
    text = f"Safety: {best.policy} had {had} than {comparison.reference_name}"
    if closer:
        text += f", {'and' if worse else 'but'} more near misses ({joined(closer)})"
    collisions = sum(comparison.total(case, "collisions") for case in cases)
    if collisions and not excess("collisions"):
        most = max(comparison.total(case, "collisions") for case in cases)
        text += f"; it had collisions too, at most {most:.0f} at one share"
    return Finding("bad" if worse else "neutral" if closer or collisions else "good", f"{text}.")


def _on_one_seed(comparison: Comparison) -> str:
    return "" if len(comparison.plan.seeds) > 1 else " on one seed"
