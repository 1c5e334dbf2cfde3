"""The delay so far, in a simulation that somebody else steps."""

from typing import Any

from sumo_coop.simulation.results.totals import Totals
from sumo_coop.simulation.results.trip import Trip
from sumo_coop.simulation.results.trips import Trips
from sumo_coop.simulation.selection import Selection


class LiveDelay:
    """Sums up the trips that are over, so that neither memory nor a reading grows with the length of an episode."""

    def __init__(self, sumo: Any, selection: Selection) -> None:
        self._trips, self._over = Trips(sumo, selection, shared=True), Totals(["delay"])
        self._waiting: list[Trip] = []

    @property
    def missed(self) -> bool:
        return self._trips.missed

    def expect_changes(self) -> None:
        """Call when the user has changed a vehicle or a type. From then on, every vehicle's limits are read."""
        self._trips.losses.commanded = True

    def step(self, now: float, single: bool) -> None:
        self._trips.step(now, single)
        if over := [trip for trip in self._trips.changed if trip.arrival is not None or trip.depart is None]:
            self._over = self._over.plus(over)

    def count_waiting(self) -> None:
        """Take in the vehicles that wait to be inserted. Call before `figures`, while SUMO still answers."""
        self._waiting = self._trips.waiting()

    def figures(self) -> dict[str, Any]:
        """The counts and delays of `summary.json`."""
        return self._totals().figures()

    def total(self) -> float:
        """The delay [s] of all vehicles together."""
        return self._totals().total("delay")

    def _totals(self) -> Totals:
        return self._over.plus([*self._trips.under_way(), *self._waiting])
