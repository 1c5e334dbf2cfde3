"""Pedestrians, who take no part in the order: a vehicle passes well ahead of them, or waits until they are by."""

from typing import Final

from sumo_coop.policy.model.facts import Road, Walker, Way
from sumo_coop.policy.model.kinematics import Motion
from sumo_coop.policy.model.tracks import FRINGE
from sumo_coop.policy.street.pedals import Pedals

BRISK: Final = 1.7  # [m/s] hardly anyone walks faster
LEAD: Final = 0.5  # [s] between a vehicle and someone who crosses behind it
CREEPING: Final = 1.5  # [m/s] a vehicle this slow can stop for anyone
KERB_PATIENCE: Final = 15.0  # [s] after waiting this long at the line, a vehicle moves up to the crosswalk


def give_way(way: Way, road: Road, pedals: Pedals) -> None:
    """Stop for those who are on their way, and creep up to those who may step out however close the vehicle is."""
    for walker in road.walkers:
        if _may_meet(way, road, walker):
            if not walker.waiting:
                pedals.stop_within(walker.enter - road.position)
            elif walker.has_priority:
                pedals.slow_within(walker.enter - road.position, CREEPING)


def would_wait_inside(way: Way, road: Road) -> bool:
    """Whether the vehicle would have to stop for someone in the junction, and so in the way of others."""
    if way.standing > KERB_PATIENCE:
        return False
    return any(not walker.waiting and _may_meet(way, road, walker) for walker in road.walkers)


def _may_meet(way: Way, road: Road, walker: Walker) -> bool:
    """Once it is on the crosswalk, a vehicle does best to clear it: people do not walk into one that is there."""
    if road.position + road.dynamics.stop_distance(way.speed) > walker.leave or road.position > walker.enter + FRINGE:
        return False
    ego = Motion(road.dynamics, road.position, way.speed)
    ego.ease_from(way.acceleration)
    return ego.planned(walker.leave) + LEAD > walker.distance / BRISK
