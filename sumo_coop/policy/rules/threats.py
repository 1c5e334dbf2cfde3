"""Which neighbours a vehicle has to reckon with, and how, as the inputs of Algorithm 2."""

from typing import Final

from sumo_coop.policy.facts.messages import Intent
from sumo_coop.policy.facts.paths import FRINGE, ZIPPER, Conflict, Path
from sumo_coop.policy.facts.situation import HALT, RELEVANT, Neighbour, Situation
from sumo_coop.policy.motion.kinematics import CRAWL, INF, Motion
from sumo_coop.policy.motion.merging import merge_release
from sumo_coop.policy.motion.promises import promised_exit
from sumo_coop.policy.parameters import STALE, Parameters
from sumo_coop.policy.prediction.lawful import gives_way, is_parked, starts_from_rest
from sumo_coop.policy.prediction.shielding import conflict_behind, is_answered_for
from sumo_coop.policy.reasons import CONFLICT, SCHEDULE
from sumo_coop.policy.short_horizon.algorithm_2 import is_safe
from sumo_coop.policy.short_horizon.following import Predecessor
from sumo_coop.policy.short_horizon.occupancy import Occupation, possible_occupation
from sumo_coop.policy.tickets import precedes

DOUBT: Final = 2.0  # [s] an unheard ticket matters if its holder could come this soon after the ego has left


class Threats:
    """One vehicle's reading of its situation."""

    def __init__(
        self,
        parameters: Parameters,
        ego: Motion,
        path: Path,
        key: int,
        own: Intent,
        situation: Situation,
        zips: bool = False,
        takes_turns: bool = False,
    ) -> None:
        self.parameters = parameters
        self.ego = ego
        self.path = path
        self.key = key
        self.own = own
        self.now = situation.now
        self.predecessors: list[Predecessor] = []
        self.occupations: list[Occupation] = []  # of all neighbours
        self.by_drivers: list[Occupation] = []  # of those that are not bound by the order
        self.in_doubt = False  # an earlier ticket may be on its way, or a driver whom nobody sees yet
        self.standing_driver = ""  # one whom it counts on to stay, which is only safe at low speed
        self.zips = zips  # it merges by the rules of the road
        until = max(ego.earliest(0.0), own.slot - self.now if own.slot < INF else 0.0) + RELEVANT
        for other in situation.possible:
            conflict = path.conflicts[other.path.index]
            if conflict is None or (other.position > conflict.other_leave and not conflict.merge):
                continue
            theirs = (
                other.intent if parameters.trust and not (zips and takes_turns and other.path.sign == ZIPPER) else None
            )
            if theirs is not None and (other.committed or precedes(other, theirs, own)):
                self._add_cooperative(other, theirs, conflict)
            elif (theirs is None or not self._knows_me(theirs)) and other.line_time < until:
                self._add_human(other, conflict)
        if parameters.trust and not parameters.lawful and key in situation.by_key:
            self._answer_for_drivers(situation.by_key[key], situation)
        for other in situation.unseen:
            conflict = path.conflicts[other.path.index]
            self.in_doubt = self.in_doubt or (conflict is not None and self._may_be_too_soon(other, conflict))

    def _answer_for_drivers(self, me: Neighbour, situation: Situation) -> None:
        for other in situation.neighbours:
            theirs = other.intent
            if theirs is None or other.path.lane == self.path.lane or self.path.conflicts[other.path.index]:
                continue
            if other.committed or precedes(other, theirs, self.own):
                conflict = conflict_behind(me, other.path, situation)
                if conflict is not None and other.position < conflict.other_leave:
                    self._add_cooperative(other, theirs, conflict)

    def _may_be_too_soon(self, unseen: Neighbour, conflict: Conflict) -> bool:
        """Slowing down for such a one would never end, so it only keeps the ego from committing until it sees more."""
        if (self.parameters.lawful and gives_way(unseen, conflict)) or self._is_shielded(unseen):
            return False
        ego, occupation = self.ego, self._occupation(unseen, conflict)
        occupation.latest_exit = INF  # another may follow it
        if self.parameters.lawful and ego.speed < HALT and ego.position > -self.path.visibility:
            occupation.entry = INF  # it will never see more, so it is enough that the driver could stop for it
            return not is_safe(ego, ego.dynamics.fastest_next(ego.position, ego.speed), [occupation])
        return not is_safe(ego, ego.dynamics.slowest_next(ego.speed), [occupation])

    def _knows_me(self, theirs: Intent) -> bool:
        return theirs.hears is None or self.key in theirs.hears

    def _add_cooperative(self, other: Neighbour, theirs: Intent, conflict: Conflict) -> None:
        if theirs.ticket >= INF and not other.committed:
            self.in_doubt = (
                self.in_doubt or other.earliest(conflict.other_enter) < self.ego.planned(conflict.leave) + DOUBT
            )
            return
        parameters = self.parameters
        exit_time = other.planned(conflict.other_leave) + parameters.margin
        if other.position > conflict.other_leave:
            exit_time = -INF
        if conflict.merge:
            headway = self.ego.dynamics.headway
            exit_time = max(exit_time, merge_release(other, other.path, self.ego, self.path, conflict.enter, headway))
        latest = exit_time if other.committed else INF
        if other.stuck or other.age > STALE or other.report.next_line < conflict.other_leave:  # it may stay there
            latest = max(latest, promised_exit(other, conflict.other_leave))
        if not other.committed and theirs.slot < INF:
            exit_time += max(theirs.slot - self.now - other.planned(0.0), 0.0)
        occupation = Occupation(conflict.enter, conflict.leave, -INF, latest, exit_time)
        occupation.reason, occupation.cause = CONFLICT if other.committed else SCHEDULE, other.report.name
        if parameters.virtual_platoon:
            if other.position < conflict.other_leave:
                self.predecessors.append(Predecessor(other, conflict.other_leave - conflict.enter, other.committed))
        elif not _may_commit_unaware(other, parameters):
            occupation.entry = (
                other.earliest(conflict.other_enter) - 2.0 * parameters.margin - self._merge_lead(other, conflict)
            )
        self.occupations.append(occupation)

    def _add_human(self, other: Neighbour, conflict: Conflict) -> None:
        lawful = self.parameters.lawful
        if self._is_shielded(other):
            return
        if not (lawful and (gives_way(other, conflict) or (self.zips and other.path.sign == ZIPPER))):
            occupation = self._occupation(other, conflict)
            if lawful and is_parked(other, conflict):
                if self.ego.planned(conflict.leave) > occupation.entry:
                    self.standing_driver = other.report.name
            else:
                self.occupations.append(occupation)
                self.by_drivers.append(occupation)

    def _occupation(self, other: Neighbour, conflict: Conflict) -> Occupation:
        """K of the paper, with what a street adds to going first and to going second."""
        occupation = possible_occupation(
            other,
            conflict.other_enter,
            conflict.other_leave,
            conflict.enter,
            conflict.leave,
            self.parameters.exit_horizon,
        )
        occupation.cause, occupation.line = (
            other.report.name,
            min(self.path.waiting_place, max(conflict.enter + FRINGE, 0.0)),
        )
        if occupation.entry > -INF:
            self._to_go_first(occupation, other, conflict)
        self._to_go_second(occupation, other, conflict)
        return occupation

    def _to_go_first(self, occupation: Occupation, other: Neighbour, conflict: Conflict) -> None:
        parameters, dynamics = self.parameters, other.dynamics
        if parameters.lawful:
            queued = other.line_time - other.lawful_earliest(0.0)
            occupation.entry = other.lawful_earliest(conflict.other_enter) + queued
        # A driver who sees the ego in the junction wants to be able to stop before its path.
        speed = max(dynamics.reach(other.position, other.speed, 0.0, dynamics.max_accel)[1], CRAWL)
        occupation.line_by = occupation.entry - dynamics.braking_time(speed) - dynamics.step
        occupation.entry -= parameters.human_margin + self._merge_lead(other, conflict)
        if parameters.lawful and starts_from_rest(other) and not conflict.merge and not conflict.other_waits_inside:
            occupation.entry, occupation.line_by = INF, other.line_time - parameters.human_margin

    def _to_go_second(self, occupation: Occupation, other: Neighbour, conflict: Conflict) -> None:
        if other.position > conflict.other_leave:
            occupation.latest_exit = occupation.bounded_exit = -INF
        elif other.position < other.path.waiting_place:  # drivers brake for whoever has entered before them
            occupation.line_after = other.planned(other.path.waiting_place) + other.dynamics.step
        if conflict.merge:
            release = merge_release(other, other.path, self.ego, self.path, conflict.enter, other.dynamics.headway)
            occupation.latest_exit = max(occupation.latest_exit, release)
            occupation.bounded_exit = max(occupation.bounded_exit, release)

    def _merge_lead(self, other: Neighbour, conflict: Conflict) -> float:
        """The extra time that the ego needs to merge ahead of a neighbour."""
        if not conflict.merge:
            return 0.0
        release = merge_release(self.ego, self.path, other, other.path, conflict.other_enter, other.dynamics.headway)
        return max(release - self.ego.planned(conflict.leave), 0.0)

    def _is_shielded(self, other: Neighbour) -> bool:
        """Whether a driver is behind a vehicle that lets the ego go first."""
        if other.committed or (other.path.overtaking and not self.parameters.lawful):
            return False
        leader, answered = other.ahead, not self.parameters.lawful and is_answered_for(other)
        while leader is not None and leader.position < 0.0:
            conflict, theirs = self.path.conflicts[leader.path.index], leader.intent if self.parameters.trust else None
            if theirs is not None and (conflict is not None or answered):
                later = theirs.ticket >= INF or not precedes(leader, theirs, self.own)
                if later and not leader.committed and self._knows_me(theirs):
                    return True
            elif conflict is not None and self.parameters.lawful and leader.path.waiting_place == 0.0:
                if gives_way(leader, conflict) and not leader.hypothetical:
                    return True
            leader = leader.ahead
        return False


def _may_commit_unaware(other: Neighbour, parameters: Parameters) -> bool:
    """Whether a vehicle has committed, or could before it learns that the ego has. Otherwise the ego may go first."""
    dynamics, time = other.dynamics, other.age + parameters.latency
    speed = max(min(other.speed + dynamics.max_accel * time, dynamics.max_speed), other.speed)
    return dynamics.has_committed(other.position + speed * time, speed, other.line)
