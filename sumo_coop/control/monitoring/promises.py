"""Checking what keeps two cooperative vehicles apart in a managed junction, at every step and on their true states."""

from sumo_coop.control.exchange.junction import Exchange
from sumo_coop.control.exchange.participant import Participant
from sumo_coop.control.exchange.record import Record
from sumo_coop.control.monitoring.counts import Counts
from sumo_coop.policy.facts.paths import LEAD_IN
from sumo_coop.policy.motion.kinematics import Motion
from sumo_coop.policy.motion.promises import keeps_invariant


class PromiseMonitor:
    def __init__(self, records: dict[str, Record], counts: Counts) -> None:
        self.records = records
        self.counts = counts
        self._counted: set[tuple[str, str, str]] = set()

    def check_zones(self, exchange: Exchange, now: float) -> None:
        """Count each pair that could be in one zone together, or is, whoever drives them."""
        near: list[Participant] = []
        for one in exchange.participants:
            reach = one.position + one.dynamics.stop_distance(one.speed)
            if one.approach is None or one.link.needs_lane_change or reach < -LEAD_IN:
                continue
            for other in near:
                conflict = one.path.conflicts[other.path.index]
                if conflict is None or one.position > conflict.leave or other.position > conflict.other_leave:
                    continue
                if not conflict.near_miss and not keeps_invariant(_motion(one), _motion(other), conflict):
                    self._count(now, exchange.traffic.junction.id, other.name, one.name)
            near.append(one)

    def check_following(self, controlled: list[Record], now: float) -> None:
        """Two without a zone follow each other. Count each pair in which the follower could not stop in time."""
        for record in controlled:
            vehicle = record.vehicle
            if not vehicle.crossings or vehicle.crossings[0].position() <= 0.0:
                continue
            crossing, stopping = vehicle.crossings[0], vehicle.dynamics.stop_distance(vehicle.speed)
            for leader in record.ego.leaders:
                ahead, gap = self.records[leader.name].vehicle, leader.gap + vehicle.kind.min_gap
                if ahead.cooperative and crossing.position() + gap < crossing.length:
                    if gap + ahead.dynamics.stop_distance(leader.speed) < stopping:
                        self._count(now, crossing.junction, ahead.name, vehicle.name)

    def _count(self, now: float, junction: str, one: str, other: str) -> None:
        pair = junction, min(one, other), max(one, other)
        if pair not in self._counted:
            self._counted.add(pair)
            self.counts.broken_promises.append((now, junction, one, other))


def _motion(one: Participant) -> Motion:
    return Motion(one.dynamics, one.position, one.speed)
