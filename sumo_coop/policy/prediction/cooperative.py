"""What a cooperative neighbour does: it keeps to the order of the tickets, and to its promises."""

from sumo_coop.policy.facts.messages import Intent
from sumo_coop.policy.facts.paths import Conflict
from sumo_coop.policy.facts.situation import Neighbour
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.motion.merging import merge_lead, merge_release
from sumo_coop.policy.motion.promises import latest_entry, promised_exit
from sumo_coop.policy.parameters import STALE
from sumo_coop.policy.prediction.ego import Ego
from sumo_coop.policy.prediction.occupation import Occupation
from sumo_coop.policy.reasons import CONFLICT, SCHEDULE


def bounds(ego: Ego, other: Neighbour, theirs: Intent, conflict: Conflict) -> Occupation | None:
    """Of two committed vehicles, the first is the one that claims the zone; if both do, the one that enters sooner."""
    if not other.committed:
        return None
    enter, me = max(conflict.enter, ego.line), ego.as_seen
    own, entry = latest_entry(ego.motion, enter), latest_entry(other, max(conflict.other_enter, other.line))
    if own >= INF and entry >= INF:
        committed = me is not None and ego.motion.dynamics.has_committed(
            ego.motion.position, ego.motion.speed, ego.line
        )
        own = _in_order(me.report.committed_at if me is not None and committed else INF, ego.intent.ticket)
        entry = _in_order(other.report.committed_at, theirs.ticket)
    if entry > own or (entry == own and other.report.key > ego.key):
        return None
    promise = promised_exit(other, conflict.other_leave)
    return Occupation(enter, conflict.leave, -INF, promise, promise)


def expected(ego: Ego, other: Neighbour, theirs: Intent, conflict: Conflict) -> Occupation:
    """Of one that has committed, or comes before the ego in the order."""
    parameters, motion = ego.parameters, ego.motion
    exit_time = (
        -INF if other.position > conflict.other_leave else other.planned(conflict.other_leave) + parameters.margin
    )
    if conflict.merge:
        headway = motion.dynamics.headway
        exit_time = max(exit_time, merge_release(other, other.path, motion, ego.path, conflict.enter, headway))
    latest = exit_time if other.committed else INF
    if other.stuck or other.age > STALE or other.report.next_line < conflict.other_leave:  # it may stay there
        latest = max(latest, promised_exit(other, conflict.other_leave))
    if not other.committed and theirs.slot < INF:
        exit_time += max(theirs.slot - ego.situation.now - other.planned(0.0), 0.0)
    occupation = Occupation(conflict.enter, conflict.leave, -INF, latest, exit_time)
    occupation.reason = CONFLICT if other.committed else SCHEDULE
    if not parameters.virtual_platoon and not _may_commit_unaware(other, parameters.latency):
        lead = merge_lead(motion, ego.path, other, other.path, conflict)
        occupation.entry = other.earliest(conflict.other_enter) - 2.0 * parameters.margin - lead
    return occupation


def _in_order(committed_at: float, ticket: float) -> float:
    """Committed vehicles pass in the order in which they committed. One that takes a new ticket moves to the end."""
    return committed_at if ticket >= INF else max(committed_at, ticket)


def _may_commit_unaware(other: Neighbour, latency: float) -> bool:
    """Whether a vehicle has committed, or could before it learns that the ego has. Otherwise the ego may go first."""
    dynamics, time = other.dynamics, other.age + latency
    speed = max(min(other.speed + dynamics.max_accel * time, dynamics.max_speed), other.speed)
    return dynamics.has_committed(other.position + speed * time, speed, other.line)
