"""What the traffic rules make of a vehicle's own way across a junction, apart from the other vehicles there."""

from typing import Final

from sumo_coop.policy.driver import Driver
from sumo_coop.policy.model.kinematics import CRAWL
from sumo_coop.policy.model.snapshot import Approach, EgoState
from sumo_coop.policy.rules import crosswalks, exits, right_of_way

SPILL_BACK: Final = 20.0  # [m] before its last lane, a vehicle already has to behave as if it were on it


def check_entry(
    vehicle: EgoState, approach: Approach, driver: Driver, near: bool, cleared: bool, gives_way: bool
) -> None:
    """`cleared` says that it has committed at the earlier junctions, `gives_way` that it may still give way there."""
    clearance = driver.clearance
    if near and (not driver.going or vehicle.speed < CRAWL):
        clearance.cautious = approach.must_give_way() and (
            driver.zipping or right_of_way.gives_way_before(vehicle, approach)
        )
    barred = (
        approach.link.needs_lane_change
        or approach.closing
        or (near and _would_be_in_the_way(vehicle, approach, driver))
    )
    clearance.may_enter = cleared and not barred and (gives_way or not clearance.cautious)


def _would_be_in_the_way(vehicle: EgoState, approach: Approach, driver: Driver) -> bool:
    if approach.is_through():
        return False
    if exits.would_lock_lanes(vehicle, approach):
        return True
    if not exits.minds_queues(vehicle, approach):
        return False
    if not driver.going and (crosswalks.would_wait_inside(vehicle, approach) or exits.would_lock_junctions(approach)):
        return True
    return exits.would_block(vehicle, approach)


def check_way_through(vehicle: EgoState, approach: Approach, driver: Driver, near: bool, cleared: bool) -> None:
    """What matters as well once others count on it."""
    clearance = driver.clearance
    clearance.may_enter = clearance.may_enter and not approach.detained
    clearance.on_last_lane = cleared and approach.position > -approach.approach_length - SPILL_BACK
    clearance.unsure = clearance.cautious and approach.position < approach.path.waiting_place
    if near and approach.position < approach.path.length + approach.dynamics.length:
        people = vehicle.people_near or len(approach.walkers) > 0  # some of those are still on the pavement
        clearance.unsure = clearance.unsure or vehicle.disturbed or people or exits.may_be_slowed(vehicle, approach)
