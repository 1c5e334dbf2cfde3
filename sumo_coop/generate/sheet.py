"""The cells of a CSV file or a workbook, as text."""

import csv
import io
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime, timedelta
from pathlib import Path

from python_calamine import CalamineError, CellError, SheetVisibleEnum, load_workbook

from sumo_coop.errors import InputError
from sumo_coop.support.text_input import MEGABYTE, decode, read_bytes

Rows = list[tuple[int, list[str]]]  # each row up to its last text, if it has any, with the line on which it begins

_MOST_MEGABYTES, _MOST_UNPACKED_MEGABYTES, _MOST_CELLS = 10, 50, 1_000_000
_LONGEST_TEXT = 100  # a longer one is a note, and would swamp a message
_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"  # how workbooks begin
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c\s[^<>]*?\br="([A-Z]{1,3})(\d{1,9})"[^<>]*(?<!/)>')


class LineError(ValueError):
    def __init__(self, line: int, problem: str) -> None:
        super().__init__(f"line {line}: {problem}")


def read_sheets(path: Path) -> Iterator[tuple[str, Rows]]:
    """A workbook's visible sheets with their names, or a CSV file without a name, as each separator splits it."""
    data = read_bytes(path, _MOST_MEGABYTES)
    if not data.startswith((_ZIP, _XLS)):
        text = decode(data)
        for separator in sorted(",;\t|", key=text.count, reverse=True):
            yield "", _filled(path, _split(text, separator))
        return
    try:
        if data.startswith(_ZIP):
            _check_archive(path, zipfile.ZipFile(io.BytesIO(data)))
        workbook = load_workbook(io.BytesIO(data))
        for name in (sheet.name for sheet in workbook.sheets_metadata if sheet.visible == SheetVisibleEnum.Visible):
            sheet = workbook.get_sheet_by_name(name, load_merged_cells=False)
            _check_cells(path, (sheet.total_height + 1) * (sheet.total_width + 1))
            yield name, _filled(path, enumerate(sheet.to_python(skip_empty_area=False, preserve_errors=True), 1))
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise InputError(f"cannot read the workbook {path}: {error}") from None


def _check_archive(path: Path, archive: zipfile.ZipFile) -> None:
    """calamine takes memory for every cell up to the farthest, and ends the process if there is not enough."""
    if sum(part.file_size for part in archive.infolist()) > _MOST_UNPACKED_MEGABYTES * MEGABYTE:
        raise InputError(f"{path} is too large: the limit is {_MOST_UNPACKED_MEGABYTES} MB when unpacked")
    for part in archive.infolist():
        if cells := _FILLED_CELL.findall(archive.read(part)):
            letters = max((column for column, _ in cells), key=lambda column: (len(column), column))
            width = sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))
            _check_cells(path, width * max(int(row) for _, row in cells))


def _check_cells(path: Path, cells: int) -> None:
    if cells > _MOST_CELLS:
        raise InputError(f"{path} is too large: the limit is {_MOST_CELLS:,} cells, up to the last row and column")


def _split(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(f"{text}\n\n"), delimiter=separator, skipinitialspace=True)
    line, last = 1, text.count("\n") + 2  # the added empty line is part of a row only inside quotation marks
    try:
        for row in reader:
            if row and reader.line_num == last:
                raise LineError(line, "a quotation mark is not closed")
            yield line, row
            line = reader.line_num + 1
    except csv.Error as error:
        raise LineError(line, f"this is not CSV: {error}") from None


def _filled(path: Path, rows: Iterable[tuple[int, Sequence[object]]]) -> Rows:
    found, width = [], 1
    for line, row in rows:
        _check_cells(path, line * (width := max(width, len(row))))
        cells = list(map(_text, row))
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            found.append((line, cells))
    return found


def _text(cell: object) -> str:
    match cell:
        case str():
            return cell.strip()[:_LONGEST_TEXT].removeprefix('="').removesuffix('"')  # UTDF writes ="0700"
        case float():
            return f"{cell:.0f}" if cell.is_integer() else f"{cell:f}"
        case timedelta():
            return (datetime.min + cell % timedelta(days=1)).time().isoformat()
        case date():
            return cell.strftime("%Y-%m-%d %H:%M:%S")
    return cell.value if isinstance(cell, CellError) else str(cell)
