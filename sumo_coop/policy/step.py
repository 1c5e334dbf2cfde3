"""One controlled vehicle's step, from its snapshot to its command. Start reading here."""

from sumo_coop.policy.advance import advance
from sumo_coop.policy.arbiter import arbitrate
from sumo_coop.policy.authority import junction_authority, road_authority
from sumo_coop.policy.constraint import FOR_FLOW, Command, Constraint
from sumo_coop.policy.facts.snapshot import Approach, EgoState
from sumo_coop.policy.headway import followed, is_close_behind, next_headway, next_settling
from sumo_coop.policy.rule_list import JUNCTION_RULES, ROAD_RULES, place_of
from sumo_coop.policy.schedule import schedule


def decide(vehicle: EgoState, now: float, releasing: bool = False) -> Command:
    """With `releasing`, the vehicle is to be given back to SUMO as soon as that is safe."""
    vehicle.followed = followed(vehicle)
    vehicle.headway = next_headway(vehicle, releasing)
    constraints: list[Constraint] = []
    for approach in vehicle.approaches:
        constraints += _at_junction(vehicle, approach, now)
    for rule in ROAD_RULES:
        if rule.purpose > vehicle.drops:
            _add(constraints, rule.check(vehicle), rule.purpose)
    command = vehicle.command = arbitrate(vehicle, constraints, road_authority(vehicle))
    vehicle.settling = next_settling(vehicle, command.authority)
    return command


def can_be_released(vehicle: EgoState) -> bool:
    """Whether its own model would take over without a jolt."""
    return not is_close_behind(vehicle) and vehicle.settling <= 0.0


def forget_command(vehicle: EgoState) -> None:
    """For a vehicle that is no longer controlled."""
    vehicle.command, vehicle.headway = Command(), vehicle.dynamics.headway


def _at_junction(vehicle: EgoState, approach: Approach, now: float) -> list[Constraint]:
    constraints: list[Constraint] = []
    control, place = approach.control, place_of(approach)
    if control is not None and not approach.has_committed():
        control.authority = junction_authority(vehicle, approach, control)
    slot = None if control is None else schedule(vehicle, approach, control)
    _add(constraints, slot, FOR_FLOW)
    for rule in JUNCTION_RULES:
        if rule.places & place and rule.purpose > vehicle.drops:
            _add(constraints, rule.check(vehicle, approach), rule.purpose)
    if control is not None:
        advance(vehicle, approach, control, constraints, now)
    # The gap that it enters has been judged for the speed that the rules allow, so the slot has no more say.
    return constraints[1:] if slot is not None and approach.is_entering() else constraints


def _add(constraints: list[Constraint], constraint: Constraint | None, purpose: int) -> None:
    if constraint is not None:
        constraint.purpose = purpose
        constraints.append(constraint)
