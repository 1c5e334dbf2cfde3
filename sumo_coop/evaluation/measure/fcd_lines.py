"""SUMO's floating car data as lines of CSV, whichever form the file has. SUMO before 1.24 writes only XML."""

from collections.abc import Generator, Iterator
from itertools import chain
from pathlib import Path
from xml.parsers import expat

# For SUMO's --fcd-output.attributes.
ATTRIBUTES = "x,y,angle,type,speed,pos,lane,acceleration,odometer,leaderID,leaderSpeed,leaderGap"
_COLUMNS = ("id", *ATTRIBUTES.split(","))
_LETTERS_AT_ONCE = 1 << 20


def fcd_lines(path: Path) -> Generator[str, None, None]:
    """The header, and then a line for each vehicle in each step."""
    with path.open(encoding="utf-8", errors="replace") as file:
        first = file.readline()
        if first.startswith("<"):
            yield from _from_xml(chain([first], iter(lambda: file.read(_LETTERS_AT_ONCE), "")))
        else:
            yield first
            yield from file


def _from_xml(pieces: Iterator[str]) -> Iterator[str]:
    lines = [";".join(("timestep_time", *(f"vehicle_{name}" for name in _COLUMNS))) + "\n"]
    time = ""

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal time
        if tag == "timestep":
            time = attributes["time"]
        elif tag == "vehicle":
            lines.append(f"{time};{';'.join(map(attributes.__getitem__, _COLUMNS))}\n")

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    for piece in pieces:
        parser.Parse(piece)
        yield from lines
        lines.clear()
