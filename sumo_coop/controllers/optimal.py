"""The passing order with the least total delay of the cooperative vehicles in sight, as a mixed-integer programme."""

from itertools import combinations
from typing import Any

import pulp

from sumo_coop import Advice, Approaching, Controller, JunctionView


class Optimal(Controller):
    """Solved exactly by HiGHS at every call, unless that takes longer than `time_limit` [s].

    It is optimal for the vehicles in sight and their separations. It knows nothing of those who come later, and leaves
    drivers to the safety layer. A call that hits the limit uses the best order found, and the results say so.
    """

    name = "optimal"

    def __init__(self, time_limit: float = 2.0) -> None:
        self.time_limit = time_limit

    def decide(self, junction: JunctionView) -> dict[str, Advice]:
        crossing = [one for one in junction.vehicles if one.cooperative and one.committed]
        earliest = {
            one: _earliest(junction, one, crossing)
            for one in junction.vehicles
            if one.cooperative and not one.committed
        }
        return {one.id: Advice(arrival=junction.time + time) for one, time in self._solve(junction, earliest).items()}

    def _solve(self, junction: JunctionView, earliest: dict[Approaching, float]) -> dict[Approaching, float]:
        """Each vehicle's time at the junction, in seconds from now."""
        gaps = {(a, b): junction.separation(a, b) for a in earliest for b in earliest if a is not b}
        in_turn: dict[Approaching, float] = {}
        for one, time in earliest.items():  # the nearest first, which is always possible
            in_turn[one] = max([time, *(in_turn[other] + gaps[other, one] for other in in_turn if gaps[other, one])])
        spare = sum(in_turn.values()) - sum(earliest.values())  # no vehicle of a better order waits longer than this
        if spare < 0.01:
            return in_turn
        problem = pulp.LpProblem("order", pulp.LpMinimize)
        times: dict[Approaching, Any] = {
            one: problem.add_variable(f"time_{index}", time, time + spare)
            for index, (one, time) in enumerate(earliest.items())
        }
        problem.setObjective(pulp.lpSum(times.values()))
        for index, (a, b) in enumerate(pair for pair in combinations(earliest, 2) if gaps[pair]):
            a_first = 1 if a.lane == b.lane else problem.add_variable(f"first_{index}", 0, 1, cat="Integer")
            for first, second, chosen in ((a, b, a_first), (b, a, 1 - a_first)):
                slack = max(earliest[first] + spare + gaps[first, second] - earliest[second], 0)
                problem += times[second] - times[first] + slack * (1 - chosen) >= gaps[first, second]
        problem.solve(pulp.HiGHS(msg=False, gapRel=0.0, timeLimit=self.time_limit))
        if problem.sol_status != pulp.LpSolutionOptimal:
            self.notify(f"The solver hit its limit of {self.time_limit:g} s, so not every order was the optimal one.")
        found = problem.sol_status in (pulp.LpSolutionOptimal, pulp.LpSolutionIntegerFeasible)
        return {one: time.value() for one, time in times.items()} if found else in_turn


def _earliest(junction: JunctionView, vehicle: Approaching, crossing: list[Approaching]) -> float:
    """Behind those who have committed."""
    passed = (
        (one.earliest + min(one.distance, 0) / max(one.speed, 1), junction.separation(one, vehicle)) for one in crossing
    )
    return max([vehicle.earliest, *(time + gap for time, gap in passed if gap)])
