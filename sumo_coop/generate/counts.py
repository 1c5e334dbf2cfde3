"""Turning counts in time bins, and the arms of the junction that they describe."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise
from pathlib import Path
from typing import TypeVar

from sumo_coop.errors import InputError
from sumo_coop.generate.cells import BEARINGS, clock_time, compass_point, turn_name, vehicle_count
from sumo_coop.generate.sheet import Row, error_at, read_sheet
from sumo_coop.support.clock import DAY, clock

VEHICLES = {"cars": "car", "trucks": "truck", "buses": "bus"}  # the vehicle type of each column
_REQUIRED = ("start", "from", "turn", "cars")
_COLUMNS = {name: name for name in (*_REQUIRED, "end", *VEHICLES)} | {kind: name for name, kind in VEHICLES.items()}
_BENDS = {"back": 0, "right": 90, "straight": 180, "left": 270}  # [degrees] anticlockwise from the entry to the exit
_MOST_FLOW = 12_000  # [veh/h] more than five lanes can carry

Value = TypeVar("Value")


@dataclass(frozen=True)
class Count:
    """One turn in one bin."""

    line: int
    begin: int  # [s] since the first midnight
    length: int  # [s] of the bin; 0 until it is known
    origin: str  # a compass point
    turn: str
    vehicles: Mapping[str, float]  # by type, without those of which there are none

    def per_hour(self, vehicles: float) -> float:
        return 3600 * vehicles / self.length

    @property
    def total(self) -> float:
        return sum(self.vehicles.values())


@dataclass(frozen=True)
class Counts:
    rows: Sequence[Count]  # those with vehicles, in order of time
    arms: Sequence[str]  # compass points, anticlockwise from the west
    exits: Mapping[tuple[str, str], str]  # the arm that each counted origin and turn leads to
    begin: int  # [s] of the first bin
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
                flows[row.begin] = flows.get(row.begin, 0.0) + row.per_hour(row.total)
        return max(flows.values(), default=0.0)


def read_counts(path: Path) -> Counts:
    """Raises `InputError`, with the line, for anything that is wrong or could mean two things."""
    sheet = read_sheet(path, _COLUMNS, _REQUIRED)
    notes = [row.line for row in sheet.rows if _is_note(row)]
    rows = [_count(path, row) for row in sheet.rows if row.line not in notes]
    if not any(row.vehicles for row in rows):
        raise InputError(f"{path} counts no vehicle")
    rows = _in_bins(path, _across_midnight(rows))
    _check(path, rows)
    used = [row for row in rows if row.vehicles]
    exits = _exits(path, used)
    arms = [point for point in BEARINGS if point in {*(row.origin for row in used), *exits.values()}]
    if len(arms) not in (3, 4):
        raise InputError(f"{path} has traffic on {len(arms)} arms ({', '.join(arms)}); a junction needs three or four")
    remarks = [f"These columns of {path} are not read: {', '.join(sheet.ignored)}."] if sheet.ignored else []
    if notes:
        remarks.append(f"Lines of {path} that name no turn are not read: {', '.join(map(str, notes))}.")
    order = list(BEARINGS)
    used.sort(key=lambda row: (row.begin, order.index(row.origin), row.turn))
    return Counts(used, arms, exits, min(row.begin for row in rows), remarks)


def _is_note(row: Row) -> bool:
    """A line of totals or a footnote: it has words or nothing in place of a time, and names no movement."""
    return not (row.cells["from"] or row.cells["turn"] or row.cells["start"][:1].isdigit())


def _count(path: Path, row: Row) -> Count:
    def read(column: str, meaning: Callable[[str], Value], text: str) -> Value:
        try:
            return meaning(text.strip())
        except ValueError as error:
            raise error_at(path, row.line, f"{column} {error}" if text else f"{column} is empty") from None

    cells = row.cells
    span = re.fullmatch(r"([^-–]*:[^-–]*)[-–](.*)", cells["start"])  # as in 7:00-7:15
    start, end = span.groups() if span else (cells["start"], cells["end"])
    begin = read("start", clock_time, start)
    length = (read("end", clock_time, end) - begin) % DAY if end else 0
    if end and not 0 < length <= DAY / 2:
        raise error_at(path, row.line, f"the bin must end after its start, within 12 hours, and not at {end!r}")
    origin, turn = read("from", compass_point, cells["from"]), read("turn", turn_name, cells["turn"])
    filled = [name for name in VEHICLES if cells[name] or name in _REQUIRED]
    vehicles = {VEHICLES[name]: number for name in filled if (number := read(name, vehicle_count, cells[name]))}
    return Count(row.line, begin, length, origin, turn, vehicles)


def _across_midnight(rows: list[Count]) -> list[Count]:
    """Unless the first row has the earliest clock time, the count begins after its longest pause."""
    starts = sorted({row.begin for row in rows})
    pauses = {later: (later - earlier) % DAY for earlier, later in pairwise([starts[-1], *starts])}
    first = rows[0].begin
    if first != starts[0]:
        first = max(starts, key=lambda start: (pauses[start], start == rows[0].begin))
    return [replace(row, begin=row.begin + DAY) if row.begin < first else row for row in rows]


def _in_bins(path: Path, rows: list[Count]) -> list[Count]:
    """A bin without an end lasts until the next begins. The last is as long as the others, so all must be equal."""
    if all(row.length for row in rows):
        return rows
    lines = {row.begin: row.line for row in reversed(rows)}
    starts = sorted(lines)
    if len(starts) == 1:
        raise error_at(path, rows[0].line, "one start time does not tell how long the bin is; add a column end")
    length = min(later - earlier for earlier, later in pairwise(starts))
    for earlier, later in pairwise(starts):
        if later - earlier != length:
            raise error_at(
                path,
                lines[later],
                f"{clock(later)} follows {clock(earlier)}, but other bins last {length / 60:g} minutes; "
                "add the missing bins, or a column end",
            )
    return [replace(row, length=row.length or length) for row in rows]


def _check(path: Path, rows: list[Count]) -> None:
    latest: dict[tuple[str, str], Count] = {}
    for row in sorted(rows, key=lambda row: row.begin):
        earlier = latest.get((row.origin, row.turn))
        if earlier and earlier.begin + earlier.length > row.begin:
            twice = f"{row.turn} from {row.origin} at {clock(row.begin)} is already counted in line {earlier.line}"
            raise error_at(path, row.line, twice)
        latest[row.origin, row.turn] = row
        if (flow := row.per_hour(row.total)) > _MOST_FLOW:
            too_many = f"{row.total:g} vehicles in this bin are {flow:.0f} an hour, and the limit is {_MOST_FLOW}"
            raise error_at(path, row.line, too_many)


def _exits(path: Path, rows: list[Count]) -> dict[tuple[str, str], str]:
    """A turn leads to the counted arm that lies within 45° of its direction, or else to an arm that is only an exit."""
    origins = {row.origin for row in rows}
    exits: dict[tuple[str, str], str] = {}
    for row in rows:
        bearing = (BEARINGS[row.origin] + _BENDS[row.turn]) % 360
        exact = next(point for point, own in BEARINGS.items() if own == bearing)
        near = [point for point in BEARINGS if point in origins and _apart(BEARINGS[point], bearing) == 45]
        if exact not in origins and len(near) > 1:
            raise error_at(path, row.line, f"{row.turn} from {row.origin} could lead to {' or '.join(near)}")
        arm = exits[row.origin, row.turn] = near[0] if near and exact not in origins else exact
        for (origin, turn), other in exits.items():
            if (origin, other) == (row.origin, arm) and turn != row.turn:
                raise error_at(path, row.line, f"both {turn} and {row.turn} from {origin} would lead to {arm}")
    return exits


def _apart(bearing: int, other: int) -> int:
    """[degrees] from 0 to 180."""
    return abs((bearing - other + 180) % 360 - 180)
