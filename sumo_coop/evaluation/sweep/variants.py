"""The policies of a sweep: each name, controller or ordering rule, under every combination of varied settings."""

import sys
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import fields, replace
from itertools import product
from numbers import Real
from typing import Any, NamedTuple

from sumo_coop.controllers.loading import BUILT_IN, loaded, names_controller
from sumo_coop.controllers.ordering import Ordering
from sumo_coop.errors import InputError, check_known
from sumo_coop.evaluation.sweep.baselines import LABELS
from sumo_coop.evaluation.sweep.portable_code import PortableCode, portable
from sumo_coop.settings import POLICIES, Settings
from sumo_coop.support.own_modules import added_to_path


class Policy(NamedTuple):
    settings: Settings
    code: PortableCode | None  # its controller
    family: str  # its name without the varied settings
    varied: Mapping[str, Any]
    given: object = None  # the entry of `policies` that it comes from


def families(given: Sequence[Any], settings: Settings, taken: Collection[str]) -> dict[str, Policy]:
    policies: dict[str, Policy] = {}
    for one in {one if isinstance(one, str) else id(one): one for one in given}.values():
        policy = _policy(one, settings)
        if policy.family in taken or policy.family in policies:
            raise InputError(
                f"two of the things to compare are named {policy.family!r}; "
                "give your controller another name, or your rule another __name__"
            )
        policies[policy.family] = policy
    return policies


def _policy(given: Any, settings: Settings) -> Policy:
    if names_controller(given) if isinstance(given, str) else hasattr(given, "decide"):
        path = sys.path.copy()
        with loaded(given) as controller:
            name = controller.name
            if not (isinstance(name, str) and name.strip()):
                raise InputError(f"the name of a controller must be some text, not {name!r}")
            code = portable(controller, f"the controller {name}", added_to_path(path), used=controller is given)
        return Policy(settings, code, name, {}, given)
    if callable(given):
        return _policy(Ordering(given), settings)._replace(given=given)
    if not isinstance(given, str):
        raise InputError(f"a policy must be a name, a controller or an ordering rule, not {given!r}")
    if given in LABELS:
        raise InputError(f"{given!r} is a baseline and not a policy; name it among the baselines")
    check_known("policy", [given], [*POLICIES, *BUILT_IN])
    return Policy(settings.with_policy(given), None, given, {}, given)


def variants(policies: Mapping[str, Policy], vary: Mapping[str, Sequence[Any]]) -> Iterator[tuple[str, Policy]]:
    check_known("setting", vary, [entry.name for entry in fields(Settings)])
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
