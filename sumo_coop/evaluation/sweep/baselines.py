"""The managed junctions rebuilt by netconvert under a conventional control."""

import subprocess
import xml.etree.ElementTree as ET
from collections.abc import Sequence
from pathlib import Path

from sumo_coop.errors import SimulationError
from sumo_coop.evaluation.sweep.scenario import Scenario
from sumo_coop.simulation.launch import binary, refusal

PLAIN = "plain"
BASELINES = {"allway-stop": {"type": "allway_stop"}, "signal": {"type": "traffic_light", "tlType": "actuated"}}
LABELS = {PLAIN: "plain SUMO", "allway-stop": "all-way stop", "signal": "actuated signal"}

_SIGNAL_PLANS = ("tlLogic", "WAUT", "wautJunction", "timedEvent")


def rebuild(scenario: Scenario, folder: Path, baseline: str, junctions: Sequence[str]) -> Path:
    """Write the network of the scenario, unpacked in `folder`, with these junctions changed, and return its path."""
    nodes = ET.Element("nodes")
    nodes.extend(ET.Element("node", {"id": name, **BASELINES[baseline]}) for name in junctions)
    ET.ElementTree(nodes).write(folder / "baseline.nod.xml", encoding="utf-8")
    source = scenario.options["net-file"]
    if scenario.signals_off:  # their plans would otherwise come back to life, or refer to a signal that is gone
        _netconvert(folder, "-s", source, "--tls.discard-loaded", "-o", "unsignalled.net.xml")
        source = "unsignalled.net.xml"
        for path in scenario.paths("additional-files", folder):
            _remove_signal_plans(path)
    _netconvert(folder, "-s", source, "-n", "baseline.nod.xml", "-o", "baseline.net.xml")
    return folder / "baseline.net.xml"


def _netconvert(folder: Path, *arguments: str) -> None:
    command = [binary("netconvert"), *arguments, "--offset.disable-normalization", "--xml-validation=never"]
    done = subprocess.run(command, cwd=folder, check=False, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode:
        raise SimulationError(f"netconvert could not rebuild the junctions: {refusal(done.stderr)}")


def _remove_signal_plans(path: Path) -> None:
    tree = ET.parse(path)
    root = tree.getroot()
    root[:] = [element for element in root if element.tag not in _SIGNAL_PLANS]
    tree.write(path, encoding="utf-8")
