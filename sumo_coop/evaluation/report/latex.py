"""Tables as LaTeX that needs no package, and is ASCII whatever an id holds."""

import re
import textwrap
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from jinja2 import Environment, PackageLoader
from pylatexenc.latexencode import unicode_to_latex

from sumo_coop.evaluation.report.table import Cell, Table

_NOT_IN_THE_FONTS = re.compile("[^ -~¡-ž]|[«¸»ÐÞðþĄąĐđĘęĮįŉŊŋŲų]")
_NAME_WIDTH = 24  # [characters] a longer name is broken over lines
_HEADING_WIDTH = 11
_LINES_ON_A_PAGE = 44
_MOST_COLUMNS = 5  # a table with more is set smaller, and may reach into both margins
_TEMPLATES = Environment("<%", "%>", "<<", ">>", loader=PackageLoader(__package__, "."), trim_blocks=True)
_Line = str | Sequence[str]  # of a heading, or of a row's cells


def escaped(text: str) -> str:
    """A letter that LaTeX's standard fonts lack becomes its code point, as in <U+4EA4>."""
    text = _NOT_IN_THE_FONTS.sub(lambda found: f"<U+{ord(found[0]):04X}>", unicodedata.normalize("NFC", text))
    return str(unicode_to_latex(text)).replace("--", "-{}-{}").replace("|", "$|$")  # both would be set as dashes


def latex(name: str, table: Table) -> str:
    """One float, or one for each page that the table takes."""
    return _TEMPLATES.get_template("table.tex").render(
        label=name.replace("_", "-"),
        caption=escaped(table.caption),
        columns="l" * table.names + "r" * (len(table.header) - table.names),
        header=zip_longest(*(_wrapped(text, _HEADING_WIDTH) for text in table.header), fillvalue=""),
        is_wide=len(table.header) > _MOST_COLUMNS,
        pages=_pages(table),
    )


def _pages(table: Table) -> Iterator[list[_Line]]:
    """A heading goes with the row after it, and is repeated on a new page."""
    page: list[_Line] = []
    heading, is_new = list[str](), False
    for row in table.rows:
        if isinstance(row, str):
            heading, is_new = _wrapped(row, 3 * _NAME_WIDTH), True
            continue
        lines = _row(row, table.names)
        if page and len(page) + len(heading) * is_new + len(lines) > _LINES_ON_A_PAGE:
            yield page
            page = []
        page += [*heading, *lines] if is_new or not page else lines
        is_new = False
    yield page


def _row(cells: Sequence[Cell], names: int) -> list[tuple[str, ...]]:
    stacks = [_wrapped(cell.text, _NAME_WIDTH) for cell in cells[:names]]
    for cell in cells[names:]:
        *above, last = (re.sub(r"-(?=\d)", "$-$", escaped(text)) for text in cell.lines)
        stacks.append([*above, f"\\textbf{{{last}}}" if cell.clear else last])
    return list(zip_longest(*stacks, fillvalue=""))


def _wrapped(text: str, width: int) -> list[str]:
    lines = textwrap.wrap(text, width, break_on_hyphens=False, break_long_words=width >= _NAME_WIDTH)
    return [re.sub(r"^(?=[*\[])", "{}", escaped(line)) for line in lines or [""]]  # the line before would take these
