"""Where the body that a vehicle sweeps across a junction lies over a crosswalk."""

import shapely

from sumo_coop.junctions.network import Crosswalk
from sumo_coop.junctions.sweeps import SPACING, Sweep

PERSON = 0.4  # [m] from a person's position to the edge of their body, with a little to spare


class Overlap:
    """Space that vehicles on one path share with the people on one crosswalk."""

    def __init__(self, sweep: Sweep, walk: Crosswalk, shared: shapely.Geometry) -> None:
        self.walk = walk
        positions = sweep.touching(shared)
        along = shapely.line_locate_point(_axis(walk), shapely.points(shapely.get_coordinates(shared)))
        self.enter = float(positions[0]) - SPACING  # [m] the vehicle's front position
        self.leave = float(positions[-1]) + SPACING  # [m]
        self.wait = self.enter  # [m] the last place before it at which a vehicle stands on no crosswalk
        self.near = float(min(along)) - PERSON  # [m] along the crosswalk
        self.far = float(max(along)) + PERSON  # [m]
        self.gives_way = sweep.movement.junction.must_yield(sweep.movement.link, walk.link)
        start, end = walk.ends
        self._across = (end - start) / abs(end - start) * 1j
        self._path = [(self._offset(front), at) for front, at in zip(sweep.line.at(positions), positions, strict=True)]

    def place_of(self, person: complex) -> float:
        """The position at which a vehicle's front reaches the line that someone walks along."""
        offset = self._offset(person)
        return float(min(self._path, key=lambda point: abs(point[0] - offset))[1])

    def _offset(self, point: complex) -> float:
        return float((point / self._across).real)


def find_overlaps(sweep: Sweep) -> list[Overlap]:
    overlaps = []
    for walk in sweep.movement.junction.crosswalks:
        shared = _axis(walk).buffer(0.5 * walk.lane.width, cap_style="flat").intersection(sweep.area)
        if walk.ends[0] != walk.ends[1] and len(sweep.touching(shared)):
            overlaps.append(Overlap(sweep, walk, shared))
    overlaps.sort(key=lambda overlap: overlap.enter)
    for index, overlap in enumerate(overlaps):
        overlap.wait = min([overlap.enter, *(other.wait for other in overlaps[:index] if other.leave > overlap.enter)])
    return overlaps


def _axis(walk: Crosswalk) -> shapely.LineString:
    return shapely.LineString(walk.lane.shape)
