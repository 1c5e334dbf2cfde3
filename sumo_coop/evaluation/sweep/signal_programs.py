"""The signal programs that tuning chooses from: netconvert's phases and yellow times, with other green times."""

import xml.etree.ElementTree as ET
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from sumo_coop.evaluation.measure.intersections import Layout, Turn
from sumo_coop.support.markup import document

_SATURATION = 1800.0  # [veh/h] that a lane discharges during green
_MOST_LOAD = 0.9  # Webster's cycle grows without bound as the sum of flow ratios nears 1
SHORTEST_GREEN = 5  # [s]
_LONGEST_GREENS = (7, 10, 15, 25, 40, 70, 120)  # [s]
_CONTROLS: tuple[tuple[str, dict[str, float]], ...] = (  # SUMO's type of program, and its parameters
    ("static", {}),
    ("actuated", {"max-gap": 3, "detector-gap": 2}),
    ("actuated", {"max-gap": 1.5, "detector-gap": 0.5}),
    ("delay_based", {"detectorRange": 60, "minTimeLoss": 1}),
    ("delay_based", {"detectorRange": 100, "minTimeLoss": 1}),
)
CANDIDATES = 2 + len(_CONTROLS) * len(_LONGEST_GREENS)


class Candidate(NamedTuple):
    description: str
    programs: str  # an additional file
    period: float = 0.0  # [s] of a max-pressure signal


class Signal:
    """One signal's phases, and the flow ratio of each green phase: its busiest lane's flow over the saturation flow.

    With crosswalks, netconvert follows a green phase by a fixed one in which people have red and vehicles still have
    green. That phase is part of the green time, and not of the lost time.
    """

    def __init__(self, program: ET.Element, layout: Layout, flows: Mapping[Turn, float]) -> None:
        self.id = program.attrib["id"]
        self.phases = [dict(phase.attrib) for phase in program.iter("phase")]
        links = list(_link_flows(self.id, layout, flows))
        greens = {number: phase["state"] for number, phase in enumerate(self.phases) if "minDur" in phase}
        loads: dict[int, dict[str, float]] = {number: defaultdict(float) for number in greens}
        for link, lane, flow in links:
            serving = [number for number, state in greens.items() if state[link] == "G"]
            serving = serving or [number for number, state in greens.items() if state[link] == "g"]
            for number in serving:
                loads[number][lane] += flow / len(serving)
        self.ratios = {number: max(lanes.values(), default=0.0) / _SATURATION for number, lanes in loads.items()}

        self.lost = 0.0  # [s] in a cycle
        self.fixed_green = dict.fromkeys(greens, 0.0)  # [s] after each green phase
        latest = max(greens, default=None)
        for number, phase in enumerate(self.phases):
            lights = {phase["state"][link].lower() for link, _, _ in links}
            if number in greens:
                latest = number
            elif latest is not None and "g" in lights and "y" not in lights:
                self.fixed_green[latest] += float(phase["duration"])
            else:
                self.lost += float(phase["duration"])

    def webster_green(self) -> float:
        """[s] The longest green in Webster's cycle, (1.5 L + 5) / (1 - Y)."""
        load = sum(self.ratios.values())
        cycle = (1.5 * self.lost + 5) / (1 - min(load, _MOST_LOAD))
        return (cycle - self.lost) * max(self.ratios.values()) / load if load else SHORTEST_GREEN

    def program(self, kind: str, parameters: Mapping[str, float], longest: float) -> ET.Element:
        """A fixed-time program splits its greens by the flow ratios. The others let each last up to the longest."""
        root = ET.Element("tlLogic", id=self.id, type=kind, programID="tuned", offset="0")
        root.extend(ET.Element("param", key=key, value=f"{value:g}") for key, value in parameters.items())
        busiest = max(self.ratios.values(), default=0.0) or 1.0
        for number, phase in enumerate(self.phases):
            times = {"duration": float(phase["duration"])}
            if number in self.ratios and kind == "static":
                green = round(longest * self.ratios[number] / busiest)
                times = {"duration": max(SHORTEST_GREEN, green - self.fixed_green[number])}
            elif number in self.ratios:
                times = {"duration": SHORTEST_GREEN, "minDur": SHORTEST_GREEN, "maxDur": longest}
            ET.SubElement(root, "phase", {name: f"{time:g}" for name, time in times.items()}, state=phase["state"])
        return root


def candidates(networks: Sequence[Path], junctions: Collection[str], flows: Mapping[Turn, float]) -> list[Candidate]:
    """For the signals at these junctions of a rebuilt network, given the flows in veh/h. One recipe serves them all."""
    layout = Layout(networks, ())
    ours = {signal for name in junctions for signal in layout.signals.get(name, ())}
    logics = (one for network in networks for one in ET.parse(network).iterfind("tlLogic"))
    signals = [Signal(one, layout, flows) for one in logics if one.get("id") in ours]
    webster = [signal.program("static", {}, signal.webster_green()) for signal in signals]
    found = {document("additional", []): "netconvert's actuated program"}
    found.setdefault(document("additional", webster), "fixed time, with Webster's cycle and splits")
    for kind, parameters in _CONTROLS:
        name = "fixed time, with Webster's splits" if kind == "static" else kind.replace("_", "-")
        details = "".join(f", {key} {value:g}" for key, value in parameters.items())
        for longest in _LONGEST_GREENS:
            programs = document("additional", [signal.program(kind, parameters, longest) for signal in signals])
            found.setdefault(programs, f"{name}, greens up to {longest} s{details}")
    return [Candidate(description, programs) for programs, description in found.items()]


def _link_flows(signal: str, layout: Layout, flows: Mapping[Turn, float]) -> Iterator[tuple[int, str, float]]:
    """Index, lane and flow of each of the signal's links. Links that make the same turn share its flow evenly."""
    links = [
        (way, layout.turns.get((way.from_lane.edge, way.to_lane.edge)))
        for name, signals in layout.signals.items()
        if signal in signals
        for way in layout.network.junctions[name].movements
        if way.signal == signal
    ]
    sharing = Counter(turn for _, turn in links)
    for way, turn in links:
        yield way.signal_index, way.from_lane.id, flows.get(turn, 0.0) / sharing[turn] if turn else 0.0
