"""The messages that a vehicle gets from its leaders. Each junction's own channel carries those about crossing it."""

from random import Random
from typing import Final

from sumo_coop.policy.motion.kinematics import INF, TINY
from sumo_coop.policy.parameters import Parameters

MEMORY: Final = 1.0  # [s] a follower goes by its leader's last message for this long
_NO_LOSS: Final = Random(0)  # seeding one for each vehicle takes time


class Radio:
    """One vehicle's. Its message says whether the policy sets its speed, which the short headway behind it rests on."""

    def __init__(self, parameters: Parameters, seed: str) -> None:
        self._parameters: Final = parameters
        self.random: Final = Random(seed) if parameters.message_loss > 0.0 else _NO_LOSS  # which messages it loses
        self._since = INF  # [s] the last period in which the policy has set its speed
        self._until = INF  # [s]
        self._heard: dict[Radio, float] = {}  # when each leader's message last told it so

    def send(self, now: float, commanded: bool) -> None:
        if commanded and (self._since >= INF or self._until < INF):
            self._since, self._until = now, INF
        elif not commanded:
            self._until = min(self._until, now)

    def has_heard(self, leader: "Radio", distance: float, now: float) -> bool:
        """Whether it knows that the policy sets a leader's speed."""
        parameters, heard = self._parameters, self._heard
        sent = now - max(parameters.message_steps, 1) * parameters.step  # it tells of a decision, so not of this step
        said = leader._since <= sent + TINY < leader._until
        if parameters.message_loss == 0.0:
            return said and distance < parameters.message_range
        if distance < parameters.message_range and self.random.random() >= parameters.message_loss:
            if leader not in heard:
                heard = self._heard = {other: time for other, time in heard.items() if now - time < MEMORY}
            heard[leader] = now if said else -INF
        return now - heard.get(leader, -INF) < MEMORY
