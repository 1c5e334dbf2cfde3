"""A sweep's runs side by side: means over seeds, and differences from plain SUMO on the same seeds."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from sumo_coop.evaluation.statistics.metrics import COUNTS, FIGURES, GROUPS, Record, figures, junction_figures
from sumo_coop.evaluation.sweep.baselines import LABELS
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.evaluation.sweep.plan import Plan
from sumo_coop.support.intervals import Interval, mean_interval

Run = tuple[Case, int]  # with its seed
Row = dict[str, Any]


class Contrast(NamedTuple):
    """One figure, over the seeds on which both the case and plain SUMO have it."""

    own: Interval
    plain: Interval
    difference: Interval

    @property
    def sign(self) -> int:
        """The side of zero on which the whole interval of the difference lies, or 0."""
        return (self.difference.low > 0) - (self.difference.high < 0)


def label(case: Case) -> str:
    return LABELS[case.policy] if case.is_baseline else f"{case.policy} at {percent(case.share)}"


def percent(share: float) -> str:
    return f"{100 * share:.4g}%"


def number(value: float, signed: bool = False) -> str:
    """With three significant digits or so, and a dash for NaN."""
    digits = 0 if abs(value) >= 100 else 1 if abs(value) >= 1 or value == 0 else 2
    return "-" if math.isnan(value) else f"{value:{'+' if signed else ''}z.{digits}f}"


def plus_minus(interval: Interval, signed: bool = False) -> str:
    return number(interval.mean, signed) + ("" if math.isnan(interval.ci95) else f" ± {number(interval.ci95)}")


class Comparison:
    def __init__(self, plan: Plan, records: Mapping[Run, Record], failures: Mapping[Run, str]) -> None:
        self.plan, self.records, self.failures = plan, records, failures
        self._figures: dict[tuple[Run, str, float], dict[str, float]] = {}
        self._junctions = {run: junction_figures(record) for run, record in records.items()}

    def seeds(self, case: Case) -> list[int]:
        """Those on which the case finished."""
        return [seed for seed in self.plan.seeds if (case, seed) in self.records]

    def paired_seeds(self, case: Case) -> list[int]:
        return [seed for seed in self.seeds(case) if (case.plain, seed) in self.records]

    def value(self, run: Run, figure: str, group: str = "all", share: float = 0.0) -> float:
        """One figure of one run, whose vehicles are split into groups by `share`."""
        key = (run, group, 0.0 if group == "all" else share)
        if key not in self._figures:
            self._figures[key] = figures(self.records[run], group, share)
        return self._figures[key][figure]

    def mean(self, case: Case, figure: str) -> Interval:
        return mean_interval(self.value((case, seed), figure) for seed in self.seeds(case))

    def total(self, case: Case, figure: str, group: str = "all") -> int:
        """A count, summed over all of the case's runs."""
        if figure in COUNTS:
            return sum(self.records[case, seed]["summary"][figure] for seed in self.seeds(case))
        return round(sum(self.value((case, seed), figure, group, case.share) for seed in self.seeds(case)))

    def contrast(self, case: Case, figure: str, group: str = "all") -> Contrast:
        return _contrast(
            [
                [self.value((one, seed), figure, group, case.share) for one in (case, case.plain)]
                for seed in self.paired_seeds(case)
            ]
        )

    def junction_contrasts(self, case: Case, figure: str) -> dict[str, Contrast]:
        runs = [[self._junctions[one, seed] for one in (case, case.plain)] for seed in self.paired_seeds(case)]
        missing = {figure: math.nan if figure == "delay" else 0.0}
        return {
            name: _contrast([[run.get(name, missing)[figure] for run in pair] for pair in runs])
            for name in sorted({name for pair in runs for run in pair for name in run})
        }

    def featured(self) -> list[Case]:
        """The first policy's cases at the main demand that have a finished run, by rising share."""
        cases = [case for case in self.plan.cases(self.plan.main_scale) if not case.is_baseline and self.seeds(case)]
        return [case for case in cases if case.policy == cases[0].policy]

    def run_rows(self) -> Iterator[Row]:
        for case in self.plan.cases():
            for seed in self.plan.seeds:
                run, done = (case, seed), (case, seed) in self.records
                yield {
                    **case._asdict(),
                    "seed": seed,
                    "status": "ok" if done else "failed",
                    **{
                        figure + suffix: self.value(run, figure, group, case.share) if done else math.nan
                        for group, suffix in GROUPS.items()
                        for figure in FIGURES
                    },
                    **{name: self.records[run]["summary"][name] if done else math.nan for name in COUNTS},
                    "error": self.failures.get(run, ""),
                }

    def difference_rows(self) -> Iterator[Row]:
        for case in self.plan.cases():
            for group in ["all"] if case.is_baseline else GROUPS:
                for figure in FIGURES if case != case.plain else ():
                    own, plain, difference = self.contrast(case, figure, group)
                    yield {
                        **case._asdict(),
                        "group": group,
                        "figure": figure,
                        "seeds": difference.samples,
                        "mean": own.mean,
                        "mean_ci95": own.ci95,
                        "plain": plain.mean,
                        "difference": difference.mean,
                        "difference_ci95": difference.ci95,
                    }

    def junction_rows(self) -> Iterator[Row]:
        for case in self.plan.cases():
            for seed in self.seeds(case):
                for name, own in self._junctions[case, seed].items():
                    yield {**case._asdict(), "seed": seed, "junction": name, **own}


def _contrast(pairs: list[list[float]]) -> Contrast:
    known = [(own, plain) for own, plain in pairs if not math.isnan(own - plain)]
    return Contrast(
        mean_interval(own for own, _ in known),
        mean_interval(plain for _, plain in known),
        mean_interval(own - plain for own, plain in known),
    )
