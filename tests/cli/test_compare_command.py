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
    assert re.search(r"two-stage at 50% +\d{4} +[\d.]+ +×[\d.]+ \(", result.output)
    assert set(config.parent.iterdir()) == before

    page = (out / "report.html").read_text(encoding="utf-8")
    first_screen = re.sub("(?s)<details.*?</details>", "", page.partition('<details class="fold">')[0])
    assert [first_screen.count(tag) for tag in ("<img", "<table", "<li ")] == [1, 1, 4]
    assert "two-stage &  & " in (out / "tables/overview.tex").read_text() and "two-stage &amp;  &amp; " in page
    assert "--shares 0.5 --policies two-stage --seeds 2" in page
    assert set(re.findall(r'(?:src|href)="(\w+)', page)) == {"data"}
    assert "<title>Cooperation in scenario/cross</title>" in page and "Delay against demand" not in page
    plots = "overview delay_share delay_demand time_space delay_map safety margins comfort approaches"
    written = {path.name for path in (out / "plots").iterdir()}
    assert written == {f"{name}.{kind}" for name in plots.split() for kind in ("png", "svg", "pdf")}

    with (out / "runs.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    assert [(row["policy"], row["seed"]) for row in rows] == [(a, b) for a in ("plain", "two-stage") for b in "12"]
    alone = sumo_coop.run(config, share=0.5, seed=2)
    for suffix, group in (("", alone), ("_coop", alone["cooperative"]), ("_non_coop", alone["non_cooperative"])):
        for figure in ("vehicles", "delay", "cost", "stops"):
            assert float(rows[-1][figure + suffix]) == pytest.approx(group[figure], abs=0.01)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--shares half", "--shares takes numbers with commas between them, not 'half'"),
        ("--vary window", "--vary takes a setting and its values, as in message_delay=0.1,1, not 'window'"),
        ("--vary windw=4", "unknown setting 'windw'; did you mean 'window'?"),
        ("--vary tau=1", "unknown setting 'tau'; choose from assume, "),
        ("--vary gating=true,perhaps", "gating must be true or false, not 'perhaps'"),
        ("--policies fcfs(3)", "arguments need names and Python literals, as in (limit=4, mode='a'), not (3)"),
        ("--policies fcfs(a=1,b=(2,3))", "creating the controller FirstComeFirstServed failed: TypeError"),
        ("--vary window=", "the values of window must not be empty"),
        ("--assume lawfull", "unknown assume 'lawfull'; did you mean 'lawful'?"),
        ("--sumo-binary none", "the SUMO binary 'none' does not exist or is not executable"),
        ("--seeds 1000 --vary window=4,5", "this sweep has 13000 runs, and the limit is 10000; ask for fewer"),
    ],
)
def test_bad_options_give_one_line(crossroads, tmp_path, options, message):
    result = invoke(crossroads(), "--out", tmp_path / "out", *options.split())
    assert (result.exit_code, result.output.count("\n")) == (2, 1)
    assert result.output.startswith(f"Error: {message}")
