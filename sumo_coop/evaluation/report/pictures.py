"""Which plots a comparison gets, and their files."""

import math
import warnings
from base64 import b64encode
from collections.abc import Callable
from functools import partial
from pathlib import Path

from matplotlib.figure import Figure

from sumo_coop.evaluation.report import bars, charts, maps, time_space
from sumo_coop.evaluation.report.selection import featured_turns, junctions_by_change, plotted_cases
from sumo_coop.evaluation.report.streets import Streets
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.support.plot_style import plot

_WIDTH = 9.6  # [inches]
_ROW = 0.24  # [inches] for one bar
_Drawing = tuple[Callable[[Figure, Comparison], None], float]  # with its height


def draw_all(folder: Path, comparison: Comparison, streets: Streets | None) -> dict[str, str]:
    """Save every plot in the folder, and return each as an SVG in Base64, by its name."""
    images = {}
    for name, (draw, height) in _drawings(comparison, streets).items():
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing")  # an id in a script that the font lacks
            with plot(folder / name, _WIDTH, height, pdf=True) as figure:
                draw(figure, comparison)
        images[name] = b64encode((folder / f"{name}.svg").read_bytes()).decode()
    return images


def map_kind(comparison: Comparison, streets: Streets | None) -> str:
    """What `delay_map` shows: "junctions", "turns", or "bars" without the streets; empty without traffic."""
    names = junctions_by_change(comparison)
    if not names:
        return ""
    if streets is None or names[0] not in streets["junctions"]:
        return "bars"
    return "junctions" if len(names) > 1 else "turns"


def _drawings(comparison: Comparison, streets: Streets | None) -> dict[str, _Drawing]:
    plan, rows = comparison.plan, _ROW * len(plotted_cases(comparison))
    drawings: dict[str, _Drawing] = {
        "delay_share": (charts.delay_against_share, 4.4),
        "delay_demand": (bars.delay, 1.1 + rows),  # one demand gives no curve
        "safety": (bars.safety, 1.7 + 2 * rows),
        "margins": (charts.margins, 4.0),
    }
    if len(plan.scales) > 1:
        drawings["delay_demand"] = (charts.delay_against_demand, 4.4)
        drawings["capacity"] = (charts.served_against_demand, 4.4)
    for setting in plan.varied:
        drawings[f"delay_vs_{setting}"] = (partial(charts.delay_against_setting, setting=setting), 4.6)
    if any(not math.isnan(comparison.value(run, "jerk_rms")) for run in comparison.records):
        drawings["comfort"] = (bars.comfort, 1.1 + rows)
    results, turns = featured_turns(comparison)
    if first := next(iter(turns.values()), None):
        height = 1.6 + len(first) * max(0.3, 0.08 * len(results))
        drawings["approaches"] = (partial(bars.approaches, results=results, turns=first), height)
    if runs := time_space.diagram_runs(comparison):
        drawings["time_space"] = (time_space.draw, 1.2 + 2.1 * len(runs))
    kind = map_kind(comparison, streets)
    if kind == "bars":
        junctions = min(len(junctions_by_change(comparison)), bars.MOST_JUNCTIONS)
        drawings["delay_map"] = (bars.junction_delays, 1.2 + 2 * _ROW * junctions)
    elif kind and streets:
        drawings["delay_map"] = (partial(maps.turn_map if kind == "turns" else maps.junction_map, streets=streets), 5.6)
    return drawings
