"""One step of the plugin: observe, locate, exchange messages, decide, actuate."""

from collections.abc import Callable, Sequence
from typing import Any, Final

from sumo_coop.control.foresight import Foresight
from sumo_coop.control.helm import Helm
from sumo_coop.control.journey import Journey
from sumo_coop.control.observe import Sensors
from sumo_coop.control.passages import FOLLOWING, Passages
from sumo_coop.control.roster import Roster
from sumo_coop.control.tally import Tally
from sumo_coop.control.tracker import REFRESH, Tracker
from sumo_coop.control.traffic import Traffic
from sumo_coop.control.vehicle import Vehicle
from sumo_coop.junctions.network import Junction, Network, read_network
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.policy.model.kinematics import INF, TINY
from sumo_coop.policy.model.rules import Rules
from sumo_coop.settings import Settings
from sumo_coop.support.sumo_options import RunningOptions

LONG_STEP: Final = (
    "simulationStep was called for several steps at once, so vehicles were left to SUMO meanwhile; "
    "coop.step(until) takes the same steps under control."
)


class Controller:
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
        self.rules = Rules(settings, sumo.simulation.getDeltaT())
        if self.rules.lawful:
            self.rules.patience = options.seconds("time-to-impatience")
        self.tally = Tally()
        self.roster = Roster(sumo, self.network, self.rules, junctions, seed, order)
        self.notices = self.roster.notices
        self.managed: list[Junction] = self.roster.managed
        # An action step longer than the step switches SUMO to ballistic updates, though the option does not show it.
        ballistic = options.is_on("step-method.ballistic")
        self._euler = not ballistic and options.seconds("default.action-step-length") <= self.rules.step
        self.sensors, traffic = Sensors(sumo, self.network), Traffic()
        self.passages = Passages(settings, self.rules, self.sensors, self.roster.sites, self.tally)
        self._tracker = Tracker(self.sensors, self.roster, self.passages, traffic)
        self._helm = Helm(self.sensors, Foresight(self.sensors, traffic), self.passages)
        self._journeys: dict[str, Journey] = {}
        self._commands: dict[str, float] = {}  # until when the user commands vehicles that have not been met yet
        self._steps = 1
        self._now = -INF
        self._forget_at = -INF  # [s] what the sensors remember

    def step(self) -> None:
        now: float = self.sumo.simulation.getTime()
        skipped, self._now = self._now > -INF and abs(now - self._now - self.rules.step) > TINY, now
        self._steps += 1
        if skipped:
            self.stand_down()
            return
        names = self.sensors.refresh()
        if now >= self._forget_at - TINY:
            self._forget_at = now + REFRESH
            self.sensors.age()
        if self.roster.review(now):
            self.notice_change()
        for name in self.sumo.simulation.getStartingTeleportIDList():
            if name in self._journeys:
                self._drop(self._journeys[name], name not in self.sumo.simulation.getArrivedIDList())
        active = self._observe(names)
        if len(self._journeys) > len(names):
            self._forget_departed()
        for site in self.passages.occupied:
            self.tally.messages += site.exchange(now)
        for journey in active:
            self._helm.drive(journey, now)
        self._helm.outbox.flush()

    def resume(self) -> None:
        """`step`, on a state that has just been loaded. SUMO's own rules could not finish the crossings in it."""
        self.passages.resuming = True
        self.step()
        self.passages.resuming = False

    def notice_change(self, name: str = "") -> None:
        """Read everything about a vehicle again in the next step; without a name, about all vehicles and lanes."""
        self.sensors.forget()
        for known in [name] if name else list(self._journeys):
            if known in self._journeys:
                self._journeys[known].distrust()

    def expect_changes(self) -> None:
        """From now on, any lane and any vehicle may change unannounced."""
        if not self.sensors.restless:
            self.sensors.restless = True
            self.notice_change()

    def leave_to_user(self, name: str, duration: float) -> None:
        """Call before someone else commands a vehicle for this long [s]: INF for good, 0 to end their command."""
        journey, until = self._journeys.get(name), self.sumo.simulation.getTime() + duration + self.rules.step
        if journey is None:
            self._commands[name] = until if duration > 0.0 else -INF
        elif duration > 0.0:
            self._helm.leave_to_user(journey, until, keep_speed=False)
        else:
            journey.commanded_until, journey.doubts = -INF, 0

    def holds(self, name: str) -> bool:
        return name in self._journeys and self._journeys[name].controls is not None

    def wind_down(self, wanted: bool) -> None:
        """Let each vehicle go as soon as SUMO's own rules can carry on safely, and take hold of no other."""
        self.passages.winding_down = wanted

    def holds_any(self) -> bool:
        return any(journey.controls is not None for journey in self._journeys.values())

    def stand_down(self) -> None:
        """Commands would go stale in a call that spans several steps, so none are given until steps come singly."""
        if LONG_STEP not in self.notices:
            self.notices.append(LONG_STEP)
        self.release_all()

    def release_all(self) -> None:
        self.sensors.unsubscribe()
        present = set(self.sumo.vehicle.getIDList())
        for name, journey in self._journeys.items():
            self._drop(journey, name in present)
        self._helm.outbox.flush()

    def forget_all(self) -> None:
        """For when SUMO has dropped every vehicle. Passages and sites hold each other, and would be freed late."""
        for journey in self._journeys.values():
            self._drop(journey, False)
        self._journeys.clear()

    def _observe(self, names: tuple[str, ...]) -> list[Journey]:
        """Bring every vehicle that may matter up to date, and return those that are to be driven."""
        active: list[Journey] = []
        for name in names:
            journey = self._journeys.get(name)
            if journey is None:
                journey = self._journeys[name] = self._meet(name)
            journey.seen = self._steps
            if not self._tracker.is_awake(journey, self._now, self._steps):
                continue
            if not self._tracker.observe(journey, self._now, self._steps):
                self._drop(journey, True)
            elif journey.vehicle.wrong_side is not None:
                self._helm.release(journey, True)
            elif journey.vehicle.cooperative and (journey.passages or journey.controls is not None):
                active.append(journey)
        return active

    def _meet(self, name: str) -> Journey:
        kind = self.sensors.kind(name)
        journey = Journey(self.rules, Vehicle(name, kind, self.cooperates(name), self.rules.step, self._euler))
        journey.vehicle.blue_light = self.sumo.vehicle.getParameter(name, "has.bluelight.device") == "true"
        if journey.vehicle.blue_light:  # it changes the types of those that make way
            self.expect_changes()
        journey.commanded_until, journey.refresh_at = self._commands.pop(name, -INF), -INF
        if kind.action_step > self.rules.step + TINY:
            journey.native_reason = "action step longer than the step"
        elif self.settings.policy == "following":
            journey.native_reason = FOLLOWING
        return journey

    def _forget_departed(self) -> None:
        for name in [name for name, journey in self._journeys.items() if journey.seen != self._steps]:
            journey = self._journeys.pop(name)
            self._drop(journey, False)
            if journey.commanded_until > self._now and name in self.sumo.vehicle.getTeleportingIDList():
                self._commands[name] = journey.commanded_until

    def _drop(self, journey: Journey, present: bool) -> None:
        self._tracker.lose(journey)
        self._helm.release(journey, present)
