"""The paper's assumption: a driver may do anything within its limits, except pass the vehicle ahead of it.

It is also taken to stay at a red light, or no vehicle could use a green while a driver waits.
"""

from sumo_coop.policy.facts.lights import RED
from sumo_coop.policy.facts.paths import FRINGE, Conflict
from sumo_coop.policy.facts.situation import Neighbour
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.motion.merging import merge_lead, merge_release
from sumo_coop.policy.prediction.ego import Ego
from sumo_coop.policy.prediction.occupation import Occupation, possible_occupation
from sumo_coop.policy.prediction.red_light import is_at_red, waits_for_ego
from sumo_coop.policy.thresholds import CRAWL


def bounds(ego: Ego, other: Neighbour, conflict: Conflict) -> Occupation | None:
    at_red = other.path.light.colour == RED and is_at_red(other) and waits_for_ego(ego, other, conflict)
    return None if at_red or _is_held_back(ego, other) else within_limits(ego, other, conflict)


def expected(ego: Ego, other: Neighbour, conflict: Conflict) -> Occupation | None:
    """Nothing more is known, so the ego keeps a margin to the bounds."""
    occupation = bounds(ego, other, conflict)
    if occupation is not None:
        occupation.line_by = last_chance_to_stop(other, occupation.entry)
        occupation.entry -= ego.parameters.human_margin + merge_lead(ego.motion, ego.path, other, other.path, conflict)
        follow(ego, other, conflict, occupation)
    return occupation


def within_limits(ego: Ego, other: Neighbour, conflict: Conflict) -> Occupation:
    """K of the paper."""
    enter, horizon = max(conflict.enter, ego.line), ego.parameters.exit_horizon
    occupation = possible_occupation(other, conflict.other_enter, conflict.other_leave, enter, conflict.leave, horizon)
    occupation.line = min(ego.path.waiting_place, max(conflict.enter + FRINGE, 0.0))
    if other.position > conflict.other_leave:
        occupation.latest_exit = occupation.bounded_exit = -INF
    return occupation


def last_chance_to_stop(other: Neighbour, entry: float) -> float:
    """Until when a driver can notice the ego and still stop for a place that it may reach at `entry`."""
    dynamics = other.dynamics
    speed = max(dynamics.reach(other.position, other.speed, 0.0, dynamics.max_accel)[1], CRAWL)
    return entry - dynamics.braking_time(speed) - dynamics.step


def follow(ego: Ego, other: Neighbour, conflict: Conflict, occupation: Occupation) -> None:
    """What a street adds to going second: drivers brake for whoever entered before them, and merging takes a gap."""
    if other.position < other.path.waiting_place:
        occupation.line_after = other.planned(other.path.waiting_place) + other.dynamics.step
    if conflict.merge:
        release = merge_release(other, other.path, ego.motion, ego.path, conflict.enter, other.dynamics.headway)
        occupation.latest_exit = max(occupation.latest_exit, release)
        occupation.bounded_exit = max(occupation.bounded_exit, release)


def _is_held_back(ego: Ego, driver: Neighbour) -> bool:
    """Whether it is behind a cooperative vehicle that waits for the ego, for its own sake or for the driver's."""
    leader = None if driver.committed or driver.path.overtaking else driver.ahead
    while leader is not None and leader.position < 0.0:
        if (driver.is_queued() or ego.path.conflicts[leader.path.index] is not None) and ego.is_awaited_by(leader):
            return True
        leader = leader.ahead
    return False
