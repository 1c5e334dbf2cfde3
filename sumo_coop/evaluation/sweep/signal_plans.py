"""The signal programs, switching plans and references to signals in a scenario's files."""

import math
import xml.etree.ElementTree as ET
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from pathlib import Path

from sumolib.miscutils import parseTime

from sumo_coop.simulation.signals_off import OFF

_LINK_TO_SIGNAL = ("tl", "linkIndex", "linkIndex2")


def running_programs(elements: Iterable[ET.Element], all_off: bool, begin: float, end: float) -> dict[str, set[str]]:
    """The programs that each signal runs between `begin` and `end`, given the elements in SUMO's order of loading."""
    programs: dict[str, set[str]] = {}
    starts: dict[str, ET.Element] = {}
    switches: dict[str, list[ET.Element]] = defaultdict(list)
    latest = ""
    for element in elements:
        if element.tag == "tlLogic":  # the last one loaded runs
            programs[element.get("id", "")] = {OFF if _is_off(element) else element.get("programID", "")}
        elif element.tag == "WAUT":
            latest = element.get("id", "")
            starts[latest] = element
        elif element.tag == "wautSwitch":
            switches[latest].append(element)
        elif element.tag == "wautJunction" and (plan := element.get("wautID", "")) in starts:
            programs[element.get("junctionID", "")] = _scheduled(starts[plan], switches[plan], begin, end)
    return {signal: {OFF} for signal in programs} if all_off else programs


def dismantle(network: Path, signals: Collection[str]) -> None:
    """Take signals out of a network, and leave its junctions to priority. netconvert crashes on some joined ones."""
    for root in _edited([network]):
        _remove(root, "tlLogic", lambda one: one.get("id") in signals)
        ends = {edge.get("id"): edge.get("to") for edge in root.iterfind("edge")}
        controlled = set()
        for link in root.iterfind("connection[@tl]"):
            if link.get("tl") in signals:
                link.attrib = {name: value for name, value in link.items() if name not in _LINK_TO_SIGNAL}
            else:  # an edge inside a junction has no end, and is named :junction_number
                controlled.add(ends.get(link.attrib["from"]) or link.attrib["from"][1:].rpartition("_")[0])
        for junction in root.iterfind("junction"):
            if junction.get("type", "").startswith("traffic_light") and junction.get("id") not in controlled:
                junction.set("type", "priority")


def forget(paths: Iterable[Path], gone: Collection[str]) -> None:
    """Take out all that refers to the signals that are gone."""
    for root in _edited(paths):
        _remove(root, "tlLogic", lambda one: one.get("id") in gone)
        _remove(root, "timedEvent", lambda one: one.get("source") in gone)
        _remove(root, "wautJunction", lambda one: one.get("junctionID") in gone)
        for detector in root.iterfind(".//*[@tl]"):
            if detector.get("tl") in gone:  # it reports when the signal changes
                del detector.attrib["tl"]
                detector.attrib.pop("to", None)


def switch_on(paths: Iterable[Path]) -> None:
    """Take out every program and every switch that turns a signal off."""
    for root in _edited(paths):
        _remove(root, "tlLogic", _is_off)
        _remove(root, "wautSwitch", lambda one: one.get("to") == OFF)
        for plan in root.findall(f"WAUT[@startProg='{OFF}']"):
            if (first := plan.find("wautSwitch")) is not None:
                plan.set("startProg", first.attrib["to"])
            else:
                root[:] = [one for one in root if one is not plan and one.get("wautID") != plan.get("id")]


def _remove(root: ET.Element, tag: str, is_unwanted: Callable[[ET.Element], bool]) -> None:
    for parent in root.findall(f".//{tag}/.."):
        parent[:] = [one for one in parent if not (one.tag == tag and is_unwanted(one))]


def _is_off(program: ET.Element) -> bool:
    return OFF in (program.get("programID"), program.get("type"))


def _scheduled(plan: ET.Element, switches: list[ET.Element], begin: float, end: float) -> set[str]:
    """The programs that a WAUT runs between two times."""
    origin = parseTime(plan.get("refTime", "0"))
    times = [-math.inf, *(origin + parseTime(switch.get("time", "0")) for switch in switches), math.inf]
    names = [plan.get("startProg", ""), *(switch.get("to", "") for switch in switches)]
    if parseTime(plan.get("period", "0")) > 0:
        return set(names)
    return {name for name, since, until in zip(names, times, times[1:], strict=False) if since < end and until > begin}


def _edited(paths: Iterable[Path]) -> Iterator[ET.Element]:
    """The root of each file and of those that it includes, each written back once the caller has changed it."""
    for path in paths:
        tree = ET.parse(path)
        yield tree.getroot()
        tree.write(path, encoding="utf-8")
        yield from _edited(path.parent / element.attrib["href"] for element in tree.iter("include"))
