"""Short headways behind a cooperative leader, and the gentle way back to a vehicle's own."""

from typing import Final

from sumo_coop.policy.model.situation import HALT

SIGHT: Final = 100.0  # [m] a leader further away does not matter
INTERVAL: Final = 0.5  # [s] between looks at the leader
OPENING: Final = 0.08  # [s per s] how fast a headway is made to grow; faster would send a wave back to the junction


def short_headway(own: float, krauss: bool, wanted: float, step: float) -> float:
    """The headway behind a cooperative leader. Only Krauss's model stays safe at one near the step length."""
    return min(max(wanted, step), own) if krauss else own


def may_follow_closely(near_junction: bool, gap: float, cooperative_leader: bool) -> bool:
    return near_junction and (gap > SIGHT or cooperative_leader)


def reopened(headway: float, own: float, speed: float, gap: float, step: float) -> float:
    """The next headway on the way back to the vehicle's own, with `gap` to its leader."""
    kept, elapsed = gap / speed if speed > HALT else own, max(INTERVAL, step)
    return min(max(headway + OPENING * elapsed, min(kept, headway + elapsed)), own)
