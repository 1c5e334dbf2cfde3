"""One sentence of the verdict."""

from typing import NamedTuple

TONES = {-1: "good", 0: "neutral", 1: "bad"}  # by the sign of a change in delay


class Finding(NamedTuple):
    tone: str  # "bad", "good" or "neutral"
    text: str
