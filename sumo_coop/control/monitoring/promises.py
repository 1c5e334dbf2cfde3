"""Checking the invariant of `policy.model.promises` at every step, on the vehicles' true states."""

from sumo_coop.control.exchange.junction_state import Crossing, JunctionState
from sumo_coop.control.monitoring.counts import Counts
from sumo_coop.policy.model.kinematics import Motion
from sumo_coop.policy.model.promises import keeps_invariant


class PromiseMonitor:
    def __init__(self, counts: Counts) -> None:
        self.counts = counts
        self._counted: set[tuple[str, str, str]] = set()

    def check(self, junction_state: JunctionState, now: float) -> None:
        """Count each pair of controlled vehicles that could be in one zone together, or are."""
        committed: list[Crossing] = []
        for crossing in junction_state.crossings:
            if crossing.control is None or not crossing.has_committed():
                continue
            for other in committed:
                conflict = crossing.path.conflicts[other.path.index]
                if conflict is None or crossing.position > conflict.leave or other.position > conflict.other_leave:
                    continue
                if not keeps_invariant(_motion(crossing), _motion(other), conflict):
                    self._count(now, junction_state.junction.id, other.vehicle.name, crossing.vehicle.name)
            committed.append(crossing)

    def _count(self, now: float, junction: str, one: str, other: str) -> None:
        pair = junction, min(one, other), max(one, other)
        if pair not in self._counted:
            self._counted.add(pair)
            self.counts.broken_promises.append((now, junction, one, other))


def _motion(crossing: Crossing) -> Motion:
    return Motion(crossing.dynamics, crossing.position, crossing.speed)
