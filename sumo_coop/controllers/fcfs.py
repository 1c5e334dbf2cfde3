"""First come, first served reservations, after Dresner and Stone (JAIR 31, 2008)."""

from collections import defaultdict

from sumo_coop import Advice, Approaching, Controller, JunctionView


class FirstComeFirstServed(Controller):
    """Each cooperative vehicle, in the order in which they came into sight, reserves the first time that is free.

    A later one may take a free time before an earlier one, but never delays it. A vehicle that cannot keep its
    reservation gets the next time that it can make. Drivers reserve nothing; the safety layer keeps clear of them.
    """

    name = "fcfs"

    def reset(self) -> None:
        self.came: dict[str, dict[str, float]] = defaultdict(dict)  # by junction and vehicle: when it came into sight

    def decide(self, junction: JunctionView) -> dict[str, Advice]:
        vehicles = [vehicle for vehicle in junction.vehicles if vehicle.cooperative]
        came = self.came[junction.id] = {one.id: self.came[junction.id].get(one.id, junction.time) for one in vehicles}
        times = {one: one.earliest + min(one.distance, 0) / max(one.speed, 1) for one in vehicles if one.committed}
        for vehicle in sorted(vehicles, key=lambda one: came[one.id]):
            for ahead in vehicles[: vehicles.index(vehicle) + 1]:  # those before it in its lane go before it
                if ahead.lane == vehicle.lane and ahead not in times:
                    times[ahead] = _first_free_time(junction, ahead, times)
        return {one.id: Advice(arrival=junction.time + time) for one, time in times.items() if not one.committed}


def _first_free_time(junction: JunctionView, vehicle: Approaching, reserved: dict[Approaching, float]) -> float:
    """In seconds from now."""
    taken = []
    for other, time in reserved.items():
        if after := junction.separation(other, vehicle):
            must_follow = other.lane == vehicle.lane or other.committed
            taken.append((float("-inf") if must_follow else time - junction.separation(vehicle, other), time + after))
    free = vehicle.earliest
    for begin, end in sorted(taken):
        if begin < free < end:
            free = end
    return free
