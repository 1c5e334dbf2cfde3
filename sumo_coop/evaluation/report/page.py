"""Draw the plots, and write `report.html`: one file that needs no network."""

import warnings
from base64 import b64encode
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from matplotlib.figure import Figure

from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.evaluation.report import charts, places
from sumo_coop.evaluation.statistics.comparison import Comparison, Contrast, label, number, plus_minus
from sumo_coop.evaluation.statistics.metrics import FIGURES, GROUPS, INCIDENTS, SHORT_PET
from sumo_coop.evaluation.statistics.verdict import Finding
from sumo_coop.support.plot_style import plot

_WIDTH = 9.6  # [inches]
_LISTED_JUNCTIONS = 15
_LISTED_INCIDENTS = 20


def write_report(
    folder: Path, comparison: Comparison, layout: Layout, findings: Sequence[Finding], origin: dict[str, Any]
) -> None:
    featured = comparison.featured()
    junctions = _junctions(comparison) if featured else []
    drawings: dict[str, tuple[Callable[[Figure, Comparison], None], float]] = {
        "delay_share": (charts.delay_against_share, 4.0),
        "delay_demand": (charts.delay_against_demand, 4.0),
        "safety": (charts.safety, 5.0),
    }
    if runs := places.diagram_runs(comparison):
        drawings["time_space"] = (places.time_space, 1.2 + 2.1 * len(runs))
    if junctions:
        drawings["delay_map"] = (partial(places.delay_map, layout=layout), 5.6)
    images = {}
    for name, (draw, height) in drawings.items():
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing")  # an id in a script that the font lacks
            with plot(folder / "plots" / name, _WIDTH, height) as figure:
                draw(figure, comparison)
        images[name] = b64encode((folder / "plots" / f"{name}.svg").read_bytes()).decode()

    templates = Environment(
        loader=PackageLoader(__package__, "."),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters.update(label=label, number=number, plus_minus=plus_minus)
    page = templates.get_template("report.html").render(
        comparison=comparison,
        title=Path(origin["config"]).name,
        plan=comparison.plan,
        findings=findings,
        origin=origin,
        images=images,
        junctions=junctions[:_LISTED_JUNCTIONS],
        incidents=_incidents(comparison)[:_LISTED_INCIDENTS],
        managed=len(layout.managed),
        FIGURES=FIGURES,
        GROUPS=GROUPS,
        INCIDENTS=INCIDENTS,
        SHORT_PET=SHORT_PET,
    )
    (folder / "report.html").write_text(page, encoding="utf-8", errors="replace")


def _junctions(comparison: Comparison) -> list[tuple[str, dict[str, Contrast]]]:
    """The featured case's junctions, those with the largest change in total delay first."""
    figures = ("passages", "delay", "total_delay", "scheduled_crossings", "overlaps")
    contrasts = {figure: comparison.junction_contrasts(comparison.featured()[-1], figure) for figure in figures}
    rows = [(name, {figure: contrasts[figure][name] for figure in figures}) for name in contrasts["delay"]]
    return sorted(rows, key=lambda row: -abs(row[1]["total_delay"].difference.mean))


def _incidents(comparison: Comparison) -> list[dict[str, Any]]:
    """Collisions and overlaps, the policies' first, with what it takes to find each again."""
    return [
        {"case": case, "seed": seed, "kind": kind.removesuffix("s"), **event}
        for case in sorted(comparison.plan.cases(), key=lambda case: case.is_baseline)
        for seed in comparison.seeds(case)
        for kind in ("collisions", "overlaps")
        for event in comparison.records[case, seed][kind]
    ]
