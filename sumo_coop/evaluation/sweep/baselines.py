"""The conventional controls that cooperation is held against, each as a change to an unpacked scenario."""

import subprocess
import xml.etree.ElementTree as ET
from collections.abc import Mapping
from pathlib import Path

from sumo_coop.errors import SimulationError
from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.evaluation.sweep import signal_plans
from sumo_coop.evaluation.sweep.scenario import Scenario, with_additional
from sumo_coop.simulation.launch import binary, refusal

PLAIN, ORIGINAL, TUNED = "plain", "original", "tuned-signal"
_ACTUATED = {"type": "traffic_light", "tlType": "actuated"}
REBUILT = {"allway-stop": {"type": "allway_stop"}, "signal": _ACTUATED, TUNED: _ACTUATED}  # with netconvert's terms
LABELS = {
    PLAIN: "plain SUMO",
    "allway-stop": "all-way stop",
    "signal": "actuated signal",
    TUNED: "tuned signal",
    ORIGINAL: "original signals",
}
_NETWORK = "baseline.net.xml"


def apply(baseline: str, scenario: Scenario, folder: Path, layout: Layout) -> dict[str, str]:
    """Turn the scenario, unpacked in `folder`, into the baseline, and return its options."""
    plans = [*scenario.paths("additional-files", folder), *scenario.paths("load-state", folder)]
    options = {**scenario.options, "tls.all-off": "false"}
    if baseline == ORIGINAL:
        signal_plans.switch_on(plans)
        return options
    if baseline not in REBUILT or not layout.managed:
        return dict(scenario.options)

    # A dark signal at a managed junction goes first, or netconvert would keep its program.
    gone = {signal for name in layout.managed for signal in layout.signals[name]}
    source = scenario.options["net-file"]
    if gone:
        unsignalled = {name: {"type": "priority"} for name, signals in layout.signals.items() if signals & gone}
        source = _netconvert(folder, source, unsignalled, "unsignalled.net.xml")
    options["net-file"] = _netconvert(folder, source, dict.fromkeys(layout.managed, REBUILT[baseline]), _NETWORK)
    kept_dark = scenario.dark_signals - gone if scenario.options.get("tls.all-off") == "true" else frozenset()
    signal_plans.forget(plans, gone, kept_dark)
    return with_additional(options, folder / "dark.add.xml", signal_plans.off_programs(kept_dark))


def _netconvert(folder: Path, source: str, changes: Mapping[str, Mapping[str, str]], target: str) -> str:
    nodes = ET.Element("nodes")
    nodes.extend(ET.Element("node", {"id": name, **attributes}) for name, attributes in changes.items())
    ET.ElementTree(nodes).write(folder / "baseline.nod.xml", encoding="utf-8")
    command = [binary("netconvert"), "-s", source, "-n", "baseline.nod.xml", "-o", target]
    command += ["--offset.disable-normalization", "--xml-validation=never"]
    done = subprocess.run(command, cwd=folder, check=False, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode:
        raise SimulationError(f"netconvert could not rebuild the junctions: {refusal(done.stderr)}")
    return target
