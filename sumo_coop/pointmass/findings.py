"""The paper's stated findings, and those about `two-stage`, as paired differences."""

from collections.abc import Iterator
from typing import NamedTuple

from sumo_coop.pointmass.experiments import LONG_HORIZON, WINDOW, Case, Design, Samples
from sumo_coop.support.intervals import Interval, mean_interval


class Finding(NamedTuple):
    """The claim that a figure is better in one case than in another."""

    claim: str
    coop_rate: float
    non_coop_rate: float
    figure: str
    before: float
    after: float
    gain: Interval  # positive where the claim holds

    @property
    def verdict(self) -> str:
        if self.gain.low > 0.0:
            return "holds"
        return "fails" if self.gain.high < 0.0 else "unclear"


def findings(design: Design, samples: Samples) -> Iterator[Finding]:
    for claim, before, after, figures in _claims(design):
        for figure in figures:
            old, new = ([getattr(sample, figure) for sample in samples[case]] for case in (before, after))
            sign = -1.0 if figure == "throughput" else 1.0
            gain = mean_interval(sign * (one - other) for one, other in zip(old, new, strict=True))
            means = mean_interval(old).mean, mean_interval(new).mean
            yield Finding(claim, after.coop_rate, after.non_coop_rate, figure, *means, gain)


def _claims(design: Design) -> Iterator[tuple[str, Case, Case, tuple[str, ...]]]:
    costs = ("order_cost", "driven_cost")
    for rate in design.ordering_rates:
        yield "Algorithm 1 beats arrival order", Case("fifo", rate), Case("paper", rate), costs
    densest = max(design.ordering_rates)
    for length in design.long_horizons:
        if length not in (0, LONG_HORIZON):
            short, long = sorted((length, LONG_HORIZON))
            yield f"A = {long} beats {short}", Case("paper", densest, short), Case("paper", densest, long), costs
    for length in (LONG_HORIZON, max(design.long_horizons)):
        for window in design.windows:
            if window != WINDOW:
                few, many = (Case("paper", densest, length, size) for size in sorted((window, WINDOW)))
                yield f"W = {many.window} beats {few.window} at A = {length}", few, many, costs
    for rate in design.ordering_rates:
        yield "two-stage beats paper", Case("paper", rate), Case("two-stage", rate), costs
    for others in design.non_coop_rates:
        for rate in design.coop_rates:
            minimax, paper = (Case(policy, rate, non_coop_rate=others) for policy in ("minimax", "paper"))
            yield "Algorithm 2 beats minimax", minimax, paper, ("driven_cost", "throughput")
