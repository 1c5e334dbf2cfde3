"""Turning counts in time bins, and the arms of the junction that they describe."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

from sumo_coop.errors import InputError
from sumo_coop.generate.bins import in_bins, periods
from sumo_coop.generate.cells import BEARINGS
from sumo_coop.generate.sheet import LineError
from sumo_coop.generate.table import Count, read_table
from sumo_coop.support.clock import clock

_BENDS = {"left": 270, "straight": 180, "right": 90, "back": 0}  # [degrees] anticlockwise from the entry to the exit
_MOST_FLOW = 12_000  # [veh/h] more than five lanes can carry


@dataclass(frozen=True)
class Counts:
    rows: Sequence[Count]  # those with vehicles, in order of time
    arms: Sequence[str]  # compass points, anticlockwise from the west
    exits: Mapping[tuple[str, str], str]  # the arm that each counted origin and turn leads to
    bins: Sequence[tuple[int, int]]  # [s] the begin and length of each, in order
    remarks: Sequence[str]

    @property
    def main_road(self) -> tuple[str, str]:
        """The two arms with the most traffic, of those that lie most nearly opposite each other."""

        def merit(pair: tuple[str, str]) -> tuple[int, float]:
            return _apart(BEARINGS[pair[0]], BEARINGS[pair[1]]), sum(
                one.total for one in self.rows if one.origin in pair
            )

        return max(combinations(self.arms, 2), key=merit)

    def peak_flow(self, arm: str) -> float:
        """[veh/h] The most that enters by this arm in any bin."""
        flows: dict[int, float] = {}
        for row in self.rows:
            if row.origin == arm:
                flows[row.begin] = flows.get(row.begin, 0.0) + row.flow
        return max(flows.values(), default=0.0)

    def summary(self) -> Iterator[str]:
        """Lines by which a user can check what was understood."""
        counted = periods(self.bins)
        minutes = " or ".join(f"{length / 60:g}" for length in sorted({length for _, length in self.bins}))
        times = ", ".join(f"{clock(begin)} to {clock(end)}" for begin, end in counted)
        yield f"Read {len(self.bins)} bin{'s' * (len(self.bins) > 1)} of {minutes} minutes: {times}."
        hours = sum(end - begin for begin, end in counted) / 3600
        vehicles: dict[tuple[str, str], float] = defaultdict(float)
        for row in self.rows:
            vehicles[row.origin, row.turn] += row.total
        for arm in self.arms:
            flows = {turn: vehicles[arm, turn] / hours for turn in _BENDS if vehicles[arm, turn]}
            turns = "".join(f", {flow:.0f} {turn}" for turn, flow in flows.items()).replace(",", ":", 1)
            yield f"From {arm} come {sum(flows.values()):.0f} vehicles an hour{turns}."


def read_counts(path: Path) -> Counts:
    """Raises `InputError`, with the line, for anything that is wrong or could mean two things."""
    try:
        table = read_table(path)
        if not any(row.vehicles for row in table.counts):
            raise InputError(f"{path} counts no vehicle")
        rows = in_bins(table.counts)
        if (most := max(rows, key=lambda row: row.flow)).flow > _MOST_FLOW:
            too_many = f"{most.total:g} vehicles in this bin are {most.flow:.0f} an hour, and the limit is {_MOST_FLOW}"
            raise LineError(most.line, too_many)
        used = [row for row in rows if row.vehicles]
        exits = _exits(used)
    except LineError as error:
        raise InputError(f"{path}, {error}") from None
    order = list(BEARINGS)
    arms = sorted({*(row.origin for row in used), *exits.values()}, key=order.index)
    if len(arms) not in (3, 4):
        raise InputError(f"{path} has traffic on {len(arms)} arms ({', '.join(arms)}); a junction needs three or four")
    used.sort(key=lambda row: (row.begin, order.index(row.origin), row.turn))
    return Counts(used, arms, exits, sorted({(row.begin, row.length) for row in rows}), table.remarks)


def _exits(rows: list[Count]) -> dict[tuple[str, str], str]:
    """A turn leads to the counted arm that lies within 45° of its direction, or else to an arm that is only an exit."""
    origins = {row.origin for row in rows}
    exits: dict[tuple[str, str], str] = {}
    for row in {(row.origin, row.turn): row for row in rows}.values():
        bearing = (BEARINGS[row.origin] + _BENDS[row.turn]) % 360
        exact = next(point for point, own in BEARINGS.items() if own == bearing)
        near = [point for point in BEARINGS if point in origins and _apart(BEARINGS[point], bearing) == 45]
        if exact not in origins and len(near) > 1:
            raise LineError(row.line, f"{row.turn} from {row.origin} could lead to {' or '.join(near)}")
        arm = exits[row.origin, row.turn] = near[0] if near and exact not in origins else exact
        for (origin, turn), other in exits.items():
            if (origin, other) == (row.origin, arm) and turn != row.turn:
                raise LineError(row.line, f"both {turn} and {row.turn} from {origin} would lead to {arm}")
    return exits


def _apart(bearing: int, other: int) -> int:
    """[degrees] from 0 to 180."""
    return abs((bearing - other + 180) % 360 - 180)
