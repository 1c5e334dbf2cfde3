"""A picture of a junction's movements and conflict zones."""

from pathlib import Path

from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch, Polygon
from matplotlib.path import Path as Outline

from sumo_coop.errors import InputError
from sumo_coop.junctions.network import Junction
from sumo_coop.junctions.zones import conflict_area
from sumo_coop.support.plot_style import FORMATS, plot

_MARGIN = 12.0  # [m] around the junction
_IN, _OUT, _CONFLICT = "#0072b2", "#777777", "#d55e00"


def draw_junction(junction: Junction, path: Path) -> None:
    """Save the picture in the format that the file's name implies."""
    if path.suffix.lower() not in FORMATS:
        raise InputError(f"cannot tell the format of {path.name}; end its name in .png, .svg or .pdf")
    with plot(path.with_suffix(""), 7, 7.4, [path.suffix]) as figure:
        _draw(figure, junction)


def _draw(figure: Figure, junction: Junction) -> None:
    axes = figure.add_subplot(aspect="equal", xlabel="x (m)", ylabel="y (m)")
    axes.set_title(f"Junction {junction.id} ({junction.kind})")
    axes.grid(visible=False)
    legend: dict[str, Artist] = {}
    if junction.shape:
        axes.add_patch(Polygon(junction.shape, color="#eeeeee"))
    for area in conflict_area(junction):
        rings = (Outline(ring.coords, closed=True) for ring in (area.exterior, *area.interiors))
        patch = PathPatch(Outline.make_compound_path(*rings), color=_CONFLICT, alpha=0.35, linewidth=0)
        legend["conflict zones"] = axes.add_patch(patch)
    points = [junction.position, *junction.shape]
    for movement in junction.movements:
        entry, leaving = movement.from_lane.shape, movement.to_lane.shape
        across = [entry[-1], *movement.shape, leaving[0]]
        points += across
        for label, line, colour, width in (
            ("lane in", entry, _IN, 2.5),
            ("movement", across, "black", 0.8),
            ("lane out", leaving, _OUT, 2.5),
        ):
            (legend[label],) = axes.plot(*zip(*line, strict=True), color=colour, linewidth=width)
    xs, ys = zip(*points, strict=True)
    axes.set(xlim=(min(xs) - _MARGIN, max(xs) + _MARGIN), ylim=(min(ys) - _MARGIN, max(ys) + _MARGIN))
    figure.legend(list(legend.values()), list(legend), loc="outside lower center", ncols=4)
