"""Under the worst case, a cooperative vehicle answers for the drivers queued behind it.

They could start as soon as it does. Unless it keeps to the order on their behalf, vehicles on paths that do not meet
each wait for the drivers behind the other.
"""

from typing import Final

from sumo_coop.policy.facts.paths import Conflict, Path
from sumo_coop.policy.facts.situation import Neighbour, Situation
from sumo_coop.policy.motion.kinematics import INF

QUEUE_LENGTH: Final = 40.0  # [m] from the line; a driver who stands further back leaves anyone the time to cross


def is_answered_for(driver: Neighbour) -> bool:
    return driver.intent is None and driver.position > -QUEUE_LENGTH and not driver.path.overtaking


def conflict_behind(leader: Neighbour, path: Path, situation: Situation) -> Conflict | None:
    """A zone at the leader's line, which a vehicle on `path` holds until it is past the drivers behind the leader."""
    leave = -INF
    for driver in situation.possible:
        conflict = driver.path.conflicts[path.index]
        if conflict is not None and is_answered_for(driver) and _is_behind(driver, leader):
            leave = max(leave, conflict.other_leave)
    return Conflict(0.0, 0.0, -INF, leave, False, False, False) if leave > -INF else None


def _is_behind(follower: Neighbour, leader: Neighbour) -> bool:
    ahead = follower.ahead
    while ahead is not None and ahead is not leader:
        ahead = ahead.ahead
    return ahead is leader
