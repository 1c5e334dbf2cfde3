import csv

import pytest
from click.testing import CliRunner

from sumo_coop.cli import main
from sumo_coop.pointmass import experiments
from sumo_coop.pointmass.experiments import Case, Design, run_case

SMALL = Design(
    span=15.0, ordering_rates=(1.0,), long_horizons=(0, 600), windows=(6,), coop_rates=(0.2,), non_coop_rates=(0.1,)
)


@pytest.fixture(autouse=True)
def small_design(monkeypatch):
    monkeypatch.setattr(experiments, "Design", lambda: SMALL)


def paper(*arguments):
    return CliRunner().invoke(main, ["paper", *map(str, arguments)])


def rows(path):
    return list(csv.DictReader(path.read_text().splitlines()))


def test_it_writes_the_tables_and_plots_and_keeps_different_ones(tmp_path):
    result = paper("--runs", 2, "--seed", 5, "--out", tmp_path)
    assert result.exit_code == 0, result.output
    assert {path.stem for path in tmp_path.glob("*.png")} == {"ordering", "short_horizon", "offline"}
    table = rows(tmp_path / "ordering.csv")
    assert list(table[0])[:6] == ["policy", "coop_rate", "A", "W", "cost", "ci95"]
    for row in table:
        case = Case(row["policy"], 1.0, int(row["A"]))
        one, other = (run_case(case, SMALL.span, seed).order_cost for seed in (5, 6))
        assert float(row["cost"]) == pytest.approx((one + other) / 2, abs=1e-3)
        assert float(row["ci95"]) == pytest.approx(12.706 * abs(one - other) / 2, rel=1e-3)
    assert {row["driver"] for row in rows(tmp_path / "short_horizon.csv")} == {"constant", "random", "adversary"}
    assert {"paper-repaired", "fifo-repaired"} <= {row["policy"] for row in rows(tmp_path / "offline.csv")}
    assert {row["exit_horizon"] for row in rows(tmp_path / "sensitivity.csv")} == {"0.5", "1.0", "2.0"}

    assert paper("--runs", 2, "--seed", 5, "--out", tmp_path).exit_code == 0
    assert not (tmp_path / "earlier-1").exists()
    assert paper("--runs", 1, "--out", tmp_path).exit_code == 0
    assert rows(tmp_path / "earlier-1" / "ordering.csv") == table
    assert {row["ci95"] for row in rows(tmp_path / "ordering.csv")} == {""}
    assert {row["verdict"] for row in rows(tmp_path / "findings.csv")} == {"unclear"}


def test_bad_input_is_refused_before_anything_runs(tmp_path):
    (tmp_path / "file").touch()
    for arguments, cause in ((("--out", tmp_path / "file"), "is a file"), (("--out", tmp_path, "--runs", 0), "--runs")):
        result = paper(*arguments)
        assert result.exit_code == 2
        assert cause in result.output
