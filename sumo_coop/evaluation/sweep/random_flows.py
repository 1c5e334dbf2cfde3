"""When a scenario's random flows run. Their vehicles do not show it: a few may all fall into one moment."""

import math
from collections.abc import Iterable, Mapping

from sumolib.miscutils import parseTime

_DAY = 86400.0  # [s] SUMO's length for a flow, if neither it nor the simulation has an end


def is_random(flow: Mapping[str, str]) -> bool:
    return "number" not in flow and ("probability" in flow or flow.get("period", "").startswith("exp("))


def random_flow_span(flows: Iterable[Mapping[str, str]], begin: float, end: float) -> tuple[float, float] | None:
    """[s] From the first one's begin to the last one's end, within a simulation from `begin` to `end`."""
    spans = [
        (since, parseTime(flow.get("end", end if math.isfinite(end) else since + _DAY)))
        for flow in flows
        if (since := parseTime(flow.get("begin", begin))) is not None  # else a passenger triggers it
    ]
    within = [(max(since, begin), min(until, end)) for since, until in spans if since < end and until > begin]
    return (min(since for since, _ in within), max(until for _, until in within)) if within else None
