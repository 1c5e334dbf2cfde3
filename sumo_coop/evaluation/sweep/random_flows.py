"""When a scenario's random flows run. Their vehicles do not show it: a few may all fall into one moment."""

import io
import math
import xml.etree.ElementTree as ET
from collections.abc import Iterable, Iterator

from sumolib.miscutils import parseTime

_DAY = 86400.0  # [s] SUMO's length for a flow, if neither it nor the simulation has an end


def random_flow_span(files: Iterable[bytes], begin: float, end: float) -> tuple[float, float] | None:
    """[s] From the first one's begin to the last one's end, within a simulation from `begin` to `end`."""
    spans = [span for content in files if b"<flow" in content for span in _spans(content, begin, end)]
    within = [(max(since, begin), min(until, end)) for since, until in spans if since < end and until > begin]
    return (min(since for since, _ in within), max(until for _, until in within)) if within else None


def _spans(content: bytes, begin: float, end: float) -> Iterator[tuple[float, float]]:
    interval: dict[str, str] = {}  # an enclosing one gives its flows their times
    for event, element in ET.iterparse(io.BytesIO(content), ("start", "end")):
        if element.tag == "interval":
            interval = dict(element.attrib) if event == "start" else {}
        if event == "end":
            element.clear()
        elif element.tag == "flow" and _is_random(element) and "number" not in element.attrib:
            given = interval | element.attrib
            since = parseTime(given.get("begin", begin))
            if since is not None:  # else a passenger triggers it
                yield since, parseTime(given.get("end", end if math.isfinite(end) else since + _DAY))


def _is_random(flow: ET.Element) -> bool:
    return "probability" in flow.attrib or flow.get("period", "").startswith("exp(")
