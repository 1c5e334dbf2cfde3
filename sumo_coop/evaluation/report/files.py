"""Write a comparison's files, unless they are there already."""

import json
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from sumo_coop.evaluation.report.streets import Streets
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import FORMAT
from sumo_coop.evaluation.statistics.rows import BARE_HEADERS, Row, sheets
from sumo_coop.evaluation.sweep.fingerprint import digest, file_digest, versions
from sumo_coop.evaluation.sweep.store import packed_json, read_packed, runs_folder
from sumo_coop.evaluation.verdict.trust import warnings
from sumo_coop.evaluation.verdict.verdict import answer, verdict
from sumo_coop.simulation.results.files import write_table
from sumo_coop.simulation.results.publishing import publishing

INDEX, STREETS = "comparison.json", "streets.json.gz"
_WRITTEN = ".written.json.gz"  # the last result, with digests of what it was made from and of its files
_OUTPUTS = (INDEX, STREETS, "report.html", "*.csv", "plots/*", "tables/*")


def write_outputs(
    folder: Path, comparison: Comparison, streets: Streets | None, origin: dict[str, Any], keys: Sequence[Row]
) -> dict[str, Any]:
    """Write the tables, plots and report, and return what `compare` does. `keys` names each run's stored record.

    The same inputs give the same files, and drawing them takes longer than a short run. So it is done only if the
    inputs or the files have changed.
    """
    stored = runs_folder(folder.absolute())
    runs = [file_digest(str(stored / f"{one['key']}.json.gz")) for one in keys]
    inputs = digest([versions(), origin, keys, streets, runs, sorted(comparison.failures.items())])
    match read_packed(folder / _WRITTEN):
        case {"digests": digests, "result": dict(result)} if digests == [inputs, _digest_of_files(folder)]:
            return result
    from sumo_coop.evaluation.report.page import write_report  # Matplotlib is slow to load

    in_short, findings, tables = answer(comparison), verdict(comparison), sheets(comparison)
    texts = {"answer": [one.text for one in in_short], "verdict": [one.text for one in findings]}
    index = {
        "format": FORMAT,
        **origin,
        "reference": comparison.reference,
        "warnings": [*warnings(comparison)],
        **texts,
    }
    with publishing(folder, remedy="the runs are stored, so make room and repeat the command") as staging:
        for table, rows in tables.items():
            write_table(staging / f"{table}.csv", rows, BARE_HEADERS.get(table, ""))
        if streets:
            (staging / STREETS).write_bytes(packed_json(streets))
        write_report(staging, comparison, streets, in_short, findings, origin, tables["overview"])
        (staging / INDEX).write_text(json.dumps({**index, "records": keys}, indent=2) + "\n", encoding="utf-8")
    with suppress(OSError):
        written = {"digests": [inputs, _digest_of_files(folder)], "result": index | tables}
        (folder / _WRITTEN).write_bytes(packed_json(written))
    return index | tables


def _digest_of_files(folder: Path) -> str:
    paths = (path for pattern in _OUTPUTS for path in folder.absolute().glob(pattern))
    return digest({path.name: file_digest(str(path)) for path in paths})
