"""A sweep's runs side by side: means over seeds, and differences from a baseline on the same seeds."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from sumo_coop.evaluation.cases import LABELS, ORIGINAL, PLAIN, Case, Run
from sumo_coop.evaluation.statistics.metrics import Record, figures, junction_figures, type_figures
from sumo_coop.evaluation.statistics.wording import percent
from sumo_coop.evaluation.sweep.plan import Plan
from sumo_coop.support.intervals import Interval, log_ratio_interval, mean_interval

_MOST_SHOWN = 8  # policies
_Parts = dict[str, dict[str, float]]  # a run's figures, by junction or by vehicle type


class Contrast(NamedTuple):
    """One figure, over the seeds on which both the case and the baseline have it."""

    own: Interval
    baseline: Interval
    difference: Interval
    log_ratio: Interval | None  # only of mean delay

    @property
    def change(self) -> Interval:
        """That by which it is judged. Where delay is large it also varies more, so its ratio is the steadier."""
        return self.log_ratio or self.difference

    @property
    def sign(self) -> int:
        """The side of zero on which the whole interval of the change lies, or 0."""
        return (self.change.low > 0) - (self.change.high < 0)

    @property
    def ratio(self) -> list[float]:
        """The ratio of the means, and the ends of its interval."""
        log = self.log_ratio or mean_interval([])
        return [math.exp(value) for value in (log.mean, log.low, log.high)]


@dataclass
class Comparison:
    plan: Plan
    records: Mapping[Run, Record]
    failures: Mapping[Run, str]
    signals_off: bool = False  # whether plain SUMO ran with dark signals
    managed: int | None = None  # how many junctions, if that is known
    named: Sequence[str] = ()  # the junctions that the user asked about
    unmanaged_warning: str = ""
    lacking: Sequence[str] = ()  # the measures that the release which made the runs did not have

    def __post_init__(self) -> None:
        replaced = self.signals_off and any(case.policy == ORIGINAL and case.is_baseline for case, _ in self.records)
        self.reference = ORIGINAL if replaced else PLAIN  # the baseline that stands for the place as it is today
        self.reference_name = self.name(self.reference)
        self.opponents = list(dict.fromkeys([self.reference, PLAIN]))  # by which harm is judged
        self._figures: dict[tuple[Run, str, float], dict[str, float]] = {}

    @cached_property
    def _junctions(self) -> dict[Run, _Parts]:
        return {run: junction_figures(record) for run, record in self.records.items()}

    @cached_property
    def _types(self) -> dict[Run, _Parts]:
        return {run: type_figures(record) for run, record in self.records.items()}

    def label(self, case: Case) -> str:
        return self.title(case.policy) + ("" if case.is_baseline else f" at {percent(case.share)}")

    def title(self, name: str) -> str:
        """Of a policy or a baseline, as it stands in a table."""
        if name in self.plan.policies:
            return name
        return LABELS[name] + (" (signals off)" if self.signals_off and name == PLAIN else "")

    def name(self, name: str) -> str:
        """Likewise, in a sentence."""
        return ("" if name == PLAIN or name in self.plan.policies else "the ") + self.title(name)

    def full_label(self, case: Case) -> str:
        """With the demand, if there are several."""
        return self.label(case) + (f", {self.demand_label(case.scale)}" if len(self.plan.scales) > 1 else "")

    def demand(self, scale: float) -> float:
        """[veh/h] As plain SUMO was given it; NaN if too few vehicles were due."""
        return self.mean(Case(PLAIN, 0.0, scale), "demand").mean

    def demand_label(self, scale: float) -> str:
        flow = self.demand(scale)
        return f"demand × {scale:g}" if math.isnan(flow) else f"{flow:.0f} veh/h"

    def seeds(self, case: Case) -> list[int]:
        """Those on which the case finished."""
        return [seed for seed in self.plan.seeds if (case, seed) in self.records]

    def rival(self, case: Case, name: str) -> Case:
        """That baseline, or that policy at the same share, under the same demand."""
        return case._replace(policy=name) if name in self.plan.policies else case.under(name)

    def paired_seeds(self, case: Case, baseline: str = PLAIN) -> list[int]:
        return [seed for seed in self.seeds(case) if (self.rival(case, baseline), seed) in self.records]

    def value(self, run: Run, figure: str, group: str = "all", share: float = 0.0) -> float:
        """One figure of one run, whose vehicles are split into groups by `share`."""
        key = (run, group, 0.0 if group == "all" else share)
        if key not in self._figures:
            self._figures[key] = figures(self.records[run], group, share)
        return self._figures[key][figure]

    def mean(self, case: Case, figure: str, group: str = "all") -> Interval:
        return mean_interval(self.value((case, seed), figure, group, case.share) for seed in self.seeds(case))

    def total(self, case: Case, figure: str, group: str = "all") -> float:
        """A count, summed over all of the case's runs; NaN if they lack it."""
        return sum(self.value((case, seed), figure, group, case.share) for seed in self.seeds(case))

    def contrast(self, case: Case, figure: str, group: str = "all", baseline: str = PLAIN) -> Contrast:
        """`baseline` may also be another policy."""
        return self.paired_with(lambda run: self.value(run, figure, group, case.share), case, baseline, figure)

    def paired_with(self, measure: Callable[[Run], float], case: Case, baseline: str, figure: str) -> Contrast:
        other, seeds = self.rival(case, baseline), self.paired_seeds(case, baseline)
        return paired(([measure((case, seed)), measure((other, seed))] for seed in seeds), figure)

    def side(self, contrast: Contrast) -> int:
        """Its sign. A sweep of one seed has no intervals, and goes by the difference itself."""
        mean = contrast.difference.mean
        return contrast.sign if len(self.plan.seeds) > 1 else (mean > 0) - (mean < 0)

    def junction_contrasts(self, case: Case, figure: str) -> dict[str, Contrast]:
        """A junction without traffic has no mean delay, and 0 of everything else."""
        return self._contrasts(self._junctions, case, figure, math.nan if figure == "delay" else 0.0)

    def type_contrasts(self, case: Case, figure: str) -> dict[str, Contrast]:
        return self._contrasts(self._types, case, figure, math.nan)

    def _contrasts(self, parts: Mapping[Run, _Parts], case: Case, figure: str, missing: float) -> dict[str, Contrast]:
        """Against the reference, for each part of the runs."""
        cases, seeds = (case, case.under(self.reference)), self.paired_seeds(case, self.reference)
        runs = [[parts[one, seed] for one in cases] for seed in seeds]
        return {
            name: paired(([run[name][figure] if name in run else missing for run in pair] for pair in runs), figure)
            for name in sorted({name for pair in runs for run in pair for name in run})
        }

    def cooperative_cases(self, scale: float | None = None) -> list[Case]:
        """The policies' cases that have a finished run."""
        return [case for case in self.plan.cases(scale) if not case.is_baseline and self.seeds(case)]

    def cases_of(self, policy: str) -> list[Case]:
        """Those at the main demand that have a finished run, by rising share."""
        return [case for case in self.cooperative_cases(self.plan.main_scale) if case.policy == policy]

    @cached_property
    def ranked_policies(self) -> list[str]:
        """Those that can be held against the reference: the user's own first, and then by their least mean delay."""
        cases = self.cooperative_cases(self.plan.main_scale)
        delays = {case: self.contrast(case, "delay", "all", self.reference).own for case in cases}
        known = (case for case in cases if delays[case].samples)
        ranked = sorted(known, key=lambda case: (not self.plan.policies[case.policy].is_users_own, delays[case].mean))
        return list(dict.fromkeys(case.policy for case in ranked))

    @cached_property
    def shown_policies(self) -> list[str]:
        """As many as a plot or a sentence can hold, in the order in which they were given. Each family gets a place."""
        places = Counter[str]()
        turns = {}
        for name in self.ranked_policies:
            family = self.plan.policies[name].family
            turns[name], places[family] = places[family], places[family] + 1
        shown = sorted(turns, key=turns.__getitem__)[:_MOST_SHOWN]
        return [name for name in self.plan.policies if name in shown]


def paired(pairs: Iterable[Sequence[float]], figure: str) -> Contrast:
    """From a case's and a baseline's value on each seed."""
    known = [(own, other) for own, other in pairs if not math.isnan(own - other)]
    return Contrast(
        mean_interval(own for own, _ in known),
        mean_interval(other for _, other in known),
        mean_interval(own - other for own, other in known),
        log_ratio_interval(known) if figure == "delay" else None,
    )
