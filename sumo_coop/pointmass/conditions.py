"""The two safety conditions, checked on recorded trajectories. Nothing here comes from the policy."""

from math import sqrt
from typing import Final

TOLERANCE: Final = 1e-4  # [m] of overlap that is put down to rounding
PLACES: Final = 50  # intervals into which the zone is cut for eq:S1


class Track:
    """A vehicle's way through the zone (0, `zone`), as steps of constant acceleration."""

    def __init__(self, road: int, zone: float, length: float, cooperative: bool) -> None:
        self.road = road
        self.zone = zone
        self.length = length
        self.cooperative = cooperative
        self.steps: list[tuple[float, float, float, float, float]] = []

    def record(self, time: float, position: float, speed: float, next_speed: float, duration: float) -> None:
        """Note one step, if the body is in the zone during it."""
        reached = position + 0.5 * (speed + next_speed) * duration
        if reached > 0.0 and position < self.zone + self.length:
            self.steps.append((time, position, reached, speed, (next_speed - speed) / duration))

    def passes(self, place: float) -> float:
        """When the front passes `place`."""
        for time, position, reached, speed, accel in self.steps:
            if reached > place:
                distance = place - position
                if distance <= 0.0:
                    return time
                return time + 2.0 * distance / (speed + sqrt(max(speed * speed + 2.0 * accel * distance, 0.0)))
        return float("inf")

    def covers(self, start: float, end: float) -> tuple[float, float]:
        """From when to when some of the body is between `start` and `end`."""
        return self.passes(start + TOLERANCE), self.passes(end + self.length - TOLERANCE)


def violations(tracks: list[Track]) -> int:
    """The pairs, at least one of them cooperative, that break eq:S1 or eq:S2."""
    stays = sorted([(track.covers(0.0, track.zone), index) for index, track in enumerate(tracks)])
    count = 0
    for place, ((_, leaves), index) in enumerate(stays):
        one = tracks[index]
        for later in range(place + 1, len(stays)):
            (enters, _), other_index = stays[later]
            if enters >= leaves:
                break
            other = tracks[other_index]
            if (one.cooperative or other.cooperative) and (one.road != other.road or _share_a_place(one, other)):
                count += 1
    return count


def _share_a_place(one: Track, other: Track) -> bool:
    for index in range(PLACES + 1):
        place = one.zone * index / PLACES
        (start, end), (other_start, other_end) = one.covers(place, place), other.covers(place, place)
        if start < other_end and other_start < end:
            return True
    return False
