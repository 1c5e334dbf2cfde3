"""The long horizon of `two-stage`: one order problem over all approaches, non-cooperative vehicles included.

Every vehicle solves it for itself. Those that know the same get the same answer, so it is solved once for them.
"""

from math import exp
from typing import Final

from sumo_coop.policy.facts.paths import GIVE_WAY, ZIPPER
from sumo_coop.policy.facts.situation import Neighbour, Situation
from sumo_coop.policy.long_horizon.holding import Hold, best_hold, can_be_held, hold_place
from sumo_coop.policy.long_horizon.order_problem import Job, solve
from sumo_coop.policy.long_horizon.separation import Passing, separation
from sumo_coop.policy.long_horizon.slot import NO_GUIDANCE, Guidance, Slot
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.parameters import Parameters
from sumo_coop.policy.prediction.starting import closed_times, is_halted, must_stand_for
from sumo_coop.policy.reasons import MAKING_A_GAP, SCHEDULE

WIDTH: Final = 4  # partial orders kept per level of the search


class Problem:
    """The order problem for what a vehicle knows."""

    def __init__(
        self, parameters: Parameters, situation: Situation, with_humans: bool, hold: Hold | None = None
    ) -> None:
        self.parameters = parameters
        self.now = situation.now
        self.kinds: list[Passing] = []
        self.vehicles: list[list[Neighbour]] = []
        self._kind_of: dict[int, int] = {}
        lanes: dict[str, list[Neighbour]] = {}
        fixed: list[Neighbour] = []
        held = set() if hold is None else {vehicle.report.key for vehicle in hold.delayed}
        for vehicle in situation.neighbours:
            if (vehicle.intent is None and not with_humans) or vehicle.report.key in held:
                continue
            if vehicle.committed and not vehicle.may_wait():
                fixed.append(vehicle)
            elif not vehicle.stuck:
                lanes.setdefault(vehicle.path.lane, []).append(vehicle)
        self.vehicles = list(lanes.values())
        for lane in self.vehicles:
            for vehicle in lane:
                self._kind(vehicle)
        self.crossing = [self._job(vehicle, -1) for vehicle in fixed if not vehicle.stuck]
        self.ready = [
            max([-INF] + [job.earliest + job.gaps[k] for job in self.crossing]) for k in range(len(self.kinds))
        ]
        self.fixed = [vehicle for vehicle in fixed if not vehicle.stuck]

    def jobs(self, limit: int, queue_weight: float = 1.0) -> list[list[Job]]:
        """The first `limit` vehicles of each lane. The last of them answers for those queued behind it."""
        lanes = []
        for lane in self.vehicles:
            jobs = [self._job(vehicle, self._kind(vehicle)) for vehicle in lane[:limit]]
            jobs[-1].weight += queue_weight * (len(lane) - len(jobs))
            lanes.append(jobs)
        return lanes

    def allow_for_advice(self, lanes: list[list[Job]], guidance: Guidance) -> None:
        """An advised vehicle goes neither before its time nor, where others could wait instead, after it."""
        for index, lane in enumerate(lanes):
            for place, job in enumerate(lane):
                advised = guidance.advised.get(self.vehicles[index][place].report.name)
                if advised is not None and advised.time < INF:
                    job.earliest = job.deadline = max(job.earliest, advised.time - self.now)

    def allow_for_gap_acceptance(self, lanes: list[list[Job]], everyone: list[Neighbour]) -> None:
        for index, lane in enumerate(lanes):
            for place, job in enumerate(lane):
                driver = self.vehicles[index][place]
                if driver.intent is None and driver.path.sign == GIVE_WAY:
                    job.closed = closed_times(self.parameters, driver, everyone, len(self.vehicles[index]) - place)
                    job.ahead = lane[place - 1] if place > 0 else None
                    job.rolls_until = -INF if is_halted(driver) else self._free_in_lane(driver, job)

    def allow_for_newcomers(self, lanes: list[list[Job]], drivers: float) -> None:
        """A vehicle that must give way, once put off, also waits for drivers who are not yet in the plan."""
        learned = self.parameters.learned
        for index, lane in enumerate(lanes):
            behind_driver = False
            for place, job in enumerate(lane):
                vehicle = self.vehicles[index][place]
                if vehicle.path.sign == GIVE_WAY and vehicle.path.waiting_place == 0.0:
                    behind_driver = behind_driver or vehicle.intent is None
                    more = learned.among_drivers * drivers + learned.driver_weight
                    job.weight *= exp(more if behind_driver else learned.own_weight * drivers)

    def _free_in_lane(self, vehicle: Neighbour, job: Job) -> float:
        time = job.earliest
        for index, ahead in enumerate(self.crossing):
            if self.fixed[index].path.lane == vehicle.path.lane:
                time = max(time, ahead.earliest + ahead.gaps[job.kind])
        return time

    def _kind(self, vehicle: Neighbour) -> int:
        code = 2 * vehicle.path.index + (1 if vehicle.intent is None else 0)
        if code not in self._kind_of:
            self._kind_of[code] = len(self.kinds)
            self.kinds.append(Passing(vehicle, True))
        return self._kind_of[code]

    def _job(self, vehicle: Neighbour, kind: int) -> Job:
        passing = Passing(vehicle, False)
        earliest = vehicle.line_time if passing.human else vehicle.earliest(0.0)
        if vehicle.committed:
            earliest = vehicle.planned(0.0)
            if vehicle.position > 0.0:
                earliest = vehicle.planned(vehicle.position) - passing.at(vehicle.position)[0]
        green_ends = INF
        if kind >= 0:
            green_in, green_ends = green_for(self.parameters, vehicle, earliest)
            earliest = max(earliest, green_in)
        job = Job(earliest, kind, [separation(self.parameters, passing, second) for second in self.kinds])
        job.centre = passing.at(0.5 * vehicle.path.length)[0]
        job.deadline = min(vehicle.report.due + self.parameters.max_wait - self.now, green_ends)
        if passing.human or vehicle.path.cramped or not self.parameters.gating:
            job.will_not_wait = [self._will_not_wait(passing, other) for other in self.kinds]
        return job

    def _will_not_wait(self, passing: Passing, other: Passing) -> bool:
        conflict = passing.path.conflicts[other.path.index]
        if conflict is None or passing.path.sign == ZIPPER:
            return False
        if not passing.human:
            return conflict.other_gives_way and (other.human or (passing.path.cramped and not other.path.cramped))
        if not other.human:
            return not (conflict.gives_way and self.parameters.lawful) or conflict.waits_inside
        return conflict.other_gives_way


def green_for(parameters: Parameters, vehicle: Neighbour, earliest: float) -> tuple[float, float]:
    """Seconds until the start and the end of the green that a vehicle has to use; 0 and INF if no signal binds it."""
    light, dynamics = vehicle.path.light, vehicle.dynamics
    if (
        light.colour == ""
        or vehicle.stop_position() > 0.0
        or (vehicle.intent is not None and parameters.crosses_on_red)
    ):
        return 0.0, INF
    speed = dynamics.reach(vehicle.position, vehicle.speed, 0.0, dynamics.max_accel)[1]
    return light.green_for(max(earliest - dynamics.braking_time(speed), 0.0))


def plan(parameters: Parameters, situation: Situation, guidance: Guidance = NO_GUIDANCE) -> dict[int, Slot]:
    """A slot for each vehicle in the window, by its key."""
    hold = best_hold(parameters, situation, guidance)
    problem, drivers = Problem(parameters, situation, True, hold), situation.part_of_drivers()
    lanes = problem.jobs(parameters.window, 1.0 + (parameters.learned.queue_weight - 1.0) * drivers)
    if guidance.order is None:
        problem.allow_for_advice(lanes, guidance)
        problem.allow_for_gap_acceptance(lanes, situation.neighbours)
        problem.allow_for_newcomers(lanes, drivers)
        solve(lanes, problem.ready, WIDTH)
    else:
        _follow(guidance, problem, lanes)
    vehicles, jobs = problem.fixed.copy(), problem.crossing.copy()
    for index, lane in enumerate(lanes):
        vehicles += problem.vehicles[index][: len(lane)]
        jobs += lane
    slots = {} if hold is None else _held(parameters, hold)
    for index in range(len(problem.fixed), len(jobs)):
        if vehicles[index].intent is not None:
            slots[vehicles[index].report.key] = _slot(problem, vehicles[index], jobs[index], vehicles, jobs)
    return slots


def may_get_slot(parameters: Parameters, situation: Situation, key: int) -> bool:
    """False for a vehicle that is behind the window of its lane, and cannot be held."""
    me = situation.by_key.get(key)
    if me is None:
        return False
    ahead = 0
    for other in situation.neighbours:
        if other is me:
            break
        if other.path.lane == me.path.lane and not (other.committed or other.stuck):
            ahead += 1
    return ahead < parameters.window or can_be_held(parameters, me)


def is_same_problem(one: Situation, other: Situation) -> bool:
    """Of a message, `plan` reads only whether there is one, the stop line, and being blocked."""
    if len(one.neighbours) != len(other.neighbours):
        return False
    for index, vehicle in enumerate(one.neighbours):
        same = other.neighbours[index]
        if vehicle.report is not same.report or vehicle.line != same.line or vehicle.stuck != same.stuck:
            return False
        if (vehicle.intent is None) != (same.intent is None):
            return False
    return True


def _held(parameters: Parameters, hold: Hold) -> dict[int, Slot]:
    """Those behind a held vehicle stop too. One that changes to a free lane then closes that, and does not pass.

    One whose coming is all that keeps the driver from starting stops where it is.
    """
    slots = {}
    for vehicle in hold.delayed:
        if can_be_held(parameters, vehicle):
            slot = slots[vehicle.report.key] = Slot(INF)
            slot.hold_at, slot.gap_for = hold_place(parameters, vehicle), hold.first.report.name
            if not hold.passing and must_stand_for(parameters, hold.first, vehicle, 0.0):
                slot.hold_at = min(slot.hold_at, vehicle.position)
    return slots


def _slot(problem: Problem, vehicle: Neighbour, job: Job, vehicles: list[Neighbour], jobs: list[Job]) -> Slot:
    now = problem.now
    slot = Slot(now + job.slot)
    for index, earlier in enumerate(jobs):
        other = vehicles[index]
        if other.intent is None and other.path.sign == GIVE_WAY and other.path.lane == vehicle.path.lane:
            slot.start_limit = problem.parameters.learned.start_limit
        conflict = vehicle.path.conflicts[other.path.index]
        if conflict is None or earlier.kind < 0 or earlier.slot >= job.slot:
            continue
        if now + earlier.slot + earlier.gaps[job.kind] > slot.release:
            slot.release, slot.cause = now + earlier.slot + earlier.gaps[job.kind], other.report.name
            slot.reason = MAKING_A_GAP if other.intent is None and conflict.other_gives_way else SCHEDULE
        if other.intent is None and conflict.other_gives_way and now + earlier.slot > slot.gap_until:
            slot.gap_until, slot.gap, slot.gap_for = now + earlier.slot, earlier.gaps[job.kind], other.report.name
        if problem.parameters.gating and must_stand_for(problem.parameters, other, vehicle, earlier.slot):
            slot.stand = min(slot.stand, now + earlier.slot - problem.parameters.learned.stand_early)
    return slot


def _follow(guidance: Guidance, problem: Problem, lanes: list[list[Job]]) -> None:
    """Those ahead of a vehicle in its lane go before it, and those that the order leaves out go last."""
    wanted = [
        (guidance.place(vehicle.report.name), vehicle.line_time, index, place)
        for index, lane in enumerate(problem.vehicles)
        for place, vehicle in enumerate(lane)
    ]
    ready, taken = problem.ready.copy(), [0] * len(lanes)
    for _, _, index, place in sorted(wanted):
        for job in lanes[index][taken[index] : place + 1]:
            job.pass_next(ready)
            taken[index] += 1
