"""Vehicles that can no longer stop, round which the built-in controllers plan."""

from sumo_coop import Approaching


def time_at_line(vehicle: Approaching) -> float:
    """In seconds from now; negative once it is inside."""
    return vehicle.earliest + min(vehicle.distance, 0) / max(vehicle.speed, 1)
