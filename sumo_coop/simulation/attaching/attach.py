"""Attach cooperative driving to a TraCI loop of the user's own."""

import sys
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from functools import partial
from math import isfinite
from numbers import Real
from typing import Any, Self

from sumo_coop.controllers.loading import loaded
from sumo_coop.controllers.ordering import OrderRule, controller_or_rule
from sumo_coop.errors import InputError, log
from sumo_coop.policy.advice import Controller
from sumo_coop.settings import Settings
from sumo_coop.simulation.attaching.listener import HALF_A_TICK, Listener
from sumo_coop.simulation.cooperation import Cooperation, check_choices, names
from sumo_coop.simulation.launch import traci_errors
from sumo_coop.simulation.libraries import mismatch
from sumo_coop.simulation.status import Status, statuses
from sumo_coop.support.sumo_options import RunningOptions

_DEFAULTS = Settings()
_listeners: dict[Any, Listener] = {}  # by connection: two controllers would fight over vehicles


def attach(
    connection: Any,
    *,
    share: float | None = None,
    types: Sequence[str] = (),
    coop_as: str | None = None,
    settings: Settings = _DEFAULTS,
    junctions: Sequence[str] = (),
    seed: int | None = None,
    order: OrderRule | None = None,
    controller: Controller | str | None = None,
) -> "Attachment":
    """Let vehicles cooperate after every `simulationStep()` of a running simulation, until detached.

    `connection` is the `traci` module, the `libsumo` module or a traci connection. `seed` defaults to SUMO's.
    After `load` or `loadState` a new episode begins. An earlier attachment to the same connection is detached.
    """
    check_choices(share, seed, settings)
    controller = controller_or_rule(controller, order)
    sumo = _running(connection)
    if mismatch():  # no error, as the user has started this SUMO, and it alone gives the figures
        log.warning("%s", mismatch())
    fresh = sumo.simulation.getTime() == RunningOptions(sumo).seconds("begin")
    if earlier := _listeners.get(sumo):
        fresh = earlier.fresh
        earlier.detach()
    with ExitStack() as starting:
        cooperate = partial(
            Cooperation,
            sumo,
            share,
            settings,
            types=names(types),
            coop_as=coop_as,
            junctions=names(junctions),
            seed=seed,
            controller=None if controller is None else starting.enter_context(loaded(controller)),
            logged=set(),
        )
        listener = _listeners[sumo] = Listener(sumo, cooperate, fresh)
        starting.callback(_listeners.pop, sumo)
        listener.until_detached.push(starting.pop_all())
    return Attachment(listener)


class Attachment:
    """What `attach` returns. Leaving its `with` block detaches it."""

    def __init__(self, listener: Listener) -> None:
        self._listener, self._sumo = listener, listener.sumo

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.detach()

    def step(self, until: float | None = None) -> None:
        """Take single steps, all under control, until the simulation time is `until` [s]. Without it, take one."""
        if until is not None and not (isinstance(until, Real) and isfinite(until)):
            raise InputError(f"until must be a simulation time in seconds, not {until!r}")
        if not self._listener.active:
            raise InputError("sumo_coop is detached from this simulation; attach it again")
        if until is None:
            self._sumo.simulationStep()
            return
        while self._sumo.simulation.getTime() < until - HALF_A_TICK:
            self._sumo.simulationStep()

    def vehicles(self) -> dict[str, Status]:
        """The vehicles that the policy is driving towards or across a junction, by id."""
        loop = self._listener.live.cooperation.loop
        if loop is None or not self._listener.active:
            return {}
        present = set(self._sumo.vehicle.getIDList())  # the user may have removed one since the last step
        return {name: status for name, status in statuses(loop).items() if name in present}

    def summary(self) -> dict[str, Any]:
        """The settings, and the counts and the delay of this episode so far."""
        live = self._listener.live
        if self._listener.active:
            with suppress(*traci_errors()):  # what is known outlasts a SUMO that has died
                live.trips.count_waiting()
        counts = {"teleports": len(live.teleported), "collisions": live.collisions.count}
        return live.cooperation.summary() | counts | live.trips.totals().figures()

    def detach(self) -> None:
        """Give every vehicle back to SUMO as it was. Safe to repeat, and after the simulation has been closed."""
        self._listener.detach()


def _running(connection: Any) -> Any:
    if not hasattr(connection, "addStepListener"):
        raise InputError(f"attach needs the traci module, the libsumo module or a traci connection, not {connection!r}")
    try:
        connection.simulation.getTime()
    except traci_errors():
        raise InputError("no simulation is running; call traci.start or libsumo.start before attach") from None
    if hasattr(connection, "isLibsumo") and connection.isLibsumo():  # under LIBSUMO_AS_TRACI, it goes by traci's name
        return sys.modules["libsumo"]
    if hasattr(connection, "getConnection"):  # stay with this simulation when the user calls traci.switch
        return connection.getConnection(connection.getLabel())
    return connection
