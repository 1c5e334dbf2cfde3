"""The controller's own counts."""

from collections import Counter


class Counts:
    def __init__(self) -> None:
        self.scheduled: Counter[str] = Counter()  # crossings that the policy drove, by junction
        self.left_to_sumo: Counter[tuple[str, str]] = Counter()  # those left to SUMO, by junction and reason
        self.messages = 0
