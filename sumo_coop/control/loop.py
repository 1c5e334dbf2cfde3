"""One step of the plugin: observe, exchange messages, take snapshots, decide, actuate."""

from collections.abc import Callable, Sequence
from typing import Any, Final

from sumo_coop.control.advising import consult
from sumo_coop.control.exchange.crossings import Crossings
from sumo_coop.control.exchange.managed_junctions import ManagedJunctions
from sumo_coop.control.monitoring.counts import Counts
from sumo_coop.control.monitoring.deadlocks import Deadlocks
from sumo_coop.control.monitoring.promises import PromiseMonitor
from sumo_coop.control.monitoring.trace import Trace
from sumo_coop.control.monitoring.waiting import Waiting
from sumo_coop.control.sensing.occupancy import Traffic
from sumo_coop.control.sensing.radio import Radio
from sumo_coop.control.sensing.sensors import Sensors
from sumo_coop.control.sensing.sleep import Sleep
from sumo_coop.control.sensing.snapshots import Snapshots
from sumo_coop.control.sensing.tracker import REFRESH, Tracker
from sumo_coop.control.sensing.true_states import TrueStates
from sumo_coop.control.vehicle_controller import VehicleController
from sumo_coop.control.vehicles import Vehicles
from sumo_coop.junctions.network import Junction, Network, read_network
from sumo_coop.policy.advice import Controller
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
        controller: Controller | None = None,
    ) -> None:
        options = RunningOptions(sumo)
        self.sumo = sumo
        self.settings = settings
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
        euler = not ballistic and options.seconds("default.action-step-length") <= self.parameters.step
        self.sensors, traffic = Sensors(sumo, self.network), Traffic()
        self.crossings = Crossings(settings, self.parameters, self.sensors, self.junctions.states, self.counts)
        tracker = Tracker(self.sensors, self.junctions, self.crossings, traffic)
        self._sleep = Sleep(self.sensors, traffic, self.network, self.parameters.step)
        snapshots = Snapshots(self.sensors, traffic)
        self._vehicle_controller = VehicleController(snapshots, self.crossings, self._sleep)
        self.vehicles = Vehicles(tracker, self._vehicle_controller, Radio(self.parameters, seed), cooperates, euler)
        self.records = self.vehicles.records
        self.waiting = Waiting(self.sensors, traffic)
        self._promises, self.deadlocks = PromiseMonitor(self.counts), Deadlocks(self.waiting, self.counts)
        self._forget_at = -INF  # [s] what the sensors remember

    def step(self) -> None:
        now: float = self.sumo.simulation.getTime()
        vehicles = self.vehicles
        skipped = vehicles.now > -INF and abs(now - vehicles.now - self.parameters.step) > TINY
        vehicles.now, vehicles.steps = now, vehicles.steps + 1
        if skipped:
            self.stand_down()
            return
        names = self.sensors.refresh(now)
        if now >= self._forget_at - TINY:
            self._forget_at = now + REFRESH
            self.sensors.age()
        if self.junctions.review(now):
            vehicles.notice_change()
        vehicles.observe(names)
        if self.controller is not None and self.parameters.is_planning_time(now):
            with self.true_states():
                for junction_state in self.crossings.occupied:
                    consult(self.controller, junction_state, now)
        vehicles.review_sleep()
        for junction_state in self.crossings.occupied:
            self.counts.messages += junction_state.exchange(now)
            if junction_state.contested:
                self._promises.check(junction_state, now)
        self.deadlocks.search(vehicles.controlled, self.records, now)
        self._vehicle_controller.drive(vehicles.controlled, now)
        if vehicles.trace is not None:
            with self.true_states():
                vehicles.trace.step(self.records.values(), now)

    def true_states(self) -> TrueStates:
        """For a `with` block in which to show vehicles to the user."""
        return TrueStates(self._sleep, self.records)

    def start_trace(self) -> Trace:
        trace = self.vehicles.trace = Trace(self.waiting)
        return trace

    def resume(self) -> None:
        """`step`, on a state that has just been loaded. SUMO's own rules could not finish the crossings in it."""
        self.crossings.resuming = True
        self.step()
        self.crossings.resuming = False

    def release_when_safe(self, wanted: bool) -> None:
        """Let each vehicle go as soon as SUMO's own rules can carry on safely, and take control of no other."""
        self.crossings.releasing = wanted
        for record in self.records.values() if wanted else ():
            record.asleep_until = 0.0

    def stand_down(self) -> None:
        """Commands would go stale in a call that spans several steps, so none are given until steps come singly."""
        if LONG_STEP not in self.notices:
            self.notices.append(LONG_STEP)
        self.vehicles.release_all()
