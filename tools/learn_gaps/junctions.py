"""Drawing one junction, with enough demand that those who must give way have to wait."""

import cmath
import math
import subprocess
from dataclasses import dataclass
from pathlib import Path
from random import Random

from sumo_coop.simulation.launch import binary

DEMAND = 600  # [s] in which vehicles set out
SHARES = (0.1, 0.15, 0.25, 0.25, 0.35, 0.5, 0.5, 0.75)
KINDS = ("one-way", "one-way", "cross", "cross", "cross", "T", "wide", "wide", "wide")
# On a roundabout nobody plans, so the numbers have no effect there.
TYPES = (*5 * ["priority"], "priority_stop", "priority_stop", "right_before_left", "allway_stop")


@dataclass(frozen=True)
class Arm:
    angle: float  # [degrees]
    lanes_in: int
    lanes_out: int
    major: bool
    flow: float  # [veh/s]


@dataclass(frozen=True)
class Junction:
    options: list[str]  # for SUMO
    share: float
    kind: str


def draw_junction(seed: int, folder: Path) -> Junction:
    random = Random(f"junction {seed}")
    kind = random.choice(KINDS)
    rules = random.choice(TYPES[:6] if kind == "wide" else TYPES)
    arms, speed = _arms(random, kind), random.uniform(11, 20)
    _write_network(folder, arms, rules, speed, 200 * 4 ** random.random(), random.choice([0, 0, 0, 2]))
    (folder / "routes.xml").write_text(
        _routes(random, arms, turning=0 if kind == "one-way" else random.uniform(0.1, 0.4))
    )
    step = random.choice([0.5, 1, 1, 1] if kind == "wide" else [0.25, 0.5, 0.5, 1])
    options = ["-n", folder / "net.xml", "-r", folder / "routes.xml", "--step-length", step, "--seed", seed]
    return Junction([str(option) for option in options], random.choice(SHARES), kind if rules == "priority" else rules)


def _arms(random: Random, kind: str) -> list[Arm]:
    if kind == "one-way":
        roads = random.choice([2, 3, 3])
        flow = random.uniform(0.3, 0.7) / roads
        entries = [Arm(180 * road / roads, 1, 0, road == 0, flow) for road in range(roads)]
        return entries + [Arm(entry.angle + 180, 0, 1, entry.major, 0) for entry in entries]
    lanes, side_lanes, pocket = 1, 1, 0
    major, minor = random.uniform(0.08, 0.2), random.uniform(0.06, 0.16)
    if kind == "wide":
        lanes, side_lanes, pocket = random.choice([2, 2, 3, 3]), random.choice([1, 2]), random.choice([0, 1, 1])
        major, minor = lanes * random.uniform(0.06, 0.14), side_lanes * random.uniform(0.025, 0.06)
    main_road = [Arm(angle, lanes + pocket, lanes, True, major) for angle in (0, 180)]
    return main_road + [
        Arm(angle, side_lanes, side_lanes, False, minor) for angle in ([90] if kind == "T" else [90, 270])
    ]


def _write_network(folder: Path, arms: list[Arm], rules: str, speed: float, length: float, splits: int) -> None:
    """With `splits`, each approach ends in that many short edges."""
    nodes, edges = [f'<node id="c" x="0" y="0" type="{rules}"/>'], []
    for index, arm in enumerate(arms):
        end = cmath.rect(length, math.radians(arm.angle))
        nodes.append(f'<node id="n{index}" x="{end.real}" y="{end.imag}"/>')
        common = f'speed="{speed}" priority="{1 + arm.major}"'
        cuts = "".join(f'<split pos="{-25 * (cut + 1)}" idAfter="in{index}.{cut}"/>' for cut in range(splits))
        if arm.lanes_in:
            edges.append(
                f'<edge id="in{index}" from="n{index}" to="c" numLanes="{arm.lanes_in}" {common}>{cuts}</edge>'
            )
        if arm.lanes_out:
            edges.append(f'<edge id="out{index}" from="c" to="n{index}" numLanes="{arm.lanes_out}" {common}/>')
    (folder / "nodes.xml").write_text(f"<nodes>{''.join(nodes)}</nodes>")
    (folder / "edges.xml").write_text(f"<edges>{''.join(edges)}</edges>")
    command = [binary("netconvert"), "-n", "nodes.xml", "-e", "edges.xml", "--no-turnarounds", "-o", "net.xml"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)


def _routes(random: Random, arms: list[Arm], turning: float) -> str:
    """Half of the junctions have SUMO's default car. Trips end 100 m past the junction."""
    own = f'accel="{random.uniform(2, 3.2):.1f}" decel="{random.uniform(3.5, 4.5):.1f}" speedDev="0"'
    lines = [f'<vType id="car" {random.choice(["", own])}/>']
    for start, arm in enumerate(arms):
        weights = {
            end: 1 - turning if math.isclose(abs(other.angle - arm.angle), 180) else turning / 2
            for end, other in enumerate(arms)
            if arm.flow and other.lanes_out and other is not arm
        }
        for end, weight in weights.items():
            if (rate := arm.flow * weight / sum(weights.values())) > 0:
                lines.append(
                    f'<flow id="f{start}{end}" type="car" from="in{start}" to="out{end}" end="{DEMAND}" '
                    f'period="exp({rate:.5f})" departLane="best" departSpeed="max" arrivalPos="100"/>'
                )
    return "<routes>\n" + "\n".join(lines) + "\n</routes>\n"
