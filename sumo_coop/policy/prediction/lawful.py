"""What the lawful assumption lets a vehicle expect of a non-cooperative driver."""

from typing import Final

from sumo_coop.policy.facts.paths import ALL_WAY_STOP, FRINGE, ON_THE_SPOT, Conflict
from sumo_coop.policy.facts.situation import Neighbour
from sumo_coop.policy.motion.kinematics import CRAWL

PATIENCE: Final = 2.0  # [s] a driver who has stood this long is waiting for something else
LONG_PATIENCE: Final = 30.0  # [s] the same, where being wrong locks the junction


def starts_from_rest(other: Neighbour) -> bool:
    """Whether a driver will start from a stop line, and so wait for a vehicle that is in the junction by then."""
    return other.path.sign == ALL_WAY_STOP and other.report.intent is None and not other.committed


def gives_way(other: Neighbour, conflict: Conflict) -> bool:
    """The lawful assumption: a driver who must give way, and can still stop clear of the ego's path, will."""
    if other.report.intent is not None:
        return conflict.other_gives_way and not other.committed
    if conflict.other_waits_inside:
        return False
    return conflict.other_gives_way and other.stop_position() <= other.path.waiting_place + ON_THE_SPOT


def is_parked(other: Neighbour, conflict: Conflict) -> bool:
    """Whether a driver, or the head of its queue, has stood clear of the ego's path for a while."""
    if other.position - other.path.error_bound > ON_THE_SPOT and not other.stuck:
        return False  # one who stands inside goes on at the first chance, often in the very gap that the ego takes
    place = conflict.other_enter + FRINGE
    place = place if conflict.other_waits_inside else max(place, other.path.waiting_place)
    leader: Neighbour | None = other
    held = False  # a queue that stands further on leaves room to drive into the path
    while leader is not None and not (leader.committed and leader is not other and leader.speed > CRAWL):
        held = held or (leader.speed <= CRAWL and leader.position - leader.dynamics.length <= place)
        if leader.report.standing >= (LONG_PATIENCE if _could_lock(other, conflict) else PATIENCE):
            return held and other.stop_position() <= place
        leader = leader.ahead
    return False


def _could_lock(other: Neighbour, conflict: Conflict) -> bool:
    """Whether a driver's start would take it to a waiting place in the ego's path, before the ego is through.

    SUMO keeps it there for as long as a vehicle that entered earlier is inside, and that one cannot get past it.
    """
    return conflict.other_waits_inside and (other.ahead is None or other.ahead.position > 0.0)
