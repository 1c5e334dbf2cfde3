"""The teleports and collisions of a run."""

from collections.abc import Collection
from typing import Any

from sumo_coop.simulation.results.junction_collisions import JunctionCollisions
from sumo_coop.support.sumo_options import RunningOptions


class IncidentCounts:
    """SUMO's own events, and the collisions inside junctions if it does not look for those."""

    def __init__(self, sumo: Any) -> None:
        options, self._simulation = RunningOptions(sumo), sumo.simulation
        checked = options.is_on("collision.check-junctions") and options.text("collision.action") != "none"
        self._junctions = None if checked or options.is_on("mesosim") else JunctionCollisions(sumo)
        self._colliding: set[frozenset[str]] = set()
        self.teleports = self.collisions = 0

    def step(self, now: float, vehicles: Collection[str]) -> None:
        """Call after every simulation step, with the vehicles under way."""
        self.teleports += self._simulation.getStartingTeleportNumber()
        colliding = {frozenset((hit.collider, hit.victim)) for hit in self._simulation.getCollisions()}
        if self._junctions:
            colliding.update(self._junctions.step(now, vehicles))
        self.collisions += len(colliding - self._colliding)  # a collision is found for as long as it lasts
        self._colliding = colliding
