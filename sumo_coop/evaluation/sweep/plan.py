"""What a sweep is asked to do, checked before anything runs."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any

from sumo_coop.errors import InputError, check_known
from sumo_coop.evaluation.cases import LABELS, ORIGINAL, PLAIN, SEARCHED, Case
from sumo_coop.evaluation.sweep.tuning import MOST_TRIALS
from sumo_coop.evaluation.sweep.variants import Policy, entries, variants
from sumo_coop.settings import Settings
from sumo_coop.simulation.selection import check_share

MOST_RUNS = 10_000
_LARGEST_SCALE = 100


@dataclass(frozen=True)
class Plan:
    policies: Mapping[str, Policy]  # by name
    baselines: tuple[str, ...]  # plain SUMO first
    shares: tuple[float, ...]
    scales: tuple[float, ...]
    seeds: range
    warmup: float  # [s]

    @property
    def main_scale(self) -> float:
        """The demand nearest to the scenario's own."""
        return min(self.scales, key=lambda scale: abs(scale - 1))

    @property
    def varied(self) -> dict[str, list[Any]]:
        """The values of each setting or argument that is varied."""
        chosen = [item for policy in self.policies.values() for item in policy.varied.items()]
        return {name: list(dict.fromkeys(value for key, value in chosen if key == name)) for name in dict(chosen)}

    def controls(self) -> list[tuple[str, float]]:
        """Each baseline, and each policy at each share."""
        return [(name, 0.0) for name in self.baselines] + [(n, share) for n in self.policies for share in self.shares]

    def cases(self, scale: float | None = None) -> list[Case]:
        return [Case(*control, one) for one in self.scales if scale in (None, one) for control in self.controls()]


def make_plan(
    shares: Any,
    policies: Any,
    seeds: Any,
    scales: Any,
    baselines: Any,
    warmup: Any,
    settings: Settings,
    vary: Any = None,
    with_original: bool = False,
) -> Plan:
    shares, scales = _several("shares", shares), _several("scales", scales)
    for share in shares:
        check_share(math.nan if share is None else share)
    for scale in scales:
        if not (isinstance(scale, Real) and 0 < float(scale) <= _LARGEST_SCALE):
            raise InputError(f"a demand scale must be above 0 and at most {_LARGEST_SCALE}, not {scale!r}")
    if not (isinstance(seeds, Integral) and int(seeds) >= 1):
        raise InputError(f"seeds is how many to run: a whole number, 1 or more, not {seeds!r}")
    if not (isinstance(warmup, Real) and 0 <= float(warmup) < math.inf):
        raise InputError(f"the warm-up must be a number of seconds, 0 or more, not {warmup!r}")
    baselines = _several("baselines", baselines) if baselines else []
    check_known("baseline", baselines, LABELS)
    if not isinstance(vary, Mapping | None):
        raise InputError(f"vary maps settings to their values, as in {{'window': [4, 8]}}, not {vary!r}")
    vary = {name: _several(f"the values of {name}", values) for name, values in (vary or {}).items()}

    shares, scales = (tuple(sorted(set(map(float, numbers)))) for numbers in (shares, scales))
    baselines = tuple(dict.fromkeys([PLAIN, *baselines, *[ORIGINAL] * with_original]))
    given = entries(_several("policies", policies), vary)
    cooperative = sum(math.prod(map(len, entry.vary.values())) for entry in given) * len(shares)
    trials = MOST_TRIALS * sum(name in SEARCHED for name in baselines)
    if (runs := ((len(baselines) + cooperative) * int(seeds) + trials) * len(scales)) > MOST_RUNS:
        raise InputError(
            f"this sweep has {runs} runs, and the limit is {MOST_RUNS}; "
            "ask for fewer seeds, shares, scales, policies or varied values"
        )
    named = variants(given, settings, LABELS if 0 in shares else baselines)
    return Plan(named, baselines, shares, scales, range(1, int(seeds) + 1), float(warmup))


def _several(what: str, given: Any) -> list[Any]:
    """A lone name, number or rule is a list of one."""
    values = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    if not values:
        raise InputError(f"{what} must not be empty")
    return values
