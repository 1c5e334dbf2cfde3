"""Find the table of turning counts in a file, and read its rows."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

from sumo_coop.errors import InputError
from sumo_coop.generate.cells import letters, origin, origin_of_direction, time_bin, turn_name, vehicle_count
from sumo_coop.generate.headings import Header, movement, read_header
from sumo_coop.generate.sheet import LineError, Rows, read_sheets

_NONE = ("", "*", "-", "–")  # in place of a count
_TOTAL = re.compile(r"total|\b(sum|all|peak|average|mean)\b", re.IGNORECASE)
_STATED_LENGTH = re.compile(r"([1-9]\d{0,2}) minute counts\W*", re.IGNORECASE)  # in UTDF's title
_MOST_LISTED = 20

Value = TypeVar("Value")


class Count(NamedTuple):
    """One turn in one bin."""

    line: int
    begin: int  # [s] since the first midnight
    marked: bool  # with AM or PM
    length: int  # [s] of the bin; 0 until it is known
    origin: str  # a compass point
    turn: str
    vehicles: Mapping[str, float]  # by type, without those of which there are none

    @property
    def total(self) -> float:
        return sum(self.vehicles.values())

    @property
    def flow(self) -> float:
        """[veh/h]"""
        return 3600 * self.total / self.length


def read_table(path: Path) -> "Table":
    tables = []
    for name, rows in read_sheets(path):
        if (table := Table(rows)).header and not name:
            return table
        tables.append((name, table))
    found = [(name, table) for name, table in tables if table.header]
    if len(found) > 1:
        names = ", ".join(name for name, _ in found)
        raise InputError(f"{path} has counts on several sheets ({names}); hide all but one, or save that one as CSV")
    if not found:
        lacking = min((table.lacking for _, table in tables), key=len, default=[])
        hint = f"; it lacks {' and '.join(lacking)}" if 0 < len(lacking) < 3 else ""
        raise InputError(f"{path} needs a header such as `start, from, turn, cars` or `Time, NBL, NBT, NBR`{hint}")
    return found[0][1]


class Table:
    """A header holds for the rows below it, until the next one."""

    def __init__(self, rows: Rows) -> None:
        self.header: Header | None = None
        self.lacking = Header([], {}, {}).lacking  # of the row that came nearest to a header
        self.counts: list[Count] = []
        self._notes: list[int] = []  # the lines that hold no counts
        self._gaps: list[tuple[int, tuple[str, str]]] = []  # the line and the movement of each missing count of cars
        self._junction = ""
        self._length = 0  # [s] of a bin, if a title states it
        above: list[str] = []
        for line, cells in rows:
            if self.header and not _is_note(self.header, cells):
                self.counts += self._read(self.header, line, cells)
            elif not (header := read_header(line, cells, above)).lacking:
                self.header = header
            elif self.header:
                self._notes.append(line)
            else:
                self.lacking = min(self.lacking, header.lacking, key=len)
            if stated := _STATED_LENGTH.fullmatch(cells[0]):
                self._length = 60 * int(stated[1])
            above = cells

    @property
    def remarks(self) -> list[str]:
        assert self.header
        cells, roles, counted = self.header
        read = {*roles.values(), *counted.values()}
        unread = [cell for place, cell in enumerate(cells) if cell and place not in read]
        used = {(count.origin, count.turn) for count in self.counts if count.vehicles}
        gaps = sorted({line for line, way in self._gaps if way in used})
        found = [
            *_listed("These columns are not read", unread),
            *_listed("These lines are not read", self._notes),
            *_listed("These lines lack a number for a turn that has traffic, and 0 is taken", gaps),
        ]
        cars = [cells[place] for what, place in counted.items() if what.vehicle_type == "car"]
        if len(cars) < len(counted) and not re.search("car|light|total", letters(cars[0])):
            found.append(f"{cars[0]} is read as cars alone. If it includes trucks and buses, put Total in its heading.")
        return found

    def _read(self, header: Header, line: int, cells: list[str]) -> Iterator[Count]:
        def read(place: int, meaning: Callable[[str], Value]) -> Value:
            try:
                return meaning(cells[place])
            except ValueError as error:
                raise LineError(line, f"{header.cells[place]} {error if cells[place] else 'is empty'}") from None

        for cell in filter(None, cells[len(header.cells) :]):  # a number that holds the separator shifts all after it
            raise LineError(line, f"the cell {cell!r} has no heading; write numbers without separators")
        roles = header.roles
        cells = cells + [""] * (len(header.cells) - len(cells))
        if "junction" in roles and (junction := cells[roles["junction"]]):
            if self._junction not in ("", junction):
                other = f"{header.cells[roles['junction']]} changes from {self._junction!r} to {junction!r}"
                raise LineError(line, f"{other}; keep only the rows of one count at one junction")
            self._junction = junction
        begin, length = read(
            roles["start"], lambda start: time_bin(start, cells[roles["end"]] if "end" in roles else "")
        )
        side = turn = ""
        if "from" in roles:
            side = read(
                roles["from"], origin_of_direction if letters(header.cells[roles["from"]]) == "direction" else origin
            )
        if "turn" in roles:
            has_side = side or any(what.origin for what in header.counted)
            side, turn = (side, read(roles["turn"], turn_name)) if has_side else read(roles["turn"], movement)
        found: dict[tuple[str, str], dict[str, float]] = {}
        for what, place in sorted(header.counted.items(), key=lambda column: column[0].vehicle_type == "car"):
            vehicles = found.setdefault(way := (what.origin or side, what.turn or turn), {})
            if cells[place] in _NONE and what != ("", "", "car"):
                if what.vehicle_type == "car":
                    self._gaps.append((line, way))
                continue
            number = read(place, vehicle_count)
            if what.vehicle_type == "car" and "total" in letters(header.cells[place]):
                number = round(number - sum(vehicles.values()), 6)
            if number < 0:
                raise LineError(line, f"{header.cells[place]} is less than the trucks and buses that it includes")
            if number and what.turn.endswith("2"):
                raise LineError(line, f"{header.cells[place]} is a turn to a fifth arm; a junction needs three or four")
            vehicles[what.vehicle_type] = number
        for (side, turn), vehicles in found.items():
            present = {kind: vehicles[kind] for kind in ("car", "truck", "bus") if vehicles.get(kind)}
            yield Count(line, *begin, length or self._length, side, turn, present)


def _is_note(header: Header, cells: Sequence[str]) -> bool:
    """Whether the row is a total, a footnote or another header."""
    row = dict(enumerate(cells))
    start, side, turn = (row.get(header.roles.get(role, -1), "") for role in ("start", "from", "turn"))
    numbers = [row.get(place, "") for place in header.counted.values()]
    if _TOTAL.search(f"{start} {side} {turn}"):
        return True
    has_time, has_count = (bool(re.search(r"\d", text)) for text in (start, "".join(numbers)))
    return not ((has_time and any(numbers)) or ((side or turn) and (has_time or has_count)))


def _listed(what: str, items: Sequence[object]) -> Iterator[str]:
    if items:
        more = f" and {len(items) - _MOST_LISTED} more" if len(items) > _MOST_LISTED else ""
        yield f"{what}: {', '.join(map(str, items[:_MOST_LISTED]))}{more}."
