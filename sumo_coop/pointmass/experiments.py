"""The paper's two experiments: which cases they hold, and running them on common seeds."""

from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from itertools import product
from math import nan
from statistics import fmean
from typing import Any, NamedTuple

from sumo_coop.errors import InputError, SimulationError
from sumo_coop.pointmass.arrivals import cooperative_arrivals
from sumo_coop.pointmass.drivers import DRIVERS
from sumo_coop.pointmass.offline import offline_costs
from sumo_coop.pointmass.scene import Scene
from sumo_coop.pointmass.world import Outcome, simulate
from sumo_coop.settings import Settings
from sumo_coop.support.workers import Workers

LONG_HORIZON = 600  # A [m] and
WINDOW = 6  # W of the paper's second experiment
EXIT_HORIZON = Settings().exit_horizon  # [s] which is not the paper's, but part of the reconstruction of V
VERSIONS = ("paper", "paper-repaired")  # of the paper's policy
ORDERING_POLICIES = ("paper", "two-stage", "paper-repaired")
SHORT_HORIZON_POLICIES = ("minimax", *ORDERING_POLICIES)
SCHEDULES = ("fifo", "paper", "two-stage", "offline", "fifo-repaired", "paper-repaired")
_PUBLISHED: dict[str, Any] = {"short_horizon": 200.0, "period": 2.0, "message_delay": 0.1}  # for every policy
_BATCH = 20  # runs to a task


class Case(NamedTuple):
    policy: str  # or "offline"
    coop_rate: float
    long_horizon: int = LONG_HORIZON
    window: int = WINDOW
    non_coop_rate: float = 0.0
    driver: str = DRIVERS[0]
    exit_horizon: float = EXIT_HORIZON

    def simplest(self) -> "Case":
        """The case that stands for all with the same runs."""
        if self.long_horizon == 0:
            return Case(arrival_order(self.policy), self.coop_rate)
        if self.non_coop_rate == 0.0 and self.policy != "minimax":  # V has nobody to reckon with
            return self._replace(exit_horizon=EXIT_HORIZON)
        return self


def arrival_order(policy: str) -> str:
    """What a policy is without its long horizon."""
    return "fifo-repaired" if Settings(policy=policy).recovery == "follow" else "fifo"


class Sample(NamedTuple):
    """The figures of one run."""

    driven_cost: float  # [m] mean relative scheduling cost, the short horizon included
    order_cost: float  # [m] the same for the passing order alone
    worst_wait: float  # [s]
    throughput: float  # [veh/s]
    violations: int


Samples = dict[Case, list[Sample]]


@dataclass(frozen=True)
class Design:
    span: float = 500.0  # [s]
    ordering_rates: tuple[float, ...] = (0.4, 0.6, 0.8, 1.0)
    long_horizons: tuple[int, ...] = (0, 300, LONG_HORIZON, 1200)
    windows: tuple[int, ...] = (3, WINDOW, 9)
    coop_rates: tuple[float, ...] = (0.2, 0.4, 0.6, 0.8, 1.0)
    non_coop_rates: tuple[float, ...] = (0.0, 0.05, 0.1, 0.2)
    driver_rates: tuple[float, float] = (0.2, 0.1)  # cooperative and not, at which the kinds of driver are compared
    exit_horizons: tuple[float, ...] = (0.5 * EXIT_HORIZON, EXIT_HORIZON, 2.0 * EXIT_HORIZON)

    def ordering(self) -> Iterator[Case]:
        for policy in ORDERING_POLICIES:
            for rate in self.ordering_rates:
                for length in self.long_horizons:
                    yield from (Case(policy, rate, length, window) for window in self.windows)

    def offline(self) -> Iterator[Case]:
        return (Case(schedule, rate) for rate in self.ordering_rates for schedule in SCHEDULES)

    def short_horizon(self) -> Iterator[Case]:
        coop, non_coop = self.driver_rates
        for policy in SHORT_HORIZON_POLICIES:
            for others in self.non_coop_rates:
                yield from (Case(policy, rate, non_coop_rate=others) for rate in self.coop_rates)
            yield from (Case(policy, coop, non_coop_rate=non_coop, driver=driver) for driver in DRIVERS[1:])

    def sensitivity(self) -> Iterator[Case]:
        """The comparison with plain minimax again, under other reconstructions of V."""
        for policy, horizon in product(("minimax", *VERSIONS), self.exit_horizons):
            for others, rate in product(self.non_coop_rates, self.coop_rates):
                yield Case(policy, rate, non_coop_rate=others, exit_horizon=horizon)


def run_experiments(design: Design, seeds: range, scheduler: str | None = None) -> Samples:
    """Every case's samples, in the order of `seeds`."""
    cases = [*design.ordering(), *design.offline(), *design.short_horizon(), *design.sensitivity()]
    distinct = dict.fromkeys(case.simplest() for case in cases)
    batches = [seeds[start : start + _BATCH] for start in range(0, len(seeds), _BATCH)]
    tasks = [(case, design.span, batch) for batch in batches for case in distinct]
    done = {}
    with closing(Workers(scheduler)) as workers:
        for (case, _, batch), result in workers.run(_run_batch, tasks, "Simulating"):
            if isinstance(result, InputError):
                raise result
            if isinstance(result, Exception):
                raise SimulationError(f"{case} failed on a seed from {batch[0]} to {batch[-1]}: {result}")
            done[case, batch] = result
    return {case: [sample for batch in batches for sample in done[case.simplest(), batch]] for case in cases}


def run_case(case: Case, span: float, seed: int) -> Sample:
    scene = Scene(coop_rate=case.coop_rate, non_coop_rate=case.non_coop_rate, driver=case.driver, span=span)
    if case.policy == "offline":
        costs = offline_costs(scene, scene.margin(_PUBLISHED["message_delay"]), cooperative_arrivals(scene, seed))
        outcome = Outcome(costs, costs, nan, 0)
    else:
        varied = {name: getattr(case, name) for name in ("policy", "long_horizon", "window", "exit_horizon")}
        outcome = simulate(scene, Settings(**varied, **_PUBLISHED), seed)
    cost, order_cost = fmean(outcome.costs or [nan]), fmean(outcome.order_costs or [nan])
    worst_wait = max(outcome.costs, default=nan) / scene.max_speed
    return Sample(cost, order_cost, worst_wait, outcome.throughput, outcome.violations)


def _run_batch(task: tuple[Case, float, range]) -> list[Sample]:
    case, span, seeds = task
    return [run_case(case, span, seed) for seed in seeds]
