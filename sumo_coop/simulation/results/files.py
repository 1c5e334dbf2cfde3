"""Write `summary.json` and `vehicles.csv`, whole or not at all, and never over another run's."""

import csv
import io
import json
import logging
import re
from collections.abc import Iterable, Mapping
from itertools import count
from pathlib import Path
from typing import Any

from sumo_coop.errors import InputError
from sumo_coop.simulation.results.trip import Trip
from sumo_coop.support.staging import staging_folder

TRACE, DELAYS = "trace.csv", "delay_by_reason.csv"
_FIGURES = ("depart", "arrival", "delay", "time_loss", "depart_delay", "cost", "stops", "waiting_time", "distance")
log = logging.getLogger("sumo_coop")


def check_writable(folder: Path) -> None:
    """Fail now, not after the simulation, and leave nothing behind."""
    nearest = next(path for path in (folder, *folder.absolute().parents) if path.exists())
    try:
        with staging_folder(nearest):
            pass
    except OSError as error:
        reason = error.strerror if nearest.is_dir() else f"{nearest} is a file"
        raise InputError(f"cannot write results to {folder}: {reason}") from None


def write_results(
    folder: Path, summary: dict[str, Any], trips: Iterable[Trip], trace: Mapping[str, str] | None = None
) -> None:
    """`trace` holds the texts of a traced run's further files, by name."""
    texts = {"vehicles.csv": _table(trips), "summary.json": json.dumps(summary, indent=2, ensure_ascii=False) + "\n"}
    contents = {name: text.encode(errors="replace") for name, text in {**(trace or {}), **texts}.items()}
    folder.mkdir(parents=True, exist_ok=True)
    with staging_folder(folder) as staging:
        for name, content in contents.items():
            Path(staging, name).write_bytes(content)
        earlier = [folder / name for name in contents if (folder / name).exists()]
        if any(not path.is_file() or path.read_bytes() != contents[path.name] for path in earlier):
            move_aside([folder / name for name in {*texts, TRACE, DELAYS} if (folder / name).exists()], folder)
        for name in contents:
            Path(staging, name).replace(folder / name)


def spreadsheet_text(text: str) -> str:
    """The text, behind an apostrophe if a spreadsheet would take it for a formula. A signed number is none."""
    formula = text.startswith(("=", "+", "-", "@", "\t", "\r")) and not re.fullmatch(r"[+-]\d+(\.\d+)?", text)
    return f"'{text}" if formula else text


def move_aside(paths: list[Path], folder: Path, what: str = "the results of another run") -> None:
    aside = next(path for number in count(1) if not (path := folder / f"earlier-{number}").exists())
    aside.mkdir()
    for path in paths:
        path.rename(aside / path.name)
    log.warning("%s held %s; they are now in %s.", folder, what, aside)


def _table(trips: Iterable[Trip]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(("id", "type", "cooperative", *_FIGURES))
    for trip in trips:
        if trip.depart is not None:
            numbers = (_number(getattr(trip, name)) for name in _FIGURES)
            writer.writerow((spreadsheet_text(trip.id), spreadsheet_text(trip.type), int(trip.cooperative), *numbers))
    return text.getvalue()


def _number(value: float | None) -> str:
    if isinstance(value, float):
        return f"{value:z.3f}"
    return "" if value is None else str(value)
