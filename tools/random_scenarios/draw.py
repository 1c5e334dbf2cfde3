"""Drawing a whole scenario from a seed, and writing it as ordinary SUMO files."""

import math
import subprocess
import xml.etree.ElementTree as ET
from pathlib import Path
from random import Random
from typing import Any

from roads import Roads, draw_roads
from scenario import Scenario

from sumo_coop.simulation.launch import binary

DEMAND = 60  # [s] in which vehicles set out
MODELS = ["Krauss"] * 6 + ["IDM", "EIDM", "ACC", "CACC", "W99"]
OTHER_TYPES = {name: f'vClass="{name}"' for name in ("truck", "bus", "trailer", "delivery", "motorcycle", "bicycle")}
OTHER_TYPES["articulated"] = 'vClass="bus" guiShape="bus/flexible" length="18"'


def draw(seed: int, folder: Path, at_signals: str = "sumo") -> Scenario:
    """Unless they are left to SUMO, every junction has a signal, and most of them work."""
    random = Random(seed)
    roads, model, step = draw_roads(random), random.choice(MODELS), random.choice([0.1, 0.2, 0.2, 0.5, 1, 1])
    if at_signals != "sumo":
        roads.signalize(random.choice(["traffic_light"] * 3 + ["traffic_light_right_on_red"]))
    if model != "Krauss":
        step = min(step, 0.2)  # these models collide by themselves at long steps
    chances = {
        "ballistic": 0.2, "sublanes": 0.12, "slow lane changes": 0.06, "sizes": 0.4, "stops": 0.2, "speed sign": 0.15,
        "pedestrians": 0.15 * (roads.speed < 15), "rerouting": 0.15, "overtaking": 0.1 * (roads.lanes == 1),
        "taxis": 0.12 * (roads.shape != "merge"), "shared lanes": 0.12 * (roads.shape not in ("merge", "roundabout")),
        "odd paths": 0.5 * (roads.shape == "joined"),
    }  # fmt: skip
    drawn = [name for name, chance in chances.items() if random.random() < chance]
    if "shared lanes" in drawn:
        drawn.append(f"for {roads.share_lanes(random)}")
    if "traffic_light" in "".join(roads.nodes):
        drawn.append(random.choice(["static", "actuated", "delay_based"] + ["static", "NEMA"] * (at_signals != "sumo")))
        roads.options += ["--tls.default-type", drawn[-1]]
        if at_signals != "sumo":
            roads.options += ["--tls.cycle.time", str(random.choice([30, 45, 60]))] + ["--tls.join"] * random.randint(
                0, 1
            )
    network = _convert(folder, roads, drawn)
    if "odd paths" in drawn:
        network = _bend_paths(random, folder, network)
    pairs = [(a, b) for i, a in enumerate(roads.entries) for j, b in enumerate(roads.exits) if i != j or j == 0]
    pairs = [(a, b) for a, b in pairs if a.split("-")[0] != b.split("-")[1]]
    routes = vehicle_types(random, model, drawn) + _flows(random, roads, pairs, drawn) + _walkers(random, roads, drawn)
    routes += _taxis(random, roads) if "taxis" in drawn else ""
    extras = _speed_sign(random, network, roads, drawn) + _signal(random, network, roads, drawn, at_signals)
    options = {"net-file": "net.xml", "route-files": "routes.xml", "additional-files": "more.xml", "step-length": step}
    options["step-method.ballistic"] = "ballistic" in drawn
    if "taxis" in drawn:
        options["device.taxi.dispatch-period"] = random.choice([1, 10])
        options["device.taxi.idle-algorithm"] = random.choice(["stop", "randomCircling"])
    if "sublanes" in drawn:
        options["lateral-resolution"] = 0.8
    elif "slow lane changes" in drawn:
        options["lanechange.duration"] = 2
    (folder / "routes.xml").write_text(f"<routes>\n{routes}</routes>\n")
    (folder / "more.xml").write_text(f"<additional>\n{extras}</additional>\n")
    share = random.choice([0.2, 0.5, 0.5, 0.8, 1, 1])
    summary = [roads.shape, roads.kind, f"{roads.lanes} lanes", f"{roads.speed} m/s", f"{step} s", model, *drawn]
    detours = {a: [b for start, b in pairs if start == a] for a in roads.entries} if "rerouting" in drawn else {}
    senses = _senses(random, roads)
    senses |= {} if at_signals == "sumo" else {"at_signals": at_signals}
    summary += [f"{name} {value}" for name, value in senses.items()]
    dark = [one.attrib["id"] for one in network.iter("tlLogic")] if "signal switched off" in drawn else []
    return Scenario(folder, seed, share, summary, senses, detours, dark).write(options)


def _senses(random: Random, roads: Roads) -> dict[str, Any]:
    limits = {
        "human_turns": random.choice(["signalled", "unknown"]),
        "position_error": random.choice([0.3, 1, 1, 2]),
        "sensor_range": round(random.uniform(6, 14) * max(roads.speed, 13.9)),
    }
    return {name: value for name, value in limits.items() if random.random() < 0.12}


def _convert(folder: Path, roads: Roads, drawn: list[str]) -> ET.Element:
    (folder / "nodes.xml").write_text(f"<nodes>{''.join(roads.nodes)}</nodes>")
    (folder / "edges.xml").write_text(roads.edge_file())
    options = [option for option in roads.options if option != "--lefthand" or roads.shape != "roundabout"]
    if "pedestrians" in drawn:
        options += ["--sidewalks.guess", "--sidewalks.guess.max-speed", "20", "--sidewalks.guess.min-speed", "1"]
        options += ["--crossings.guess", "--crossings.guess.speed-threshold", "20"]
    if "taxis" in drawn and "--no-turnarounds" in options:
        options[options.index("--no-turnarounds")] = "--no-turnarounds.except-deadend"
    if "overtaking" in drawn:
        options += ["--opposites.guess", "--opposites.guess.fix-lengths"]
    return _netconvert(folder, "-n", "nodes.xml", "-e", "edges.xml", *options)


def _bend_paths(random: Random, folder: Path, network: ET.Element) -> ET.Element:
    """In joined junctions of imported maps, a path can swing out and cross those from its own lane or the next."""
    shapes = {lane.attrib["id"]: lane.attrib["shape"].split() for lane in network.iter("lane")}
    links = [link.attrib for link in network.iter("connection")]
    links = [link for link in links if link["from"][0] != ":" and link.get("via", "").startswith(":cluster")]
    text = ""
    for link in random.sample(links, min(len(links), 4)):
        ends = shapes[f"{link['from']}_{link['fromLane']}"][-1], shapes[f"{link['to']}_{link['toLane']}"][0]
        start, end = (complex(*map(float, point.split(","))) for point in ends)
        swing = 1j * random.uniform(-8, 8) * (end - start) / (abs(end - start) or 1.0)
        points = [start + (end - start) * k / 6 + swing * math.sin(math.pi * k / 6) for k in range(7)]
        shape = " ".join(f"{point.real:.2f},{point.imag:.2f}" for point in points)
        lanes = " ".join(f'{key}="{link[key]}"' for key in ("from", "to", "fromLane", "toLane"))
        text += f'<connection {lanes} shape="{shape}"/>'
    (folder / "paths.xml").write_text(f"<connections>{text}</connections>")
    return _netconvert(folder, "-s", "net.xml", "-x", "paths.xml")


def _netconvert(folder: Path, *options: str) -> ET.Element:
    subprocess.run([binary("netconvert"), *options, "-o", "net.xml"], cwd=folder, check=True, capture_output=True)
    return ET.parse(folder / "net.xml").getroot()


def vehicle_types(random: Random, model: str, drawn: list[str]) -> str:
    accel, decel, tau = random.uniform(1.8, 3.2), random.uniform(3.5, 5), random.choice([1, 1, 1.4])
    own = f'accel="{accel:.1f}" decel="{decel:.1f}" tau="{tau}"'
    types = [f'<vType id="car" probability="6" carFollowModel="{model}" {own}/>']
    for name in random.sample(list(OTHER_TYPES), 3) if "sizes" in drawn else []:
        types.append(f'<vType id="{name}" probability="1" {OTHER_TYPES[name]} carFollowModel="{model}"/>')
    if "overtaking" in drawn:
        types.append('<vType id="tractor" probability="1" maxSpeed="4"/>')
    return '<vTypeDistribution id="mix">\n' + "\n".join(types) + "\n</vTypeDistribution>\n"


def _flows(random: Random, roads: Roads, pairs: list[tuple[str, str]], drawn: list[str]) -> str:
    total, weights = random.uniform(0.2, 0.6) * roads.lanes**0.5, [random.random() + 0.1 for _ in pairs]
    lane, text = random.choice(["best", "best", "random"]), ""
    for index, (start, end) in enumerate(pairs):
        rate = total * weights[index] / sum(weights)
        text += (
            f'<flow id="f{index}" type="mix" from="{start}" to="{end}" end="{DEMAND}" period="exp({rate:.4f})"'
            f' departSpeed="max" departLane="{lane}"/>\n'
        )
    for index in range(2) if "stops" in drawn else []:
        start, end = random.choice(pairs)
        edge, place = random.choice([(start, -random.uniform(5, 50)), (end, random.uniform(15, 50))])
        duration, parking = random.randint(3, 15), random.random() < 0.4
        stop = f'<stop edge="{edge}" endPos="{place:.0f}" duration="{duration}" parking="{parking}"/>'
        text += f'<flow id="s{index}" type="mix" from="{start}" to="{end}" end="{DEMAND}" period="31">{stop}</flow>\n'
    return text


def _walkers(random: Random, roads: Roads, drawn: list[str]) -> str:
    text = ""
    for index, start in enumerate(roads.entries) if "pedestrians" in drawn and roads.shape != "merge" else []:
        walk = f'<walk from="{start}" to="{random.choice(roads.exits)}" arrivalPos="5"/>'
        text += f'<personFlow id="p{index}" end="{DEMAND}" period="exp(0.08)" departPos="-8">{walk}</personFlow>\n'
    return text


def _taxis(random: Random, roads: Roads) -> str:
    """The dispatch changes their routes and stops as they drive. They are Krauss cars, as IDM never reaches a fare."""
    keys = {"has.taxi.device": "true", "device.taxi.end": 2 * DEMAND}
    text = '<vType id="taxi" vClass="taxi">'
    text += "".join(f'<param key="{key}" value="{value}"/>' for key, value in keys.items()) + "</vType>\n"
    for index in range(3):
        route = f'<route edges="{random.choice(roads.entries)}"/>'
        text += f'<vehicle id="taxi{index}" type="taxi" depart="0">{route}</vehicle>\n'
    for index, time in enumerate(sorted(random.randrange(DEMAND) for _ in range(4))):
        start, end = random.sample(roads.entries + roads.exits, 2)
        ride = f'<ride from="{start}" to="{end}" arrivalPos="{random.randint(20, 80)}" lines="taxi"/>'
        text += f'<person id="fare{index}" depart="{time}" departPos="{random.randint(20, 80)}">{ride}</person>\n'
    return text


def _speed_sign(random: Random, network: ET.Element, roads: Roads, drawn: list[str]) -> str:
    if "speed sign" not in drawn:
        return ""
    edge = network.find(f"edge[@id='{random.choice(roads.entries + 2 * roads.exits)}']")
    lanes = " ".join(lane.attrib["id"] for lane in (edge if edge is not None else []) if lane.tag == "lane")
    steps = f'<step time="{random.choice([0, 25])}" speed="{random.uniform(3, 8):.1f}"/><step time="60" speed="-1"/>'
    return f'<variableSpeedSign id="sign" lanes="{lanes}">{steps}</variableSpeedSign>\n'


def _signal(random: Random, network: ET.Element, roads: Roads, drawn: list[str], at_signals: str) -> str:
    """The junction's own signal is dark or switched off, comes on with a yellow phase, or goes off."""
    logic = network.find("tlLogic")
    if roads.kind != "traffic_light" or logic is None:
        return ""
    name, time = logic.attrib["id"], random.randint(15, 45)
    plans = ["dark", "switched off"] if at_signals == "sumo" else ["works"] * 5 + ["switched by a script"] * 2
    plan = "works" if "NEMA" in drawn else random.choice([*plans, "comes on", "goes off"])
    drawn.append(f"signal {plan}")
    if plan not in ("dark", "comes on", "goes off"):
        return ""
    phases = [(phase.attrib["duration"], phase.attrib["state"]) for phase in logic.iter("phase")]
    opening = [("5", "y" * len(phases[0][1])), ("2", "r" * len(phases[0][1]))]
    day = "".join(f'<phase duration="{duration}" state="{state}"/>' for duration, state in opening + phases)
    text = f'<tlLogic id="{name}" programID="day" type="static" offset="{time}">{day}</tlLogic>\n'
    text += f'<tlLogic id="{name}" programID="off" type="static"/>\n'
    if plan != "dark":
        first, then = ("off", "day") if plan == "comes on" else ("0", "off")
        text += f'<WAUT id="plan" refTime="0" startProg="{first}"><wautSwitch time="{time}" to="{then}"/></WAUT>\n'
        text += f'<wautJunction wautID="plan" junctionID="{name}"/>\n'
    return text
