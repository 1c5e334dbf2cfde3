"""Collisions inside junctions, found as SUMO's `--collision.check-junctions` finds them.

That option will not do, since one `--collision.action` serves lanes and junctions alike. SUMO would teleport vehicles
that it otherwise lets drive on, or, under `warn`, leave those that it otherwise teleports.
"""

import math
from collections.abc import Collection
from functools import cache
from itertools import product
from typing import Any

from traci import constants

from sumo_coop.support.bulk_read import read_each, read_one
from sumo_coop.support.rectangles import intersect, rectangle

_BODY = (constants.VAR_POSITION, constants.VAR_ANGLE, constants.VAR_LENGTH, constants.VAR_WIDTH)


class JunctionCollisions:
    """Compares the bodies of vehicles on internal lanes that SUMO lists as foes, after each step."""

    def __init__(self, sumo: Any) -> None:
        self._sumo = sumo
        self._foes = cache(lambda lane: frozenset(sumo.lane.getInternalFoes(lane)) - {lane})
        self._inside: dict[str, str] = {}  # the internal lane of each vehicle that is partly in a junction

    def step(self, now: float, vehicles: Collection[str]) -> list[frozenset[str]]:
        """The pairs that touch now."""
        self._inside = self._find_inside(now, vehicles)
        occupants: dict[str, list[str]] = {}
        for vehicle, lane in self._inside.items():
            occupants.setdefault(lane, []).append(vehicle)
        occupied = set(occupants)
        pairs = {
            frozenset(pair)
            for lane in occupied
            for foe in self._foes(lane) & occupied
            for pair in product(occupants[lane], occupants[foe])
        }
        bodies = {vehicle: self._body(vehicle) for vehicle in set().union(*pairs)}
        return [pair for pair in pairs if intersect(*map(bodies.get, pair))]

    def _find_inside(self, now: float, vehicles: Collection[str]) -> dict[str, str]:
        ask, lanes = self._sumo.vehicle, read_each(self._sumo, vehicles, constants.VAR_LANE_ID, now)
        inside = {vehicle: lane for vehicle, lane in zip(vehicles, lanes, strict=True) if lane and lane[0] == ":"}
        for vehicle in self._inside.keys() - inside.keys():
            if vehicle in vehicles and 0 <= ask.getLanePosition(vehicle) < ask.getLength(vehicle):
                inside[vehicle] = self._inside[vehicle]  # its tail is still there
        return inside

    def _body(self, vehicle: str) -> tuple[float, ...]:
        (x, y), angle, length, width = read_one(self._sumo, vehicle, _BODY)
        return rectangle(x, y, math.sin(math.radians(angle)), math.cos(math.radians(angle)), length, width)
