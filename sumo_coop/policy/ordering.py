"""The order problem (eq:opt) and the dynamic programme that solves it.

The paper shifts positions at one common speed. Here they are divided by that speed and negated, which gives times at
the entry line and also covers roads with different limits.
"""

from typing import Final

from sumo_coop.policy.kinematics import INF, TINY

EXACT: Final = 1 << 30  # a width that never cuts the search
OVERDUE: Final = 10.0  # how much more a second counts past a deadline


class Job:
    """One vehicle in the order problem. Vehicles of one `kind` need the same separation behind any other."""

    def __init__(self, earliest: float, kind: int, gaps: list[float]) -> None:
        self.earliest = earliest  # [s] -p_j / v_M
        self.kind = kind
        self.gaps = gaps  # [s] to a later vehicle of each kind, (l + delta + d_r) / v_M; -INF where paths do not meet
        self.centre = 0.0  # [s] from the line to the middle of its zone, d_r / 2 v_M
        self.weight = 1.0  # the vehicles that a delay of this one delays
        self.deadline = INF  # [s]
        self.insists: list[bool] | None = None  # for each kind, whether this vehicle will not wait for it
        self.spaced = earliest  # [s] working value of Algorithm 1, -P_i^k / v_M
        self.slot = earliest  # [s] the result, -p*_j / v_M

    def cost(self, time: float) -> float:
        cost = time - self.earliest
        if time > self.deadline:
            cost += OVERDUE * (time - max(self.deadline, self.earliest))
        return self.weight * cost


class _Partial:
    """The start of an order: how many of each lane have passed, and when each kind may pass next."""

    def __init__(self, taken: list[int], ready: list[float], cost: float, job: Job | None, time: float) -> None:
        self.taken = taken
        self.ready = ready
        self.cost = cost
        self.job = job
        self.time = time
        self.bound = cost  # no completion costs less
        self.parent: _Partial | None = None


def solve(lanes: list[list[Job]], ready: list[float], width: int = EXACT) -> float:
    """Give every job its slot, keeping the order within each lane, and return the total cost.

    `ready` is the first free time for each kind. Each level keeps the Pareto front of (cost, ready times) for every
    count of vehicles taken per lane. With a `width`, only that many of the most promising survive a level.
    """
    level = [_Partial([0] * len(lanes), ready, 0.0, None, 0.0)]
    for _ in range(sum([len(lane) for lane in lanes])):
        following: list[_Partial] = []
        for partial in level:
            for index in _choices(lanes, partial, width != EXACT):
                _keep(following, _extend(lanes, partial, index), width)
        level = following
    step: _Partial | None = level[0]
    while step is not None and step.job is not None:
        step.job.slot = step.time
        step = step.parent
    return level[0].cost


def _start(job: Job, partial: _Partial) -> float:
    return max(job.earliest, partial.ready[job.kind])


def _choices(lanes: list[list[Job]], partial: _Partial, prune: bool) -> list[int]:
    """The lanes whose next vehicle may pass next. With `prune`, none that leaves a gap which another could use."""
    heads = [index for index in range(len(lanes)) if partial.taken[index] < len(lanes[index])]
    if not prune or len(heads) == 1:
        return heads
    # Drivers who all insist against each other do sort it out somehow.
    heads = [index for index in heads if not _overruled(lanes, partial, index)] or heads
    choices = []
    for index in heads:
        job = lanes[index][partial.taken[index]]
        start, wasteful = _start(job, partial), False
        for other in heads:
            rival = lanes[other][partial.taken[other]]
            if other != index and _start(rival, partial) + max(rival.gaps[job.kind], 1.0) <= start:
                wasteful = True
        if not wasteful:
            choices.append(index)
    return choices


def _overruled(lanes: list[list[Job]], partial: _Partial, index: int) -> bool:
    """Whether this lane's next vehicle would delay one that will not wait for it and that nobody holds back."""
    job = lanes[index][partial.taken[index]]
    start = _start(job, partial)
    for other in range(len(lanes)):
        if other == index:
            continue
        lane, time = lanes[other], -INF
        for place in range(partial.taken[other], min(len(lane), partial.taken[other] + 4)):
            rival = lane[place]
            if rival.insists is None:
                break
            if place > partial.taken[other]:
                time += lane[place - 1].gaps[rival.kind]
            time = max(time, _start(rival, partial))
            if rival.insists[job.kind] and time < start + job.gaps[rival.kind]:
                return True
    return False


def _extend(lanes: list[list[Job]], partial: _Partial, index: int) -> _Partial:
    job = lanes[index][partial.taken[index]]
    time = _start(job, partial)
    taken, ready = partial.taken.copy(), partial.ready.copy()
    taken[index] += 1
    for kind in range(len(ready)):
        free = time + job.gaps[kind]
        if free > ready[kind]:
            ready[kind] = free
    longer = _Partial(taken, ready, partial.cost + job.cost(time), job, time)
    longer.parent = partial
    for other in range(len(lanes)):  # the rest of each lane, as if the other lanes were empty
        lane, time = lanes[other], -INF
        for place in range(taken[other], len(lane)):
            job = lane[place]
            if place > taken[other]:
                time += lane[place - 1].gaps[job.kind]
            time = max(time, _start(job, longer))
            longer.bound += job.cost(time)
    return longer


def _keep(front: list[_Partial], new: _Partial, width: int) -> None:
    """Add to a level, which stays sorted by bound, unless a member is at least as good in every respect."""
    place = 0
    while place < len(front) and front[place].bound <= new.bound + TINY:
        if _dominates(front[place], new):
            return
        place += 1
    if place < width:
        front[place:] = [new] + [old for old in front[place:] if not _dominates(new, old)]
        del front[width:]


def _dominates(one: _Partial, other: _Partial) -> bool:
    if one.cost > other.cost + TINY:
        return False
    for index in range(len(one.taken)):
        if one.taken[index] != other.taken[index]:
            return False
    return all(one.ready[kind] <= other.ready[kind] + TINY for kind in range(len(one.ready)))
