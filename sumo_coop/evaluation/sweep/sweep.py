"""Make the runs of a plan that are not stored yet."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from types import ModuleType
from typing import Any

import cloudpickle

from sumo_coop.errors import InputError, SimulationError, WriteError
from sumo_coop.evaluation.measure.time_space import Focus
from sumo_coop.evaluation.sweep.baselines import PLAIN, TUNED
from sumo_coop.evaluation.sweep.fingerprint import Fingerprint, as_reset
from sumo_coop.evaluation.sweep.job import Job, Run, Study, performer
from sumo_coop.evaluation.sweep.plan import Plan
from sumo_coop.evaluation.sweep.store import Store, run_key
from sumo_coop.evaluation.sweep.tuning import NoProgramError, tune
from sumo_coop.evaluation.sweep.variants import Policy
from sumo_coop.settings import Settings
from sumo_coop.support.cluster import SchedulerLostError
from sumo_coop.support.workers import Workers

log = logging.getLogger("sumo_coop")


class Sweep:
    def __init__(self, plan: Plan, study: Study, folder: Path) -> None:
        self._plan, self._study = plan, study
        self._runs, self._trials = Store(folder / "runs"), Store(folder / "trials")
        families = {policy.family: policy for policy in plan.policies.values()}
        self._code = {family: code for family, policy in families.items() if (code := _fingerprint(policy))}
        self.runs = [(case, seed) for case in plan.cases() for seed in plan.seeds]
        self.records: dict[Run, dict[str, Any]] = {}
        self.failures: dict[Run, str] = {}
        self.tuning: dict[float, dict[str, Any]] = {}  # by scale

    def key(self, run: Run) -> str:
        """That of a tuned signal's run is known once the signal has been tuned."""
        policy = self._plan.policies.get(run[0].policy)
        code = self._code.get(policy.family) if policy else None
        return run_key(self._study, self._job(run), code.digest if code else None)

    def complete(self, workers: Workers) -> None:
        """Plain SUMO goes first: it shows at once whether the scenario runs, and finds the busiest junction."""
        plain = [run for run in self.runs if run[0].policy == PLAIN]
        try:
            self._load()
            self._perform(plain, "Without cooperation", workers)
            if not any(run in self.records for run in plain):
                raise SimulationError(f"plain SUMO failed on every seed: {self.failures[plain[0]]}")
            if TUNED in self._plan.baselines:
                self._tune(workers)
            with _sent_by_value({module for code in self._code.values() for module in code.modules}):
                self._perform(self.runs, "Comparing", workers)
        except KeyboardInterrupt:
            raise KeyboardInterrupt(f"{self._progress()}.") from None
        except (SchedulerLostError, WriteError) as error:
            raise type(error)(f"{error}; {self._progress()}") from None

    def _progress(self) -> str:
        return f"{len(self.records)} of {len(self.runs)} runs are stored; repeat the command to go on"

    def _load(self) -> None:
        self.records = {run: record for run in self.runs if (record := self._runs.load(self.key(run)))}
        if self.records:
            log.warning("%d of %d runs are already stored.", len(self.records), len(self.runs))

    def _tune(self, workers: Workers) -> None:
        for scale in self._plan.scales:
            try:
                self.tuning[scale] = tune(self._study, scale, self._trials, workers)
            except NoProgramError as error:
                lost = (run for run in self.runs if (run[0].policy, run[0].scale) == (TUNED, scale))
                self.failures |= dict.fromkeys(lost, str(error))

    def _perform(self, runs: list[Run], label: str, workers: Workers) -> None:
        jobs = {self._job(run): self.key(run) for run in runs if run not in self.records and run not in self.failures}
        for job, outcome in self._runs.completed(performer(self._study), jobs, workers, label):
            if isinstance(outcome, InputError) and job.case.policy == PLAIN:
                raise outcome
            if isinstance(outcome, Exception):
                self.failures[job.case, job.seed] = str(outcome)
            else:
                self.records[job.case, job.seed] = outcome

    def _job(self, run: Run) -> Job:
        case, seed = run
        diagram = self.records.get((case.plain, seed), {}).get("time_space")
        focus = Focus(diagram["junction"], diagram["start"]) if diagram else None
        if policy := self._plan.policies.get(case.policy):
            return Job(case, seed, policy.settings, policy.rule, focus, controller=policy.controller)
        tuned = self.tuning.get(case.scale, {}) if case.policy == TUNED else {}
        return Job(case, seed, Settings(), None, focus, tuned.get("programs", ""))


def _fingerprint(policy: Policy) -> Fingerprint | None:
    if policy.controller is None:
        return None if policy.rule is None else Fingerprint(policy.rule, f"the ordering rule {policy.family}")
    what = f"the controller {policy.family}"
    code = Fingerprint(policy.controller, what)
    if policy.given is policy.controller:  # the user's own instance, which may have been in a run
        with suppress(InputError):  # its `reset` fails, as each run will report, or makes what cannot be compared
            code.digest = Fingerprint(as_reset(policy.controller), what).digest
    return code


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
