import csv
import re

import pytest
from click.testing import CliRunner

import sumo_coop
from sumo_coop.cli import main


def invoke(*arguments):
    return CliRunner().invoke(main, ["compare", *map(str, arguments)])


def test_one_command_gives_the_table_the_files_and_an_offline_report(crossroads, tmp_path):
    config, out = crossroads(options={"tripinfo-output": "trips.xml", "end": 50}), tmp_path / "out"
    before = set(config.parent.iterdir())
    result = invoke(config, "--out", out, "--shares", "0.5", "--policies", "two-stage", "--seeds", 2)
    assert result.exit_code == 0, result.output
    assert re.search(r"two-stage at 50% +1 +[\d.]+ +[+-][\d.]+ ± ", result.output)
    assert set(config.parent.iterdir()) == before

    page = (out / "report.html").read_text(encoding="utf-8")
    assert re.findall("<h2>(.*)</h2>", page)[0] == "Verdict"
    assert "--shares 0.5 --policies two-stage --seeds 2" in page
    assert set(re.findall(r'(?:src|href)="(\w+)', page)) == {"data"}
    plots = ("delay_share", "delay_demand", "time_space", "delay_map", "safety")
    assert {path.name for path in (out / "plots").iterdir()} == {f"{a}.{b}" for a in plots for b in ("png", "svg")}

    with (out / "runs.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    assert [(row["policy"], row["seed"]) for row in rows] == [(a, b) for a in ("plain", "two-stage") for b in "12"]
    alone = sumo_coop.run(config, share=0.5, seed=2)
    for suffix, group in (("", alone), ("_coop", alone["cooperative"]), ("_non_coop", alone["non_cooperative"])):
        for figure in ("vehicles", "delay", "cost", "stops"):
            assert float(rows[-1][figure + suffix]) == pytest.approx(group[figure], abs=0.01)


def test_a_bad_list_is_a_short_error(crossroads, tmp_path):
    result = invoke(crossroads(), "--out", tmp_path / "out", "--shares", "half")
    assert (result.exit_code, result.output) == (
        2,
        "Error: --shares takes numbers with commas between them, not 'half'\n",
    )
