"""The counts and means of `summary.json`, as sums to which trips can be added."""

from collections.abc import Sequence
from operator import attrgetter
from typing import Any

from sumo_coop.simulation.results.trip import Trip

_COUNTS = {"vehicles": "due", "departed": "depart", "arrived": "arrival"}  # of the trips that have this time


class Totals:
    def __init__(self, means: Sequence[str] = ("delay", "cost", "stops")) -> None:
        self._means = means
        # By whether they cooperate and by figure: how many trips have it, their sum and their largest value.
        self._sums: dict[tuple[bool, str], tuple[int, float, float]] = {}

    def plus(self, trips: Sequence[Trip]) -> "Totals":
        more = Totals(self._means)
        more._sums = dict(self._sums)
        for cooperative in (True, False):
            group = [trip for trip in trips if trip.cooperative == cooperative]
            for name in (*_COUNTS.values(), *self._means):
                if values := [value for value in map(attrgetter(name), group) if value is not None]:
                    count, total, largest = self._sums.get((cooperative, name), (0, 0.0, values[0]))
                    more._sums[cooperative, name] = count + len(values), total + sum(values), max(largest, *values)
        return more

    def figures(self) -> dict[str, Any]:
        """Of all vehicles, and of each group. A mean over nobody is None."""
        return self._of(True, False) | {"cooperative": self._of(True), "non_cooperative": self._of(False)}

    def total(self, name: str) -> float:
        return sum(total for (_, figure), (_, total, _) in self._sums.items() if figure == name)

    def _of(self, *groups: bool) -> dict[str, Any]:
        def sums(name: str) -> list[tuple[int, float, float]]:
            return [self._sums[group, name] for group in groups if (group, name) in self._sums]

        figures: dict[str, Any] = {key: sum(count for count, _, _ in sums(name)) for key, name in _COUNTS.items()}
        for name in self._means:
            known = sum(count for count, _, _ in sums(name))
            figures[name] = round(sum(total for _, total, _ in sums(name)) / known, 3) if known else None
        figures["delay_max"] = max((round(largest, 3) for _, _, largest in sums("delay")), default=None)
        return figures
