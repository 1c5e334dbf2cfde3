"""Drawing on a running sumo-gui: zones, conflict areas, and each cooperative vehicle's stage and place."""

from collections.abc import Iterable
from itertools import count
from typing import Any

from sumo_coop.control.loop import ControlLoop
from sumo_coop.junctions.network import Junction
from sumo_coop.junctions.zones import conflict_area
from sumo_coop.simulation.view import scenery
from sumo_coop.simulation.view.looks import VEHICLE_COLOURS, ZONE_COLOURS
from sumo_coop.simulation.view.window import PLACE, REASON, ROLE

_LAYER = 20  # above roads and junctions, below vehicles
_VIEW = "View #0"


class Display:
    """Sends only what has changed."""

    def __init__(self, sumo: Any, loop: ControlLoop) -> None:
        self._sumo, self._loop = sumo, loop
        self._names = (f"sumo-coop.{number}" for number in count())
        self._shown: dict[str, tuple[str, int]] = {}
        self._reasons: dict[str, str] = {}
        self._undrawn = set(loop.managed)
        for zone, lane, line in scenery.zones(loop.network, loop.managed, loop.settings):
            self._add(line, zone, fill=False, lineWidth=0.47 * lane.width)  # sumo-gui draws this far to either side
        self._look_at(scenery.main_junction(loop))
        self._first_view = sumo.gui.getOffset(_VIEW) if len(loop.managed) > 1 else None

    def step(self) -> None:
        """Call after the loop's step."""
        wanted = scenery.roles(self._loop, self._sumo.vehicle.getIDList())
        for vehicle, (role, place) in wanted.items():
            if role != "other" and self._shown.get(vehicle) != (role, place):
                self._sumo.vehicle.setColor(vehicle, VEHICLE_COLOURS[role])  # for the schemes that are not ours
                self._sumo.vehicle.setParameter(vehicle, ROLE, str(list(VEHICLE_COLOURS).index(role)))
                self._sumo.vehicle.setParameter(vehicle, PLACE, str(place or ""))
        self._shown = wanted
        self._show_reasons(wanted)
        for traffic in self._loop.world.junctions.occupied():
            if traffic.junction in self._undrawn and any(one.vehicle.cooperative for one in traffic.crossings):
                self._draw_conflict_area(traffic.junction)
        if self._first_view:
            self._move_to_traffic()

    def _show_reasons(self, present: Iterable[str]) -> None:
        """As a parameter, which sumo-gui lists under "Show Parameter"."""
        shown, self._reasons = self._reasons, {}
        for name in present:
            record = self._loop.vehicles.records.get(name)
            if record and record.vehicle.cooperative:
                text = self._reasons[name] = ": ".join(
                    filter(None, (record.ego.command.reason, record.ego.command.cause))
                )
                if shown.get(name) != text:
                    self._sumo.vehicle.setParameter(name, REASON, text)

    def _move_to_traffic(self) -> None:
        """A town's largest junction may see no traffic, so the view moves once, unless the user has moved it."""
        crowd, junction = scenery.busiest(self._loop)
        if junction and crowd >= scenery.BUSY:
            if self._sumo.gui.getOffset(_VIEW) == self._first_view:
                self._look_at(junction)
            self._first_view = None

    def _look_at(self, junction: Junction) -> None:
        (x, y), reach = junction.position, 1.2 * scenery.reach(junction)
        self._sumo.gui.setBoundary(_VIEW, x - reach, y - reach, x + reach, y + reach)
        if junction in self._undrawn:
            self._draw_conflict_area(junction)

    def _draw_conflict_area(self, junction: Junction) -> None:
        """Once it is needed: a whole town's areas would take seconds to compute."""
        self._undrawn.remove(junction)
        for polygon in conflict_area(junction):
            self._add(polygon.simplify(0.05).exterior.coords, "conflict", fill=True)

    def _add(self, points: Iterable[tuple[float, ...]], zone: str, **style: object) -> None:
        layer = _LAYER + (zone == "conflict")
        self._sumo.polygon.add(next(self._names), list(points), ZONE_COLOURS[zone], layer=layer, **style)
