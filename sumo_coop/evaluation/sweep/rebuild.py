"""Give some junctions of a network another control, and leave all else in it as it is."""

import xml.etree.ElementTree as ET
from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path

from sumo_coop.evaluation.measure.outputs import cut_off
from sumo_coop.simulation.launch import netconvert
from sumo_coop.support.markup import document, element

_INSIDE = ("internal", "crossing", "walkingarea")  # the functions of the edges in a junction
_OPTIONS = ("--offset.disable-normalization", "--xml-validation=never")
_ORDER = ("location", "type", "edge", "tlLogic", "junction", "connection")  # that SUMO needs; the rest follows


def rebuild(networks: Sequence[Path], changes: Mapping[str, Mapping[str, str]]) -> int:
    """Change the files, given netconvert's attributes for each junction. Returns the number of crosswalks lost.

    netconvert works out every road and junction anew, so only the insides of these junctions are taken from it. It
    drops a crosswalk that it would not have built.
    """
    trees = {path: ET.parse(path) for path in networks}
    outlines = {one.get("id"): one.get("shape", "") for tree in trees.values() for one in tree.iterfind("junction")}
    kept = {
        name: {"shape": outlines[name]} for name in changes if len(outlines[name].split()) > 2
    }  # so roads still fit
    nodes = (element("node", id=name, **kept.get(name, {}), **attributes) for name, attributes in changes.items())
    options = ["-s", ",".join(str(path.absolute()) for path in networks), *_OPTIONS]
    try:
        rebuilt, lost = ET.fromstring(netconvert({"node": document("nodes", nodes)}, options)), 0
    except ET.ParseError:
        raise cut_off(networks[0]) from None
    for path, tree in trees.items():
        root = tree.getroot()
        own = changes.keys() & {junction.attrib["id"] for junction in root.iterfind("junction")}
        old, new = set(_parts(root, own)), list(_parts(rebuilt, own))
        lost += sum(one.get("function") == "crossing" for one in old)
        lost -= sum(one.get("function") == "crossing" for one in new)
        root[:] = sorted([*(one for one in root if one not in old), *new], key=_place)
        tree.write(path, encoding="utf-8")
    return max(lost, 0)


def _parts(network: ET.Element, junctions: Collection[str]) -> Iterator[ET.Element]:
    """The junctions, the edges and waiting places in them, the connections across them, and their signals."""
    inside = [one for one in network.iterfind("edge") if one.get("function") in _INSIDE]
    inside = [one for one in inside if one.attrib["id"][1:].rpartition("_")[0] in junctions]  # :junction_number
    nodes = {*junctions, *(lane.get("id") for edge in inside for lane in edge)}  # a waiting place is named for its lane
    entering = [one for one in network.iterfind("edge") if one.get("to") in junctions]
    sources = {edge.get("id") for edge in (*inside, *entering)}
    links = [one for one in network.iterfind("connection") if one.get("from") in sources]
    signals = {link.get("tl") for link in links}
    yield from inside
    yield from (one for one in network.iterfind("tlLogic") if one.get("id") in signals)
    yield from (one for one in network.iterfind("junction") if one.get("id") in nodes)
    yield from links


def _place(one: ET.Element) -> tuple[int, bool]:
    return _ORDER.index(one.tag) if one.tag in _ORDER else len(_ORDER), one.get("type") == "internal"
