"""The collisions of a run: SUMO's own, and those inside junctions, as `--collision.check-junctions` finds them.

That option will not do, since one `--collision.action` serves lanes and junctions alike. SUMO would teleport vehicles
that it otherwise lets drive on, or, under `warn`, leave those that it otherwise teleports.
"""

import math
from collections.abc import Collection
from functools import cache
from itertools import product, starmap
from typing import TYPE_CHECKING, Any

from traci import constants

from sumo_coop.support.bulk_read import getter, read_each
from sumo_coop.support.rectangles import intersect, rectangle
from sumo_coop.support.sumo_options import RunningOptions

if TYPE_CHECKING:
    from sumo_coop.control.loop import ControlLoop


class Collisions:
    def __init__(self, sumo: Any) -> None:
        self._sumo, self.count, options = sumo, 0, RunningOptions(sumo)
        checked = options.is_on("collision.check-junctions") and options.text("collision.action") != "none"
        self._in_junctions_too = not (checked or options.is_on("mesosim"))
        self._colliding: set[frozenset[str]] = set()
        self._foes = cache(lambda lane: frozenset(sumo.lane.getInternalFoes(lane)) - {lane})
        self._front, self._angle, self._along, self._length, self._width = (
            getter(sumo, f"get{name}") for name in ("Position", "Angle", "LanePosition", "Length", "Width")
        )
        self._inside: dict[str, str] = {}  # the internal lane of each vehicle that is partly in a junction

    def step(self, vehicles: Collection[str], loop: "ControlLoop | None") -> None:
        """Call after every step, with the vehicles under way. A `loop` that has seen the step knows their lanes."""
        colliding = {frozenset((hit.collider, hit.victim)) for hit in self._sumo.simulation.getCollisions()}
        if self._in_junctions_too:
            colliding.update(self._touching(vehicles, loop.world.inside_junctions() if loop else self._read(vehicles)))
        self.count += len(colliding - self._colliding)  # a collision is found for as long as it lasts
        self._colliding = colliding

    def _read(self, vehicles: Collection[str]) -> dict[str, str]:
        lanes = zip(vehicles, read_each(self._sumo, vehicles, constants.VAR_LANE_ID), strict=True)
        return {vehicle: lane for vehicle, lane in lanes if lane and lane[0] == ":"}

    def _touching(self, vehicles: Collection[str], inside: dict[str, str]) -> list[frozenset[str]]:
        """Compares the bodies of vehicles on internal lanes that SUMO lists as foes."""
        for vehicle, lane in self._inside.items():
            if vehicle not in inside and vehicle in vehicles and 0 <= self._along(vehicle) < self._length(vehicle):
                inside[vehicle] = lane  # its tail is still there
        self._inside, occupants = inside, dict[str, list[str]]()
        for vehicle, lane in inside.items():
            occupants.setdefault(lane, []).append(vehicle)
        occupied = set(occupants)
        pairs = {
            frozenset((one, other))
            for one, lane in inside.items()
            for foe in self._foes(lane) & occupied
            for other in occupants[foe]
        }
        return [pair for pair in pairs if intersect(*map(self._box, pair)) and self._touch(*pair)]

    def _touch(self, one: str, other: str) -> bool:
        return any(starmap(intersect, product(self._parts(one), self._parts(other))))

    def _parts(self, vehicle: str) -> list[tuple[float, ...]]:
        """SUMO cuts off the corners of a passenger car. Two rectangles have the eight corners that are left."""
        *place, length, width = box = self._box(vehicle)
        if not self._sumo.vehicle.getShapeClass(vehicle).startswith("passenger"):
            return [box]
        return [(*place, 0.8 * length, width), (*place, length, 0.6 * width)]

    def _box(self, vehicle: str) -> tuple[float, ...]:
        (x, y), angle = self._front(vehicle), math.radians(self._angle(vehicle))
        return rectangle(x, y, math.sin(angle), math.cos(angle), self._length(vehicle), self._width(vehicle))
