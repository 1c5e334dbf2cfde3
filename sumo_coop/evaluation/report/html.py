"""Write `report.html`: one file that needs no network."""

from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from sumo_coop.evaluation.report.latex import latex
from sumo_coop.evaluation.statistics.wording import counted, percent
from sumo_coop.settings import CREDIT

_TEMPLATES = Environment(
    loader=PackageLoader(__package__, "."),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.filters.update(counted=counted, percent=percent)


def write_page(folder: Path, template: str, **values: object) -> None:
    page = _TEMPLATES.get_template(template).render(credit=CREDIT, latex=latex, **values)
    (folder / "report.html").write_text(page, encoding="utf-8", errors="replace")
