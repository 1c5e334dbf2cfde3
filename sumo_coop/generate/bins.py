"""Where the bins of a count lie in time. What could be read in two ways raises `LineError`."""

from collections.abc import Iterable
from itertools import pairwise

from sumo_coop.generate.cells import HALF_DAY
from sumo_coop.generate.sheet import LineError
from sumo_coop.generate.table import Count
from sumo_coop.support.clock import DAY, clock

_HOUR = 3600  # [s] also the longest bin that needs no end
_ROUND = 300  # [s] bins are multiples of this, as a rule


def in_bins(rows: list[Count]) -> list[Count]:
    """The rows in order of time, each with the day and the length of its bin."""
    _check_afternoon(rows)
    rows = sorted(_with_lengths(_across_midnight(_with_whole_ends(rows))), key=lambda row: row.begin)
    latest: dict[tuple[str, str], Count] = {}
    for row in rows:
        earlier = latest.get((row.origin, row.turn))
        if earlier and earlier.begin + earlier.length > row.begin:
            twice = f"{row.turn} from {row.origin} at {clock(row.begin)} is already counted in line {earlier.line}"
            raise LineError(row.line, f"{twice}; keep only the rows of one day, without totals")
        latest[row.origin, row.turn] = row
    return rows


def periods(bins: Iterable[tuple[int, int]]) -> list[tuple[int, int]]:
    """[s] The begin and end of each time without a pause, for bins in order."""
    found: list[tuple[int, int]] = []
    for begin, length in bins:
        since, until = found.pop() if found and begin <= found[-1][1] else (begin, begin)
        found.append((since, max(until, begin + length)))
    return found


def _check_afternoon(rows: list[Count]) -> None:
    """Rows may be in any order. But if they are in order once the early times are PM, that may be what they mean."""
    unmarked = [row for row in rows if not row.marked]
    early = {row.begin for row in unmarked if row.begin < min(rows[0].begin, HALF_DAY)}
    if not early or any(not _HOUR <= row.begin < HALF_DAY + _HOUR for row in unmarked):  # a 24-hour clock
        return
    if len({row.begin for row in rows}) == 2 and rows[0].begin - min(early) < _HOUR:  # two bins, the latest first
        return
    latest: dict[tuple[str, str], int] = {}
    for row in rows:
        begin = row.begin + HALF_DAY * (row.begin in early)
        if begin < latest.get((row.origin, row.turn), 0):
            return
        latest[row.origin, row.turn] = begin
    row = next(row for row in unmarked if row.begin in early)
    both = f"{clock(row.begin)} comes after {clock(rows[0].begin)}, so it could mean {clock(row.begin + HALF_DAY)}"
    raise LineError(row.line, f"{both}; add AM or PM, or use the 24-hour clock")


def _with_whole_ends(rows: list[Count]) -> list[Count]:
    """7:00-7:14 names the last minute of its bin, and 7:14:59 the last second, unless another bin begins there."""
    if {row.begin for row in rows} & {(row.begin + row.length) % DAY for row in rows if row.length}:
        return rows
    return [
        row._replace(length=row.length + short) if (short := -row.length % _ROUND) in (1, 60) else row for row in rows
    ]


def _across_midnight(rows: list[Count]) -> list[Count]:
    """Unless the first row has the earliest clock time, the count begins after its longest pause."""
    starts = sorted({row.begin for row in rows})
    pauses = {later: (later - earlier) % DAY for earlier, later in pairwise([starts[-1], *starts])}
    first = rows[0].begin
    if first != starts[0]:
        first = max(starts, key=lambda start: (pauses[start], start == rows[0].begin))
    return [row._replace(begin=row.begin + DAY) if row.begin < first else row for row in rows]


def _with_lengths(rows: list[Count]) -> list[Count]:
    """Bins without an end must be equally long. More than an hour from one start to the next is a pause."""
    if all(row.length for row in rows):
        return rows
    lines = {row.begin: row.line for row in reversed(rows)}
    steps = [(earlier, later) for earlier, later in pairwise(sorted(lines)) if later - earlier <= _HOUR]
    if alone := lines.keys() - {start for step in steps for start in step}:
        unknown = (
            f"one start time does not tell how long the bin is, and no other is within an hour of {clock(min(alone))}"
        )
        raise LineError(lines[min(alone)], f"{unknown}; add a column end")
    length = min(later - earlier for earlier, later in steps)
    for earlier, later in steps:
        if later - earlier != length:
            uneven = f"{clock(later)} follows {clock(earlier)}, but other bins last {length / 60:g} minutes"
            raise LineError(lines[later], f"{uneven}; add the missing bins, or a column end")
    return [row._replace(length=row.length or length) for row in rows]
