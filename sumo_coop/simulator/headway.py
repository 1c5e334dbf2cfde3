"""Short headways behind a cooperative leader, and the gentle way back to a vehicle's own."""

from typing import Final

from sumo_coop.simulator.vehicle import Vehicle

SIGHT: Final = 100.0  # [m] a leader further away does not matter
INTERVAL: Final = 0.5  # [s] between looks at the leader
OPENING: Final = 0.08  # [s per s] how fast a headway is made to grow; faster would send a wave back to the junction


def short_headway(vehicle: Vehicle, wanted: float, step: float) -> float:
    """The headway behind a cooperative leader. Only Krauss's model stays safe at one near the step length."""
    kind = vehicle.kind
    return min(max(wanted, step), kind.tau) if kind.sigma >= 0.0 else kind.tau


def reopened(vehicle: Vehicle, tau: float, gap: float, elapsed: float) -> float:
    """The next headway on the way back from `tau` to the vehicle's own, with `gap` to its leader."""
    kept = gap / max(vehicle.speed, 0.1) if vehicle.speed > 0.1 else vehicle.kind.tau
    return min(max(tau + OPENING * elapsed, min(kept, tau + elapsed)), vehicle.kind.tau)
