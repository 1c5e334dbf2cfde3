"""One vehicle's figures."""

from dataclasses import dataclass

MANY_UNFINISHED = 0.05  # of the trips; with more, mean delay misleads


@dataclass(slots=True)
class Trip:
    id: str
    type: str
    eligible: bool  # whether it would cooperate at share 1
    cooperative: bool
    due: float  # [s] when it was to depart
    depart_delay: float  # [s]
    route: tuple[str, ...] = ()  # of one that was never inserted; only its ends if SUMO had not routed it yet
    depart: float | None = None  # [s] None if it was never inserted
    arrival: float | None = None  # [s] None if it had not arrived by the end
    time_loss: float | None = None  # [s] None if SUMO died with the vehicle under way
    hidden_loss: float = 0.0  # [s] the part of it that SUMO's own count leaves out
    distance: float | None = None  # [m]
    cost: float | None = None  # [m] the relative scheduling cost of Definition 1
    stops: int | None = None  # None if the scenario denies it SUMO's tripinfo device
    waiting_time: float | None = None  # [s]

    @property
    def delay(self) -> float | None:
        return None if self.time_loss is None else self.time_loss + self.depart_delay
