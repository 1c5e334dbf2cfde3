"""What one vehicle knows of the others at a junction, put together from observations and messages."""

from typing import Final

from sumo_coop.policy.facts.messages import Intent, Report
from sumo_coop.policy.facts.paths import CLOSE, PRIORITY, Conflict, Path
from sumo_coop.policy.motion.kinematics import INF, TINY, Motion
from sumo_coop.policy.prediction.arrival import lawful_time
from sumo_coop.policy.thresholds import CRAWL, HALT, SLOW

PLATOON: Final = 2.0  # [s] a vehicle this close to its leader accelerates no faster than the leader
RELEVANT: Final = 15.0  # [s] a vehicle that comes this much later than the ego cannot matter yet
REACTION: Final = 0.8  # [s] the least headway of a lawful driver


class Neighbour(Motion):
    """Another vehicle. Without an `intent` it is non-cooperative, or has not been heard."""

    def __init__(self, seen: Report, heard: Report | None, now: float) -> None:
        state = heard if heard is not None and heard.time > seen.time else seen
        super().__init__(state.dynamics, state.position, state.speed, now - state.time)
        self.ease_from(state.acceleration)
        self.report = state
        self.path = state.path
        self.intent: Intent | None = None if heard is None else heard.intent
        self.heard_at = -INF if heard is None else heard.time
        self.line = 0.0 if self.intent is None else self.intent.line  # [m]
        self.committed = self.dynamics.has_committed(self.position, self.speed, self.line)
        self.ahead: Neighbour | None = None
        self.cooperative_ahead: Neighbour | None = None  # the nearest one that has not committed
        self.stuck = state.detained or (self.intent is not None and self.intent.blocked)  # it, or one ahead of it
        self.behind_waiting_human = False
        self.line_time = 0.0  # [s from now] the earliest, for a lawful driver
        self.hypothetical = len(state.alternatives) > 0  # it may take another path than this
        self.alternative: Neighbour | None = None  # the same vehicle on the next of those

    def may_wait(self) -> bool:
        """Whether this is a non-cooperative driver who may be waiting for others."""
        if self.intent is not None:
            return False
        if self.path.sign == PRIORITY:
            return self.speed < HALT and self.position < self.path.error_bound
        return self.stop_position() - self.path.error_bound <= self.path.waiting_place + TINY

    def is_behind(self, leader: "Neighbour") -> bool:
        return self.ahead is not None and (self.ahead is leader or self.ahead.is_behind(leader))

    def is_queued(self) -> bool:
        """Whether this is a driver who could start as soon as those ahead of it do."""
        return self.intent is None and self.position > -CLOSE and not self.path.overtaking


def hold_behind(follower: Motion, leader: Neighbour) -> None:
    """Note how long, and to what speed, its leader holds a vehicle back."""
    spacing = leader.dynamics.length + follower.dynamics.min_gap
    time, speed = leader.planned_from(leader.position, leader.speed, -leader.age, spacing)
    if leader.position > spacing:
        time -= (leader.position - spacing) / max(leader.speed, CRAWL)
    time += follower.dynamics.headway if leader.intent is not None else leader.dynamics.headway
    follower.held_until, follower.held_speed = (
        max(time, follower.held_until),
        min(max(speed, CRAWL), follower.held_speed),
    )
    if leader.position - spacing - follower.position < PLATOON * max(follower.speed, SLOW):
        follower.accel = min(follower.accel, leader.accel)
    if leader.alternative is not None:
        hold_behind(follower, leader.alternative)


class Situation:
    """The neighbours, nearest to the junction first, each linked to the one it follows."""

    def __init__(self, now: float, complete_until: float, observed: list[Report], inbox: dict[int, Report]) -> None:
        self.now = now
        self.complete_until = complete_until  # [s] whoever came later may be missing
        self.neighbours: list[Neighbour] = []
        self.by_key: dict[int, Neighbour] = {}
        self.possible: list[Neighbour] = []  # each neighbour on each path that it may take
        self.unseen: list[Neighbour] = []  # the first that could come out of the road that nobody sees
        for seen in observed:
            neighbour = self._place(seen, inbox.get(seen.key))
            self.neighbours.append(neighbour)
            self.possible.append(neighbour)
            self.by_key[seen.key] = neighbour
            for other in seen.alternatives:
                hypothesis = self._place(other, None)
                hypothesis.hypothetical, hypothesis.alternative, neighbour.alternative = (
                    True,
                    neighbour.alternative,
                    hypothesis,
                )
                self.possible.append(hypothesis)

    def part_of_drivers(self) -> float:
        """Of all the neighbours, from 0 to 1."""
        return sum([1.0 for vehicle in self.neighbours if vehicle.intent is None]) / max(len(self.neighbours), 1)

    def conflict_behind(self, leader: Neighbour, path: Path) -> Conflict | None:
        """A zone at the leader's line, which a vehicle on `path` holds until it is past the drivers queued behind."""
        leave = -INF
        for driver in self.possible:
            conflict = driver.path.conflicts[path.index]
            if conflict is not None and driver.is_queued() and driver.is_behind(leader):
                leave = max(leave, conflict.other_leave)
        return Conflict(0.0, 0.0, -INF, leave, False, False, False) if leave > -INF else None

    def add_phantoms(self, hidden: list[Report]) -> None:
        self.unseen = [self._place(report, None) for report in hidden]

    def _place(self, seen: Report, heard: Report | None) -> Neighbour:
        neighbour = Neighbour(seen, heard, self.now)
        neighbour.line_time = lawful_time(neighbour, neighbour.report, 0.0)
        if seen.ahead in self.by_key:
            _queue_behind(neighbour, self.by_key[seen.ahead])
        return neighbour


def _queue_behind(follower: Neighbour, leader: Neighbour) -> None:
    follower.ahead = leader
    hold_behind(follower, leader)
    if leader.position < 0.0 and not follower.committed and not leader.hypothetical:
        follower.line_time = max(follower.line_time, leader.line_time + REACTION)
    if leader.intent is not None and leader.committed:
        return
    follower.stuck = follower.stuck or leader.stuck
    follower.behind_waiting_human = leader.behind_waiting_human or leader.may_wait()
    follower.cooperative_ahead = leader if leader.intent is not None else leader.cooperative_ahead
