"""A started simulation, stepped under cooperation for as long as plain SUMO would run."""

from collections.abc import Iterator
from typing import Any

from sumo_coop.simulation.batching import batching
from sumo_coop.simulation.cooperation import Cooperation
from sumo_coop.simulation.results.collisions import Collisions
from sumo_coop.simulation.results.totals import Totals
from sumo_coop.simulation.results.trip import MANY_UNFINISHED, Trip
from sumo_coop.simulation.results.trips import Trips
from sumo_coop.support.sumo_options import RunningOptions


class Episode:
    def __init__(self, sumo: Any, cooperation: Cooperation, shared: bool = False) -> None:
        self._sumo, self.cooperation = sumo, cooperation
        self.trips = Trips(sumo, cooperation.selection, shared)
        self.begin: float = sumo.simulation.getTime()  # [s]
        self.now = self.begin
        end: float = sumo.simulation.getEndTime()
        self.end = end if end >= 0 else None  # without one, it lasts until everybody has arrived
        self.over = False  # no step follows
        self.emptied = False  # it is over because everybody has arrived
        self._most_teleports = int(RunningOptions(sumo).text("max-num-teleports"))
        self.teleported: list[str] = []
        self.collisions = Collisions(sumo)
        self._counts: dict[str, int | None] = {"teleports": None, "collisions": None}

    @property
    def progress(self) -> tuple[float, float | None]:
        """The seconds simulated, and those that there are in all."""
        return self.now - self.begin, None if self.end is None else self.end - self.begin

    def steps(self) -> Iterator[float]:
        """The time after each step."""
        self.cooperation.resume()
        batch = batching(self._sumo)
        while not self.over:
            self._sumo.simulationStep()
            with batch():
                self.follow(self._sumo.simulation.getTime())
                self.over = self._is_over()
            yield self.now

    def follow(self, now: float, single: bool = True) -> None:
        """Call after each `simulationStep`, with SUMO's time and whether that was a single step."""
        self.now = now
        self.trips.step(now, single)
        self.teleported += self._sumo.simulation.getStartingTeleportIDList()
        self.cooperation.step(now)
        self.collisions.step(self.trips.losses.keys(), self.cooperation.loop if single else None)

    def finish(self) -> None:
        """Call before SUMO is closed."""
        self.trips.finish()
        self._counts = {"teleports": len(self.teleported), "collisions": self.collisions.count}

    def warn_of_unfinished(self) -> None:
        """Call after `finish`."""
        trips = self.trips.all
        unfinished = sum(trip.arrival is None for trip in trips)
        if unfinished > MANY_UNFINISHED * len(trips):
            never = sum(trip.depart is None for trip in trips)
            self.cooperation.notify(
                f"Many trips are unfinished: {unfinished} of {len(trips)} ({unfinished / len(trips):.0%})"
                f"{f', of which {never} never departed' if never else ''}. Each counts only with its delay so far, "
                "so mean delay is too low. To let them finish, end the run later (--end), or the demand sooner."
            )

    def outline(self, config: str, sumo_options: list[str]) -> dict[str, Any]:
        """The contents of `summary.json` that do not come from the trips."""
        return {
            **self.cooperation.summary(),
            "config": config,
            "sumo_options": sumo_options,
            "partial": False,
            "stopped_by": None,
            "begin": self.begin,
            "end": self.now,
            **self._counts,
        }

    def _is_over(self) -> bool:
        """Under TraCI, SUMO leaves each of its reasons for ending to the client."""
        if self._most_teleports >= 0 and len(self.teleported) > self._most_teleports:
            self.cooperation.notify(
                f"A run ended early, having passed SUMO's --max-num-teleports {self._most_teleports}; "
                "vehicles that were due later are not counted."
            )
            return True
        self.emptied = (
            self.end is None and not self.trips.losses.keys() and self._sumo.simulation.getMinExpectedNumber() <= 0
        )
        return self.emptied if self.end is None else self.now >= self.end


def completed(outline: dict[str, Any], trips: list[Trip], failure: BaseException | None) -> dict[str, Any]:
    """The contents of `summary.json`."""
    return {
        **outline,
        "partial": failure is not None,
        "stopped_by": (str(failure) or "interrupt") if failure else None,
        **Totals().plus(trips).figures(),
    }
