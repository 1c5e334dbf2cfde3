import shutil
import subprocess

import pytest

from sumo_coop.evaluation.report.latex import escaped, latex
from sumo_coop.evaluation.report.table import Cell, Table

NAMES = [
    "".join(map(chr, range(32, 127))),
    "".join(map(chr, range(128, 400))),
    "[1]",
    "*a",
    "-12#0",
    "\\end{table}",
    "^^M%",
    "Straße é ő 交差点 🚦",
    "a\n\nb",
]


def test_signs_and_letters_are_spelt_out():
    assert escaped("a_1#ü--交") == r"a\_1\#\"u-{}-{}\ensuremath{<}U+4EA4\ensuremath{>}"


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_a_long_table_of_any_names_compiles_without_packages(tmp_path):
    rows = [row for name in NAMES for row in (name, [Cell(name), Cell("1.0", "-0.5 ± 0.1", True), Cell("")])]
    text = latex("any_name", Table(" ".join(NAMES), ["", NAMES[0], "m/s³ × 2"], 20 * rows))
    (tmp_path / "table.tex").write_text(text, encoding="ascii")
    (tmp_path / "paper.tex").write_text(r"\documentclass{article}\begin{document}\input{table}\end{document}")
    done = subprocess.run(
        ["pdflatex", "-halt-on-error", "paper"],
        cwd=tmp_path,
        check=False,
        capture_output=True,
        stdin=subprocess.DEVNULL,
    )
    assert done.returncode == 0, done.stdout[-600:]
    assert b"Float too large" not in done.stdout
