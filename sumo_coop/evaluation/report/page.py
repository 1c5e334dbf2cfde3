"""Write `report.html`: one file that needs no network."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from sumo_coop.evaluation.report import bars, pictures
from sumo_coop.evaluation.report.junction_tables import junction_tables
from sumo_coop.evaluation.report.latex import latex
from sumo_coop.evaluation.report.selection import plotted_cases, plotted_shares, policy_views
from sumo_coop.evaluation.report.streets import Streets
from sumo_coop.evaluation.report.tables import tables
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import members
from sumo_coop.evaluation.statistics.wording import counted, joined, percent
from sumo_coop.evaluation.verdict import trust
from sumo_coop.evaluation.verdict.finding import Finding
from sumo_coop.settings import CREDIT

_LISTED_INCIDENTS = 20


def write_report(
    folder: Path,
    comparison: Comparison,
    streets: Streets | None,
    answer: Sequence[Finding],
    findings: Sequence[Finding],
    origin: dict[str, Any],
) -> None:
    """The page, with its plots in `plots/` and its tables in `tables/`."""
    shown, views = tables(comparison), policy_views(comparison)
    for view in views:
        shown |= junction_tables(comparison, view)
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
    templates.filters.update(label=comparison.label, demand=comparison.demand_label, counted=counted, percent=percent)
    page = templates.get_template("report.html").render(
        comparison=comparison,
        plan=comparison.plan,
        answer=answer,
        warnings=trust.warnings(comparison),
        findings=findings,
        origin=origin,
        credit=CREDIT,
        images=pictures.draw_all(folder / "plots", comparison, views, streets),
        tables=shown,
        views=[(view, pictures.map_kind(view, streets)) for view in views],
        plotted_shares=plotted_shares(comparison.plan),
        has_safety_bars=bool(bars.with_bars(comparison, bars.SAFETY)),
        never={
            name: _never(comparison, titles) for name, titles in (("safety", bars.SAFETY), ("comfort", bars.COMFORT))
        },
        incidents=_incidents(comparison)[:_LISTED_INCIDENTS],
    )
    (folder / "report.html").write_text(page, encoding="utf-8", errors="replace")


def _never(comparison: Comparison, titles: Mapping[str, str]) -> str:
    """The figures that are zero in every plotted case, and so get no panel."""
    cases = plotted_cases(comparison)
    return joined(
        [text for name, text in titles.items() if all(comparison.total(one, name) == 0 for one in cases)], "or"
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
