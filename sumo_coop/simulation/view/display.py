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
        loop.world.expect_changes()  # a click can close a lane
        self._names = (f"sumo-coop.{number}" for number in count())
        self._shown: dict[str, dict[str, str]] = {}  # each cooperative vehicle's parameters
        self._undrawn = set(loop.managed)
        for zone, lane, line in scenery.zones(loop.network, loop.managed, loop.settings):
            self._add(line, zone, fill=False, lineWidth=0.47 * lane.width)  # sumo-gui draws this far to either side
        self._look_at(scenery.main_junction(loop))
        self._first_view = sumo.gui.getOffset(_VIEW) if len(loop.managed) > 1 else None

    def step(self) -> None:
        """Call after the loop's step."""
        shown, self._shown, vehicles = self._shown, {}, self._sumo.vehicle
        for name, (role, place) in scenery.roles(self._loop, vehicles.getIDList()).items():
            if role != "other":
                own = self._shown[name] = {ROLE: str(list(VEHICLE_COLOURS).index(role)), PLACE: str(place or "")}
                if record := self._loop.vehicles.records.get(name):
                    own[REASON] = ": ".join(filter(None, (record.ego.command.reason, record.ego.command.cause)))
                for key, value in own.items() - shown.get(name, {}).items():
                    vehicles.setParameter(name, key, value)
                    if key == ROLE:
                        vehicles.setColor(name, VEHICLE_COLOURS[role])  # for the schemes that are not ours
        for traffic in self._loop.world.junctions.occupied():
            if traffic.junction in self._undrawn and any(one.vehicle.cooperative for one in traffic.crossings):
                self._draw_conflict_area(traffic.junction)
        if self._first_view:
            self._move_to_traffic()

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
