"""Tables as LaTeX that needs no package, and is ASCII whatever an id holds."""

import re
import textwrap
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from sumo_coop.evaluation.report.table import Cell, Table

_SIGNS = {
    **{sign: f"\\{sign}" for sign in "#%&_"},
    **{sign: f"{{{sign}}}" for sign in "[]*"},  # after a line's end they would be its arguments
    **{sign: f"${sign}$" for sign in "<>|"},
    **{sign: f"\\texttt{{\\char{ord(sign)}}}" for sign in '\\{}$^~"'},  # the typewriter font has them all
    "`": "\\`{}",
    "-": "-{}",  # two would join into a dash
    "±": "$\\pm$",
    "×": "$\\times$",
    "²": "$^2$",
    "³": "$^3$",
    "ß": "\\ss{}",
    "ø": "\\o{}",
    "Ø": "\\O{}",
    "æ": "\\ae{}",
    "Æ": "\\AE{}",
    "ł": "\\l{}",
    "Ł": "\\L{}",
}
_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0308\u030a\u030c\u0327", "`'^~\"rvc", strict=True))
_NAME_WIDTH = 24  # [characters] a longer name is broken over lines
_HEADING_WIDTH = 11
_LINES_ON_A_PAGE = 44


def escaped(text: str) -> str:
    """A letter that LaTeX's standard fonts lack becomes its code point, as in <U+4EA4>."""
    return "".join(map(_letter, unicodedata.normalize("NFC", text)))


def latex(name: str, table: Table) -> str:
    """One float, or one for each page that the table takes."""
    columns = "l" * table.names + "r" * (len(table.header) - table.names)
    header = " & ".join(
        _stacked(_wrapped(text, _HEADING_WIDTH), side) for text, side in zip(table.header, columns, strict=True)
    )
    floats = []
    for number, body in enumerate(_pages(table)):
        caption = f"\\caption{{{escaped(table.caption)}}}\\label{{tab:{name.replace('_', '-')}}}"
        lines = [
            "\\begin{table}[htbp]",
            "\\caption{Continued.}" if number else caption,
            "\\smallskip\\scriptsize\\setlength{\\tabcolsep}{3pt}\\renewcommand{\\arraystretch}{1.15}",
            f"\\makebox[\\linewidth]{{\\begin{{tabular}}{{{columns}}}",  # centred even if wider than the text
            "\\hline",
            f"{header} \\\\",
            "\\hline",
            *body,
            "\\hline",
            "\\end{tabular}}",
            "\\end{table}",
        ]
        floats.append("\n".join(lines) + "\n")
    return "\\clearpage\n".join(floats)


def _letter(letter: str) -> str:
    if letter in _SIGNS:
        return _SIGNS[letter]
    if " " <= letter <= "~":
        return letter
    base, *marks = list(unicodedata.normalize("NFD", letter))
    if base.isascii() and base.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{base}}}"
    return f"$<$U+{ord(letter):04X}$>$"


def _pages(table: Table) -> Iterator[list[str]]:
    """A heading goes with the row after it, and is repeated on a new page."""
    page: list[str] = []
    heading: list[str] = []
    is_new = False
    for row in table.rows:
        if isinstance(row, str):
            heading, is_new = _heading(row, len(table.header)), True
            continue
        lines = _row(row, table.names)
        if page and len(page) + len(heading) * is_new + len(lines) > _LINES_ON_A_PAGE:
            yield page
            page = []
        page += heading + lines if is_new or not page else lines
        is_new = False
    yield page


def _heading(text: str, columns: int) -> list[str]:
    return [
        f"\\multicolumn{{{columns}}}{{l}}{{\\itshape {escaped(line)}}} \\\\" for line in _wrapped(text, 3 * _NAME_WIDTH)
    ]


def _row(cells: Sequence[Cell], names: int) -> list[str]:
    stacks = [list(map(escaped, _wrapped(cell.text, _NAME_WIDTH))) for cell in cells[:names]]
    for cell in cells[names:]:
        *above, last = (re.sub(r"-\{\}(?=\d)", "$-$", escaped(text)) for text in cell.lines)
        stacks.append([*above, f"{{\\bfseries\\boldmath {last}}}" if cell.clear else last])
    return [" & ".join(line) + " \\\\" for line in zip_longest(*stacks, fillvalue="")]


def _wrapped(text: str, width: int) -> list[str]:
    return textwrap.wrap(text, width, break_on_hyphens=False, break_long_words=width >= _NAME_WIDTH) or [""]


def _stacked(lines: Sequence[str], side: str) -> str:
    joined = "\\\\".join(map(escaped, lines))
    return f"\\begin{{tabular}}[b]{{@{{}}{side}@{{}}}}{joined}\\end{{tabular}}" if len(lines) > 1 else joined
