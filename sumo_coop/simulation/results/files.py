"""Write `summary.json` and `vehicles.csv`, and tables that are safe to open in a spreadsheet."""

import csv
import json
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from sumo_coop.simulation.results.publishing import publishing
from sumo_coop.simulation.results.trip import Trip

TRACE, DELAYS = "trace.csv", "delay_by_reason.csv"
_FIGURES = ("depart", "arrival", "delay", "time_loss", "depart_delay", "cost", "stops", "waiting_time", "distance")


def write_results(
    folder: Path, summary: dict[str, Any], trips: Iterable[Trip], trace: Mapping[str, str] | None = None
) -> None:
    """`trace` holds the texts of a traced run's further files, by name."""
    texts = {**(trace or {}), "summary.json": json.dumps(summary, indent=2, ensure_ascii=False) + "\n"}
    rows = (_row(trip) for trip in trips if trip.depart is not None)
    with publishing(folder, companions=(TRACE, DELAYS)) as staging:
        write_table(staging / "vehicles.csv", ("id", "type", "cooperative", *_FIGURES), rows)
        for name, text in texts.items():
            (staging / name).write_bytes(text.encode(errors="replace"))


def write_table(path: Path, header: Iterable[str], rows: Iterable[Iterable[object]]) -> None:
    with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(header)
        writer.writerows([spreadsheet_text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)


def spreadsheet_text(text: str) -> str:
    """The text, behind an apostrophe if a spreadsheet would take it for a formula. A signed number is none."""
    formula = text.startswith(("=", "+", "-", "@", "\t", "\r")) and not re.fullmatch(r"[+-]\d+(\.\d+)?", text)
    return f"'{text}" if formula else text


def _row(trip: Trip) -> list[object]:
    figures = (getattr(trip, name) for name in _FIGURES)
    return [trip.id, trip.type, int(trip.cooperative), *(f"{x:z.3f}" if isinstance(x, float) else x for x in figures)]
