"""Which plots a comparison gets, and their files."""

import math
from base64 import b64encode
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from matplotlib.figure import Figure

from sumo_coop.evaluation.report import bars, charts, maps, time_space
from sumo_coop.evaluation.report.selection import PolicyView, plotted_cases
from sumo_coop.evaluation.report.streets import Streets
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.support.plot_style import FORMATS, plot

_ROW = 0.24  # [inches] for one bar


class _Drawing(NamedTuple):
    draw: Callable[[Figure, Comparison], None]
    height: float  # [inches]
    width: float = 9.6  # [inches]


def draw_all(
    folder: Path, comparison: Comparison, views: Sequence[PolicyView], streets: Streets | None
) -> dict[str, str]:
    """Save every plot in the folder, and return each as an SVG in Base64, by its name."""
    images = {}
    drawings = dict(_of_all(comparison))
    for view in views:
        drawings |= {name + view.suffix: drawing for name, drawing in _of_one(comparison, view, streets)}
    for name, (draw, height, width) in drawings.items():
        with plot(folder / name, width, height, list(FORMATS)) as figure:
            draw(figure, comparison)
        images[name] = b64encode((folder / f"{name}.svg").read_bytes()).decode()
    return images


def _of_all(comparison: Comparison) -> Iterator[tuple[str, _Drawing]]:
    plan = comparison.plan

    def by_case(titles: Mapping[str, str], per: str = "") -> _Drawing:
        shown = bars.with_bars(comparison, titles)
        height = math.ceil(len(shown) / bars.PANELS_IN_A_ROW) * (0.6 + _ROW * len(plotted_cases(comparison)))
        return _Drawing(partial(bars.by_case, titles=shown, per=per), 0.7 + height)

    yield "overview", _Drawing(charts.overview, 4.8, 5.4)
    yield "delay_share", _Drawing(charts.delay_against_share, 4.4)
    yield "safety", by_case(bars.SAFETY, ", per run")
    if charts.margin_kinds(comparison):
        yield "margins", _Drawing(charts.margins, 4.0)
    if len(plan.scales) > 1:
        yield "delay_demand", _Drawing(charts.delay_against_demand, 4.4)
        yield "capacity", _Drawing(charts.served_against_demand, 4.4)
    else:  # one demand gives no curve
        yield "delay_demand", by_case(bars.DELAYS)
    for setting in plan.varied:
        yield f"delay_vs_{setting}", _Drawing(partial(charts.delay_against_setting, setting=setting), 4.6)
    if bars.with_bars(comparison, bars.COMFORT):
        yield "comfort", by_case(bars.COMFORT, ", per vehicle")


def _of_one(comparison: Comparison, view: PolicyView, streets: Streets | None) -> Iterator[tuple[str, _Drawing]]:
    if view.junctions and (turns := view.turns(view.junctions[0])):
        height = 1.6 + len(turns) * max(0.3, 0.08 * len(view.results))
        yield "approaches", _Drawing(partial(bars.approaches, view=view), height)
    if runs := time_space.diagram_runs(comparison, view.policy):
        yield "time_space", _Drawing(partial(time_space.draw, runs=runs), 1.2 + 2.1 * len(runs))
    if streets and view.junctions and view.junctions[0] in streets["junctions"]:
        draw = maps.junction_map if len(view.junctions) > 1 else maps.turn_map
        yield "delay_map", _Drawing(partial(draw, view=view, streets=streets), 5.6)
