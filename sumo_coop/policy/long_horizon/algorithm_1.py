"""Algorithm 1: a vehicle far from the junction finds its place in the passing order.

As in `ordering`, a position p is the time -p / v_M, so that "ahead" and "larger P" both read "earlier".
"""

from sumo_coop.policy.long_horizon import order_problem
from sumo_coop.policy.long_horizon.order_problem import Job
from sumo_coop.policy.motion.kinematics import INF


def algorithm_1(
    roads: list[list[Job]], road: int, place: int, window: int, solver: str = "dp", enough: float = INF
) -> float:
    """The slot -p*_i / v_M [s] of the ego `roads[road][place]`: lines 1-14. Each road is in its initial order.

    Line 15 can shed only so much in a period. A caller that names this lateness as `enough` is spared line 14 when
    the ego's own road already delays it by as much, and gets that earlier slot.
    """
    known = _Neighbourhood(roads, road, place)  # line 1
    while known.size < window + 2 * len(roads):  # line 2
        if not (known.add_from_new_road() or known.add_behind() or known.add_in_front()):  # lines 3-10
            break  # only virtual vehicles are left
        if known.ego.spaced - known.ego.earliest >= enough:
            return known.ego.spaced
    known.drop_behind_ego()  # line 11
    while known.size > window:  # lines 12-13
        known.drop_foremost()
    return known.ego_slot(solver)  # line 14


def period_speed(max_speed: float, max_slowdown: float, period: float, lateness: float) -> float:
    """Line 15: the mean speed over the next period of a vehicle whose slot is `lateness` after its earliest time."""
    return max(max_speed - max_slowdown, max_speed * (1.0 - max(lateness, 0.0) / period), 0.0)


def most_shed(max_speed: float, max_slowdown: float, period: float) -> float:
    """The time [s] that line 15 can lose in one period."""
    return period * max_slowdown / max_speed


class _RoadMembers:
    """The consecutive vehicles `jobs[first:end]` of one road that are in S_i^k."""

    def __init__(self, jobs: list[Job], road: int) -> None:
        self.jobs = jobs
        self.road = road
        self.first = 0
        self.end = 0
        self.front = INF  # [s] P - d_r / 2 of the first
        self.back = INF  # [s] and of the last

    def begin(self, place: int) -> None:
        self.first, self.end = place, place + 1
        self.respace(place)

    def respace(self, place: int) -> None:
        """Line 10, from the vehicle that was just added to the first one that it does not push back."""
        job = self.jobs[place]
        job.spaced = job.earliest
        if place == self.first:
            self.front = job.spaced + job.centre
        else:
            leader = self.jobs[place - 1]
            job.spaced = max(job.earliest, leader.spaced + leader.gaps[job.kind])
        for behind in range(place + 1, self.end):
            follower = self.jobs[behind]
            spaced = job.spaced + job.gaps[follower.kind]
            if spaced <= follower.spaced:
                return
            follower.spaced, job = spaced, follower
        self.back = job.spaced + job.centre

    def middle(self, place: int) -> float:
        job = self.jobs[place]
        return job.spaced + job.centre


class _Neighbourhood:
    """S_i^k, with P_i^k in each member's `spaced`."""

    def __init__(self, roads: list[list[Job]], road: int, place: int) -> None:
        self.roads = [_RoadMembers(roads[index], index) for index in range(len(roads))]
        self.own = self.roads[road]
        self.own.begin(place)
        self.ego = roads[road][place]
        self.size = 1
        self.asked = 0  # the roads before this one have a member, or no vehicle at all

    def add_from_new_road(self) -> bool:
        """Lines 3-4."""
        while self.asked < len(self.roads):
            members = self.roads[self.asked]
            self.asked += 1
            if members is not self.own and len(members.jobs) > 0:
                members.begin(_nearest(members.jobs, self.ego.earliest))
                self.size += 1
                return True
        return False

    def add_behind(self) -> bool:
        """Lines 5-6."""
        for members in self.roads:
            if members.end < len(members.jobs) and self.is_ahead(members.back, members.road):
                members.end += 1
                members.respace(members.end - 1)
                self.size += 1
                return True
        return False

    def add_in_front(self) -> bool:
        """Lines 8-9."""
        hindmost, front = self.own, -INF
        for members in self.roads:
            if members.first > 0 and members.front >= front:
                hindmost, front = members, members.front
        if hindmost.first == 0:
            return False
        hindmost.first -= 1
        hindmost.respace(hindmost.first)
        self.size += 1
        return True

    def is_ahead(self, middle: float, road: int) -> bool:
        """The road's number breaks a tie, in place of the paper's random perturbation."""
        own = self.own
        return middle < own.back or (middle == own.back and road < own.road)

    def drop_behind_ego(self) -> None:
        for members in self.roads:
            if members is not self.own:
                while members.end > members.first and not self.is_ahead(members.middle(members.end - 1), members.road):
                    members.end -= 1
                    self.size -= 1

    def drop_foremost(self) -> None:
        foremost, front = self.own, INF
        for members in self.roads:
            if members.end - members.first > (1 if members is self.own else 0) and members.front < front:
                foremost, front = members, members.front
        foremost.first += 1
        self.size -= 1
        if foremost.first < foremost.end:
            foremost.front = foremost.middle(foremost.first)

    def ego_slot(self, solver: str) -> float:
        """Solve eq:opt on copies, since every vehicle's problem shares the same jobs."""
        lanes = [
            [Job(job.spaced, job.kind, job.gaps) for job in members.jobs[members.first : members.end]]
            for members in self.roads
        ]
        ready = [-INF] * len(self.ego.gaps)
        if solver == "dp":
            order_problem.solve(lanes, ready)
        else:
            from sumo_coop.policy.long_horizon import milp

            milp.solve(lanes, ready)
        return lanes[self.own.road][-1].slot


def _nearest(jobs: list[Job], time: float) -> int:
    """C_r' (eq:Cr), by bisection. Where vehicles have overtaken it is only a near one, which is all line 4 needs."""
    low, high = 0, len(jobs) - 1
    while high - low > 1:
        middle = (low + high) >> 1
        if jobs[middle].earliest < time:
            low = middle
        else:
            high = middle
    return low if time - jobs[low].earliest <= jobs[high].earliest - time else high
