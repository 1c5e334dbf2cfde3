"""The delay so far, in a simulation that somebody else has started.

`trips` has SUMO keep each vehicle for a step after its arrival, which takes an option. Without it a vehicle is gone
as it arrives, so its time loss is read at every step, and its last step is taken to be like the one before.
"""

from dataclasses import dataclass, replace
from typing import Any

from traci import constants

from sumo_coop.simulation.results.backlog import Backlog
from sumo_coop.simulation.selection import Selection
from sumo_coop.support.bulk_read import read_all
from sumo_coop.support.sumo_options import RunningOptions


@dataclass(slots=True)
class _Sum:
    """Running totals, so that neither memory nor a reading grows with the length of an episode."""

    vehicles: int = 0
    departed: int = 0
    arrived: int = 0
    measured: int = 0
    delay: float = 0.0  # [s]
    worst: float = 0.0  # [s]

    def add(self, delay: float) -> None:
        self.measured, self.delay, self.worst = self.measured + 1, self.delay + delay, max(self.worst, delay)


def _figures(*sums: _Sum) -> dict[str, Any]:
    measured = sum(one.measured for one in sums)
    return {
        "vehicles": sum(one.vehicles for one in sums),
        "departed": sum(one.departed for one in sums),
        "arrived": sum(one.arrived for one in sums),
        "delay": round(sum(one.delay for one in sums) / measured, 3) if measured else None,
        "delay_max": round(max(one.worst for one in sums), 3) if measured else None,
    }


class LiveDelay:
    def __init__(self, sumo: Any, selection: Selection) -> None:
        self._sumo, self._selection = sumo, selection
        self._backlog = Backlog(sumo, selection)
        self._now: float = sumo.simulation.getTime()
        self._keeps_arrived = RunningOptions(sumo).kept_after_arrival() > 0
        self._kept: set[str] = set()  # these have arrived, but SUMO still lists them
        self._sums = {True: _Sum(), False: _Sum()}  # by whether they cooperate; with the delay of ended trips only
        self._under_way: dict[str, tuple[bool, float]] = {}  # whether it cooperates, and its wait to be inserted [s]
        self._waiting: list[tuple[bool, float]] = []
        self._losses = self._ask((*sumo.vehicle.getIDList(), *sumo.vehicle.getTeleportingIDList()))  # [s]
        self._losses_before: dict[str, float] = {}
        self.missed = False  # some trip ended unseen, in a call that spanned several steps
        for vehicle in self._losses:
            self._depart(vehicle)

    def step(self, now: float, single: bool) -> None:
        """Call after each `simulationStep`, with SUMO's time and whether that was a single step."""
        before, self._now = self._now, now
        losses = {vehicle: loss for vehicle, (loss,) in read_all(self._sumo, [constants.VAR_TIMELOSS], now).items()}
        if absent := self._under_way.keys() - losses.keys():
            losses |= self._ask(tuple(absent.intersection(self._sumo.vehicle.getTeleportingIDList())))
        self._take_arrivals(losses, single)
        for vehicle in self._sumo.simulation.getDepartedIDList():
            if vehicle in self._under_way and self._sumo.vehicle.getDeparture(vehicle) >= before:
                self._end(vehicle, self._losses[vehicle])  # the user has removed it, and added another of its name
            self.missed |= not single and vehicle not in losses
        for vehicle in sorted(losses.keys() - self._under_way.keys() - self._kept):
            self._depart(vehicle)
        self._losses_before, self._losses = self._losses if single else {}, losses
        for trip in self._backlog.discarded(now):
            self._sums[trip.cooperative].vehicles += 1
            self._sums[trip.cooperative].add(trip.depart_delay)

    def count_waiting(self) -> None:
        """Take in the vehicles that wait to be inserted. Call before `figures`, while SUMO still answers."""
        trips = self._backlog.waiting(self._now, self._under_way.keys() | self._kept)
        self._waiting = [(trip.cooperative, trip.depart_delay) for trip in trips]

    def figures(self) -> dict[str, Any]:
        """The counts and delays of `summary.json`."""
        sums = {cooperative: replace(one) for cooperative, one in self._sums.items()}
        for vehicle, (cooperative, waited) in self._under_way.items():
            sums[cooperative].add(waited + self._losses[vehicle])
        for cooperative, waited in self._waiting:
            sums[cooperative].vehicles += 1
            sums[cooperative].add(waited)
        groups = {"cooperative": _figures(sums[True]), "non_cooperative": _figures(sums[False])}
        return _figures(*sums.values()) | groups

    def total(self) -> float:
        """The delay [s] of all vehicles together, like `figures`."""
        under_way = sum(waited + self._losses[vehicle] for vehicle, (_, waited) in self._under_way.items())
        return sum(one.delay for one in self._sums.values()) + under_way + sum(waited for _, waited in self._waiting)

    def _ask(self, vehicles: tuple[str, ...]) -> dict[str, float]:
        return dict(zip(vehicles, map(self._sumo.vehicle.getTimeLoss, vehicles), strict=True))

    def _depart(self, vehicle: str) -> None:
        self._selection.decided.pop(vehicle, None)  # its name may have been another's
        cooperative = self._selection.cooperates(vehicle)
        self._under_way[vehicle] = cooperative, self._sumo.vehicle.getDepartDelay(vehicle)
        self._sums[cooperative].vehicles += 1
        self._sums[cooperative].departed += 1

    def _take_arrivals(self, losses: dict[str, float], single: bool) -> None:
        gone = self._under_way.keys() - losses.keys()
        arrived = self._sumo.simulation.getArrivedIDList() if gone or self._keeps_arrived else ()
        for vehicle in sorted(gone):
            loss = self._losses[vehicle]
            if vehicle in arrived:  # one that the user has removed is not, and drove no further step
                loss += loss - self._losses_before.get(vehicle, loss)
            self._end(vehicle, loss if single else None)
        if self._keeps_arrived:
            self._kept = {vehicle for vehicle in (*self._kept, *arrived) if vehicle in losses}
            for vehicle in sorted(self._kept & self._under_way.keys()):
                self._end(vehicle, losses[vehicle])

    def _end(self, vehicle: str, loss: float | None) -> None:
        cooperative, waited = self._under_way.pop(vehicle)
        self._sums[cooperative].arrived += 1
        if loss is None:
            self.missed = True
        else:
            self._sums[cooperative].add(waited + loss)
