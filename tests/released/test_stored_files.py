"""What users stored with a release opens, whole, in every later one.

`format_1/` was written by release d043fba, with the commands in its `summary.json` and `comparison.json`. Only the
report and its plots are left out, for their size. Never write it again: a new format gets a folder of its own.
`second_release/` is a comparison that release dfe8221 wrote, likewise without its report, plots and tables, and
`third_release/` is one of 785b0ae.
"""

import csv
import gzip
import json
import shutil
import tomllib
from pathlib import Path

import pytest
from click.testing import CliRunner

import sumo_coop
from sumo_coop.cli import main
from sumo_coop.evaluation.migration import current_record
from sumo_coop.evaluation.statistics.metrics import figures
from sumo_coop.evaluation.sweep.store import Store

STORED = Path(__file__).with_name("format_1")


@pytest.fixture
def stored(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(STORED, tmp_path / "copy"))


def load(path):
    content = Path(path).read_bytes()
    return json.loads(gzip.decompress(content) if str(path).endswith(".gz") else content)


def rows(path):
    return list(csv.DictReader(Path(path).read_text(encoding="utf-8").splitlines()))


def assert_has_the_keys_of(new, old):
    assert old.keys() <= new.keys()
    for key, value in old.items():
        if isinstance(value, dict) and key != "native_reasons":
            assert_has_the_keys_of(new[key], value)
        elif value and isinstance(value, list) and isinstance(value[0], dict) and new[key]:
            assert_has_the_keys_of(new[key][0], value[0])


def assert_has_the_columns_of(new, old):
    assert rows(old)[0].keys() <= rows(new)[0].keys()


def test_a_run_reads_the_settings_keeps_the_earlier_results_and_writes_every_key_and_column(stored):
    command = "run scenario/scenario.sumocfg --settings settings.toml --seed 2 --out run"
    assert CliRunner().invoke(main, command).exit_code == 0
    summary, old = load("run/summary.json"), load(STORED / "run/summary.json")
    written = tomllib.loads(Path("settings.toml").read_text(encoding="utf-8"))
    assert written == old["settings"] == {name: summary["settings"][name] for name in written}
    assert sumo_coop.Settings(**old["settings"]) == sumo_coop.Settings(**summary["settings"])
    assert_has_the_keys_of(summary, old)
    assert_has_the_columns_of("run/vehicles.csv", STORED / "run/vehicles.csv")
    for name in ("summary.json", "vehicles.csv"):
        assert Path("run/earlier-1", name).read_bytes() == (STORED / "run" / name).read_bytes()


def test_the_stored_records_still_give_their_table():
    folder = STORED / "comparison"
    table = rows(folder / "runs.csv")
    for row, entry in zip(table, load(folder / "comparison.json")["records"], strict=True):
        record = current_record(Store(folder / "runs").load(entry["key"]))
        now = figures(record, "all", entry["share"])
        for name in row.keys() & now.keys():
            assert now[name] == pytest.approx(float(row[name]), abs=1e-3), name
    assert len(table) == 6


def test_the_report_is_drawn_again_from_the_stored_runs_alone(stored):
    shutil.rmtree("scenario")
    result = CliRunner().invoke(main, "report comparison")
    assert result.exit_code == 0, result.output
    assert "lack these measures" in result.output and "time to collision; acceleration and jerk" in result.output
    assert "lack these measures" in Path("comparison/report.html").read_text(encoding="utf-8")
    for name in ("runs.csv", "differences.csv", "junctions.csv"):
        old, new = rows(STORED / "comparison" / name), rows(Path("comparison", name))
        assert all(any(row.items() <= one.items() for one in new) for row in old)
        assert Path("comparison/earlier-1", name).read_bytes() == (STORED / "comparison" / name).read_bytes()
    assert {row["ttc_min"] for row in rows("comparison/runs.csv")} == {""}
    assert_has_the_keys_of(load("comparison/comparison.json"), load(STORED / "comparison/comparison.json"))


@pytest.mark.usefixtures("undrawn")
def test_a_comparison_of_the_second_release_keeps_every_cell_and_has_the_later_measures_empty(tmp_path):
    old = STORED.with_name("second_release")
    folder = shutil.copytree(old, tmp_path / "copy")
    result = sumo_coop.report(folder)
    for table in old.glob("*.csv"):
        assert_has_the_columns_of(folder / table.name, table)
        new = rows(folder / table.name)
        assert all(any(row.items() <= one.items() for one in new) for row in rows(table)), table.name
    later = ("waiting", "crossing_ttc_short", "broken_promises", "deadlocks", "mispredictions", "missed_gaps")
    assert {run[name] for run in result["runs"] for name in later} == {None}
    assert result["types"] == [] and {row["start"] for row in result["levels"]} == {None}
    assert any("lack these measures: waiting time" in sentence for sentence in result["verdict"])
    assert "against the original signals" in result["answer"][2]


@pytest.mark.usefixtures("undrawn")
def test_a_comparison_of_the_third_release_keeps_every_cell_and_key(tmp_path):
    old = STORED.with_name("third_release")
    folder = shutil.copytree(old, tmp_path / "copy")
    sumo_coop.report(folder)
    for table in old.glob("*.csv"):
        for before, now in zip(rows(table), rows(folder / table.name), strict=True):
            assert before.items() <= now.items(), table.name
    index = load(old / "comparison.json")
    index = {key: value for key, value in index.items() if key not in ("answer", "verdict")}
    assert index.items() <= load(folder / "comparison.json").items()


@pytest.mark.usefixtures("undrawn")
def test_a_comparison_into_the_stored_folder_loses_nothing_and_writes_every_key_and_column(stored):
    old = STORED / "comparison"
    index = load(old / "comparison.json")
    assert CliRunner().invoke(main, index["command"].removeprefix("sumo-coop ")).exit_code == 0
    kept = {path.read_bytes() for path in Path("comparison").rglob("*") if path.is_file()}
    assert all(path.read_bytes() in kept for path in old.rglob("*") if path.is_file())
    new = load("comparison/comparison.json")
    assert_has_the_keys_of(new, index)
    assert_has_the_keys_of(*(load(f"comparison/runs/{one['records'][0]['key']}.json.gz") for one in (new, index)))
    for name in ("runs.csv", "differences.csv", "junctions.csv"):
        assert_has_the_columns_of(Path("comparison", name), old / name)
