"""Pedestrians, who take no part in the order: a vehicle passes well ahead of them, or waits until they are by."""

from typing import Final

from sumo_coop.policy.model.facts import Road, Walker, Way
from sumo_coop.policy.model.kinematics import Motion
from sumo_coop.policy.model.tracks import ON_THE_SPOT
from sumo_coop.policy.street.pedals import Pedals

BRISK: Final = 1.7  # [m/s] hardly anyone walks faster
LEAD: Final = 0.5  # [s] between a vehicle and someone who crosses behind it
BERTH: Final = 0.7  # [m] between a vehicle and someone who crosses in front of it
CREEPING: Final = 1.5  # [m/s] a vehicle this slow can stop for anyone
HESITATION: Final = 5.0  # [s] someone who has stood at the kerb this long is waiting for other traffic
PATIENCE: Final = 15.0  # [s] after waiting this long further back, a vehicle moves up to the crosswalk


def give_way(way: Way, road: Road, pedals: Pedals) -> None:
    """Stop for those who come. One with priority who does not may step out however close it is, so it creeps by."""
    road.moves_up = road.moves_up or way.standing > PATIENCE
    for walker in road.walkers:
        if not _may_meet(way, road, walker):
            continue
        if _is_coming(walker):
            pedals.stop_within(_place_to_stop(way, road, walker) - road.position)
        elif walker.has_priority and road.position < walker.enter:
            pedals.slow_within(walker.enter - road.position, CREEPING)


def would_wait_inside(way: Way, road: Road) -> bool:
    """Whether the vehicle would have to stop for someone in the junction, and so in the way of others."""
    return not road.moves_up and any(_is_coming(walker) and _may_meet(way, road, walker) for walker in road.walkers)


def _is_coming(walker: Walker) -> bool:
    return walker.waited == 0.0 or (walker.has_priority and walker.waited < HESITATION)


def _may_meet(way: Way, road: Road, walker: Walker) -> bool:
    """Once its front is past someone, a vehicle does best to clear the crosswalk."""
    if road.position > walker.place or road.position + road.dynamics.stop_distance(way.speed) > walker.leave:
        return False
    ego = Motion(road.dynamics, road.position, way.speed)
    ego.ease_from(way.acceleration)
    return ego.planned(walker.leave) + LEAD > walker.distance / BRISK


def _place_to_stop(way: Way, road: Road, walker: Walker) -> float:
    """The first that it can still make: clear of all crosswalks, before this one, or just short of the person."""
    earliest = road.position + road.dynamics.stop_distance(way.speed) - ON_THE_SPOT
    if earliest <= walker.wait and not road.moves_up:
        return walker.wait
    return walker.enter if earliest <= walker.enter else walker.place - BERTH
