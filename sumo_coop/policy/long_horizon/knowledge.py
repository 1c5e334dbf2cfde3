"""A situation and the order problems that follow from it, solved when the first vehicle asks."""

from sumo_coop.policy.facts.paths import Path
from sumo_coop.policy.facts.situation import Situation
from sumo_coop.policy.long_horizon.algorithm_1 import algorithm_1, most_shed
from sumo_coop.policy.long_horizon.joint_order import Problem, is_same_problem, may_get_slot, plan
from sumo_coop.policy.long_horizon.order_problem import EXACT, Job
from sumo_coop.policy.long_horizon.slot import NO_GUIDANCE, Guidance, Slot
from sumo_coop.policy.long_horizon.taking_turns import takes_turns
from sumo_coop.policy.parameters import Parameters


class Knowledge:
    """Vehicles whose messages differ often still have the same order problem. `solved` is their list of answers."""

    def __init__(
        self,
        parameters: Parameters,
        situation: Situation,
        guidance: Guidance = NO_GUIDANCE,
        solved: list[tuple[Situation, dict[int, Slot]]] | None = None,
    ) -> None:
        self.parameters = parameters
        self.situation = situation
        self.guidance = guidance
        self._solved = [] if solved is None else solved
        self._slots: dict[int, Slot] | None = None
        self._problem: Problem | None = None
        self._roads: list[list[Job]] = []

    def is_planning_time(self) -> bool:
        """Whether this step is one of the times t'_k that all vehicles share."""
        return self.parameters.is_planning_time(self.situation.now)

    def plans_jointly(self) -> bool:
        return self.parameters.joint_order or self.guidance.order is not None

    def takes_turns(self, path: Path) -> bool:
        """Whether a vehicle does without a slot. A user's own order holds everywhere."""
        return (
            self.parameters.joint_order
            and self.guidance.order is None
            and takes_turns(self.parameters, path, self.situation)
        )

    def joint_slot(self, key: int) -> Slot | None:
        if self._slots is None:
            if not may_get_slot(self.parameters, self.situation, key):
                return None
            self._slots = self._plan()
        return self._slots.get(key)

    def _plan(self) -> dict[int, Slot]:
        for situation, slots in self._solved:
            if is_same_problem(situation, self.situation):
                return slots
        slots = plan(self.parameters, self.situation, self.guidance)
        self._solved.append((self.situation, slots))
        return slots

    def published_lateness(self, key: int) -> float:
        """How much later than it could [s] Algorithm 1 wants this vehicle at the line."""
        if self._problem is None:
            self._problem = Problem(self.parameters, self.situation, False)
            self._roads = self._problem.jobs(EXACT)
        for road, vehicles in enumerate(self._problem.vehicles):
            for place, vehicle in enumerate(vehicles):
                if vehicle.report.key == key:
                    parameters = self.parameters
                    enough = most_shed(vehicle.dynamics.max_speed, parameters.max_slowdown, parameters.period)
                    slot = algorithm_1(self._roads, road, place, parameters.window, parameters.solver, enough)
                    return slot - self._roads[road][place].earliest
        return 0.0
