"""The conventional controls that cooperation is held against, each as a change to an unpacked scenario."""

from dataclasses import replace
from pathlib import Path

from sumo_coop.evaluation.cases import MAX_PRESSURE, ORIGINAL, TUNED
from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.evaluation.sweep import signal_plans
from sumo_coop.evaluation.sweep.rebuild import rebuild
from sumo_coop.evaluation.sweep.scenario import Scenario

_ACTUATED = {"type": "traffic_light", "tlType": "actuated"}
# The control of a rebuilt junction, in netconvert's terms.
REBUILT = {"allway-stop": {"type": "allway_stop"}, "signal": _ACTUATED, TUNED: _ACTUATED, MAX_PRESSURE: _ACTUATED}


def apply(baseline: str, scenario: Scenario, folder: Path, layout: Layout) -> tuple[Scenario, int]:
    """Turn the scenario, unpacked in `folder`, into the baseline. Also returns how many crosswalks that loses."""
    plans = [*scenario.paths("additional-files", folder), *scenario.paths("load-state", folder)]
    options, dark, lost = dict(scenario.options), scenario.switched_off, 0
    if baseline == ORIGINAL:
        if not dark:  # then it is the scenario itself that has signals off
            signal_plans.switch_on(plans)
            options["tls.all-off"] = "false"
        dark = frozenset()
    elif baseline in REBUILT and layout.rebuilt:
        gone = {signal for name in layout.rebuilt for signal in layout.signals[name]}
        lost = _replace(scenario.paths("net-file", folder), layout, gone, REBUILT[baseline])
        if lost:
            options["ignore-route-errors"] = "true"  # or the first walk over one of them would end the run
        dark = (scenario.dark_signals if options.get("tls.all-off") == "true" else dark) - gone
        options["tls.all-off"] = "false"
        scenario = replace(scenario, rebuilt=frozenset(layout.rebuilt))
        signal_plans.forget(plans if gone else [], gone)
    return replace(scenario, options=options, switched_off=dark), lost


def _replace(networks: list[Path], layout: Layout, signals: set[str], control: dict[str, str]) -> int:
    """The signals go first, or netconvert would keep their programs. Their other junctions are left to priority."""
    for network in networks if signals else ():
        signal_plans.dismantle(network, signals)
    unsignalled: dict[str, dict[str, str]] = {name: {} for name, own in layout.signals.items() if own & signals}
    return rebuild(networks, unsignalled | dict.fromkeys(layout.rebuilt, control))
