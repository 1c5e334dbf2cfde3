"""First come, first served reservations, after Dresner and Stone (JAIR 31, 2008)."""

from sumo_coop import Approaching, Controller, JunctionView
from sumo_coop.controllers.committed import time_at_line


class FirstComeFirstServed(Controller):
    """Each vehicle, in the order in which they would have arrived without delay, reserves the first time that is free.

    A later one may take a free time before an earlier one, but never delays it. Drivers who have to wait for nobody
    reserve first, as they would not keep to a later time.
    """

    name = "fcfs"

    def decide(self, junction: JunctionView) -> list[Approaching]:
        vehicles, waiting_lanes = junction.vehicles, set[str]()
        times = {one: time_at_line(one) for one in vehicles if one.committed}
        for one in (one for one in vehicles if not one.committed):
            if (
                one.cooperative
                or one.lane in waiting_lanes
                or any(junction.gives_way(one, other) for other in vehicles)
            ):
                waiting_lanes.add(one.lane)
            else:
                times[one] = _first_free_time(junction, one, times)
        for place, one in sorted(enumerate(vehicles), key=lambda pair: pair[1].earliest - pair[1].waited):
            for ahead in vehicles[: place + 1]:  # those before it in its lane go before it
                if ahead.lane == one.lane and ahead not in times:
                    times[ahead] = _first_free_time(junction, ahead, times)
        return sorted(times, key=times.__getitem__)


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
