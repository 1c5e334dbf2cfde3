"""Where the body that a vehicle sweeps across a junction lies over a crosswalk."""

import shapely

from sumo_coop.junctions.network import Crosswalk
from sumo_coop.junctions.zones import SPACING, Sweep

PERSON = 0.4  # [m] from a person's position to the edge of their body, with a little to spare


class Overlap:
    """Ground that vehicles on one track share with the people on one crosswalk."""

    def __init__(self, walk: Crosswalk, enter: float, leave: float, near: float, far: float, gives_way: bool) -> None:
        self.walk = walk
        self.enter = enter  # [m] the vehicle's front position
        self.leave = leave  # [m]
        self.near = near  # [m] along the crosswalk
        self.far = far  # [m]
        self.gives_way = gives_way  # by the rules of the road, the vehicle waits for people


def find_overlaps(sweep: Sweep) -> list[Overlap]:
    movement, overlaps = sweep.movement, []
    for walk in movement.junction.crosswalks:
        axis = shapely.LineString(walk.lane.shape)
        shared = axis.buffer(0.5 * walk.lane.width, cap_style="flat").intersection(sweep.area)
        if shared.is_empty:
            continue
        positions = sweep.positions[shapely.intersects(shared, sweep.bodies)]
        along = shapely.line_locate_point(axis, shapely.points(shapely.get_coordinates(shared)))
        if len(positions):
            enter, leave = float(positions[0]) - SPACING, float(positions[-1]) + SPACING
            gives_way = movement.junction.must_yield(movement.link, walk.link)
            near, far = float(min(along)) - PERSON, float(max(along)) + PERSON
            overlaps.append(Overlap(walk, enter, leave, near, far, gives_way))
    return overlaps
