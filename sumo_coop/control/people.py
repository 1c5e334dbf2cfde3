"""Who is on foot near the vehicles."""

from typing import Any, Final

from sumo_coop.junctions.network import Crosswalk, Junction, Lane
from sumo_coop.junctions.walkways import Overlap
from sumo_coop.policy.model.facts import Walker

FEW: Final = 30  # up to this many persons, asking each is quicker than asking each edge
NOBODY: Final[list[str]] = []


class Pedestrian:
    """Someone who is on a crosswalk, or about to take it."""

    def __init__(self, point: complex, along: float, forward: bool, waited: float) -> None:
        self.point = point
        self.along = along  # [m] from its start; outside its length for one who is not yet on it
        self.forward = forward
        self.waited = waited  # [s] at the kerb


class People:
    """One step's answers. Call `refresh` after every step."""

    def __init__(self, sumo: Any) -> None:
        self.sumo = sumo
        self._on_edge: dict[str, list[str]] = {}
        self._at_junction: dict[Junction, bool] = {}
        self._crossing: dict[Crosswalk, list[Pedestrian]] = {}
        self._count = -1

    def refresh(self) -> None:
        if self._count > 0:
            self._on_edge.clear()
            self._at_junction.clear()
            self._crossing.clear()
        self._count = -1

    def any(self) -> bool:
        """Ask this first."""
        if self._count < 0:
            self._count = self.sumo.person.getIDCount()
            for name in self.sumo.person.getIDList() if 0 < self._count <= FEW else ():
                self._on_edge.setdefault(self.sumo.person.getRoadID(name), []).append(name)
        return self._count > 0

    def are_on(self, lane: Lane) -> bool:
        """Whether someone may be walking on a lane."""
        return lane.walkable and not lane.internal and len(self._on(lane.edge)) > 0

    def are_at(self, junction: Junction) -> bool:
        if junction not in self._at_junction:
            self._at_junction[junction] = any(len(self._on(edge)) > 0 for edge in junction.footways)
        return self._at_junction[junction]

    def walkers(self, overlap: Overlap) -> list[Walker]:
        """Those who have not yet passed the ground that a track shares with a crosswalk."""
        if overlap.walk not in self._crossing:
            self._crossing[overlap.walk] = self._look_at(overlap.walk)
        walkers = []
        for person in self._crossing[overlap.walk]:
            if person.along < overlap.far if person.forward else person.along > overlap.near:
                walker = Walker(overlap.wait, overlap.enter, overlap.place_of(person.point), overlap.leave)
                walker.distance = max(max(overlap.near - person.along, person.along - overlap.far), 0.0)
                walker.waited, walker.has_priority = person.waited, overlap.gives_way
                walkers.append(walker)
        return walkers

    def _look_at(self, walk: Crosswalk) -> list[Pedestrian]:
        ask, found = self.sumo.person, []
        for name in self._on(walk.lane.edge):
            forward = ask.getNextEdge(name) != walk.start
            found.append(Pedestrian(complex(*ask.getPosition(name)), ask.getLanePosition(name), forward, 0.0))
        for forward in (True, False):
            for name in self._on(walk.start if forward else walk.end):
                if ask.getNextEdge(name) == walk.lane.edge:
                    point, kerb = complex(*ask.getPosition(name)), complex(*walk.lane.shape[0 if forward else -1])
                    away = max(abs(point - kerb) - 0.5 * walk.lane.width, 0.0)
                    along = -away if forward else walk.lane.length + away
                    # Where across its width they will walk is not known until they are on it.
                    found.append(Pedestrian(kerb, along, forward, ask.getWaitingTime(name)))
        return found

    def _on(self, edge: str) -> list[str]:
        if self._count > FEW and edge and edge not in self._on_edge:
            self._on_edge[edge] = list(self.sumo.edge.getLastStepPersonIDs(edge))
        return self._on_edge.get(edge, NOBODY)
