"""Where delay was won and lost: a map of the junctions, or of the turns if there is only one junction."""

import cmath
import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import LineCollection
from matplotlib.colors import CenteredNorm
from matplotlib.figure import Figure
from numpy.typing import NDArray
from shapely import LineString, Polygon

from sumo_coop.evaluation.measure.intersections import Turn
from sumo_coop.evaluation.report.selection import PolicyView
from sumo_coop.evaluation.report.streets import Streets
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.wording import number, short

_COLOURS = "RdBu_r"
_LABELLED_JUNCTIONS = 3
_LABEL_GROUND = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 1}
_NOTABLE = 0.03  # of the largest change
_SURROUNDINGS = 150.0  # [m]

# The shaft of a turn's arrow, as points x + yj, for a vehicle that drives along x.
_ARROWS = {
    "back": (0, 0.3, 0.3 + 0.14j, 0.18 + 0.14j),
    "left": (0, 0.4, 0.4 + 0.12j),
    "straight": (0, 0.5),
    "right": (0, 0.4, 0.4 - 0.12j),
}
_ARROW_SPACING = 0.24


def junction_map(figure: Figure, comparison: Comparison, view: PolicyView, streets: Streets) -> None:
    case = view.case
    contrasts = comparison.junction_contrasts(case, "total_delay")
    names = [name for name in view.junctions if name in streets["junctions"]]
    change = np.array([contrasts[name].difference.mean / 60 for name in names])
    places = np.array([streets["junctions"][name]["position"] for name in names]).reshape(-1, 2)
    largest = np.abs(change).max(initial=0) or 1.0

    axes = figure.subplots()
    axes.add_collection(LineCollection(streets["lanes"], colors="#bbbbbb", linewidths=0.7, zorder=1), autolim=False)
    changed = places[(np.abs(change) >= _NOTABLE * np.abs(change).max(initial=0)) | np.isin(names, comparison.named)]
    axes.update_datalim([*(changed - _SURROUNDINGS), *(changed + _SURROUNDINGS)])
    frame = axes.dataLim.frozen()
    dots = axes.scatter(
        places[:, 0],
        places[:, 1],
        s=8 + 420 * np.abs(change) / largest,
        c=change,
        cmap=_COLOURS,
        norm=CenteredNorm(halfrange=1.15 * largest),
        edgecolors=["#111111" if contrasts[name].sign else "#aaaaaa" for name in names],
        linewidths=0.9,
        zorder=2,
    )
    labelled = sorted(zip(names[:_LABELLED_JUNCTIONS], places, strict=False), key=lambda named: -named[1][1])
    for rank, (name, place) in enumerate(labelled):
        line = {"arrowstyle": "-", "linewidth": 0.5, "shrinkB": 6}
        text: dict[str, Any] = {"textcoords": "offset points", "fontsize": 8, "bbox": _LABEL_GROUND}
        axes.annotate(short(name), tuple(place), (22, 22 - 20 * rank), arrowprops=line, **text)
    axes.dataLim.set(frame)  # far junctions where little changed stay outside
    axes.autoscale_view()
    axes.set_aspect("equal", adjustable="datalim")
    axes.set(title=f"{comparison.full_label(case)} against {comparison.reference_name}", xlabel="x (m)", ylabel="y (m)")
    axes.grid(visible=False)
    figure.colorbar(dots, label="Change in total delay (vehicle-minutes per run)", shrink=0.85)


def turn_map(figure: Figure, comparison: Comparison, view: PolicyView, streets: Streets) -> None:
    """A turning-movement diagram: each arm in its true direction, with an arrow for each turn from it."""
    case, junction = view.case, view.junctions[0]
    place, results = streets["junctions"][junction], view.results[case]
    changes = {
        turn: one.change for turn, one in results.items() if turn.junction == junction and one.change.own.samples
    }
    largest = max((abs(change.difference.mean) for change in changes.values()), default=0.0) or 1.0
    shades = ScalarMappable(CenteredNorm(halfrange=1.15 * largest), _COLOURS)
    inner = max(1.2, 0.75 + 0.16 * len(place["approaches"]))  # where the arrows' tails are

    axes = figure.subplots()
    for angle in {*place["approaches"].values(), *place["exits"]}:
        corners = np.array([0.5j, inner + 0.85 + 0.5j, inner + 0.85 - 0.5j, -0.5j]) * cmath.rect(1, angle)
        axes.fill(corners.real, corners.imag, color="#ececec", linewidth=0)
    for approach, angle in place["approaches"].items():
        outward, turns = cmath.rect(1, angle), [kind for kind in _ARROWS if Turn(junction, approach, kind) in changes]
        _write(axes, short(approach), (inner + 1.0) * outward, angle + math.pi / 2, fontsize=9)
        for index, kind in enumerate(turns):
            change = changes[Turn(junction, approach, kind)]
            tail = complex(-inner, ((len(turns) - 1) / 2 - index) * _ARROW_SPACING)
            edge: dict[str, Any] = (
                {"edgecolor": "#111111", "linewidth": 1.1}
                if change.sign
                else {"edgecolor": "#888888", "linewidth": 0.7}
            )
            colour = shades.to_rgba(np.array(change.difference.mean))
            axes.fill(*_arrow((tail + np.array(_ARROWS[kind])) * -outward).exterior.xy, facecolor=colour, **edge)
            weight = "bold" if change.sign else "normal"
            _write(
                axes, f"{number(change.difference.mean, True)} s", (tail - 0.42) * -outward, angle, fontweight=weight
            )
    reach = inner + 1.2
    axes.set(xlim=(-reach, reach), ylim=(-reach, reach), aspect="equal")
    axes.set_axis_off()
    figure.suptitle(f"Junction {short(junction)}: {comparison.full_label(case)} against {comparison.reference_name}")
    figure.colorbar(shades, ax=axes, label="Change in mean delay (s)", shrink=0.75, panchor=False)


def _arrow(shaft: NDArray[np.complex128]) -> Polygon:
    heading = (shaft[-1] - shaft[-2]) / abs(shaft[-1] - shaft[-2])
    head = shaft[-1] + heading * np.array([-0.01 + 0.1j, 0.15, -0.01 - 0.1j])
    line, tip = (np.column_stack([points.real, points.imag]) for points in (shaft, head))
    return LineString(line).buffer(0.04, cap_style="flat").union(Polygon(tip))


def _write(axes: Axes, text: str, place: complex, angle: float, **style: Any) -> None:
    """Along a direction, but never upside down."""
    upright = 90 - (90 - round(math.degrees(angle))) % 180
    axes.text(place.real, place.imag, text, rotation=upright, ha="center", va="center", **style)
