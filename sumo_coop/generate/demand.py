"""The paper's demand: Poisson cooperative vehicles and evenly spaced non-cooperative ones, each on a random road."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from sumo_coop.errors import InputError
from sumo_coop.generate.bearings import exits, turn
from sumo_coop.generate.blueprint import Blueprint
from sumo_coop.generate.markup import document, element

_DEFAULT_TURNS = (15.0, 70.0, 15.0)
_BODY = {"length": 5, "accel": 3, "decel": 4, "speedDev": 0}  # the paper's l, a_M and a_m


def demand(blueprint: Blueprint) -> str:
    """The text of the route file. SUMO draws the vehicles, so each seed gives other traffic."""
    mark = element("param", key="cooperative", value="true")
    content = [
        element("vType", [mark], id="coop", **_BODY, maxSpeed=blueprint.speed, color="0,114,178"),
        element("vType", id="noncoop", **_BODY, maxSpeed=blueprint.speed, color="160,160,160"),
    ]
    if total := sum(blueprint.rate):
        content += _flow(blueprint, "coop", blueprint.rate, period=f"exp({total:.9g})")
    if total := sum(blueprint.noncoop_rate):
        content += _flow(blueprint, "noncoop", blueprint.noncoop_rate, period=1 / total)
    return document("routes", content)


def _flow(blueprint: Blueprint, kind: str, rates: tuple[float, ...], period: str | float) -> Iterator[Element]:
    weights = rates * blueprint.roads if len(rates) == 1 else rates
    routes = [
        element("route", id=f"{kind}_{road}_{to}", edges=f"in{road} out{to}", probability=weight / sum(weights) * share)
        for road, weight in enumerate(weights)
        if weight
        for to, share in _exit_shares(blueprint, road).items()
    ]
    yield element("routeDistribution", routes, id=f"{kind}_routes")
    timing = {"begin": 0, "end": blueprint.duration, "period": period}
    yield element(
        "flow", id=kind, type=kind, route=f"{kind}_routes", **timing, departLane="best", departSpeed="desired"
    )


def _exit_shares(blueprint: Blueprint, road: int) -> dict[int, float]:
    """The part of a road's traffic that takes each exit. Exits in the same direction split its weight."""
    by_turn = blueprint.turns or _DEFAULT_TURNS
    turns = {to: turn(blueprint, road, to) for to in exits(blueprint, road)}
    weights = {to: by_turn[way] / list(turns.values()).count(way) for to, way in turns.items() if by_turn[way]}
    if not weights:
        raise InputError(f"--turns gives no weight to any turn that {blueprint.roads} arms allow")
    return {to: weight / sum(weights.values()) for to, weight in weights.items()}
