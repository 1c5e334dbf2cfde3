"""What there is to show: which junction, the zones before it, and each vehicle's part."""

from collections.abc import Iterable, Iterator, Sequence
from heapq import heappop, heappush
from math import dist
from statistics import fmean

import shapely
from shapely.ops import substring

from sumo_coop.control.loop import ControlLoop
from sumo_coop.junctions.network import Junction, Lane, Network, Point
from sumo_coop.policy.facts.lights import RED
from sumo_coop.policy.horizons import Horizons
from sumo_coop.settings import Settings
from sumo_coop.simulation.status import statuses

BUSY = 4  # vehicles close to one junction
_SURROUNDINGS = 40.0  # [m] of road in view at least, on each side of a junction


def main_junction(loop: ControlLoop) -> Junction:
    """The most central of those with the most and fastest movements. Managed ones come first, then named ones."""
    known = loop.network.junctions
    junctions = loop.managed or [known[name] for name in loop.world.junctions.chosen] or list(known.values())
    centre = [fmean(junction.position[axis] for junction in junctions) for axis in (0, 1)]
    return min(junctions, key=lambda j: (-sum(m.from_lane.speed for m in j.movements), dist(j.position, centre)))


def busiest(loop: ControlLoop) -> tuple[int, Junction | None]:
    """The managed junction with the most vehicles close before it or on it, and how many they are."""
    crowds = (
        (sum(-_SURROUNDINGS < one.position() <= one.length for one in traffic.crossings), traffic.junction)
        for traffic in loop.world.junctions.occupied()
    )
    return max((crowd for crowd in crowds if crowd[0]), key=lambda crowd: crowd[0], default=(0, None))


def reach(junction: Junction) -> float:
    """How far [m] a view of the junction extends up and down."""
    return _SURROUNDINGS + max((dist(point, junction.position) for point in junction.shape), default=0.0)


def roles(loop: ControlLoop, vehicles: Iterable[str]) -> dict[str, tuple[str, int]]:
    """Each vehicle's key in `VEHICLE_COLOURS`, and its place in the order or 0."""
    driven = statuses(loop)

    def role(name: str) -> tuple[str, int]:
        if name not in driven:
            return "free" if loop.world.cooperates(name) else "other", 0
        approach = loop.vehicles.records[name].ego.next_approach()
        on_red = approach is not None and approach.path.light.colour == RED and driven[name].stage == "committed"
        return "red" if on_red else driven[name].stage, driven[name].place

    return {name: role(name) for name in vehicles}


def zones(network: Network, managed: Sequence[Junction], settings: Settings) -> Iterator[tuple[str, Lane, list[Point]]]:
    """Each stretch of a lane that lies in the long or the short horizon, with its centre line."""
    for lane, to_go, speed in _approaches(network, managed, settings):
        long, short = Horizons(settings).long(speed), Horizons(settings).short(speed)
        line = shapely.LineString(lane.shape[::-1])
        for zone, inner, outer in (("short", 0.0, short), ("long", short, short + long)):
            near, far = max(inner - to_go, 0.0), min(outer - to_go, lane.length)
            if near < far and line.length:
                yield zone, lane, list(substring(line, near / lane.length, far / lane.length, normalized=True).coords)


def _approaches(
    network: Network, managed: Sequence[Junction], settings: Settings
) -> Iterator[tuple[Lane, float, float]]:
    """Each lane within the zones, with the distance from its end to the nearest junction and the speed limit there."""
    feeders: dict[str, list[tuple[str, float]]] = {}
    for junction in network.junctions.values():
        for movement in junction.movements:
            feeders.setdefault(movement.to_lane.id, []).append((movement.from_lane.id, movement.length))
    queue = sorted((0.0, m.from_lane.id, m.from_lane.speed) for junction in managed for m in junction.movements)
    seen = set()
    while queue:
        to_go, name, speed = heappop(queue)
        if name not in seen and to_go < Horizons(settings).long(speed) + Horizons(settings).short(speed):
            seen.add(name)
            lane = network.lanes[name]
            yield lane, to_go, speed
            for feeder, across in feeders.get(name, ()):
                heappush(queue, (to_go + lane.length + across, feeder, speed))
