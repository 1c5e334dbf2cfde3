"""Write a comparison's report again from its stored runs."""

import csv
import json
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from sumo_coop.errors import InputError
from sumo_coop.evaluation.cases import Case, Run
from sumo_coop.evaluation.migration import current_index, current_record, lacking_measures
from sumo_coop.evaluation.report.files import INDEX, STREETS, write_outputs
from sumo_coop.evaluation.scenarios import write_scenarios
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import FORMAT
from sumo_coop.evaluation.sweep.plan import Plan
from sumo_coop.evaluation.sweep.store import Store, read_packed, runs_folder
from sumo_coop.evaluation.sweep.variants import Policy, variant_name
from sumo_coop.settings import Settings
from sumo_coop.simulation.results.files import read_table, spreadsheet_text
from sumo_coop.simulation.results.publishing import check_writable
from sumo_coop.simulation.running.interrupts import interruptible
from sumo_coop.simulation.running.request import StrPath

_NO_RECORD = "its record is missing or damaged"
_FOUND = ("format", "reference", "warnings", "answer", "verdict")  # the keys of the index that are worked out again


@interruptible()
def report(folder: StrPath) -> dict[str, Any]:
    """Write the report, plots and tables of the comparison in `folder` again, without simulating anything.

    Returns what `compare` does. Raises `InputError` if the folder holds no finished comparison.
    """
    home = Path(folder)
    index = _index(home)
    check_writable(home)
    try:
        if "folders" in index:
            return write_scenarios(home, {name: report(home / name) for name in index["folders"]}, index["command"])
        keys = index.pop("records")
        runs = {(Case(one["policy"], one["share"], one["scale"]), one["seed"]): one["key"] for one in keys}
        store = Store(runs_folder(home))
        stored = {run: record for run, key in runs.items() if (record := store.load(key))}
        if not stored:
            raise InputError(f"{runs_folder(home)} holds none of the comparison's runs; repeat: {index['command']}")
        records = {run: current_record(record) for run, record in stored.items()}
        lacking = list(dict.fromkeys(measure for record in stored.values() for measure in lacking_measures(record)))
        origin = {name: value for name, value in current_index(index, records.values()).items() if name not in _FOUND}
        failures = _failures(home, [run for run in runs if run not in records])
        plan = _plan(origin, list(runs), next(iter(records.values())))
        about = {name: origin[name] for name in ("signals_off", "managed", "named", "unmanaged_warning")}
        comparison = Comparison(plan, records, failures, **about, lacking=lacking)
    except InputError:
        raise
    except (LookupError, TypeError, ValueError) as error:
        raise InputError(f"{home / INDEX} or a run that it names is damaged: {type(error).__name__} {error}") from None
    return write_outputs(home, comparison, read_packed(home / STREETS), origin, keys)


def _index(folder: Path) -> dict[str, Any]:
    path = folder / INDEX
    if not path.is_file():
        if (folder / "runs").is_dir():
            raise InputError(f"the sweep in {folder} has not finished; repeat its compare command to go on")
        raise InputError(f"{folder} is not a folder that compare wrote: it has no {INDEX}")
    try:
        index = json.loads(path.read_bytes())
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read {path}: {getattr(error, 'strerror', None) or error}") from None
    if not isinstance(index, dict) or index.get("format") != FORMAT:
        raise InputError(f"{path} is not of format {FORMAT}; a later sumo-coop may have written it")
    return index


def _failures(folder: Path, runs: Sequence[Run]) -> dict[Run, str]:
    """Why each of these runs failed. Only the table has that, and the user may have sorted or changed it."""
    errors = {}
    with suppress(csv.Error, LookupError, TypeError, ValueError):
        for row in read_table(folder / "runs.csv"):
            errors[row["policy"], float(row["share"]), float(row["scale"]), int(row["seed"])] = row["error"]
    return {
        (case, seed): errors.get((spreadsheet_text(case.policy), case.share, case.scale, seed)) or _NO_RECORD
        for case, seed in runs
    }


def _plan(origin: dict[str, Any], runs: Sequence[Run], record: dict[str, Any]) -> Plan:
    policies = {}
    for name, values in origin["settings"].items():
        varied = origin["values"][name]
        policies[name] = Policy(Settings(**values), None, name.removesuffix(variant_name("", varied)), varied)
    cases = [case for case, _ in runs]
    return Plan(
        policies,
        baselines=tuple(dict.fromkeys(case.policy for case in cases if case.is_baseline)),
        shares=tuple(sorted({case.share for case in cases if not case.is_baseline})),
        scales=tuple(sorted({case.scale for case in cases})),
        seeds=range(1, max(seed for _, seed in runs) + 1),
        warmup=record["warmup"] or 0.0,
    )
