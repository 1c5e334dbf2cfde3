"""Rules that keep a vehicle out of a junction for something on its own way there."""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.authority import held_at
from sumo_coop.policy.constraint import CHECKED, Constraint
from sumo_coop.policy.facts.snapshot import Approach, EgoState, Link, Passage

_STOP_OVERSHOOT: Final = 1.0  # [m] a vehicle that makes a scheduled stop may stand this far past it


def earlier_junction(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Others count on a vehicle that commits. So it does not while something before the junction may stop it."""
    earlier = approach.waits_before()
    if earlier is not None:
        return Constraint(reasons.SCHEDULE, "", earlier.link.junction).no_entry()
    if approach.situation is None:
        return None
    if has_stop_before(vehicle.next_stop, vehicle.odometer, approach.link.line):
        return Constraint(reasons.STOP).no_entry()
    link = may_wait_before(vehicle.links, vehicle.odometer, approach.area_entry())
    return None if link is None else held_at(link).no_entry()


def has_stop_before(next_stop: float, odometer: float, line: float) -> bool:
    return next_stop >= 0.0 and odometer - _STOP_OVERSHOOT < next_stop < line


def may_wait_before(links: list[Link], odometer: float, passage: Passage) -> Link | None:
    """A signal or a give-way line before the junction, at which a vehicle can still stop."""
    for link in links:
        if odometer < link.line < passage.link.line and link.may_hold_up():
            if odometer + passage.dynamics.stop_distance(passage.speed) <= link.line:
                return link
    return None


def wrong_lane(vehicle: EgoState, approach: Approach) -> Constraint | None:
    return Constraint(reasons.LANE_CHANGE).no_entry() if approach.link.needs_lane_change else None


def signal_coming_on(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Nobody commits any more at a junction that is being handed back to SUMO."""
    return held_at(approach.link).no_entry() if approach.closing else None


def rules_of_the_road(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """If SUMO's one switch for giving way must be on here, do not enter while it is off for a junction before."""
    earlier = approach.earlier if approach.authority() == CHECKED and approach.must_give_way() else None
    while earlier is not None and not earlier.overrides_right_of_way():
        earlier = earlier.earlier
    return None if earlier is None else Constraint(reasons.GIVING_WAY).no_entry()
