"""The verdict on the junctions that the user named."""

from collections.abc import Iterator, Sequence

from sumo_coop.evaluation.statistics.approaches import Level, level_at
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.winning import delay_change, to_beat
from sumo_coop.evaluation.statistics.wording import MOST_LISTED, counted, joined, number, percent, plus_minus
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.evaluation.verdict.finding import TONES, Finding

_EVENTS = {"collisions": "collisions", "overlaps": "body overlaps", "pet_short": "near misses (PET under 1 s)"}


def place(names: Sequence[str]) -> str:
    if len(names) > MOST_LISTED:
        return f"the {len(names)} named junctions"
    return f"junction{'s' * (len(names) > 1)} {joined(names)}"


def delay_there(comparison: Comparison) -> Iterator[Finding]:
    """A sentence for each of the best policies."""
    named, scale = comparison.named, comparison.plan.main_scale
    opponent = to_beat(comparison, scale, named)
    without = [
        f"{_graded(level)} with {comparison.name(baseline)}"
        for baseline in dict.fromkeys([comparison.reference, opponent])
        if (level := level_at(comparison, Case(baseline, 0.0, scale), named))
    ]
    for policy in comparison.ranked_policies[:MOST_LISTED] if without else ():
        parts, sign = [], 0
        for case in comparison.cases_of(policy):
            level, change = level_at(comparison, case, named), delay_change(comparison, case, opponent, named)
            if level and change.difference.samples:
                by = plus_minus(change.difference, True)
                parts.append(f"{_graded(level)} at {percent(case.share)}, a change of {by} s")
                sign = change.sign
        if parts:
            yield Finding(
                TONES[sign],
                f"At {place(named)}, delay per vehicle is {joined(without)}. With {policy} it is {'; '.join(parts)}.",
            )


def safety_there(comparison: Comparison) -> Iterator[Finding]:
    """The best policy against the reference, with the share at which it does worst."""
    for policy in comparison.ranked_policies[:1] if comparison.named else ():
        worse = []
        for figure, what in _EVENTS.items():
            totals = {case: _totals(comparison, case, figure) for case in comparison.cases_of(policy)}
            case = max(totals, key=lambda case: totals[case][0] - totals[case][1])
            if totals[case][0] > totals[case][1]:
                worse.append((figure, f"{what} ({totals[case][0]} against {totals[case][1]} at {percent(case.share)})"))
        had = f"more {joined([text for _, text in worse])}" if worse else f"no more {joined([*_EVENTS.values()], 'or')}"
        tone = "good" if not worse else "neutral" if worse[0][0] == "pet_short" else "bad"
        runs = counted(len(comparison.plan.seeds), "seed")
        yield Finding(
            tone, f"At {place(comparison.named)}, {policy} had {had} than {comparison.reference_name}, on {runs}."
        )


def others_managed(comparison: Comparison) -> Iterator[Finding]:
    if comparison.named and (comparison.managed or 0) > len(comparison.named):
        yield Finding(
            "neutral",
            f"The policy manages {comparison.managed} junctions, and figures for the whole network include all of "
            f"them. To change nothing but {place(comparison.named)}, add --junction.",
        )


def _graded(level: Level) -> str:
    return f"{number(level.delay.mean)} s (level {level.letter})"


def _totals(comparison: Comparison, case: Case, figure: str) -> tuple[int, int]:
    own = [one for name, one in comparison.junction_contrasts(case, figure).items() if name in comparison.named]
    return round(sum(one.own.total for one in own)), round(sum(one.baseline.total for one in own))
