"""How closely a vehicle follows: a short headway behind a cooperative leader, and the gentle way back to its own."""

from typing import Final

from sumo_coop.policy.constraint import SAFE_SPEED
from sumo_coop.policy.model.kinematics import INF, TINY
from sumo_coop.policy.model.pacing import GENTLE
from sumo_coop.policy.model.situation import HALT, SLOW
from sumo_coop.policy.snapshot import EgoState

WORTH_OVERTAKING: Final = 0.7  # of its own speed
OPENING: Final = 0.08  # [s per s] how fast a headway is made to grow; faster would send a wave back to the junction
URGENT_OPENING: Final = 0.2  # [s per s] the same, where the vehicle's own model is about to take over
SETTLING: Final = 3.0  # [s] some of SUMO's models have a memory, which a command leaves out of date


def is_close_behind(vehicle: EgoState) -> bool:
    """Whether it may be closer to its leader than its own model would follow."""
    return vehicle.headway < vehicle.dynamics.headway - TINY


def least_headway(vehicle: EgoState, place: float) -> float:
    """Behind a cooperative leader, at an odometer reading. It grows to the vehicle's own where the open road ends.

    A vehicle reacts a step late, so its headway is never less than a step.
    """
    own = vehicle.dynamics.headway
    short = max(vehicle.parameters.headway, vehicle.parameters.step)
    if short >= own or vehicle.disturbed or vehicle.people_near or vehicle.lane_change_near:
        return own
    end = vehicle.open_road_end()
    if end >= INF:
        return short
    top = max(vehicle.allowed_speed, SLOW)
    time = (end - vehicle.sight(top) - place) / top
    return min(max(own - URGENT_OPENING * time, short), own)


def next_headway(vehicle: EgoState, releasing: bool) -> float:
    """It shrinks at once, and grows by what the gap allows or else gradually."""
    headway, wanted, step = vehicle.headway, vehicle.dynamics.headway, vehicle.dynamics.step
    if vehicle.approaches and not releasing and _may_follow_closely(vehicle):
        wanted = least_headway(vehicle, vehicle.odometer)
    if wanted <= headway or not vehicle.leaders:
        return wanted
    kept = INF if vehicle.speed < HALT else min([leader.gap for leader in vehicle.leaders]) / vehicle.speed
    grown = headway + (URGENT_OPENING if releasing or vehicle.open_road_end() < INF else OPENING) * step
    return min(max(grown, min(kept, headway + step)), wanted)


def next_settling(vehicle: EgoState, checks: int) -> float:
    """How long [s] a model with a memory still has to drive calmly beside the commands before it can take over."""
    if vehicle.follows_alike:
        return 0.0
    calm = checks & SAFE_SPEED != 0 and vehicle.acceleration > -GENTLE
    return vehicle.settling - vehicle.parameters.step if calm else SETTLING


def _may_follow_closely(vehicle: EgoState) -> bool:
    """Whether the nearest leader is cooperative, and not one that the vehicle would rather overtake."""
    least, may = INF, False
    for leader in vehicle.leaders:
        if leader.gap < least:
            slow = vehicle.two_way_road and leader.top_speed < WORTH_OVERTAKING * vehicle.allowed_speed
            least, may = leader.gap, leader.cooperative and not slow
    return may
