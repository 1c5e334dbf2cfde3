"""The record of a run, made from what was watched and what SUMO wrote."""

from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

import numpy as np

from sumo_coop.evaluation.measure import conflicts, incidents, time_space
from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.evaluation.measure.outputs import elements
from sumo_coop.evaluation.measure.trajectories import NOWHERE
from sumo_coop.evaluation.measure.traversals import find_traversals
from sumo_coop.evaluation.measure.watch import Watch
from sumo_coop.evaluation.statistics.metrics import FORMAT


def record(
    folder: Path,
    summary: dict[str, Any],
    watch: Watch,
    warmup: float,
    focus: time_space.Focus | None,
    random_flows: tuple[float, float] | None,
) -> dict[str, Any]:
    """All that a comparison needs of a finished run, as plain data."""
    layout, step, start = watch.layout, watch.step_length, watch.episode.begin + warmup
    paths, passages = watch.paths, find_traversals(watch.inside, step)
    vehicles, junctions = list(paths.vehicles), list(paths.junctions)

    def named(encounters: Iterable[incidents.Encounter]) -> Iterator[dict[str, Any]]:
        for time, junction, one, other, gap in encounters:
            pair, place = sorted((vehicles[one], vehicles[other])), None if junction == NOWHERE else junctions[junction]
            yield {"time": round(time, 3), "junction": place, "vehicles": pair, "gap": round(gap, 3)}

    trips: list[dict[str, Any]] = [
        trip | watch.comfort.of(paths.vehicles.get(trip["id"])) for trip in _trips(folder, watch)
    ]
    counted = {trip["id"] for trip in trips if not warmup or trip["due"] >= start}
    emptied = max((trip["arrival"] + step for trip in trips if trip["arrival"] is not None), default=summary["end"])
    finished = all(trip["arrival"] is not None for trip in trips)
    busy_until = emptied if finished else summary["end"]
    if random_flows and not finished:  # the run may have been cut short
        random_flows = random_flows[0], min(random_flows[1], summary["end"])
    focus = focus or time_space.busiest(
        passages, paths, {*(layout.named or layout.managed or layout.intersections)}, start
    )
    crossed = Counter(junctions[number] for number in passages.junction[passages.start >= start].tolist())
    delays = watch.approaches.junction_delays(start)
    return {
        "format": FORMAT,
        "warmup": warmup,
        "start": start,
        "end": round(emptied, 3) if watch.episode.end is None else summary["end"],
        "random_flows": list(random_flows) if random_flows else None,
        "summary": summary,
        "trips": trips,
        "hard_braking": sorted(vehicles[number] for number in watch.hard_braking),
        "teleports": watch.episode.teleported,
        "collisions": _once_per_pair(_collisions(folder, layout)),
        "overlaps": _once_per_pair(named(watch.overlaps)),
        "encroachments": list(named(incidents.encroachments(passages, step))),
        "closings": list(named(watch.closings)),
        "conflicts": list(named(conflicts.conflicts(passages, np.concatenate(watch.near), step))),
        "junctions": {
            name: {"passages": crossed[name], "total_delay": round(delays[name], 3)}
            for name in layout.intersections
            if crossed[name] or delays[name]
        },
        "approaches": list(watch.approaches.rows(counted, start, busy_until, watch.signalized)),
        "bins": list(watch.approaches.bins(counted)),
        "time_space": time_space.diagram(focus, passages, np.concatenate(watch.thinned), paths) if focus else None,
    }


def _trips(folder: Path, watch: Watch) -> Iterator[dict[str, Any]]:
    """SUMO's trip output adds the emissions. It is also exact about the last step, which a run may have to estimate."""
    listed = {one.get("id"): {**one.attrib, **_emissions(one)} for one in elements(folder / "trips.xml", "tripinfo")}
    for trip in watch.episode.trips.all:
        told = listed.get(trip.id, {})
        figures = {
            **{name: getattr(trip, name) for name in ("due", "depart_delay", "cost", "stops")},
            "arrival": None if told.get("vaporized") else trip.arrival,
            "delay": float(told["timeLoss"]) + trip.hidden_loss + trip.depart_delay if told else trip.delay,
            "waiting": trip.waiting_time,
            "fuel": float(told["fuel_abs"]) / 1000 if "fuel_abs" in told else None,
            "co2": float(told["CO2_abs"]) / 1000 if "CO2_abs" in told else None,
        }
        rounded = {name: None if value is None else round(value, 3) for name, value in figures.items()}
        yield {"id": trip.id, "type": trip.type, "motor": trip.eligible, "lane": told.get("departLane", ""), **rounded}


def _emissions(trip: Element) -> dict[str, str]:
    return {name: value for emissions in trip.iter("emissions") for name, value in emissions.items()}


def _collisions(folder: Path, layout: Layout) -> Iterator[dict[str, Any]]:
    for element in elements(folder / "collisions.xml", "collision"):
        hit = element.attrib
        lane = layout.network.lanes.get(hit.get("lane", ""))
        junction = layout.origin.get(lane.edge) if lane and lane.internal else None
        yield {"time": float(hit["time"]), "junction": junction, "vehicles": sorted((hit["collider"], hit["victim"]))}


def _once_per_pair(events: Iterable[dict[str, Any]]) -> list[dict[str, Any]]:
    first: dict[tuple[str, ...], dict[str, Any]] = {}
    for event in events:
        first.setdefault(tuple(event["vehicles"]), event)
    return list(first.values())
