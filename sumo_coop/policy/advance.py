"""The one place where a crossing's phase, stop line and ticket change."""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import KEEP_OUT, MAY_ENTER, YIELD, Constraint
from sumo_coop.policy.crossing import ENTERING, HANDED_BACK, LONG, SHORT, CrossingControl
from sumo_coop.policy.hand_back import is_handed_back
from sumo_coop.policy.model.kinematics import INF, TINY
from sumo_coop.policy.model.messages import NO_RANK, Intent, Rank
from sumo_coop.policy.model.paths import FRINGE, ON_THE_SPOT, STOP_GAP
from sumo_coop.policy.model.situation import HALT, QUEUE_SPEED
from sumo_coop.policy.snapshot import Approach, EgoState
from sumo_coop.policy.tickets import NOTICE, holds_up_ring, is_first_in_lane, may_hold_ticket, must_move_back

KEEPING: Final = 1.0  # [s] a slot may slip by this much more before its ticket is given up again
PEERING: Final = 10.0  # [s] of waiting for drivers whom it cannot see, after which it moves right up to the line
HELD_UP: Final = 1.5  # [s] of standing for something other than the order, after which it lets others go first


def begin(approach: Approach, control: CrossingControl) -> None:
    """Give a new crossing its line and its phase."""
    stop_position = _stop_position(approach)
    if approach.link.needs_lane_change or (approach.speed < HALT and control.line < stop_position <= 0.0):
        # It may need all of its lane to change to another. At the very end, rounding would put it inside the junction.
        control.line = min(max(stop_position, -ON_THE_SPOT), 0.0)
    _keep_clear_of_sweeps(approach, control)
    control.phase = (
        ENTERING if approach.dynamics.has_committed(approach.position, approach.speed, control.line) else LONG
    )
    _publish(control, INF, NO_RANK, False)


def catch_up(approach: Approach, control: CrossingControl, since: float) -> None:
    """For a vehicle that has had a standing command, and so no rival, `since` a time. It was its turn all along."""
    if approach.has_committed():
        control.phase = ENTERING
    elif approach.area_entry().position >= -control.short_horizon:
        control.phase = SHORT
        _take_ticket_alone(approach, control, since)


def advance(
    vehicle: EgoState, approach: Approach, control: CrossingControl, constraints: list[Constraint], now: float
) -> Constraint | None:
    """Move a crossing on by one step. Unless the vehicle may enter, return the constraint that keeps it stoppable."""
    _keep_clear_of_sweeps(approach, control)
    if not approach.has_committed():
        return _before_line(vehicle, approach, control, constraints, now)
    if _can_start_over(vehicle, approach):
        control.line, control.phase = _stop_position(approach) + ON_THE_SPOT, SHORT
        control.timetable.clear()
        _publish(control, INF, NO_RANK, True)
        return _stop_at_line(approach, control, Constraint(reasons.SCHEDULE).no_entry())
    control.phase = ENTERING
    _publish(control, now if vehicle.breaks_deadlock else control.intent.ticket, control.intent.rank, False)
    return None


def _before_line(
    vehicle: EgoState, approach: Approach, control: CrossingControl, constraints: list[Constraint], now: float
) -> Constraint | None:
    strictest, speed, control.checks = Constraint(reasons.SCHEDULE), INF, 0
    for constraint in constraints:
        speed, control.checks = min(speed, constraint.speed()), control.checks | constraint.checks
        if constraint.entry > strictest.entry:
            strictest = constraint
    situation, was_short = approach.situation, control.phase != LONG
    before = approach.joined_before()
    control.phase = SHORT if _is_in_short_horizon(vehicle, approach.area_entry(), control) else LONG
    if before is not None and before.control is not None and not before.has_committed():
        _share_ticket(control, before.control.intent, now)
    elif situation is None and not _has_rivals_further_on(approach):
        _take_ticket_alone(approach, control, now)
    else:
        _keep_place(vehicle, approach, control, strictest, now)
    has_turn = _is_ticket_known(approach, was_short)
    if situation is not None:
        control.known_keys = situation.newest
    if is_handed_back(vehicle, approach, control, strictest.reason):
        control.phase = HANDED_BACK
    elif control.phase == LONG:
        return None
    elif has_turn and strictest.entry == MAY_ENTER:
        if min(speed, approach.speed + approach.dynamics.max_accel * approach.dynamics.step) > _stoppable(
            approach, control
        ):
            control.phase = ENTERING
            return None
        return Constraint(reasons.SCHEDULE).at_most(_stoppable(approach, control))
    return _stop_at_line(approach, control, strictest)


def _stop_at_line(approach: Approach, control: CrossingControl, why: Constraint) -> Constraint:
    """A vehicle that has to change lanes moves right up to the line, or it might never reach a very short lane."""
    stop = Constraint(why.reason, why.cause).at_most(_stoppable(approach, control))
    moves_up = approach.link.needs_lane_change and approach.speed < HALT
    return stop if moves_up else stop.prefer(approach.stopping_speed(control.line))


def _stoppable(approach: Approach, control: CrossingControl) -> float:
    dynamics, speed = approach.dynamics, approach.speed
    return max(dynamics.stoppable_speed(control.line - approach.position, speed), dynamics.slowest_next(speed))


def _stop_position(approach: Approach) -> float:
    return approach.position + approach.dynamics.stop_distance(approach.speed)


def _is_in_short_horizon(vehicle: EgoState, approach: Approach, control: CrossingControl) -> bool:
    """A short horizon that is too short for the vehicle's speed begins in time all the same."""
    if approach.position >= -control.short_horizon:
        return True
    return _stop_position(approach) + approach.speed * (NOTICE + vehicle.parameters.latency) > 0.0


def _keep_clear_of_sweeps(approach: Approach, control: CrossingControl) -> None:
    """Wait further back where long vehicles sweep over the line, if there is still room to, as they turn up."""
    conflicts = approach.path.conflicts
    while control.known_paths < len(conflicts) and control.line <= -STOP_GAP:
        conflict, control.known_paths = conflicts[control.known_paths], control.known_paths + 1
        if conflict is not None and _stop_position(approach) < conflict.enter < control.line:
            control.line = conflict.enter


def _can_start_over(vehicle: EgoState, approach: Approach) -> bool:
    """A vehicle that was stopped past its line, but in nobody's way, queues again: its gap is gone.

    Past its waiting place it cannot, as SUMO's drivers then wait for it, even inside the junction.
    """
    if approach.situation is None or approach.speed >= HALT or vehicle.acceleration > 0.0:
        return False
    place = _stop_position(approach)
    if place > approach.path.waiting_place - ON_THE_SPOT:
        return False
    return place <= FRINGE or not any(one is not None and one.holds(place) for one in approach.path.conflicts)


def _has_rivals_further_on(approach: Approach) -> bool:
    later = approach.next_in_area()
    return later is not None and (later.situation is not None or _has_rivals_further_on(later))


def _is_ticket_known(approach: Approach, was_short: bool) -> bool:
    """Whether its rivals, here and further on in its area, have had time to learn of its ticket."""
    control, situation, later = approach.control, approach.situation, approach.next_in_area()
    if control is not None and situation is not None:
        if not was_short or control.intent.ticket >= situation.complete_until - TINY:
            return False
    return later is None or _is_ticket_known(later, was_short)


def _share_ticket(control: CrossingControl, entry: Intent, now: float) -> None:
    """A vehicle holds the ticket of the next junction in an area at the later ones too.

    Others rely on no ticket being older than its first message, so it is only copied in the step in which it is taken.
    """
    shared = entry.ticket == now or entry.ticket == control.intent.ticket
    control.first_since = INF
    _publish(control, entry.ticket if shared else INF, entry.rank, entry.blocked)


def _take_ticket_alone(approach: Approach, control: CrossingControl, now: float) -> None:
    """With no rival it is the vehicle's turn at once. The ticket is for rivals who come later."""
    control.first_since = INF
    if control.phase == SHORT and control.intent.ticket >= INF:
        _publish(control, now, (-approach.position, control.key), False)


def _keep_place(
    vehicle: EgoState, approach: Approach, control: CrossingControl, strictest: Constraint, now: float
) -> None:
    """Take a ticket, give it up or exchange it."""
    if control.phase == LONG:
        _publish(control, INF, NO_RANK, False)
        return
    parameters, dynamics, me = vehicle.parameters, approach.dynamics, approach.as_seen()
    _time_waiting(vehicle, control, me is not None and is_first_in_lane(me), strictest, now)
    kept_out = strictest.entry == KEEP_OUT and (approach.speed < QUEUE_SPEED or strictest.reason == reasons.CONTROLLER)
    yields = strictest.entry == YIELD and not approach.is_inside_area()  # inside an area it has to get out first
    blocked = kept_out or yields or control.held_up > HELD_UP
    ticket, slot = control.intent.ticket, control.timetable.slot
    notice = dynamics.braking_time(dynamics.max_speed) + NOTICE + parameters.latency
    arrival = now + dynamics.earliest(approach.position, approach.speed, 0.0) if slot is None else slot.time
    early = (parameters.joint_order or control.timetable.advised is not None) and arrival > now + notice + (
        KEEPING if ticket < INF else 0.0
    )
    _publish(control, ticket, control.intent.rank, blocked)
    if early or not _may_hold_ticket(approach):
        _publish(control, INF, NO_RANK, blocked)
    elif (
        ticket >= INF
        or not _has_ticket_throughout(approach, ticket)
        or _must_exchange(vehicle, approach, control.intent)
        or (vehicle.breaks_deadlock and (strictest.reason == reasons.CONFLICT or vehicle.reason == reasons.LEADER))
    ):
        _publish(control, now, (arrival, control.key), blocked)


def _time_waiting(vehicle: EgoState, control: CrossingControl, first: bool, strictest: Constraint, now: float) -> None:
    control.first_since = min(control.first_since, now) if first and strictest.entry != KEEP_OUT else INF
    for_the_order = vehicle.reason in (
        reasons.SCHEDULE,
        reasons.CONFLICT,
        reasons.UNSEEN,
        reasons.MAKING_A_GAP,
        reasons.CONTROLLER,
    )
    held_up = first and vehicle.speed < HALT and not for_the_order
    control.held_up = control.held_up + vehicle.parameters.step if held_up else 0.0
    # From further back it takes longer to show itself than an unseen driver may leave it.
    if strictest.reason == reasons.UNSEEN and vehicle.speed < HALT and now - control.first_since > PEERING:
        control.line = max(control.line, -STOP_GAP)


def _may_hold_ticket(approach: Approach) -> bool:
    """Here, and further on in an area that it has yet to enter."""
    me, later = approach.as_seen(), approach.next_in_area()
    if me is not None and not may_hold_ticket(me):
        return False
    return later is None or approach.is_inside_area() or _may_hold_ticket(later)


def _must_exchange(vehicle: EgoState, approach: Approach, own: Intent) -> bool:
    """Whether another vehicle is to go first, here or further on in an area that it has yet to enter."""
    knowledge, me, later = approach.knowledge, approach.as_seen(), approach.next_in_area()
    if knowledge is not None and me is not None:
        if knowledge.takes_turns(approach.path) and holds_up_ring(me, own, knowledge.situation):
            return True
        if must_move_back(me, own, knowledge.situation, vehicle.parameters):
            return True
    return later is not None and not approach.is_inside_area() and _must_exchange(vehicle, later, own)


def _has_ticket_throughout(approach: Approach, ticket: float) -> bool:
    """Whether it holds this ticket at all the further junctions of its area."""
    later = approach.next_in_area()
    if later is None or later.control is None:
        return True
    return later.control.intent.ticket == ticket and _has_ticket_throughout(later, ticket)


def _publish(control: CrossingControl, ticket: float, rank: Rank, blocked: bool) -> None:
    timetable, old = control.timetable, control.intent
    kept = timetable.slot
    slot = INF if kept is None else kept.time
    advised = slot if timetable.advised is not None and slot < INF else -INF
    same = ticket == old.ticket and rank == old.rank and slot == old.slot and advised == old.advised
    if not same or control.line != old.line or blocked != old.blocked:
        control.intent = Intent(ticket, rank, slot, blocked, control.line)  # the old one is still on its way to others
        control.intent.advised = advised
