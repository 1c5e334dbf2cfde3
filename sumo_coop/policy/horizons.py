"""How far upstream the two stages begin."""

from typing import Final

from sumo_coop.policy.facts.paths import CLOSE
from sumo_coop.settings import REFERENCE_SPEED, Settings


def theorem_2_length(speed: float, accel: float, brake: float, length: float, zone_length: float) -> float:
    """The least B [m] for which Theorem 2 holds (eq:thm2)."""
    return speed * speed / brake + speed * speed / (2 * accel) + length + zone_length


def long_horizon(settings: Settings) -> float:
    """A [m] at the reference speed."""
    return 0.0 if settings.policy in ("fifo", "fifo-repaired", "following") else settings.long_horizon


class Horizons:
    """A and B [m] on a road with a speed limit: they take as long to drive as at the reference speed."""

    def __init__(self, settings: Settings) -> None:
        self._long: Final = long_horizon(settings)
        self._short: Final = settings.short_horizon
        self._reference: Final = REFERENCE_SPEED

    def long(self, speed: float) -> float:
        return self._long * (speed / self._reference)

    def short(self, speed: float) -> float:
        scale = speed / self._reference
        return max(self._short * scale * max(scale, 1.0), CLOSE)
