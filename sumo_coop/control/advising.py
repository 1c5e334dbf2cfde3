"""Asking a user's controller for advice, and handing that to the vehicles as slots.

The controller stands at the roadside: it sees the vehicles as they are, and its advice reaches them at once.
"""

from collections.abc import Iterator, Mapping
from functools import partial

from sumo_coop.control.exchange.junction_state import JunctionState
from sumo_coop.errors import ControllerError
from sumo_coop.policy import reasons
from sumo_coop.policy.advice import Advice, Approaching, Controller, JunctionView
from sumo_coop.policy.long_horizon.joint_order import Slot, approaching
from sumo_coop.policy.long_horizon.separation import Passing, separation
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.model.parameters import Parameters
from sumo_coop.policy.model.situation import Neighbour
from sumo_coop.support.user_code import user_code


def consult(controller: Controller, junction_state: JunctionState, now: float) -> None:
    junction, who = view(junction_state, now), f"the controller {controller.name}"
    if not junction.vehicles:
        return
    with user_code(who):
        answer: object = controller.decide(junction)
        if isinstance(answer, Iterator):
            list(answer)  # a generator's own error says more than ours
        advice = dict(answer) if isinstance(answer, Mapping) else None
    if advice is None:
        raise ControllerError(f"{who} must return a dict from vehicle ids to Advice, not {type(answer).__name__}")
    advise(junction_state, junction, advice, who)


def view(junction_state: JunctionState, now: float) -> JunctionView:
    slots = {
        crossing.key: crossing.control.timetable.planned for crossing in junction_state.crossings if crossing.control
    }
    vehicles: list[Approaching] = []
    known: dict[str, Neighbour] = {}
    for vehicle in junction_state.as_it_is(now).neighbours:
        if vehicle.position <= vehicle.path.length and vehicle.report.name not in known:  # a route can come by twice
            slot, known[vehicle.report.name] = slots.get(vehicle.report.key), vehicle
            time = None if slot is None or slot.time >= INF else slot.time
            vehicles.append(approaching(now, vehicle, max(vehicle.line_time, 0.0), time))
    return JunctionView(
        junction_state.junction.id, now, tuple(vehicles), partial(_separation, junction_state.parameters, known)
    )


def advise(junction_state: JunctionState, junction: JunctionView, advice: Mapping[str, Advice], who: str) -> None:
    """Replace all advice at a junction."""
    vehicles = {vehicle.id: vehicle for vehicle in junction.vehicles}
    cooperative = {crossing.name for crossing in junction_state.crossings if crossing.vehicle.cooperative}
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
    for crossing in junction_state.crossings:
        if crossing.control is not None:
            given = advice.get(crossing.name)
            slot = None if given is None else _slot(given, vehicles[crossing.name], junction.time)
            timetable = crossing.control.timetable
            junction_state.changed |= (slot is None) != (timetable.advised is None)
            timetable.advised = slot


def _slot(advice: Advice, vehicle: Approaching, now: float) -> Slot:
    slot = Slot(now + vehicle.earliest)
    slot.reason, slot.cause = reasons.CONTROLLER, str(advice.reason)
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
