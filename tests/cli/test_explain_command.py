"""`run --trace` and `explain`."""

import csv
import json

import pytest
from click.testing import CliRunner

import sumo_coop
from sumo_coop.cli import main
from sumo_coop.policy import reasons

QUEUE = """<vType id="ours" sigma="0" speedDev="0"/><vType id="driver" sigma="0" speedDev="0"/>
    <flow id="main" type="driver" from="WC" to="CE" period="1.8" number="18" departSpeed="max"/>
    <trip id="=head" type="driver" from="SC" to="CN" depart="3" departSpeed="max"/>
    <trip id="007" type="ours" from="SC" to="CN" depart="6" departSpeed="max"/>"""
GAP = """<vType id="ours" sigma="0" speedDev="0"/><vType id="driver" sigma="0" speedDev="0"/>
    <flow id="main" type="ours" from="WC" to="CE" period="2" number="25" departSpeed="max"/>
    <flow id="side" type="driver" from="SC" to="CN" period="2" number="4" departSpeed="max"/>"""


def explain(folder, vehicle):
    return CliRunner().invoke(main, ["explain", str(folder), vehicle])


@pytest.fixture
def traced(crossroads, tmp_path):
    def run(routes, policy="two-stage"):
        settings = sumo_coop.Settings(policy=policy)
        sumo_coop.run(crossroads(routes), types=["ours"], settings=settings, trace=True, out=tmp_path / "out")
        return tmp_path / "out"

    return run


def test_a_wait_is_traced_to_the_head_of_the_queue(traced):
    out = traced(QUEUE, "following")
    told = explain(out, "007").output
    assert "at junction C behind '=head, which stood to give way." in told
    assert "Time lost while the policy drove it: leader" in told
    assert "stood at junction C to give way.\nNo cooperative vehicle made a gap for it." in explain(out, "=head").output


def test_the_trace_has_known_reasons_and_the_delays_add_up_to_sumos(traced):
    out = traced(QUEUE)
    with (out / "trace.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    assert list(rows[0]) == ["time", "vehicle", "junction", "stage", "reason", "because_of", "speed", "distance"]
    assert {row["reason"] for row in rows} <= {value for name, value in vars(reasons).items() if name.isupper()}
    assert {"007", "'=head"} <= {row["vehicle"] for row in rows}
    summary = json.loads((out / "summary.json").read_text())
    assert sum(summary["delay_by_reason"].values()) == pytest.approx(summary["cooperative"]["delay"], rel=0.1)


def test_a_driver_is_told_who_made_a_gap_for_it(traced):
    out = traced(GAP)
    assert any(" made a gap for it at C." in explain(out, f"side.{k}").output for k in range(4))


def test_a_wrong_vehicle_or_folder_says_what_to_do(traced, crossroads, tmp_path):
    out = traced(QUEUE)
    unknown = explain(out, "008")
    assert unknown.exit_code == 2 and unknown.output.startswith("Error: no vehicle '008' departed in that run")
    sumo_coop.run(crossroads(GAP), out=out)  # another run takes the folder, and the old trace moves aside with its run
    assert (explain(out, "007").exit_code, "--trace" in explain(out, "007").output) == (2, True)
    assert explain(out / "earlier-1", "007").exit_code == 0


def test_a_trace_changes_no_result(crossroads, tmp_path):
    config = crossroads()
    assert sumo_coop.run(config, share=0.6, trace=True, out=tmp_path / "out") == sumo_coop.run(config, share=0.6)


def test_a_controllers_own_words_are_in_the_trace(crossroads, tmp_path):
    (tmp_path / "slow.py").write_text(
        "from sumo_coop import Advice, Controller\n"
        "class Slow(Controller):\n"
        "    def decide(self, junction):\n"
        "        return {v.id: Advice(speed=6, reason='school') for v in junction.vehicles if v.cooperative}\n"
    )
    words = ["run", str(crossroads(QUEUE)), "--coop-type", "ours", "--trace", "--out", str(tmp_path / "out")]
    assert CliRunner().invoke(main, [*words, "--controller", f"{tmp_path / 'slow.py'}:Slow"]).exit_code == 0
    assert "on the controller's advice: school." in explain(tmp_path / "out", "007").output
    assert (
        "did you mean 'Slow'"
        in CliRunner().invoke(main, [*words, "--controller", f"{tmp_path / 'slow.py'}:Slo"]).output
    )
