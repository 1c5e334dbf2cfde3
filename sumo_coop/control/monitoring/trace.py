"""The trace: a row for a vehicle whenever the reason for its speed changes, and whenever it halts or starts."""

from collections.abc import Iterable
from typing import Final

from sumo_coop.control.monitoring.waiting import Waiting
from sumo_coop.control.record import VehicleRecord
from sumo_coop.policy import reasons
from sumo_coop.policy.model.kinematics import TINY
from sumo_coop.policy.model.situation import HALT

Row = tuple[float, str, str, str, str, str, float, float | None]  # the columns of trace.csv
LOOKING: Final = 1.0  # [s] between two looks at why SUMO holds a vehicle


class _Last:
    """Of one vehicle."""

    def __init__(self) -> None:
        self.reason = reasons.NOT_CONTROLLED
        self.cause = ""
        self.stands = False
        self.look_at = 0.0  # [s]


class Trace:
    def __init__(self, waiting: Waiting) -> None:
        self.rows: list[Row] = []  # since whoever writes them last emptied this
        self.delays: dict[tuple[str, str], float] = {}  # [s] by vehicle and reason
        self._waiting = waiting
        self._last: dict[VehicleRecord, _Last] = {}

    def step(self, records: Iterable[VehicleRecord], now: float) -> None:
        for record in records:
            vehicle, last = record.vehicle, self._last.get(record)
            stands = vehicle.speed < HALT and vehicle.lane is not None
            if last is None:
                if not stands and record.controls is None:
                    continue
                last = self._last[record] = _Last()
            reason, cause = vehicle.reason, vehicle.cause
            if stands and last.stands and now < last.look_at - TINY and record.controls is None:
                continue
            if stands and record.controls is None:
                last.look_at = now + LOOKING
                reason, cause = self._waiting.why(record)
            if reason != last.reason or cause != last.cause or stands != last.stands:
                last.reason, last.cause, last.stands = reason, cause, stands
                self.rows.append(_row(record, now, reason, cause))

    def add_delay(self, vehicle: str, reason: str, seconds: float) -> None:
        self.delays[vehicle, reason] = self.delays.get((vehicle, reason), 0.0) + seconds

    def forget(self, record: VehicleRecord) -> None:
        if record in self._last:
            del self._last[record]


def _row(record: VehicleRecord, now: float, reason: str, cause: str) -> Row:
    vehicle = record.vehicle
    approach = vehicle.next_approach()
    link = approach.link if approach is not None else vehicle.links[0] if vehicle.links else None
    if vehicle.links and link is not None and vehicle.links[0].unmanaged and vehicle.links[0].line < link.line:
        link = vehicle.links[0]
    stage = "SUMO" if vehicle.cooperative else "non-cooperative"
    if approach is not None and approach.control is not None:
        stage = approach.stage()
    elif approach is None and record.controls is not None:
        stage = "through"
    junction, distance = ("", None) if link is None else (link.junction, link.line - vehicle.odometer)
    return now, vehicle.name, junction, stage, reason, cause, vehicle.speed, distance
