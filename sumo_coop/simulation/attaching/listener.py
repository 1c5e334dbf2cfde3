"""Following a simulation that somebody else steps, commands and resets."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress
from pathlib import Path
from typing import Any

from traci.step import StepListener

from sumo_coop.errors import InputError
from sumo_coop.simulation.attaching.events import EarlierEvents
from sumo_coop.simulation.attaching.intercept import install_hooks, step_alone
from sumo_coop.simulation.attaching.saved_state import loadable
from sumo_coop.simulation.attaching.user_commands import KINDS, MODE, SPEED, STATE, UserCommands
from sumo_coop.simulation.batching import batching
from sumo_coop.simulation.cooperation import Cooperation
from sumo_coop.simulation.launch import traci_errors
from sumo_coop.simulation.running.episode import Episode
from sumo_coop.support.bulk_read import is_libsumo

HALF_A_TICK = 0.0005  # [s] SUMO counts time in milliseconds
LONGEST_WIND_DOWN = 15.0  # [s] of single steps before a call that spans many; a jam may keep a vehicle held for longer
_MISSED = (
    "Trips that ended while simulationStep took several steps at once are missing from the delay; "
    "coop.step(until) sees them all."
)


class Live(Episode):
    """Nothing in it outlasts a reset, so no episode depends on an earlier one."""

    def __init__(self, sumo: Any, cooperation: Cooperation) -> None:
        super().__init__(sumo, cooperation, shared=True)
        self.commands = UserCommands(sumo)


class Listener(StepListener):  # type: ignore[misc]
    """Steps the cooperation after each of the user's steps, and gives way to the user's commands."""

    def __init__(self, sumo: Any, cooperate: Callable[[], Cooperation], fresh: bool) -> None:
        self.sumo, self.active = sumo, True
        self.own_call = False  # while the calls are the plugin's own
        self.earlier_events = EarlierEvents()
        self._cooperate, self._batch, self.until_detached = cooperate, batching(sumo), ExitStack()
        self._time = self._step_length = 0.0  # [s]
        self.fresh = fresh  # no step has been taken since the scenario or a state was loaded
        self._live = self._begin()
        self._loaded = False  # anew, so `_live` is of an episode that is over
        self.until_detached.callback(install_hooks(sumo, self))
        sumo.addStepListener(self)

    @property
    def live(self) -> Live:
        """After a reset, it begins when first needed. Until then the user may still add types and marks."""
        if self._loaded and self.active:
            self._live, self._loaded = self._begin(), False
        return self._live

    def detach(self) -> None:
        if self.active:
            self.sumo.removeStepListener(self.getID())

    def step(self, t: float = 0) -> bool:
        with self._own_calls(), self._batch():
            self._advance()
        if self.earlier_events and not is_libsumo(self.sumo):  # traci hands out the results that it keeps
            for subscribed in self.sumo.simulation.getAllSubscriptionResults().values():
                self.earlier_events.complete(subscribed)
        return True

    def _advance(self) -> None:
        now = self.sumo.simulation.getTime()
        if now < self._time:  # another client has loaded it anew
            self.after_load()
        live = self.live
        steps, self._time = round((now - self._time) / self._step_length), now
        if steps:
            self.fresh = False
            if loop := live.cooperation.loop:
                for vehicle in live.commands.step(now):
                    loop.vehicles.leave_to_user(vehicle, live.commands.until(vehicle))
            live.follow(now, single=steps == 1)
            if live.trips.missed:
                live.cooperation.notify(_MISSED)

    def cleanUp(self) -> None:
        self.active = False
        with self.until_detached, suppress(InputError, *traci_errors()):  # the simulation may be gone, or not suit
            if self._loaded:
                self._live = self._begin()
            self._live.trips.count_waiting()
            if loop := self._live.cooperation.loop:
                with self._own_calls():
                    loop.vehicles.release_all()

    def after_command(self, vehicle: str, action: str, values: Sequence[Any], repeat: Callable[[], object]) -> None:
        """The user has commanded or changed a vehicle. `repeat` sends the command once more."""
        live = self.live if action in KINDS else self._live  # adding a vehicle does not yet begin an episode
        loop, commands = live.cooperation.loop, live.commands
        live.trips.losses.commanded = True
        if loop is None:
            return
        with self._own_calls():
            if action in KINDS:
                commands.add(vehicle, action, values)
                was_controlled = loop.vehicles.controls(vehicle) is not None
                loop.vehicles.leave_to_user(vehicle, commands.until(vehicle))
                if was_controlled and loop.vehicles.controls(vehicle) is None and KINDS[action] in (SPEED, MODE):
                    repeat()  # the release has undone it
            elif action == "setLaneChangeMode" and (controls := loop.vehicles.controls(vehicle)):
                controls.adopt_lane_mode()
            elif action == "remove":
                commands.forget(vehicle)
                loop.vehicles.forget(vehicle)
        if action not in KINDS or KINDS[action] == STATE:
            loop.world.notice_change(vehicle)

    def after_change(self) -> None:
        """The user has changed a type, a lane or an edge."""
        self._live.trips.losses.commanded = True
        if loop := self._live.cooperation.loop:
            loop.world.notice_change()

    def users_mode(self, vehicle: str, getter: str, mode: int) -> int:
        """The policy's modes stay hidden, or a script that saves one and restores it later would put it in force."""
        loop = self._live.cooperation.loop
        controls = loop.vehicles.controls(vehicle) if loop else None
        if controls is None:
            return mode
        return controls.own_speed_mode(mode) if getter == "getSpeedMode" else controls.own_lane_mode(mode)

    def before_step(self, until: float) -> None:
        """Nobody drives during a call that spans many steps, so it begins with single ones until all are let go.

        The last step is always left to the call itself.
        """
        self.earlier_events.clear()
        loop, last_begins = self.live.cooperation.loop, until - self._step_length - HALF_A_TICK
        if loop is None or self._time >= last_begins:
            return
        deadline = min(last_begins, self._time + LONGEST_WIND_DOWN - HALF_A_TICK)
        with self._own_calls():
            loop.release_when_safe(True)
            while self._time < deadline and loop.vehicles.controls_any():
                step_alone(self.sumo, self._advance)
                self.earlier_events.collect(self.sumo)
            loop.release_when_safe(False)
            if self._time < last_begins:
                loop.stand_down()

    def state_to_load(self, file: str) -> AbstractContextManager[str]:
        """Without a loop everything is as in plain SUMO, its faults included."""
        return loadable(self.sumo, file) if self._live.cooperation.loop else nullcontext(file)

    def after_load(self) -> None:
        """The old vehicles and subscriptions are gone, so there is nothing to undo."""
        self._loaded = self.fresh = True
        self.earlier_events.clear()
        if loop := self._live.cooperation.loop:
            loop.vehicles.forget_all()

    def _begin(self) -> Live:
        with self._own_calls():
            self._time = self.sumo.simulation.getTime()
            self._step_length = self.sumo.simulation.getDeltaT()
            cooperation = self._cooperate()
            if cooperation.loop and _has_gui(self.sumo):
                cooperation.loop.world.expect_changes()  # a click can close a lane
            live = Live(self.sumo, cooperation)
            if self.fresh:  # otherwise a command of the user's may be in force that only the next step shows
                cooperation.resume()
        return live

    @contextmanager
    def _own_calls(self) -> Iterator[None]:
        before, self.own_call = self.own_call, True
        try:
            yield
        finally:
            self.own_call = before


def _has_gui(sumo: Any) -> bool:
    """Over a socket, `hasGUI` makes a SUMO without one print an error. So go by the program that traci has started."""
    if is_libsumo(sumo):
        return bool(sumo.hasGUI())
    process = getattr(sumo, "_process", None)
    words = getattr(process, "args", None) or [""]
    return "gui" in Path(words if isinstance(words, str) else words[0]).name
