"""Rules for what SUMO's driver model would see to, but cannot for a commanded vehicle."""

from sumo_coop.policy.authority import held_at, known_to_sumo_only, may_have_to_wait
from sumo_coop.policy.constraint import Constraint
from sumo_coop.policy.facts.paths import STOP_GAP
from sumo_coop.policy.facts.snapshot import Approach, EgoState
from sumo_coop.policy.headway import is_close_behind
from sumo_coop.policy.rules.crosswalks import is_anyone_close
from sumo_coop.policy.thresholds import CRAWL


def ready_to_give_way(vehicle: EgoState) -> Constraint | None:
    """Giving way is one switch for all junctions. While it is off for one, stay able to stop at the others."""
    for link in vehicle.undriven:
        if may_have_to_wait(vehicle, link) and link.may_hold_up() and vehicle.overrides_right_of_way():
            gap = link.line + link.waiting_place - STOP_GAP - vehicle.odometer
            return held_at(link).stop_within(vehicle.dynamics, vehicle.speed, gap)
    return None


def emergency_braking(vehicle: EgoState) -> Constraint | None:
    """Brake as hard as SUMO's model has asked for, unless it only shies at a foe who stands clear inside a junction."""
    if vehicle.demanded_brake <= 0.0 or is_close_behind(vehicle):
        return None
    constraint = known_to_sumo_only(vehicle)
    if constraint is None or any(_has_standing_foe(approach) for approach in vehicle.approaches):
        return None
    return constraint.at_most(vehicle.speed - vehicle.demanded_brake * vehicle.dynamics.step)


def _has_standing_foe(approach: Approach) -> bool:
    situation = approach.situation
    if situation is None or approach.control is None or approach.is_through() or is_anyone_close(approach):
        return False
    for other in situation.possible:
        if other.speed < CRAWL and other.path.has_inside(other.position, other.dynamics.length):
            if approach.path.conflicts[other.path.index] is not None:
                return True
    return False
