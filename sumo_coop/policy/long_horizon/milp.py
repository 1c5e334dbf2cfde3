"""The order problem (eq:opt) as a mixed-integer linear programme, for PuLP and HiGHS."""

from itertools import combinations
from typing import Any

import pulp

from sumo_coop.errors import SimulationError
from sumo_coop.policy.long_horizon.order_problem import OVERDUE, Job
from sumo_coop.policy.motion.kinematics import INF

SENIORITY = 1e-5  # extra weight for each later arrival, so that a tie goes to arrival order as in `ordering`


def solve(lanes: list[list[Job]], ready: list[float]) -> float:
    """Give every job its slot and return the total cost, as `ordering.solve` does without a width."""
    jobs = [job for lane in lanes for job in lane]
    if not jobs:
        return 0.0
    model = _Model(jobs, ready)
    lane_of = [index for index, lane in enumerate(lanes) for _ in lane]
    for one, other in combinations(range(len(jobs)), 2):
        if lane_of[one] == lane_of[other]:
            model.separate(one, other, 1)
        elif max(model.gap(one, other), model.gap(other, one)) > -INF / 2:
            first = model.problem.add_variable(f"first_{one}_{other}", 0, 1, cat="Integer")
            model.separate(one, other, first)
            model.separate(other, one, 1 - first)
    for job, slot in zip(jobs, model.optimal_slots(), strict=True):
        job.slot = slot
    return sum(job.cost(job.slot) for job in jobs)


class _Model:
    """One variable per job: how long after its first free time it passes."""

    def __init__(self, jobs: list[Job], ready: list[float]) -> None:
        self.jobs = jobs
        self.free = [max(job.earliest, ready[job.kind]) for job in jobs]
        self.horizon = max(self.free) + sum(max(max(job.gaps), 0.0) for job in jobs)  # no optimal slot is later
        self.problem: Any = pulp.LpProblem("order", pulp.LpMinimize)
        self.waits: list[Any] = []
        self.ranks: list[Any] = []
        costs = []
        for index, job in enumerate(jobs):
            wait = self.problem.add_variable(f"wait_{index}", 0, self.horizon - self.free[index])
            self.waits.append(wait)
            later = sum(other.earliest > job.earliest for other in jobs)
            costs.append((job.weight + SENIORITY * later) * wait)
            if job.deadline < self.horizon:
                overdue = self.problem.add_variable(f"overdue_{index}", 0)
                self.require(overdue - wait >= self.free[index] - max(job.deadline, job.earliest))
                costs.append(job.weight * OVERDUE * overdue)
        self.problem.setObjective(pulp.lpSum(costs))
        if any(-INF / 2 < gap <= 0.0 for job in jobs for gap in job.gaps):  # times alone then allow a cyclic order
            self.ranks = [self.problem.add_variable(f"rank_{index}", 0, len(jobs) - 1) for index in range(len(jobs))]

    def require(self, constraint: Any) -> None:
        self.problem += constraint

    def gap(self, one: int, other: int) -> float:
        return self.jobs[one].gaps[self.jobs[other].kind]

    def separate(self, one: int, other: int, chosen: Any) -> None:
        """Put `other` after `one` if `chosen`, a constant or a binary expression, is 1."""
        needed = self.free[one] + self.gap(one, other) - self.free[other]
        slack = needed + self.horizon - self.free[one]
        if slack > 0.0:
            self.require(self.waits[other] - self.waits[one] + slack * (1 - chosen) >= needed)
        if self.ranks:
            self.require(self.ranks[other] - self.ranks[one] + len(self.jobs) * (1 - chosen) >= 1)

    def optimal_slots(self) -> list[float]:
        self.problem.solve(pulp.HiGHS(msg=False, gapRel=0.0))
        waits = [wait.value() for wait in self.waits]
        if None in waits:
            raise SimulationError("HiGHS found no passing order")
        return [free + max(wait, 0.0) for free, wait in zip(self.free, waits, strict=True)]
