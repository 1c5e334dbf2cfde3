"""Whose passage a vehicle has made sure of, so that its own car-following need not brake for them as well."""

from typing import Final

from sumo_coop.policy.model.kinematics import CRAWL, Motion
from sumo_coop.policy.model.rules import Rules
from sumo_coop.policy.model.situation import Neighbour, Situation
from sumo_coop.policy.model.tracks import Track
from sumo_coop.policy.street.merging import merge_lag

NEAR: Final = 10.0  # [s] from the line; nobody brakes for a vehicle that is further
MUCH_SLOWER: Final = 2.0  # [m/s] a merging vehicle that is slower by this has to be followed at once


def trusted_neighbours(rules: Rules, ego: Motion, track: Track, situation: Situation) -> list[str]:
    names = []
    for other in situation.neighbours:
        conflict = track.conflicts[other.track.index]
        if conflict is None or other.line_time > NEAR or (conflict.merge and _is_new_leader(ego, track, other)):
            continue
        if other.intent is not None and rules.trust:
            sure = not (conflict.holds_other(other.position) and other.speed < CRAWL)
        else:
            sure = other.latest(conflict.other_leave) <= ego.earliest(conflict.enter)
        if sure:
            names.append(other.report.name)
    return names


def _is_new_leader(ego: Motion, track: Track, other: Neighbour) -> bool:
    """Whether a vehicle that merges ahead is far enough to be followed, or so slow that it has to be."""
    dynamics = ego.dynamics
    gap = (other.position - other.track.length) - (ego.position - track.length) - other.dynamics.length
    if other.speed < CRAWL and other.position > other.track.length and gap > -other.dynamics.length:
        return True
    if gap < dynamics.min_gap or not other.committed:
        return False
    if other.speed < min(ego.speed, dynamics.turn_speed) - MUCH_SLOWER and other.position > 0.0:
        return True
    return gap >= ego.speed * merge_lag(dynamics, ego.speed, other.speed, other.dynamics.headway)
