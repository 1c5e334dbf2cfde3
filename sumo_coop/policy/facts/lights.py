"""What a signal shows to one movement or crosswalk, and when it is expected to show green, as roadside radio tells."""

from typing import Final

from sumo_coop.policy.motion.kinematics import INF

GREEN: Final = "green"
YELLOW: Final = "yellow"
RED: Final = "red"
FORECAST: Final = 180.0  # [s] ahead, the greens are known


class Light:
    def __init__(self) -> None:
        self.colour = ""  # in the coming step; empty where there is no signal, or a dark one
        self.letter = ""  # SUMO's, for the last state other than yellow
        self.fixed_time = False  # the greens will come as expected, wherever vehicles wait
        self.now = 0.0  # [s]
        self.changes_at = 0.0  # [s] at the earliest, by its program
        self.greens: list[tuple[float, float]] = []  # [s] when each is expected to begin and to end

    def says_stop(self) -> bool:
        return self.colour == RED or self.colour == YELLOW

    def has_priority(self) -> bool:
        """Over everyone, whatever the junction's own rules say."""
        return self.letter == "G"

    def is_red_in(self, time: float) -> bool:
        """Whether it shows red now, or will after this many seconds of its yellow."""
        return self.colour == RED or (self.colour == YELLOW and self.now + time > self.changes_at)

    def green_for(self, arrival: float) -> tuple[float, float]:
        """Seconds until the start and the end of the green for a vehicle that arrives then. The start is 0 if past."""
        for begin, end in self.greens:
            if self.now + arrival < end:
                return max(begin - self.now, 0.0), end - self.now
        return FORECAST if self.says_stop() else 0.0, INF

    def green_in(self) -> float:
        return self.green_for(0.0)[0]


NO_LIGHT: Final = Light()
