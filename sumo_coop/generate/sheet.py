"""Read a table from a CSV file as spreadsheets save it: in any usual encoding and separator, perhaps under a title."""

import codecs
import csv
import io
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from sumo_coop.errors import InputError

_SEPARATORS = ",;\t|"
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # how .xlsx, .ods and .xls files begin


class Row(NamedTuple):
    line: int
    cells: dict[str, str]  # by column; empty for one that the file lacks


class Sheet(NamedTuple):
    rows: list[Row]  # without the empty ones
    ignored: list[str]  # the headings of other columns


def error_at(path: Path, line: int, problem: str) -> InputError:
    return InputError(f"{path}, line {line}: {problem}")


def read_sheet(path: Path, columns: Mapping[str, str], required: Sequence[str]) -> Sheet:
    """`columns` gives the column for each heading in lower case. The header is the first row with all `required`."""
    text = _text(path)
    nearest: set[str] = set()
    for separator in _SEPARATORS:
        rows = _rows(path, text, separator)
        for line, header in rows:
            names = [columns.get(cell.casefold()) for cell in header]
            if set(required) <= set(names):
                if twice := next((name for name in names if name and names.count(name) > 1), None):
                    raise error_at(path, line, f"there are two columns {twice}")
                blank = dict.fromkeys(columns.values(), "")
                body = [(at, cells) for at, cells in rows if cells != header]  # it may be repeated on each page
                found = [Row(at, blank | _named(path, at, cells, header, names)) for at, cells in body]
                return Sheet(found, [cell for cell, name in zip(header, names, strict=True) if cell and not name])
            nearest = max(nearest, {name for name in required if name in names}, key=len)
    lacking = f"; it lacks {', '.join(name for name in required if name not in nearest)}" if nearest else ""
    raise InputError(f"{path} needs a header with the columns {', '.join(required)}{lacking}")


def _text(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    if data.startswith(_WORKBOOKS):
        raise InputError(f"{path} is a workbook; save its sheet as CSV")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", errors="replace")
    return data.decode("utf-8-sig", errors="replace")  # all that is read of it is ASCII, whatever the code page


def _rows(path: Path, text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each row that is not empty, with the line on which it begins."""
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            if any(cells := [cell.strip() for cell in row]):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise error_at(path, line, f"this is not CSV: {error}") from None


def _named(path: Path, line: int, cells: list[str], header: list[str], names: list[str | None]) -> dict[str, str]:
    """A cell without a heading may be half of a number that holds the separator, which shifts all after it."""
    for place, cell in enumerate(cells):
        if cell and not any(header[place:]):
            raise error_at(path, line, f"the cell {cell!r} has no heading; write numbers without separators")
    return {name: cell for name, cell in zip(names, cells, strict=False) if name}
