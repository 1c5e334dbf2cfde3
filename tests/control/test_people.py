"""Who is taken to be on the way to a crosswalk."""

import libsumo
import pytest

from sumo_coop.control.world.layout import Layout
from sumo_coop.control.world.people import People
from sumo_coop.control.world.signals import Signals
from sumo_coop.junctions.network import read_network


@pytest.fixture
def seen(town):
    """By each edge that someone walks along, what a car from the south makes of them. AB is about a metre long."""
    config = town(
        "W -100 0; A 0 0; B 4 0; E 100 0; S 4 -100; N 4 100; U -30 -100",
        "W A priority=2; A B priority=2; B E priority=2; S B; B N; A U",
        '<person id="p" depart="0" departPos="-1"><walk from="WA" to="BE" arrivalPos="5"/></person>',
        "--sidewalks.guess", "--sidewalks.guess.max-speed", "20", "--crossings.guess",
        "--crossings.guess.speed-threshold", "20", "--default.junctions.radius", "2", step=0.2,
    )  # fmt: skip
    network, layout, found = read_network([config.parent / "net.xml"]), Layout(), {}
    overlaps = layout.crosswalks(layout.car_path(network.lanes["SB_1"].movements["BN"][0]))
    libsumo.start(["sumo", "-c", str(config), "-W", "--no-step-log"])
    try:
        people = People(libsumo, network, Signals(libsumo, False))
        libsumo.simulationStep()
        while people.any():
            walkers = [walker for overlap in overlaps for walker in people.walkers(overlap, False)]
            found.setdefault(libsumo.person.getRoadID("p"), []).extend(walkers)
            libsumo.simulationStep()
            people.refresh()
    finally:
        libsumo.close()
    return found


def test_someone_is_expected_from_the_corner_behind_a_very_short_pavement(seen):
    assert seen[":A_w0"] and not any(walker.sure for walker in seen[":A_w0"])
    assert not seen["WA"]


def test_only_someone_on_the_crosswalk_is_past_the_kerb(seen):
    past = {edge for edge, walkers in seen.items() if any(walker.to_kerb == 0 for walker in walkers)}
    assert [edge[:4] for edge in past] == [":B_c"]
