"""Whose body lies on which lane, kept up to date as vehicles move on."""

from itertools import pairwise

from sumo_coop.control.world.vehicle import Vehicle
from sumo_coop.junctions.network import Junction, Lane, Movement
from sumo_coop.policy.motion.kinematics import INF


class EdgeTraffic:
    """The lanes of one edge together."""

    def __init__(self) -> None:
        self.overtakers: list[Vehicle] = []  # in the oncoming lane, whichever way they drive
        self.lane_changers: list[Vehicle] = []  # those that need room: with a blue light, or in the wrong lane


class LaneTraffic:
    """One lane."""

    def __init__(self, lane: Lane, edge: EdgeTraffic) -> None:
        self.lane = lane
        self.edge = edge
        self.shrinkage = lane.shrinkage()
        self.occupants: list[Occupant] = []  # in no order


class Occupant:
    """A vehicle on a lane. Its front may be beyond the lane's end."""

    def __init__(self, vehicle: Vehicle, lane_traffic: LaneTraffic, start: float, traced: bool) -> None:
        self.vehicle = vehicle
        self.lane_traffic = lane_traffic
        self.start = start  # [m] the vehicle's odometer at the start of the lane
        self.traced = traced  # what it has behind that start has an occupant of its own

    def front(self) -> float:
        return self.vehicle.odometer - self.start

    def rear(self) -> float:
        return self.front() - self.vehicle.kind.length


class Surroundings:
    """The lanes inside a junction, around one movement."""

    def __init__(self, inside: list[LaneTraffic], branches: list[LaneTraffic]) -> None:
        self.inside = inside  # all of them
        self.branches = branches  # those of other movements that begin on the same lane
        self.turning_off_beside: list[Movement] = []  # from a lane beside that also leads the same way


class Presence:
    """Everywhere that one vehicle is listed."""

    def __init__(self) -> None:
        self.lanes: list[Occupant] = []  # the one under its front last
        self.lists: list[list[Vehicle]] = []


class Traffic:
    def __init__(self) -> None:
        self._lanes: dict[Lane, LaneTraffic] = {}
        self._edges: dict[str, EdgeTraffic] = {}
        self._junctions: dict[Junction, list[LaneTraffic]] = {}
        self._surroundings: dict[Movement, Surroundings] = {}

    def lane_traffic(self, lane: Lane) -> LaneTraffic:
        lane_traffic = self._lanes.get(lane)
        if lane_traffic is None:
            lane_traffic = self._lanes[lane] = LaneTraffic(lane, self._edges.setdefault(lane.edge, EdgeTraffic()))
        return lane_traffic

    def around(self, movement: Movement) -> Surroundings:
        found = self._surroundings.get(movement)
        if found is None:
            junction = movement.junction
            inside = self._junctions[junction] = self._junctions.get(junction) or self._inside(junction.movements)
            found = self._surroundings[movement] = Surroundings(inside, self._inside(movement.branches))
            for beside in (movement.beside(-1), movement.beside(1)):
                found.turning_off_beside += [] if beside is None else beside.branches
        return found

    def _inside(self, movements: list[Movement]) -> list[LaneTraffic]:
        return [self.lane_traffic(lane) for movement in movements for lane in movement.inside]

    def enter(self, presence: Presence, vehicle: Vehicle, lane: Lane, start: float) -> None:
        """Add the next lane along a vehicle's way."""
        occupant = Occupant(vehicle, self.lane_traffic(lane), start, len(presence.lanes) > 0)
        presence.lanes.append(occupant)
        occupant.lane_traffic.occupants.append(occupant)

    def trim(self, presence: Presence) -> float:
        """Take a vehicle off the lanes that its rear has left, and return the odometer at which it leaves the next."""
        lanes = presence.lanes
        while len(lanes) > 1 and lanes[0].rear() > lanes[0].lane_traffic.lane.length:
            lanes[0].lane_traffic.occupants.remove(lanes[0])
            del lanes[0]
        return (
            lanes[0].start + lanes[0].lane_traffic.lane.length + lanes[0].vehicle.kind.length if len(lanes) > 1 else INF
        )

    def shift(self, presence: Presence, vehicle: Vehicle, lane: Lane) -> None:
        """Move a vehicle to a lane beside. As in SUMO, its tail follows as far back as a lane beside leads there."""
        lanes, moved = presence.lanes, [(lane, vehicle.lane_start)]
        while lanes:
            left = lanes.pop()
            left.lane_traffic.occupants.remove(left)
            before = _beside_leading_to(lanes[-1].lane_traffic.lane, moved[0][0]) if lanes else None
            if before is None:
                break
            moved.insert(0, (before, moved[0][1] - before.length))
        for next_lane, start in moved:
            self.enter(presence, vehicle, next_lane, start)
        lanes[-len(moved)].traced = False

    def remove(self, presence: Presence) -> None:
        for occupant in presence.lanes:
            occupant.lane_traffic.occupants.remove(occupant)
        presence.lanes.clear()

    def classify(self, presence: Presence, vehicle: Vehicle) -> None:
        """List a vehicle as an overtaker or a changer, or as neither."""
        for vehicles in presence.lists:
            vehicles.remove(vehicle)
        presence.lists.clear()
        lane, oncoming = vehicle.lane, vehicle.wrong_side
        if lane is not None and oncoming is not None:
            presence.lists += [self.lane_traffic(lane).edge.overtakers, self.lane_traffic(oncoming).edge.overtakers]
        elif lane is not None and (vehicle.blue_light or (vehicle.links and vehicle.links[0].needs_lane_change)):
            presence.lists.append(self.lane_traffic(lane).edge.lane_changers)
        for vehicles in presence.lists:
            vehicles.append(vehicle)


def _beside_leading_to(lane: Lane, target: Lane) -> Lane | None:
    """The lane of the same edge that `target` follows on."""
    for sibling in lane.siblings:
        movements = (
            [sibling.part_of]
            if sibling.part_of
            else [movement for movements in sibling.movements.values() for movement in movements]
        )
        for movement in movements:
            if (sibling, target) in pairwise([movement.from_lane, *movement.inside, movement.to_lane]):
                return sibling
    return None
