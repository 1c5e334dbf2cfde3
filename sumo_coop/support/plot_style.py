"""The look of every plot, and how it is saved."""

import warnings
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine

# Okabe and Ito's palette and two of Tol's colours, which colour-blind readers can tell apart.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#882255", "#999933")
MARKERS = "osD^vPX*"
# With the arguments of `savefig`. Some metadata is left out, so that the same data give the same file.
FORMATS: dict[str, dict[str, Any]] = {
    ".png": {"pil_kwargs": {"compress_type": zlib.Z_RLE}},  # quick, and it suits large areas of one colour
    ".svg": {"metadata": {"Date": None, "Creator": None}},
    ".pdf": {"metadata": {"CreationDate": None, "Creator": None}},
}

_STYLE: Any = {
    "axes.axisbelow": True,
    "axes.grid": True,
    "axes.spines.right": False,
    "axes.spines.top": False,
    "axes.titlesize": 11,
    "axes.titley": 1.0,  # or every drawing would measure all labels, to see whether the title must move up
    "figure.autolayout": False,
    "figure.constrained_layout.use": False,
    "font.size": 10,
    "grid.color": "#e6e6e6",
    "legend.frameon": False,
    "pdf.fonttype": 42,  # publishers refuse the default, Type 3
    "savefig.dpi": 160,
    "svg.hashsalt": "sumo-coop",  # the same data give the same file
    "text.parse_math": False,  # an id may contain dollar signs
    "text.usetex": False,  # whatever the user's matplotlibrc says
}


@contextmanager
def plot(stem: Path, width: float, height: float, suffixes: Sequence[str] = (".png", ".svg")) -> Iterator[Figure]:
    """An empty figure, in inches, that is saved with each of the suffixes once it has been drawn."""
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # an id in a script that the font lacks
        figure = Figure(figsize=(width, height), layout="constrained")
        yield figure
        stem.parent.mkdir(parents=True, exist_ok=True)
        if figure.axes:
            ConstrainedLayoutEngine().execute(figure)
        figure.set_layout_engine(None)  # with an engine, even "none", each file would be drawn twice
        for suffix in suffixes:
            figure.savefig(f"{stem}{suffix}", **FORMATS[suffix.lower()])
