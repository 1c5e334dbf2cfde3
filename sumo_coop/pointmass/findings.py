"""The paper's stated findings, on its policy as printed and as repaired, and those about `two-stage`."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from sumo_coop.pointmass.experiments import LONG_HORIZON, VERSIONS, WINDOW, Case, Design, Samples, arrival_order
from sumo_coop.support.intervals import mean_interval

VERDICTS = HOLDS, UNCLEAR, FAILS, UNJUDGED = ("holds", "unclear", "fails", "cannot be judged")


class Claim(NamedTuple):
    """That a figure is better in one case than in another."""

    text: str
    before: Case
    after: Case
    figure: str


class Finding(NamedTuple):
    """A claim as a paired difference."""

    claim: str
    coop_rate: float
    non_coop_rate: float
    figure: str
    before: float
    after: float
    gain: float  # positive where the claim holds
    ci95: float
    verdict: str


def findings(design: Design, samples: Samples) -> Iterator[Finding]:
    """A claim whose verdict changes with the reconstruction of V says nothing about the paper."""
    for policy in VERSIONS:
        yield from (_judge(claim, samples) for claim in _about_the_order(design, policy))
        for claim in _against_minimax(design, policy):
            found = _judge(claim, samples)
            others = {_judge(_at(claim, horizon), samples).verdict for horizon in design.exit_horizons}
            yield found if others <= {found.verdict} else found._replace(verdict=UNJUDGED)
    for rate in design.ordering_rates:
        cases = Case("fifo-repaired", rate), Case("two-stage", rate)
        yield _judge(Claim("two-stage beats fifo-repaired", *cases, "driven_cost"), samples)


def sensitivity(design: Design, samples: Samples) -> Iterator[tuple[float, Finding]]:
    """Each claim that rests on V, at each `exit_horizon`."""
    for policy in VERSIONS:
        for claim, horizon in product(_against_minimax(design, policy), design.exit_horizons):
            yield horizon, _judge(_at(claim, horizon), samples)


def _at(claim: Claim, exit_horizon: float) -> Claim:
    before, after = (case._replace(exit_horizon=exit_horizon) for case in (claim.before, claim.after))
    return claim._replace(before=before, after=after)


def _judge(claim: Claim, samples: Samples) -> Finding:
    text, before, after, figure = claim
    old, new = ([getattr(sample, figure) for sample in samples[case]] for case in (before, after))
    sign = -1.0 if figure == "throughput" else 1.0
    gain = mean_interval(sign * (one - other) for one, other in zip(old, new, strict=True))
    verdict = HOLDS if gain.low > 0.0 else FAILS if gain.high < 0.0 else UNCLEAR
    means = mean_interval(old).mean, mean_interval(new).mean
    return Finding(text, after.coop_rate, after.non_coop_rate, figure, *means, gain.mean, gain.ci95, verdict)


def _about_the_order(design: Design, policy: str) -> Iterator[Claim]:
    # The repair leaves the order, and so its cost, as it is.
    figures = ("order_cost", "driven_cost") if policy == "paper" else ("driven_cost",)
    pairs = [(_named(text, policy), before, after) for text, before, after in _algorithm_1(design, policy)]
    pairs += [(f"two-stage beats {policy}", Case(policy, at), Case("two-stage", at)) for at in design.ordering_rates]
    return (Claim(*pair, figure) for pair in pairs for figure in figures)


def _algorithm_1(design: Design, policy: str) -> Iterator[tuple[str, Case, Case]]:
    for rate in design.ordering_rates:
        yield "Algorithm 1 beats arrival order", Case(arrival_order(policy), rate), Case(policy, rate)
    densest = max(design.ordering_rates)
    for length in design.long_horizons:
        if length not in (0, LONG_HORIZON):
            short, long = sorted((length, LONG_HORIZON))
            yield f"A = {long} beats {short}", Case(policy, densest, short), Case(policy, densest, long)
    for length in (LONG_HORIZON, max(design.long_horizons)):
        for window in design.windows:
            if window != WINDOW:
                few, many = (Case(policy, densest, length, size) for size in sorted((window, WINDOW)))
                yield f"W = {many.window} beats {few.window} at A = {length}", few, many


def _against_minimax(design: Design, policy: str) -> Iterator[Claim]:
    for others, rate, figure in product(design.non_coop_rates, design.coop_rates, ("driven_cost", "throughput")):
        minimax, own = (Case(one, rate, non_coop_rate=others) for one in ("minimax", policy))
        yield Claim(_named("Algorithm 2 beats minimax", policy), minimax, own, figure)


def _named(text: str, policy: str) -> str:
    return text if policy == "paper" else f"{text} ({policy})"
