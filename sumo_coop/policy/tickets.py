"""Who passes first among cooperative vehicles.

A vehicle takes a ticket, the time of taking it, and tickets give the passing order. That order is total, so nobody
waits in a circle. A vehicle can only exchange its ticket for a later one, so a late or lost message makes its sender
seem earlier in the order than it is, never later.
"""

from math import floor
from typing import Final

from sumo_coop.policy.facts.messages import Intent
from sumo_coop.policy.facts.paths import PRIORITY, Path
from sumo_coop.policy.facts.situation import Neighbour, Situation
from sumo_coop.policy.motion.kinematics import INF, TINY
from sumo_coop.policy.parameters import Parameters
from sumo_coop.policy.thresholds import BRIEF, HALT

NOTICE: Final = 2.0  # [s] before it could commit, a vehicle with a slot takes its ticket
SAME_SLOT: Final = 0.05  # [s]


def precedes(other: Neighbour, theirs: Intent, own: Intent) -> bool:
    """Whether a cooperative neighbour is, or may be, before the vehicle with this intent."""
    if theirs.ticket >= INF:
        return own.ticket > other.heard_at - TINY and own.ticket < INF  # it may have taken one since
    if abs(theirs.ticket - own.ticket) > TINY:
        return theirs.ticket < own.ticket
    return theirs.rank < own.rank


def is_first_in_lane(me: Neighbour) -> bool:
    return me.ahead is None or me.ahead.committed


def may_hold_ticket(me: Neighbour) -> bool:
    """A place that others wait for is only for a vehicle whose lane lets it use it."""
    if me.behind_waiting_human:
        return False
    leader = me.cooperative_ahead
    return leader is None or leader.intent is None or leader.intent.ticket < INF


def is_relied_on(path: Path, situation: Situation) -> bool:
    """Whether a vehicle is under way that counts on those waiting on this path to stay."""
    for other in situation.neighbours:
        if other.intent is not None and path.conflicts[other.path.index] is not None:
            if other.speed > HALT and (other.committed or other.intent.ticket < INF):
                return True
    return False


def is_being_crossed(path: Path, situation: Situation) -> bool:
    """Whether a cooperative vehicle has committed to a path across this path, and is not yet past it."""
    for other in situation.neighbours:
        conflict = path.conflicts[other.path.index]
        if conflict is not None and other.intent is not None and other.committed:
            if other.position < conflict.other_leave and other.speed > HALT:
                return True
    return False


def must_move_back(me: Neighbour, own: Intent, situation: Situation, parameters: Parameters) -> bool:
    """Whether to exchange the ticket, because a vehicle with a later one should pass first."""
    leader = me.cooperative_ahead
    if leader is not None and leader.intent is not None and not precedes(leader, leader.intent, own):
        return True
    for other in situation.neighbours:
        theirs = other.intent
        if theirs is None or (parameters.lawful and not _meet(me, other)) or not _is_later(other, theirs, me, own):
            continue
        conflict = me.path.conflicts[other.path.index]
        if conflict is None and situation.conflict_behind(other, me.path) is None:
            continue
        if conflict is not None and conflict.holds(me.position) and not conflict.near_miss:
            continue  # it is in the sweep of the other, which therefore waits for it
        if other.report.inside_area != me.report.inside_area:  # the one inside may be what the other waits for
            if other.report.inside_area or own.blocked:
                return True
            continue
        slot = theirs.slot + _slippage(other, situation.now, parameters.period)
        if own.blocked or me.stuck or (own.slot < INF and slot < own.slot - SAME_SLOT):
            return True
    return False


def is_out_of_turn(me: Neighbour, own: Intent, situation: Situation) -> bool:
    """Where there are no slots: whether a later ticket should go first.

    It should if its holder is at the line well before this vehicle. It also should if its holder has priority and would
    have to wait, which blocks a ring or wastes a green.
    """
    if me.report.inside_area:  # for which those outside move back
        return False
    for other in situation.neighbours:
        theirs = other.intent
        if theirs is None or theirs.blocked or not _is_later(other, theirs, me, own) or not _meet(me, other):
            continue
        if other.path.sign == me.path.sign and other.planned(0.0) < me.earliest(0.0) - BRIEF:
            return True
        if other.path.sign == PRIORITY != me.path.sign and other.earliest(0.0) < me.planned(me.path.length) - BRIEF:
            return True
    return False


def _is_later(other: Neighbour, theirs: Intent, me: Neighbour, own: Intent) -> bool:
    """Whether a neighbour comes after this vehicle in the order, and could go otherwise."""
    if theirs.ticket >= INF or other.committed or other.stuck or other is me:
        return False
    return not precedes(other, theirs, own)


def _meet(me: Neighbour, other: Neighbour) -> bool:
    return me.path.conflicts[other.path.index] is not None


def _slippage(other: Neighbour, now: float, period: float) -> float:
    """A standing vehicle's slot slips with every plan. Taken as heard, each would let the other go first for ever."""
    if other.speed >= HALT:
        return 0.0
    return period * (floor((now + TINY) / period) - floor((other.heard_at - TINY) / period))
