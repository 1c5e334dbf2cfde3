"""Several scenarios in one comparison."""

import csv
import re

import pytest
from click.testing import CliRunner

import sumo_coop
from sumo_coop.cli import main
from sumo_coop.evaluation.scenarios import by_folder


class Crawls(sumo_coop.Controller):
    def decide(self, junction):
        return {one.id: sumo_coop.Advice(speed=3) for one in junction.vehicles}


@pytest.mark.parametrize(
    ("paths", "names"),
    [
        ("a/scenario b/scenario c/town", "a b town"),
        ("x/720 x/1.5k", "720 1.5k"),
        ("x/low x/high y/low y/high", "x-low x-high y-low y-high"),
        ("x/a/s y/a/s", "x y"),
        ("a/scenario b/town", "a town"),
    ],
)
def test_a_folder_is_named_for_what_tells_its_scenario_from_the_others(paths, names):
    assert list(by_folder([f"/{path}.sumocfg" for path in paths.split()])) == names.split()


def test_every_scenario_is_checked_before_any_runs(crossroads, tmp_path):
    config, out = crossroads(), tmp_path / "out"
    with pytest.raises(sumo_coop.InputError, match="given twice"):
        sumo_coop.compare([config, config.parent / ".." / "scenario" / config.name], out=out)
    with pytest.raises(sumo_coop.InputError, match=r"^typo: no file"):
        sumo_coop.compare([config, "typo.sumocfg"], out=out)
    assert not out.exists()


@pytest.mark.usefixtures("undrawn")
def test_one_table_holds_all_scenarios_against_plain_sumo_and_says_where_harm_is_done(crossroads, retyped, tmp_path):
    out, busy, empty = tmp_path / "out", crossroads(folder="<a>"), crossroads("", folder="b")
    configs = [retyped(config, "traffic_light") for config in (busy, empty)]
    asked = {"policies": [Crawls], "shares": [1], "seeds": 2, "signals_off": ["C"], "sumo_options": ["--end", "40"]}
    result = sumo_coop.compare(configs, out=out, **asked)
    with (out / "scenarios.csv").open(newline="") as file:
        rows = {(row["scenario"], row["policy"]): row for row in csv.DictReader(file)}
    assert list(rows) == [(name, policy) for name in ("<a>", "b") for policy in ("plain", "original", "Crawls")]
    own, plain = rows["<a>", "Crawls"], rows["<a>", "plain"]
    assert float(own["ratio"]) == pytest.approx(float(own["delay"]) / float(plain["delay"]), rel=0.01)
    assert float(own["ratio_low"]) < float(own["ratio"]) < float(own["ratio_high"]) and own["collisions"] == "0"
    assert result["answer"][0].startswith("In <a>, Crawls at 100% has more than plain SUMO: delay (×")
    page = (out / "report.html").read_text(encoding="utf-8")
    assert "&lt;a&gt;" in page and re.findall('href="./(.*?)/report.html"', page) == ["%3Ca%3E", "b"]

    runs = {path: path.stat().st_mtime_ns for path in out.glob("*/runs/*")}
    assert sumo_coop.compare(iter(configs), out=out, **asked) == result
    assert {path: path.stat().st_mtime_ns for path in out.glob("*/runs/*")} == runs
    (out / "scenarios.csv").unlink()
    assert "<a>: Crawls at 100%" in CliRunner().invoke(main, ["report", str(out)]).output
    assert (out / "scenarios.csv").exists() and not list(out.glob("**/earlier-*"))
