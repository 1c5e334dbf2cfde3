"""The trips of a simulation's whole demand, followed from departure to arrival.

Their figures are asked of SUMO. Its tripinfo output is not used, since its name, format and contents are the user's.
"""

from collections.abc import Collection, Sequence
from typing import Any

from sumo_coop.simulation.results.backlog import Backlog, described
from sumo_coop.simulation.results.costs import Costs
from sumo_coop.simulation.results.time_loss import TimeLosses
from sumo_coop.simulation.results.totals import Totals
from sumo_coop.simulation.results.trip import Trip
from sumo_coop.simulation.selection import Selection
from sumo_coop.support.sumo_options import RunningOptions


class Trips:
    """In a `shared` simulation, other code commands the vehicles too. A trip then has only its delay. Once over, it is
    added to the `totals` and forgotten, so that neither memory nor a reading grows with the length of an episode.

    Unless SUMO keeps a vehicle after its arrival, the last step of its trip is taken to be like the one before.
    """

    def __init__(self, sumo: Any, selection: Selection, shared: bool = False) -> None:
        self._sumo, self._selection, self._shared = sumo, selection, shared
        self._now: float = sumo.simulation.getTime()
        self._step_length: float = sumo.simulation.getDeltaT()
        self._kept = RunningOptions(sumo).kept_after_arrival() >= self._step_length
        self.losses = TimeLosses(sumo, read_everyone=shared or not self._kept)
        self._costs = None if shared else Costs(sumo, self._kept)
        self._backlog = Backlog(sumo, selection)
        self._trips: dict[str, Trip] = {}
        self._over = Totals(["delay"])
        self._waiting: list[Trip] = []  # to be inserted, when they were last counted
        self._lingering: set[str] = set()  # these have arrived, but SUMO still lists them
        self.changed: list[Trip] = []  # those that began or ended in the last step
        self.missed = False  # some trip ended unseen, in a call that spanned several steps
        for vehicle in sumo.vehicle.getLoadedIDList():  # a saved state starts with vehicles under way
            if sumo.vehicle.getDeparture(vehicle) >= 0:
                self._depart(vehicle)

    def __getitem__(self, vehicle: str) -> Trip:
        return self._trips[vehicle]

    @property
    def all(self) -> list[Trip]:
        return list(self._trips.values())

    def step(self, now: float, single: bool = True) -> None:
        """Call after each `simulationStep`, with SUMO's time and whether that was a single step."""
        before, self._now, self.changed = self._now, now, []
        departed, readings = self._sumo.simulation.getDepartedIDList(), self.losses.read()
        nobody_left = self._shared and not self._kept and self.losses.keys() <= readings.keys()  # saves a request
        arrived = () if nobody_left else self._sumo.simulation.getArrivedIDList()
        if self._shared:
            departed = self._catch_up(readings.keys(), departed, arrived, before, single)
        self.losses.step(readings, single)
        for vehicle in departed:
            if vehicle not in self.losses and (self._kept or vehicle not in arrived):
                self._depart(vehicle)
        if self._costs:
            self._costs.step(now, arrived)
        for vehicle in arrived:
            if vehicle in self.losses:
                loss = self.losses[vehicle]
                self._end(vehicle, self.time_loss(vehicle) if self._kept else loss.total + loss.last_step)
        for trip in self._backlog.discarded(now):
            self._close(trip)

    def time_loss(self, vehicle: str) -> float:
        """[s] So far, of a vehicle that SUMO still knows."""
        return float(self._sumo.vehicle.getTimeLoss(vehicle)) + self.losses[vehicle].hidden

    def totals(self) -> Totals:
        """Of a shared simulation, up to its last step. Call `count_waiting` first, if SUMO still answers."""
        for vehicle, loss in self.losses.items():
            self._trips[vehicle].time_loss = loss.total
        return self._over.plus([*self._trips.values(), *self._waiting])

    def count_waiting(self) -> None:
        """Take in the vehicles that are still to be inserted, each with its wait so far."""
        self._waiting = self._backlog.waiting(self._now, self._trips.keys() | self._lingering)

    def finish(self) -> None:
        """Take in the vehicles still under way and those still waiting to be inserted."""
        for vehicle in self.losses:
            self._measure(vehicle, self.time_loss(vehicle), ended=False)
        self.count_waiting()
        self._trips.update((trip.id, trip) for trip in self._waiting)

    def _catch_up(
        self, present: Collection[str], departed: Sequence[str], arrived: Sequence[str], before: float, single: bool
    ) -> list[str]:
        """End the trips that SUMO's lists do not tell of, and return the vehicles that are new on the road."""
        ask, listed = self._sumo.vehicle, set(present)
        if arrived or not listed >= self.losses.keys() | self._lingering:
            listed.update(ask.getTeleportingIDList())  # which also holds those that are kept after their arrival
        gone = self.losses.keys() - listed
        for vehicle in sorted(gone):
            if not single:
                self._end(vehicle, None)
            elif self._kept or vehicle not in arrived:  # the user has removed it
                self._end(vehicle, self.losses[vehicle].total)
        for vehicle in departed:
            if vehicle in self.losses and ask.getDeparture(vehicle) >= before:  # likewise, and added another so named
                self._end(vehicle, self.losses[vehicle].total)
        self.missed |= not single and (bool(gone) or not listed.issuperset(departed))
        self._lingering = listed & {*self._lingering, *arrived}
        return sorted({*present} - self.losses.keys() - self._lingering)

    def _depart(self, vehicle: str) -> None:
        self._trips.pop(vehicle, None)  # rows are in the order of departure
        depart = self._sumo.vehicle.getDeparture(vehicle)
        trip = self._trips[vehicle] = described(self._sumo, self._selection, vehicle, depart)
        trip.depart, trip.cooperative = depart, self._selection.decide_anew(vehicle)
        self.losses.add(vehicle)
        if self._costs:
            self._costs.add(trip, self._now)
        self.changed.append(trip)

    def _end(self, vehicle: str, time_loss: float | None) -> None:
        self._measure(vehicle, time_loss, ended=True)
        self.losses.remove(vehicle)
        self._trips[vehicle].arrival = self._now - self._step_length
        self._close(self._trips[vehicle])

    def _close(self, trip: Trip) -> None:
        self.changed.append(trip)
        self._trips[trip.id] = trip
        if self._shared:
            self._over = self._over.plus([self._trips.pop(trip.id)])

    def _measure(self, vehicle: str, time_loss: float | None, ended: bool) -> None:
        trip = self._trips[vehicle]
        trip.time_loss, trip.hidden_loss = time_loss, self.losses[vehicle].hidden
        if self._costs:
            self._costs.measure(trip, self._now, ended)
