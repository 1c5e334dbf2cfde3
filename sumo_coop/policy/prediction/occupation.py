"""K: the times at which another vehicle may occupy a conflict zone."""

from sumo_coop.policy.motion.kinematics import INF, Motion
from sumo_coop.policy.reasons import CONFLICT


class Occupation:
    """Another vehicle's possible (entry, exit) times, in seconds from now, for one stretch of the ego's path."""

    def __init__(self, enter: float, leave: float, entry: float, latest_exit: float, bounded_exit: float) -> None:
        self.enter = enter  # [m] where the ego's front enters the zone
        self.leave = leave  # [m] where the ego's front is once its rear has left it
        self.entry = entry  # the other's earliest entry; -INF if the ego may not go first
        self.latest_exit = latest_exit  # INF if the other can stop inside the zone; safety rests on this
        self.bounded_exit = bounded_exit  # the exit that V reckons with
        self.reason = CONFLICT  # for a vehicle that waits for it
        self.cause = ""
        self.note = ""
        self.line = 0.0  # [m] past this, the other sees the ego as being in its way
        self.line_by = INF  # going first, the ego must be over that line by then, or the other brakes hard
        self.yields_by = -INF  # if the ego is over that line by then, the other lets it pass whatever its entry
        self.stands = False  # clear of the zone, so the ego may edge ahead of it
        self.line_after = -INF  # going second, the ego must stay behind that line until then, for the same reason


def possible_occupation(
    other: Motion, other_enter: float, other_leave: float, enter: float, leave: float, horizon: float
) -> Occupation:
    """K for a vehicle that may do anything within its limits.

    Such a vehicle can dawdle for ever, so V bounds its exit at `horizon` after that of an unhindered drive.
    """
    latest = other.latest(other_leave)
    entry = -INF if other.position > other_enter else other.earliest(other_enter)
    return Occupation(enter, leave, entry, latest, min(latest, other.planned(other_leave) + horizon))
