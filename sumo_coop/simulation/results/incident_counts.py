"""The teleports and collisions of a run, as SUMO's statistics count them."""

from typing import Any


class IncidentCounts:
    """SUMO tells its own counts from release 1.21 on. For an older one they are added up step by step."""

    def __init__(self, sumo: Any) -> None:
        self._simulation = sumo.simulation
        self._told_by_sumo = bool(self._told("teleports.total"))
        self._teleports = self._collisions = 0
        self._colliding: set[frozenset[str]] = set()

    def step(self) -> None:
        """Call after every simulation step."""
        if not self._told_by_sumo:
            self._teleports += self._simulation.getStartingTeleportNumber()
            colliding = {frozenset((hit.collider, hit.victim)) for hit in self._simulation.getCollisions()}
            self._collisions += len(colliding - self._colliding)  # a collision is listed for as long as it lasts
            self._colliding = colliding

    @property
    def teleports(self) -> int:
        return int(self._told("teleports.total")) if self._told_by_sumo else self._teleports

    @property
    def collisions(self) -> int:
        return int(self._told("safety.collisions")) if self._told_by_sumo else self._collisions

    def _told(self, name: str) -> str:
        return str(self._simulation.getParameter("", f"stats.{name}"))
