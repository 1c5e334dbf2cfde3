"""Build the network through netconvert."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from xml.etree.ElementTree import Element, fromstring

from sumo_coop.generate import roundabout
from sumo_coop.generate.bearings import entry_bearing, entry_edge, exit_bearing, exit_edge, exits, rank, route
from sumo_coop.generate.blueprint import Blueprint
from sumo_coop.generate.shapes import curve, node_at, outline, shape
from sumo_coop.simulation.launch import netconvert
from sumo_coop.support.markup import document, element

_CENTRE = "centre"
_OPTIONS = (
    "--offset.disable-normalization",  # the centre stays at the origin
    "--no-turnarounds",
    "--geometry.avoid-overlap=false",  # it takes roads at a sharp angle for one two-way road, and moves them aside
)
_DRAFT_REACH = 1000.0  # [m] well beyond the largest junction
# With more roads, netconvert runs a crossing's neighbouring roads together, and bends turns between arms so far
# inward that they cross without being foes.
_MOST_DRAWN_BY_NETCONVERT = {"crossing": 8, "arms": 4}


def network(blueprint: Blueprint) -> str:
    """The text of the network file."""
    roads = range(blueprint.roads)
    lengths = {entry_edge(blueprint, road): blueprint.length for road in roads}
    lengths |= {exit_edge(blueprint, road): blueprint.exit_length for road in roads}
    joined = (pair for road in roads for to in exits(blueprint, road) for pair in pairwise(route(blueprint, road, to)))
    links = [element("connection", from_=one, to=other) for one, other in dict.fromkeys(joined)]
    # The junction's area is cut from the edges, so a draft finds how much longer each must be drawn.
    draft = fromstring(_netconvert(blueprint, dict.fromkeys(lengths, _DRAFT_REACH), links))
    left = {edge.attrib["id"]: float(edge[0].attrib["length"]) for edge in draft.iter("edge")}
    reach = {edge: length + _DRAFT_REACH - left[edge] for edge, length in lengths.items()}
    text = _netconvert(blueprint, reach, _curved_links(blueprint, draft) if _crowded(blueprint, "arms") else links)
    return _with_stop_signs(blueprint, text) if blueprint.junction_type == "priority_stop" else text


def _netconvert(blueprint: Blueprint, reach: dict[str, float], links: Iterable[Element]) -> str:
    """The network whose edges end at the given distances from the centre."""
    inputs = {
        "node": document("nodes", _nodes(blueprint, reach)),
        "edge": document("edges", _edges(blueprint)),
        "connection": document("connections", links),
    }
    text = netconvert(inputs, [*_OPTIONS, f"--lefthand={blueprint.left_hand}"])
    return re.sub(r"<!--.*?-->\s*", "", text, count=1, flags=re.DOTALL)  # the header holds the time of the run


def _with_stop_signs(blueprint: Blueprint, text: str) -> str:
    """netconvert puts a stop sign only where the priority is exactly 0; the lower ranks need one too."""
    minor = "|".join(entry_edge(blueprint, road) for road in range(blueprint.roads) if rank(blueprint, road))
    return re.sub(f'(<connection from="(?:{minor})" .*state=)"m"', r'\1"s"', text)


def _crowded(blueprint: Blueprint, layout: str) -> bool:
    return blueprint.layout == layout and blueprint.roads > _MOST_DRAWN_BY_NETCONVERT[layout]


def _nodes(blueprint: Blueprint, reach: dict[str, float]) -> Iterator[Element]:
    if blueprint.layout == "roundabout":
        yield from roundabout.nodes(blueprint)
    else:
        centre = element("node", id=_CENTRE, x=0, y=0, type=blueprint.junction_type, rightOfWay="edgePriority")
        if _crowded(blueprint, "crossing"):
            centre.set("shape", shape(outline(2 * blueprint.roads, blueprint.most_lanes)))
        yield centre
    for road, name in enumerate(blueprint.names):
        yield node_at(f"entry{name}", entry_bearing(blueprint, road), reach[entry_edge(blueprint, road)])
        yield node_at(f"exit{name}", exit_bearing(blueprint, road), reach[exit_edge(blueprint, road)])


def _edges(blueprint: Blueprint) -> Iterator[Element]:
    circles = blueprint.layout == "roundabout"
    for road, name in enumerate(blueprint.names):
        junction = roundabout.junction(blueprint, road) if circles else _CENTRE
        shared = {
            "numLanes": blueprint.lanes_of(road),
            "speed": blueprint.speed,
            "priority": 1 - rank(blueprint, road),  # netconvert takes 1 for a main road and 0 for a minor one
            "spreadType": "center" if blueprint.layout == "crossing" else "right",
        }
        yield element("edge", id=entry_edge(blueprint, road), from_=f"entry{name}", to=junction, **shared)
        yield element("edge", id=exit_edge(blueprint, road), from_=junction, to=f"exit{name}", **shared)
    if circles:
        yield from roundabout.edges(blueprint)


def _curved_links(blueprint: Blueprint, draft: Element) -> Iterator[Element]:
    """The lane-to-lane links that netconvert chose for the draft, each along a curve of our own."""
    points = {lane.attrib["id"]: _points(lane.attrib["shape"]) for lane in draft.iter("lane")}
    for road in range(blueprint.roads):
        for to in exits(blueprint, road):
            entry, exit_ = entry_edge(blueprint, road), exit_edge(blueprint, to)
            for link in draft.findall(f"connection[@from='{entry}'][@to='{exit_}']"):
                lanes = {name: link.attrib[name] for name in ("fromLane", "toLane")}
                start, end = points[f"{entry}_{lanes['fromLane']}"][-1], points[f"{exit_}_{lanes['toLane']}"][0]
                path = curve(start, entry_bearing(blueprint, road), end, exit_bearing(blueprint, to))
                yield element("connection", from_=entry, to=exit_, **lanes, shape=shape(path))


def _points(shape: str) -> list[complex]:
    return [complex(*map(float, point.split(","))) for point in shape.split()]
