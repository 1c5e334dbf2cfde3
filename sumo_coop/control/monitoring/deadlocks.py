"""The wait-for graph: each vehicle that stands points to the one that it waits for. A cycle in it is a deadlock."""

from typing import Final

from sumo_coop.control.monitoring.counts import Counts
from sumo_coop.control.monitoring.waiting import Waiting
from sumo_coop.control.record import VehicleRecord
from sumo_coop.policy.model.kinematics import TINY

STANDING: Final = 3.0  # [s] a vehicle that has stood for less may be about to start


class Deadlocks:
    def __init__(self, waiting: Waiting, counts: Counts) -> None:
        self.waiting = waiting
        self.counts = counts
        self._locked: set[VehicleRecord] = set()  # the members of the cycles at the last search
        self._search_at = 0.0  # [s]

    def search(self, controlled: list[VehicleRecord], records: dict[str, VehicleRecord], now: float) -> None:
        if now < self._search_at - TINY:
            return
        self._search_at = now + 1.0
        cycles = self.cycles(controlled, records)
        for cycle in cycles:
            if self._locked.isdisjoint(cycle):
                self.counts.deadlocks += 1
        self._locked = {record for cycle in cycles for record in cycle}

    def cycles(self, controlled: list[VehicleRecord], records: dict[str, VehicleRecord]) -> list[list[VehicleRecord]]:
        cycles: list[list[VehicleRecord]] = []
        visited: set[VehicleRecord] = set()
        for start in controlled:
            chain: list[VehicleRecord] = []
            record: VehicleRecord | None = start
            while record is not None and record.vehicle.standing >= STANDING and record not in visited:
                visited.add(record)
                chain.append(record)
                record = records.get(self.waiting.why(record)[1])
            if record is not None and record in chain:
                cycles.append(chain[chain.index(record) :])
        return cycles
