"""One step of the plugin: observe, locate, exchange messages, decide, actuate."""

from collections.abc import Callable, Sequence
from typing import Any, Final

from sumo_coop.control.counts import Counts
from sumo_coop.control.exchange.crossings import FOLLOWING, Crossings
from sumo_coop.control.exchange.managed_junctions import ManagedJunctions
from sumo_coop.control.record import VehicleRecord
from sumo_coop.control.sensing.occupancy import Traffic
from sumo_coop.control.sensing.road_ahead import RoadAhead
from sumo_coop.control.sensing.sensors import Sensors
from sumo_coop.control.sensing.tracker import REFRESH, Tracker
from sumo_coop.control.sensing.vehicle import Vehicle
from sumo_coop.control.vehicle_controller import VehicleController
from sumo_coop.junctions.network import Junction, Network, read_network
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.policy.model.kinematics import INF, TINY
from sumo_coop.policy.model.parameters import Parameters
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
    ) -> None:
        options = RunningOptions(sumo)
        self.sumo = sumo
        self.settings = settings
        self.cooperates = cooperates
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
        self._vehicle_controller = VehicleController(self.sensors, RoadAhead(self.sensors, traffic), self.crossings)
        self._records: dict[str, VehicleRecord] = {}
        self._commands: dict[str, float] = {}  # until when the user commands vehicles that have not been met yet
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
        names = self.sensors.refresh()
        if now >= self._forget_at - TINY:
            self._forget_at = now + REFRESH
            self.sensors.age()
        if self.junctions.review(now):
            self.notice_change()
        for name in self.sumo.simulation.getStartingTeleportIDList():
            if name in self._records:
                self._drop(self._records[name], name not in self.sumo.simulation.getArrivedIDList())
        active = self._observe(names)
        if len(self._records) > len(names):
            self._forget_departed()
        for junction_state in self.crossings.occupied:
            self.counts.messages += junction_state.exchange(now)
        for record in active:
            self._vehicle_controller.drive(record, now)
        self._vehicle_controller.outbox.flush()

    def resume(self) -> None:
        """`step`, on a state that has just been loaded. SUMO's own rules could not finish the crossings in it."""
        self.crossings.resuming = True
        self.step()
        self.crossings.resuming = False

    def notice_change(self, name: str = "") -> None:
        """Read everything about a vehicle again in the next step; without a name, about all vehicles and lanes."""
        self.sensors.forget()
        for known in [name] if name else list(self._records):
            if known in self._records:
                self._records[known].distrust()

    def expect_changes(self) -> None:
        """From now on, any lane and any vehicle may change unannounced."""
        if not self.sensors.restless:
            self.sensors.restless = True
            self.notice_change()

    def leave_to_user(self, name: str, duration: float) -> None:
        """Call before someone else commands a vehicle for this long [s]: INF for good, 0 to end their command."""
        record, until = self._records.get(name), self.sumo.simulation.getTime() + duration + self.parameters.step
        if record is None:
            self._commands[name] = until if duration > 0.0 else -INF
        elif duration > 0.0:
            self._vehicle_controller.leave_to_user(record, until, keep_speed=False)
        else:
            record.commanded_until, record.doubts = -INF, 0

    def holds(self, name: str) -> bool:
        return name in self._records and self._records[name].controls is not None

    def wind_down(self, wanted: bool) -> None:
        """Let each vehicle go as soon as SUMO's own rules can carry on safely, and take hold of no other."""
        self.crossings.winding_down = wanted

    def holds_any(self) -> bool:
        return any(record.controls is not None for record in self._records.values())

    def stand_down(self) -> None:
        """Commands would go stale in a call that spans several steps, so none are given until steps come singly."""
        if LONG_STEP not in self.notices:
            self.notices.append(LONG_STEP)
        self.release_all()

    def release_all(self) -> None:
        self.sensors.unsubscribe()
        present = set(self.sumo.vehicle.getIDList())
        for name, record in self._records.items():
            self._drop(record, name in present)
        self._vehicle_controller.outbox.flush()

    def forget_all(self) -> None:
        """For when SUMO has dropped every vehicle. Crossings and states hold each other, and would be freed late."""
        for record in self._records.values():
            self._drop(record, False)
        self._records.clear()

    def _observe(self, names: tuple[str, ...]) -> list[VehicleRecord]:
        """Bring every vehicle that may matter up to date, and return those that are to be driven."""
        active: list[VehicleRecord] = []
        for name in names:
            record = self._records.get(name)
            if record is None:
                record = self._records[name] = self._meet(name)
            record.seen = self._steps
            if not self._tracker.is_awake(record, self._now, self._steps):
                continue
            if not self._tracker.observe(record, self._now, self._steps):
                self._drop(record, True)
            elif record.vehicle.wrong_side is not None:
                self._vehicle_controller.release(record, True)
            elif record.vehicle.cooperative and (record.crossings or record.controls is not None):
                active.append(record)
        return active

    def _meet(self, name: str) -> VehicleRecord:
        kind = self.sensors.kind(name)
        record = VehicleRecord(
            self.parameters, Vehicle(name, kind, self.cooperates(name), self.parameters.step, self._euler)
        )
        record.vehicle.blue_light = self.sumo.vehicle.getParameter(name, "has.bluelight.device") == "true"
        if record.vehicle.blue_light:  # it changes the types of those that make way
            self.expect_changes()
        record.commanded_until, record.refresh_at = self._commands.pop(name, -INF), -INF
        if kind.action_step > self.parameters.step + TINY:
            record.why_sumo_drives = "action step longer than the step"
        elif self.settings.policy == "following":
            record.why_sumo_drives = FOLLOWING
        return record

    def _forget_departed(self) -> None:
        for name in [name for name, record in self._records.items() if record.seen != self._steps]:
            record = self._records.pop(name)
            self._drop(record, False)
            if record.commanded_until > self._now and name in self.sumo.vehicle.getTeleportingIDList():
                self._commands[name] = record.commanded_until

    def _drop(self, record: VehicleRecord, present: bool) -> None:
        self._tracker.lose(record)
        self._vehicle_controller.release(record, present)
