"""Find a signal's best program or period for one demand, by successive halving on seeds that no reported run has."""

import math
from dataclasses import replace
from itertools import pairwise
from statistics import fmean
from typing import Any

from sumo_coop.errors import SimulationError
from sumo_coop.evaluation.cases import TUNED, Case
from sumo_coop.evaluation.measure.flows import demand_period
from sumo_coop.evaluation.measure.intersections import Turn
from sumo_coop.evaluation.sweep import baselines
from sumo_coop.evaluation.sweep.signal_programs import CANDIDATES, Candidate, candidates
from sumo_coop.evaluation.sweep.store import Store
from sumo_coop.evaluation.sweep.study import Job, Study
from sumo_coop.settings import Settings
from sumo_coop.support.workers import Workers

_FIRST_SEED = 100_001  # beyond any that a sweep reports
_ROUNDS = ((CANDIDATES, 1), (10, 3), (4, 7))  # how many programs stay in, and on how many seeds they have then run
# A change of phase loses time, but so does a green that nobody uses. The more traffic, the longer the best period.
_PERIODS = [Candidate(f"greens of at least {period} s", "", period) for period in (5, 8, 12, 16, 22, 30)]
_PATIENCE = 3  # a trial without an end time may last this many times as long as the count
# A program must not win by having vehicles discarded, or by ending the run early.
_WHOLE_DEMAND = {"max-depart-delay": "-1", "max-num-teleports": "-1"}
MOST_TRIALS = 1 + sum(kept * (seeds - before) for (_, before), (kept, seeds) in pairwise(((0, 0), *_ROUNDS)))


class NoProgramError(SimulationError):
    """The signal could not be built, or none of its programs could be run."""


def tune(study: Study, case: Case, store: Store, workers: Workers) -> dict[str, Any]:
    """The chosen `Candidate` as a dict, with what the search took."""
    counting = Job(case.under("signal"), _FIRST_SEED, Settings())  # its turning counts give Webster's timings
    ((_, count),) = store.completed("perform", study, [counting], workers, "Counting traffic")
    if isinstance(count, Exception):
        raise NoProgramError(f"the signal could not be tuned: {count}")
    first, last = demand_period(count["trips"], count["start"], count["random_flows"])
    per_hour = 3600 / (last - first) if last > first else 0.0
    flows = {Turn(*(row[name] for name in Turn._fields)): row["vehicles"] * per_hour for row in count["approaches"]}
    scenario = study.scenario
    end = scenario.end if scenario.end < math.inf else scenario.begin + _PATIENCE * (count["end"] - scenario.begin)
    with scenario.in_temporary_folder() as folder:
        layout = study.layout(folder)
        scenario, _ = baselines.apply(case.policy, scenario, folder, layout)
        options = {**scenario.options, **_WHOLE_DEMAND, "end": str(end)}
        networks = scenario.paths("net-file", folder)
        field = candidates(networks, layout.rebuilt, flows) if case.policy == TUNED else _PERIODS
        signalled = replace(study, scenario=scenario.changed(options, folder))

    searched = len(field)
    outcomes: dict[Job, dict[str, Any] | Exception] = {}
    for kept, seeds in _ROUNDS:
        field = field[:kept]
        trials = {
            one: [Job(case, _FIRST_SEED + n, Settings(), None, None, one.programs, one.period) for n in range(seeds)]
            for one in field
        }
        new = [trial for own in trials.values() for trial in own if trial not in outcomes]
        outcomes |= dict(store.completed("try_out", signalled, new, workers, "Tuning the signal"))
        delays = {one: fmean(_delay(outcomes[trial]) for trial in own) for one, own in trials.items()}
        field.sort(key=delays.__getitem__)
    if delays[field[0]] == math.inf:
        failure = next(outcome for outcome in outcomes.values() if isinstance(outcome, Exception))
        raise NoProgramError(f"no signal program could be tried: {failure}")
    return {
        "baseline": case.policy,
        "scale": case.scale,
        **field[0]._asdict(),
        "candidates": searched,
        "trials": len(outcomes),
        "seeds": list(range(_FIRST_SEED, _FIRST_SEED + _ROUNDS[-1][1])),
        "delay": round(delays[field[0]], 3),
    }


def _delay(outcome: dict[str, Any] | Exception) -> float:
    return math.inf if isinstance(outcome, Exception) else float(outcome["delay"])
