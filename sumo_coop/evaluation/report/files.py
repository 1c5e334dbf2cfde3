"""Write a comparison's files, each whole or not at all, and never over those of a different comparison."""

import csv
import json
import math
import shutil
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.evaluation.measure.record import FORMAT
from sumo_coop.evaluation.report.page import write_report
from sumo_coop.evaluation.statistics.comparison import Comparison, Row
from sumo_coop.evaluation.statistics.verdict import verdict
from sumo_coop.simulation.results import move_aside, spreadsheet_text

_INDEX = "comparison.json"


def write_outputs(
    folder: Path, comparison: Comparison, layout: Layout, origin: dict[str, Any], keys: Sequence[Row]
) -> dict[str, Any]:
    """Write the tables, plots and report, and return what `compare` does. `keys` names each run's stored record."""
    findings = verdict(comparison)
    index = {"format": FORMAT, **origin, "verdict": [finding.text for finding in findings]}
    tables = {
        "runs": _rounded(comparison.run_rows()),
        "differences": _rounded(comparison.difference_rows()),
        "junctions": _rounded(comparison.junction_rows()),
    }
    with tempfile.TemporaryDirectory(dir=folder, prefix=".writing-") as name:
        staging = Path(name)
        for table, rows in tables.items():
            _write_table(staging / f"{table}.csv", rows)
        write_report(staging, comparison, layout, findings, origin)
        (staging / _INDEX).write_text(json.dumps({**index, "records": keys}, indent=2) + "\n", encoding="utf-8")
        finished = sorted(staging.iterdir())
        earlier = [folder / path.name for path in finished if (folder / path.name).exists()]
        if earlier and not _is_extended(folder / _INDEX, keys):
            move_aside(earlier, folder)
        shutil.copytree(staging / "plots", folder / "plots", copy_function=shutil.move, dirs_exist_ok=True)
        for path in finished:
            if path.is_file():
                path.replace(folder / path.name)
    return {**index, **tables}


def _is_extended(index: Path, keys: Sequence[Row]) -> bool:
    """Whether the new comparison holds every run of the earlier one, so that replacing it loses nothing."""
    try:
        return {run["key"] for run in json.loads(index.read_bytes())["records"]} <= {run["key"] for run in keys}
    except (OSError, ValueError, LookupError, TypeError):
        return False


def _rounded(rows: Iterable[Row]) -> list[Row]:
    def tidy(name: str, value: object) -> object:
        if not isinstance(value, float) or name in ("share", "scale"):
            return value
        return None if math.isnan(value) else round(value, 3) + 0.0

    return [{name: tidy(name, value) for name, value in row.items()} for row in rows]


def _write_table(path: Path, rows: Sequence[Row]) -> None:
    with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerows(rows[:1])
        for row in rows:
            writer.writerow(spreadsheet_text(value) if isinstance(value, str) else value for value in row.values())
