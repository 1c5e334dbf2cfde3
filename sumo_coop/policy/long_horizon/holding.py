"""Holding cooperative vehicles in all the lanes that a queue must cross, for a gap that the plan cannot see yet.

The order problem ends with the last vehicle in sight, so there a driver can always go after that one. On a busy road
more keep coming. A learned estimate therefore says when it pays to stop one vehicle in each lane until the others are
stopped too. They stop well before the line, because a driver also waits for whoever is rolling up behind them.
"""

from math import log, log1p
from typing import Final

from sumo_coop.policy.facts.paths import CLOSE
from sumo_coop.policy.facts.situation import RELEVANT, Neighbour, Situation
from sumo_coop.policy.long_horizon.slot import NO_GUIDANCE, Guidance
from sumo_coop.policy.parameters import Parameters
from sumo_coop.policy.thresholds import QUEUE_SPEED

ROOM: Final = 0.6  # of its road, a held vehicle has at most before it, so that its queue fits behind it
_PASSING: Final = 2.0  # [s] from a vehicle's being at the line until a driver starts behind it


class Hold:
    """The vehicles to hold for one lane's queue."""

    def __init__(self, first: Neighbour, lanes: list[list[Neighbour]]) -> None:
        self.first = first  # of the queue
        self.lanes = lanes  # to which it gives way
        self.vehicles: list[Neighbour] = []  # at most one in each of those
        self.delayed: list[Neighbour] = []  # these, and the vehicles behind them
        self.passing: list[float] = []  # [s] when those before them are at the line


def best_hold(parameters: Parameters, situation: Situation, guidance: Guidance = NO_GUIDANCE) -> Hold | None:
    """The one that is worth the most, if any is worth something."""
    by_lane: dict[str, list[Neighbour]] = {}
    for vehicle in situation.neighbours:
        if not vehicle.committed or vehicle.may_wait():
            by_lane.setdefault(vehicle.path.lane, []).append(vehicle)
    best, most, lanes = None, 0.0, list(by_lane.values())
    for lane in lanes if parameters.gating and situation.part_of_drivers() > 0.0 else []:
        if _is_waiting(parameters, lane[0]):
            hold = _hold_for(parameters, lane[0], lanes, guidance)
            if hold.vehicles and any(vehicle.intent is None for one in [lane, *hold.lanes] for vehicle in one):
                inputs = _inputs(parameters, situation, hold, lanes)
                worth = sum([weight * inputs[index] for index, weight in enumerate(parameters.learned.holding)])
                if worth > most:
                    best, most = hold, worth
    return best


def hold_place(parameters: Parameters, vehicle: Neighbour) -> float:
    return -min(parameters.learned.hold_distance, ROOM * vehicle.path.road_length)


def _is_waiting(parameters: Parameters, first: Neighbour) -> bool:
    """Whether a lane's first vehicle is at its line, or soon will be, with nothing but the traffic to keep it there."""
    held = first.stuck or first.path.light.says_stop()
    return first.line_time < parameters.learned.soon and first.path.waiting_place == 0.0 and not held


def _gives_way(vehicle: Neighbour, other: Neighbour) -> bool:
    conflict = vehicle.path.conflicts[other.path.index]
    return conflict is not None and conflict.gives_way


def _hold_for(parameters: Parameters, first: Neighbour, lanes: list[list[Neighbour]], guidance: Guidance) -> Hold:
    hold = Hold(first, [lane for lane in lanes if any(_gives_way(first, other) for other in lane)])
    for lane in hold.lanes:
        for place, vehicle in enumerate(lane):
            if can_be_held(parameters, vehicle) and guidance.may_hold(vehicle.report.name, first.report.name):
                hold.vehicles.append(vehicle)
                hold.delayed += lane[place:]
                break
            if _gives_way(first, vehicle):
                hold.passing.append(vehicle.line_time)
    return hold


def can_be_held(parameters: Parameters, vehicle: Neighbour) -> bool:
    path = vehicle.path
    if vehicle.intent is None or path.road_length < 2.0 * CLOSE or path.roundabout:
        return False
    return vehicle.stop_position() < (1.0 - parameters.learned.hold_leeway) * hold_place(parameters, vehicle)


def _inputs(parameters: Parameters, situation: Situation, hold: Hold, lanes: list[list[Neighbour]]) -> list[float]:
    """In the order of `HOLDING_INPUTS`, each less a typical value."""
    first, held, now = hold.first, hold.vehicles, situation.now
    drivers, open_lanes = situation.part_of_drivers(), len(hold.lanes) - len(held)
    return [
        1.0,
        log1p(_queue(parameters, hold, lanes)) - 1.5,
        log1p(max(now - first.report.due, 0.0)) - 3.0,
        log1p(_time_to_gap(hold)) - 2.5,
        0.3 if first.intent is None else -0.7,
        drivers - 0.7,
        log(len(hold.lanes) / 3.0),
        log1p(open_lanes) - 0.5,
        log1p(sum([1 for vehicle in hold.delayed if vehicle.speed < QUEUE_SPEED])) - 0.5,
        max([max(now + vehicle.earliest(0.0) - vehicle.report.due, 0.0) for vehicle in held]) / parameters.max_wait,
        log1p(sum([1 for vehicle in hold.delayed if vehicle.line_time < RELEVANT])) - 1.5,
        sum([1.0 - vehicle.speed / vehicle.dynamics.max_speed for vehicle in held]) / len(held) - 0.3,
        parameters.step - 0.6,
        log1p(open_lanes * drivers / (1.05 - drivers)) - 0.7,  # before each open lane has a vehicle to hold
    ]


def _queue(parameters: Parameters, hold: Hold, lanes: list[list[Neighbour]]) -> int:
    """The vehicles that wait in all the lanes for which the gap would open."""
    queue = 0
    for lane in lanes:
        if lane[0] is hold.first or (
            _is_waiting(parameters, lane[0])
            and not any(lane is other for other in hold.lanes)
            and any(_gives_way(lane[0], vehicle) for vehicle in hold.vehicles)
        ):
            queue += sum([1 for one in lane if one.line_time < parameters.learned.soon or one.speed < QUEUE_SPEED])
    return queue


def _time_to_gap(hold: Hold) -> float:
    """Until the first vehicle of the queue could start, among those in sight that nobody holds back."""
    first = hold.first
    time, needed = max(first.line_time, 0.0), first.dynamics.earliest(0.0, 0.0, first.path.length) + _PASSING
    for passing in sorted(hold.passing):
        if passing < time + needed:
            time = max(time, passing + _PASSING)
    return time
