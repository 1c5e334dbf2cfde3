"""Write a comparison's files."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from sumo_coop.evaluation.measure.record import FORMAT
from sumo_coop.evaluation.report.page import write_report
from sumo_coop.evaluation.report.streets import Streets
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.rows import BARE_HEADERS, Row, sheets
from sumo_coop.evaluation.sweep.store import packed_json
from sumo_coop.evaluation.verdict.answer import answer
from sumo_coop.evaluation.verdict.verdict import verdict
from sumo_coop.simulation.results.files import write_table
from sumo_coop.simulation.results.publishing import publishing

INDEX, STREETS = "comparison.json", "streets.json.gz"


def write_outputs(
    folder: Path, comparison: Comparison, streets: Streets | None, origin: dict[str, Any], keys: Sequence[Row]
) -> dict[str, Any]:
    """Write the tables, plots and report, and return what `compare` does. `keys` names each run's stored record."""
    in_short, findings, tables = answer(comparison), verdict(comparison), sheets(comparison)
    texts = {"answer": [one.text for one in in_short], "verdict": [one.text for one in findings]}
    index = {"format": FORMAT, **origin, "reference": comparison.reference, **texts}
    with publishing(folder, remedy="the runs are stored, so make room and repeat the command") as staging:
        for table, rows in tables.items():
            write_table(staging / f"{table}.csv", rows, BARE_HEADERS.get(table, ""))
        if streets:
            (staging / STREETS).write_bytes(packed_json(streets))
        write_report(staging, comparison, streets, in_short, findings, origin)
        (staging / INDEX).write_text(json.dumps({**index, "records": keys}, indent=2) + "\n", encoding="utf-8")
    return {**index, **tables}
