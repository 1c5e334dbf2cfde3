"""Pedestrians, who take no part in the order."""

from typing import Final

from sumo_coop.policy.model.facts import Crosswalk, Road, Way
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.model.tracks import PRIORITY

BUSY: Final = 120.0  # [s] where someone has walked this lately, the next may step out at any time
WIDTH: Final = 6.0  # [m] a waiting place this close to the exit is at the edge of the crosswalk
KERB_GAP: Final = 1.0  # [m] SUMO stops a vehicle up to this far before the waiting place
KERB_PATIENCE: Final = 15.0  # [s] after waiting this long for pedestrians, SUMO's rules find the gap
WALKING: Final = 1.5  # [m/s] a vehicle this slow can stop for anyone


def is_busy(road: Road, now: float) -> bool:
    """Whether people have used a crosswalk on the vehicle's way lately."""
    return now - _last_used(road, now) < BUSY


def is_exit_being_crossed(way: Way, road: Road, now: float) -> bool:
    """SUMO lets a vehicle with priority speed up into the junction, and then brakes it hard for someone at the exit."""
    if road.track.sign != PRIORITY or way.standing > KERB_PATIENCE:
        return False
    return _last_used(road, now) >= now and _anyone(road.exit_crosswalks, or_soon=False)


def creeping_speed(way: Way, road: Road, now: float) -> float:
    """SUMO's pedestrians step out in front of a turning vehicle however close it is, so it creeps up to them."""
    track, dynamics = road.track, road.dynamics
    if track.length - track.waiting_place > WIDTH:
        return INF
    if _last_used(road, now) < now or not _anyone(road.exit_crosswalks, or_soon=True):
        return INF
    stoppable = dynamics.stoppable_speed(track.waiting_place - KERB_GAP - road.position, way.speed)
    return max(stoppable, max(dynamics.slowest_next(way.speed), WALKING))


def _last_used(road: Road, now: float) -> float:
    last = -INF
    for crosswalk in road.crosswalks:
        for footway in crosswalk.footways:
            if footway.occupied:
                footway.last_used = now
            last = max(last, footway.last_used)
    return last


def _anyone(crosswalks: list[Crosswalk], or_soon: bool) -> bool:
    return any(crosswalk.footways[0].occupied or (or_soon and crosswalk.awaited) for crosswalk in crosswalks)
