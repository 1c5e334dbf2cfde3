"""What a comparison sets side by side: baselines, and policies at a share."""

from typing import NamedTuple

PLAIN, ORIGINAL, TUNED, MAX_PRESSURE = "plain", "original", "tuned-signal", "max-pressure"
SEARCHED = (TUNED, MAX_PRESSURE)  # the baselines that are fitted to each demand
LABELS = {  # of the baselines
    PLAIN: "plain SUMO",
    "allway-stop": "all-way stop",
    "signal": "actuated signal",
    TUNED: "tuned signal",
    MAX_PRESSURE: "max-pressure signal",
    ORIGINAL: "original signals",
}


class Case(NamedTuple):
    """What is repeated over seeds. A baseline has the share 0."""

    policy: str
    share: float
    scale: float

    @property
    def is_baseline(self) -> bool:
        return not self.share and self.policy in LABELS

    def under(self, baseline: str) -> "Case":
        """That baseline at the same demand."""
        return Case(baseline, 0.0, self.scale)


Run = tuple[Case, int]  # with its seed
