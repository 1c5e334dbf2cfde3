"""The wait-for graph: each vehicle that stands points to the one that it waits for. A cycle in it is a deadlock."""

from typing import Final

from sumo_coop.control.exchange.junction_state import Crossing
from sumo_coop.control.monitoring.counts import Counts
from sumo_coop.control.monitoring.waiting import Waiting
from sumo_coop.control.record import VehicleRecord
from sumo_coop.policy import reasons
from sumo_coop.policy.model.kinematics import TINY
from sumo_coop.policy.model.situation import QUEUE_SPEED

STANDING: Final = 3.0  # [s] a vehicle that has stood for less may be about to start
TRYING: Final = 4.0  # [s] for one member to break a cycle, before the next one tries
STANDSTILL: Final = 10.0  # [s] after which a vehicle that SUMO holds, with no conflicting traffic moving, is locked
_FOR_ANOTHER: Final = (reasons.CONFLICT, reasons.SCHEDULE)
_CAUSE_IS_A_PLACE: Final = (reasons.SIGNAL, reasons.GIVING_WAY)
_BY_SUMO: Final = (reasons.GIVING_WAY, reasons.LANE_CHANGE, reasons.OWN_MODEL, reasons.PEDESTRIAN)


class Deadlocks:
    def __init__(self, waiting: Waiting, counts: Counts) -> None:
        self.waiting = waiting
        self.counts = counts
        self._locked: set[VehicleRecord] = set()  # the members of the cycles at the last search
        self._breaking: dict[VehicleRecord, float] = {}  # until when [s] each tries to break its cycle
        self._search_at = 0.0  # [s]

    def search(self, controlled: list[VehicleRecord], records: dict[str, VehicleRecord], now: float) -> None:
        if now < self._search_at - TINY:
            return
        self._search_at = now + 1.0
        for record in self._breaking.copy():
            if now > self._breaking[record] or record.vehicle.speed > QUEUE_SPEED:
                record.vehicle.breaks_deadlock = False
                del self._breaking[record]
        cycles = self.cycles(controlled, records)
        for cycle in cycles:
            if self._locked.isdisjoint(cycle):
                self.counts.deadlocks += 1
            if not any(record.vehicle.breaks_deadlock for record in cycle):
                self._choose(cycle, now)
        self._locked = {record for cycle in cycles for record in cycle}

    def _choose(self, cycle: list[VehicleRecord], now: float) -> None:
        """The cooperative members try in turn to end it, except those that only queue and keep nobody from a zone."""
        why = [self.waiting.why(record)[0] for record in cycle]
        members = [
            record
            for place, record in enumerate(cycle)
            if record.controls is not None and (why[place] != reasons.LEADER or why[place - 1] in _FOR_ANOTHER)
        ]
        if members:
            record = min(members, key=lambda record: record.tried_to_break_at)
            record.vehicle.breaks_deadlock, record.tried_to_break_at, self._breaking[record] = True, now, now + TRYING

    def cycles(self, controlled: list[VehicleRecord], records: dict[str, VehicleRecord]) -> list[list[VehicleRecord]]:
        cycles: list[list[VehicleRecord]] = []
        visited: set[VehicleRecord] = set()
        for start in controlled:
            chain: list[VehicleRecord] = []
            record: VehicleRecord | None = start
            while record is not None and record.vehicle.standing >= STANDING and record not in visited:
                visited.add(record)
                chain.append(record)
                record = self._waits_for(record, records)
            if record is not None and record in chain:
                cycles.append(chain[chain.index(record) :])
        return cycles

    def _waits_for(self, record: VehicleRecord, records: dict[str, VehicleRecord]) -> VehicleRecord | None:
        """The next vehicle in the chain. One that SUMO holds for no visible cause is taken to wait for itself."""
        reason, cause = self.waiting.why(record)
        if cause and reason not in _CAUSE_IS_A_PLACE:
            return records.get(cause)
        return record if reason in _BY_SUMO and _is_at_standstill(record) else None


def _is_at_standstill(record: VehicleRecord) -> bool:
    """Whether a controlled vehicle has long stood at a junction, and all on conflicting paths there stand too."""
    if record.controls is None or record.vehicle.standing < STANDSTILL:
        return False
    near = [crossing for crossing in record.crossings if crossing.is_near()]
    return len(near) > 0 and not any(_has_moving_rival(crossing) for crossing in near)


def _has_moving_rival(crossing: Crossing) -> bool:
    return any(
        crossing.path.conflicts[other.path.index] is not None and other.vehicle.standing < STANDING and other.is_near()
        for other in crossing.junction_state.crossings
    )
