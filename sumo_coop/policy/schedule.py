"""The scheduler: the speed that keeps a vehicle to its slot. It serves efficiency, and safety never rests on it."""

from sumo_coop.policy.constraint import Constraint
from sumo_coop.policy.crossing import LONG, CrossingControl
from sumo_coop.policy.facts.paths import CLOSE
from sumo_coop.policy.facts.snapshot import Approach, EgoState
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.reasons import CONTROLLER
from sumo_coop.policy.thresholds import HALT, LONG_WAIT, QUEUE_SPEED


def schedule(vehicle: EgoState, approach: Approach, control: CrossingControl) -> Constraint | None:
    """The slot is the user's controller's if that has given advice, and else the policy's own."""
    knowledge, timetable = approach.knowledge, control.timetable
    if knowledge is None:
        timetable.clear()
    if knowledge is None or approach.has_committed():
        return None
    me, now = approach.as_seen(), knowledge.situation.now
    if knowledge.takes_turns(approach.path) or approach.is_in_area() or vehicle.drops > 0 or vehicle.pulls_in(approach):
        timetable.clear()
    elif me is not None and knowledge.is_planning_time():
        timetable.plan(knowledge, control.key, me.position < -control.short_horizon)
    if timetable.advised is not None and approach.blocks_earlier_junction():  # its gap there counts on it
        return Constraint(CONTROLLER).no_entry() if timetable.is_told_to_stop() else None
    ego = approach.motion(vehicle.acceleration)
    constraint, least = (
        timetable.constraint(ego, now, control.phase != LONG, approach.is_on_last_road()),
        least_speed(approach),
    )
    if approach.speed < HALT and least == 0.0 and not _is_at_line(approach, control):
        constraint.prefer(INF if timetable.calls(approach.position, now) else 0.0)
    constraint.desired_speed = max(constraint.desired_speed, least)
    return constraint


def least_speed(approach: Approach) -> float:
    """A vehicle moves up to the line before it waits for its turn, where it would take up scarce space otherwise.

    Space is scarce on a short road, and inside the junction before, even if that has a signal.
    While it crosses an earlier junction among others, its turn does not slow it at all: its gap there counts on that.
    """
    if approach.blocks_earlier_junction():
        return INF
    in_junction = approach.position - approach.dynamics.length < -approach.path.road_length
    scarce = in_junction or (approach.short_lane and approach.position > -CLOSE)
    return QUEUE_SPEED if (scarce or _is_behind_standing_queue(approach)) and approach.is_on_last_road() else 0.0


def _is_behind_standing_queue(approach: Approach) -> bool:
    """No plan tells when such drivers will go. A vehicle that stood back all that time would be teleported by SUMO."""
    me = approach.as_seen()
    return me is not None and me.behind_waiting_human and me.ahead is not None and me.ahead.report.standing > LONG_WAIT


def _is_at_line(approach: Approach, control: CrossingControl) -> bool:
    """There it needs no call to start: it goes when it has permission to enter."""
    return approach.stopping_speed(control.line) < approach.dynamics.fastest_next(approach.position, approach.speed)
