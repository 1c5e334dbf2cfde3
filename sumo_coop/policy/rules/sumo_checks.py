"""Rules that keep checks of SUMO's own driver model on, for what the policy does not know or does not drive."""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import (
    EMERGENCY_BRAKES,
    JUNCTION_FOES,
    OWN_SPEED,
    RIGHT_OF_WAY,
    SAFE_SPEED,
    SIGNALS,
    Constraint,
)
from sumo_coop.policy.headway import is_close_behind
from sumo_coop.policy.model.kinematics import CRAWL
from sumo_coop.policy.model.paths import STOP_GAP
from sumo_coop.policy.rules.crosswalks import is_anyone_close, may_be_crossed
from sumo_coop.policy.snapshot import Approach, EgoState, Link

# By their checks. Nearly every vehicle gets two of these at every step, so they are made once.
_KEEP_ON: Final = [Constraint(reasons.OWN_MODEL).keep_on(checks) for checks in range(OWN_SPEED)]


def right_of_way(vehicle: EgoState) -> Constraint | None:
    """Give way by the rules of the road, except where the policy is about to drive the vehicle across a minor road.

    That is one switch for all junctions. While it is off, the vehicle stays able to stop where it will matter again.
    """
    for approach in vehicle.approaches:
        if ignores_right_of_way(approach):
            return _ready_to_give_way(vehicle)
        if approach.must_give_way() and (approach.control is None or approach.is_near()):
            break
    return _KEEP_ON[RIGHT_OF_WAY]


def ignores_right_of_way(approach: Approach) -> bool:
    control = approach.control
    return (
        control is not None and control.checks & RIGHT_OF_WAY == 0 and approach.must_give_way() and approach.is_near()
    )


def may_have_to_wait(vehicle: EgoState, link: Link) -> bool:
    """Whether SUMO's rules may still stop the vehicle at a junction that the policy does not drive it across."""
    regulated = (link.minor or link.signal != "") and (link.unmanaged or link.managed)
    return regulated and not link.driven and link.line + link.waiting_place > vehicle.odometer


def _ready_to_give_way(vehicle: EgoState) -> Constraint | None:
    for link in vehicle.links:
        if may_have_to_wait(vehicle, link) and link.may_hold_up():
            gap = link.line + link.waiting_place - STOP_GAP - vehicle.odometer
            return _at(link).stop_within(vehicle.dynamics, vehicle.speed, gap)
    return None


def junction_foes_and_signals(vehicle: EgoState) -> Constraint | None:
    """Near a junction that the policy drives, the policy minds whoever is inside, unless something else is about too.

    A signal that comes on there cannot stop a vehicle that has committed.
    """
    if _overrules_sumo(vehicle):
        return _KEEP_ON[SIGNALS]
    checks = JUNCTION_FOES | SIGNALS
    for approach in vehicle.approaches:
        control = approach.control
        if control is not None and control.checks & JUNCTION_FOES == 0 and not approach.is_through():
            if approach.is_near():
                checks &= 0 if approach.link.signal and approach.is_entering() else SIGNALS
    if checks & JUNCTION_FOES == 0 and (
        vehicle.disturbed or _minds_people(vehicle) or _is_other_junction_busy(vehicle)
    ):
        checks |= JUNCTION_FOES
    if checks & SIGNALS == 0 and _other_junction(vehicle) is not None:
        checks |= SIGNALS
    return _KEEP_ON[checks]


def safe_speed(vehicle: EgoState) -> Constraint | None:
    """SUMO's safe-speed check stays on, except where it would forbid the short headway on an open road.

    Where a command would override what only SUMO's model can do, such as changing lanes, that model sets the speed.
    """
    if _overrules_sumo(vehicle):
        return None
    approach, close_behind, danger = vehicle.next_approach(), is_close_behind(vehicle), _danger(vehicle)
    off_open_road = danger is not None or vehicle.people_near or vehicle.open_road_end() < vehicle.horizon
    constraint = _without_danger(vehicle) if danger is None else danger.keep_on(0 if close_behind else EMERGENCY_BRAKES)
    harmless = vehicle.is_always_checked() or (vehicle.follows_alike and not vehicle.leaders)
    if off_open_road or harmless or (approach is None and not close_behind):
        constraint.keep_on(SAFE_SPEED)
    if close_behind or (vehicle.settling > 0.0 and vehicle.leaders):
        return constraint
    if approach is not None and approach.is_entering():
        defers = vehicle.must_change_lanes(vehicle.horizon)
    else:
        defers = off_open_road if approach is not None and approach.control is None else vehicle.lane_change_near
    return constraint.keep_on(SAFE_SPEED | OWN_SPEED if defers else 0)


def emergency_braking(vehicle: EgoState) -> Constraint | None:
    """Brake as hard as SUMO's model has asked for, unless it only shies at a foe who stands clear inside a junction."""
    if vehicle.demanded_brake <= 0.0 or any(_has_standing_foe(approach) for approach in vehicle.approaches):
        return None
    constraint = _danger(vehicle)
    return (
        None
        if constraint is None
        else constraint.at_most(vehicle.speed - vehicle.demanded_brake * vehicle.dynamics.step)
    )


def _minds_people(vehicle: EgoState) -> bool:
    """Whether pedestrians need SUMO's check for foes in the junction. At crosswalks, only those on its path do.

    The check is not simply left on, because it also makes the vehicle wait for other vehicles that stand inside.
    """
    if not vehicle.people_near:
        return False
    if any(link.line < vehicle.horizon and not (link.driven and link.has_crosswalks) for link in vehicle.links):
        return True
    return any(approach.position < walker.leave for approach in vehicle.approaches for walker in approach.walkers)


def _overrules_sumo(vehicle: EgoState) -> bool:
    """Whether SUMO's checks go off to end a deadlock. Not with a stop, a signal or a pedestrian ahead."""
    if not vehicle.breaks_deadlock or vehicle.disturbed or 0.0 <= vehicle.next_stop < vehicle.horizon:
        return False
    if any(link.line < vehicle.horizon and not link.driven for link in vehicle.links):
        return False
    return not any(approach.closing or may_be_crossed(approach) for approach in vehicle.approaches)


def _danger(vehicle: EgoState) -> Constraint | None:
    """Something in sight that SUMO's model knows more about than the policy does."""
    link = _other_junction(vehicle)
    if 0.0 <= vehicle.next_stop < vehicle.horizon and (link is None or vehicle.next_stop <= link.line):
        return Constraint(reasons.STOP)
    if link is not None:
        return _at(link)
    for approach in vehicle.approaches:
        if _is_shared_with_sumo(approach):
            return _at(approach.link)
    if vehicle.disturbed or vehicle.open_until < vehicle.horizon or _is_other_junction_busy(vehicle):
        return _without_danger(vehicle)
    return None


def _without_danger(vehicle: EgoState) -> Constraint:
    if vehicle.people_near:
        return Constraint(reasons.PEDESTRIAN)
    return Constraint(reasons.LANE_CHANGE if vehicle.lane_change_near else reasons.OWN_MODEL)


def _at(link: Link) -> Constraint:
    return Constraint(reasons.SIGNAL, link.signal) if link.signal else Constraint(reasons.GIVING_WAY, link.junction)


def _is_shared_with_sumo(approach: Approach) -> bool:
    """Whether the rules of the road hold on top of the policy at a junction that is near."""
    control = approach.control
    if control is None or (control.checks == 0 and not approach.closing) or not approach.is_near():
        return False
    if control.checks & JUNCTION_FOES != 0 or (approach.closing and not approach.is_entering()):
        return True
    return control.checks & RIGHT_OF_WAY != 0 and approach.must_give_way()


def _other_junction(vehicle: EgoState) -> Link | None:
    """The first in sight that is SUMO's, or where the vehicle has to give way unaided."""
    for link in vehicle.links:
        if link.line < vehicle.horizon and not link.driven and (link.unmanaged or may_have_to_wait(vehicle, link)):
            return link
    return None


def _is_other_junction_busy(vehicle: EgoState) -> bool:
    return any(link.line < vehicle.horizon and link.busy and not link.driven for link in vehicle.links)


def _has_standing_foe(approach: Approach) -> bool:
    situation = approach.situation
    if situation is None or approach.control is None or approach.is_through() or is_anyone_close(approach):
        return False
    for other in situation.possible:
        if other.speed < CRAWL and other.path.has_inside(other.position, other.dynamics.length):
            if approach.path.conflicts[other.path.index] is not None:
                return True
    return False
