"""The report of one scenario."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from sumo_coop.evaluation.report import pictures
from sumo_coop.evaluation.report.html import write_page
from sumo_coop.evaluation.report.junction_tables import junction_tables
from sumo_coop.evaluation.report.latex import latex
from sumo_coop.evaluation.report.overview import by_share
from sumo_coop.evaluation.report.selection import plotted_shares, policy_views
from sumo_coop.evaluation.report.streets import Streets
from sumo_coop.evaluation.report.table import conditions
from sumo_coop.evaluation.report.tables import tables
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import members
from sumo_coop.evaluation.statistics.rows import Row
from sumo_coop.evaluation.verdict import trust
from sumo_coop.evaluation.verdict.finding import Finding
from sumo_coop.evaluation.verdict.verdict import capacity

_LISTED_INCIDENTS = 20


def write_report(
    folder: Path,
    comparison: Comparison,
    streets: Streets | None,
    answer: Sequence[Finding],
    findings: Sequence[Finding],
    origin: dict[str, Any],
    overview: Sequence[Row],
) -> None:
    """The page, with its plots in `plots/` and its tables in `tables/`."""
    shown, views = tables(comparison), policy_views(comparison)
    rows = [row for row in overview if row["scale"] == comparison.plan.main_scale]
    shown["overview"] = by_share(rows, comparison.reference_name, conditions(comparison, main_only=True))
    for view in views:
        shown |= junction_tables(comparison, view)
    (folder / "tables").mkdir()
    for name, table in shown.items():
        (folder / "tables" / f"{name}.tex").write_text(latex(name, table), encoding="ascii")
    write_page(
        folder,
        "report.html",
        comparison=comparison,
        plan=comparison.plan,
        answer=answer,
        warnings=trust.warnings(comparison),
        findings=findings,
        origin=origin,
        images=pictures.draw_all(folder / "plots", comparison, views, streets),
        tables=shown,
        views=views,
        plotted_shares=plotted_shares(comparison.plan),
        capacity=list(capacity(comparison)),
        incidents=_incidents(comparison)[:_LISTED_INCIDENTS],
    )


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
