"""Filling in the facts of the road ahead of a held vehicle: its limits, its leaders, and whatever else is on it.

SUMO's `getLeader` will not do: at a merge it gives one vehicle of several, and with a gap that is not a distance.
"""

from typing import Final

from sumo_coop.control.beside import look_beside
from sumo_coop.control.observe import Sensors
from sumo_coop.control.site import Passage
from sumo_coop.control.strays import find_stranded, has_stray_near, look_at_strays
from sumo_coop.control.traffic import Footprint, Ground, Traffic
from sumo_coop.control.vehicle import Leg, Vehicle
from sumo_coop.junctions.network import Lane, Movement
from sumo_coop.junctions.zones import parting_place
from sumo_coop.policy.model.facts import Limit
from sumo_coop.policy.model.kinematics import TINY, Motion
from sumo_coop.policy.model.tracks import ON_THE_SPOT
from sumo_coop.policy.street.merging import merges_ahead

_APART: Final = 1.0  # [m] on the ground, between two bodies in a bend
WAKING: Final = 30.0  # [m] beyond a vehicle's sight, others are already observed at every step


class Piece:
    """A lane on a vehicle's way."""

    def __init__(self, ground: Ground, start: float, leg: Leg | None, speed: float) -> None:
        self.ground = ground
        self.start = start  # [m] the odometer at its start
        self.leg = leg  # for the first of a junction's lanes
        self.speed = speed  # [m/s] that it may drive there
        self.open = True  # only those who are listed on it can be in its way


class Foresight:
    def __init__(self, sensors: Sensors, traffic: Traffic) -> None:
        self.sensors = sensors
        self.traffic = traffic
        self._sublanes = float(sensors.options.text("lateral-resolution")) > 0.0
        # A vehicle that changes lanes gradually is on two at once, and SUMO names only one.
        self._straddling = self._sublanes or sensors.options.seconds("lanechange.duration") > 0.0
        self._partings: dict[tuple[Movement, Movement], float] = {}

    def survey(self, vehicle: Vehicle, lane: Lane, pieces: list[Piece]) -> None:
        """Bring the lanes that a vehicle will drive along up to date, and note what is fixed on them."""
        while pieces and (pieces[0].ground.lane is not lane or pieces[0].start < vehicle.lane_start - ON_THE_SPOT):
            pieces.pop(0)
        if not pieces:
            pieces.append(self._piece(vehicle, lane, vehicle.lane_start, None))
        pieces[0].leg = vehicle.legs[0] if lane.part_of else None
        for leg in vehicle.legs:
            if leg.astray:
                break
            if leg.line + leg.length > pieces[-1].start + TINY:
                self._add_pieces(vehicle, leg, pieces)
        vehicle.limits, before, vehicle.two_way_road = [], 0.0, lane.opposite is not None
        for piece in pieces:
            if piece.speed < before:
                vehicle.limits.append(Limit(piece.start, piece.speed))
            before = piece.speed
            if not piece.open:
                vehicle.open_until = min(vehicle.open_until, piece.start)

    def _add_pieces(self, vehicle: Vehicle, leg: Leg, pieces: list[Piece]) -> None:
        movement, last = leg.movement, pieces[-1].ground.lane
        for inside in movement.inside:
            if last.part_of is not movement or inside.start > last.start:
                pieces.append(self._piece(vehicle, inside, leg.line + inside.start, leg if inside.start == 0 else None))
        pieces.append(self._piece(vehicle, movement.to_lane, leg.line + leg.length, None if movement.inside else leg))

    def _piece(self, vehicle: Vehicle, lane: Lane, start: float, leg: Leg | None) -> Piece:
        piece = Piece(self.traffic.ground(lane), start, leg, vehicle.speed_under(self.sensors.limit(lane)))
        piece.open = not lane.two_way and not (self._straddling and lane.has_neighbour())
        return piece

    def look(self, vehicle: Vehicle, pieces: list[Piece]) -> None:
        horizon, people = vehicle.odometer + vehicle.sight(vehicle.speed), self.sensors.people
        vehicle.leaders, vehicle.disturbed, vehicle.people_near = [], False, False
        vehicle.weaving = len(pieces[0].ground.stretch.strays) > 0 and has_stray_near(
            vehicle, pieces[0].ground, horizon
        )
        look_beside(vehicle, self.traffic)
        vehicle.blue_light_speed = 0.0
        if vehicle.weaving:
            look_at_strays(vehicle, pieces[0].ground)
        walkers, last = people.any(), vehicle
        for piece in pieces:
            if piece.start > horizon + WAKING:
                break
            ground, leg = piece.ground, piece.leg
            ground.stretch.watch(vehicle.observed, horizon + WAKING - piece.start)
            if piece.start > horizon:
                continue
            if ground.stretch.overtakers or (walkers and people.are_on(ground.lane)):
                vehicle.disturbed = True
            if ground.stretch.strays:
                find_stranded(vehicle, ground, piece.start)
            if leg is not None:
                self._look_into_junction(vehicle, leg, walkers)
            nearest = self._nearest(vehicle, piece, horizon)
            if nearest is not None and nearest.vehicle is not last:
                last = nearest.vehicle
                rear = max(nearest.rear(), 0.0) if nearest.traced else nearest.rear()
                rear -= _missing(
                    vehicle, pieces, piece.start + nearest.front() + last.dynamics.stop_distance(last.speed)
                )
                vehicle.leaders.append(last.as_leader_of(vehicle, piece.start + rear))

    def _nearest(self, vehicle: Vehicle, piece: Piece, horizon: float) -> Footprint | None:
        nearest, least, own = None, horizon - piece.start, vehicle.odometer - piece.start
        for footprint in piece.ground.footprints:
            if footprint.front() > own and footprint.rear() < least and footprint.vehicle is not vehicle:
                if footprint.vehicle.observed != vehicle.observed or self._is_beside(vehicle, footprint.vehicle):
                    vehicle.disturbed = True
                else:
                    nearest, least = footprint, footprint.rear()
        return nearest

    def _is_beside(self, vehicle: Vehicle, other: Vehicle) -> bool:
        if not self._sublanes:
            return False
        offset = self.sensors.sumo.vehicle.getLateralLanePosition
        return bool(abs(offset(vehicle.name) - offset(other.name)) > 0.5 * (vehicle.kind.width + other.kind.width))

    def _look_into_junction(self, vehicle: Vehicle, leg: Leg, walkers: bool) -> None:
        movement, around = leg.movement, self.traffic.around(leg.movement)
        if walkers and self.sensors.people.are_at(movement.junction):
            vehicle.people_near = True
        if not leg.driven and (leg.foreign or leg.managed):
            leg.busy = any(len(ground.footprints) > 0 for ground in around.others)
        if not (leg.foreign and leg.signalled):
            for ground in around.branches:
                for footprint in ground.footprints:
                    self._follow_branch(vehicle, leg, footprint)

    def _follow_branch(self, vehicle: Vehicle, leg: Leg, footprint: Footprint) -> None:
        """A vehicle that turns off ahead is a leader until its rear is out of the way."""
        lane = footprint.ground.lane
        front = lane.start + footprint.front()
        rear, branch = front - footprint.vehicle.kind.length, lane.part_of
        if branch is not None and leg.line + front > vehicle.odometer and rear < self._parting(leg.movement, branch):
            vehicle.leaders.append(footprint.vehicle.as_leader_of(vehicle, leg.line + rear))

    def _parting(self, movement: Movement, branch: Movement) -> float:
        if (movement, branch) not in self._partings:
            self._partings[movement, branch] = parting_place(movement, branch)
        return self._partings[movement, branch]


def find_merging_leaders(passage: Passage) -> None:
    """Add those that are bound for the same exit from another lane, and get there first."""
    vehicle, track = passage.vehicle, passage.track
    for other in passage.site.passages:
        conflict = track.conflicts[other.track.index]
        if conflict is None or not conflict.merge:
            continue
        beyond = other.position - other.track.length
        if beyond > other.dynamics.length or beyond <= passage.position - track.length:
            continue
        theirs = Motion(other.dynamics, other.position, other.vehicle.speed)
        if merges_ahead(theirs, Motion(passage.dynamics, passage.position, vehicle.speed), conflict):
            leader = other.vehicle.as_leader_of(
                vehicle, passage.leg.line + track.length + beyond - other.dynamics.length
            )
            leader.clear = max(conflict.enter - passage.position, 0.0)
            vehicle.leaders.append(leader)


def _missing(vehicle: Vehicle, pieces: list[Piece], front: float) -> float:
    """How much further back [m] than its least gap a vehicle has to stay, for lanes that are shorter on the ground.

    `front` is where its leader could stop, so that the gap does not shrink by surprise as that one brakes.
    """
    missing = 0.0
    for piece in pieces:
        if piece.start > front:
            break
        end = min(piece.start + piece.ground.lane.length, front)
        missing += piece.ground.shrinkage * max(end - max(piece.start, vehicle.odometer), 0.0)
    return max(missing - max(vehicle.kind.min_gap - _APART, 0.0), 0.0)
