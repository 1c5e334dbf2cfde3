"""What a sweep is asked to do, checked before anything runs."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any

from sumo_coop.errors import InputError, unknown
from sumo_coop.evaluation.sweep.baselines import LABELS, PLAIN
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.settings import Settings
from sumo_coop.simulation.cooperation import check_choices
from sumo_coop.simulation.selection import check_share

_MOST_SEEDS = 10_000
_LARGEST_SCALE = 100


@dataclass(frozen=True)
class Plan:
    policies: Mapping[str, tuple[Settings, OrderRule | None]]  # by name
    baselines: tuple[str, ...]  # plain SUMO first
    shares: tuple[float, ...]
    scales: tuple[float, ...]
    seeds: range
    warmup: float  # [s]

    @property
    def main_scale(self) -> float:
        """The demand nearest to the scenario's own."""
        return min(self.scales, key=lambda scale: abs(scale - 1))

    def cases(self, scale: float | None = None) -> list[Case]:
        controls = [(name, 0.0) for name in self.baselines]
        controls += [(name, share) for name in self.policies for share in self.shares]
        return [Case(*control, one) for one in self.scales if scale in (None, one) for control in controls]


def make_plan(
    shares: Any, policies: Any, seeds: Any, scales: Any, baselines: Any, warmup: Any, settings: Settings
) -> Plan:
    check_choices(None, None, settings, None)
    shares, scales = _several("shares", shares), _several("scales", scales)
    for share in shares:
        check_share(math.nan if share is None else share)
    for scale in scales:
        if not (isinstance(scale, Real) and 0 < float(scale) <= _LARGEST_SCALE):
            raise InputError(f"a demand scale must be above 0 and at most {_LARGEST_SCALE}, not {scale!r}")
    if not (isinstance(seeds, Integral) and 1 <= int(seeds) <= _MOST_SEEDS):
        raise InputError(f"seeds is how many to run: a whole number from 1 to {_MOST_SEEDS}, not {seeds!r}")
    if not (isinstance(warmup, Real) and 0 <= float(warmup) < math.inf):
        raise InputError(f"the warm-up must be a number of seconds, 0 or more, not {warmup!r}")
    baselines = _several("baselines", baselines) if baselines else []
    for name in baselines:
        if name not in LABELS:
            raise unknown("baseline", str(name), LABELS)
    return Plan(
        policies=_policies(_several("policies", policies), settings),
        baselines=tuple(dict.fromkeys([PLAIN, *baselines])),
        shares=tuple(sorted(set(map(float, shares)))),
        scales=tuple(sorted(set(map(float, scales)))),
        seeds=range(1, int(seeds) + 1),
        warmup=float(warmup),
    )


def _several(what: str, given: Any) -> list[Any]:
    """A lone name, number or rule is a list of one."""
    values = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    if not values:
        raise InputError(f"{what} must not be empty")
    return values


def _policies(given: list[Any], settings: Settings) -> dict[str, tuple[Settings, OrderRule | None]]:
    policies: dict[str, tuple[Settings, OrderRule | None]] = {}
    for one in given:
        if isinstance(one, str):
            name, policy = one, (settings.with_policy(one), None)
        elif callable(one):
            name, policy = getattr(getattr(one, "func", one), "__name__", type(one).__name__), (settings, one)
            name = getattr(one, "__name__", name)
        else:
            raise InputError(f"a policy must be a name or an ordering rule, not {one!r}")
        if name in LABELS or policies.setdefault(name, policy) != policy:
            raise InputError(f"two of the things to compare are named {name!r}; give the rule another __name__")
    return policies
