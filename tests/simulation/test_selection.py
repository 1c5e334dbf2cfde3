import csv
import gzip
import xml.etree.ElementTree as ET

import pytest

from sumo_coop import InputError, attach, compare, run
from sumo_coop.simulation import launch
from sumo_coop.simulation.selection import Selection, check_share, draw

MARKED = '<param key="cooperative" value="true"/>'
UNMARKED = '<param key="cooperative" value="false"/>'


def trip(name, kind, depart, inside=""):
    return f'<trip id="{name}" type="{kind}" depart="{depart}" from="WC" to="CE">{inside}</trip>'


def chosen(config, share=None, types=()):
    with launch.started("sumo", ["-c", str(config)], "libsumo") as sumo:
        selection, found = Selection(sumo, share, types, seed=1), set()
        while sumo.simulation.getMinExpectedNumber():
            sumo.simulationStep()
            found |= set(filter(selection.cooperates, sumo.simulation.getDepartedIDList()))
    return found


def test_a_larger_share_contains_the_smaller(crossroads):
    config = crossroads()
    assert set() == chosen(config, 0) < chosen(config, 0.3) < chosen(config, 0.7) < chosen(config, 1)


def test_the_draw_is_even_and_depends_on_the_seed():
    first, second = ({i for i in range(4000) if draw(seed, f"flow.{i}") < 0.25} for seed in (1, 2))
    assert len(first) == pytest.approx(1000, abs=80)
    assert len(first & second) == pytest.approx(250, abs=50)


def test_only_road_motor_vehicles_cooperate(crossroads):
    classes = ("bus", "bicycle", "tram", "truck")
    routes = "".join(f'<vType id="{name}" vClass="{name}"/>' + trip(name, name, 0) for name in classes)
    assert chosen(crossroads(routes), share=1) == {"bus", "truck"}


def test_a_mark_late_in_the_file_counts_from_the_start(crossroads):
    early = '<vType id="a"/>' + trip("early", "a", 0) + trip("middle", "a", 300) + trip("own", "a", 600, MARKED)
    late = f'<vType id="b">{MARKED}</vType>' + trip("typed", "b", 900) + trip("opted-out", "b", 910, UNMARKED)
    assert chosen(crossroads(early + late)) == {"own", "typed"}


def test_without_marks_all_cooperate_that_do_not_opt_out(crossroads):
    assert chosen(crossroads('<vType id="a"/>' + trip("in", "a", 0) + trip("out", "a", 5, UNMARKED))) == {"in"}


@pytest.mark.parametrize("packed", [False, True])
def test_a_distribution_stands_for_its_members(crossroads, packed):
    types = """<vType id="listed"/> <vTypeDistribution id="one" vTypes="listed"/>
        <vTypeDistribution id="two"><vType id="nested"/></vTypeDistribution> <vType id="other"/>"""
    config = crossroads(types + trip("a", "one", 0) + trip("b", "two", 5) + trip("c", "other", 10))
    if packed:
        routes = config.with_name("cross.rou.xml")
        routes.write_bytes(gzip.compress(routes.read_text().encode("utf-16")))
    assert chosen(config, types=["one", "two"]) == {"a", "b"}
    assert chosen(config, types=["other"]) == {"c"}


def test_a_share_with_types_draws_among_those_types(crossroads):
    flows = "".join(
        f'<vType id="{k}"/><flow id="{k}" type="{k}" from="WC" to="CE" end="60" number="12"/>' for k in "ab"
    )
    config = crossroads(flows)
    assert chosen(config, 0.5, ["a"]) == chosen(config, 0.5) & chosen(config, types=["a"]) != set()


def test_a_mistyped_type_names_the_nearest(crossroads):
    with pytest.raises(InputError, match="did you mean 'car'"):
        chosen(crossroads(), types=["cra"])


@pytest.mark.parametrize("share", [50, -0.1, float("nan"), float("inf"), "0.5"])
def test_an_impossible_share_is_refused(share):
    with pytest.raises(InputError, match="from 0 to 1"):
        check_share(share)


@pytest.mark.parametrize(("choice", "told"), [({"share": 1}, 1), ({"types": ["old"]}, 1), ({"share": 0}, 0), ({}, 0)])
def test_overriding_a_mark_is_remarked_on_once(crossroads, choice, told):
    config = crossroads(f'<vType id="old">{UNMARKED}</vType>' + trip("a", "old", 0) + trip("b", "old", 5))
    summary = run(config, **choice)
    assert summary["cooperative"]["vehicles"] == 2 * told
    assert sum("'old'" in notice for notice in summary["notices"]) == told


ROBOTS = """<vType id="timid" accel="0.8"/><vType id="robot" accel="3" sigma="0"/><vType id="bike" vClass="bicycle"/>
    <vTypeDistribution id="mix" vTypes="timid robot"/>
    <flow id="f" type="timid" from="WC" to="CE" period="6" number="8"/>"""


@pytest.mark.usefixtures("undrawn")
def test_cooperative_vehicles_get_their_own_type_in_run_attach_and_compare(crossroads, tmp_path):
    config = crossroads(ROBOTS, {"tripinfo-output": "trips.xml"})
    expected = {f"f.{number}": "robot" if draw(1, f"f.{number}") < 0.5 else "timid" for number in range(8)}
    assert set(expected.values()) == {"robot", "timid"}

    def types():
        return {one.get("id"): one.get("vType") for one in ET.parse(config.with_name("trips.xml")).iter("tripinfo")}

    summary = run(config, share=0.5, types=["timid"], coop_as="robot", seed=1, out=tmp_path)
    with (tmp_path / "vehicles.csv").open(newline="") as file:
        assert types() == expected == {row["id"]: row["type"] for row in csv.DictReader(file)}
    with launch.started("sumo", ["-c", str(config)], "libsumo") as sumo:
        attach(sumo, share=0.5, seed=1, coop_as="robot").step(200)
    assert types() == expected
    result = compare(config, out=tmp_path, shares=[0.5], policies=["two-stage"], seeds=1, coop_as="robot")
    assert result["runs"][1]["delay"] == pytest.approx(summary["delay"], abs=0.01)
    assert {row["type"] for row in result["types"]} == {"timid"}


@pytest.mark.parametrize(
    ("name", "message"), [("robt", "did you mean 'robot'"), ("mix", "need one vType"), ("bike", "no road motor")]
)
def test_a_type_that_cooperative_vehicles_cannot_get_is_refused(crossroads, name, message):
    with pytest.raises(InputError, match=message):
        run(crossroads(ROBOTS), coop_as=name)
