"""Make the runs of a plan that are not stored yet."""

from pathlib import Path
from typing import Any

from sumo_coop.errors import InputError, SimulationError, WriteError, log
from sumo_coop.evaluation.cases import PLAIN, SEARCHED, Case, Run
from sumo_coop.evaluation.measure.time_space import Focus
from sumo_coop.evaluation.sweep.plan import Plan
from sumo_coop.evaluation.sweep.store import Store, full_key, run_key
from sumo_coop.evaluation.sweep.study import Job, Study
from sumo_coop.evaluation.sweep.tuning import NoProgramError, tune
from sumo_coop.settings import Settings
from sumo_coop.support.cluster import SchedulerLostError
from sumo_coop.support.workers import Workers


class Sweep:
    def __init__(self, plan: Plan, study: Study, folder: Path) -> None:
        self._plan, self._study = plan, study
        self._runs, self._trials = Store(folder / "runs"), Store(folder / "trials")
        self.runs = [(case, seed) for case in plan.cases() for seed in plan.seeds]
        self.records: dict[Run, dict[str, Any]] = {}
        self.failures: dict[Run, str] = {}
        self.tuning: dict[Case, dict[str, Any]] = {}

    def key(self, run: Run) -> str:
        """That of the run's record, once the sweep is complete."""
        return full_key(run_key(self._study, self._job(run)), self.records.get(run, {}))

    def complete(self, workers: Workers) -> None:
        """Plain SUMO goes first: it shows at once whether the scenario runs, and finds the busiest junction."""
        plain = [run for run in self.runs if run[0].policy == PLAIN]
        try:
            self._load()
            self._perform(plain, "Without cooperation", workers)
            if not any(run in self.records for run in plain):
                raise SimulationError(f"plain SUMO failed on every seed: {self.failures[plain[0]]}")
            self._tune(workers)
            self._perform(self.runs, "Comparing", workers)
        except KeyboardInterrupt:
            raise KeyboardInterrupt(f"{self._progress()}.") from None
        except (SchedulerLostError, WriteError) as error:
            raise type(error)(f"{error}; {self._progress()}") from None

    def _progress(self) -> str:
        return f"{len(self.records)} of {len(self.runs)} runs are stored; repeat the command to go on"

    def _load(self) -> None:
        keys = {run: run_key(self._study, self._job(run)) for run in self.runs}
        self.records = {run: record for run, key in keys.items() if (record := self._runs.find(key))}
        if self.records:
            log.warning("%d of %d runs are already stored.", len(self.records), len(self.runs))

    def _tune(self, workers: Workers) -> None:
        for case in (case for case in self._plan.cases() if case.is_baseline and case.policy in SEARCHED):
            try:
                self.tuning[case] = tune(self._study, case, self._trials, workers)
            except NoProgramError as error:
                self.failures |= {(case, seed): str(error) for seed in self._plan.seeds}

    def _perform(self, runs: list[Run], label: str, workers: Workers) -> None:
        jobs = [self._job(run) for run in runs if run not in self.records and run not in self.failures]
        for job, outcome in self._runs.completed("perform", self._study, jobs, workers, label):
            if isinstance(outcome, InputError) and job.case.policy == PLAIN:
                raise outcome
            if isinstance(outcome, Exception):
                self.failures[job.case, job.seed] = str(outcome)
            else:
                self.records[job.case, job.seed] = outcome

    def _job(self, run: Run) -> Job:
        case, seed = run
        diagram = self.records.get((case.under(PLAIN), seed), {}).get("time_space")
        focus = Focus(diagram["junction"], diagram["start"]) if diagram else None
        if policy := self._plan.policies.get(case.policy):
            return Job(case, seed, policy.settings, policy.code, focus)
        tuned = self.tuning.get(case, {})
        return Job(case, seed, Settings(), None, focus, tuned.get("programs", ""), tuned.get("period", 0.0))
