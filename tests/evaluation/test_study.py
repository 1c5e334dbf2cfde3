"""A study with fair rivals and a varied setting, from the command to its second drawing."""

import csv
import gzip
import json
import re
import shutil

import pytest
from click.testing import CliRunner

import sumo_coop
from sumo_coop import InputError
from sumo_coop.cli import main
from sumo_coop.evaluation.sweep import tuning
from sumo_coop.evaluation.sweep.plan import make_plan
from sumo_coop.simulation.launch import binary

FLOWS = """<vType id="car"/><vType id="van"/>
    <flow id="major" type="car" from="WC" to="CE" end="40" period="exp(0.3)" departSpeed="max"/>
    <flow id="minor" type="van" from="SC" to="CN" end="40" period="exp(0.15)" departSpeed="max"/>"""


def rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_study_of_a_replaced_signal_resumes_and_is_drawn_again(crossroads, retyped, tmp_path, monkeypatch):
    monkeypatch.setattr(tuning, "_ROUNDS", ((4, 1), (2, 2)))
    config, out = retyped(crossroads(FLOWS), "traffic_light"), tmp_path / "out"
    options = "--seeds 1 --shares 1 --policies two-stage --vary message_delay=0.1,1 --assume worst-case --coop-type van"
    command = f"compare {config} --out {out} {options} --baselines tuned-signal --signal-off C"
    result = CliRunner().invoke(main, command)
    assert result.exit_code == 0, result.output

    runs = {row["policy"]: row for row in rows(out / "runs.csv")}
    varied = ["two-stage[message_delay=0.1]", "two-stage[message_delay=1]"]
    assert list(runs) == ["plain", "tuned-signal", "original", *varied]
    assert float(runs["tuned-signal"]["delay"]) < float(runs["original"]["delay"])
    vans = sum(
        int(row["vehicles"])
        for row in rows(out / "approaches.csv")
        if (row["policy"], row["approach"]) == ("plain", "SC")
    )
    assert int(runs[varied[1]]["vehicles_coop"]) == vans < int(runs[varied[1]]["vehicles"])
    assert "In short:\n  At junction C, " in result.output
    types = {row["type"]: row for row in rows(out / "types.csv") if row["policy"] == "plain"}
    assert (types.keys(), int(types["van"]["vehicles"])) == ({"car", "van"}, vans)
    page = (out / "report.html").read_text(encoding="utf-8")
    assert re.findall('<label for="pick-.">(.*?)</label>', page) == varied
    assert (out / "plots/time_space.svg").read_bytes() != (out / "plots/time_space_2.svg").read_bytes()
    versus = [row for row in rows(out / "versus.csv") if row["figure"] == "delay"]
    assert len(versus) == 8 and {row["baseline"] for row in versus} == runs.keys()
    for row in versus:
        expected = float(runs[row["policy"]]["delay"]) - float(runs[row["baseline"]]["delay"])
        assert float(row["difference"]) == pytest.approx(expected, abs=0.002)

    index = json.loads((out / "comparison.json").read_bytes())
    last = json.loads(gzip.decompress((out / "runs" / f"{index['records'][-1]['key']}.json.gz").read_bytes()))
    assert {"message_delay": 1, "assume": "worst-case"}.items() <= last["summary"]["settings"].items()
    trials = [json.loads(gzip.decompress(path.read_bytes())) for path in (out / "trials").iterdir()]
    assert len(trials) == 1 + index["tuning"][0]["trials"] == 7
    assert min(one.get("seed") or one["summary"]["seed"] for one in trials) > 10_000
    assert (out / "plots/delay_vs_message_delay.pdf").read_bytes().startswith(b"%PDF")
    for text in (result.output, page, (out / "tables/overview.tex").read_text()):
        assert not re.search(r"plain SUMO(?![ \\{}]+\(signals)", text)

    before, times = contents(out), {path: path.stat().st_mtime_ns for path in out.glob("*/*.json.gz")}
    monkeypatch.setattr("sumo_coop.evaluation.report.page.write_report", lambda *_: pytest.fail("drawn"))
    assert CliRunner().invoke(main, command).exit_code == 0
    assert {path: path.stat().st_mtime_ns for path in out.glob("*/*.json.gz")} == times
    monkeypatch.undo()
    shutil.rmtree(config.parent)
    shutil.rmtree(out / "plots")
    assert sumo_coop.report(out)["verdict"] == index["verdict"]
    assert contents(out) == before


def test_a_rule_keeps_a_name_that_no_chosen_baseline_has():
    def original(vehicles):
        return vehicles

    plan = make_plan([1], [original], 1, [1], ["signal"], 0, sumo_coop.Settings())
    assert [case.is_baseline for case in plan.cases()] == [True, True, False]
    with pytest.raises(InputError, match="another __name__"):
        make_plan([1], [original], 1, [1], ["original"], 0, sumo_coop.Settings())


def test_the_users_own_sumo_makes_the_runs_and_gives_the_same_figures(crossroads, tmp_path, measured):
    wrapper = tmp_path / "my sumo"
    wrapper.write_text(f'#!/bin/sh\necho "$@" >> "{tmp_path}/calls"\nexec "{binary("sumo")}" "$@"\n')
    wrapper.chmod(0o755)
    config = crossroads(FLOWS, {"end": 30})
    assert measured(config, sumo_binary=str(wrapper)) == measured(config)
    assert "--remote-port" in (tmp_path / "calls").read_text()


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("summary.json", "{}", "not a folder that compare wrote"),
        ("runs/a.json.gz", "", "has not finished"),
        ("comparison.json", "{", "cannot read"),
        ("comparison.json", '{"format": 2}', "a later sumo-coop"),
        ("comparison.json", '{"format": 1}', "damaged"),
        ("comparison.json", '{"format": 1, "records": [], "command": "it"}', "holds none of the comparison's runs"),
    ],
)
def test_a_folder_that_cannot_be_drawn_is_named_and_left_alone(tmp_path, name, content, message):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text(content)
    with pytest.raises(InputError, match=message):
        sumo_coop.report(tmp_path)
    assert contents(tmp_path) == {tmp_path / name: content.encode()}
