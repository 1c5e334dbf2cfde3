"""What the measurements need to know of a network."""

from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from sumo_coop.errors import check_known
from sumo_coop.simulation.network_memory import remembered_network
from sumo_coop.simulation.signals_off import managed_junctions

TURNS = ("left", "straight", "right", "back")


class Turn(NamedTuple):
    junction: str
    approach: str  # the road that enters it
    turn: str  # one of TURNS


def in_order(turns: Iterable[Turn]) -> list[Turn]:
    return sorted(turns, key=lambda turn: (turn.junction, turn.approach, TURNS.index(turn.turn)))


class Layout:
    """A network's intersections, which are the junctions with conflicting movements, and the roads between them."""

    def __init__(
        self,
        paths: Sequence[Path],
        dark_signals: Collection[str],
        chosen: Sequence[str] = (),
        named_signals: Collection[str] = (),
    ) -> None:
        self.network = network = remembered_network(paths)
        check_known("junction", chosen, network.junctions)
        junctions = network.junctions.items()
        self.intersections = [name for name, one in junctions if network.reason_left_alone(one, True) != "no conflicts"]
        self.signals = {name: {way.signal for way in one.movements if way.signal} for name, one in junctions}
        self.managed = managed_junctions(network, dark_signals, chosen)
        # Those that the user asks about: where a named signal stood, or else the chosen ones.
        self.named = [name for name in self.intersections if not self.signals[name].isdisjoint(named_signals)]
        self.named = self.named or [name for name in self.intersections if name in chosen]
        self.rebuilt = [name for name in self.managed if chosen or not named_signals or name in self.named]
        self.origin: dict[str, str] = {}  # the junction at which an edge starts, or in which it lies
        self.end: dict[str, str] = {}  # the junction to which an edge leads, or in which it lies
        for name, junction in junctions:
            for movement in junction.movements:
                inside = dict.fromkeys((lane.edge for lane in movement.inside), name)
                self.end |= {movement.from_lane.edge: name, **inside}
                self.origin |= {movement.to_lane.edge: name, **inside}
        self.turns = {  # by the roads in and out
            (way.from_lane.edge, way.to_lane.edge): Turn(name, way.from_lane.edge, way.turn)
            for name in self.intersections
            for way in network.junctions[name].movements
        }

    def connects(self, road: str, onward: str) -> bool:
        return any(onward in lane.movements for lane in self.network.edges.get(road, ()))
