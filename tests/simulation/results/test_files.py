import csv

import pytest

from sumo_coop import InputError, run


def test_a_repeated_run_just_works_and_another_keeps_the_earlier_results(crossroads, tmp_path, caplog):
    config, out = crossroads(), tmp_path / "new" / "out"
    for _ in range(2):
        run(config, share=0, seed=1, out=out)
    first = {path.name: path.read_bytes() for path in out.iterdir()}
    assert set(first) == {"summary.json", "vehicles.csv"}
    assert not caplog.text

    run(config, share=0, seed=2, out=out)
    assert {path.name: path.read_bytes() for path in (out / "earlier-1").iterdir()} == first
    assert (out / "vehicles.csv").read_bytes() != first["vehicles.csv"]
    assert "earlier-1" in caplog.text


def test_an_unusable_folder_is_refused_before_the_run(crossroads):
    config = crossroads()
    with pytest.raises(InputError, match=r"cross\.sumocfg is a file"):
        run(config, share=0, out=config / "out", progress=lambda *_: pytest.fail("the run started"))


def test_only_ids_that_would_be_formulas_are_escaped(crossroads, tmp_path):
    names = {
        "=1+2": "'=1+2",
        "-A1": "'-A1",
        "@SUM(1)": "'@SUM(1)",
        "-12.5": "-12.5",
        "a-b=c": "a-b=c",
        "Straße車": "Straße車",
    }
    run(crossroads("".join(f'<trip id="{n}" depart="0" from="WC" to="CE"/>' for n in names)), share=0, out=tmp_path)
    with (tmp_path / "vehicles.csv").open(encoding="utf-8", newline="") as file:
        assert [row["id"] for row in csv.DictReader(file)] == list(names.values())
