"""How a comparison was asked for: the command line, or the Python call that repeats it."""

import os
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

import click

from sumo_coop.evaluation.sweep.job import Study
from sumo_coop.evaluation.sweep.plan import Plan
from sumo_coop.evaluation.sweep.variants import Policy
from sumo_coop.settings import Settings
from sumo_coop.simulation.running.request import StrPath
from sumo_coop.support import shell


def typed_command() -> str:
    """Empty unless this is a call of the command `sumo-coop`."""
    context = click.get_current_context(silent=True)
    words = context and context.meta.get("sumo_coop.words")
    return shell.join(["sumo-coop", *words]) if words else ""


def scenario_name(config: Path) -> str:
    """The config's own name seldom tells one scenario from another, so its folder's goes with it."""
    folder = Path(os.path.normpath(config)).parent.name
    if folder in ("", "..", config.stem):
        return config.stem
    return folder if config.stem == "scenario" else f"{folder}/{config.stem}"


def python_call(
    config: StrPath, out: StrPath, plan: Plan, settings: Settings, study: Study, sumo_options: Sequence[str]
) -> str:
    usual = asdict(Settings(policy=settings.policy)) | {"policy": Settings().policy}
    changed = ", ".join(f"{name}={value!r}" for name, value in asdict(settings).items() if value != usual[name])
    policies = ", ".join(dict.fromkeys(map(_as_given, plan.policies.values())))
    arguments = {
        "out": repr(os.fspath(out)),
        "shares": list(plan.shares),
        "policies": f"[{policies}]",
        "seeds": len(plan.seeds),
        "scales": list(plan.scales),
        "baselines": list(plan.baselines[1:]),
        "warmup": plan.warmup,
        "settings": changed and f"sumo_coop.Settings({changed})",
        "vary": plan.varied,
        "types": list(study.types),
        "coop_as": study.coop_as and repr(study.coop_as),
        "junctions": list(study.junctions),
        "signals_off": sorted(study.scenario.named_signals),
        "sumo_options": list(sumo_options),
        "sumo_binary": study.sumo_binary and repr(study.sumo_binary),
    }
    given = [repr(os.fspath(config)), *(f"{name}={value}" for name, value in arguments.items() if value)]
    return f"sumo_coop.compare({', '.join(given)})"


def _as_given(policy: Policy) -> str:
    """An object of the user's stands under its name."""
    if isinstance(policy.given, str):
        return repr(policy.given)
    return policy.given.__name__ if isinstance(policy.given, type) else policy.family
