"""Which outputs a run asks of SUMO, and whether SUMO wrote them whole. It does not say so when a disk is full."""

import os
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from pathlib import Path

from sumo_coop.errors import WriteError
from sumo_coop.evaluation.measure.fcd_lines import ATTRIBUTES

MORE_ROOM = "make room there, or set TMPDIR to a folder on a larger disk"
_TAIL = 65536  # [bytes] far longer than a line

TRIP_OUTPUT = {
    "precision": 3,
    "tripinfo-output": "trips.xml",
    "tripinfo-output.write-unfinished": "true",
    "tripinfo-output.write-undeparted": "true",
}
RECORD_OUTPUTS = {
    **TRIP_OUTPUT,
    "tripinfo-output.write-undeparted": "false",
    "fcd-output": "fcd.csv",
    "fcd-output.attributes": ATTRIBUTES,
    "fcd-output.acceleration": "true",  # older releases need it besides the attribute
    "fcd-output.max-leader-distance": 120,  # [m]
    "person-device.fcd.probability": 0,
    "collision-output": "collisions.xml",
    "device.emissions.probability": 1,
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


def check_trajectories(path: Path, last_step: float) -> None:
    """SUMO writes at least one line for every step, so a whole file ends with a line of the last one.

    Before 1.24 it writes XML, which ends with its closing tag.
    """
    with path.open("rb") as file:
        file.seek(max(file.seek(0, os.SEEK_END) - _TAIL, 0))
        *lines, rest = file.read().split(b"\n")
    if rest or len(lines) < 2 or not _is_last(lines[-1].strip(), last_step):
        raise cut_off(path)


def _is_last(line: bytes, last_step: float) -> bool:
    if not line[:1].isdigit():
        return line == b"</fcd-export>"
    return abs(float(line.partition(b";")[0]) - last_step) <= 1e-4


def cut_off(path: Path) -> WriteError:
    return WriteError(f"SUMO's file {path.name} is cut off, so the temporary folder was probably full; {MORE_ROOM}")
