from itertools import combinations

import pytest
import sumolib
from shapely import LineString

from sumo_coop.generate.bearings import turn
from sumo_coop.generate.blueprint import JUNCTION_TYPES, Blueprint
from sumo_coop.generate.network import network


@pytest.fixture
def build(tmp_path):
    """Build a network; return it, and the path through the junction of each link."""

    def build(**options):
        file = tmp_path / "built.net.xml"
        file.write_text(network(Blueprint(**options)))
        net = sumolib.net.readNet(str(file), withInternal=True)
        entries = [edge for edge in net.getEdges() if edge.getID().startswith("in")]
        links = [link for edge in entries for lane in edge.getLanes() for link in lane.getOutgoing()]
        return net, {link: path_of(net, link) for link in links}

    return build


def path_of(net, link):
    points = []
    while via := link.getViaLaneID():
        points += net.getLane(via).getShape()
        link = net.getLane(via).getOutgoing()[0]
    return LineString(points)


def road_of(edge):
    return int(edge.getID().removeprefix("in").removeprefix("out"))


@pytest.mark.parametrize("roads", range(2, 11))
@pytest.mark.parametrize("layout", ["crossing", "arms"])
def test_roads_are_as_asked_and_paths_that_cross_are_foes(build, layout, roads):
    lanes = 1 + roads % 3
    net, paths = build(layout=layout, roads=roads, lanes=lanes, left_hand=roads % 4 == 1, length=120, exit_length=40)

    for road in range(roads):
        for edge, length in (f"in{road}", 120), (f"out{road}", 40):
            built = [lane.getLength() for lane in net.getEdge(edge).getLanes()]
            assert built == pytest.approx([length] * lanes, abs=0.05)
    joined = {(road_of(link.getFrom()), road_of(link.getTo())) for link in paths}
    assert joined == {(a, b) for a in range(roads) for b in range(roads) if (a == b) == (layout == "crossing")}

    centre = net.getNode("centre")
    index = {link: centre.getLinkIndex(link) for link in paths}
    for one, other in combinations(paths, 2):
        if one.getFrom() is not other.getFrom():
            meet = paths[one].intersects(paths[other])
            assert meet or layout == "arms"
            assert not meet or centre.areFoes(index[one], index[other])


def test_the_most_roads_do_not_overlap_outside_the_junction(build):
    net, _ = build(roads=10, lanes=3)
    lanes = [lane for edge in net.getEdges(withInternal=False) for lane in edge.getLanes()]
    for one, other in combinations(lanes, 2):
        assert LineString(one.getShape()).distance(LineString(other.getShape())) > one.getWidth() - 0.05


@pytest.mark.parametrize("junction_type", JUNCTION_TYPES)
def test_each_junction_type_sets_its_right_of_way(build, junction_type):
    net, paths = build(roads=4, junction_type=junction_type)
    states = "".join(link.getState() for link in sorted(paths, key=lambda link: road_of(link.getFrom())))
    assert net.getNode("centre").getType() == junction_type
    expected = {"priority": "Mmmm", "priority_stop": "Msss", "allway_stop": "wwww", "traffic_light": "Oooo"}
    assert states == expected.get(junction_type, "MMMM" if junction_type == "unregulated" else "====")


@pytest.mark.parametrize(("left_hand", "side"), [(False, -1), (True, 1)])
def test_traffic_keeps_to_its_side_and_turns_are_named_as_sumo_names_them(build, left_hand, side):
    options = {"layout": "arms", "roads": 4, "left_hand": left_hand}
    net, paths = build(**options)
    assert net.getLane("in0_0").getShape()[0][1] == pytest.approx(1.6 * side)  # road 0 heads east
    for link in paths:
        assert link.getDirection() == "lsr"[turn(Blueprint(**options), road_of(link.getFrom()), road_of(link.getTo()))]


@pytest.mark.parametrize(("roads", "lanes", "left_hand"), [(4, 1, False), (3, 2, True), (10, {"0": 2}, False)])
def test_those_who_enter_a_roundabout_give_way_and_circle_on_their_side(build, roads, lanes, left_hand):
    net, paths = build(layout="roundabout", roads=roads, lanes=lanes, left_hand=left_hand, length=120)
    (roundabout,) = net.getRoundabouts()
    ring = [net.getEdge(name) for name in roundabout.getEdges()]
    assert [edge.getLaneNumber() for edge in ring] == [1 if lanes == 1 else 2] * roads
    assert min(edge.getLength() for edge in ring) > 12  # a bus fits between two arms
    assert {link.getState() for link in paths} == {"m"}
    assert {link.getState() for edge in ring for links in edge.getOutgoing().values() for link in links} == {"M"}
    assert net.getEdge("in0").getLength() == pytest.approx(120, abs=0.05)
    assert (net.getEdge("ring0").getShape()[3][1] > 0) == left_hand  # from the west, the left is north
