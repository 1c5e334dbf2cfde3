"""What the traffic rules make of a vehicle's own way across a junction, apart from the other vehicles there."""

from typing import Final

from sumo_coop.policy.driver import Driver
from sumo_coop.policy.model.facts import Road, Way
from sumo_coop.policy.model.kinematics import CRAWL
from sumo_coop.policy.street import crosswalks, exits, right_of_way

SPILL_BACK: Final = 20.0  # [m] before its last lane, a vehicle already has to behave as if it were on it


def check_entry(way: Way, road: Road, driver: Driver, near: bool, cleared: bool, gives_way: bool) -> None:
    """`cleared` says that it has committed at the earlier junctions, `gives_way` that it may still give way there."""
    clearance = driver.clearance
    if near and (not driver.going or way.speed < CRAWL):
        clearance.cautious = road.must_give_way() and (driver.zipping or right_of_way.gives_way_before(way, road))
    barred = road.waypoint.astray or road.closing or (near and _would_be_in_the_way(way, road, driver))
    clearance.may_enter = cleared and not barred and (gives_way or not clearance.cautious)


def _would_be_in_the_way(way: Way, road: Road, driver: Driver) -> bool:
    if road.is_through():
        return False
    if exits.would_lock_lanes(way, road):
        return True
    if not exits.minds_queues(way, road):
        return False
    if not driver.going and (crosswalks.would_wait_inside(way, road) or exits.would_lock_junctions(road)):
        return True
    return exits.would_block(way, road)


def check_way_through(way: Way, road: Road, driver: Driver, near: bool, cleared: bool) -> None:
    """What matters as well once others count on it."""
    clearance = driver.clearance
    clearance.may_enter = clearance.may_enter and not road.detained
    clearance.last_stretch = cleared and road.position > -road.approach_length - SPILL_BACK
    clearance.unsure = clearance.cautious and road.position < road.track.waiting_place
    if near and road.position < road.track.length + road.dynamics.length:
        people = way.people_near or len(road.walkers) > 0  # some of those are still on the pavement
        clearance.unsure = clearance.unsure or way.disturbed or people or exits.may_be_slowed(way, road)
