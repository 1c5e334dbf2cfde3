"""How far upstream the two stages begin."""

from sumo_coop.settings import REFERENCE_SPEED, Settings

_LEAST_SHORT_HORIZON = 40.0  # [m] on slow roads, room for a short queue


def theorem_2_length(speed: float, accel: float, brake: float, length: float, zone_length: float) -> float:
    """The least B [m] for which Theorem 2 holds (eq:thm2)."""
    return speed * speed / brake + speed * speed / (2 * accel) + length + zone_length


def long_horizon(settings: Settings) -> float:
    """A [m] at the reference speed."""
    return 0.0 if settings.policy in ("fifo", "fifo-repaired", "following") else settings.long_horizon


def horizons(settings: Settings, speed: float) -> tuple[float, float]:
    """A and B [m] on a road with this speed limit: they take as long to drive as at the reference speed."""
    scale = speed / REFERENCE_SPEED
    return long_horizon(settings) * scale, max(settings.short_horizon * scale * max(scale, 1.0), _LEAST_SHORT_HORIZON)
