"""What a comparison shows, in sentences. Whatever limits trust in the result comes before the result."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from sumo_coop.evaluation.statistics.comparison import Comparison, Contrast, label, number, percent
from sumo_coop.evaluation.statistics.metrics import INCIDENTS, SHORT_PET
from sumo_coop.evaluation.sweep.job import Case

_MOST_LISTED = 4
_WELL_SCHEDULED = 0.8  # of the cooperative crossings


class Finding(NamedTuple):
    tone: str  # "bad", "good" or "neutral"
    text: str


def verdict(comparison: Comparison) -> list[Finding]:
    if not any(comparison.value(run, "vehicles") for run in comparison.records):
        text = "No vehicle was due to depart in the measured time; check the demand and the warm-up."
        return [*_failures(comparison), Finding("bad", text)]
    cases = [case for case in comparison.plan.cases() if not case.is_baseline and comparison.seeds(case)]
    safety = list(_safety(comparison, cases))
    return [
        *_failures(comparison),
        *(finding for finding in safety if finding.tone == "bad"),
        *_delay(comparison),
        *_losers(comparison, cases),
        *(finding for finding in safety if finding.tone != "bad"),
        *_caveats(comparison, cases),
    ]


def _failures(comparison: Comparison) -> Iterator[Finding]:
    if failed := len(comparison.failures):
        reason = Counter(comparison.failures.values()).most_common(1)[0][0].rstrip(".")
        runs = failed + len(comparison.records)
        yield Finding("bad", f"{failed} of {runs} runs failed and are left out, which may flatter the rest: {reason}.")


def _safety(comparison: Comparison, cases: list[Case]) -> Iterator[Finding]:
    worse = {name: _more_often(comparison, cases, figure) for figure, name in INCIDENTS.items()}
    for name, where in worse.items():
        if where:
            yield Finding("bad", f"More {name} than in plain SUMO, summed over the seeds: {_listed(where)}.")
    if any(map(comparison.paired_seeds, cases)) and not any(worse.values()):
        text = "No policy had more collisions, overlaps, teleports or hard braking than plain SUMO, at any share."
        yield Finding("good", text)
    for figure in ("collisions", "overlaps"):
        if count := sum(comparison.total(case, figure, "cooperative") for case in cases):
            plains = [comparison.contrast(case, figure, "cooperative").plain for case in cases]
            usual = sum(plain.mean * plain.samples for plain in plains if plain.samples)
            text = f"Over all runs, {INCIDENTS[figure]} that involve a cooperative vehicle: {count}"
            yield Finding("bad", f"{text}; the same vehicles have {usual:.0f} in plain SUMO.")
    if closer := _more_often(comparison, cases, "pet_short"):
        text = f"Vehicles cross less than {SHORT_PET:g} s apart more often than in plain SUMO: {_listed(closer)}."
        yield Finding("neutral", text)


def _more_often(comparison: Comparison, cases: list[Case], figure: str) -> list[str]:
    """Every case with a larger count than plain SUMO's, however unsure, the largest excess first."""
    contrasts = {case: comparison.contrast(case, figure) for case in cases}
    worse = [case for case in cases if contrasts[case].difference.mean > 0]
    found = []
    for case in sorted(worse, key=lambda case: -contrasts[case].difference.mean):
        own, plain, _ = contrasts[case]
        totals = f"{own.mean * own.samples:.0f} against {plain.mean * plain.samples:.0f}"
        found.append(f"{_name(comparison, case)} ({totals}{'' if contrasts[case].sign else ', may be chance'})")
    return found


def _delay(comparison: Comparison) -> Iterator[Finding]:
    """One sentence for the first policy at each share, for the others at the largest, and for each baseline."""
    plan = comparison.plan
    others = [case for case in plan.cases(plan.main_scale) if case.share == plan.shares[-1]]
    rebuilt = [Case(name, 0.0, plan.main_scale) for name in plan.baselines[1:]]
    for case in dict.fromkeys([*reversed(comparison.featured()), *others, *rebuilt]):
        contrast = comparison.contrast(case, "delay")
        if case != case.plain and contrast.difference.samples:
            tone = "neutral" if case.is_baseline else {-1: "good", 0: "neutral", 1: "bad"}[contrast.sign]
            yield Finding(tone, f"{_name(comparison, case)}: {_change(contrast)}.")


def _change(contrast: Contrast) -> str:
    own, plain, difference = contrast
    against = f"{number(own.mean)} s against {number(plain.mean)} s in plain SUMO"
    if math.isnan(difference.ci95):
        return f"mean delay is {against}, on one seed, which cannot tell an effect from chance"
    if difference.mean == difference.ci95 == 0:
        return f"mean delay is the same as in plain SUMO, {number(own.mean)} s"
    interval = f"95% interval of the change {number(difference.low, True)} to {number(difference.high, True)} s"
    if not contrast.sign:
        return f"no clear change in mean delay, {against} ({interval}, which includes zero)"
    by = f" by {abs(difference.mean) / plain.mean:.0%}" if plain.mean > 0 else ""
    return f"mean delay {'rises' if contrast.sign > 0 else 'falls'}{by}, {against} ({interval})"


def _losers(comparison: Comparison, cases: list[Case]) -> Iterator[Finding]:
    for figure, group, what in (
        ("delay", "all", "Mean delay is clearly higher"),
        ("delay", "non-cooperative", "The non-cooperative vehicles clearly lose more time"),
        ("delay_max", "all", "The worst delay is clearly higher"),
        ("unfinished", "all", "Clearly more vehicles fail to arrive"),
    ):
        if worse := [_name(comparison, case) for case in cases if comparison.contrast(case, figure, group).sign > 0]:
            yield Finding("bad", f"{what} than in plain SUMO: {_listed(worse)}.")


def _caveats(comparison: Comparison, cases: list[Case]) -> Iterator[Finding]:
    scheduling = [
        case for case in cases if case.share and comparison.plan.policies[case.policy][0].policy != "following"
    ]
    scheduled, native = (
        sum(comparison.total(case, kind) for case in scheduling) for kind in ("scheduled_crossings", "native_crossings")
    )
    if scheduling and (not scheduled or scheduled < _WELL_SCHEDULED * (scheduled + native)):
        part = f"Only {percent(round(scheduled / (scheduled + native), 2))} of the" if scheduled else "None of the"
        yield Finding(
            "neutral", f"{part} cooperative vehicles' crossings were scheduled; `sumo-coop inspect` says why."
        )
    notices = (notice for record in comparison.records.values() for notice in record["summary"]["notices"])
    for notice in sorted(set(notices))[:_MOST_LISTED]:
        yield Finding("neutral", notice)


def _name(comparison: Comparison, case: Case) -> str:
    return label(case) + ("" if comparison.plan.scales == (1,) else f", demand × {case.scale:g}")


def _listed(items: list[str]) -> str:
    more = len(items) - _MOST_LISTED
    return "; ".join(items[:_MOST_LISTED]) + (f"; and {more} more" if more > 0 else "")
