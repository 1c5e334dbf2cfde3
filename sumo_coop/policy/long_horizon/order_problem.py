"""The order problem (eq:opt) and the dynamic programme that solves it.

The paper shifts positions at one common speed. Here they are divided by that speed and negated, which gives times at
the entry line and also covers roads with different limits.
"""

from typing import Final

from sumo_coop.policy.motion.kinematics import INF, TINY
from sumo_coop.policy.thresholds import BRIEF

EXACT: Final = 1 << 30  # a width that never cuts the search
OVERDUE: Final = 10.0  # how much more a second counts past a deadline
_HEEDED: Final = 4  # vehicles of a lane whose insisting counts; later ones come too late to matter
_DOMINATED: Final = 1e300
NEVER_CLOSED: Final[list[tuple[float, float]]] = []


class Job:
    """One vehicle in the order problem. Vehicles of one `kind` need the same separation behind any other."""

    def __init__(self, earliest: float, kind: int, gaps: list[float]) -> None:
        self.earliest = earliest  # [s] -p_j / v_M
        self.kind = kind
        self.gaps = gaps  # [s] to a later vehicle of each kind, (l + delta + d_r) / v_M; -INF where paths do not meet
        self.centre = 0.0  # [s] from the line to the middle of its zone, d_r / 2 v_M
        self.weight = 1.0  # the vehicles that a delay of this one delays
        self.deadline = INF  # [s]
        self.will_not_wait: list[bool] | None = None  # for each kind, whether this vehicle will not wait for it
        self.closed = NEVER_CLOSED  # [s] spans in which it does not start, once another lane has made it halt
        self.ahead: Job | None = None  # in its lane
        self.rolls_until = INF  # [s] for the first of a lane, the latest time that needs no halt
        self.spaced = earliest  # [s] working value of Algorithm 1, -P_i^k / v_M
        self.alone = earliest  # [s] working value of `solve`: its slot if the other lanes were empty
        self.rest = 0.0  # working value of `solve`: what it and those behind it would then cost
        self.slot = earliest  # [s] the result, -p*_j / v_M

    def cost(self, time: float) -> float:
        cost = time - self.earliest
        if time > self.deadline:
            cost += OVERDUE * (time - max(self.deadline, self.earliest))
        return self.weight * cost

    def pass_next(self, ready: list[float]) -> float:
        """Take the first free slot, and return it."""
        self.slot = max(self.earliest, ready[self.kind])
        self.occupy(self.slot, ready)
        return self.slot

    def occupy(self, time: float, ready: list[float]) -> None:
        """Move each kind's first free time to behind this vehicle, which passes at `time`."""
        for kind in range(len(ready)):
            free = time + self.gaps[kind]
            if free > ready[kind]:
                ready[kind] = free


_NOBODY: Final = Job(0.0, 0, [])


class _Partial:
    """The start of an order: `parent`, and then `job` at `time`.

    Most are dropped at once, so they share their parent's lists until `unfold` is called.
    """

    def __init__(self, job: Job, lane: int, time: float, cost: float, taken: list[int], ready: list[float]) -> None:
        self.job = job
        self.lane = lane
        self.time = time
        self.cost = cost
        self.taken = taken  # how many of each lane have passed
        self.ready = ready  # when each kind may pass next
        self.state = 0  # `taken` as one number
        self.bound = cost  # no completion costs less; _DOMINATED once it is dominated
        self.parent: _Partial | None = None
        self.rival: _Partial | None = None  # another with the same state

    def free(self, kind: int) -> float:
        return max(self.ready[kind], self.time + self.job.gaps[kind])

    def unfold(self) -> None:
        self.taken, self.ready = self.taken.copy(), self.ready.copy()
        self.taken[self.lane] += 1
        self.job.occupy(self.time, self.ready)


def solve(lanes: list[list[Job]], ready: list[float], width: int = EXACT) -> float:
    """Give every job its slot, keeping the order within each lane, and return the total cost.

    `ready` is the first free time for each kind. Each level keeps the Pareto front of (cost, ready times) for every
    count of vehicles taken per lane. With a `width`, only that many of the most promising survive a level. Without
    one, arrival order is kept unless another is cheaper.
    """
    count, least = 0, 0.0
    for lane in lanes:
        count += len(lane)
        least += _schedule_alone(lane, ready)
    if count == 0:
        return 0.0
    ceiling = _schedule_by_arrival(lanes, ready, count) if width == EXACT else float("inf")
    if ceiling <= least + TINY:
        return ceiling
    level = [_Partial(_NOBODY, 0, 0.0, 0.0, [0] * len(lanes), ready)]
    for _ in range(count):
        level = _next_level(lanes, level, ceiling - TINY, width)
        if len(level) == 0:
            return ceiling
    best = level[0]
    for partial in level:
        if partial.cost < best.cost:
            best = partial
    step: _Partial | None = best
    while step is not None and step.parent is not None:
        step.job.slot = step.time
        step = step.parent
    return best.cost


def _schedule_alone(lane: list[Job], ready: list[float]) -> float:
    """Set each job's `alone` and `rest`, and return what the lane costs by itself."""
    for place, job in enumerate(lane):
        job.alone = max(job.earliest, ready[job.kind])
        if place > 0:
            job.alone = max(job.alone, lane[place - 1].alone + lane[place - 1].gaps[job.kind])
    rest = 0.0
    for job in reversed(lane):
        rest += job.cost(job.alone)
        job.rest = rest
    return rest


def _schedule_by_arrival(lanes: list[list[Job]], ready: list[float], count: int) -> float:
    """Give the jobs their slots in arrival order, and return the cost."""
    taken, ready, cost = [0] * len(lanes), ready.copy(), 0.0
    for _ in range(count):
        first, job = -1, _NOBODY
        for index, lane in enumerate(lanes):
            if taken[index] < len(lane) and (first < 0 or lane[taken[index]].earliest < job.earliest):
                first, job = index, lane[taken[index]]
        taken[first] += 1
        cost += job.cost(job.pass_next(ready))
    return cost


def _next_level(lanes: list[list[Job]], level: list[_Partial], ceiling: float, width: int) -> list[_Partial]:
    """The orders that are one vehicle longer, not dominated, and may yet cost less than `ceiling`."""
    fronts: dict[int, _Partial] = {}
    found: list[_Partial] = []
    for partial in level:
        heeding = width != EXACT and _can_heed(lanes, partial)
        stride = 1
        for index, lane in enumerate(lanes):
            if partial.taken[index] < len(lane) and (
                width == EXACT or _is_worth_trying(lanes, partial, index, heeding)
            ):
                job = lane[partial.taken[index]]
                time = _start(job, partial)
                longer = _Partial(job, index, time, partial.cost + job.cost(time), partial.taken, partial.ready)
                longer.parent, longer.state = partial, partial.state + stride
                longer.bound = _bound(lanes, longer)
                if longer.bound < ceiling and _joins_front(fronts, longer):
                    found.append(longer)
            stride *= len(lane) + 1
    kept: list[_Partial] = []
    for partial in found:
        if partial.bound < _DOMINATED:
            _rank(kept, partial, width)
    for partial in kept:
        partial.unfold()
    return kept


def _bound(lanes: list[list[Job]], partial: _Partial) -> float:
    """The cost so far, and that of the rest of each lane as if the other lanes were empty."""
    bound, all_free = partial.cost, -INF
    for kind in range(len(partial.ready)):
        all_free = max(all_free, partial.free(kind))
    for index, lane in enumerate(lanes):
        place = partial.taken[index] + (1 if index == partial.lane else 0)
        time, leader = -INF, _NOBODY
        while place < len(lane):
            job = lane[place]
            if leader is not _NOBODY:
                time += leader.gaps[job.kind]
            time = max(time, max(job.alone, partial.free(job.kind)))
            if time == job.alone and time >= all_free:  # the delay has died out
                bound += job.rest
                break
            bound += job.cost(time)
            place, leader = place + 1, job
    return bound


def _joins_front(fronts: dict[int, _Partial], new: _Partial) -> bool:
    """Add to the Pareto front of its state, unless a member is at least as good in every respect."""
    new.rival = old = fronts.get(new.state)
    while old is not None:
        if old.bound < _DOMINATED:
            if _dominates(old, new):
                return False
            if _dominates(new, old):
                old.bound = _DOMINATED
        old = old.rival
    fronts[new.state] = new
    return True


def _dominates(one: _Partial, other: _Partial) -> bool:
    if one.cost > other.cost + TINY:
        return False
    return all(one.free(kind) <= other.free(kind) + TINY for kind in range(len(one.ready)))


def _rank(kept: list[_Partial], new: _Partial, width: int) -> None:
    """Keep the `width` lowest bounds."""
    place = len(kept)
    while width != EXACT and place > 0 and kept[place - 1].bound > new.bound + TINY:
        place -= 1
    if place < width:
        kept.insert(place, new)
        if len(kept) > width:
            kept.pop()


def _start(job: Job, partial: _Partial) -> float:
    time = max(job.earliest, partial.ready[job.kind])
    if len(job.closed) > 0 and _has_to_halt(job, time, partial):
        for begin, end in job.closed:
            if begin <= time < end:
                time = end
    return time


def _has_to_halt(job: Job, time: float, partial: _Partial) -> bool:
    """Whether more than its own lane holds a vehicle up."""
    ahead: _Partial | None = partial
    while ahead is not None and ahead.job is not job.ahead:
        ahead = ahead.parent
    if ahead is None:
        return time > job.rolls_until
    return time > max(job.earliest, ahead.time + ahead.job.gaps[job.kind]) + TINY


def _can_heed(lanes: list[list[Job]], partial: _Partial) -> bool:
    """Whether some vehicles insist and a lane can go without delaying them. If none can, they sort it out somehow."""
    insisting = False
    for index, lane in enumerate(lanes):
        if partial.taken[index] < len(lane) and lane[partial.taken[index]].will_not_wait is not None:
            insisting = True
    return insisting and any(
        partial.taken[index] < len(lanes[index]) and not _overruled(lanes, partial, index)
        for index in range(len(lanes))
    )


def _is_worth_trying(lanes: list[list[Job]], partial: _Partial, index: int, heeding: bool) -> bool:
    """Whether this lane's next vehicle is not overruled, and leaves no gap which another could use."""
    if heeding and _overruled(lanes, partial, index):
        return False
    job = lanes[index][partial.taken[index]]
    start = _start(job, partial)
    for other, lane in enumerate(lanes):
        if other != index and partial.taken[other] < len(lane):
            rival = lane[partial.taken[other]]
            fits = _start(rival, partial) + max(rival.gaps[job.kind], BRIEF) <= start
            if fits and not (heeding and _overruled(lanes, partial, other)):
                return False
    return True


def _overruled(lanes: list[list[Job]], partial: _Partial, index: int) -> bool:
    """Whether this lane's next vehicle would delay one that will not wait for it and that nobody holds back."""
    job = lanes[index][partial.taken[index]]
    start = _start(job, partial)
    for other in range(len(lanes)):
        if other == index:
            continue
        lane, time = lanes[other], -INF
        for place in range(partial.taken[other], min(len(lane), partial.taken[other] + _HEEDED)):
            rival = lane[place]
            if rival.will_not_wait is None:
                break
            if place > partial.taken[other]:
                time += lane[place - 1].gaps[rival.kind]
            time = max(time, _start(rival, partial))
            if rival.will_not_wait[job.kind] and time < start + job.gaps[rival.kind]:
                return True
    return False
