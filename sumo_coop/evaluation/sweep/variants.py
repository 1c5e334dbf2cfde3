"""The policies of a sweep: each name, controller or ordering rule, under every combination of the varied values."""

import sys
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import fields, replace
from itertools import product
from numbers import Integral, Real
from typing import Any, NamedTuple

from sumo_coop.controllers.loading import BUILT_IN, loaded, names_controller, split_arguments, taken_by
from sumo_coop.controllers.ordering import Ordering
from sumo_coop.errors import InputError, check_known
from sumo_coop.evaluation.cases import LABELS
from sumo_coop.evaluation.sweep.portable_code import PortableCode, portable
from sumo_coop.settings import POLICIES, Settings
from sumo_coop.support.own_modules import added_to_path

_SETTINGS = [entry.name for entry in fields(Settings)]
_Values = Mapping[str, Sequence[Any]]


class Policy(NamedTuple):
    settings: Settings
    code: PortableCode | None  # its controller
    family: str  # its name without the varied values
    varied: Mapping[str, Any]  # its settings and its controller's arguments; what is no number or text, as text

    @property
    def is_users_own(self) -> bool:
        return self.family.partition("[")[0] not in (*POLICIES, *BUILT_IN)


class Entry(NamedTuple):
    """One of the `policies` that the user gives."""

    given: object
    vary: _Values  # the settings, and then the arguments that its constructor takes


def entries(policies: Sequence[object], vary: _Values) -> list[Entry]:
    settings = {name: values for name, values in vary.items() if name in _SETTINGS}
    arguments = [name for name in vary if name not in settings]
    found = []
    for given in {one if isinstance(one, str) else id(one): one for one in policies}.values():
        taken = taken_by(given, arguments) if arguments and _is_controller(given) else []
        found.append(Entry(given, settings | {name: vary[name] for name in taken}))
    check_known("setting", vary, {*_SETTINGS, *(name for entry in found for name in entry.vary)})
    return found


def variants(given: Sequence[Entry], settings: Settings, taken: Collection[str]) -> dict[str, Policy]:
    """By name. Controllers of one name are told apart by the arguments that they were given."""
    families = [list(_family(entry, settings)) for entry in given]
    counts = Counter(own[0].family for own in families)
    policies: dict[str, Policy] = {}
    for entry, own in zip(given, families, strict=True):
        family = own[0].family
        if counts[family] > 1 and isinstance(entry.given, str):
            family = variant_name(family, split_arguments(entry.given)[1])
        named = {variant_name(family, one.varied): one._replace(family=family) for one in own}
        if family in taken or named.keys() & policies.keys():
            raise InputError(
                f"two of the things to compare are named {family!r}; "
                "give your controller another name, or your rule another __name__"
            )
        policies |= named
    return policies


def _family(entry: Entry, settings: Settings) -> Iterator[Policy]:
    for values in product(*entry.vary.values()):
        chosen = dict(zip(entry.vary, map(_plain, values), strict=True))
        changes = {name: chosen.pop(name) for name in entry.vary if name in _SETTINGS}
        own, code, name = _policy(entry.given, settings, chosen)
        own = replace(own.with_policy(changes["policy"]) if "policy" in changes else own, **changes)
        arguments = {key: one if isinstance(one, Real | str) else value_text(one) for key, one in chosen.items()}
        yield Policy(own, code, name, {key: getattr(own, key) for key in changes} | arguments)


def _is_controller(given: object) -> bool:
    return names_controller(given) if isinstance(given, str) else hasattr(given, "decide")


def _policy(given: Any, settings: Settings, arguments: dict[str, Any]) -> tuple[Settings, PortableCode | None, str]:
    if _is_controller(given):
        path = sys.path.copy()
        with loaded(given, arguments) as controller:
            name = controller.name
            if not (isinstance(name, str) and name.strip()):
                raise InputError(f"the name of a controller must be some text, not {name!r}")
            code = portable(controller, f"the controller {name}", added_to_path(path), used=controller is given)
        return settings, code, name
    if callable(given):
        return _policy(Ordering(given), settings, {})
    if not isinstance(given, str):
        raise InputError(f"a policy must be a name, a controller or an ordering rule, not {given!r}")
    if given in LABELS:
        raise InputError(f"{given!r} is a baseline and not a policy; name it among the baselines")
    check_known("policy", [given], [*POLICIES, *BUILT_IN])
    return settings.with_policy(given), None, given


def variant_name(family: str, varied: Mapping[str, Any]) -> str:
    assignments = ",".join(f"{name}={value_text(value)}" for name, value in varied.items())
    return f"{family}[{assignments}]" if varied else family


def value_text(value: object) -> str:
    """As it would be typed."""
    if isinstance(value, bool | None):
        return str(value).lower()
    return f"{value:.12g}" if isinstance(value, float) else str(getattr(value, "__name__", value))


def _plain(value: Any) -> Any:
    """One of NumPy's numbers, as from `arange`, becomes Python's."""
    if isinstance(value, bool) or not isinstance(value, Real):
        return value
    return int(value) if isinstance(value, Integral) else float(value)
