"""Which neighbours a vehicle has to reckon with, and how, as the inputs of Algorithm 2."""

from typing import Final

from sumo_coop.policy.following import Predecessor
from sumo_coop.policy.kinematics import INF, Dynamics, Motion
from sumo_coop.policy.messages import Intent
from sumo_coop.policy.occupancy import Occupation, possible_occupation
from sumo_coop.policy.order import precedes
from sumo_coop.policy.rules import Rules
from sumo_coop.policy.situation import Neighbour, Situation
from sumo_coop.policy.tracks import ALL_WAY_STOP, FRINGE, ZIPPER, Conflict, Track

PATIENCE: Final = 2.0  # [s] a driver who has stood this long is waiting for something else
RELEVANT: Final = 15.0  # [s] a vehicle that comes this much later than the ego cannot matter yet


def merge_lag(follower: Dynamics, follower_speed: float, leader_speed: float, headway: float) -> float:
    """How long after its leader's rear a vehicle may reach the end of a merge without braking hard."""
    speed = max(follower_speed, 1.0)
    closing = max(speed * speed - leader_speed * leader_speed, 0.0) / (2.0 * follower.max_brake)
    return headway + (follower.min_gap + closing) / speed


def merge_release(
    leader: Motion, leader_track: Track, follower: Motion, follower_track: Track, enter: float, headway: float
) -> float:
    """When the follower may be at `enter`, so that it leaves the junction a safe gap behind the leader."""
    rear_out = leader_track.length + leader.dynamics.length
    time, leader_speed = leader.planned_from(leader.position, leader.speed, -leader.age, rear_out)
    if leader.position > rear_out:
        time -= (leader.position - rear_out) / max(leader_speed, 1.0)
    dynamics = follower.dynamics
    speed = dynamics.reach(follower.position, follower.speed, follower_track.length, dynamics.max_accel)[1]
    return time + merge_lag(dynamics, speed, leader_speed, headway) - (follower_track.length - enter) / max(speed, 1.0)


class Threats:
    """One vehicle's reading of its situation."""

    def __init__(self, rules: Rules, ego: Motion, track: Track, key: int, own: Intent, situation: Situation) -> None:
        self.rules = rules
        self.ego = ego
        self.track = track
        self.key = key
        self.own = own
        self.now = situation.now
        self.predecessors: list[Predecessor] = []
        self.occupations: list[Occupation] = []  # of all neighbours
        self.by_humans: list[Occupation] = []  # of those that are not bound by the order
        self.in_doubt = False  # an earlier ticket may be on its way
        self.creep = False  # it counts on a standing driver to stay, which is only safe at low speed
        self.zipping = False  # a non-cooperative driver shares a zipper merge with it
        until = max(ego.earliest(0.0), own.slot - self.now if own.slot < INF else 0.0) + RELEVANT
        for other in situation.neighbours:
            conflict = track.conflicts[other.track.index]
            if conflict is None or (other.position > conflict.other_leave and not conflict.merge):
                continue
            theirs = other.intent if rules.trust else None
            if theirs is not None and (other.committed or precedes(other, theirs, own, key)):
                self._add_cooperative(other, theirs, conflict)
            elif (theirs is None or not self._knows_me(theirs)) and other.line_time < until:
                self._add_human(other, conflict)

    def _knows_me(self, theirs: Intent) -> bool:
        return theirs.hears is None or self.key in theirs.hears

    def _add_cooperative(self, other: Neighbour, theirs: Intent, conflict: Conflict) -> None:
        if theirs.ticket >= INF and not other.committed:
            self.in_doubt = (
                self.in_doubt or other.earliest(conflict.other_enter) < self.ego.planned(conflict.leave) + 2.0
            )
            return
        rules = self.rules
        exit_time = other.planned(conflict.other_leave) + rules.margin
        if other.position > conflict.other_leave:
            exit_time = -INF
        if conflict.merge:
            headway = self.ego.dynamics.headway
            exit_time = max(exit_time, merge_release(other, other.track, self.ego, self.track, conflict.enter, headway))
        latest = exit_time if other.committed else INF
        if theirs.unsure or other.stuck or other.age > rules.stale:
            latest = max(latest, other.latest(conflict.other_leave))
        if not other.committed and theirs.slot < INF:
            exit_time += max(theirs.slot - self.now - other.planned(0.0), 0.0)
        occupation = Occupation(conflict.enter, conflict.leave, -INF, latest, exit_time)
        if rules.virtual_platoon:
            if other.position < conflict.other_leave:
                self.predecessors.append(Predecessor(other, conflict.other_leave - conflict.enter, other.committed))
        elif other.position < conflict.other_enter:
            occupation.entry = (
                other.earliest(conflict.other_enter) - 2.0 * rules.margin - self._merge_lead(other, conflict)
            )
        self.occupations.append(occupation)

    def _add_human(self, other: Neighbour, conflict: Conflict) -> None:
        rules = self.rules
        if self._is_shielded(other):
            return
        if rules.lawful and other.track.sign == ZIPPER:
            self.zipping = True
            return
        if rules.lawful and _gives_way(other, conflict):
            return
        occupation = possible_occupation(
            other, conflict.other_enter, conflict.other_leave, conflict.enter, conflict.leave, rules.exit_horizon
        )
        if occupation.entry > -INF:
            if rules.lawful:
                queued = other.line_time - other.lawful_earliest(0.0)
                occupation.entry = other.lawful_earliest(conflict.other_enter) + queued
            # A driver who sees the ego in the junction wants to be able to stop before its path.
            dynamics = other.dynamics
            speed = max(dynamics.reach(other.position, other.speed, 0.0, dynamics.max_accel)[1], 1.0)
            occupation.line_by = occupation.entry - 0.5 * speed / dynamics.max_brake - dynamics.step
            occupation.line = min(self.track.waiting_place, max(conflict.enter + FRINGE, 0.0))
            occupation.entry -= rules.human_margin + self._merge_lead(other, conflict)
            if rules.lawful and starts_from_rest(other) and not conflict.merge:
                occupation.entry, occupation.line_by = INF, other.line_time - rules.human_margin
        if other.position > conflict.other_leave:
            occupation.latest_exit = occupation.bounded_exit = -INF
        if conflict.merge:
            release = merge_release(other, other.track, self.ego, self.track, conflict.enter, other.dynamics.headway)
            occupation.latest_exit = max(occupation.latest_exit, release)
            occupation.bounded_exit = max(occupation.bounded_exit, release)
        if rules.lawful and _is_parked(other, conflict):
            self.creep = self.creep or self.ego.planned(conflict.leave) > occupation.entry
            return
        self.occupations.append(occupation)
        self.by_humans.append(occupation)

    def _merge_lead(self, other: Neighbour, conflict: Conflict) -> float:
        """The extra time that the ego needs to merge ahead of a neighbour."""
        if not conflict.merge:
            return 0.0
        release = merge_release(self.ego, self.track, other, other.track, conflict.other_enter, other.dynamics.headway)
        return max(release - self.ego.planned(conflict.leave), 0.0)

    def _is_shielded(self, other: Neighbour) -> bool:
        """Whether a driver is behind a vehicle that lets the ego go first."""
        if other.committed or (other.track.overtaking and not self.rules.lawful):
            return False
        leader = other.ahead
        while leader is not None and leader.position < 0.0:
            conflict, theirs = self.track.conflicts[leader.track.index], leader.intent if self.rules.trust else None
            if conflict is not None and theirs is not None:
                later = theirs.ticket >= INF or not precedes(leader, theirs, self.own, self.key)
                if later and not leader.committed and self._knows_me(theirs):
                    return True
            elif conflict is not None and self.rules.lawful and leader.track.waiting_place == 0.0:
                if _gives_way(leader, conflict):
                    return True
            leader = leader.ahead
        return False


def starts_from_rest(other: Neighbour) -> bool:
    """Whether a driver will start from a stop line, and so wait for a vehicle that is in the junction by then."""
    return other.track.sign == ALL_WAY_STOP and other.report.intent is None and not other.committed


def _gives_way(other: Neighbour, conflict: Conflict) -> bool:
    """The lawful assumption: a driver who must give way, and can still stop clear of the ego's path, will."""
    if other.report.intent is not None:
        return conflict.other_gives_way and not other.committed
    if conflict.other_waits_inside:
        return False
    return conflict.other_gives_way and other.stop_position() <= other.track.waiting_place + 0.01


def _is_parked(other: Neighbour, conflict: Conflict) -> bool:
    """Whether a driver, or the head of its queue, has stood clear of the ego's path for a while."""
    leader: Neighbour | None = other
    while leader is not None and not (leader.committed and leader is not other and leader.speed > 1.0):
        if leader.report.standing >= PATIENCE:
            place = conflict.other_enter + FRINGE
            return other.stop_position() <= (
                place if conflict.other_waits_inside else max(place, other.track.waiting_place)
            )
        leader = leader.ahead
    return False
