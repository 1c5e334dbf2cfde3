"""Show the policy at work in sumo-gui: zones, conflict areas, and each cooperative vehicle's stage and place."""

import tempfile
import xml.etree.ElementTree as ET
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from heapq import heappop, heappush
from itertools import count
from math import dist
from pathlib import Path
from statistics import fmean
from typing import Any

import shapely
from shapely.ops import substring
from sumolib.miscutils import parseTime

from sumo_coop.control.controller import Controller
from sumo_coop.junctions.network import Junction, Lane, Network
from sumo_coop.junctions.zones import conflict_area
from sumo_coop.policy.model.horizons import horizons
from sumo_coop.settings import Settings
from sumo_coop.simulation.options import paths
from sumo_coop.simulation.selection import Selection

STAGE_COLOURS = {"free": (255, 255, 255), "long": (70, 180, 255), "short": (255, 90, 220), "committed": (40, 230, 120)}
PLACE = "sumo-coop.place"  # the vehicle parameter that sumo-gui prints
ZONE_COLOURS = {"long": (35, 70, 110), "short": (95, 50, 95), "conflict": (190, 50, 40)}
_LAYER = 20  # above roads and junctions, below vehicles
_HALF_WIDTH = 1.5  # [m] sumo-gui draws a line this far to either side
_SPEED_UP = 10  # times real time, until the user changes the delay
_BUSY = 4  # vehicles in one junction's order
_VIEW = "View #0"
_SCHEME = f"""<scheme name="sumo-coop">
    <vehicles vehicleMode="0" vehicleQuality="2" vehicle_minSize="16" vehicle_constantSize="1"
        vehicleTextParam="{PLACE}" vehicleText_show="1" vehicleText_size="52" vehicleText_constantSize="1"
        vehicleText_color="black" vehicleText_bgColor="white"/>
</scheme>"""


@contextmanager
def gui_options(resolved: dict[str, str]) -> Iterator[dict[str, str]]:
    """sumo-gui's options. Our view settings include the scenario's, since a second file would open a second view."""
    view = ET.Element("viewsettings")
    theirs = paths(resolved.get("gui-settings-file", ""))
    if theirs and theirs[0].is_file():
        ET.SubElement(view, "include", href=str(theirs[0].resolve()))
    view.append(ET.fromstring(_SCHEME))
    delay = 1000 * parseTime(resolved.get("step-length", "1")) / _SPEED_UP
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "view.xml")
        ET.ElementTree(view).write(path, encoding="utf-8")
        # Without the error log, the reason for a refusal would close with the window.
        defaults = {"start": "true", "quit-on-end": "true", "delay": f"{delay:g}", "error-log": "stderr"}
        yield {
            **{name: value for name, value in defaults.items() if name not in resolved},
            "gui-settings-file": ",".join(map(str, [path, *theirs[1:]])),
        }


class Display:
    """Draws on a running sumo-gui, and sends only what has changed."""

    def __init__(self, sumo: Any, controller: Controller, selection: Selection, settings: Settings) -> None:
        self._sumo, self._controller, self._selection = sumo, controller, selection
        self._names = (f"sumo-coop.{number}" for number in count())
        self._shown: dict[str, tuple[str, int]] = {}
        self._undrawn = {junction.id: junction for junction in controller.managed}
        for lane, to_go, speed in _approaches(controller.network, controller.managed, settings):
            long, short = horizons(settings, speed)
            self._draw_zone(lane, "short", -to_go, short - to_go)
            self._draw_zone(lane, "long", short - to_go, short + long - to_go)
        self._settings = settings
        self._first_view: tuple[float, float] | None = None
        if controller.managed:
            self._look_at(_main_junction(controller.managed))
        if len(controller.managed) > 1:
            self._first_view = sumo.gui.getOffset(_VIEW)

    def step(self) -> None:
        """Call after the controller's step."""
        wanted = dict.fromkeys(filter(self._selection.cooperates, self._sumo.vehicle.getIDList()), ("free", 0))
        for vehicle, junction, stage, place in reversed(self._controller.statuses()):
            if vehicle in wanted:
                wanted[vehicle] = (stage, place)
                self._draw_conflict_area(junction)
                if self._first_view and stage == "short" and place >= _BUSY:
                    self._move_to_traffic(junction)
        for vehicle, (stage, place) in wanted.items():
            if self._shown.get(vehicle) != (stage, place):
                self._sumo.vehicle.setColor(vehicle, STAGE_COLOURS[stage])
                self._sumo.vehicle.setParameter(vehicle, PLACE, str(place or ""))
        self._shown = wanted

    def _move_to_traffic(self, junction: str) -> None:
        """A town's largest junction may see no traffic, so the view moves once, unless the user has moved it."""
        if self._sumo.gui.getOffset(_VIEW) == self._first_view:
            self._look_at(self._controller.network.junctions[junction])
        self._first_view = None

    def _look_at(self, junction: Junction) -> None:
        x, y = junction.position
        reach = 0.6 * max(horizons(self._settings, movement.from_lane.speed)[1] for movement in junction.movements)
        self._sumo.gui.setBoundary(_VIEW, x - 2 * reach, y - reach, x + 2 * reach, y + reach)
        self._draw_conflict_area(junction.id)

    def _draw_zone(self, lane: Lane, zone: str, near: float, far: float) -> None:
        """Paint the stretch from `near` to `far` metres before the end of the lane."""
        near, far = max(near, 0.0), min(far, lane.length)
        if near < far:
            line = shapely.LineString(lane.shape[::-1])
            stretch = substring(line, near / lane.length, far / lane.length, normalized=True)
            if stretch.length:
                self._add(stretch.coords, zone, fill=False, lineWidth=_HALF_WIDTH)

    def _draw_conflict_area(self, name: str) -> None:
        """Once a vehicle heads for the junction: a whole town's areas would take seconds to compute."""
        if junction := self._undrawn.pop(name, None):
            for polygon in conflict_area(junction):
                self._add(polygon.simplify(0.05).exterior.coords, "conflict", fill=True)

    def _add(self, points: Iterable[tuple[float, ...]], zone: str, **style: object) -> None:
        self._sumo.polygon.add(next(self._names), list(points), ZONE_COLOURS[zone], layer=_LAYER, **style)


def _approaches(network: Network, managed: list[Junction], settings: Settings) -> Iterator[tuple[Lane, float, float]]:
    """Each lane within the zones, with the distance from its end to the nearest junction and the speed limit there."""
    feeders: dict[str, list[tuple[str, float]]] = {}
    for junction in network.junctions.values():
        for movement in junction.movements:
            feeders.setdefault(movement.to_lane.id, []).append((movement.from_lane.id, movement.length))
    queue = sorted((0.0, m.from_lane.id, m.from_lane.speed) for junction in managed for m in junction.movements)
    seen = set()
    while queue:
        to_go, name, speed = heappop(queue)
        if name not in seen and to_go < sum(horizons(settings, speed)):
            seen.add(name)
            lane = network.lanes[name]
            yield lane, to_go, speed
            for feeder, across in feeders.get(name, ()):
                heappush(queue, (to_go + lane.length + across, feeder, speed))


def _main_junction(managed: list[Junction]) -> Junction:
    """The one with the most and fastest movements, and of those the most central."""
    centre = [fmean(junction.position[axis] for junction in managed) for axis in (0, 1)]
    return min(managed, key=lambda j: (-sum(m.from_lane.speed for m in j.movements), dist(j.position, centre)))
