"""Bring what an earlier release stored into today's shape, so that no other code need know of earlier releases."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from sumo_coop.evaluation.cases import TUNED
from sumo_coop.evaluation.statistics.metrics import MONITORED, Record
from sumo_coop.evaluation.sweep.invocation import scenario_name

_ALL_OFF = re.compile(r"--tls\.all-off(?![\s=',]+(false|no|off|0)\b)")


def current_record(record: Record) -> Record:
    """What was not measured is None, or has no rows."""
    summary = dict.fromkeys(("controller", "red_crossings", *MONITORED)) | record["summary"]
    trips = [dict.fromkeys(("type", "waiting", "acceleration", "jerk")) | trip for trip in record["trips"]]
    warmup = record["start"] - summary["begin"]
    inferred = {"warmup": warmup if warmup > 0 else None, "end": summary["end"], "approaches": [], "bins": []}
    unknown = dict.fromkeys(("random_flows", "closings", "conflicts"))
    return inferred | unknown | record | {"summary": summary, "trips": trips}


def current_index(index: dict[str, Any], records: Iterable[Record]) -> dict[str, Any]:
    """With what earlier releases did not note, as far as that can be told."""
    junctions = [junction for record in records for junction in record["summary"]["junctions"].items()]
    varied = {name: {key: own.get(key) for key in index.get("varied", ())} for name, own in index["settings"].items()}
    inferred: dict[str, Any] = {
        "name": scenario_name(Path(index["config"])),
        "signals_off": bool(_ALL_OFF.search(index["command"])),
        "managed": len({name for name, junction in junctions if junction["managed"]}) or None,
        "unmanaged_warning": "",
        "coop_as": None,
        "values": varied,
        **{name: [] for name in ("named", "types", "varied", "tuning")},
    }
    index = index | {name: value for name, value in inferred.items() if name not in index}
    return index | {"tuning": [{"baseline": TUNED, **one} for one in index["tuning"]]}


def lacking_measures(record: Record) -> Iterator[str]:
    """Of a record as it was stored."""
    if "approaches" not in record:
        yield "delay, queue and level of service by approach and turn"
    if "closings" not in record:
        yield from ("time to collision", "acceleration and jerk")
    if "conflicts" not in record:
        yield "waiting time, vehicle types, time bins and crossing conflicts"
    if "deadlocks" not in record["summary"]:
        yield "broken promises and deadlocks"
    if record["summary"]["vehicles"] > len(record["trips"]):
        yield "the vehicles that SUMO discarded, which the means therefore leave out"
