"""Each baseline drives like plain SUMO on a network that was built that way."""

import subprocess
import xml.etree.ElementTree as ET

import pytest

from sumo_coop.evaluation.statistics.metrics import figures
from sumo_coop.evaluation.sweep.rebuild import rebuild
from sumo_coop.evaluation.sweep.scenario import pack
from sumo_coop.simulation.launch import binary

FLOWS = '<flow id="a" from="WC" to="TF" end="50" period="7"/><flow id="b" from="SC" to="CN" end="50" period="9"/>'
OFF = '<tlLogic id="C" programID="off" type="static"/>'
RED = '<tlLogic id="T" programID="red" type="static"><phase duration="999" state="r"/></tlLogic>'
USERS = """<laneAreaDetector id="d" lane="SC_0" pos="9" length="40" tl="C" to="CN_0" file="d.xml"/>
    <timedEvent type="SaveTLSStates" source="C" dest="states.xml"/>"""


def plan(first, time, then):
    switch = f'<WAUT id="w" refTime="0" startProg="{first}"><wautSwitch time="{time}" to="{then}"/></WAUT>'
    return f'{switch}<wautJunction wautID="w" junctionID="C"/>'


@pytest.fixture
def scenario(crossroads, retyped):
    def write(kind, elements="", options=()):
        config = crossroads(FLOWS, {"additional-files": "outer.add.xml", "end": 150, **dict(options)}, folder=kind)
        config.with_name("outer.add.xml").write_text('<additional><include href="inner.add.xml"/></additional>')
        config.with_name("inner.add.xml").write_text(f"<additional>{elements}</additional>")
        return retyped(config, kind)

    return write


def delay(record):
    return figures(record, "all", 0)["delay"]


@pytest.mark.parametrize(
    ("elements", "options"),
    [(OFF + USERS, {}), (USERS, {"tls.all-off": 1}), (plan("0", 0, "off"), {})],
    ids=["program", "option", "switch"],
)
def test_a_signal_that_is_off_is_replaced_or_switched_on(scenario, measured, elements, options):
    stop, lit = (delay(measured(scenario(kind))) for kind in ("allway_stop", "traffic_light"))
    config = scenario("traffic_light", elements, options)
    assert "C" in pack(config, []).dark_signals
    assert delay(measured(config, "allway-stop")) == pytest.approx(stop, rel=0.1)
    assert delay(measured(config, "original")) == lit
    dark, actuated = measured(config), measured(config, "signal")
    assert delay(dark) < 0.7 * min(stop, lit, delay(actuated))
    assert [{row["signal"] for row in one["approaches"]} for one in (dark, actuated)] == [{False}, {True}]


def test_only_the_chosen_junctions_change_and_other_signals_stay_as_they_were(scenario, measured):
    def unfinished(elements, options=()):
        record = measured(scenario("traffic_light", elements, options), "allway-stop", junctions=("C",))
        return figures(record, "all", 0)["unfinished"]

    assert unfinished(RED, {"tls.all-off": "true"}) == 0
    assert unfinished(RED + OFF) == 8


def test_a_signal_that_spans_junctions_and_crosswalks_is_replaced_whole(scenario, measured):
    config = scenario("priority", options={"tls.all-off": "true"})
    network, nodes = config.with_name("cross.net.xml"), config.with_name("nod.xml")
    nodes.write_text(
        '<nodes><node id="C" type="traffic_light" tl="both"/><node id="E" type="traffic_light" tl="both"/></nodes>'
    )
    command = [
        binary("netconvert"),
        "-s",
        network,
        "-o",
        network,
        "-n",
        nodes,
        "--sidewalks.guess",
        "--crossings.guess",
    ]
    subprocess.run(command, check=True, capture_output=True)
    assert pack(config, []).dark_signals == {"both", "T"}
    result = figures(measured(config, "allway-stop"), "all", 0)
    assert (result["unfinished"], result["stops"]) == (0, pytest.approx(1, abs=0.3))


@pytest.mark.parametrize(("elements", "dark"), [(plan("0", 500, "off"), set()), (plan("off", 90, "0"), {"C"})])
def test_a_switch_counts_only_within_the_simulated_time(scenario, elements, dark):
    assert pack(scenario("traffic_light", elements), []).dark_signals == dark


def test_a_named_signal_is_off_but_for_the_original_and_no_other_changes(scenario, measured):
    config = scenario("traffic_light", plan("0", 20, "0"))
    lit = measured(config)
    assert measured(config, "original", signals_off=["C"])["trips"] == lit["trips"]
    assert delay(measured(config, signals_off=["C"])) < 0.7 * delay(lit)
    blocked = measured(scenario("traffic_light", RED), "allway-stop", signals_off=["C"])
    assert figures(blocked, "all", 0)["unfinished"] == 8


def test_rebuilding_a_junction_changes_no_road_and_no_other_junction(crossroads):
    def belongs_to_c(element):
        if element.tag == "connection":
            return element.get("from").partition("_")[0] in (":C", "WC", "SC")
        return element.get("id", "").partition("_")[0] in ("C", ":C")

    def rest():
        return sorted(ET.tostring(one).strip() for one in ET.parse(network).getroot() if not belongs_to_c(one))

    network = crossroads().with_name("cross.net.xml")
    tree = ET.parse(network)
    for lane in tree.iter("lane"):  # lengths that netconvert would not arrive at, as in a network of an old release
        lane.set("length", f"{float(lane.get('length')) + 0.5:.2f}")
    tree.write(network)
    before = rest()
    assert rebuild([network], {"C": {"type": "allway_stop"}}) == 0
    assert rest() == before
    assert {link.get("state") for link in ET.parse(network).iterfind("connection[@from='SC']")} == {"w"}
