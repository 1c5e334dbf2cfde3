"""The route file: the paper's demand, or counted traffic. SUMO draws the vehicles, so each seed gives others."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from sumo_coop.errors import InputError
from sumo_coop.generate.bearings import exits, route, turn
from sumo_coop.generate.blueprint import Blueprint
from sumo_coop.generate.counts import Counts
from sumo_coop.support.clock import clock
from sumo_coop.support.markup import document, element

_DEFAULT_TURNS = (15.0, 70.0, 15.0)
_BODY = {"length": 5, "accel": 3, "decel": 4, "speedDev": 0}  # the paper's l, a_M and a_m
_CLASSES = {"car": "passenger", "truck": "truck", "bus": "bus"}
_ENTRY = {"departLane": "best", "departSpeed": "desired"}


def demand(blueprint: Blueprint) -> str:
    return document("routes", _counted(blueprint, blueprint.counts) if blueprint.counts else _papers(blueprint))


def _counted(blueprint: Blueprint, counts: Counts) -> Iterator[Element]:
    """A Poisson flow for each bin, turn and type, with the count as its mean."""
    for kind, vehicle_class in _CLASSES.items():
        if any(kind in row.vehicles for row in counts.rows):
            yield element("vType", id=kind, vClass=vehicle_class)
    for origin, way in sorted(counts.exits):
        edges = _edges(blueprint, counts.arms.index(origin), counts.arms.index(counts.exits[origin, way]))
        yield element("route", id=f"{origin}_{way}", edges=edges)
    for row in counts.rows:
        movement = f"{row.origin}_{row.turn}"
        for kind, vehicles in row.vehicles.items():
            name = f"{movement}_{kind}_{clock(row.begin).replace(':', '')}"
            timing = {"begin": row.begin, "end": row.begin + row.length, "period": f"exp({vehicles / row.length:.9g})"}
            yield element("flow", id=name, type=kind, route=movement, **timing, **_ENTRY)


def _papers(blueprint: Blueprint) -> list[Element]:
    """Poisson cooperative vehicles and evenly spaced non-cooperative ones, each on a random road."""
    mark = element("param", key="cooperative", value="true")
    content = [
        element("vType", [mark], id="coop", **_BODY, maxSpeed=blueprint.speed, color="0,114,178"),
        element("vType", id="noncoop", **_BODY, maxSpeed=blueprint.speed, color="160,160,160"),
    ]
    if total := sum(blueprint.rate):
        content += _flow(blueprint, "coop", blueprint.rate, period=f"exp({total:.9g})")
    if total := sum(blueprint.noncoop_rate):
        content += _flow(blueprint, "noncoop", blueprint.noncoop_rate, period=1 / total)
    return content


def _edges(blueprint: Blueprint, road: int, to: int) -> str:
    return " ".join(route(blueprint, road, to))


def _flow(blueprint: Blueprint, kind: str, rates: tuple[float, ...], period: str | float) -> Iterator[Element]:
    weights = rates * blueprint.roads if len(rates) == 1 else rates
    routes = [
        element(
            "route",
            id=f"{kind}_{road}_{to}",
            edges=_edges(blueprint, road, to),
            probability=weight / sum(weights) * share,
        )
        for road, weight in enumerate(weights)
        if weight
        for to, share in _exit_shares(blueprint, road).items()
    ]
    yield element("routeDistribution", routes, id=f"{kind}_routes")
    timing = {"begin": 0, "end": blueprint.duration, "period": period}
    yield element("flow", id=kind, type=kind, route=f"{kind}_routes", **timing, **_ENTRY)


def _exit_shares(blueprint: Blueprint, road: int) -> dict[int, float]:
    """The part of a road's traffic that takes each exit. Exits in the same direction split its weight."""
    by_turn = blueprint.turns or _DEFAULT_TURNS
    turns = {to: turn(blueprint, road, to) for to in exits(blueprint, road)}
    weights = {to: by_turn[way] / list(turns.values()).count(way) for to, way in turns.items() if by_turn[way]}
    if not weights:
        raise InputError(f"--turns gives no weight to any turn that {blueprint.roads} arms allow")
    return {to: weight / sum(weights.values()) for to, weight in weights.items()}
