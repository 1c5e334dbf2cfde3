"""The vehicles in the simulation: meeting each, reading those that are awake, and forgetting those that have left."""

from collections.abc import Callable
from typing import Final

from sumo_coop.control.actuation.actuate import Controls
from sumo_coop.control.exchange.junction_state import FOLLOWING
from sumo_coop.control.monitoring.trace import Trace
from sumo_coop.control.record import VehicleRecord
from sumo_coop.control.sensing.radio import Radio
from sumo_coop.control.sensing.tracker import Tracker
from sumo_coop.control.sensing.vehicle import Vehicle
from sumo_coop.control.vehicle_controller import VehicleController
from sumo_coop.policy import reasons
from sumo_coop.policy.model.kinematics import INF, TINY
from sumo_coop.policy.model.situation import HALT


class Vehicles:
    def __init__(
        self,
        tracker: Tracker,
        controller: VehicleController,
        radio: Radio,
        cooperates: Callable[[str], bool],
        euler: bool,
    ) -> None:
        self.sumo = tracker.sensors.sumo
        self.sensors = tracker.sensors
        self.crossings = tracker.crossings
        self.parameters = tracker.crossings.parameters
        self.cooperates = cooperates
        self.records: Final[dict[str, VehicleRecord]] = {}
        self.controlled: list[VehicleRecord] = []  # those that are awake in this step
        self.trace: Trace | None = None
        self.now = -INF  # [s]
        self.steps = 1
        self._tracker = tracker
        self._vehicle_controller = controller
        self._sleep = controller.sleep
        self._radio = radio
        self._euler = euler
        self._commands: dict[str, float] = {}  # until when the user commands vehicles that have not been met yet
        self._uncontrolled: list[VehicleRecord] = []

    def observe(self, names: tuple[str, ...]) -> None:
        """Bring every vehicle that may matter up to date.

        They are taken in the order in which they appeared, so that no result depends on their names.
        """
        for name in self.sumo.simulation.getStartingTeleportIDList():
            if name in self.records:
                self._drop(self.records[name], name not in self.sumo.simulation.getArrivedIDList())
        self._sleep.begin_step(self.now)
        self.controlled, self._uncontrolled, self._radio.now = [], [], self.now
        new: list[str] = []
        for name in names:
            record = self.records.get(name)
            if record is None:
                new.append(name)
            else:
                record.seen = self.steps
        if len(self.records) + len(new) > len(names):
            self._forget_departed()
        for name in new if len(new) < 2 else self._in_order_of_departure(new):
            self.records[name] = self._meet(name)
        for record in self.records.values():
            if not self._sleep.is_asleep(record) or self._sleep.is_watched(record, self.steps):
                self._read(record)
        for record in self.records.values():
            if self._sleep.is_asleep(record) and self._sleep.is_surprised(record, self.steps):
                self._wake(record)

    def review_sleep(self) -> None:
        """Wake those who now have a rival, and let those sleep who are not controlled and have none."""
        self._wake_for_rivals()
        for record in self._uncontrolled:
            self._sleep.let_sleep(record)

    def notice_change(self, name: str = "") -> None:
        """Read everything about a vehicle again in the next step; without a name, about all vehicles and lanes."""
        self.sensors.forget()
        for known in [name] if name else list(self.records):
            if known in self.records:
                self.records[known].distrust()

    def expect_changes(self) -> None:
        """From now on, any lane and any vehicle may change unannounced."""
        if not self.sensors.restless:
            self.sensors.restless = True
            self.notice_change()

    def leave_to_user(self, name: str, until: float) -> None:
        """Call when someone else has commanded a vehicle until this time [s]. A past time ends their command."""
        record = self.records.get(name)
        if record is None:
            self._commands[name] = until
        elif until > self.now:
            record.distrust()  # which also wakes those behind it
            self._vehicle_controller.leave_to_user(record, until, self.now, keep_speed=False)
        elif record.controls is not None:
            record.controls.restate()  # there was only ours to end
        else:
            record.commanded_until, record.doubts = -INF, 0
        self._vehicle_controller.outbox.flush()

    def controls(self, name: str) -> Controls | None:
        """None for a vehicle that is not controlled."""
        return self.records[name].controls if name in self.records else None

    def forget(self, name: str) -> None:
        """For a vehicle that is gone. Another may come under its name before the next step."""
        self._commands.pop(name, None)
        record = self.records.pop(name, None)
        if record is not None:
            self._drop(record, False)
            if self.trace is not None:
                self.trace.forget(record)

    def controls_any(self) -> bool:
        return any(record.controls is not None for record in self.records.values())

    def release_all(self) -> None:
        present = set(self.sumo.vehicle.getIDList())
        for name, record in self.records.items():
            self._drop(record, name in present)
        self._vehicle_controller.outbox.flush()

    def forget_all(self) -> None:
        """For when SUMO has dropped every vehicle. Crossings refer to each other, and would be freed late."""
        for record in self.records.values():
            self._drop(record, False)
        self.records.clear()

    def _wake_for_rivals(self) -> None:
        """Wake everybody at each junction that is no longer quiet. They may have come to further junctions."""
        while changed := [state for state in self.crossings.occupied if state.changed]:
            for state in changed:
                state.review()
                for crossing in [] if state.is_quiet() else state.crossings.copy():
                    record = self.records[crossing.name]
                    if self._sleep.is_asleep(record):
                        self._wake(record)

    def _wake(self, record: VehicleRecord) -> None:
        record.asleep_until = 0.0
        self._read(record)

    def _read(self, record: VehicleRecord) -> None:
        vehicle, known_until = record.vehicle, record.next_crossing_at
        if vehicle.observed != self.steps:
            steps, odometer = self.steps - vehicle.observed, vehicle.odometer
            if not self._tracker.observe(record, self.now, self.steps, self._sleep.time_ahead()):
                self._drop(record, True)
                return
            if record.controls is not None:
                self._count_delay(record, steps, vehicle.odometer - odometer)
        if self._sleep.is_asleep(record) and record.next_crossing_at >= known_until:
            return  # it was read for another's sake, and no lane change has brought a new crossing nearer
        record.asleep_until, record.asleep_since = 0.0, INF
        if vehicle.wrong_side is not None:
            self._vehicle_controller.release(record, self.now, True)
        elif vehicle.cooperative and (record.crossings or record.controls is not None):
            if self._vehicle_controller.take_control(record, self.now):
                self.controlled.append(record)
        else:
            self._uncontrolled.append(record)

    def _count_delay(self, record: VehicleRecord, steps: int, distance: float) -> None:
        """The time lost since the vehicle was last read, as SUMO reckons it, goes to the reason of its command."""
        vehicle, step = record.vehicle, self.parameters.step
        lost, reason = step * (1.0 - vehicle.speed / vehicle.allowed_speed), vehicle.reason
        if record.asleep_since < INF:  # nothing else can have slowed it
            lost, reason = step * steps - max(distance, 0.0) / vehicle.allowed_speed, reasons.LEADER
        if lost > TINY and reason != reasons.NOT_CONTROLLED and not (reason == reasons.STOP and vehicle.speed < HALT):
            self.crossings.counts.delay_by_reason[reason] += lost
            if self.trace is not None:
                self.trace.add_delay(vehicle.name, reason, lost)

    def _in_order_of_departure(self, names: list[str]) -> list[str]:
        places = {name: place for place, name in enumerate(self.sumo.simulation.getDepartedIDList())}
        return sorted(names, key=lambda name: places.get(name, -1))

    def _meet(self, name: str) -> VehicleRecord:
        kind, blue_light = (
            self.sensors.kind(name),
            self.sumo.vehicle.getParameter(name, "has.bluelight.device") == "true",
        )
        record = VehicleRecord(
            Vehicle(name, kind, self.cooperates(name), blue_light, self.parameters, self._radio, self._euler)
        )
        if blue_light and not self.sensors.reroutes:  # it changes the types of those that make way
            self.sensors.reroutes = self.sensors.restless = True
            self.notice_change()
        record.commanded_until, record.refresh_at = self._commands.pop(name, -INF), -INF
        if kind.action_step > self.parameters.step + TINY:
            record.why_sumo_drives = "action step longer than the step"
        elif self.crossings.settings.policy == "following":
            record.why_sumo_drives = FOLLOWING
        return record

    def _forget_departed(self) -> None:
        for name in [name for name, record in self.records.items() if record.seen != self.steps]:
            commanded_until = self.records[name].commanded_until
            self.forget(name)
            if commanded_until > self.now and name in self.sumo.vehicle.getTeleportingIDList():
                self._commands[name] = commanded_until

    def _drop(self, record: VehicleRecord, present: bool) -> None:
        self._tracker.lose(record)
        self._vehicle_controller.release(record, self.now, present)
