"""One vehicle's part of the plan, and the speed that keeps to it."""

from typing import Final

from sumo_coop.policy.constraint import KEEP_OUT, MAY_ENTER, Constraint, tighter
from sumo_coop.policy.long_horizon.algorithm_1 import period_speed
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.long_horizon.making_gaps import gap_making_speed
from sumo_coop.policy.long_horizon.slot import Slot
from sumo_coop.policy.motion.easing import settle, smooth_stop
from sumo_coop.policy.motion.kinematics import INF, Dynamics, Motion
from sumo_coop.policy.motion.pacing import GENTLE, LEAST_CRUISE, is_due, pace
from sumo_coop.policy.parameters import Parameters
from sumo_coop.policy.prediction.occupation import Occupation
from sumo_coop.policy.reasons import MAKING_A_GAP, SCHEDULE
from sumo_coop.policy.thresholds import HALT, SLOW

TOLERANCE: Final = 0.3  # [s] a vehicle may be this much earlier than planned


class Timetable:
    def __init__(self, parameters: Parameters, dynamics: Dynamics) -> None:
        self.parameters = parameters
        self.dynamics = dynamics
        self.planned: Slot | None = None  # by the joint order
        self.advised: Slot | None = None  # by the user's controller
        self._cruise = INF  # [m/s] for this period, from Algorithm 1
        self._slipping = False  # each plan puts the slot off again, as those before it do not go

    @property
    def slot(self) -> Slot | None:
        """The one that the vehicle keeps to."""
        return self.planned if self.advised is None else self.advised

    def is_told_to_stop(self) -> bool:
        return self.advised is not None and self.advised.time >= INF

    def clear(self) -> None:
        """Drop the policy's own plan."""
        self.planned, self._cruise, self.dynamics.start_limit = None, INF, INF

    def plan(self, knowledge: Knowledge, key: int, far: bool) -> None:
        """Algorithm 1 only plans for a vehicle that is `far`, outside the short horizon."""
        parameters = self.parameters
        if knowledge.plans_jointly():
            before, slot = self.planned, knowledge.joint_slot(key)
            self.planned, self.dynamics.start_limit = slot, INF if slot is None else slot.start_limit
            slipped = 0.0 if before is None or slot is None else slot.release - before.release
            self._slipping = slipped > 0.5 * parameters.period
        elif far:
            lateness = knowledge.published_lateness(key)
            self._cruise = period_speed(self.dynamics.max_speed, parameters.max_slowdown, parameters.period, lateness)

    def constraint(self, ego: Motion, now: float, short: bool, on_last_road: bool) -> Constraint:
        """The next speed that the plan asks for. In the short horizon, Algorithm 2 sees to the slot itself."""
        dynamics, slot, learned = self.dynamics, self.slot, self.parameters.learned
        if slot is None:
            if short or self._cruise >= dynamics.max_speed:
                return Constraint(SCHEDULE)
            return Constraint(SCHEDULE).prefer(max(self._cruise, ego.speed - 2.0 * GENTLE * dynamics.step))
        if slot.hold_at < 0.0:
            speed = smooth_stop(dynamics, slot.hold_at - ego.position, ego.speed)
            return Constraint(MAKING_A_GAP, slot.gap_for).prefer(speed).no_entry()
        wish, gap = slot.constraint().prefer(INF if short else self.pace(ego, now)), self._gap()
        if gap is not None:
            if gap.stand - now < ego.speed / dynamics.max_brake + self.parameters.period and on_last_road:
                return Constraint(MAKING_A_GAP, gap.gap_for).prefer(0.0)
            if gap.gap_until > now:
                speed = gap_making_speed(learned, ego, gap.gap_until - now, gap.gap)
                wish = tighter(wish, Constraint(MAKING_A_GAP, gap.gap_for).prefer(speed))
        if slot is self.advised:
            speed = settle(dynamics, ego.speed, slot.speed) if slot.speed < INF else INF
            speed = min(speed, max(ego.speed + slot.acceleration * dynamics.step, 0.0))
            wish.no_entry(KEEP_OUT if slot.time >= INF else MAY_ENTER)
            # The arbiter does not start a halted vehicle for a low preferred speed.
            return wish.at_most(speed) if ego.speed < HALT else wish.prefer(speed)
        least = 0.0 if short else dynamics.max_speed - self.parameters.max_slowdown
        if not on_last_road:
            least = max(least, LEAST_CRUISE * dynamics.max_speed)
        wish.desired_speed = max(wish.desired_speed, min(least, ego.speed + GENTLE * dynamics.step))
        return wish

    def _gap(self) -> Slot | None:
        """The plan, as it says what gap to make for drivers, unless the advice leaves no time for that."""
        planned, advised = self.planned, self.advised
        if planned is not None and advised is not None and planned.release > advised.release + TOLERANCE:
            return None
        return planned

    def pace(self, ego: Motion, now: float) -> float:
        """The next speed for being at the line, and fast, once those before it are through."""
        slot = self.slot
        return INF if slot is None else pace(self.dynamics, ego.position, ego.speed, 0.0, slot.release - now)

    def given_to_others(self, ego: Motion, now: float) -> list[Occupation]:
        """The time before its slot, as an occupation of the line."""
        slot = self.slot
        if slot is None or slot.release <= now + ego.earliest(0.0):
            return []
        occupation = Occupation(0.0, 0.0, -INF, slot.release - now - TOLERANCE, slot.release - now)
        occupation.reason, occupation.cause, occupation.note = slot.reason, slot.cause, slot.note
        return [occupation]

    def calls(self, position: float, now: float) -> bool:
        """Whether a vehicle that has halted should start: its turn comes, or it can roll for a while."""
        dynamics, slot, gap = self.dynamics, self.slot, self._gap()
        if slot is None or slot.release <= now:
            return True
        if is_due(dynamics, position, 0.0, 0.0, slot.release - now):
            return gap is None or not self._slipping
        rolling = Motion(dynamics, position, SLOW)
        if gap is not None and gap.gap_until > now:
            if gap_making_speed(self.parameters.learned, rolling, gap.gap_until - now, gap.gap) < SLOW:
                return False
        return self.pace(rolling, now) >= SLOW
