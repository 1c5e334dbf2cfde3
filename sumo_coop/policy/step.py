"""One controlled vehicle's step, from its snapshot to its command. Start reading here."""

from sumo_coop.policy import reasons
from sumo_coop.policy.advance import advance
from sumo_coop.policy.arbiter import Command, arbitrate
from sumo_coop.policy.constraint import Constraint
from sumo_coop.policy.headway import is_close_behind, least_headway, next_headway, next_settling
from sumo_coop.policy.rule_list import junction_rules, road_rules
from sumo_coop.policy.schedule import schedule
from sumo_coop.policy.snapshot import Approach, EgoState


def decide(vehicle: EgoState, now: float, releasing: bool = False) -> Command:
    """With `releasing`, the vehicle is to be given back to SUMO as soon as that is safe."""
    vehicle.headway = next_headway(vehicle, releasing)
    constraints: list[Constraint] = []
    for approach in vehicle.approaches:
        constraints += _at_junction(vehicle, approach, now)
    for rule in road_rules():
        _add(constraints, rule(vehicle))
    command = arbitrate(vehicle, constraints)
    vehicle.reason, vehicle.cause, vehicle.expected_speed = command.reason, command.cause, command.expected_speed
    vehicle.settling = next_settling(vehicle, command.checks)
    return command


def can_be_released(vehicle: EgoState) -> bool:
    """Whether it is clear of all managed junctions, and its own model would take over without a jolt."""
    return not vehicle.approaches and not is_close_behind(vehicle) and vehicle.settling <= 0.0


def forget_command(vehicle: EgoState) -> None:
    """For a vehicle that is no longer controlled."""
    vehicle.reason, vehicle.cause, vehicle.expected_speed = reasons.NOT_CONTROLLED, "", 0.0
    vehicle.headway = vehicle.dynamics.headway


def _at_junction(vehicle: EgoState, approach: Approach, now: float) -> list[Constraint]:
    constraints: list[Constraint] = []
    control = approach.control
    if control is not None and approach.knowledge is not None:
        approach.dynamics.headway = least_headway(vehicle, approach.link.line + approach.path.length)
    slot = None if control is None else schedule(vehicle, approach, control)
    _add(constraints, slot)
    for rule in junction_rules(vehicle, approach):
        _add(constraints, rule(vehicle, approach))
    if control is not None:
        _add(constraints, advance(vehicle, approach, control, constraints, now))
    # The gap that it enters has been judged for the speed that the rules allow, so the slot has no more say.
    return constraints[1:] if slot is not None and approach.is_entering() else constraints


def _add(constraints: list[Constraint], constraint: Constraint | None) -> None:
    if constraint is not None:
        constraints.append(constraint)
