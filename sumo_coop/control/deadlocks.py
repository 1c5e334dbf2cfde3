"""Finding deadlocks, and telling one vehicle of each to end it. This sees all vehicles, and uses no radio.

Each vehicle that stands points to all those that it waits for. One that can be reached from itself is in a deadlock.
"""

from typing import Final

from sumo_coop.control.exchange.participant import Participant
from sumo_coop.control.exchange.record import Record
from sumo_coop.control.monitoring.counts import Counts
from sumo_coop.control.monitoring.waiting import Waiting
from sumo_coop.policy.constraint import AGAINST_LOCKS, FOR_FLOW, FOR_SAFETY
from sumo_coop.policy.motion.kinematics import INF, TINY
from sumo_coop.policy.thresholds import IDLE, LONG_WAIT, QUEUE_SPEED

TRYING: Final = 4.0  # [s] for one member to end a deadlock, before the next one tries


class Deadlocks:
    def __init__(self, records: dict[str, Record], waiting: Waiting, counts: Counts) -> None:
        self.records: Final = records
        self.waiting: Final = waiting
        self.counts: Final = counts
        self._edges: Final[dict[Record, list[Record]]] = {}  # in this search
        self._tried: dict[Record, float] = {}  # for the members at the last search, when [s] each last began to try
        self._trying: Final[dict[Record, float]] = {}  # and for those who are at it
        self._search_at = 0.0  # [s]

    def search(self, controlled: list[Record], now: float) -> None:
        if now < self._search_at - TINY:
            return
        self._search_at = now + 1.0
        for record in self._trying.copy():
            if now > self._trying[record] + TRYING - TINY or record.vehicle.speed > QUEUE_SPEED:
                record.ego.drops = 0
                del self._trying[record]
        self._edges.clear()
        able = [record for record in controlled if record.vehicle.standing >= IDLE and _can_help(record)]
        reached = {record: self._reached_from(record) for record in able}
        tried, self._tried = self._tried, {}
        for record in able:
            if record in reached[record] and record not in self._tried:
                members = [other for other in able if other in reached[record] and record in reached[other]]
                is_new = not any(member in tried for member in members)
                self.counts.deadlocks += is_new
                self._tried.update({member: tried.get(member, -INF) for member in members})
                if not any(member.ego.drops for member in members):
                    self._choose(members, is_new, now)

    def _choose(self, members: list[Record], is_new: bool, now: float) -> None:
        """The members try in turn. A rule against locks is dropped only once something else has failed."""
        order = [FOR_FLOW, FOR_SAFETY, AGAINST_LOCKS] if is_new else [AGAINST_LOCKS, FOR_FLOW, FOR_SAFETY]
        record = min(members, key=lambda member: (self._tried[member], order.index(_held_for(member))))
        record.ego.drops = AGAINST_LOCKS if _held_for(record) == AGAINST_LOCKS and not is_new else FOR_FLOW
        self._trying[record] = now
        self._tried[record] = -INF if is_new and _held_for(record) == AGAINST_LOCKS else now

    def _reached_from(self, start: Record) -> set[Record]:
        todo = [start]
        reached: set[Record] = set()
        while todo:
            record = todo.pop()
            if record not in self._edges:
                self._edges[record] = self._waits_for(record)
            for other in self._edges[record]:
                if other not in reached and other.vehicle.standing >= IDLE:
                    reached.add(other)
                    todo.append(other)
        return reached

    def _waits_for(self, record: Record) -> list[Record]:
        """A controlled vehicle says so itself. One that stands for no visible cause is taken to wait for itself."""
        why = record.ego.command.holding
        if not any(one.cause or one.other_cause for one in why):
            why = [self.waiting.why(record)]
        others = [self.records[one.cause] for one in why if one.cause in self.records]
        return (
            [record] if not any(one.cause or one.other_cause for one in why) and _is_at_standstill(record) else others
        )


def _can_help(record: Record) -> bool:
    """Whether it has a rule to drop. One that queues has none, unless others wait for its ticket or its body."""
    if record.ego.queues_behind() is not None:
        return any(one.committed or _has_ticket(one) for one in record.participants)
    return len(record.participants) > 0 or _held_for(record) < FOR_SAFETY


def _has_ticket(one: Participant) -> bool:
    control = one.control()
    return control is not None and control.intent.ticket < INF


def _held_for(record: Record) -> int:
    """The purpose up to which a vehicle would have to drop its rules to move."""
    return max([one.purpose for one in record.ego.command.holding], default=FOR_SAFETY)


def _is_at_standstill(record: Record) -> bool:
    """Whether a controlled vehicle has long stood at a junction, and all on conflicting paths there stand too."""
    if record.controls is None or record.vehicle.standing < LONG_WAIT:
        return False
    near = [index for index, one in enumerate(record.participants) if one.is_near() and not one.is_advised()]
    for index in near:
        conflicts = record.participants[index].path.conflicts
        for other in record.exchanges[index].participants:
            if conflicts[other.path.index] is not None and other.vehicle.standing < IDLE and other.is_near():
                return False
    return len(near) > 0
