"""Junctions that are too close together for a vehicle to wait between them."""

from collections.abc import Collection, Iterator

from sumo_coop.junctions.network import Junction, Lane
from sumo_coop.policy.facts.paths import CLOSE, can_wait_between

CAR_ROOM = 7.5  # [m] that SUMO's default car takes in a queue


def find_areas(managed: Collection[Junction]) -> list[list[Junction]]:
    """The groups of managed junctions that a car crosses as one. For a longer vehicle they can be larger."""
    among, areas = set(managed), {junction: [junction] for junction in managed}
    for start in managed:
        for end, distance, two_way, _ in _roads_from(start, among):
            if not can_wait_between(distance, CAR_ROOM, two_way) and areas[start] is not areas[end]:
                areas[start].extend(areas[end])
                areas.update(dict.fromkeys(areas[end], areas[start]))
    return [sorted(area, key=lambda one: one.id) for first, area in areas.items() if len(area) > 1 and area[0] is first]


def short_approaches(managed: Collection[Junction]) -> set[str]:
    """The edges that end at a managed junction less than `CLOSE` after another."""
    among = set(managed)
    return {edge for start in managed for _, distance, _, edge in _roads_from(start, among) if distance < CLOSE}


def _roads_from(start: Junction, managed: set[Junction]) -> Iterator[tuple[Junction, float, bool, str]]:
    """The next managed junctions that are close or on a single track: distance, single track, and the last edge."""
    exits = dict.fromkeys(way.to_lane for way in start.movements if not way.to_lane.roundabout)
    todo: list[tuple[Lane, float, bool]] = [(lane, lane.length, bool(lane.bidi)) for lane in exits]
    seen = set(exits)
    while todo:
        lane, distance, two_way = todo.pop()
        for way in (way for ways in lane.movements.values() for way in ways):
            if way.junction in managed:
                if way.junction is not start and not way.to_lane.roundabout:
                    yield way.junction, distance, two_way, lane.edge
            elif way.to_lane not in seen and (distance < CLOSE or way.to_lane.bidi):
                seen.add(way.to_lane)
                todo.append(
                    (way.to_lane, distance + way.length + way.to_lane.length, two_way or bool(way.to_lane.bidi))
                )
