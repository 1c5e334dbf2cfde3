"""Which outputs a run asks of SUMO, and whether SUMO wrote them whole. It does not say so when a disk is full."""

import xml.etree.ElementTree as ET
from collections.abc import Iterator
from pathlib import Path

from sumo_coop.errors import WriteError

MORE_ROOM = "make room there, or set TMPDIR to a folder on a larger disk"

RECORD_OUTPUTS = {
    "precision": "3",
    "tripinfo-output": "trips.xml",
    "tripinfo-output.write-unfinished": "true",
    "collision-output": "collisions.xml",
    "device.emissions.probability": "1",
    "device.emissions.deterministic": "true",  # draws none of the random numbers that other devices use
}


def elements(path: Path, tag: str) -> Iterator[ET.Element]:
    """Those of one kind in an output file, each valid until the next."""
    try:
        for _, element in ET.iterparse(path):
            if element.tag == tag:
                yield element
                element.clear()
    except ET.ParseError:
        raise cut_off(path) from None


def cut_off(path: Path) -> WriteError:
    return WriteError(f"SUMO's file {path.name} is cut off, so the temporary folder was probably full; {MORE_ROOM}")
