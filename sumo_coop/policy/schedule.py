"""The scheduler: the speed that keeps a vehicle to its slot. It serves efficiency, and safety never rests on it."""

from typing import Final

from sumo_coop.policy.constraint import Constraint
from sumo_coop.policy.crossing import LONG, CrossingControl
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.model.paths import CLOSE
from sumo_coop.policy.model.situation import HALT
from sumo_coop.policy.snapshot import Approach, EgoState

PULLING_OUT: Final = 3.0  # [m/s]


def schedule(vehicle: EgoState, approach: Approach, control: CrossingControl) -> Constraint | None:
    knowledge, timetable = approach.knowledge, control.timetable
    if knowledge is not None and approach.has_committed():
        return None
    if knowledge is None or knowledge.takes_turns(approach.path) or approach.is_in_area() or vehicle.breaks_deadlock:
        timetable.clear()
        return None
    me, now = approach.as_seen(), knowledge.situation.now
    if me is not None and knowledge.is_planning_time():
        timetable.plan(knowledge, control.key, me.position < -control.short_horizon)
    advice = timetable.advice(
        approach.motion(vehicle.acceleration), now, control.phase != LONG, approach.is_on_last_lane()
    )
    least = least_speed(approach)
    if approach.speed < HALT and least == 0.0 and not _is_at_line(approach, control):
        advice.prefer(INF if timetable.calls(approach.position, now) else 0.0)
    advice.desired_speed = max(advice.desired_speed, least)
    return advice


def least_speed(approach: Approach) -> float:
    """A vehicle moves up to the line before it waits for its turn, where it would take up scarce space otherwise."""
    scarce = approach.short_lane and approach.position > -CLOSE and approach.waits_before() is None
    return PULLING_OUT if scarce or approach.blocks_earlier_junction() else 0.0


def _is_at_line(approach: Approach, control: CrossingControl) -> bool:
    """There it needs no call to start: it goes when it has permission to enter."""
    return approach.stopping_speed(control.line) < approach.dynamics.fastest_next(approach.position, approach.speed)
