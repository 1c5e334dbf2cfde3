"""The trace: a row for a vehicle whenever the reason for its speed changes, and whenever it halts or starts."""

from typing import Final

from sumo_coop.control.exchange.record import Record
from sumo_coop.control.monitoring.stages import next_crossing, stage
from sumo_coop.control.monitoring.waiting import Waiting
from sumo_coop.control.world.vehicle import Crossing
from sumo_coop.policy import reasons
from sumo_coop.policy.motion.kinematics import TINY
from sumo_coop.policy.thresholds import HALT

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
        self._last: dict[Record, _Last] = {}

    def step(self, records: dict[str, Record], now: float) -> None:
        if len(self._last) > 2 * len(records):
            self._last = {record: self._last[record] for record in records.values() if record in self._last}
        for record in records.values():
            vehicle, last = record.vehicle, self._last.get(record)
            stands = vehicle.speed < HALT and vehicle.lane is not None
            if last is None:
                if not stands and record.controls is None:
                    continue
                last = self._last[record] = _Last()
            reason, cause = record.ego.command.reason, record.ego.command.cause
            if stands and last.stands and now < last.look_at - TINY and record.controls is None:
                continue
            if stands and record.controls is None:
                last.look_at, why = now + LOOKING, self._waiting.why(record)
                reason, cause = why.reason, why.cause or why.other_cause
            if reason != last.reason or cause != last.cause or stands != last.stands:
                last.reason, last.cause, last.stands = reason, cause, stands
                self.rows.append(_row(record, now, reason, cause))

    def note(self, record: Record, now: float, event: str, crossing: Crossing) -> None:
        """A row of its own, for something that takes no time."""
        vehicle = record.vehicle
        self.rows.append(
            (now, vehicle.name, crossing.junction, "committed", event, crossing.signal, vehicle.speed, 0.0)
        )
        self._last.setdefault(record, _Last()).reason = event

    def add_delay(self, vehicle: str, reason: str, seconds: float) -> None:
        self.delays[vehicle, reason] = self.delays.get((vehicle, reason), 0.0) + seconds


def _row(record: Record, now: float, reason: str, cause: str) -> Row:
    vehicle, crossing = record.vehicle, next_crossing(record)
    link = vehicle.links[0] if vehicle.links else None
    if crossing is not None and not (link is not None and link.unmanaged and link.line < crossing.line):
        link = crossing
    where = "SUMO" if vehicle.cooperative else "non-cooperative"
    if record.controls is not None:
        where = "through" if crossing is None else stage(record, crossing) or where
    junction, distance = ("", None) if link is None else (link.junction, -link.position())
    return now, vehicle.name, junction, where, reason, cause, vehicle.speed, distance
