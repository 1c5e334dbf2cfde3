"""The vehicles that SUMO gives up inserting under `--max-depart-delay`. No output and no TraCI list names them."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from sumo_coop.simulation.declared_types import DEMAND_OPTIONS, read_demand
from sumo_coop.simulation.results.trip import Trip
from sumo_coop.simulation.selection import Selection
from sumo_coop.support.sumo_options import RunningOptions


class Discards:
    """Describes each vehicle as it is loaded, and notices when one is gone without having departed."""

    def __init__(self, sumo: Any, selection: Selection, waiting_trip: Callable[[str], Trip]) -> None:
        self._sumo, self._selection, self._waiting_trip = sumo, selection, waiting_trip
        options = RunningOptions(sumo)
        self._patience = options.seconds("max-depart-delay")
        self._flows = read_demand(options.files(*DEMAND_OPTIONS)).flows
        self._expected: dict[str, Trip] = {}
        self._latest: dict[str, Trip] = {}  # of each flow
        for vehicle in sumo.vehicle.getLoadedIDList():
            self._meet(vehicle)

    def step(self, time: float) -> Iterator[Trip]:
        """Those discarded in the step that began at this time."""
        simulation, known = self._sumo.simulation, set(self._sumo.vehicle.getLoadedIDList())
        departed = simulation.getDepartedIDList()
        for vehicle in simulation.getLoadedIDList():
            if vehicle in known:
                self._meet(vehicle)
            elif vehicle not in departed and _flow(vehicle) in self._flows:  # any other fell to --scale
                yield self._never_seen(vehicle, time)
        for vehicle in departed:
            self._expected.pop(vehicle, None)
        for vehicle in [vehicle for vehicle in self._expected if vehicle not in known]:
            trip = self._expected.pop(vehicle)
            if time - trip.due > self._patience:
                yield replace(trip, depart_delay=round(time - trip.due, 3))

    def _meet(self, vehicle: str) -> None:
        trip = self._latest[_flow(vehicle)] = self._waiting_trip(vehicle)
        if self._sumo.vehicle.getDeparture(vehicle) < 0:
            self._expected[vehicle] = trip

    def _never_seen(self, vehicle: str, time: float) -> Trip:
        """A flow can make a vehicle and discard it within one step. It is taken to be like the one before it."""
        kind = self._flows[_flow(vehicle)]
        like = self._latest.get(_flow(vehicle)) or Trip(vehicle, kind, self._selection.admits(kind), False, 0.0, 0.0)
        cooperative, waited = like.eligible and self._selection.is_drawn(vehicle), self._patience
        return replace(like, id=vehicle, cooperative=cooperative, due=time - waited, depart_delay=waited, time_loss=0.0)


def _flow(vehicle: str) -> str:
    return vehicle.rpartition(".")[0]
