"""The vehicles that are due but have not departed: those that wait to be inserted, and those that SUMO gave up."""

from collections.abc import Container, Iterable
from dataclasses import replace
from typing import Any

from sumo_coop.simulation.results.discards import Discards
from sumo_coop.simulation.results.trip import Trip
from sumo_coop.simulation.selection import Selection
from sumo_coop.support.sumo_options import RunningOptions


def described(sumo: Any, selection: Selection, vehicle: str, until: float) -> Trip:
    """The trip of a vehicle whose wait to be inserted lasted until this time."""
    waited, eligible = sumo.vehicle.getDepartDelay(vehicle), selection.is_eligible(vehicle)
    cooperative = eligible and selection.is_drawn(vehicle)
    return Trip(vehicle, selection.type_of(vehicle), eligible, cooperative, round(until - waited, 3), waited)


class Backlog:
    """Asks about each vehicle once, so that it can be read at every step, over a socket too."""

    def __init__(self, sumo: Any, selection: Selection) -> None:
        self._sumo, self._selection = sumo, selection
        self._step_length: float = sumo.simulation.getDeltaT()
        self._due: dict[str, float] = {}  # [s] of the vehicles that are loaded and have not departed
        self._waiting: dict[str, Trip] = {}
        impatient = RunningOptions(sumo).seconds("max-depart-delay") >= 0
        self._discards = Discards(sumo, selection, self._describe) if impatient else None

    def discarded(self, now: float) -> Iterable[Trip]:
        """Those given up in the last step. Call after every step."""
        return self._discards.step(now - self._step_length) if self._discards else ()

    def waiting(self, now: float, departed: Container[str]) -> list[Trip]:
        """Those still to be inserted, each with its wait so far."""
        ask = self._sumo.vehicle
        self._due = {
            vehicle: self._due[vehicle] if vehicle in self._due else now - ask.getDepartDelay(vehicle)
            for vehicle in ask.getLoadedIDList()
            if vehicle not in departed
        }
        # SUMO has not yet tried those that have come due since the last step began.
        untried = [vehicle for vehicle, due in self._due.items() if 0 <= round(now - due, 3) < self._step_length]
        names = (*self._sumo.simulation.getPendingVehicles(), *untried)
        self._waiting = {vehicle: self._waiting.get(vehicle) or self._describe(vehicle) for vehicle in names}
        return [replace(trip, depart_delay=round(now - trip.due, 3)) for trip in self._waiting.values()]

    def _describe(self, vehicle: str) -> Trip:
        trip = described(self._sumo, self._selection, vehicle, self._sumo.simulation.getTime())
        trip.time_loss, trip.route = 0.0, tuple(self._sumo.vehicle.getRoute(vehicle))
        return trip
