"""A researcher's own ordering rule, in place of the order problem."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from sumo_coop.errors import InputError


@dataclass(frozen=True)
class Approaching:
    """A vehicle on its way to a junction, as an ordering rule sees it."""

    id: str
    lane: str  # by which it enters the junction
    cooperative: bool
    distance: float  # [m] to the junction
    speed: float  # [m/s]
    earliest: float  # [s] until it could be at the junction
    waited: float  # [s] lost on the approach so far
    turn: str = "straight"  # or "left", "right", "back"
    type: str = ""  # the id of its vType


OrderRule = Callable[[Sequence[Approaching]], Sequence[Approaching]]


def lane_sequence(rule: OrderRule, lanes: list[list[Approaching]]) -> list[int]:
    """The lane of each crossing in the rule's order. A vehicle takes those ahead of it in its lane along."""
    places = {vehicle.id: (index, place) for index, lane in enumerate(lanes) for place, vehicle in enumerate(lane)}
    arrivals = sorted((vehicle for lane in lanes for vehicle in lane), key=lambda vehicle: vehicle.earliest)
    answer = rule(tuple(arrivals))
    try:
        wanted = [places[vehicle.id] for vehicle in (*answer, *arrivals)]  # those left out pass last
    except (TypeError, AttributeError, KeyError):
        raise InputError("an ordering rule must return vehicles from the sequence that it is given") from None
    taken, sequence = [0] * len(lanes), []
    for index, place in wanted:
        sequence += [index] * (place + 1 - taken[index])
        taken[index] = max(taken[index], place + 1)
    return sequence
