"""Filling in the facts of those near a held vehicle that need room: blue lights, and vehicles in the wrong lane."""

from typing import Final

from sumo_coop.control.traffic import Ground
from sumo_coop.control.vehicle import Vehicle
from sumo_coop.junctions.network import Lane
from sumo_coop.policy.street.leaders import lets_in

SIREN: Final = 100.0  # [m] ahead of a blue light, vehicles make way


def has_stray_near(vehicle: Vehicle, ground: Ground, horizon: float) -> bool:
    """Whether a blue light is near, or the vehicle or one ahead that wants its lane has to change lanes soon."""
    for stray in ground.stretch.strays:
        position, lane = stray.odometer - stray.lane_start, stray.lane
        front = vehicle.lane_start + position
        if stray.blue_light and vehicle.odometer - SIREN < front < horizon:
            return True
        if lane is None or not stray.legs or lane.length - position > 2.0 * stray.sight(stray.allowed_speed):
            continue
        if stray is vehicle or (_wants(stray, ground.lane) and vehicle.odometer < front < horizon):
            return True
    return False


def look_at_strays(vehicle: Vehicle, ground: Ground) -> None:
    """Two that need each other's lanes must not draw level, or they stand side by side at the line for ever."""
    for stray in ground.stretch.strays:
        front = vehicle.lane_start + stray.odometer - stray.lane_start
        room = stray.kind.length + vehicle.kind.min_gap + 2.0 * stray.speed * vehicle.kind.tau  # to pull in ahead of it
        level = -vehicle.kind.length < front - vehicle.odometer < room
        if stray.blue_light and level and stray.lane is not vehicle.lane:
            vehicle.blue_light_speed = stray.speed
        if front > vehicle.odometer and _wants(stray, vehicle.lane) and _wants(vehicle, stray.lane):
            vehicle.leaders.append(stray.as_leader_of(vehicle, front - stray.kind.length))
            vehicle.leaders[-1].clear = 0.0


def find_stranded(vehicle: Vehicle, ground: Ground, start: float) -> None:
    """Add those to be let in to a lane on the vehicle's way, which begins at this odometer reading, to its leaders."""
    for stray in ground.stretch.strays:
        if _wants(stray, ground.lane):
            position = stray.odometer - stray.lane_start
            leader = stray.as_leader_of(vehicle, start + position - stray.kind.length)
            if lets_in(vehicle, leader, ground.lane.length - position):
                leader.cooperative, leader.clear = False, 0.0
                vehicle.leaders.append(leader)


def _wants(vehicle: Vehicle, target: Lane | None) -> bool:
    """Whether that is the next lane that a vehicle has to change to."""
    lane = vehicle.lane
    if lane is None or target is None or target is lane or not vehicle.legs:
        return False
    return target.index == lane.index + vehicle.legs[0].side
