"""Whom a vehicle follows, and how closely: a short headway behind a cooperative leader, and the way back to its own."""

from typing import Final

from sumo_coop.policy.constraint import POLICY
from sumo_coop.policy.facts.snapshot import Approach, EgoState, Leader
from sumo_coop.policy.motion.kinematics import INF, TINY, Motion
from sumo_coop.policy.motion.merging import merges_ahead
from sumo_coop.policy.motion.pacing import GENTLE
from sumo_coop.policy.thresholds import HALT, SLOW

WORTH_OVERTAKING: Final = 0.7  # of its own speed
OPENING: Final = 0.08  # [s per s] how fast a headway is made to grow; faster would send a wave back to the junction
URGENT_OPENING: Final = 0.2  # [s per s] the same, where the vehicle's own model is about to take over
SETTLING: Final = 3.0  # [s] some of SUMO's models have a memory, which a command leaves out of date


def followed(vehicle: EgoState) -> list[Leader]:
    """Its leaders, and those that are bound for the same exit from another lane and get there first."""
    leaders = vehicle.leaders
    for approach in vehicle.approaches:
        if approach.situation is not None and approach.area_entry().is_near():
            leaders = leaders + _merging(approach)
    return leaders


def is_close_behind(vehicle: EgoState) -> bool:
    """Whether it may be closer to its leader than its own model would follow."""
    return vehicle.headway < vehicle.dynamics.headway - TINY


def least_headway(vehicle: EgoState, place: float) -> float:
    """Behind a cooperative leader, at an odometer reading. It grows to the vehicle's own where the open road ends.

    A vehicle reacts a step late, so its headway is never less than a step.
    """
    own = vehicle.dynamics.headway
    short = max(vehicle.parameters.headway, vehicle.parameters.step)
    if short >= own or vehicle.hazard_near or vehicle.people_near or vehicle.lane_change_near:
        return own
    end = vehicle.open_road_end()
    if end >= INF:
        return short
    top = max(vehicle.allowed_speed, SLOW)
    time = (end - vehicle.dynamics.sight(top) - place) / top
    return min(max(own - URGENT_OPENING * time, short), own)


def next_headway(vehicle: EgoState, releasing: bool) -> float:
    """It shrinks at once, and grows by what the gap allows or else gradually."""
    headway, wanted, step = vehicle.headway, vehicle.dynamics.headway, vehicle.dynamics.step
    if vehicle.approaches and not releasing and _may_follow_closely(vehicle):
        wanted = least_headway(vehicle, vehicle.odometer)
    if wanted <= headway or not vehicle.followed:
        return wanted
    kept = INF if vehicle.speed < HALT else min([leader.gap for leader in vehicle.followed]) / vehicle.speed
    grown = headway + (URGENT_OPENING if releasing or vehicle.open_road_end() < INF else OPENING) * step
    return min(max(grown, min(kept, headway + step)), wanted)


def next_settling(vehicle: EgoState, authority: int) -> float:
    """How long [s] a model with a memory still has to drive calmly beside the commands before it can take over."""
    if vehicle.krauss_model:
        return 0.0
    calm = authority != POLICY and vehicle.acceleration > -GENTLE
    return vehicle.settling - vehicle.parameters.step if calm else SETTLING


def _may_follow_closely(vehicle: EgoState) -> bool:
    """Whether the nearest leader is cooperative, and not one that the vehicle would rather overtake."""
    least, may = INF, False
    for leader in vehicle.followed:
        if leader.gap < least:
            slow = vehicle.two_way_road and leader.top_speed < WORTH_OVERTAKING * vehicle.allowed_speed
            least, may = leader.gap, leader.cooperative and not slow
    return may


def _merging(approach: Approach) -> list[Leader]:
    path, dynamics = approach.path, approach.dynamics
    found: list[Leader] = []
    for other in [] if approach.situation is None else approach.situation.possible:
        conflict = path.conflicts[other.path.index]
        if conflict is None or not conflict.merge:
            continue
        beyond, length = other.position - other.path.length, other.dynamics.length
        lead = beyond - approach.position + path.length
        if beyond <= length and lead > 0.0:
            if merges_ahead(other, Motion(dynamics, approach.position, approach.speed), conflict):
                gap, report = lead - length - dynamics.min_gap, other.report
                leader = Leader(report.name, gap, other.speed, report.acceleration, other.dynamics.max_brake)
                leader.cooperative = other.intent is not None
                leader.clear = max(conflict.enter - approach.position, 0.0)
                found.append(leader)
    return found
