"""Who is on and beside the crosswalks."""

from typing import Any, Final

from sumo_coop.junctions import network
from sumo_coop.policy.model.facts import Crosswalk, Footway

FEW: Final = 30  # up to this many persons, asking each is quicker than asking each crosswalk
NOBODY: Final[list[str]] = []


class People:
    """One step's answers. Call `refresh` after every step."""

    def __init__(self, sumo: Any) -> None:
        self.sumo = sumo
        self._footways: dict[str, Footway] = {}
        self._crosswalks: dict[network.Crosswalk, Crosswalk] = {}
        self._current: set[network.Crosswalk] = set()
        self._on_edge: dict[str, list[str]] = {}
        self._at_junction: dict[network.Junction, bool] = {}
        self._count = -1

    def refresh(self) -> None:
        self._current.clear()
        self._on_edge.clear()
        self._at_junction.clear()
        self._count = -1

    def any(self) -> bool:
        if self._count < 0:
            self._count = self.sumo.person.getIDCount()
            for name in self.sumo.person.getIDList() if 0 < self._count <= FEW else ():
                self._on_edge.setdefault(self.sumo.person.getRoadID(name), []).append(name)
        return self._count > 0

    def are_on(self, lane: network.Lane) -> bool:
        """Whether someone may be walking on a lane."""
        return lane.walkable and not lane.internal and len(self._on(lane.edge)) > 0

    def are_at(self, junction: network.Junction) -> bool:
        if junction not in self._at_junction:
            self._at_junction[junction] = any(len(self._on(edge)) > 0 for edge in junction.footways)
        return self._at_junction[junction]

    def at(self, walk: network.Crosswalk) -> Crosswalk:
        if walk not in self._current:
            self._current.add(walk)
            self._look_at(walk)
        return self._crosswalks[walk]

    def _look_at(self, walk: network.Crosswalk) -> None:
        edges = [walk.edge, *walk.sidewalks]
        if walk not in self._crosswalks:
            self._crosswalks[walk] = Crosswalk([self._footways.setdefault(edge, Footway()) for edge in edges])
        crosswalk = self._crosswalks[walk]
        crosswalk.awaited = False
        for index, edge in enumerate(edges):
            people = self._on(edge)
            crosswalk.footways[index].occupied = len(people) > 0
            for person in people if index > 0 else NOBODY:
                crosswalk.awaited = crosswalk.awaited or self.sumo.person.getNextEdge(person) == walk.edge

    def _on(self, edge: str) -> list[str]:
        if self._count > FEW and edge not in self._on_edge:
            self._on_edge[edge] = list(self.sumo.edge.getLastStepPersonIDs(edge))
        return self._on_edge.get(edge, NOBODY)
