"""The conventional controls that cooperation is held against, each as a change to an unpacked scenario."""

import subprocess
import xml.etree.ElementTree as ET
from collections.abc import Mapping, Sequence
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
    if gone:
        for network in scenario.paths("net-file", folder):
            signal_plans.dismantle(network, gone)
    options["net-file"] = _rebuild(folder, options["net-file"], layout.managed, REBUILT[baseline])
    if lost_crosswalks(scenario, folder, options):
        options["ignore-route-errors"] = "true"  # or the first walk over one of them would end the run
    kept_dark = scenario.dark_signals - gone if scenario.options.get("tls.all-off") == "true" else frozenset()
    signal_plans.forget(plans, gone, kept_dark)
    return with_additional(options, folder / "dark.add.xml", signal_plans.off_programs(kept_dark))


def lost_crosswalks(scenario: Scenario, folder: Path, options: Mapping[str, str]) -> int:
    """netconvert works out every junction anew, and drops a crosswalk that it would not have built."""
    if options["net-file"] != _NETWORK:
        return 0
    networks = (scenario.paths("net-file", folder), [folder / _NETWORK])
    before, after = (
        sum(len(ET.parse(one).findall("edge[@function='crossing']")) for one in paths) for paths in networks
    )
    return max(before - after, 0)


def _rebuild(folder: Path, source: str, junctions: Sequence[str], attributes: Mapping[str, str]) -> str:
    nodes = ET.Element("nodes")
    nodes.extend(ET.Element("node", {"id": name, **attributes}) for name in junctions)
    ET.ElementTree(nodes).write(folder / "baseline.nod.xml", encoding="utf-8")
    command = [binary("netconvert"), "-s", source, "-n", "baseline.nod.xml", "-o", _NETWORK]
    command += ["--offset.disable-normalization", "--xml-validation=never"]
    done = subprocess.run(command, cwd=folder, check=False, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode:
        reason = refusal(done.stderr) or f"it ended with status {done.returncode}"
        raise SimulationError(f"netconvert could not rebuild the junctions: {reason}")
    return _NETWORK
