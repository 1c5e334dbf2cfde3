"""Attach cooperative driving to a TraCI loop of the user's own."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, Self

import traci

from sumo_coop.errors import InputError
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.settings import Settings
from sumo_coop.simulation.cooperation import Cooperation, check_choices
from sumo_coop.simulation.intercept import tap
from sumo_coop.simulation.launch import traci_errors

LONGEST_WIND_DOWN = 15.0  # [s] of single steps before a call that spans many; a jam may keep a vehicle held for longer
_DEFAULTS = Settings()
_attached: dict[Any, "Attachment"] = {}  # by connection: two controllers would fight over vehicles


def attach(
    connection: Any,
    *,
    share: float | None = None,
    types: Sequence[str] = (),
    settings: Settings = _DEFAULTS,
    junctions: Sequence[str] = (),
    seed: int | None = None,
    order: OrderRule | None = None,
) -> "Attachment":
    """Let vehicles cooperate after every `simulationStep()` of a running simulation, until detached.

    `connection` is the `traci` module, the `libsumo` module or a traci connection. `seed` defaults to SUMO's.
    An earlier attachment to the same connection is detached.
    """
    check_choices(share, seed, settings, order)
    sumo = _running(connection)
    if sumo in _attached:
        _attached[sumo].detach()
    cooperation = Cooperation(
        sumo, share=share, types=types, settings=settings, junctions=junctions, seed=seed, order=order
    )
    _attached[sumo] = Attachment(sumo, cooperation)
    return _attached[sumo]


class Attachment:
    """What `attach` returns. Leaving its `with` block detaches it."""

    def __init__(self, sumo: Any, cooperation: Cooperation) -> None:
        self._cooperation = cooperation
        self._listener = _Listener(sumo, cooperation)
        sumo.addStepListener(self._listener)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.detach()

    def detach(self) -> None:
        """Give every vehicle back to SUMO as it was. Safe to repeat, and after the simulation has been closed."""
        if self._listener.active:
            self._listener.sumo.removeStepListener(self._listener.getID())

    def summary(self) -> dict[str, Any]:
        """The settings and the counts so far."""
        decided = self._cooperation.selection.decided
        cooperative = sum(decided.values())
        return {
            **self._cooperation.summary(),
            "departed": len(decided),
            "cooperative": {"departed": cooperative},
            "non_cooperative": {"departed": len(decided) - cooperative},
        }


class _Listener(traci.StepListener):  # type: ignore[misc]
    """Steps the cooperation after each of the user's steps, and gives way to the user's commands."""

    def __init__(self, sumo: Any, cooperation: Cooperation) -> None:
        self.sumo, self.active, self.deaf = sumo, True, False
        self._cooperation, self._controller = cooperation, cooperation.controller
        self._time: float = sumo.simulation.getTime()
        self._step_length: float = sumo.simulation.getDeltaT()
        self._loaded = False
        self._meet(sumo.vehicle.getIDList())
        self._untap = tap(sumo, self)

    def step(self, t: float = 0) -> bool:
        now = self.sumo.simulation.getTime()
        steps, self._time = round((now - self._time) / self._step_length), now
        if steps < 0 or self._loaded:
            self._cooperation.notify("The simulation was loaded anew, so sumo_coop has detached; attach it again.")
            return False
        if steps:
            self._meet(self.sumo.vehicle.getIDList() if steps > 1 else self.sumo.simulation.getDepartedIDList())
            with self._own_calls():
                self._cooperation.step()
        return True

    def cleanUp(self) -> None:
        self.active = False
        self._untap()
        _attached.pop(self.sumo, None)
        with suppress(*traci_errors()):  # the simulation may be gone already
            self._cooperation.release()

    def before_command(self, vehicle: str, duration: float) -> bool:
        if self._controller is None:
            return True
        if duration == 0 and self._controller.holds(vehicle):
            return False  # there is none of the user's to end
        with self._own_calls():
            self._controller.leave_to_user(vehicle, duration)
        return True

    def before_change(self, vehicle: str) -> None:
        if self._controller:
            self._controller.notice_change(vehicle)

    def before_step(self, until: float) -> None:
        """Nobody drives during a call that spans many steps, so it begins with single ones until all are let go."""
        controller, last = self._controller, min(until, self._time + LONGEST_WIND_DOWN) - 0.5 * self._step_length
        if controller is None or until < self._time + 1.5 * self._step_length:
            return
        controller.wind_down(True)
        while self._time < last and self.active and controller.holds_any():
            self.sumo.simulationStep()
        controller.wind_down(False)
        if self._time < until - 0.5 * self._step_length:
            with self._own_calls():
                controller.stand_down()

    def before_load(self) -> None:
        self._loaded = True
        with self._own_calls():
            self._cooperation.release()

    @contextmanager
    def _own_calls(self) -> Iterator[None]:
        self.deaf = True
        try:
            yield
        finally:
            self.deaf = False

    def _meet(self, vehicles: Sequence[str]) -> None:
        for vehicle in vehicles:
            with suppress(*traci_errors()):  # it may have left in the step in which it departed
                self._cooperation.selection.cooperates(vehicle)


def _running(connection: Any) -> Any:
    if not hasattr(connection, "addStepListener"):
        raise InputError(f"attach needs the traci module, the libsumo module or a traci connection, not {connection!r}")
    try:
        connection.simulation.getTime()
    except traci_errors():
        raise InputError("no simulation is running; call traci.start or libsumo.start before attach") from None
    if hasattr(connection, "getConnection"):  # stay with this simulation when the user calls traci.switch
        return connection.getConnection(connection.getLabel())
    return connection
