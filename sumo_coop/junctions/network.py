"""The lanes, junctions and lane-to-lane movements of a SUMO network."""

import xml.etree.ElementTree as ET
from collections.abc import Sequence
from itertools import pairwise, product
from math import dist
from pathlib import Path
from typing import Final

from sumo_coop.errors import InputError
from sumo_coop.support.vehicle_classes import admits_motor_traffic
from sumo_coop.support.xml_input import READ_ERRORS, read_xml

Point = tuple[float, float]

_RAILWAY: Final = ("rail_signal", "rail_crossing")
_NO_RIGHT_OF_WAY: Final = ("unregulated", "district", "traffic_light_unregulated")
_TURNS: Final = {"l": "left", "r": "right", "t": "back"}  # SUMO's letters; in capitals they are the gentler turns
_LANE_WIDTH: Final = "3.2"  # [m] SUMO's default
_BEND: Final = 25.0  # [m] a longer lane that is drawn short is meant to be a schematic
_LONG_ROAD: Final = 1000.0  # [m] no queue that matters is longer
_STUB: Final = 5.0  # [m] people are over a pavement this short before a vehicle can stop
_VISIBILITY: Final = 4.5  # [m] SUMO's default


def _points(text: str) -> list[Point]:
    return [(float(point.split(",")[0]), float(point.split(",")[1])) for point in text.split()]


def _admits(lane: ET.Element, vehicle_class: str) -> bool:
    if "allow" in lane.attrib:
        return not {"all", vehicle_class}.isdisjoint(lane.attrib["allow"].split())
    return {"all", vehicle_class}.isdisjoint(lane.get("disallow", "").split())


class Lane:
    def __init__(self, element: ET.Element, edge: str, siblings: list["Lane"], internal: bool) -> None:
        self.id = element.attrib["id"]
        self.edge = edge
        self.index = len(siblings)
        self.siblings = siblings  # all lanes of its edge, itself included
        self.internal = internal
        self.length = float(element.attrib["length"])  # [m]
        self.speed = float(element.attrib["speed"])  # [m/s]
        self.width = float(element.get("width", _LANE_WIDTH))  # [m]
        self.footway = element.get("allow") == "pedestrian"
        self.walkable = _admits(element, "pedestrian")
        self.motorised = admits_motor_traffic(element.get("allow", ""), element.get("disallow", ""))
        self.bidi: Lane | None = None  # the lane of the other direction that lies on it
        self.opposite: Lane | None = None  # the oncoming lane that vehicles may overtake in
        self.roundabout = False
        self.entries: list[Movement] = []  # those onto its edge, U-turns aside
        self.movements: dict[str, list[Movement]] = {}  # by the edge they lead to
        self.part_of: Movement | None = None  # for an internal lane
        self.start = 0.0  # [m] of an internal lane, past the entry line
        self._shape = element.get("shape", "")

    @property
    def shape(self) -> list[Point]:
        return _points(self._shape)

    def shrinkage(self) -> float:
        """The part of its length that is not there on the ground. netconvert gives a bend's lanes one length."""
        drawn = sum([dist(a, b) for a, b in pairwise(self.shape)])
        return max(1.0 - drawn / self.length, 0.0) if 0.0 < self.length < _BEND else 0.0

    def road_length(self) -> float:
        """Back [m] to where a queue would first be in the way of other traffic. Maps often split a road into edges."""
        length, lane = self.length, self
        while length < _LONG_ROAD and lane.entries and all(entry.is_undisturbed() for entry in lane.entries):
            entry = lane.entries[0]
            if any(other.from_lane.edge != entry.from_lane.edge for other in lane.entries):
                break
            length, lane = length + entry.length + entry.from_lane.length, entry.from_lane
        return length

    def has_neighbour(self) -> bool:
        return any(lane is not self and not lane.footway for lane in self.siblings)


class Crosswalk:
    def __init__(self, lane: Lane) -> None:
        self.lane = lane
        self.ends = complex(*lane.shape[0]), complex(*lane.shape[-1])
        self.start = ""  # the walking area there
        self.end = ""
        self.feeders: dict[str, list[str]] = {}  # by walking area: the other edges that lead people there
        self.corners: dict[str, list[str]] = {}  # by such an edge, if it is very short: the walking areas behind it
        self.link = -1  # its index in the junction's right-of-way matrices
        self.signal = ""
        self.signal_index = -1


class Junction:
    def __init__(self, element: ET.Element) -> None:
        self.id = element.attrib["id"]
        self.kind = element.get("type", "")
        self.position = (float(element.get("x", "0")), float(element.get("y", "0")))
        self.movements: list[Movement] = []
        self.crosswalks: list[Crosswalk] = []
        self.footways: list[str] = []  # its crosswalks and walking areas
        self.links = element.get("intLanes", "").split()  # an internal lane of each link, by link index
        self.requests = {
            int(r.attrib["index"]): (r.attrib["foes"], r.attrib["response"]) for r in element.iter("request")
        }
        self._shape = element.get("shape", "")

    @property
    def shape(self) -> list[Point]:
        return _points(self._shape)

    @property
    def is_railway(self) -> bool:
        return self.kind in _RAILWAY

    @property
    def regulated(self) -> bool:
        return self.kind not in _NO_RIGHT_OF_WAY and bool(self.requests)

    def are_foes(self, link: int, other: int) -> bool:
        return self._bit(0, link, other) or self._bit(0, other, link)

    def must_yield(self, link: int, other: int) -> bool:
        return self._bit(1, link, other)

    def _bit(self, matrix: int, link: int, other: int) -> bool:
        if link not in self.requests or other < 0:
            return False
        row = self.requests[link][0] if matrix == 0 else self.requests[link][1]
        return other < len(row) and row[len(row) - 1 - other] == "1"


class Movement:
    """A connection from one lane to another across a junction."""

    def __init__(self, element: ET.Element, junction: Junction, lanes: list[Lane]) -> None:
        self.junction = junction
        self.from_lane = lanes[0]
        self.inside = lanes[1:-1]
        self.to_lane = lanes[-1]
        self.state = element.get("state", "M")  # SUMO's link state, that of a signal being its state when off
        self.turn = _TURNS.get(element.get("dir", "").lower(), "straight")
        self.signal = element.get("tl", "")
        self.signal_index = int(element.get("linkIndex", "-1"))
        self.visibility = float(element.attrib["visibility"]) if "visibility" in element.attrib else _VISIBILITY
        self.length = 0.0  # [m]
        self.speed = self.to_lane.speed if not self.inside else min([lane.speed for lane in self.inside])
        self.may_block = element.get("keepClear", "1") in ("0", "false")  # its drivers may queue inside the junction
        self.branches: list[Movement] = []  # the others from its lane
        self.link = -1  # its index in the junction's right-of-way matrices
        self._straight_through: bool | None = None
        for lane in self.inside:
            lane.part_of, lane.start = self, self.length
            self.length += lane.length
            if lane.id in junction.links:
                self.link = junction.links.index(lane.id)

    @property
    def shape(self) -> list[Point]:
        return [point for lane in self.inside for point in lane.shape]

    def beside(self, side: int) -> "Movement | None":
        """The same way across from the lane whose index is `side` more."""
        lanes, place = self.from_lane.siblings, self.from_lane.index + side
        options = lanes[place].movements.get(self.to_lane.edge, []) if 0 <= place < len(lanes) else []
        return options[0] if options and options[0].inside else None

    def is_undisturbed(self) -> bool:
        """Whether no signal, no crosswalk and no other movement is in its way."""
        junction = self.junction
        if self.signal or junction.crosswalks or junction.is_railway:
            return False
        return "1" not in junction.requests.get(self.link, ("", ""))[0] and (junction.regulated or not self.branches)

    def is_straight_through(self) -> bool:
        """Whether it goes straight on with priority, as do all beside it, to an exit that no other such road leads to.

        Two such movements never meet. On a road that both directions use, none counts.
        """
        if self._straight_through is None:
            entry, into = self.from_lane.edge, self.to_lane.edge
            rivals = [one for one in self.junction.movements if one.to_lane.edge == into and one.from_lane.motorised]
            self._straight_through = self._is_straight() and all(
                one._is_straight() == (one.from_lane.edge == entry) for one in rivals
            )
        return self._straight_through

    def _is_straight(self) -> bool:
        shared = any(lane.bidi or lane.opposite for lane in (self.from_lane, self.to_lane))
        return self.turn == "straight" and self.state == "M" and not (self.signal or shared)

    @property
    def keeps_clear(self) -> bool:
        """Whether its drivers wait before the junction until there is room beyond it."""
        return not self.may_block and "1" in self.junction.requests.get(self.link, ("", ""))[0]

    @property
    def waiting_place(self) -> float:
        """Where its drivers wait to give way [m past the entry line]."""
        return self.inside[-1].start if self.inside else 0.0


class Network:
    def __init__(self) -> None:
        self.lanes: dict[str, Lane] = {}
        self.edges: dict[str, list[Lane]] = {}
        self.junctions: dict[str, Junction] = {}
        self.left_hand = False

    def reason_left_alone(self, junction: Junction, signals_off: bool) -> str:
        """Why the policy does not manage a junction; empty if it can."""
        if junction.is_railway:
            return "railway"
        if not signals_off and any(movement.signal for movement in junction.movements):
            return "signal"
        if not _has_conflicts(junction):
            return "no conflicts"
        if not any(movement.from_lane.motorised and movement.to_lane.motorised for movement in junction.movements):
            return "no motor traffic"
        if not all(movement.inside for movement in junction.movements):
            return "no internal lanes"
        return ""


def _has_conflicts(junction: Junction) -> bool:
    movements = junction.movements
    if junction.regulated and all(movement.link >= 0 for movement in movements):
        return any(junction.are_foes(one.link, other.link) for one in movements for other in movements)
    if junction.regulated:
        return len(movements) > 1 and any("1" in foes for foes, _ in junction.requests.values())
    # Without right-of-way data, anything but one road passing through may hold a conflict.
    roads = {movement.from_lane.edge for movement in movements}
    return (
        len(roads) > 2
        or len({movement.to_lane.id for movement in movements}) < len(movements)
        or (len(roads) == 2 and any(_chords_cross(one, other) for one in movements for other in movements))
    )


def _chords_cross(one: Movement, other: Movement) -> bool:
    a, b = one.from_lane.shape[-1], one.to_lane.shape[0]
    c, d = other.from_lane.shape[-1], other.to_lane.shape[0]
    return _side(a, b, c) * _side(a, b, d) < 0 and _side(c, d, a) * _side(c, d, b) < 0


def _side(start: Point, end: Point, point: Point) -> float:
    return (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (point[0] - start[0])


def read_network(paths: Sequence[Path]) -> Network:
    network = Network()
    for path in paths:
        try:
            _add(network, read_xml(path))
        except READ_ERRORS as error:
            raise InputError(f"cannot read the network {path}: {error}") from error
    return network


def _add(network: Network, root: ET.Element) -> None:
    network.left_hand = root.get("lefthand") in ("true", "1")
    for element in root.findall("junction"):
        if element.get("type") != "internal":
            network.junctions[element.attrib["id"]] = Junction(element)
    ends: dict[str, str] = {}  # the junction that each road leads to
    crosswalks: dict[str, Crosswalk] = {}
    opposites: dict[Lane, str] = {}
    for element in root.findall("edge"):
        edge, function = element.attrib["id"], element.get("function", "")
        internal = function in ("internal", "crossing", "walkingarea")
        lanes = network.edges[edge] = []
        for child in element.findall("lane"):
            lanes.append(Lane(child, edge, lanes, internal))
            network.lanes[lanes[-1].id] = lanes[-1]
            for neighbour in child.findall("neigh"):
                opposites[lanes[-1]] = neighbour.attrib["lane"]
        if function in ("crossing", "walkingarea") and edge[1:].rpartition("_")[0] in network.junctions:
            network.junctions[edge[1:].rpartition("_")[0]].footways.append(edge)
        if function == "crossing":
            crosswalks[edge] = Crosswalk(lanes[0])
        elif not internal:
            ends[edge] = element.get("to", "")
    for lane, name in opposites.items():
        lane.opposite = network.lanes.get(name)
    for element in root.findall("edge[@bidi]"):
        _pair_lanes(network.edges[element.attrib["id"]], network.edges.get(element.attrib["bidi"], []))
    for element in root.findall("roundabout"):
        for edge in element.get("edges", "").split():
            for lane in network.edges.get(edge, []):
                lane.roundabout = True
    _connect(network, root.findall("connection"), ends, crosswalks)
    for junction in network.junctions.values():
        for link, name in enumerate(junction.links):
            if name in network.lanes and network.lanes[name].edge in crosswalks:
                junction.crosswalks.append(crosswalks[network.lanes[name].edge])
                junction.crosswalks[-1].link = link


def _pair_lanes(lanes: list[Lane], oncoming: list[Lane]) -> None:
    """Of two edges that are marked `bidi`, only lanes that lie on each other are shared, such as one tram track."""
    for lane, other in product(lanes, oncoming):
        apart = max(dist(lane.shape[0], other.shape[-1]), dist(lane.shape[-1], other.shape[0]))
        if len(lanes) == len(oncoming) == 1 or apart < 0.25 * lane.width:
            lane.bidi = other


def _connect(
    network: Network, connections: list[ET.Element], ends: dict[str, str], crosswalks: dict[str, Crosswalk]
) -> None:
    joined: dict[str, list[str]] = {}  # to each edge
    onward: dict[str, str] = {}  # the internal lane after an internal lane
    for element in connections:
        source, target = element.attrib["from"], element.attrib["to"]
        if source not in ends or target not in ends:
            joined.setdefault(source, []).append(target)
            joined.setdefault(target, []).append(source)
        if source in crosswalks:
            crosswalks[source].end = target
        elif target in crosswalks:
            walk = crosswalks[target]
            walk.start, walk.signal, walk.signal_index = (
                source,
                element.get("tl", ""),
                int(element.get("linkIndex", "-1")),
            )
        elif source not in ends and "via" in element.attrib:
            onward[f"{source}_{element.attrib['fromLane']}"] = element.attrib["via"]
    for edge, walk in crosswalks.items():
        walk.feeders = {area: sorted({*joined.get(area, [])} - {edge}) for area in (walk.start, walk.end)}
        for area, feeders in walk.feeders.items():
            for feeder in feeders:
                if feeder in ends and network.edges[feeder][0].length < _STUB:
                    walk.corners[feeder] = sorted({*joined[feeder]} - {area})
    for element in connections:
        source, target = element.attrib["from"], element.attrib["to"]
        if source not in ends or target not in ends or ends[source] not in network.junctions:
            continue
        lanes = [network.edges[source][int(element.attrib["fromLane"])]]
        via = element.get("via", "")
        while via in network.lanes:
            lanes.append(network.lanes[via])
            via = onward.get(via, "")
        lanes.append(network.edges[target][int(element.attrib["toLane"])])
        if not lanes[0].footway and not lanes[-1].footway:
            movement = Movement(element, network.junctions[ends[source]], lanes)
            movement.branches = [other for options in lanes[0].movements.values() for other in options]
            for other in movement.branches:
                other.branches.append(movement)
            movement.junction.movements.append(movement)
            for lane in movement.to_lane.siblings if movement.turn != "back" else []:
                lane.entries.append(movement)
            lanes[0].movements.setdefault(target, []).append(movement)
