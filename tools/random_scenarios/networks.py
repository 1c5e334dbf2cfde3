"""Drawing a whole network with netgenerate, and twenty minutes of trips across it."""

import subprocess
import xml.etree.ElementTree as ET
from pathlib import Path
from random import Random

from draw import vehicle_types
from scenario import Scenario

from sumo_coop.simulation.launch import binary

DEMAND = 1200  # [s] in which vehicles set out
KINDS = ["priority", "priority", "priority", "right_before_left", "allway_stop", "priority_stop"]


def draw_network(seed: int, folder: Path) -> Scenario:
    """An even seed leaves the junction types, the turns, the cars and the step to SUMO's defaults."""
    random, defaults = Random(f"network {seed}"), seed % 2 == 0
    block, lanes = round(20 * 5 ** random.random()), random.choice([1, 1, 2])
    shape, layout = _layout(random, block)
    features, options, types = [shape, f"blocks of {block} m", f"{lanes} lanes"], dict[str, object](), ""
    layout += f" --default.lanenumber {lanes} --seed {seed}"
    if defaults:
        features.append("defaults")
    else:
        kind, speed, step = random.choice(KINDS), random.choice([8.3, 13.9, 13.9]), random.choice([0.2, 0.5, 1, 1])
        drawn = [name for name in ("sizes", "ballistic") if random.random() < 0.3]
        layout += f" --default-junction-type {kind} --default.speed {speed} --no-turnarounds"
        options = {"step-length": step, "step-method.ballistic": "ballistic" in drawn, "ignore-route-errors": True}
        types = vehicle_types(random, "Krauss", drawn)
        features += [kind, f"{speed} m/s", f"{step} s", *drawn]
    subprocess.run(
        [binary("netgenerate"), *layout.split(), "-o", "net.xml"], cwd=folder, check=True, capture_output=True
    )
    trips = _trips(random, ET.parse(folder / "net.xml").getroot(), lanes, ' type="mix"' if types else "")
    (folder / "routes.xml").write_text(f"<routes>\n{types}{trips}</routes>\n")
    share = random.choice([0.2, 0.5, 0.5, 0.8, 1, 1])
    scenario = Scenario(folder, seed, share, features, end=DEMAND + 900, ends_at_teleport=True)
    return scenario.write({"net-file": "net.xml", "route-files": "routes.xml", **options})


def _layout(random: Random, block: int) -> tuple[str, str]:
    shape = random.choice(["grid", "grid", "spider", "random"])
    if shape == "grid":
        size = f"--grid.x-number {random.randint(2, 4)} --grid.y-number {random.randint(2, 3)}"
        return shape, f"--grid {size} --grid.length {block} --grid.attach-length 100"
    if shape == "spider":
        size = f"--spider.arm-number {random.randint(4, 6)} --spider.circle-number {random.randint(1, 2)}"
        return shape, f"--spider {size} --spider.space-radius {block} --spider.attach-length 100"
    size = f"--rand.iterations {random.randint(10, 20)} --rand.min-angle 45"
    return shape, f"--rand {size} --rand.min-distance {block} --rand.max-distance {2 * block + 40}"


def _trips(random: Random, network: ET.Element, lanes: int, kind: str) -> str:
    """Between the network's dead ends, or between its longest roads where it has too few of those."""
    edges = [edge for edge in network.iter("edge") if "from" in edge.attrib]
    starts = [edge.attrib["from"] for edge in edges]
    entries = [edge for edge in edges if starts.count(edge.attrib["from"]) == 1]
    exits = [edge for edge in edges if starts.count(edge.attrib["to"]) == 1]
    if len(entries) < 4:
        entries = exits = sorted(edges, key=lambda edge: -float(edge[0].attrib["length"]))[:10]
    rate, time, lines = random.uniform(0.03, 0.06) * min(len(entries), 12) * lanes**0.3, 0.0, list[str]()
    while (time := time + random.expovariate(rate)) < DEMAND:
        start, end = random.choice(entries).attrib, random.choice(exits).attrib
        if start["from"] != end["to"]:
            lines.append(
                f'<trip id="v{len(lines)}"{kind} depart="{time:.1f}" from="{start["id"]}" to="{end["id"]}"/>\n'
            )
    return "".join(lines)
