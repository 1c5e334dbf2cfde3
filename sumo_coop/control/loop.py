"""One step of the plugin: observe, exchange messages, take snapshots, decide, actuate."""

from collections.abc import Callable, Sequence
from typing import Any, Final

from sumo_coop.control.advising import consult
from sumo_coop.control.deadlocks import Deadlocks
from sumo_coop.control.exchange.participation import Participation
from sumo_coop.control.monitoring.counts import Counts
from sumo_coop.control.monitoring.predictions import PredictionMonitor
from sumo_coop.control.monitoring.promises import PromiseMonitor
from sumo_coop.control.monitoring.tally import Tally
from sumo_coop.control.monitoring.trace import Trace
from sumo_coop.control.monitoring.waiting import Waiting
from sumo_coop.control.sensing.snapshots import Snapshots
from sumo_coop.control.vehicles import Vehicles
from sumo_coop.control.world.world import World
from sumo_coop.junctions.network import Junction, Network, read_network
from sumo_coop.policy.advice import Controller
from sumo_coop.policy.motion.kinematics import INF, TINY
from sumo_coop.policy.parameters import Parameters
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
        self.world = World(sumo, self.network, settings, cooperates, junctions)
        self.parameters.straddling = self.world.tracker.surveyor.straddling
        self.notices = self.world.junctions.notices
        self.managed: list[Junction] = self.world.junctions.managed
        self.participation = Participation(self.world, self.parameters, seed)
        self.vehicles = Vehicles(self.participation, settings.policy == "following", seed)
        self.snapshots = Snapshots(self.world, self.vehicles.records)
        self.waiting = Waiting(self.world.reader, self.world.traffic)
        self._tally = Tally(self.participation, self.counts)
        self._promises = PromiseMonitor(self.vehicles.records, self.counts)
        self._predictions = PredictionMonitor(sumo, self.counts)
        self._deadlocks = Deadlocks(self.vehicles.records, self.waiting, self.counts)

    def step(self, now: float | None = None) -> None:
        """A caller who knows SUMO's time saves a round trip by giving it."""
        if self.prepare(self.sumo.simulation.getTime() if now is None else now):
            for record in self.vehicles.controlled:
                self.snapshots.take(record)
            self.vehicles.drive(self.vehicles.controlled)
            self._promises.check_following(self.vehicles.controlled, self.world.now)
            self._predictions.check(self.vehicles.controlled, self.world.now)
            if self._tally.trace is not None:
                self._tally.trace.step(self.vehicles.records, self.world.now)

    def prepare(self, now: float) -> bool:
        """All of a step before the snapshots. Return whether vehicles are driven in it."""
        world, vehicles, before = self.world, self.vehicles, self.world.now
        world.now = now
        if before > -INF and abs(now - before - self.parameters.step) > TINY:
            self.stand_down()
            return False
        for traffic in world.junctions.closing.copy():
            if not self.participation.exchange(traffic).has_controlled():
                world.close(traffic)
        world.observe()
        self._tally.count_crossings()
        vehicles.follow_world()
        self._tally.count_delay(vehicles.controlled)
        self._tally.count_delay_at_signals()
        if self.controller is not None and self.parameters.is_planning_time(now):
            for traffic in world.junctions.occupied():
                consult(self.controller, self.participation, traffic)
        for exchange in self.participation.occupied:
            self.counts.messages += exchange.run(now)
            self._promises.check_zones(exchange, now)
        self._deadlocks.search(vehicles.controlled, now)
        return True

    def start_trace(self) -> Trace:
        trace = self._tally.trace = Trace(self.waiting)
        return trace

    def resume(self) -> None:
        """`step`, on a state that has just been loaded. SUMO's own rules could not finish the crossings in it."""
        self.participation.resuming = True
        self.step()
        self.participation.resuming = False

    def release_when_safe(self, wanted: bool) -> None:
        """Let each vehicle go as soon as SUMO's own rules can carry on safely, and take control of no other."""
        self.participation.releasing = wanted

    def stand_down(self) -> None:
        """Commands would go stale in a call that spans several steps, so none are given until steps come singly."""
        if LONG_STEP not in self.notices:
            self.notices.append(LONG_STEP)
        self.vehicles.release_all()
