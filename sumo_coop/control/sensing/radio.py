"""The messages that a vehicle gets from its leaders. Each junction's own channel carries those about crossing it."""

from random import Random
from typing import Final

from sumo_coop.policy.model.kinematics import INF, TINY
from sumo_coop.policy.model.parameters import Parameters

MEMORY: Final = 1.0  # [s] a follower goes by its leader's last message for this long


class Transceiver:
    """One vehicle's. Its message says whether the policy sets its speed, which the short headway behind it rests on."""

    def __init__(self) -> None:
        self.since = INF  # [s] the last period in which the policy has set its speed
        self.until = INF  # [s]
        self.heard: dict[Transceiver, float] = {}  # when each leader's message last told it so

    def send(self, now: float, commanded: bool) -> None:
        if commanded and (self.since >= INF or self.until < INF):
            self.since, self.until = now, INF
        elif not commanded:
            self.until = min(self.until, now)


class Radio:
    def __init__(self, parameters: Parameters, seed: int) -> None:
        self.now = 0.0  # [s]
        self._parameters = parameters
        self._delay = parameters.message_steps * parameters.step  # [s]
        self._random = Random(f"{seed} leaders")

    def is_cooperative(self, leader: Transceiver, follower: Transceiver, distance: float) -> bool:
        """As far as the follower has heard."""
        loss, now = self._parameters.message_loss, self.now
        said = leader.since <= now - self._delay + TINY < leader.until
        if loss == 0.0:
            return said and distance < self._parameters.message_range
        if distance < self._parameters.message_range and self._random.random() >= loss:
            if leader not in follower.heard:
                follower.heard = {other: time for other, time in follower.heard.items() if now - time < MEMORY}
            follower.heard[leader] = now if said else -INF
        return now - follower.heard.get(leader, -INF) < MEMORY
