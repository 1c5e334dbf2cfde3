"""The report's pictures of places: the time-space diagram and the map."""

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.colors import CenteredNorm
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.evaluation.measure.time_space import AFTER, BEFORE, DURATION
from sumo_coop.evaluation.statistics.comparison import Comparison, label
from sumo_coop.evaluation.statistics.metrics import members
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.support.plot_style import COLOURS

_LABELLED_JUNCTIONS = 3
_LABEL_GROUND = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 1}
_NOTABLE = 0.03  # of the largest change
_SURROUNDINGS = 150.0  # [m]
_LONGEST_ID = 28  # [characters]


def diagram_runs(comparison: Comparison) -> list[tuple[Case, int]]:
    """Plain SUMO, and the first policy at a middle and at the largest share, on the first seed that has them."""
    featured = comparison.featured()
    for seed in comparison.paired_seeds(featured[-1]) if featured else ():
        cases = dict.fromkeys([featured[0].plain, featured[(len(featured) - 1) // 2], featured[-1]])
        diagrams = {case: comparison.records.get((case, seed), {}).get("time_space") for case in cases}
        places = {case: (diagram["junction"], diagram["start"]) for case, diagram in diagrams.items() if diagram}
        if featured[0].plain in places:
            return [(case, seed) for case, place in places.items() if place == places[featured[0].plain]]
    return []


def time_space(figure: Figure, comparison: Comparison) -> None:
    runs = diagram_runs(comparison)
    diagrams = [comparison.records[run]["time_space"] for run in runs]
    approaches = sorted({line["approach"] for diagram in diagrams for line in diagram["lines"]})
    colours = {name: COLOURS[index % len(COLOURS)] for index, name in enumerate(approaches)}
    panels = figure.subplots(len(runs), 1, sharex=True, squeeze=False)[:, 0]
    for axes, (case, seed), diagram in zip(panels, runs, diagrams, strict=True):
        cooperative = members(comparison.records[case, seed], "cooperative", case.share) or set()
        for line in diagram["lines"]:
            look = {"linewidth": 1.3} if line["vehicle"] in cooperative else {"linewidth": 0.9, "dashes": (4, 1.5)}
            axes.plot(line["time"], line["position"], color=colours[line["approach"]], **look)
        axes.axhline(0, color="#222222", linewidth=0.8)
        axes.set(
            xlim=(diagram["start"], diagram["start"] + DURATION), ylim=(-BEFORE, AFTER), ylabel="Past the entry (m)"
        )
        axes.set_title(label(case), loc="left")
        axes.ticklabel_format(useOffset=False)
    panels[-1].set_xlabel("Time (s)")
    figure.suptitle(f"Junction {_short(diagrams[0]['junction'])}, seed {runs[0][1]}")
    keys = [Line2D([], [], color=colour, label=f"from {_short(name)}") for name, colour in colours.items()]
    keys += [Line2D([], [], color="#222222", label="cooperative")]
    keys += [Line2D([], [], color="#222222", linewidth=0.9, dashes=(4, 1.5), label="non-cooperative")]
    figure.legend(handles=keys, loc="outside lower center", ncols=min(len(keys), 4 if len(keys) > 6 else 6))


def delay_map(figure: Figure, comparison: Comparison, layout: Layout) -> None:
    case = comparison.featured()[-1]
    contrasts = comparison.junction_contrasts(case, "total_delay")
    names = sorted(contrasts.keys() & layout.network.junctions, key=lambda name: -abs(contrasts[name].difference.mean))
    change = np.array([contrasts[name].difference.mean / 60 for name in names])
    places = np.array([layout.network.junctions[name].position for name in names]).reshape(-1, 2)
    largest = np.abs(change).max(initial=0) or 1.0

    axes = figure.subplots()
    roads = [lane.shape for lane in layout.network.lanes.values() if not lane.internal and not lane.footway]
    lines = LineCollection([road for road in roads if road], colors="#bbbbbb", linewidths=0.7, zorder=1)
    axes.add_collection(lines, autolim=False)
    changed = places[np.abs(change) >= _NOTABLE * np.abs(change).max(initial=0)]
    axes.update_datalim([*(changed - _SURROUNDINGS), *(changed + _SURROUNDINGS)])
    frame = axes.dataLim.frozen()
    dots = axes.scatter(
        places[:, 0],
        places[:, 1],
        s=8 + 420 * np.abs(change) / largest,
        c=change,
        cmap="RdBu_r",
        norm=CenteredNorm(halfrange=1.15 * largest),
        edgecolors=["#111111" if contrasts[name].sign else "#aaaaaa" for name in names],
        linewidths=0.9,
        zorder=2,
    )
    for rank, (name, place) in enumerate(zip(names[:_LABELLED_JUNCTIONS], places, strict=False)):
        line = {"arrowstyle": "-", "linewidth": 0.5, "shrinkB": 6}
        offset = (22, 22 - 20 * rank)
        axes.annotate(
            _short(name),
            tuple(place),
            offset,
            textcoords="offset points",
            fontsize=8,
            arrowprops=line,
            bbox=_LABEL_GROUND,
        )
    axes.dataLim.set(frame)  # far junctions where little changed stay outside
    axes.autoscale_view()
    axes.set_aspect("equal", adjustable="datalim")
    axes.set(title=f"{label(case)} against plain SUMO", xlabel="x (m)", ylabel="y (m)")
    axes.grid(visible=False)
    figure.colorbar(dots, label="Change in total delay (vehicle-minutes per run)", shrink=0.85)


def _short(name: str) -> str:
    return name if len(name) <= _LONGEST_ID else f"{name[: _LONGEST_ID - 1]}…"
