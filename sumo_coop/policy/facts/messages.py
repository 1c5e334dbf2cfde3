"""What vehicles see of each other, what they tell each other, and the channel that delays and loses it."""

from random import Random
from typing import Final

from sumo_coop.policy.facts.paths import Path
from sumo_coop.policy.motion.kinematics import INF, Dynamics
from sumo_coop.policy.parameters import Parameters

Rank = tuple[float, int]  # an arrival time, and the key of the crossing at which the ticket was taken
NO_RANK: Final[Rank] = (0.0, -1)


class Intent:
    """What only a cooperative vehicle's message tells."""

    def __init__(self, ticket: float, rank: Rank, slot: float, blocked: bool, line: float) -> None:
        self.ticket = ticket  # [s] when it took its place in the order; INF without one. Places only move back.
        self.rank = rank  # orders tickets of one step, in the same way at every junction of an area
        self.slot = slot  # [s] when it means to be at the line; INF if it has no plan
        self.blocked = blocked  # it cannot go for a reason outside the order
        self.line = line  # [m] where it stops if it may not enter
        self.hears: frozenset[int] | None = None  # whose messages it has had; None for everyone's


class Report:
    """One vehicle on its way across one junction, at one time. All but the intent can be observed."""

    def __init__(
        self, key: int, name: str, path: Path, dynamics: Dynamics, time: float, position: float, speed: float
    ) -> None:
        self.key = key  # unique to this crossing; breaks ties
        self.name = name
        self.type_name = ""
        self.path = path
        self.dynamics = dynamics
        self.time = time
        self.position = position
        self.speed = speed
        self.acceleration = 0.0  # [m/s2]
        self.committed_at = INF  # [s] since when it has been seen to be unable to stop before its line
        self.entered_at = INF  # [s] and to be past that line
        self.passed_at = INF  # [s] and past its waiting place
        self.looks_at = -INF  # [m] the position of an earlier line at which it has to give way
        self.inside_area = False  # it has committed at an earlier junction of this one's area
        self.next_line = INF  # [m] the position of the next junction's line, while it could still stop there
        self.ahead = -1  # the key of the vehicle that it follows
        self.due = time  # [s] when it could have been at the line, unhindered
        self.standing = 0.0  # [s]
        self.has_stopped = False  # at the line, as a stop sign demands
        self.detained = False  # by something other than this junction, such as a red light or a bus stop
        self.intent: Intent | None = None
        self.alternatives = NO_REPORTS  # the same vehicle on each other path that it may take

    def distance_to(self, lane: str, position: float) -> float:
        """Along the lane [m], or else by way of the junction, as buildings block the direct line."""
        return abs(position - self.position) if lane == self.path.lane else abs(position) + abs(self.position)


NO_REPORTS: Final[list[Report]] = []


class Channel:
    """The reports of one junction, as they reach its vehicles. Delays are counted in steps."""

    def __init__(self, parameters: Parameters) -> None:
        self.message_delay = parameters.message_steps
        self.observation_delay = parameters.observation_steps
        self.loss = parameters.message_loss
        self.reach = parameters.message_range  # [m]
        self.relays_late = parameters.sensor_range < INF and self.message_delay > self.observation_delay
        self._history: list[list[Report]] = []  # newest last

    def send(self, reports: list[Report]) -> None:
        self._history.append(reports)
        if len(self._history) > max(self.message_delay, self.observation_delay) + 1:
            del self._history[0]

    def clear(self) -> None:
        self._history.clear()

    def observed(self) -> list[Report]:
        """The newest observations, nearest to the junction first."""
        return self._delayed(self.observation_delay)

    def broadcast(self) -> list[Report]:
        """The messages that arrive in this step, unless they are lost."""
        return self._delayed(self.message_delay)

    def complete_until(self, now: float, step: float) -> float:
        """The time up to which every vehicle that has come is known."""
        return now - max(self.message_delay, self.observation_delay) * step

    def is_shared(self, extent: float) -> bool:
        """Whether all vehicles within `extent` of the junction receive the same."""
        return self.loss == 0.0 and self.reach >= 2.0 * extent and not self.relays_late

    def deliver(self, receiver: Report, inbox: dict[int, Report], random: Random) -> None:
        """Put the messages that reach one receiver into its inbox, which keeps each sender's newest."""
        draw = random.random
        for message in self.broadcast():
            if message.intent is None:
                continue
            in_reach = receiver.distance_to(message.path.lane, message.position) < self.reach
            if message.key == receiver.key or (in_reach and draw() >= self.loss):
                inbox[message.key] = message

    def _delayed(self, steps: int) -> list[Report]:
        return self._history[len(self._history) - 1 - steps] if steps < len(self._history) else []
