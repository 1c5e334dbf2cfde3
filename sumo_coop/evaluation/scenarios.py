"""A comparison of several scenarios: the folder of each, and the table over all."""

import json
import os
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from sumo_coop.errors import InputError
from sumo_coop.evaluation.cases import PLAIN
from sumo_coop.evaluation.report.files import INDEX
from sumo_coop.evaluation.report.html import write_page
from sumo_coop.evaluation.report.latex import latex
from sumo_coop.evaluation.report.overview import by_share
from sumo_coop.evaluation.statistics.metrics import FORMAT
from sumo_coop.evaluation.statistics.rows import RATIO, Row
from sumo_coop.evaluation.verdict.harm import harm
from sumo_coop.simulation.results.files import write_table
from sumo_coop.simulation.results.publishing import publishing
from sumo_coop.simulation.running.request import StrPath


def by_folder(configs: Sequence[StrPath]) -> dict[str, StrPath]:
    """Each under the fewest neighbouring parts of its path that no other path has. Later parts are preferred."""
    if not configs:
        raise InputError("the list of scenarios must not be empty")
    paths = [(path.parent / path.stem).parts for path in map(Path, map(os.path.abspath, configs))]
    counts = Counter(part for path in paths for part in {*_stretches(path)})
    found: dict[str, StrPath] = {}
    for config, path in zip(configs, paths, strict=True):
        own = ("-".join(part) for part in _stretches(path) if counts[part] == 1 and part != ("scenario",))
        if not (name := next((one for one in own if one.casefold() not in map(str.casefold, found)), "")):
            raise InputError(f"the scenario {config} is given twice, or another has nearly the same path")
        found[name] = config
    return found


def _stretches(path: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    """The shortest first, and without the root."""
    for length in range(1, len(path)):
        for end in range(len(path), length, -1):
            yield path[end - length : end]


def write_scenarios(folder: Path, results: Mapping[str, dict[str, Any]], command: str) -> dict[str, Any]:
    """From what `compare` returns for each scenario, by the name of its folder."""
    rows = [{"scenario": name, **row} for name, result in results.items() for row in _against_plain(result)]
    findings = harm(rows, {name: result["warnings"] for name, result in results.items()})
    table = by_share(rows, "plain SUMO", "by scenario", with_incidents=True)
    index = {"format": FORMAT, "command": command, "folders": list(results), "answer": [one.text for one in findings]}
    with publishing(folder) as staging:
        write_table(staging / "scenarios.csv", rows)
        (staging / "scenarios.tex").write_text(latex("scenarios", table), encoding="ascii")
        write_page(staging, "scenarios.html", tables={"scenarios": table}, findings=findings, index=index)
        (staging / INDEX).write_text(json.dumps(index, indent=2) + "\n", encoding="utf-8")
    runs = [{"scenario": name, **run} for name, result in results.items() for run in result["runs"]]
    return {**index, "scenarios": rows, "runs": runs, "comparisons": dict(results)}


def _against_plain(result: Mapping[str, Any]) -> Iterator[Row]:
    """The rows of a comparison's overview, whose own ratios are to its reference."""
    delays = (row for row in result["differences"] if (row["group"], row["figure"]) == ("all", "delay"))
    ratios = {(row["policy"], row["share"], row["scale"]): {name: row[name] for name in RATIO} for row in delays}
    for row in result["overview"]:
        is_plain = (row["policy"], row["share"]) == (PLAIN, 0)
        yield row | (dict.fromkeys(RATIO, 1.0) if is_plain else ratios[row["policy"], row["share"], row["scale"]])
