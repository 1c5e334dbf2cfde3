"""How a comparison was asked for: the command line, or the Python call that repeats it."""

import os
from collections.abc import Sequence
from contextvars import ContextVar
from dataclasses import asdict

from sumo_coop.evaluation.sweep.plan import Plan
from sumo_coop.settings import Settings
from sumo_coop.simulation.run import StrPath

typed_command: ContextVar[str] = ContextVar("typed_command", default="")  # set by the command line


def python_call(
    config: StrPath, out: StrPath, plan: Plan, settings: Settings, junctions: Sequence[str], sumo_options: Sequence[str]
) -> str:
    usual = asdict(Settings(policy=settings.policy)) | {"policy": Settings().policy}
    changed = ", ".join(f"{name}={value!r}" for name, value in asdict(settings).items() if value != usual[name])
    policies = ", ".join(name if rule else repr(name) for name, (_, rule) in plan.policies.items())
    arguments = {
        "out": repr(os.fspath(out)),
        "shares": list(plan.shares),
        "policies": f"[{policies}]",
        "seeds": len(plan.seeds),
        "scales": list(plan.scales),
        "baselines": list(plan.baselines[1:]),
        "warmup": plan.warmup,
        "settings": changed and f"sumo_coop.Settings({changed})",
        "junctions": list(junctions),
        "sumo_options": list(sumo_options),
    }
    given = [repr(os.fspath(config)), *(f"{name}={value}" for name, value in arguments.items() if value)]
    return f"sumo_coop.compare({', '.join(given)})"
