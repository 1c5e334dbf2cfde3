"""Rules that keep a vehicle out of a junction for something on its own way there."""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import RIGHT_OF_WAY, Constraint
from sumo_coop.policy.rules.sumo_checks import ignores_right_of_way, may_have_to_wait
from sumo_coop.policy.snapshot import Approach, EgoState

_STOP_OVERSHOOT: Final = 1.0  # [m] a vehicle that makes a scheduled stop may stand this far past it


def earlier_junction(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Others count on a vehicle that commits. So it does not while something before the junction may stop it."""
    earlier = approach.waits_before()
    if earlier is not None:
        return Constraint(reasons.SCHEDULE, earlier.link.junction).no_entry()
    return None if approach.situation is None else detention(vehicle, approach)


def detention(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """A stop, a signal or a give-way line between the vehicle and the junction, or the area that it is part of."""
    if vehicle.next_stop >= 0.0 and vehicle.odometer - _STOP_OVERSHOOT < vehicle.next_stop < approach.link.line:
        return Constraint(reasons.STOP).no_entry()
    line = approach.area_entry().link.line
    for link in vehicle.links:
        if vehicle.odometer < link.line < line and link.may_hold_up():
            if vehicle.odometer + approach.dynamics.stop_distance(vehicle.speed) <= link.line:
                return Constraint(reasons.SIGNAL if link.signal else reasons.GIVING_WAY, link.signal).no_entry()
    return None


def wrong_lane(vehicle: EgoState, approach: Approach) -> Constraint | None:
    return Constraint(reasons.LANE_CHANGE).no_entry() if approach.link.needs_lane_change else None


def signal_coming_on(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Nobody commits any more at a junction that is being handed back to SUMO."""
    return Constraint(reasons.SIGNAL, approach.link.signal).no_entry() if approach.closing else None


def rules_of_the_road(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """SUMO has one switch for giving way at all the junctions that a vehicle can reach.

    If the switch has to stay on for an earlier junction, it holds here too. If it has to be on here, the vehicle does
    not enter while it is off for an earlier one.
    """
    control, earlier = approach.control, approach.earlier
    if control is None or not approach.must_give_way():
        return None
    constraint = None
    if any(link.line < approach.link.line and may_have_to_wait(vehicle, link) for link in vehicle.links):
        constraint = Constraint(reasons.GIVING_WAY).keep_on(RIGHT_OF_WAY)
    while earlier is not None and (constraint is not None or control.checks & RIGHT_OF_WAY != 0):
        if ignores_right_of_way(earlier):
            return Constraint(reasons.GIVING_WAY).keep_on(RIGHT_OF_WAY).no_entry()
        earlier = earlier.earlier
    return constraint
