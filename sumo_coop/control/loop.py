"""One step of the plugin: observe, exchange messages, take snapshots, decide, actuate."""

from collections.abc import Callable, Sequence
from typing import Any, Final

from sumo_coop.control.actuation.actuate import Controls
from sumo_coop.control.advising import consult
from sumo_coop.control.exchange.crossings import Crossings
from sumo_coop.control.exchange.junction_state import FOLLOWING
from sumo_coop.control.exchange.managed_junctions import ManagedJunctions
from sumo_coop.control.monitoring.counts import Counts
from sumo_coop.control.monitoring.deadlocks import Deadlocks
from sumo_coop.control.monitoring.promises import PromiseMonitor
from sumo_coop.control.monitoring.trace import Trace
from sumo_coop.control.monitoring.waiting import Waiting
from sumo_coop.control.record import VehicleRecord
from sumo_coop.control.sensing.occupancy import Traffic
from sumo_coop.control.sensing.radio import Radio
from sumo_coop.control.sensing.sensors import Sensors
from sumo_coop.control.sensing.sleep import Sleep
from sumo_coop.control.sensing.snapshots import Snapshots
from sumo_coop.control.sensing.tracker import REFRESH, Tracker
from sumo_coop.control.sensing.true_states import TrueStates
from sumo_coop.control.sensing.vehicle import Vehicle
from sumo_coop.control.vehicle_controller import VehicleController
from sumo_coop.junctions.network import Junction, Network, read_network
from sumo_coop.policy import reasons
from sumo_coop.policy.advice import Controller
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.policy.model.kinematics import INF, TINY
from sumo_coop.policy.model.parameters import Parameters
from sumo_coop.policy.model.situation import HALT
from sumo_coop.settings import Settings
from sumo_coop.support.sumo_options import RunningOptions

LONG_STEP: Final = (
    "simulationStep was called for several steps at once, so vehicles were left to SUMO meanwhile; "
    "coop.step(until) takes the same steps under control."
)


class ControlLoop:
    """Drives the cooperative vehicles of a running simulation. Call `step` after every simulation step."""

    def __init__(
        self,
        sumo: Any,
        settings: Settings,
        cooperates: Callable[[str], bool],
        seed: int,
        junctions: Sequence[str] = (),
        order: OrderRule | None = None,
        network: Network | None = None,
        controller: Controller | None = None,
    ) -> None:
        options = RunningOptions(sumo)
        self.sumo = sumo
        self.settings = settings
        self.cooperates = cooperates
        self.controller = controller
        self.network = network or read_network(options.files("net-file"))
        self.parameters = Parameters(settings, sumo.simulation.getDeltaT())
        if self.parameters.lawful:
            self.parameters.patience = options.seconds("time-to-impatience")
        self.counts = Counts()
        self.junctions = ManagedJunctions(sumo, self.network, self.parameters, junctions, seed, order)
        self.notices = self.junctions.notices
        self.managed: list[Junction] = self.junctions.managed
        # An action step longer than the step switches SUMO to ballistic updates, though the option does not show it.
        ballistic = options.is_on("step-method.ballistic")
        self._euler = not ballistic and options.seconds("default.action-step-length") <= self.parameters.step
        self.sensors, traffic = Sensors(sumo, self.network), Traffic()
        self.crossings = Crossings(settings, self.parameters, self.sensors, self.junctions.states, self.counts)
        self._tracker = Tracker(self.sensors, self.junctions, self.crossings, traffic)
        self._sleep = Sleep(self.sensors, traffic, self.network, self.parameters.step)
        snapshots = Snapshots(self.sensors, traffic, self.network)
        self._vehicle_controller = VehicleController(snapshots, self.crossings, self._sleep)
        self.waiting = Waiting(self.sensors, traffic)
        self.trace: Trace | None = None
        self._promises, self.deadlocks = PromiseMonitor(self.counts), Deadlocks(self.waiting, self.counts)
        self._radio = Radio(self.parameters, seed)
        self.records: dict[str, VehicleRecord] = {}
        self._commands: dict[str, float] = {}  # until when the user commands vehicles that have not been met yet
        self._controlled: list[VehicleRecord] = []  # those that are awake in this step
        self._uncontrolled: list[VehicleRecord] = []
        self._steps = 1
        self._now = -INF
        self._forget_at = -INF  # [s] what the sensors remember

    def step(self) -> None:
        now: float = self.sumo.simulation.getTime()
        skipped, self._now = self._now > -INF and abs(now - self._now - self.parameters.step) > TINY, now
        self._steps += 1
        if skipped:
            self.stand_down()
            return
        names = self.sensors.refresh(now)
        if now >= self._forget_at - TINY:
            self._forget_at = now + REFRESH
            self.sensors.age()
        if self.junctions.review(now):
            self.notice_change()
        for name in self.sumo.simulation.getStartingTeleportIDList():
            if name in self.records:
                self._drop(self.records[name], name not in self.sumo.simulation.getArrivedIDList())
        self._sleep.begin_step(now)
        self._controlled, self._uncontrolled, self._radio.now = [], [], now
        self._observe(names)
        if self.controller is not None and self.parameters.is_planning_time(now):
            with self.true_states():
                for junction_state in self.crossings.occupied:
                    consult(self.controller, junction_state, now)
        self._wake_for_rivals()
        for record in self._uncontrolled:
            self._sleep.let_sleep(record)
        for junction_state in self.crossings.occupied:
            self.counts.messages += junction_state.exchange(now)
            if junction_state.contested:
                self._promises.check(junction_state, now)
        self.deadlocks.search(self._controlled, self.records, now)
        self._vehicle_controller.drive(self._controlled, now)
        if self.trace is not None:
            with self.true_states():
                self.trace.step(self.records.values(), now)

    def true_states(self) -> TrueStates:
        """For a `with` block in which to show vehicles to the user."""
        return TrueStates(self._sleep, self.records)

    def start_trace(self) -> Trace:
        self.trace = Trace(self.waiting)
        return self.trace

    def resume(self) -> None:
        """`step`, on a state that has just been loaded. SUMO's own rules could not finish the crossings in it."""
        self.crossings.resuming = True
        self.step()
        self.crossings.resuming = False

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
        elif until > self._now:
            record.distrust()  # which also wakes those behind it
            self._vehicle_controller.leave_to_user(record, until, self._now, keep_speed=False)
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

    def release_when_safe(self, wanted: bool) -> None:
        """Let each vehicle go as soon as SUMO's own rules can carry on safely, and take control of no other."""
        self.crossings.releasing = wanted
        for record in self.records.values() if wanted else ():
            record.asleep_until = 0.0

    def controls_any(self) -> bool:
        return any(record.controls is not None for record in self.records.values())

    def stand_down(self) -> None:
        """Commands would go stale in a call that spans several steps, so none are given until steps come singly."""
        if LONG_STEP not in self.notices:
            self.notices.append(LONG_STEP)
        self.release_all()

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

    def _observe(self, names: tuple[str, ...]) -> None:
        """Bring every vehicle that may matter up to date.

        They are taken in the order in which they appeared, so that no result depends on their names.
        """
        new: list[str] = []
        for name in names:
            record = self.records.get(name)
            if record is None:
                new.append(name)
            else:
                record.seen = self._steps
        if len(self.records) + len(new) > len(names):
            self._forget_departed()
        for name in new if len(new) < 2 else self._in_order_of_departure(new):
            self.records[name] = self._meet(name)
        for record in self.records.values():
            if not self._sleep.is_asleep(record) or self._sleep.is_watched(record, self._steps):
                self._read(record)
        for record in self.records.values():
            if self._sleep.is_asleep(record) and self._sleep.is_surprised(record, self._steps):
                self._wake(record)

    def _wake(self, record: VehicleRecord) -> None:
        record.asleep_until = 0.0
        self._read(record)

    def _wake_for_rivals(self) -> None:
        """Wake everybody at each junction that is no longer quiet. They may have come to further junctions."""
        while changed := [state for state in self.crossings.occupied if state.changed]:
            for state in changed:
                state.review()
                for crossing in [] if state.is_quiet() else state.crossings.copy():
                    record = self.records[crossing.name]
                    if self._sleep.is_asleep(record):
                        self._wake(record)

    def _read(self, record: VehicleRecord) -> None:
        vehicle, known_until = record.vehicle, record.next_crossing_at
        if vehicle.observed != self._steps:
            steps, odometer = self._steps - vehicle.observed, vehicle.odometer
            if not self._tracker.observe(record, self._now, self._steps, self._sleep.time_ahead()):
                self._drop(record, True)
                return
            if record.controls is not None:
                self._count_delay(record, steps, vehicle.odometer - odometer)
        if self._sleep.is_asleep(record) and record.next_crossing_at >= known_until:
            return  # it was read for another's sake, and no lane change has brought a new crossing nearer
        record.asleep_until, record.asleep_since = 0.0, INF
        if vehicle.wrong_side is not None:
            self._vehicle_controller.release(record, self._now, True)
        elif vehicle.cooperative and (record.crossings or record.controls is not None):
            if self._vehicle_controller.take_control(record, self._now):
                self._controlled.append(record)
        else:
            self._uncontrolled.append(record)

    def _count_delay(self, record: VehicleRecord, steps: int, distance: float) -> None:
        """The time lost since the vehicle was last read, as SUMO reckons it, goes to the reason of its command."""
        vehicle, step = record.vehicle, self.parameters.step
        lost, reason = step * (1.0 - vehicle.speed / vehicle.allowed_speed), vehicle.reason
        if record.asleep_since < INF:  # nothing else can have slowed it
            lost, reason = step * steps - max(distance, 0.0) / vehicle.allowed_speed, reasons.LEADER
        if lost > TINY and reason != reasons.NOT_CONTROLLED and not (reason == reasons.STOP and vehicle.speed < HALT):
            self.counts.delay_by_reason[reason] += lost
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
        elif self.settings.policy == "following":
            record.why_sumo_drives = FOLLOWING
        return record

    def _forget_departed(self) -> None:
        for name in [name for name, record in self.records.items() if record.seen != self._steps]:
            commanded_until = self.records[name].commanded_until
            self.forget(name)
            if commanded_until > self._now and name in self.sumo.vehicle.getTeleportingIDList():
                self._commands[name] = commanded_until

    def _drop(self, record: VehicleRecord, present: bool) -> None:
        self._tracker.lose(record)
        self._vehicle_controller.release(record, self._now, present)
