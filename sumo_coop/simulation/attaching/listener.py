"""Following a simulation that somebody else steps, commands and resets."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from typing import Any, NamedTuple

from traci.step import StepListener

from sumo_coop.errors import InputError
from sumo_coop.simulation.attaching.intercept import install_hooks
from sumo_coop.simulation.attaching.live_delay import LiveDelay
from sumo_coop.simulation.attaching.saved_state import loadable
from sumo_coop.simulation.cooperation import Cooperation
from sumo_coop.simulation.launch import traci_errors

LONGEST_WIND_DOWN = 15.0  # [s] of single steps before a call that spans many; a jam may keep a vehicle held for longer
_MISSED = (
    "Trips that ended while simulationStep took several steps at once are missing from the delay; "
    "coop.step(until) sees them all."
)


class Live(NamedTuple):
    """One episode. Nothing in it outlasts a reset, so no episode depends on an earlier one."""

    cooperation: Cooperation
    delay: LiveDelay


class Listener(StepListener):  # type: ignore[misc]
    """Steps the cooperation after each of the user's steps, and gives way to the user's commands."""

    def __init__(
        self, sumo: Any, cooperate: Callable[[], Cooperation], fresh: bool, on_end: Callable[[], object]
    ) -> None:
        self.sumo, self.active, self.own_call = sumo, True, False
        self._cooperate, self._on_end = cooperate, on_end
        self._time = self._step_length = 0.0  # [s]
        self.fresh = fresh  # no step has been taken since the scenario or a state was loaded
        self._live = self._begin()
        self._loaded = False  # anew, so `_live` is of an episode that is over
        self._remove_hooks = install_hooks(sumo, self)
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
        now = self.sumo.simulation.getTime()
        if now < self._time:  # another client has loaded it anew
            self.after_load()
        cooperation, delay = self.live
        steps, self._time = round((now - self._time) / self._step_length), now
        if steps:
            self.fresh = False
            delay.step(now, single=steps == 1)
            with self._own_calls():
                cooperation.step()
            if delay.missed:
                cooperation.notify(_MISSED)
        return True

    def cleanUp(self) -> None:
        try:
            with suppress(InputError, *traci_errors()):  # the simulation may be gone, or be one that does not suit
                if self._loaded:
                    self._live = self._begin()
                self._live.delay.count_waiting()
                with self._own_calls():
                    self._live.cooperation.release()
        finally:
            self.active = False
            self._remove_hooks()
            self._on_end()

    def before_command(self, vehicle: str, duration: float) -> bool:
        controller = self.live.cooperation.controller
        if controller is None:
            return True
        if duration == 0 and controller.holds(vehicle):
            return False  # there is none of the user's to end
        with self._own_calls():
            controller.leave_to_user(vehicle, duration)
        return True

    def before_change(self, vehicle: str) -> None:
        if controller := self._live.cooperation.controller:
            controller.notice_change(vehicle)

    def before_step(self, until: float) -> None:
        """Nobody drives during a call that spans many steps, so it begins with single ones until all are let go."""
        controller = self.live.cooperation.controller
        if controller is None or until < self._time + 1.5 * self._step_length:
            return
        last = min(until, self._time + LONGEST_WIND_DOWN) - 0.5 * self._step_length
        controller.wind_down(True)
        while self._time < last and self.active and controller.holds_any():
            self.sumo.simulationStep()
        controller.wind_down(False)
        if self._time < until - 0.5 * self._step_length:
            with self._own_calls():
                controller.stand_down()

    def state_to_load(self, file: str) -> AbstractContextManager[str]:
        """Without a controller everything is as in plain SUMO, its faults included."""
        return loadable(self.sumo, file) if self._live.cooperation.controller else nullcontext(file)

    def after_load(self) -> None:
        """The old vehicles and subscriptions are gone, so there is nothing to undo."""
        self._loaded = self.fresh = True
        if controller := self._live.cooperation.controller:
            controller.forget_all()

    def before_close(self) -> None:
        self.detach()

    def _begin(self) -> Live:
        with self._own_calls():
            self._time = self.sumo.simulation.getTime()
            self._step_length = self.sumo.simulation.getDeltaT()
            cooperation = self._cooperate()
            live = Live(cooperation, LiveDelay(self.sumo, cooperation.selection))
            if self.fresh:  # otherwise a command of the user's may be in force that only the next step shows
                cooperation.resume()
        return live

    @contextmanager
    def _own_calls(self) -> Iterator[None]:
        self.own_call = True
        try:
            yield
        finally:
            self.own_call = False
