"""Showing sleeping vehicles to the user where they really are, in a way that changes no result."""

from sumo_coop.control.record import VehicleRecord
from sumo_coop.control.sensing.sleep import Sleep


class TrueStates:
    """Within its `with` block, the position and the speed of every vehicle with a crossing are up to date."""

    def __init__(self, sleep: Sleep, records: dict[str, VehicleRecord]) -> None:
        self._sleep = sleep
        self._records = records
        self._as_read: list[tuple[VehicleRecord, float, float]] = []

    def __enter__(self) -> None:
        sleeping = [record for record in self._records.values() if record.crossings and self._sleep.is_asleep(record)]
        present = set(self._sleep.sensors.sumo.vehicle.getIDList() if sleeping else ())  # the user can remove one
        for record in sleeping:
            vehicle = record.vehicle
            if vehicle.name in present:
                self._as_read.append((record, vehicle.odometer, vehicle.speed))
                _put(record, vehicle.odometer + self._sleep.moved(record), self._sleep.sensors.speed(vehicle.name))

    def __exit__(self, *_: object) -> None:
        for record, odometer, speed in self._as_read:
            _put(record, odometer, speed)


def _put(record: VehicleRecord, odometer: float, speed: float) -> None:
    record.vehicle.odometer, record.vehicle.speed = odometer, speed
    for crossing in record.crossings:
        crossing.position, crossing.speed = odometer - crossing.link.line, speed
