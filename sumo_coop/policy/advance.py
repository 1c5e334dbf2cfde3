"""The one place where a crossing's phase, stop line and ticket change, and where it is handed back to SUMO."""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.arbiter import was_braked_by_sumo
from sumo_coop.policy.constraint import KEEP_OUT, LOOK, MAY_ENTER, SUMO, YIELD, Constraint
from sumo_coop.policy.crossing import ENTERING, LONG, SHORT, CrossingControl
from sumo_coop.policy.facts.messages import NO_RANK, Intent, Rank
from sumo_coop.policy.facts.paths import ALL_WAY_STOP, FRINGE, ON_THE_SPOT, STOP_GAP
from sumo_coop.policy.facts.snapshot import Approach, EgoState
from sumo_coop.policy.hand_back import is_handed_back
from sumo_coop.policy.motion.kinematics import INF, TINY
from sumo_coop.policy.thresholds import BRIEF, HALT, LONG_WAIT, QUEUE_SPEED
from sumo_coop.policy.tickets import NOTICE, is_first_in_lane, is_out_of_turn, may_hold_ticket, must_move_back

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
    """For a vehicle that has been coming `since` a time, with no rival. It was its turn all along."""
    if approach.area_entry().position >= -control.short_horizon:
        control.phase = max(control.phase, SHORT)
        _publish(control, since, (-approach.position, control.key), False)


def advance(
    vehicle: EgoState, approach: Approach, control: CrossingControl, constraints: list[Constraint], now: float
) -> None:
    """Move a crossing on by one step. Unless the vehicle may enter, tighten the constraints to keep it stoppable."""
    _keep_clear_of_sweeps(approach, control)
    if not approach.has_committed():
        _before_line(vehicle, approach, control, constraints, now)
    elif _can_start_over(vehicle, approach):
        control.line, control.phase = _stop_position(approach) + ON_THE_SPOT, SHORT
        control.timetable.clear()
        _publish(control, INF, NO_RANK, True)
        _stop_at_line(approach, control, constraints)
    else:
        control.phase = ENTERING
        _publish(control, now if vehicle.drops > 0 else control.intent.ticket, control.intent.rank, False)


def _before_line(
    vehicle: EgoState, approach: Approach, control: CrossingControl, constraints: list[Constraint], now: float
) -> None:
    entry, speed, waits = MAY_ENTER, INF, vehicle.queues_behind() is not None
    for constraint in constraints:
        entry, speed = max(entry, constraint.entry), min(speed, constraint.speed())
        waits = waits or (constraint.entry != MAY_ENTER and constraint.cause != "")
    situation, was_short = approach.situation, control.phase != LONG
    before, dynamics = approach.joined_before(), approach.dynamics
    control.phase = SHORT if _is_in_short_horizon(vehicle, approach.area_entry(), control) else LONG
    if before is not None and before.control is not None and not before.has_committed():
        _share_ticket(control, before.control.intent, now)
    elif situation is None and not _has_rivals_further_on(approach):
        _take_ticket_alone(approach, control, now)
    else:
        _keep_place(vehicle, approach, control, entry, waits and vehicle.drops > 0, now)
    has_turn = _is_ticket_known(approach, was_short)
    if is_handed_back(vehicle, approach, control, entry):
        control.authority = SUMO
    elif control.phase == LONG:
        return
    elif has_turn and entry == MAY_ENTER:
        if min(speed, approach.speed + dynamics.max_accel * dynamics.step) > _stoppable(approach, control):
            control.phase = ENTERING
        else:
            constraints.append(Constraint(reasons.SCHEDULE).at_most(_stoppable(approach, control)))
        return
    _stop_at_line(approach, control, constraints)


def _stop_at_line(approach: Approach, control: CrossingControl, constraints: list[Constraint]) -> None:
    """Each constraint that forbids entry now asks for this stop.

    A vehicle that has to change lanes moves right up to the line, or it might never reach a very short lane.
    """
    moves_up = approach.link.needs_lane_change and approach.speed < HALT
    line = control.line - (0.5 * STOP_GAP if approach.path.sign == ALL_WAY_STOP else 0.0)  # see `keeps_turn`
    safe, smooth = _stoppable(approach, control), INF if moves_up else approach.stopping_speed(line)
    if all(constraint.entry == MAY_ENTER for constraint in constraints):
        constraints.append(Constraint(reasons.SCHEDULE).no_entry())
    for constraint in constraints:
        if constraint.entry != MAY_ENTER:
            constraint.at_most(safe).prefer(smooth)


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
    while control.known_paths < len(conflicts) and not approach.link.needs_lane_change:
        conflict, control.known_paths = conflicts[control.known_paths], control.known_paths + 1
        if conflict is not None and _stop_position(approach) < conflict.enter + FRINGE:
            control.line = min(control.line, max(conflict.enter, _stop_position(approach) + ON_THE_SPOT))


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
    vehicle: EgoState, approach: Approach, control: CrossingControl, entry: int, gives_in: bool, now: float
) -> None:
    """Take a ticket, give it up or exchange it. A vehicle that `gives_in` lets all others go first."""
    if control.phase == LONG:
        _publish(control, INF, NO_RANK, False)
        return
    parameters, dynamics, me = vehicle.parameters, approach.dynamics, approach.as_seen()
    at_red = vehicle.waits_for_green(approach)
    _time_waiting(vehicle, control, me is not None and is_first_in_lane(me) and not at_red, entry, now)
    kept_out = entry == KEEP_OUT and (approach.speed < QUEUE_SPEED or control.timetable.is_told_to_stop())
    yields = entry == YIELD and not approach.is_inside_area()  # inside an area it has to get out first
    blocked = kept_out or yields or (at_red and not approach.path.light.fixed_time) or control.held_up > HELD_UP
    ticket, slot = control.intent.ticket, control.timetable.slot
    notice = dynamics.braking_time(dynamics.max_speed) + NOTICE + parameters.latency
    arrival = now + dynamics.earliest(approach.position, approach.speed, 0.0) if slot is None else slot.time
    early = (parameters.joint_order or control.timetable.advised is not None) and arrival > now + notice + (
        BRIEF if ticket < INF else 0.0
    )
    _publish(control, ticket, control.intent.rank, blocked)
    if (
        early
        or (at_red and approach.path.light.green_in() > parameters.latency + NOTICE)
        or not _may_hold_ticket(approach)
    ):
        _publish(control, INF, NO_RANK, blocked)
    elif (
        ticket >= INF
        or not _has_ticket_throughout(approach, ticket)
        or _must_exchange(vehicle, approach, control.intent)
        or gives_in
    ):
        _publish(control, now, (arrival, control.key), blocked)


def _time_waiting(vehicle: EgoState, control: CrossingControl, first: bool, entry: int, now: float) -> None:
    control.first_since = min(control.first_since, now) if first and entry != KEEP_OUT else INF
    held_up = first and vehicle.speed < HALT and (vehicle.queues_behind() is not None or was_braked_by_sumo(vehicle))
    control.held_up = control.held_up + vehicle.parameters.step if held_up else 0.0
    # From further back it takes longer to show itself than an unseen driver may leave it.
    if entry == LOOK and vehicle.speed < HALT and now - control.first_since > LONG_WAIT:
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
        if knowledge.takes_turns(approach.path) and is_out_of_turn(me, own, knowledge.situation):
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
    kept, old = control.timetable.slot, control.intent
    slot = INF if kept is None else kept.time
    same = ticket == old.ticket and rank == old.rank and slot == old.slot
    if not same or control.line != old.line or blocked != old.blocked:
        control.intent = Intent(ticket, rank, slot, blocked, control.line)  # the old one is still on its way to others
