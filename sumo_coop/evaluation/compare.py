"""Compare policies with plain SUMO over shares, demand and seeds."""

import logging
import os
import platform
import shlex
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import asdict
from functools import partial
from pathlib import Path
from types import ModuleType
from typing import Any

import cloudpickle

from sumo_coop.errors import InputError, SimulationError
from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.evaluation.measure.time_space import Focus
from sumo_coop.evaluation.report.files import write_outputs
from sumo_coop.evaluation.statistics.comparison import Comparison, Run
from sumo_coop.evaluation.statistics.metrics import Record
from sumo_coop.evaluation.sweep.fingerprint import RuleCode, versions
from sumo_coop.evaluation.sweep.invocation import python_call, typed_command
from sumo_coop.evaluation.sweep.job import Job, Study, perform
from sumo_coop.evaluation.sweep.plan import Plan, make_plan
from sumo_coop.evaluation.sweep.scenario import Scenario, pack
from sumo_coop.evaluation.sweep.store import Store, run_key
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.settings import Settings
from sumo_coop.simulation.results import check_writable
from sumo_coop.simulation.run import StrPath
from sumo_coop.support.workers import run_tasks

_DEFAULTS = Settings()
log = logging.getLogger("sumo_coop")


def compare(
    config: StrPath,
    *,
    out: StrPath,
    shares: Sequence[float] = (0.25, 0.5, 1.0),
    policies: Sequence[str | OrderRule] | None = None,
    seeds: int = 5,
    scales: Sequence[float] = (1.0,),
    baselines: Sequence[str] = (),
    warmup: float = 0.0,
    settings: Settings = _DEFAULTS,
    junctions: Sequence[str] = (),
    sumo_options: Sequence[StrPath] = (),
    jobs: int | None = None,
    scheduler: str | None = None,
) -> dict[str, Any]:
    """Run every policy at every share and demand scale beside plain SUMO, on seeds 1 to `seeds`, and report in `out`.

    `policies` holds names and ordering rules; the default is the policy of `settings`, and "following". `baselines`
    may hold "allway-stop" and "signal". Runs that `out` already holds are not repeated.

    Returns the `verdict` as sentences, and the rows of the tables `runs`, `differences` and `junctions`. A run that
    fails has the status "failed" there. Raises `InputError` for bad input, and `SimulationError` if no run finishes.
    """
    policies = (getattr(settings, "policy", ""), "following") if policies is None else policies
    plan = make_plan(shares, policies, seeds, scales, baselines, warmup, settings)
    if jobs is not None and not (isinstance(jobs, int) and jobs >= 1):
        raise InputError(f"jobs must be a whole number, 1 or more, not {jobs!r}")
    check_writable(Path(out))
    chosen = (junctions,) if isinstance(junctions, str) else tuple(junctions)
    user_options = shlex.split(sumo_options) if isinstance(sumo_options, str) else list(map(str, sumo_options))
    scenario = pack(Path(config), user_options)
    layout = _layout(scenario, chosen, plan)

    sweep = _Sweep(plan, Study(scenario, chosen, plan.warmup, versions()), Store(Path(out, "runs")))
    sweep.complete(scheduler, jobs)
    origin = {
        "config": os.fspath(config),
        "command": typed_command.get() or python_call(config, out, plan, settings, chosen, user_options),
        "versions": {**versions(), "Python": platform.python_version()},
        "scenario": scenario.digest,
        "settings": {name: asdict(own) for name, (own, _) in plan.policies.items()},
    }
    keys = [{**case._asdict(), "seed": seed, "key": key} for (case, seed), key in sweep.keys.items()]
    return write_outputs(Path(out), Comparison(plan, sweep.records, sweep.failures), layout, origin, keys)


def _layout(scenario: Scenario, junctions: Sequence[str], plan: Plan) -> Layout:
    duration = scenario.end - scenario.begin
    if 0 < duration <= plan.warmup:
        raise InputError(f"a warm-up of {plan.warmup:g} s leaves nothing of the scenario's {duration:g} s")
    with tempfile.TemporaryDirectory() as folder:
        scenario.unpack(Path(folder))
        return Layout(scenario.paths("net-file", Path(folder)), scenario.dark_signals, junctions)


class _Sweep:
    """The runs of a plan: those in the store, and those still to be made."""

    def __init__(self, plan: Plan, study: Study, store: Store) -> None:
        self._plan, self._study, self._store = plan, study, store
        self._rules = {name: RuleCode(rule) for name, (_, rule) in plan.policies.items() if rule}
        self.records: dict[Run, Record] = {}
        self.failures: dict[Run, str] = {}
        self.keys: dict[Run, str] = {}
        for case in plan.cases():
            digest = self._rules[case.policy].digest if case.policy in self._rules else None
            for seed in plan.seeds:
                key = self.keys[case, seed] = run_key(study, self._job((case, seed)), digest)
                if record := store.load(key):
                    self.records[case, seed] = record

    def complete(self, scheduler: str | None, jobs: int | None) -> None:
        """Plain SUMO goes first: it shows at once whether the scenario runs, and finds the busiest junction."""
        if self.records:
            log.warning("%d of %d runs are already stored.", len(self.records), len(self.keys))
        missing = [run for run in self.keys if run not in self.records]
        plain = [(case, seed) for case, seed in missing if case == case.plain]
        others = [(case, seed) for case, seed in missing if case != case.plain]
        try:
            self._perform(plain, "Plain SUMO", scheduler, jobs)
            if not self.records:
                raise SimulationError(f"plain SUMO failed on every seed: {self.failures[plain[0]]}")
            with _sent_by_value({module for rule in self._rules.values() for module in rule.modules}):
                self._perform(others, "Comparing", scheduler, jobs)
        except KeyboardInterrupt:
            stored = f"{len(self.records)} of {len(self.keys)} runs are stored"
            raise KeyboardInterrupt(f"{stored}; repeat the command to go on.") from None

    def _perform(self, runs: list[Run], label: str, scheduler: str | None, jobs: int | None) -> None:
        function, tasks = partial(perform, self._study), [self._job(run) for run in runs]
        with closing(run_tasks(function, tasks, scheduler=scheduler, jobs=jobs, fresh=True, label=label)) as finished:
            for job, outcome in finished:
                run = (job.case, job.seed)
                if isinstance(outcome, InputError) and job.case == job.case.plain:
                    raise outcome
                if isinstance(outcome, Exception):
                    self.failures[run] = str(outcome).partition("\nPartial results")[0]
                else:
                    self._store.save(self.keys[run], outcome)
                    self.records[run] = outcome

    def _job(self, run: Run) -> Job:
        case, seed = run
        diagram = self.records.get((case.plain, seed), {}).get("time_space")
        focus = Focus(diagram["junction"], diagram["start"]) if diagram else None
        return Job(case, seed, *self._plan.policies.get(case.policy, (_DEFAULTS, None)), focus)


@contextmanager
def _sent_by_value(modules: set[ModuleType]) -> Iterator[None]:
    """Code from these modules travels with its task, where pickle would send only its name."""
    added = [module for module in modules if module.__name__ not in cloudpickle.list_registry_pickle_by_value()]
    for module in added:
        cloudpickle.register_pickle_by_value(module)
    try:
        yield
    finally:
        for module in added:
            cloudpickle.unregister_pickle_by_value(module)
