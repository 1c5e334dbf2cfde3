"""Compare policies with plain SUMO and other baselines over shares, demand, settings and seeds."""

import os
import platform
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import asdict, replace
from inspect import signature
from pathlib import Path
from typing import Any

from sumo_coop.controllers.ordering import OrderRule
from sumo_coop.errors import InputError, SimulationError, log
from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.evaluation.report.files import write_outputs
from sumo_coop.evaluation.report.streets import streets
from sumo_coop.evaluation.scenarios import by_folder, write_scenarios
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.sweep.fingerprint import versions
from sumo_coop.evaluation.sweep.invocation import command, scenario_name
from sumo_coop.evaluation.sweep.plan import Plan, make_plan
from sumo_coop.evaluation.sweep.scenario import pack
from sumo_coop.evaluation.sweep.study import Study
from sumo_coop.evaluation.sweep.sweep import Sweep
from sumo_coop.policy.advice import Controller
from sumo_coop.settings import Settings
from sumo_coop.simulation import launch, options
from sumo_coop.simulation.cooperation import check_choices, names
from sumo_coop.simulation.results.publishing import check_writable
from sumo_coop.simulation.running.interrupts import interruptible
from sumo_coop.simulation.running.request import StrPath
from sumo_coop.simulation.signals_off import managed_junctions, unmanaged_warning
from sumo_coop.support.workers import Workers

_DEFAULTS = Settings()


@interruptible()
def compare(
    config: StrPath | Sequence[StrPath],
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
    A controller is an instance, a class, or a name such as "fcfs" or "mine.py:Name(limit=4)"; each run gets a copy.
    Each policy runs under every combination of the values in `vary`, such as `{"message_delay": [0.1, 1]}`. A name
    there that is no setting goes to the constructors that take it.
    `baselines` may hold "allway-stop", "signal", "tuned-signal", "max-pressure" and "original". `signals_off` names
    signals, or their junctions, to switch off, and adds the baseline "original". Runs that `out` already holds are not
    repeated.

    Returns the short `answer` and the `verdict` as sentences, and the rows of each CSV file under its name, such as
    `runs`. A run that fails has the status "failed" there. Raises `InputError` for bad input, and `SimulationError` if
    plain SUMO fails on every seed, the scheduler is lost or `out` is full.

    With a list of configs, each gets a folder in `out`. The result then has `answer`, the rows of `scenarios`, all
    `runs`, and each scenario's own result in `comparisons`.
    """
    arguments = {name: value for name, value in locals().items() if name != "config"}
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
    config = config if isinstance(config, str | os.PathLike) else list(config)
    configs = by_folder(config) if isinstance(config, list) else {"": config}
    chosen, kinds, user_options = tuple(names(junctions)), tuple(names(types)), options.words(sumo_options)
    called = command(config, arguments, {name: one.default for name, one in signature(compare).parameters.items()})
    studies = {}
    for name, path in configs.items():  # all are checked before the first runs
        with _naming(name):
            scenario = pack(Path(path), user_options, program, signals_off)
            study = Study(scenario, chosen, plan.warmup, versions(program), kinds, program, coop_as)
            studies[name] = study, _layout(study)
    results = {}
    with closing(Workers(scheduler, jobs)) as workers:
        for name, (study, layout) in studies.items():
            origin = {"config": os.fspath(configs[name]), "command": called}
            with _naming(name):
                results[name] = _compare(Path(out, name), plan, study, layout, workers, origin)
    return results.get("") or write_scenarios(Path(out), results, called)


@contextmanager
def _naming(scenario: str) -> Iterator[None]:
    """Among several scenarios, a failure says which one it is of."""
    try:
        yield
    except (InputError, SimulationError, KeyboardInterrupt) as error:
        if scenario:
            error.args = (f"{scenario}: {error}",)
        raise


def _layout(study: Study) -> Layout:
    duration = study.scenario.end - study.scenario.begin
    if 0 < duration <= study.warmup:
        raise InputError(f"a warm-up of {study.warmup:g} s leaves nothing of the scenario's {duration:g} s")
    with study.scenario.in_temporary_folder() as folder:
        return study.layout(folder)


def _compare(
    out: Path, plan: Plan, study: Study, layout: Layout, workers: Workers, origin: dict[str, Any]
) -> dict[str, Any]:
    if unmanaged := unmanaged_warning(layout.network, study.scenario.dark_signals, layout.managed):
        log.warning("%s", unmanaged)
    sweep = Sweep(plan, study, out)
    sweep.complete(workers)
    at_signals = any(policy.settings.at_signals != "sumo" for policy in plan.policies.values())
    driven = set[str]().union(*layout.signals.values()) if at_signals else study.scenario.dark_signals
    about: dict[str, Any] = {
        "signals_off": bool(study.scenario.dark_signals),
        "managed": len(managed_junctions(layout.network, driven, study.junctions)),
        "named": layout.named,
        "unmanaged_warning": unmanaged,
    }
    origin |= {
        "name": scenario_name(Path(origin["config"]).absolute()),
        "versions": {**study.versions, "Python": platform.python_version()},
        "scenario": study.scenario.digest,
        **about,
        "types": list(study.types),
        "coop_as": study.coop_as,
        "settings": {name: asdict(policy.settings) for name, policy in plan.policies.items()},
        "varied": list(plan.varied),
        "values": {name: policy.varied for name, policy in plan.policies.items()},
        "tuning": list(sweep.tuning.values()),
    }
    keys = [{**case._asdict(), "seed": seed, "key": sweep.key((case, seed))} for case, seed in sweep.runs]
    return write_outputs(out, Comparison(plan, sweep.records, sweep.failures, **about), streets(layout), origin, keys)
