"""Write `report.html`: one file that needs no network."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from sumo_coop.evaluation.report import pictures
from sumo_coop.evaluation.report.latex import latex
from sumo_coop.evaluation.report.selection import plotted_policies
from sumo_coop.evaluation.report.streets import Streets
from sumo_coop.evaluation.report.tables import tables
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import members
from sumo_coop.evaluation.statistics.wording import counted
from sumo_coop.evaluation.verdict.finding import Finding
from sumo_coop.settings import CREDIT

_LISTED_INCIDENTS = 20


def write_report(
    folder: Path, comparison: Comparison, streets: Streets | None, findings: Sequence[Finding], origin: dict[str, Any]
) -> None:
    """The page, with its plots in `plots/` and its tables in `tables/`."""
    shown = tables(comparison)
    (folder / "tables").mkdir()
    for name, table in shown.items():
        (folder / "tables" / f"{name}.tex").write_text(latex(name, table), encoding="ascii")
    templates = Environment(
        loader=PackageLoader(__package__, "."),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters.update(label=comparison.label, demand=comparison.demand_label, counted=counted)
    page = templates.get_template("report.html").render(
        comparison=comparison,
        plan=comparison.plan,
        findings=findings,
        origin=origin,
        credit=CREDIT,
        images=pictures.draw_all(folder / "plots", comparison, streets),
        tables=shown,
        map_kind=pictures.map_kind(comparison, streets),
        all_plotted=len(plotted_policies(comparison.plan)) == len(comparison.plan.policies),
        incidents=_incidents(comparison)[:_LISTED_INCIDENTS],
    )
    (folder / "report.html").write_text(page, encoding="utf-8", errors="replace")


def _incidents(comparison: Comparison) -> list[dict[str, Any]]:
    """Collisions and overlaps, the policies' first, with what it takes to find each again."""
    found = []
    for case in sorted(comparison.plan.cases(), key=lambda case: case.is_baseline):
        for seed in comparison.seeds(case):
            record = comparison.records[case, seed]
            events = [(kind, event) for kind in ("collision", "overlap") for event in record[f"{kind}s"]]
            cooperative = (members(record, "cooperative", case.share) if events else None) or set()
            found += [
                {"case": case, "seed": seed, "kind": kind, "cooperative": cooperative, **one} for kind, one in events
            ]
    return found
