"""A way round a fault of SUMO's `loadState`.

A state saved under `--save-state.rng` lists the lanes that were in use. Loading it drops every other lane from those
that SUMO moves, but leaves it marked as one of them if it was in use just before. A vehicle that later drives onto
such a lane stays there for good. With all lanes in the list, SUMO sorts out the empty ones itself, in the first step.
"""

import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from sumo_coop.support.xml_input import READ_ERRORS, xml_bytes

_LANES_IN_USE = re.compile(rb'<edgeControl lanes="([^"]*)"')


@contextmanager
def loadable(sumo: Any, file: str) -> Iterator[str]:
    """The file to give SUMO in place of this one: itself, or a mended copy."""
    try:
        content = xml_bytes(Path(file))
    except READ_ERRORS:
        content = b""  # SUMO will read what we cannot, or say what is wrong with it
    found = _LANES_IN_USE.search(content)
    if not found:
        yield file
        return
    lanes = dict.fromkeys([*found[1].split(), *(escape(lane).encode() for lane in sumo.lane.getIDList())])
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "state.xml")
        copy.write_bytes(content[: found.start(1)] + b" ".join(lanes) + content[found.end(1) :])
        yield str(copy)
