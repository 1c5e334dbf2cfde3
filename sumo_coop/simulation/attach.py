"""Attach cooperative driving to a TraCI loop of the user's own."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, Self

import traci

from sumo_coop.errors import InputError
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.settings import Settings
from sumo_coop.simulation.cooperation import Cooperation, check_choices
from sumo_coop.simulation.launch import traci_errors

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
        sumo, share=share, types=types, settings=settings, junctions=junctions, seed=seed, order=order, shared=True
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
    def __init__(self, sumo: Any, cooperation: Cooperation) -> None:
        self.sumo, self.active = sumo, True
        self._cooperation = cooperation
        self._time: float = sumo.simulation.getTime()
        self._step_length: float = sumo.simulation.getDeltaT()
        self._meet(sumo.vehicle.getIDList())

    def step(self, t: float = 0) -> bool:
        now = self.sumo.simulation.getTime()
        steps, self._time = round((now - self._time) / self._step_length), now
        if steps < 0:
            self._cooperation.notify("The simulation was loaded anew, so sumo_coop has detached; attach it again.")
            return False
        if steps:
            self._meet(self.sumo.vehicle.getIDList() if steps > 1 else self.sumo.simulation.getDepartedIDList())
            self._cooperation.step()
        return True

    def cleanUp(self) -> None:
        self.active = False
        _attached.pop(self.sumo, None)
        with suppress(*traci_errors()):  # the simulation may be gone already
            self._cooperation.release()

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
