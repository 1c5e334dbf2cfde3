"""Who is on foot near the vehicles."""

from math import hypot
from typing import Any, Final

from sumo_coop.control.world.signals import Signals
from sumo_coop.junctions.network import Crosswalk, Junction, Lane, Network
from sumo_coop.junctions.walkways import Overlap
from sumo_coop.policy.facts.paths import ON_THE_SPOT
from sumo_coop.policy.facts.snapshot import Walker
from sumo_coop.policy.rules.crosswalks import BRISK, IN_VIEW

FEW: Final = 30  # up to this many persons, asking each is quicker than asking each edge
NEARBY: Final = 9.0  # [m] from a crosswalk; a vehicle can stop in the time that it takes to walk this far
NOBODY: Final[list[str]] = []


class Pedestrian:
    """Someone who is on a crosswalk, or about to take it."""

    def __init__(self, name: str, point: complex, along: float, forward: bool, waited: float) -> None:
        self.name = name
        self.point = point
        self.along = along  # [m] from its start; outside its length for one who is not yet on it
        self.forward = forward
        self.waited = waited  # [s] at the kerb
        self.sure = True  # that they take it


class People:
    """One step's answers. Call `refresh` after every step."""

    def __init__(self, sumo: Any, network: Network, signals: Signals) -> None:
        self.sumo = sumo
        self._signals = signals
        self._leading_to = _junctions_by_footway(network)
        self._with_footways = [junction for junction in network.junctions.values() if junction.footways]
        self._near: dict[Junction, None] = {}  # to any of a few persons; an ordered set
        self._on_edge: dict[str, list[str]] = {}
        self._at_junction: dict[Junction, bool] = {}
        self._crossing: dict[Crosswalk, list[Pedestrian]] = {}
        self._count = -1

    def refresh(self) -> None:
        if self._count > 0:
            self._on_edge.clear()
            self._near.clear()
            self._at_junction.clear()
            self._crossing.clear()
        self._count = -1

    def any(self) -> bool:
        """Ask this first."""
        if self._count < 0:
            names: tuple[str, ...] = self.sumo.person.getIDList()
            self._count = len(names)
            for name in names if self._count <= FEW else ():
                self._on_edge.setdefault(self.sumo.person.getRoadID(name), []).append(name)
            for edge in self._on_edge:
                for junction in self._leading_to.get(edge, []):
                    self._near[junction] = None
        return self._count > 0

    def may_be_near(self, junction: Junction) -> bool:
        """Whether someone may be at a junction, or on their way to one of its crosswalks."""
        return self._count > FEW or junction in self._near

    def junctions_near(self) -> list[Junction]:
        """All those for which that holds."""
        return [] if not self.any() else self._with_footways if self._count > FEW else list(self._near)

    def are_on(self, lane: Lane) -> bool:
        """Whether someone may be walking on a lane."""
        return lane.walkable and not lane.internal and len(self._on(lane.edge)) > 0

    def are_at(self, junction: Junction) -> bool:
        if not self.may_be_near(junction):
            return False
        if junction not in self._at_junction:
            self._at_junction[junction] = any(len(self._on(edge)) > 0 for edge in junction.footways)
        return self._at_junction[junction]

    def walkers(self, overlap: Overlap, has_green: bool) -> list[Walker]:
        """Those who have not yet passed the space that a path shares with a crosswalk.

        Someone who waits for a fixed-time green is taken to walk up to the kerb as it begins. Any other green may begin
        at once, though not in the way of a vehicle that `has_green`.
        """
        walkers, light = [], self._signals.light(overlap.walk.signal, overlap.walk.signal_index)
        for person in self._bound_for(overlap.walk):
            if person.along < overlap.far if person.forward else person.along > overlap.near:
                walker = Walker(person.name, overlap.wait, overlap.enter, overlap.place_of(person.point), overlap.leave)
                walker.distance = max(max(overlap.near - person.along, person.along - overlap.far), 0.0)
                walker.to_kerb = max(max(-person.along, person.along - overlap.walk.lane.length), 0.0)
                walker.remaining = overlap.far - person.along if person.forward else person.along - overlap.near
                walker.waited, walker.has_priority, walker.sure = person.waited, overlap.gives_way, person.sure
                if light.colour and self._signals.managed:
                    walker.has_priority, walker.waited = True, 0.0
                    late = BRISK * light.green_in() if walker.to_kerb > 0.0 and light.fixed_time else 0.0
                    walker.distance, walker.to_kerb = walker.distance + late, walker.to_kerb + late
                    walker.remaining += late
                    stays = has_green and light.says_stop() and not light.fixed_time and walker.to_kerb > 0.0
                    if stays or late > IN_VIEW + NEARBY:
                        continue
                walkers.append(walker)
        return walkers

    def _bound_for(self, walk: Crosswalk) -> list[Pedestrian]:
        if walk not in self._crossing:
            ask = self.sumo.person
            found: list[Pedestrian] = []
            for name in self._on(walk.lane.edge):
                forward = ask.getNextEdge(name) != walk.start
                found.append(Pedestrian(name, complex(*ask.getPosition(name)), ask.getLanePosition(name), forward, 0.0))
            self._crossing[walk] = found + self._coming(walk, True) + self._coming(walk, False)
        return self._crossing[walk]

    def _coming(self, walk: Crosswalk, forward: bool) -> list[Pedestrian]:
        """Those at one end who mean to cross, and those nearby whose walk does not go on from that end."""
        ask, area = self.sumo.person, walk.start if forward else walk.end
        found: list[Pedestrian] = []
        for name in self._walking(area, walk.lane.edge):
            found.append(_before(name, walk, forward, complex(*ask.getPosition(name)), ask.getWaitingTime(name)))
        for edge in walk.feeders[area]:
            names = self._walking(edge, area)
            for corner in walk.corners.get(edge, NOBODY):
                names += self._walking(corner, edge)
            for name in names:
                point = complex(*ask.getPosition(name))
                if abs(point - walk.ends[0 if forward else 1]) < NEARBY and self._crosses(name, edge, walk, area):
                    found.append(_before(name, walk, forward, point, 0.0))
                    found[-1].sure = False
        return found

    def _walking(self, edge: str, to: str) -> list[str]:
        return [name for name in self._on(edge) if self.sumo.person.getNextEdge(name) == to]

    def _crosses(self, name: str, edge: str, walk: Crosswalk, area: str) -> bool:
        route: tuple[str, ...] = self.sumo.person.getEdges(name)
        return route[-1] != edge and not any(other != edge and other in route for other in walk.feeders[area])

    def _on(self, edge: str) -> list[str]:
        if self._count > FEW and edge and edge not in self._on_edge:
            self._on_edge[edge] = list(self.sumo.edge.getLastStepPersonIDs(edge))
        return self._on_edge.get(edge, NOBODY)


def _junctions_by_footway(network: Network) -> dict[str, list[Junction]]:
    found: dict[str, list[Junction]] = {}
    for junction in network.junctions.values():
        ways = [edges for walk in junction.crosswalks for edges in [*walk.feeders.values(), *walk.corners.values()]]
        for edge in {*junction.footways, *[edge for edges in ways for edge in edges]}:
            found.setdefault(edge, []).append(junction)
    return found


def _before(name: str, walk: Crosswalk, forward: bool, point: complex, waited: float) -> Pedestrian:
    """Where across its width someone will walk is not known until they are on a crosswalk."""
    kerb, other = walk.ends if forward else (walk.ends[1], walk.ends[0])
    offset = (point - kerb) * abs(other - kerb) / ((other - kerb) or 1.0)
    away = hypot(min(offset.real, 0.0), max(abs(offset.imag) - 0.5 * walk.lane.width, 0.0))
    away = max(away, ON_THE_SPOT)  # a walking area can reach over the crosswalk's end
    return Pedestrian(name, kerb, -away if forward else walk.lane.length + away, forward, waited)
