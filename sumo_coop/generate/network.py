"""Build the network through netconvert."""

import re
import subprocess
from cmath import rect
from collections.abc import Iterable, Iterator
from math import radians
from pathlib import Path
from tempfile import TemporaryDirectory
from xml.etree.ElementTree import Element, fromstring

from sumo_coop.errors import SimulationError
from sumo_coop.generate.bearings import entry_bearing, entry_edge, exit_bearing, exit_edge, exits, rank
from sumo_coop.generate.blueprint import Blueprint
from sumo_coop.generate.markup import document, element
from sumo_coop.generate.shapes import curve, outline
from sumo_coop.simulation.launch import binary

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
    links = [
        element("connection", from_=entry_edge(blueprint, road), to=exit_edge(blueprint, to))
        for road in roads
        for to in exits(blueprint, road)
    ]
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
    command = [binary("netconvert"), "--output-file=net.xml", *_OPTIONS]
    command += [f"--lefthand={blueprint.left_hand}", *(f"--{kind}-files={kind}.xml" for kind in inputs)]
    with TemporaryDirectory() as folder:
        for kind, text in inputs.items():
            Path(folder, f"{kind}.xml").write_text(text, encoding="utf-8")
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace", check=False)
        if done.returncode:
            raise SimulationError(f"netconvert failed: {done.stderr.strip()}")
        text = Path(folder, "net.xml").read_text(encoding="utf-8")
    return re.sub(r"<!--.*?-->\s*", "", text, count=1, flags=re.DOTALL)  # the header holds the time of the run


def _with_stop_signs(blueprint: Blueprint, text: str) -> str:
    """netconvert puts a stop sign only where the priority is exactly 0; the lower ranks need one too."""
    minor = "|".join(entry_edge(blueprint, road) for road in range(blueprint.roads) if rank(blueprint, road))
    return re.sub(f'(<connection from="(?:{minor})" .*state=)"m"', r'\1"s"', text)


def _crowded(blueprint: Blueprint, layout: str) -> bool:
    return blueprint.layout == layout and blueprint.roads > _MOST_DRAWN_BY_NETCONVERT[layout]


def _nodes(blueprint: Blueprint, reach: dict[str, float]) -> Iterator[Element]:
    centre = element("node", id=_CENTRE, x=0, y=0, type=blueprint.junction_type, rightOfWay="edgePriority")
    if _crowded(blueprint, "crossing"):
        widest = max(map(blueprint.lanes_of, range(blueprint.roads)))
        centre.set("shape", _shape(outline(2 * blueprint.roads, widest)))
    yield centre
    for road, name in enumerate(blueprint.names):
        yield _far_node(f"entry{name}", entry_bearing(blueprint, road), reach[entry_edge(blueprint, road)])
        yield _far_node(f"exit{name}", exit_bearing(blueprint, road), reach[exit_edge(blueprint, road)])


def _far_node(name: str, bearing: float, distance: float) -> Element:
    x, y = _shape([rect(distance, radians(bearing))]).split(",")
    return element("node", id=name, x=x, y=y)


def _edges(blueprint: Blueprint) -> Iterator[Element]:
    for road, name in enumerate(blueprint.names):
        shared = {
            "numLanes": blueprint.lanes_of(road),
            "speed": blueprint.speed,
            "priority": 1 - rank(blueprint, road),  # netconvert takes 1 for a main road and 0 for a minor one
            "spreadType": "right" if blueprint.layout == "arms" else "center",
        }
        yield element("edge", id=entry_edge(blueprint, road), from_=f"entry{name}", to=_CENTRE, **shared)
        yield element("edge", id=exit_edge(blueprint, road), from_=_CENTRE, to=f"exit{name}", **shared)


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
                yield element("connection", from_=entry, to=exit_, **lanes, shape=_shape(path))


def _points(shape: str) -> list[complex]:
    return [complex(*map(float, point.split(","))) for point in shape.split()]


def _shape(points: Iterable[complex]) -> str:
    return " ".join(f"{point.real:z.6f},{point.imag:z.6f}" for point in points)
