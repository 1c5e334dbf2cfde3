"""Write a comparison's files, each whole or not at all, and never over those of a different comparison."""

import csv
import json
import shutil
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from sumo_coop.errors import writing
from sumo_coop.evaluation.measure.record import FORMAT
from sumo_coop.evaluation.report.page import write_report
from sumo_coop.evaluation.report.streets import Streets, write_streets
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.rows import Row, Sheet, sheets
from sumo_coop.evaluation.verdict.answer import answer
from sumo_coop.evaluation.verdict.verdict import verdict
from sumo_coop.simulation.results.files import move_aside, spreadsheet_text
from sumo_coop.simulation.running.interrupts import stop_requests
from sumo_coop.support.staging import PREFIX, staging_folder

INDEX = "comparison.json"
_ABANDONED = 3600  # [s] far longer than any report takes to write


def write_outputs(
    folder: Path,
    comparison: Comparison,
    streets: Streets | None,
    origin: dict[str, Any],
    keys: Sequence[Row],
    redrawn: bool = False,
) -> dict[str, Any]:
    """Write the tables, plots and report, and return what `compare` does. `keys` names each run's stored record.

    Earlier files move aside if they tell of other runs, or if they would change though the runs are only `redrawn`.
    """
    in_short, findings, tables = answer(comparison), verdict(comparison), sheets(comparison)
    texts = {"answer": [one.text for one in in_short], "verdict": [one.text for one in findings]}
    index = {"format": FORMAT, **origin, "reference": comparison.reference, **texts}
    with writing(folder, "the runs are stored, so make room and repeat the command"), _staging(folder) as staging:
        for table, sheet in tables.items():
            _write_sheet(staging / f"{table}.csv", sheet)
        if streets:
            write_streets(staging, streets)
        write_report(staging, comparison, streets, in_short, findings, origin)
        (staging / INDEX).write_text(json.dumps({**index, "records": keys}, indent=2) + "\n", encoding="utf-8")
        with stop_requests():  # half of the files would be old and half new
            _publish(staging, folder, keys, redrawn)
    return {**index, **{table: sheet.rows for table, sheet in tables.items()}}


@contextmanager
def _staging(folder: Path) -> Iterator[Path]:
    """A folder for unfinished files. Those of commands that were killed outright are removed first."""
    for old in folder.glob(f"{PREFIX}*"):
        with suppress(OSError):
            if time.time() - old.stat().st_mtime > _ABANDONED:
                shutil.rmtree(old)
    with staging_folder(folder) as staging:
        yield staging


def _publish(staging: Path, folder: Path, keys: Sequence[Row], redrawn: bool) -> None:
    earlier = [folder / path.name for path in sorted(staging.iterdir()) if (folder / path.name).exists()]
    if redrawn and not _is_unchanged(staging, folder):
        move_aside(earlier, folder, "files that were drawn differently")
    elif earlier and not redrawn and not _is_extended(folder / INDEX, keys):
        move_aside(earlier, folder)
    for path in sorted(staging.iterdir()):
        if path.is_dir():
            shutil.copytree(path, folder / path.name, copy_function=shutil.move, dirs_exist_ok=True)
        else:
            path.replace(folder / path.name)


def _is_extended(index: Path, keys: Sequence[Row]) -> bool:
    """Whether the new comparison holds every run of the earlier one, so that replacing it loses nothing."""
    try:
        return {run["key"] for run in json.loads(index.read_bytes())["records"]} <= {run["key"] for run in keys}
    except (OSError, ValueError, LookupError, TypeError):
        return False


def _is_unchanged(staging: Path, folder: Path) -> bool:
    pairs = ((new, folder / new.relative_to(staging)) for new in staging.rglob("*") if new.is_file())
    return all(not old.exists() or (old.is_file() and old.read_bytes() == new.read_bytes()) for new, old in pairs)


def _write_sheet(path: Path, sheet: Sheet) -> None:
    with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(sheet.rows[0] if sheet.rows else sheet.bare_header.split(","))
        for row in sheet.rows:
            writer.writerow(spreadsheet_text(value) if isinstance(value, str) else value for value in row.values())
