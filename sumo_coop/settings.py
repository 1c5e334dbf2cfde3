"""Every parameter of the policy: frozen, validated, with the paper's symbol and the unit."""

from dataclasses import dataclass, field, fields, replace
from typing import Any

from sumo_coop.errors import InputError, unknown

REFERENCE_SPEED = 20.0  # [m/s] zone lengths are given for this limit and scale with a road's own
UNLIMITED = 100000.0  # [m] a sensor range that hides nothing

_PUBLISHED = {
    "joint_order": False,
    "gating": False,
    "virtual_platoon": True,
    "max_slowdown": 1.0,
    "period": 2.0,
    "recovery": "full-brake",
}
_REPAIRED = _PUBLISHED | {"recovery": "follow"}
_PRESETS: dict[str, dict[str, Any]] = {
    "two-stage": {
        "joint_order": True,
        "gating": True,
        "virtual_platoon": False,
        "max_slowdown": 20.0,
        "period": 1.0,
        "recovery": "full-brake",
    },
    "paper": _PUBLISHED,
    "minimax": _PUBLISHED,
    "fifo": _PUBLISHED,
    "following": _PUBLISHED,
    "paper-repaired": _REPAIRED,
    "fifo-repaired": _REPAIRED,
}
POLICIES = tuple(_PRESETS)
CREDIT = (
    "The policy 'paper' is that of Yang and Shen (arXiv:2208.00141), and 'paper-repaired' is theirs with sumo-coop's"
    " repair for dense traffic. The default, 'two-stage', is sumo-coop's own and builds on theirs. It also plans for"
    " human drivers, and slows cooperative vehicles to make gaps for them."
)
ASSUMPTIONS = ("lawful", "worst-case")
AT_SIGNALS = ("sumo", "obey", "cross")


def _choice(*names: str, preset: bool = False) -> Any:
    return field(default=None if preset else names[0], metadata={"choices": names})


def _number(default: float | None, least: float, most: float, whole: bool = False) -> Any:
    return field(default=default, metadata={"limits": (least, most), "whole": whole})


def _switch() -> Any:
    return field(default=None)


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The policy's parameters. Those that differ between policies default to the value `policy` gives them."""

    policy: str = _choice(*POLICIES)
    assume: str = _choice(*ASSUMPTIONS)
    at_signals: str = _choice(*AT_SIGNALS)
    solver: str = _choice("dp", "pulp")

    long_horizon: float = _number(600.0, 0, 5000)  # A [m]
    short_horizon: float = _number(200.0, 20, 2000)  # B [m]
    window: int = _number(6, 2, 12, whole=True)  # W [vehicles]
    period: float = _number(None, 0.1, 10)  # t'_{k+1} - t'_k [s]
    max_slowdown: float = _number(None, 0.1, 100)  # v_R [m/s]
    recovery: str = _choice("full-brake", "follow", preset=True)  # what to do where the following set is empty

    joint_order: bool = _switch()  # order every approach together, non-cooperative vehicles included
    gating: bool = _switch()  # wait for non-cooperative vehicles where that lowers total delay
    virtual_platoon: bool = _switch()  # condition (ii) of the following set
    max_wait: float = _number(60.0, 5, 3600)  # [s]

    headway: float = _number(0.25, 0.05, 10)  # [s] behind a cooperative leader
    safety_margin: float = _number(0.3, 0.1, 5)  # [s] between two vehicles in a conflict zone
    exit_horizon: float = _number(1.0, 0, 60)  # [s] bounds an unbounded exit time in V

    message_delay: float = _number(0.1, 0, 10)  # tau [s]
    message_loss: float = _number(0.0, 0, 1)  # probability, per message and receiver
    message_range: float = _number(10000.0, 0, 100000)  # [m]
    observation_delay: float = _number(0.1, 0, 2)  # [s]
    human_turns: str = _choice("known", "signalled", "unknown")
    position_error: float = _number(0.0, 0, 10)  # [m] at most
    sensor_range: float = _number(UNLIMITED, 10, UNLIMITED)  # [m]

    def __post_init__(self) -> None:
        for entry in fields(self):  # `policy` comes first, so it is valid before its preset is read
            value = getattr(self, entry.name)
            if value is None and entry.default is None:
                value = _PRESETS[self.policy][entry.name]
            object.__setattr__(self, entry.name, _checked(entry.name, value, dict(entry.metadata)))

    def with_policy(self, policy: str) -> "Settings":
        """These settings under another policy, keeping whatever was changed from this policy's own values."""
        own: dict[str, Any] = {k: None for k, v in _PRESETS[self.policy].items() if getattr(self, k) == v}
        return replace(self, policy=policy, **own)


def _checked(name: str, value: object, rule: dict[str, Any]) -> object:
    if "choices" in rule:
        if value not in rule["choices"]:
            raise unknown(name, str(value), rule["choices"])
        return value
    if "limits" not in rule:
        if not isinstance(value, bool):
            raise InputError(f"{name} must be true or false, not {value!r}")
        return value
    least, most = rule["limits"]
    number = isinstance(value, int | float) and not isinstance(value, bool) and least <= value <= most
    if not number or (rule["whole"] and value % 1):  # type: ignore[operator]
        kind = "a whole number" if rule["whole"] else "a number"
        raise InputError(f"{name} must be {kind} from {least} to {most}, not {value!r}")
    return int(value) if rule["whole"] else float(value)  # type: ignore[call-overload, arg-type]
