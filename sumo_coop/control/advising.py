"""Showing a junction to a user's controller, and handing its answer to the vehicles.

The controller stands at the roadside: it sees the vehicles as they are, and its answer reaches them at once.
"""

from collections.abc import Iterable, Mapping
from functools import partial
from math import sqrt

from sumo_coop.control.exchange.junction import true_reports
from sumo_coop.control.exchange.participant import Participant
from sumo_coop.control.exchange.participation import Participation
from sumo_coop.control.world.junctions import JunctionTraffic
from sumo_coop.errors import ControllerError
from sumo_coop.policy import reasons
from sumo_coop.policy.advice import Advice, Approaching, Controller, JunctionView
from sumo_coop.policy.facts.lights import RED
from sumo_coop.policy.facts.messages import NO_RANK, Intent
from sumo_coop.policy.facts.paths import ALL_WAY_STOP
from sumo_coop.policy.facts.situation import Neighbour, Situation
from sumo_coop.policy.long_horizon.joint_order import green_for
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.long_horizon.separation import Passing, separation
from sumo_coop.policy.long_horizon.slot import Guidance, Slot
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.parameters import Parameters
from sumo_coop.policy.prediction.starting import is_halted
from sumo_coop.support.user_code import user_code

_FAR_OFF = 0.5 * INF  # [s] later than any time, but no advice to stop


def consult(controller: Controller, participation: Participation, traffic: JunctionTraffic) -> None:
    junction, who = view(participation, traffic), f"the controller {controller.name}"
    if junction.vehicles:
        with user_code(who):
            answer: object = controller.decide(junction)
            if isinstance(answer, Iterable):  # a generator's own errors come out here
                answer = dict(answer) if isinstance(answer, Mapping) else list(answer)
        guide(participation, traffic, junction, answer, who)


def view(participation: Participation, traffic: JunctionTraffic) -> JunctionView:
    """Looking changes nothing, also where no vehicle takes part in an exchange."""
    now, records, parameters = participation.world.now, participation.records, participation.parameters
    participants = [
        records[crossing.vehicle.name].participant(crossing) or participation.as_it_is(crossing, traffic, -2 - place)
        for place, crossing in enumerate(traffic.crossings)
    ]
    reports = true_reports(participants, now)
    for one, report in zip(participants, reports, strict=True):
        if one.approach is None and records[one.name].controls is not None:
            report.intent = Intent(INF, NO_RANK, INF, False, 0.0)
    situation = Situation(now, now, reports, {report.key: report for report in reports})
    # The vehicles' own plans fit round the last answer, so they do not tell what the policy would do.
    unguided, vehicles, known = Knowledge(parameters, situation), [], dict[str, Neighbour]()
    for one, vehicle in zip(participants, situation.neighbours, strict=True):
        if not one.is_through() and one.name not in known:  # a route can come by twice
            control, known[one.name] = one.control(), vehicle
            plans = control and control.timetable.planned and unguided.plans_jointly()
            slot = unguided.joint_slot(one.key) if plans and not unguided.takes_turns(one.path) else None
            vehicles.append(_approaching(now, parameters, one, vehicle, slot))
    return JunctionView(traffic.junction.id, now, tuple(vehicles), partial(_relation, parameters, known))


def guide(
    participation: Participation, traffic: JunctionTraffic, junction: JunctionView, answer: object, who: str
) -> None:
    """Replace the last answer for a junction."""
    if isinstance(answer, dict):
        cooperative = {crossing.vehicle.name for crossing in traffic.crossings if crossing.vehicle.cooperative}
        guidance = Guidance(_slots(junction, answer, cooperative, who))
    elif isinstance(answer, list):
        guidance = Guidance({}, _places(junction, answer, who))
    else:
        raise ControllerError(
            f"{who} must return a dict from vehicle ids to Advice or a list of vehicles, not {type(answer).__name__}"
        )
    participation.guide(participation.exchange(traffic), guidance)


def _approaching(
    now: float, parameters: Parameters, one: Participant, vehicle: Neighbour, slot: Slot | None
) -> Approaching:
    report, path, earliest = vehicle.report, vehicle.path, max(vehicle.line_time, 0.0)
    return Approaching(
        report.name,
        path.lane,
        vehicle.intent is not None,
        -vehicle.position,
        vehicle.speed,
        max(earliest, green_for(parameters, vehicle, earliest)[0]),
        max(now + earliest - report.due, 0.0),
        path.turn,
        report.type_name.removesuffix(f"@{report.name}"),  # SUMO gives an altered vehicle a copy of its type
        vehicle.dynamics.length,
        path.exit_edge,
        vehicle.committed,
        None if slot is None else slot.finite_time(),
        one.vehicle.kind.accel,
        one.vehicle.kind.decel,
        not any(other.line < one.link.line and other.position() <= other.length for other in one.vehicle.crossings),
        path.light.colour or None,
        path.light.green_in(),
    )


def _relation(parameters: Parameters, known: dict[str, Neighbour], first: str, second: str) -> tuple[float, bool]:
    """Their separation, and whether the first gives way."""
    one, other = known[first], known[second]
    conflict = one.path.conflicts[other.path.index]
    at_red = one.path.light.colour == RED and other.path.light.colour != RED
    gives_way = conflict is not None and (
        _turn(other) < _turn(one) if one.path.sign == ALL_WAY_STOP else conflict.gives_way or at_red
    )
    return max(separation(parameters, Passing(one, False), Passing(other, True)), 0.0), gives_way


def _turn(vehicle: Neighbour) -> tuple[bool, float]:
    """At an all-way stop, vehicles go in the order in which they have reached the line."""
    return not vehicle.committed, -vehicle.report.standing if is_halted(vehicle) else vehicle.line_time


def _places(junction: JunctionView, order: list[object], who: str) -> dict[str, int]:
    names, places = {one.id for one in junction.vehicles}, dict[str, int]()
    for one in order:
        if not isinstance(one, Approaching):
            raise ControllerError(f"{who} put {one!r} into its order, which takes the items of junction.vehicles")
        if one.id not in names:
            raise ControllerError(f"{who} put {one!r} into its order, which is none of the vehicles that it was given")
        places.setdefault(one.id, len(places))
    return places


def _slots(junction: JunctionView, advice: dict[str, object], cooperative: set[str], who: str) -> dict[str, Slot]:
    vehicles, slots = {vehicle.id: vehicle for vehicle in junction.vehicles}, {}
    for name, one in advice.items():
        if name not in vehicles:
            hint = "; its keys are vehicle ids" if isinstance(name, Approaching) else ""
            raise ControllerError(
                f"{who} gave advice for {name!r}, which is no vehicle at junction {junction.id}{hint}"
            )
        if not isinstance(one, Advice):
            raise ControllerError(f"{who} gave {one!r} for {name!r}, where an Advice is needed")
        if name not in cooperative:
            raise ControllerError(f"{who} gave advice for {name!r}, which is not cooperative; test vehicle.cooperative")
        slots[name] = _slot(one, vehicles[name], junction.time)
    return slots


def _slot(advice: Advice, vehicle: Approaching, now: float) -> Slot:
    slot = Slot(now + vehicle.earliest)
    slot.reason, slot.note = reasons.CONTROLLER, str(advice.reason)
    if advice.stop or advice.speed == 0:
        slot.time = INF
    if advice.arrival is not None:
        slot.release = min(max(float(advice.arrival), -INF), _FAR_OFF)
        slot.time = max(slot.time, slot.release)
    elif advice.speed is not None:
        slot.speed = min(float(advice.speed), INF)
        slot.time = max(slot.time, now + _time_for(vehicle.distance, slot.speed, 0.0))
    elif advice.acceleration is not None:
        slot.acceleration = min(max(float(advice.acceleration), -INF), INF)
        slot.time = max(slot.time, now + _time_for(vehicle.distance, vehicle.speed, slot.acceleration))
    return slot


def _time_for(distance: float, speed: float, acceleration: float) -> float:
    """[s] at a constant acceleration."""
    final_squared = speed * speed + 2.0 * acceleration * max(distance, 0.0)
    return min(2.0 * distance / (speed + sqrt(final_squared)), _FAR_OFF) if final_squared > 0.0 else _FAR_OFF
