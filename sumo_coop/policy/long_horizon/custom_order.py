"""A researcher's own ordering rule, in place of the order problem."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from sumo_coop.errors import InputError
from sumo_coop.policy.advice import Approaching

OrderRule = Callable[[Sequence[Approaching]], Sequence[Approaching]]


def lane_sequence(rule: OrderRule, lanes: list[list[Approaching]]) -> list[int]:
    """The lane of each vehicle in the rule's order. Those ahead of a vehicle in its lane go before it."""
    places = {vehicle.id: (index, place) for index, lane in enumerate(lanes) for place, vehicle in enumerate(lane)}
    arrivals = sorted((vehicle for lane in lanes for vehicle in lane), key=lambda vehicle: vehicle.earliest)
    answer: Any = rule(tuple(arrivals))
    if isinstance(answer, Mapping):
        raise InputError(
            "an ordering rule must return the vehicles in their order, not a mapping; "
            "to give arrival times, write a Controller"
        )
    ordered = list(answer) if isinstance(answer, Iterable) else [answer]  # a generator's own errors come out here
    try:
        wanted = [places[vehicle.id] for vehicle in (*ordered, *arrivals)]  # those left out pass last
    except (TypeError, AttributeError, KeyError):
        raise InputError("an ordering rule must return vehicles from the sequence that it is given") from None
    taken, sequence = [0] * len(lanes), []
    for index, place in wanted:
        sequence += [index] * (place + 1 - taken[index])
        taken[index] = max(taken[index], place + 1)
    return sequence
