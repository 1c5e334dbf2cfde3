"""The control loop's own counts."""

from collections import Counter


class Counts:
    def __init__(self) -> None:
        self.scheduled: Counter[str] = Counter()  # crossings that the policy drove, by junction
        self.left_to_sumo: Counter[tuple[str, str]] = Counter()  # the others, by junction and reason
        self.red_crossings = 0  # of those that the policy drove
        self.messages = 0
        self.delay_by_reason: dict[str, float] = {}  # [s] lost by vehicles while they were controlled
        self.delay_at_signals = 0.0  # [s] lost by all vehicles on the way to a working signal, roughly
        self.broken_promises: list[tuple[float, str, str, str]] = []  # time, junction and the two vehicles
        self.mispredictions: list[tuple[float, str, str, str]] = []  # the same; the second vehicle is a driver
        self.missed_gaps: list[tuple[float, str, str]] = []
        self.deadlocks = 0
