"""How closely a vehicle follows: a short headway behind a cooperative leader, and the gentle way back to its own."""

from typing import Final

from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.model.situation import HALT, SLOW
from sumo_coop.policy.model.snapshot import EgoState

WORTH_OVERTAKING: Final = 0.7  # of its own speed
OPENING: Final = 0.08  # [s per s] how fast a headway is made to grow; faster would send a wave back to the junction
URGENT_OPENING: Final = 0.2  # [s per s] the same, where the vehicle's own model is about to take over


def short_headway(own: float, wanted: float, step: float) -> float:
    """The headway behind a cooperative leader. A vehicle reacts a step late, so it is never less than a step."""
    return min(max(wanted, step), own)


def headway_at(vehicle: EgoState, short: float, place: float, open_until: float) -> float:
    """The least headway at an odometer reading, so that it is the vehicle's own where the open road ends."""
    if open_until >= INF or short >= vehicle.dynamics.headway:
        return short
    top = max(vehicle.allowed_speed, SLOW)
    time = (open_until - vehicle.sight(top) - place) / top
    return min(max(vehicle.dynamics.headway - URGENT_OPENING * time, short), vehicle.dynamics.headway)


def may_follow_closely(vehicle: EgoState) -> bool:
    """Whether the nearest leader is cooperative, and not one that the vehicle would rather overtake."""
    least, may = INF, False
    for leader in vehicle.leaders:
        if leader.gap < least:
            slow = vehicle.two_way_road and leader.top_speed < WORTH_OVERTAKING * vehicle.allowed_speed
            least, may = leader.gap, leader.cooperative and not slow
    return may


def next_headway(vehicle: EgoState, headway: float, wanted: float, urgent: bool) -> float:
    """One step from `headway` towards `wanted`: down at once, and up by what the gap allows or else gradually."""
    if wanted <= headway or not vehicle.leaders:
        return wanted
    kept = INF if vehicle.speed < HALT else min([leader.gap for leader in vehicle.leaders]) / vehicle.speed
    grown = headway + (URGENT_OPENING if urgent else OPENING) * vehicle.dynamics.step
    return min(max(grown, min(kept, headway + vehicle.dynamics.step)), wanted)
