"""Compare policies with plain SUMO and other baselines over shares, demand, settings and seeds."""

import os
import platform
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from sumo_coop.controllers.ordering import OrderRule
from sumo_coop.errors import InputError, log
from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.evaluation.report.files import write_outputs
from sumo_coop.evaluation.report.streets import streets
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.sweep.fingerprint import versions
from sumo_coop.evaluation.sweep.invocation import python_call, scenario_name, typed_command
from sumo_coop.evaluation.sweep.job import Study
from sumo_coop.evaluation.sweep.plan import make_plan
from sumo_coop.evaluation.sweep.scenario import pack
from sumo_coop.evaluation.sweep.sweep import Sweep
from sumo_coop.policy.advice import Controller
from sumo_coop.settings import Settings
from sumo_coop.simulation import launch, options
from sumo_coop.simulation.cooperation import check_choices, names
from sumo_coop.simulation.results.publishing import check_writable
from sumo_coop.simulation.running.interrupts import interruptible
from sumo_coop.simulation.running.request import StrPath
from sumo_coop.simulation.signals_off import unmanaged_warning
from sumo_coop.support.workers import Workers

_DEFAULTS = Settings()


@interruptible()
def compare(
    config: StrPath,
    *,
    out: StrPath,
    shares: Sequence[float] = (0.25, 0.5, 1.0),
    policies: Sequence[str | Controller | type[Controller] | OrderRule] | None = None,
    seeds: int = 5,
    scales: Sequence[float] = (1.0,),
    baselines: Sequence[str] = (),
    warmup: float = 0.0,
    settings: Settings = _DEFAULTS,
    assume: str | None = None,
    vary: Mapping[str, Sequence[Any]] | None = None,
    types: Sequence[str] = (),
    coop_as: str | None = None,
    junctions: Sequence[str] = (),
    signals_off: Sequence[str] = (),
    sumo_options: Sequence[StrPath] = (),
    sumo_binary: StrPath | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
) -> dict[str, Any]:
    """Run every policy at every share and demand scale beside plain SUMO, on seeds 1 to `seeds`, and report in `out`.

    `policies` holds names, controllers and ordering rules; the default is the policy of `settings`, and "following".
    A controller is an instance, a class, or a name such as "fcfs" or "mine.py:Name"; each run gets its own copy.
    Each policy runs under every combination of the values in `vary`, such as `{"message_delay": [0.1, 1]}`.
    `baselines` may hold "allway-stop", "signal", "tuned-signal", "max-pressure" and "original". `signals_off` names
    signals, or their junctions, to switch off, and adds the baseline "original". Runs that `out` already holds are not
    repeated.

    Returns the short `answer` and the `verdict` as sentences, and the rows of each CSV file under its name, such as
    `runs`. A run that fails has the status "failed" there. Raises `InputError` for bad input, and `SimulationError` if
    plain SUMO fails on every seed, the scheduler is lost or `out` is full.
    """
    check_choices(None, None, settings)
    settings = settings if assume is None else replace(settings, assume=assume)
    if policies is None:
        policies = (
            [settings.policy] if isinstance(vary, Mapping) and "policy" in vary else [settings.policy, "following"]
        )
    signals_off = names(signals_off)
    plan = make_plan(shares, policies, seeds, scales, baselines, warmup, settings, vary, bool(signals_off))
    if jobs is not None and not (isinstance(jobs, int) and jobs >= 1):
        raise InputError(f"jobs must be a whole number, 1 or more, not {jobs!r}")
    check_writable(Path(out))
    program = os.fspath(Path(launch.own_binary(sumo_binary)).absolute()) if sumo_binary else None
    user_options = options.words(sumo_options)
    scenario = pack(Path(config), user_options, program, signals_off)
    study = Study(
        scenario, tuple(names(junctions)), plan.warmup, versions(program), tuple(names(types)), program, coop_as
    )
    layout = _layout(study)
    if unmanaged := unmanaged_warning(layout.network, scenario.dark_signals, layout.managed):
        log.warning("%s", unmanaged)

    sweep = Sweep(plan, study, Path(out))
    with closing(Workers(scheduler, jobs)) as workers:
        sweep.complete(workers)
    origin = {
        "config": os.fspath(config),
        "name": scenario_name(Path(config).absolute()),
        "command": typed_command() or python_call(config, out, plan, settings, study, user_options),
        "versions": {**study.versions, "Python": platform.python_version()},
        "scenario": scenario.digest,
        "signals_off": bool(scenario.dark_signals),
        "managed": len(layout.managed),
        "named": layout.named,
        "unmanaged_warning": unmanaged,
        "types": list(study.types),
        "coop_as": coop_as,
        "settings": {name: asdict(policy.settings) for name, policy in plan.policies.items()},
        "varied": list(plan.varied),
        "tuning": list(sweep.tuning.values()),
    }
    keys = [{**case._asdict(), "seed": seed, "key": sweep.key((case, seed))} for case, seed in sweep.runs]
    comparison = Comparison(
        plan, sweep.records, sweep.failures, bool(scenario.dark_signals), len(layout.managed), layout.named, unmanaged
    )
    return write_outputs(Path(out), comparison, streets(layout), origin, keys)


def _layout(study: Study) -> Layout:
    duration = study.scenario.end - study.scenario.begin
    if 0 < duration <= study.warmup:
        raise InputError(f"a warm-up of {study.warmup:g} s leaves nothing of the scenario's {duration:g} s")
    with study.scenario.in_temporary_folder() as folder:
        return study.layout(folder)
