"""Write `summary.json` and `vehicles.csv`, and tables that are safe to open in a spreadsheet."""

import csv
import io
import json
import re
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from math import isnan
from pathlib import Path
from typing import Any

from sumo_coop.errors import InputError
from sumo_coop.simulation.results.publishing import publishing
from sumo_coop.simulation.results.trip import Trip

TRACE, DELAYS = "trace.csv", "delay_by_reason.csv"
_FIGURES = ("depart", "arrival", "delay", "time_loss", "depart_delay", "cost", "stops", "waiting_time", "distance")


def write_results(folder: Path, summary: dict[str, Any], trips: Iterable[Trip], trace: Mapping[str, str]) -> None:
    """`trace` holds the texts of a traced run's further files, by name."""
    departed = (_row(trip, summary["coop_as"]) for trip in trips if trip.depart is not None)
    rows = [("id", "type", "cooperative", *_FIGURES), *departed]
    texts = {"summary.json": json.dumps(summary, indent=2, ensure_ascii=False) + "\n", "vehicles.csv": csv_text(rows)}
    with publishing(folder, companions=(TRACE, DELAYS)) as staging:
        for name, text in {**texts, **trace}.items():
            (staging / name).write_bytes(text.encode(errors="replace"))


def write_table(path: Path, rows: Sequence[Mapping[str, object]], bare_header: str = "") -> None:
    """`bare_header` is for a file that may have no row."""
    header = rows[0] if rows else bare_header.split(",")
    path.write_bytes(csv_text([header, *(row.values() for row in rows)]).encode(errors="replace"))


def read_table(path: Path) -> Iterator[dict[str, str]]:
    try:
        with path.open(newline="", encoding="utf-8-sig", errors="replace") as file:
            yield from csv.DictReader(file)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def rounded(row: Mapping[str, object], digits: int, exact: Container[str] = ()) -> dict[str, Any]:
    """With None for NaN."""
    numbers = {name: value for name, value in row.items() if isinstance(value, float) and name not in exact}
    return {**row, **{name: None if isnan(value) else round(value, digits) + 0.0 for name, value in numbers.items()}}


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    text = io.StringIO()
    cells = ([spreadsheet_text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    csv.writer(text, lineterminator="\n").writerows(cells)
    return text.getvalue()


def spreadsheet_text(text: str) -> str:
    """The text, behind an apostrophe if a spreadsheet would take it for a formula. A signed number is none."""
    formula = text.startswith(("=", "+", "-", "@", "\t", "\r")) and not re.fullmatch(r"[+-]\d+(\.\d+)?", text)
    return f"'{text}" if formula else text


def _row(trip: Trip, coop_as: str | None) -> list[object]:
    figures = (getattr(trip, name) for name in _FIGURES)
    kind = coop_as if coop_as and trip.cooperative else trip.type
    return [trip.id, kind, int(trip.cooperative), *(f"{x:z.3f}" if isinstance(x, float) else x for x in figures)]
