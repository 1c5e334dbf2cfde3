"""The conventional controls that cooperation is held against, each as a change to an unpacked scenario."""

from pathlib import Path

from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.evaluation.sweep import signal_plans
from sumo_coop.evaluation.sweep.rebuild import rebuild
from sumo_coop.evaluation.sweep.scenario import Scenario, with_additional

PLAIN, ORIGINAL, TUNED, MAX_PRESSURE = "plain", "original", "tuned-signal", "max-pressure"
_ACTUATED = {"type": "traffic_light", "tlType": "actuated"}
# The control of a rebuilt junction, in netconvert's terms.
REBUILT = {"allway-stop": {"type": "allway_stop"}, "signal": _ACTUATED, TUNED: _ACTUATED, MAX_PRESSURE: _ACTUATED}
LABELS = {
    PLAIN: "plain SUMO",
    "allway-stop": "all-way stop",
    "signal": "actuated signal",
    TUNED: "tuned signal",
    MAX_PRESSURE: "max-pressure signal",
    ORIGINAL: "original signals",
}


def apply(baseline: str, scenario: Scenario, folder: Path, layout: Layout) -> tuple[dict[str, str], int]:
    """Turn the scenario, unpacked in `folder`, into the baseline. Returns its options, and the crosswalks lost."""
    plans = [*scenario.paths("additional-files", folder), *scenario.paths("load-state", folder)]
    options = dict(scenario.options)
    if baseline == ORIGINAL:
        if not scenario.switched_off:  # then it is the scenario itself that has signals off
            signal_plans.switch_on(plans)
            options["tls.all-off"] = "false"
        return options, 0

    gone: set[str] = set()
    kept_dark, lost = scenario.switched_off, 0
    if baseline in REBUILT and layout.rebuilt:
        gone = {signal for name in layout.rebuilt for signal in layout.signals[name]}
        lost = _replace(scenario.paths("net-file", folder), layout, gone, REBUILT[baseline])
        if lost:
            options["ignore-route-errors"] = "true"  # or the first walk over one of them would end the run
        kept_dark = (scenario.dark_signals if options.get("tls.all-off") == "true" else kept_dark) - gone
        options["tls.all-off"] = "false"
    if gone or kept_dark:
        signal_plans.forget(plans, gone, kept_dark)
        options = with_additional(options, folder / "dark.add.xml", signal_plans.off_programs(kept_dark))
    return options, lost


def _replace(networks: list[Path], layout: Layout, signals: set[str], control: dict[str, str]) -> int:
    """The signals go first, or netconvert would keep their programs. Their other junctions are left to priority."""
    for network in networks if signals else ():
        signal_plans.dismantle(network, signals)
    unsignalled: dict[str, dict[str, str]] = {name: {} for name, own in layout.signals.items() if own & signals}
    return rebuild(networks, unsignalled | dict.fromkeys(layout.rebuilt, control))
