"""Whose body lies on which lane, kept up to date as vehicles move on."""

from itertools import pairwise

from sumo_coop.control.vehicle import Vehicle
from sumo_coop.junctions.network import Lane, Movement


class Stretch:
    """The lanes of one edge together."""

    def __init__(self) -> None:
        self.overtakers: list[Vehicle] = []  # in the oncoming lane, whichever way they drive
        self.strays: list[Vehicle] = []  # those that others make room for: with a blue light, or in the wrong lane
        self._watched = -1  # the last step at which a vehicle looked along it
        self._watched_until = 0.0  # [m]

    def watch(self, step: int, until: float) -> None:
        self._watched_until = until if step != self._watched else max(until, self._watched_until)
        self._watched = step

    def is_watched(self, step: int, position: float) -> bool:
        return self._watched >= step - 1 and position < self._watched_until


class Ground:
    """One lane."""

    def __init__(self, lane: Lane, stretch: Stretch) -> None:
        self.lane = lane
        self.stretch = stretch
        self.shrinkage = lane.shrinkage()
        self.footprints: list[Footprint] = []  # in no order


class Footprint:
    """A vehicle on a lane. Its front may be beyond the lane's end."""

    def __init__(self, vehicle: Vehicle, ground: Ground, start: float, traced: bool) -> None:
        self.vehicle = vehicle
        self.ground = ground
        self.start = start  # [m] the vehicle's odometer at the start of the lane
        self.traced = traced  # what it has behind that start has a footprint of its own

    def front(self) -> float:
        return self.vehicle.odometer - self.start

    def rear(self) -> float:
        return self.front() - self.vehicle.kind.length


class Surroundings:
    """The lanes inside a junction other than those of one movement."""

    def __init__(self, others: list[Ground], branches: list[Ground]) -> None:
        self.others = others
        self.branches = branches  # those among them that begin on the same lane
        self.turning_off_beside: list[Movement] = []  # from a lane beside that also leads the same way


class Presence:
    """Everywhere that one vehicle is listed."""

    def __init__(self) -> None:
        self.trail: list[Footprint] = []  # the one under its front last
        self.lists: list[list[Vehicle]] = []


class Traffic:
    def __init__(self) -> None:
        self._grounds: dict[Lane, Ground] = {}
        self._stretches: dict[str, Stretch] = {}
        self._surroundings: dict[Movement, Surroundings] = {}

    def ground(self, lane: Lane) -> Ground:
        ground = self._grounds.get(lane)
        if ground is None:
            ground = self._grounds[lane] = Ground(lane, self._stretches.setdefault(lane.edge, Stretch()))
        return ground

    def around(self, movement: Movement) -> Surroundings:
        found = self._surroundings.get(movement)
        if found is None:
            others = [other for other in movement.junction.movements if other is not movement]
            found = self._surroundings[movement] = Surroundings(self._inside(others), self._inside(movement.branches))
            for beside in (movement.beside(-1), movement.beside(1)):
                found.turning_off_beside += [] if beside is None else beside.branches
        return found

    def _inside(self, movements: list[Movement]) -> list[Ground]:
        return [self.ground(lane) for movement in movements for lane in movement.inside]

    def tread(self, presence: Presence, vehicle: Vehicle, lane: Lane, start: float) -> None:
        """Add the next lane along a vehicle's way."""
        footprint = Footprint(vehicle, self.ground(lane), start, len(presence.trail) > 0)
        presence.trail.append(footprint)
        footprint.ground.footprints.append(footprint)

    def tidy(self, presence: Presence) -> None:
        """Take a vehicle off the lanes that its rear has left."""
        trail = presence.trail
        while len(trail) > 1 and trail[0].rear() > trail[0].ground.lane.length:
            trail[0].ground.footprints.remove(trail[0])
            del trail[0]

    def shift(self, presence: Presence, vehicle: Vehicle, lane: Lane) -> None:
        """Move a vehicle to a lane beside. As in SUMO, its tail follows as far back as a lane beside leads there."""
        trail, moved = presence.trail, [(lane, vehicle.lane_start)]
        while trail:
            left = trail.pop()
            left.ground.footprints.remove(left)
            before = _beside_leading_to(trail[-1].ground.lane, moved[0][0]) if trail else None
            if before is None:
                break
            moved.insert(0, (before, moved[0][1] - before.length))
        for ground_lane, start in moved:
            self.tread(presence, vehicle, ground_lane, start)
        trail[-len(moved)].traced = False

    def lift(self, presence: Presence) -> None:
        for footprint in presence.trail:
            footprint.ground.footprints.remove(footprint)
        presence.trail.clear()

    def enlist(self, presence: Presence, vehicle: Vehicle) -> None:
        """List a vehicle as an overtaker or a stray, or as neither."""
        for vehicles in presence.lists:
            vehicles.remove(vehicle)
        presence.lists.clear()
        lane, oncoming = vehicle.lane, vehicle.wrong_side
        if lane is not None and oncoming is not None:
            presence.lists += [self.ground(lane).stretch.overtakers, self.ground(oncoming).stretch.overtakers]
        elif lane is not None and (vehicle.blue_light or (vehicle.legs and vehicle.legs[0].astray)):
            presence.lists.append(self.ground(lane).stretch.strays)
        for vehicles in presence.lists:
            vehicles.append(vehicle)


def _beside_leading_to(lane: Lane, target: Lane) -> Lane | None:
    """The lane of the same edge that `target` follows on."""
    for sibling in lane.siblings:
        ways = [sibling.part_of] if sibling.part_of else [way for ways in sibling.movements.values() for way in ways]
        for way in ways:
            if (sibling, target) in pairwise([way.from_lane, *way.inside, way.to_lane]):
                return sibling
    return None
