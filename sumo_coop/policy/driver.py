"""One cooperative vehicle's decisions on its way across one junction."""

from typing import Final

from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.long_horizon.timetable import Timetable
from sumo_coop.policy.model.easing import release_distance, smooth_stop
from sumo_coop.policy.model.kinematics import INF, TINY, Dynamics, Motion
from sumo_coop.policy.model.messages import Intent, Report
from sumo_coop.policy.model.parameters import Parameters
from sumo_coop.policy.model.paths import FRINGE, ON_THE_SPOT, STOP_GAP, ZIPPER, Path
from sumo_coop.policy.model.situation import HALT, QUEUE_SPEED, Neighbour, Situation, hold_behind
from sumo_coop.policy.rules.guard import edging_speed, guarded_speed, sweeps_over_someone, waiting_speed
from sumo_coop.policy.rules.threats import Threats
from sumo_coop.policy.rules.tickets import (
    holds_up_ring,
    is_being_crossed,
    is_relied_on,
    may_hold_ticket,
    must_move_back,
)
from sumo_coop.policy.short_horizon.algorithm_2 import algorithm_2, is_safe, may_follow_in

NOTICE: Final = 2.0  # [s] before it could commit, a vehicle with a slot takes its ticket
KEEPING: Final = 1.0  # [s] a slot may slip by this much more before its ticket is given up again
PULLING_OUT: Final = 3.0  # [m/s]
CREEP_SPEED: Final = 5.0  # [m/s] from this, it can still stop for a standing driver who starts
PEERING: Final = 10.0  # [s] of waiting for drivers whom it cannot see, after which it moves right up to the line
HELD: Final = 1.5  # [s] of standing against its will, after which a vehicle lets others go first


class Clearance:
    """What the traffic rules make of a vehicle's own way, apart from the other vehicles at the junction."""

    def __init__(self) -> None:
        self.may_enter = True  # it is in the right lane, past earlier junctions, and has room beyond this one
        self.unsure = False  # a pedestrian, a signal or the next junction may slow it inside this one
        self.on_last_lane = True  # waiting here is in nobody's way
        self.resting = False  # it stands because it has chosen to
        self.cautious = False  # the rules of the road stay in force on top of the policy


class Driver:
    def __init__(self, parameters: Parameters, key: int, path: Path, dynamics: Dynamics, short_horizon: float) -> None:
        self.parameters = parameters
        self.key = key
        self.path = path
        self.dynamics = dynamics
        self.short_horizon = short_horizon  # B [m]
        self.emergency_brake = dynamics.max_brake  # [m/s2]
        self.line = -STOP_GAP  # [m]
        self.clearance = Clearance()
        self.intent = Intent(INF, 0.0, INF, False, False)
        self.inbox: dict[int, Report] = {}
        self.timetable = Timetable(parameters, dynamics)
        self.short = False  # in the short horizon
        self.going = False  # it has committed, or does so in this step
        self.zipping = False
        self.cap = INF  # [m/s] the highest next speed that is safe
        self.expects_to_go = False  # it would commit, if it were that far
        self._needs_lane_change = False  # it has to change lanes before the line
        self._known = -1  # the highest key that it had seen when it last could have stopped
        self._sweeps = 0  # how many paths its line has been chosen for
        self._held = 0.0  # [s]
        self._wanted = 0.0  # [m/s] in the last step
        self._takes_turns = False  # without a slot, as no plan can pay here
        self._yielding = False  # to a non-cooperative vehicle, at low speed
        self._blind = False  # it waits for nobody but those whom it cannot see
        self._first_since = INF  # [s] it has been the first of its lane, and slow

    def take_over(
        self, position: float, speed: float, had_committed: bool, has_rivals: bool, needs_lane_change: bool
    ) -> bool:
        """Begin to drive, unless the vehicle can no longer stop and nobody has made sure that it need not."""
        stop_position = position + self.dynamics.stop_distance(speed)
        if needs_lane_change or (speed < HALT and self.line < stop_position <= 0.0):
            self.line = 0.0  # it may need all of its lane to change to another
        self._needs_lane_change = needs_lane_change
        self._keep_clear_of_sweeps(stop_position)
        self.going = stop_position > self.line
        return had_committed or not (self.going and has_rivals)

    def _keep_clear_of_sweeps(self, stop_position: float) -> None:
        """Wait further back where long vehicles sweep over the line, if there is still room to, as they turn up."""
        conflicts = self.path.conflicts
        while self._sweeps < len(conflicts) and self.line < 0.0:
            conflict, self._sweeps = conflicts[self._sweeps], self._sweeps + 1
            if conflict is not None and stop_position < conflict.enter < self.line:
                self.line = conflict.enter

    def message(self, acknowledge: bool) -> Intent:
        """What it broadcasts. Where messages can be lost it also says whose it has had."""
        own = self.intent
        if not acknowledge:
            return own
        message = Intent(own.ticket, own.rank, own.slot, own.blocked, own.unsure)
        message.hears = frozenset(self.inbox)
        return message

    def drive_alone(self, now: float, position: float, speed: float) -> float:
        """`decide`, at a junction where nobody's path meets another's."""
        self.timetable.clear()
        self.zipping, self._first_since = False, INF
        self.short = position >= -self.short_horizon or self.going
        if self.short and self.intent.ticket >= INF:
            self.intent = Intent(now, -position, INF, False, False)
        self.going = position + self.dynamics.stop_distance(speed) > self.line + TINY
        self.cap, self.expects_to_go = INF, self.short and self.clearance.may_enter
        if self.going or not self.short:
            return INF
        if self.expects_to_go:
            self.going = self._stoppable(position, speed) < INF
            return INF
        self.cap = self._stoppable(position, speed)
        return self._stopping(position, speed)

    def decide(self, knowledge: Knowledge, position: float, speed: float, acceleration: float = 0.0) -> float:
        """The speed that it wants next, INF for as fast as it can. Safety rests on `cap`, which is set as well."""
        situation = knowledge.situation
        ego, me = Motion(self.dynamics, position, speed), situation.by_key.get(self.key)
        ego.ease_from(acceleration)
        if me is not None and me.ahead is not None:
            hold_behind(ego, me.ahead)
        self._start_over_if_stopped(ego, acceleration)
        self._keep_clear_of_sweeps(ego.stop_position())
        committed = ego.stop_position() > self.line + TINY
        self._wanted = self._go_through(ego, situation) if committed else self._approach(ego, me, knowledge)
        if self.going:
            self._wanted = min(self._wanted, edging_speed(ego, self.path, situation))
        wish = self._wanted if self._wanted < self.dynamics.fastest_next(position, speed) - TINY else INF
        self.cap = wish if self.going else self._stoppable(position, speed)
        return min(wish, self.cap)

    def _go_through(self, ego: Motion, situation: Situation) -> float:
        self.going = self.short = True
        self._publish(self.intent.ticket, self.intent.rank, False)
        guarded = guarded_speed(ego, self.path, situation, self.emergency_brake)
        return min(guarded, waiting_speed(ego, self.path, situation, self._known))

    def _approach(self, ego: Motion, me: Neighbour | None, knowledge: Knowledge) -> float:
        situation, dynamics = knowledge.situation, self.dynamics
        self._known, self.going, self.expects_to_go = situation.newest, False, False
        self._takes_turns = knowledge.takes_turns(self.path)
        if self._takes_turns:
            self.zipping = self.path.sign == ZIPPER
            self.timetable.clear()
        elif knowledge.is_planning_time() and me is not None:
            self.timetable.plan(knowledge, self.key, me.position < -self.short_horizon)
        about_to_commit = ego.stop_position() + ego.speed * (NOTICE + self.parameters.latency) > 0.0
        self.short = ego.position >= -self.short_horizon or about_to_commit
        speed = self.timetable.speed(ego, situation.now, self.short, self.clearance.on_last_lane)
        if not self.short:
            self._publish(INF, 0.0, False)
            return speed
        stopping = self._stopping(ego.position, ego.speed)
        speed = min(speed, self._short_horizon(ego, me, situation, stopping))
        self.going = self.going and speed > dynamics.stoppable_speed(self.line - ego.position, ego.speed)
        return speed if self.going or self.expects_to_go else min(speed, stopping)

    def _start_over_if_stopped(self, ego: Motion, acceleration: float) -> None:
        """A vehicle that was stopped past its line, but in nobody's way, queues again: its gap is gone."""
        stop_position, stopped = ego.stop_position(), ego.speed < HALT and acceleration <= 0.0
        if not stopped or not self.line < stop_position <= self.path.waiting_place + FRINGE:
            return
        for conflict in self.path.conflicts:
            if conflict is not None and conflict.holds(stop_position) and stop_position > FRINGE:
                return
        self.line, self.timetable.slot = stop_position + ON_THE_SPOT, None
        self._publish(INF, 0.0, True)

    def _stopping(self, position: float, speed: float) -> float:
        """A smooth stop ends a little short, and so could miss a very short lane on which it has to change lanes."""
        aim = self.line + (release_distance(self.dynamics, 0.0) if self._needs_lane_change else 0.0)
        return smooth_stop(self.dynamics, aim - position, speed)

    def _stoppable(self, position: float, speed: float) -> float:
        dynamics = self.dynamics
        limit = max(dynamics.stoppable_speed(self.line - position, speed), dynamics.slowest_next(speed))
        return limit if limit < speed + dynamics.max_accel * dynamics.step else INF

    def pulling_out(self, position: float, speed: float) -> float:
        """The least speed that it wants while it blocks the junction before, however late its slot is here."""
        return min(PULLING_OUT, self._stopping(position, speed), self.cap)

    def is_called(self, wish: float, position: float, now: float, blocking: bool) -> bool:
        """Whether a vehicle that has halted has good reason to start."""
        if wish < 0.5 * self.dynamics.max_accel * self.dynamics.step:
            return False
        return blocking or self.expects_to_go or self.timetable.calls(position, now)

    def may_leave(self, situation: Situation | None) -> bool:
        """Whether it can be left to the rules of the road now, at a junction where nobody commits any more."""
        return not self.going and (situation is None or not is_being_crossed(self.path, situation))

    def has_waited_too_long(self, situation: Situation, close_junction: bool) -> bool:
        """Whether to leave this crossing to the rules of the road, at a moment when nobody counts on its waiting.

        Among others, those rules can make it wait in their path, or lock this junction and a close one.
        """
        if not self.parameters.lawful or self.going or situation.now - self._first_since < self.parameters.max_wait:
            return False
        if is_relied_on(self.path, situation) or sweeps_over_someone(self.path, situation):
            return False
        return self._blind or not (self.path.waits_in_a_path() or close_junction)

    def _short_horizon(self, ego: Motion, me: Neighbour | None, situation: Situation, stopping: float) -> float:
        first = me is not None and (me.ahead is None or me.ahead.committed)
        self._time_waiting(ego, first, situation.now)
        self._keep_place(ego, me, situation)
        if self.intent.ticket >= INF and not first and not self.parameters.virtual_platoon:
            return self._follow_plan(ego, situation.now)
        threats = Threats(self.parameters, ego, self.path, self.key, self.intent, situation, self._takes_turns)
        self.zipping = threats.zipping
        if not self.clearance.on_last_lane and ego.stop_position() + ego.speed * NOTICE < self.line:
            return INF
        self._move_up_if_blind(ego, threats)
        planned = [] if self.intent.blocked else self.timetable.given_to_others(ego, situation.now)
        occupations = threats.occupations + planned
        released = self._is_released(ego, threats, situation)
        ahead, repaired = threats.predecessors, self.parameters.repaired
        speed, self.going = algorithm_2(ego, self.line, ahead, occupations, released, repaired)
        fastest = self.dynamics.fastest_next(ego.position, ego.speed)
        if self._takes_turns and not self.going:  # the next gap comes at short notice, and is best met at the line
            speed = min(fastest, self._stoppable(ego.position, ego.speed))
        if stopping < speed and released and not self.going:
            self.expects_to_go = may_follow_in(ego, ahead, repaired) and is_safe(ego, fastest, occupations)
        if self.timetable.slot is None:
            self._yielding = first and ego.speed < CREEP_SPEED and not is_safe(ego, fastest, threats.by_humans)
        return speed

    def _move_up_if_blind(self, ego: Motion, threats: Threats) -> None:
        """From further back it takes longer to show itself than an unseen driver may leave it."""
        self._blind = threats.in_doubt and not threats.occupations and ego.speed < HALT
        if self._blind and threats.now - self._first_since > PEERING:
            self.line = max(self.line, -STOP_GAP)

    def _time_waiting(self, ego: Motion, first: bool, now: float) -> None:
        self._first_since = min(self._first_since, now) if first and self.clearance.may_enter else INF
        held = first and ego.speed < HALT < self._wanted and not self.clearance.resting
        self._held = self._held + self.parameters.step if held else 0.0

    def _is_released(self, ego: Motion, threats: Threats, situation: Situation) -> bool:
        """Whether nothing but the neighbours' occupations keeps it from committing."""
        is_known = self.intent.ticket < situation.complete_until - TINY and not threats.in_doubt
        return self.clearance.may_enter and is_known and not (threats.creep and ego.speed > CREEP_SPEED)

    def _follow_plan(self, ego: Motion, now: float) -> float:
        """Until it is its turn, a vehicle has only its slot to keep; its leader deals with the junction first."""
        if self.timetable.slot is None or not self.clearance.on_last_lane:
            return INF
        return min(self.timetable.pace(ego, now), self._stoppable(ego.position, ego.speed))

    def _keep_place(self, ego: Motion, me: Neighbour | None, situation: Situation) -> None:
        """Take a ticket, give it up or exchange it."""
        now, slot, dynamics = situation.now, self.timetable.slot, self.dynamics
        ticket, rank = self.intent.ticket, self.intent.rank
        kept_out = not self.clearance.may_enter and ego.speed < QUEUE_SPEED
        blocked = kept_out or self._held > HELD or (slot is None and self._yielding)
        notice = dynamics.braking_time(dynamics.max_speed) + NOTICE + self.parameters.latency
        arrival = now + ego.earliest(0.0) if slot is None else slot.time
        early = self.parameters.joint_order and arrival > now + notice + (KEEPING if ticket < INF else 0.0)
        self._publish(ticket, rank, blocked)
        if early or (me is not None and not may_hold_ticket(me)):
            self._publish(INF, 0.0, blocked)
        elif ticket >= INF or (me is not None and self._lets_another_first(me, situation)):
            self._publish(now, arrival, blocked)

    def _lets_another_first(self, me: Neighbour, situation: Situation) -> bool:
        if self._takes_turns and holds_up_ring(me, self.intent, situation):
            return True
        return must_move_back(me, self.intent, situation, self.parameters)

    def _publish(self, ticket: float, rank: float, blocked: bool) -> None:
        planned, unsure, old = self.timetable.slot, self.clearance.unsure or self.zipping, self.intent
        slot = INF if planned is None else planned.time
        if (ticket, rank, slot) != (old.ticket, old.rank, old.slot) or blocked != old.blocked or unsure != old.unsure:
            self.intent = Intent(ticket, rank, slot, blocked, unsure)  # the old one is still on its way to others
