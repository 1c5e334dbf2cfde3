"""Which outputs a run asks of SUMO, and whether SUMO wrote them whole. It does not say so when a disk is full."""

import os
import xml.etree.ElementTree as ET
from collections.abc import Generator, Iterator
from pathlib import Path

from sumo_coop.errors import WriteError

MORE_ROOM = "make room there, or set TMPDIR to a folder on a larger disk"
_TAIL = 65536  # [bytes] far longer than a line

ATTRIBUTES = "x,y,angle,type,speed,pos,lane,acceleration,odometer,leaderID,leaderSpeed,leaderGap"  # of trajectories

RECORD_OUTPUTS = {
    "precision": "3",
    "tripinfo-output": "trips.xml",
    "tripinfo-output.write-unfinished": "true",
    "fcd-output": "fcd.csv",
    "fcd-output.attributes": ATTRIBUTES,
    "fcd-output.acceleration": "true",  # older releases need it besides the attribute
    "fcd-output.max-leader-distance": "120",  # [m]
    "person-device.fcd.probability": "0",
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


def fcd_lines(path: Path, last_step: float) -> Generator[str, None, None]:
    """SUMO's floating car data as CSV: the header, and then a line for each vehicle in each step.

    SUMO writes at least one line for every step, so a whole file ends with a line of the last one. Before 1.24 it
    writes only XML.
    """
    with path.open("rb") as raw:
        is_xml = raw.read(1) == b"<"
        raw.seek(max(raw.seek(0, os.SEEK_END) - _TAIL, 0))
        *lines, rest = raw.read().split(b"\n")
    if is_xml:
        columns = ("id", *ATTRIBUTES.split(","))
        yield ";".join(("timestep_time", *(f"vehicle_{name}" for name in columns)))
        for step in elements(path, "timestep"):
            for vehicle in step.iter("vehicle"):
                yield ";".join((step.attrib["time"], *map(vehicle.attrib.__getitem__, columns)))
    elif rest or len(lines) < 2 or abs(float(lines[-1].partition(b";")[0]) - last_step) > 1e-4:
        raise cut_off(path)
    else:
        with path.open(encoding="utf-8", errors="replace") as file:
            yield from file


def cut_off(path: Path) -> WriteError:
    return WriteError(f"SUMO's file {path.name} is cut off, so the temporary folder was probably full; {MORE_ROOM}")
