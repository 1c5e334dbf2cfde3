"""The policies of a sweep: each named one or ordering rule, under every combination of the varied settings."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import fields, replace
from itertools import product
from numbers import Real
from typing import Any, NamedTuple

from sumo_coop.errors import InputError, unknown
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.settings import Settings


class Policy(NamedTuple):
    settings: Settings
    rule: OrderRule | None
    family: str  # its name without the varied settings
    varied: Mapping[str, Any]


def families(given: Sequence[Any], settings: Settings, taken: Collection[str]) -> dict[str, Policy]:
    policies: dict[str, Policy] = {}
    for one in given:
        if isinstance(one, str):
            policy = Policy(settings.with_policy(one), None, one, {})
        elif callable(one):
            name = getattr(getattr(one, "func", one), "__name__", type(one).__name__)
            policy = Policy(settings, one, getattr(one, "__name__", name), {})
        else:
            raise InputError(f"a policy must be a name or an ordering rule, not {one!r}")
        if policy.family in taken or policies.setdefault(policy.family, policy) != policy:
            raise InputError(
                f"two of the things to compare are named {policy.family!r}; give the rule another __name__"
            )
    return policies


def variants(policies: Mapping[str, Policy], vary: Mapping[str, Sequence[Any]]) -> Iterator[tuple[str, Policy]]:
    known = [entry.name for entry in fields(Settings)]
    for name in vary:
        if name not in known:
            raise unknown("setting", str(name), known)
    for policy, values in product(policies.values(), product(*vary.values())):
        changes = {name: _plain(value) for name, value in zip(vary, values, strict=True)}
        preset = policy.settings.with_policy(changes["policy"]) if "policy" in changes else policy.settings
        settings = replace(preset, **changes)
        varied = {name: getattr(settings, name) for name in vary}
        yield variant_name(policy.family, varied), policy._replace(settings=settings, varied=varied)


def variant_name(family: str, varied: Mapping[str, Any]) -> str:
    assignments = ",".join(f"{name}={value_text(value)}" for name, value in varied.items())
    return f"{family}[{assignments}]" if varied else family


def value_text(value: object) -> str:
    """As it would be typed."""
    return f"{value:.12g}" if isinstance(value, float) else str(value).lower()


def _plain(value: Any) -> Any:
    """One of NumPy's numbers, as from `arange`, becomes Python's."""
    return float(value) if isinstance(value, Real) and not isinstance(value, int) else value
