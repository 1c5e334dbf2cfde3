"""Checking the invariant of `policy.motion.promises` at every step, on the vehicles' true states."""

from sumo_coop.control.exchange.junction import Exchange
from sumo_coop.control.exchange.participant import Participant
from sumo_coop.control.monitoring.counts import Counts
from sumo_coop.policy.motion.kinematics import Motion
from sumo_coop.policy.motion.promises import keeps_invariant


class PromiseMonitor:
    def __init__(self, counts: Counts) -> None:
        self.counts = counts
        self._counted: set[tuple[str, str, str]] = set()

    def check(self, exchange: Exchange, now: float) -> None:
        """Count each pair of controlled vehicles that could be in one zone together, or are."""
        committed: list[Participant] = []
        for one in exchange.participants:
            if not (one.driven and one.committed):
                continue
            for other in committed:
                conflict = one.path.conflicts[other.path.index]
                if conflict is None or one.position > conflict.leave or other.position > conflict.other_leave:
                    continue
                if not keeps_invariant(_motion(one), _motion(other), conflict):
                    self._count(now, exchange.traffic.junction.id, other.name, one.name)
            committed.append(one)

    def _count(self, now: float, junction: str, one: str, other: str) -> None:
        pair = junction, min(one, other), max(one, other)
        if pair not in self._counted:
            self._counted.add(pair)
            self.counts.broken_promises.append((now, junction, one, other))


def _motion(one: Participant) -> Motion:
    return Motion(one.dynamics, one.position, one.speed)
