"""Taking control of cooperative vehicles, driving them for one step, and giving them back."""

from typing import Final

from sumo_coop.control.actuation.actuate import DEFAULT_MODE, Controls, is_commanded
from sumo_coop.control.actuation.outbox import Outbox
from sumo_coop.control.exchange.crossings import Crossings
from sumo_coop.control.exchange.junction_state import BY_USER, FOLLOWING, WAITED
from sumo_coop.control.record import VehicleRecord
from sumo_coop.control.sensing.sleep import Sleep
from sumo_coop.control.sensing.snapshots import Snapshots
from sumo_coop.policy.crossing import HANDED_BACK
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.standing import is_cruising, standing_command
from sumo_coop.policy.step import can_be_released, decide, forget_command

DOUBTS: Final = 2  # steps may look commanded by chance, such as the last of a command that has ended


class VehicleController:
    def __init__(self, snapshots: Snapshots, crossings: Crossings, sleep: Sleep) -> None:
        self.sumo = snapshots.sensors.sumo
        self.outbox = Outbox(self.sumo)
        self.snapshots = snapshots
        self.crossings = crossings
        self.sleep = sleep

    def take_control(self, record: VehicleRecord, now: float) -> bool:
        """Or keep it, unless someone else commands the vehicle. Return whether it is controlled."""
        vehicle, controls = record.vehicle, record.controls
        if controls is not None:
            if controls.is_overridden():
                self.leave_to_user(record, INF, now, keep_speed=True)
            elif vehicle.breaks_deadlock:
                self.crossings.take_back(record, WAITED, now)
        elif self._may_take_control(record, now):
            record.doubts = record.doubts + 1 if is_commanded(self.sumo, vehicle) else 0
            if record.doubts > DOUBTS or self.sumo.vehicle.getSpeedMode(vehicle.name) != DEFAULT_MODE:
                self.leave_to_user(record, INF, now, keep_speed=True)
            elif record.doubts == 0:
                record.controls = Controls(self.outbox, vehicle)
                self.crossings.take_back(record, BY_USER, now)
        return record.controls is not None

    def drive(self, records: list[VehicleRecord], now: float) -> None:
        """No vehicle sees what another decides in the same step."""
        releasing = self.crossings.releasing
        for record in records:
            record.vehicle.demanded_brake = 0.0 if record.controls is None else record.controls.demanded_brake()
            self.snapshots.take(record, releasing, self.sleep.all_are_read)
        commands = [decide(record.vehicle, now, releasing) for record in records]
        for record, command in zip(records, commands):  # noqa: B905 (mypyc is quicker without the keyword)
            self._hand_back(record)
            if can_be_released(record.vehicle):
                self.release(record, now, True)
            elif record.controls is not None:
                if not releasing and is_cruising(record.vehicle, command) and self.sleep.let_sleep(record):
                    record.controls.obey(standing_command(record.vehicle))
                else:
                    record.controls.obey(command)
                    self.snapshots.road_ahead.watch(record.vehicle, record.lanes_ahead)
                record.vehicle.transceiver.send(now, command.speed < INF)
        self.outbox.flush()

    def release(self, record: VehicleRecord, now: float, present: bool, keep_speed: bool = False) -> None:
        if record.controls is not None:
            if present:
                record.controls.release(keep_speed)
            record.controls, record.asleep_until = None, 0.0
            record.vehicle.transceiver.send(now, False)
            forget_command(record.vehicle)

    def leave_to_user(self, record: VehicleRecord, until: float, now: float, keep_speed: bool) -> None:
        self.release(record, now, True, keep_speed)
        record.commanded_until = until
        for crossing in record.crossings:
            self.crossings.leave_to_sumo(crossing, BY_USER)

    def _may_take_control(self, record: VehicleRecord, now: float) -> bool:
        if record.why_sumo_drives not in ("", FOLLOWING) or now < record.commanded_until:
            return False
        return not self.crossings.releasing and record.vehicle.wrong_side is None

    def _hand_back(self, record: VehicleRecord) -> None:
        for crossing in record.crossings:
            if crossing.control is not None and crossing.control.phase == HANDED_BACK:
                crossing.counted = crossing.counted or crossing.closing  # like any crossing at a working signal
                self.crossings.leave_to_sumo(crossing, "" if crossing.closing else WAITED)
