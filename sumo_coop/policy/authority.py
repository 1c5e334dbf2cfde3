"""Who drives: the policy, the policy under the checks of SUMO's driver model, or SUMO.

A vehicle has one authority for the road, and one for each junction that it is on its way across. Both follow from its
snapshot before any rule is asked.
"""

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import CHECKED, POLICY, SUMO, Constraint
from sumo_coop.policy.crossing import LONG, CrossingControl
from sumo_coop.policy.facts.paths import ZIPPER
from sumo_coop.policy.facts.situation import RELEVANT
from sumo_coop.policy.facts.snapshot import Approach, EgoState, Link
from sumo_coop.policy.headway import is_close_behind
from sumo_coop.policy.rules.crosswalks import may_be_crossed


def junction_authority(vehicle: EgoState, approach: Approach, control: CrossingControl) -> int:
    """The rules of the road hold on top of the policy at a zipper merge with drivers.

    They also do while the vehicle may still have to wait at a junction before, as SUMO has one switch for both.
    """
    if approach.must_give_way():
        for link in vehicle.undriven:
            if link.line < approach.link.line and may_have_to_wait(vehicle, link):
                return CHECKED
    return CHECKED if control.phase != LONG and _zips(vehicle, approach) else POLICY


def road_authority(vehicle: EgoState) -> int:
    """SUMO's checks stay on, except where they would forbid the short headway on an open road.

    Where a command would override what only SUMO's model can do, such as changing lanes, that model sets the speed.
    """
    if overrules_sumo(vehicle):
        return POLICY
    approach, close_behind = vehicle.next_approach(), is_close_behind(vehicle)
    if not close_behind and not (vehicle.settling > 0.0 and vehicle.followed):
        if approach is not None and approach.is_entering():
            defers = vehicle.must_change_lanes(vehicle.horizon)
        elif approach is not None and approach.control is None:
            defers = _is_off_open_road(vehicle)
        else:
            defers = vehicle.lane_change_near
        if defers:
            return SUMO
    harmless = vehicle.is_always_checked() or (vehicle.krauss_model and not vehicle.followed)
    return CHECKED if harmless or (approach is None and not close_behind) or _is_off_open_road(vehicle) else POLICY


def overrules_sumo(vehicle: EgoState) -> bool:
    """Whether SUMO's checks go off to end a deadlock. Not for what only they know, such as a stop or a signal ahead."""
    if (
        vehicle.drops == 0
        or vehicle.hazard_near
        or vehicle.parameters.straddling
        or 0.0 <= vehicle.next_stop < vehicle.horizon
    ):
        return False
    if any(link.line < vehicle.horizon for link in vehicle.undriven):
        return False
    return not any(approach.closing or may_be_crossed(approach) for approach in vehicle.approaches)


def may_have_to_wait(vehicle: EgoState, link: Link) -> bool:
    """Whether SUMO's rules may still stop the vehicle at an undriven junction."""
    return (link.minor or link.signal != "") and link.line + link.waiting_place > vehicle.odometer


def known_to_sumo_only(vehicle: EgoState) -> Constraint | None:
    """Something in sight that SUMO's model knows more about than the policy does."""
    link = _junction_of_sumo(vehicle)
    if 0.0 <= vehicle.next_stop < vehicle.horizon and (link is None or vehicle.next_stop <= link.line):
        return Constraint(reasons.STOP)
    if link is not None:
        return held_at(link)
    for approach in vehicle.approaches:
        shared = approach.authority() == CHECKED or (approach.closing and not approach.is_entering())
        if shared and approach.control is not None and approach.is_near():
            return held_at(approach.link)
    if vehicle.hazard_near or vehicle.open_until < vehicle.horizon or vehicle.junction_busy:
        return Constraint(likeliest_reason(vehicle))
    return None


def likeliest_reason(vehicle: EgoState) -> str:
    """For which SUMO's model brakes a vehicle, where no junction or stop of its own does."""
    approach = vehicle.next_approach()
    if approach is not None and vehicle.waits_for_green(approach):
        return reasons.WAITED_FOR_GREEN
    if vehicle.people_near:
        return reasons.PEDESTRIAN
    return reasons.LANE_CHANGE if vehicle.lane_change_near else reasons.OWN_MODEL


def held_at(link: Link) -> Constraint:
    return Constraint(reasons.SIGNAL if link.signal else reasons.GIVING_WAY, "", link.signal or link.junction)


def _is_off_open_road(vehicle: EgoState) -> bool:
    return vehicle.people_near or vehicle.open_road_end() < vehicle.horizon or known_to_sumo_only(vehicle) is not None


def _junction_of_sumo(vehicle: EgoState) -> Link | None:
    """The first in sight that is not managed, or where the vehicle has to give way unaided."""
    for link in vehicle.undriven:
        if link.line < vehicle.horizon and (link.unmanaged or may_have_to_wait(vehicle, link)):
            return link
    return None


def _zips(vehicle: EgoState, approach: Approach) -> bool:
    knowledge, path = approach.knowledge, approach.path
    if knowledge is None or path.sign != ZIPPER:
        return False
    if knowledge.takes_turns(path) and vehicle.drops == 0:  # SUMO's zipping may be what locks it
        return True
    until = approach.dynamics.earliest(approach.position, approach.speed, 0.0) + RELEVANT
    return vehicle.parameters.lawful and any(
        other.intent is None and other.line_time < until and path.conflicts[other.path.index] is not None
        for other in knowledge.situation.possible
    )
