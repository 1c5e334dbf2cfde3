"""One sentence of the verdict, and how it speaks of chance."""

from typing import NamedTuple

from sumo_coop.support.intervals import Interval, samples_to_settle

TONES = {-1: "good", 0: "neutral", 1: "bad"}  # by the sign of a change in delay
_FEWEST_SEEDS = 5  # the spread of fewer is too unsure to promise anything
_MOST_SEEDS = 1000


class Finding(NamedTuple):
    tone: str  # "bad", "good" or "neutral"
    text: str


def what_would_settle(difference: Interval) -> str:
    """For a difference whose interval includes zero, or that has none."""
    if difference.samples < 2:
        return f"one seed cannot settle it, so run {_FEWEST_SEEDS} or more"
    if needed := samples_to_settle(difference, _MOST_SEEDS):
        return f"about {max(needed, _FEWEST_SEEDS)} seeds would settle it"
    return f"it would take over {_MOST_SEEDS} seeds to settle it"
