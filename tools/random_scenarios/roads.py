"""Drawing a network: one junction, two close ones, a roundabout or a merge."""

import cmath
import math
import re
from dataclasses import dataclass, field
from random import Random
from typing import Any

KINDS = ["priority"] * 4 + ["right_before_left", "left_before_right", "allway_stop", "priority_stop", "traffic_light"]
LANE_WIDTH = 3.2  # [m] SUMO's default


@dataclass
class Roads:
    """Plain XML for netconvert, and what the demand needs to know of it."""

    shape: str
    kind: str
    speed: float  # [m/s]
    lanes: int
    nodes: list[str] = field(default_factory=list)
    places: dict[str, complex] = field(default_factory=dict)  # of the nodes
    edges: dict[str, dict[str, Any]] = field(default_factory=dict)  # the attributes of each
    elements: dict[str, str] = field(default_factory=dict)  # inside an edge
    ring: list[str] = field(default_factory=list)  # the edges of a roundabout
    entries: list[str] = field(default_factory=list)
    exits: list[str] = field(default_factory=list)  # the one beside an entry has the same index
    options: list[str] = field(default_factory=list)

    def node(self, name: str, place: complex, kind: str = "priority") -> None:
        self.places[name] = place
        self.nodes.append(f'<node id="{name}" x="{place.real:.2f}" y="{place.imag:.2f}" type="{kind}"/>')

    def edge(self, start: str, end: str, priority: int, lanes: int, speed: float) -> str:
        name = f"{start}-{end}"
        self.edges[name] = {"from": start, "to": end, "priority": priority, "numLanes": lanes, "speed": f"{speed:.2f}"}
        return name

    def share_lanes(self, random: Random) -> str:
        """Give the major roads a centre lane that both directions use, and return who may drive on it."""
        users, side = random.choice(["tram", "tram", "all"]), 1j if "--lefthand" in self.options else -1j
        for name, edge in self.edges.items():
            if edge["priority"] == 2:
                start, end, lanes = self.places[edge["from"]], self.places[edge["to"]], edge["numLanes"]
                offset = side * (end - start) / abs(end - start) * lanes * LANE_WIDTH / 2
                shape = " ".join(f"{point.real:.2f},{point.imag:.2f}" for point in (start + offset, end + offset))
                edge.update(numLanes=lanes + 1, spreadType="center", shape=shape, bidi=f"{edge['to']}-{edge['from']}")
                self.elements[name] = f'<lane index="{lanes}" allow="{users}"/>'
        return users

    def signalize(self, kind: str) -> None:
        hubs = [name for name in self.places if name[0] in "cdr"]
        self.nodes = [
            re.sub(r'type="\w+"', f'type="{kind}"', node) if node.split('"')[1] in hubs else node for node in self.nodes
        ]
        self.kind = "traffic_light"

    def edge_file(self) -> str:
        text = ""
        for name, edge in self.edges.items():
            attributes = " ".join(f'{key}="{value}"' for key, value in edge.items())
            text += f'<edge id="{name}" {attributes}>{self.elements.get(name, "")}</edge>'
        ring = f'<roundabout edges="{" ".join(self.ring)}"/>' if self.ring else ""
        return f"<edges>{text}{ring}</edges>"

    def arm(self, random: Random, hub: str, centre: complex, degrees: float, major: bool) -> None:
        name, length = f"a{len(self.entries)}", random.uniform(8, 16) * self.speed + 30
        self.node(name, centre + cmath.rect(length, math.radians(degrees)))
        lanes = self.lanes if major else random.randint(1, self.lanes)
        speed = self.speed if major else random.choice([self.speed, min(self.speed, 13.9), 8.3])
        self.entries.append(self.edge(name, hub, 1 + major, lanes, speed))
        self.exits.append(self.edge(hub, name, 1 + major, lanes, speed))


def draw_roads(random: Random) -> Roads:
    shape = random.choice(["single"] * 5 + ["close", "close", "joined", "signal beside", "roundabout", "merge"])
    speed, lanes = random.choice([8.3, 13.9, 13.9, 13.9, 19.4, 27.8]), random.choice([1, 1, 1, 2, 2, 3])
    roads = Roads(shape, random.choice(KINDS), speed, lanes)
    {"single": _single, "roundabout": _roundabout, "merge": _merge}.get(shape, _pair)(random, roads)
    if random.random() < 0.85:
        roads.options.append("--no-turnarounds")
    if random.random() < 0.1:
        roads.options.append("--lefthand")
    return roads


def _single(random: Random, roads: Roads) -> None:
    arms = random.choice([3, 4, 4, 4, 5])
    roads.node("c", 0, roads.kind)
    for index in range(arms):
        roads.arm(random, "c", 0, 360 * index / arms + random.uniform(-15, 15), index in (0, 2))


def _pair(random: Random, roads: Roads) -> None:
    distance = random.uniform(25, 60) if roads.shape == "signal beside" else random.uniform(12, 40)
    if roads.kind == "traffic_light":
        roads.kind = "priority"
    roads.node("c", 0, roads.kind)
    roads.node("d", distance, "traffic_light" if roads.shape == "signal beside" else roads.kind)
    for start, end in ("cd", "dc"):
        roads.edge(start, end, 2, roads.lanes, roads.speed)
    roads.arm(random, "c", 0, 180, True)
    roads.arm(random, "d", distance, 0, True)
    for hub, centre, side in (("c", 0.0, -90), ("d", distance, 90), ("c", 0.0, 90), ("d", distance, -90)):
        if len(roads.entries) < 4 or random.random() < 0.4:
            roads.arm(random, hub, centre, side, False)
    if roads.shape == "joined":
        roads.nodes.append('<join nodes="c d"/>')


def _roundabout(random: Random, roads: Roads) -> None:
    arms, radius = random.choice([3, 4, 4]), random.uniform(14, 30)
    roads.kind, roads.lanes = "priority", min(roads.lanes, 2)
    for index in range(arms):
        place = cmath.rect(radius, 2 * math.pi * index / arms)
        roads.node(f"r{index}", place)
        roads.arm(random, f"r{index}", place, 360 * index / arms, False)
        roads.ring.append(roads.edge(f"r{index}", f"r{(index + 1) % arms}", 3, roads.lanes, 8.3))


def _merge(random: Random, roads: Roads) -> None:
    roads.kind, length = random.choice(["zipper", "priority"]), 12 * roads.speed + 30
    roads.node("c", 0, roads.kind)
    roads.node("e", length)
    for index in range(random.choice([1, 2, 2])):
        roads.node(f"a{index}", cmath.rect(length, math.radians(180 + index * random.uniform(15, 40))))
        lanes = roads.lanes + 1 if index == 0 and random.random() < 0.4 else roads.lanes
        roads.entries.append(roads.edge(f"a{index}", "c", 2 - index, lanes, roads.speed))
    roads.exits.append(roads.edge("c", "e", 2, roads.lanes, roads.speed))
