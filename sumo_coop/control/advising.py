"""Asking a user's controller for advice, and handing that to the vehicles as slots.

The controller stands at the roadside: it sees the vehicles as they are, and its advice reaches them at once.
"""

from collections.abc import Iterable, Mapping
from functools import partial

from sumo_coop.control.exchange.junction import true_reports
from sumo_coop.control.exchange.participation import Participation
from sumo_coop.control.world.junctions import JunctionTraffic
from sumo_coop.errors import ControllerError
from sumo_coop.policy import reasons
from sumo_coop.policy.advice import Advice, Approaching, Controller, JunctionView
from sumo_coop.policy.facts.messages import NO_RANK, Intent
from sumo_coop.policy.facts.situation import Neighbour, Situation
from sumo_coop.policy.long_horizon.joint_order import Slot, approaching
from sumo_coop.policy.long_horizon.separation import Passing, separation
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.parameters import Parameters
from sumo_coop.support.user_code import user_code


def consult(controller: Controller, participation: Participation, traffic: JunctionTraffic) -> None:
    junction, who = view(participation, traffic), f"the controller {controller.name}"
    if not junction.vehicles:
        return
    with user_code(who):
        answer: object = controller.decide(junction)
        if isinstance(answer, Iterable):  # a generator's own errors come out here
            answer = dict(answer) if isinstance(answer, Mapping) else list(answer)
    if isinstance(answer, dict):
        advise(participation, traffic, junction, answer, who)
    elif isinstance(answer, list):
        advise(participation, traffic, junction, {}, who)
        participation.exchange(traffic).order = _places(junction, answer, who)
    else:
        raise ControllerError(
            f"{who} must return a dict from vehicle ids to Advice or a list of vehicles, not {type(answer).__name__}"
        )


def _places(junction: JunctionView, order: list[object], who: str) -> dict[str, int]:
    names, places = {one.id for one in junction.vehicles}, dict[str, int]()
    for one in order:
        if not (isinstance(one, Approaching) and one.id in names):
            raise ControllerError(f"{who} put {one!r} into its order, which is none of the vehicles that it was given")
        places.setdefault(one.id, len(places))
    return places


def view(participation: Participation, traffic: JunctionTraffic) -> JunctionView:
    """Looking changes nothing, also where no vehicle takes part in an exchange."""
    now, records = participation.world.now, participation.records
    participants = [
        records[crossing.vehicle.name].participant(crossing) or participation.as_it_is(crossing, traffic, -2 - place)
        for place, crossing in enumerate(traffic.crossings)
    ]
    reports = true_reports(participants, now)
    for one, report in zip(participants, reports, strict=True):
        if one.approach is None and records[one.name].controls is not None:
            report.intent = Intent(INF, NO_RANK, INF, False, 0.0)
    vehicles: list[Approaching] = []
    known: dict[str, Neighbour] = {}
    neighbours = Situation(now, now, reports, {report.key: report for report in reports}).neighbours
    for one, vehicle in zip(participants, neighbours, strict=True):
        if not one.is_through() and one.name not in known:  # a route can come by twice
            control, known[one.name] = one.control(), vehicle
            slot = None if control is None else control.timetable.planned
            vehicles.append(
                approaching(now, vehicle, max(vehicle.line_time, 0.0), slot.finite_time() if slot else None)
            )
    separation_of = partial(_separation, participation.parameters, known)
    return JunctionView(traffic.junction.id, now, tuple(vehicles), separation_of)


def advise(
    participation: Participation,
    traffic: JunctionTraffic,
    junction: JunctionView,
    advice: Mapping[str, Advice],
    who: str,
) -> None:
    """Replace all advice at a junction."""
    vehicles = {vehicle.id: vehicle for vehicle in junction.vehicles}
    cooperative = {crossing.vehicle.name for crossing in traffic.crossings if crossing.vehicle.cooperative}
    for name, one in advice.items():
        if name not in vehicles:
            hint = "; its keys are vehicle ids" if isinstance(name, Approaching) else ""
            raise ControllerError(
                f"{who} gave advice for {name!r}, which is no vehicle at junction {junction.id}{hint}"
            )
        if name not in cooperative:
            raise ControllerError(f"{who} gave advice for {name!r}, which is not cooperative; test vehicle.cooperative")
        if not isinstance(one, Advice):
            raise ControllerError(f"{who} gave {one!r} for {name!r}, where an Advice is needed")
    exchange = participation.exchange(traffic)
    exchange.order = None
    participation.note_advice(exchange, len(advice) > 0)
    for participant in exchange.participants:
        if control := participant.control():
            given = advice.get(participant.name)
            slot = None if given is None else _slot(given, vehicles[participant.name], junction.time)
            exchange.changed |= (slot is None) != (control.timetable.advised is None)
            control.timetable.advised = slot


def _slot(advice: Advice, vehicle: Approaching, now: float) -> Slot:
    slot = Slot(now + vehicle.earliest)
    slot.reason, slot.note = reasons.CONTROLLER, str(advice.reason)
    if advice.stop or advice.speed == 0:
        slot.time = INF
    if advice.arrival is not None:
        slot.release = min(max(float(advice.arrival), -INF), 0.5 * INF)
        slot.time = max(slot.time, slot.release)
    elif advice.speed is not None:
        slot.speed = min(float(advice.speed), INF)
        slot.time = max(slot.time, min(now + vehicle.distance / max(slot.speed, 1.0 / INF), 0.5 * INF))
    return slot


def _separation(parameters: Parameters, known: dict[str, Neighbour], first: str, second: str) -> float:
    return max(separation(parameters, Passing(known[first], False), Passing(known[second], True)), 0.0)
