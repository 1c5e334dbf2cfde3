"""Drawing the frames of a film. It needs no screen."""

from collections.abc import Iterable
from math import cos, radians, sin

import shapely
from PIL import Image, ImageDraw, ImageFont

from sumo_coop.control.loop import ControlLoop
from sumo_coop.junctions.network import Junction, Lane, Point
from sumo_coop.junctions.zones import conflict_area
from sumo_coop.simulation.view import scenery
from sumo_coop.simulation.view.looks import GROUND, INK, PAPER, VEHICLE_COLOURS, ZONE_COLOURS, Colour, legend
from sumo_coop.simulation.view.shots import Body, Shot

ROAD: Colour = (45, 45, 48)
FOOTWAY: Colour = (185, 185, 180)
RED_LIGHT: Colour = (255, 60, 60)
COLOURS = (GROUND, PAPER, INK, ROAD, FOOTWAY, RED_LIGHT, *VEHICLE_COLOURS.values(), *ZONE_COLOURS.values())

_FINE = 2  # a frame is drawn this much larger and then shrunk, as Pillow does not smooth edges
_MARKING = 0.15  # [m]
_SCALE_BAR = 20  # [m]
# Outlines, in lengths behind the front and widths to the side.
_BODY = ((0, 0.3), (0.08, 0.5), (1, 0.5), (1, -0.5), (0.08, -0.5), (0, -0.3))
_WINDSCREEN = ((0.2, 0.36), (0.34, 0.36), (0.34, -0.36), (0.2, -0.36))


class Painter:
    def __init__(self, loop: ControlLoop, junction: Junction, size: tuple[int, int]) -> None:
        width, height = _FINE * size[0], _FINE * size[1]
        self._letters = width / 62  # [px]
        self._font = ImageFont.load_default(self._letters)
        self._legend = legend(width, columns=5, letters=self._letters)
        self._map_height = height - self._legend.height
        self._scale = 0.5 * self._map_height / scenery.reach(junction)  # [px/m]
        x, y = junction.position
        self._left, self._top = x - 0.5 * width / self._scale, y + 0.5 * self._map_height / self._scale
        self._in_view = shapely.box(self._left, 2 * y - self._top, 2 * x - self._left, self._top).buffer(5)
        self._backdrop = Image.new("RGB", (width, height), GROUND)
        self._draw_network(ImageDraw.Draw(self._backdrop), loop)

    def frame(self, shot: Shot) -> Image.Image:
        picture = self._backdrop.copy()
        pen = ImageDraw.Draw(picture)
        for lane in shot.stopped_lanes:
            line = shapely.LineString(lane.shape)
            self._band(pen, [line.interpolate(-0.8).coords[0], lane.shape[-1]], lane.width, RED_LIGHT)
        for person in shot.people.values():
            pen.circle(self._pixel((person.x, person.y)), 0.45 * self._scale, PAPER, INK, _FINE)
        for body in shot.vehicles.values():
            pen.polygon(self._outline(body, _BODY), VEHICLE_COLOURS[body.role], INK)
            pen.polygon(self._outline(body, _WINDSCREEN), INK)
        for body in shot.vehicles.values():
            if body.place:
                beside = self._outline(body, [(0.5, 0.5 + (0.8 + 0.7 * self._letters / self._scale) / body.width)])[0]
                self._write(pen, beside, str(body.place), "mm", PAPER)
        picture.paste(self._legend, (0, self._map_height))
        self._draw_clock_and_scale(pen, shot.time, picture.width)
        return picture.reduce(_FINE)

    def _draw_network(self, pen: ImageDraw.ImageDraw, loop: ControlLoop) -> None:
        network = loop.network
        lanes = [lane for lane in network.lanes.values() if not lane.internal and self._shows(lane.shape)]
        junctions = [one for one in network.junctions.values() if len(one.shape) > 2 and self._shows(one.shape)]
        for lane in lanes:  # what stays of this are the markings
            self._band(pen, lane.shape, lane.width + _MARKING, FOOTWAY)
        for lane in lanes:
            self._band(pen, lane.shape, lane.width - _MARKING, FOOTWAY if lane.footway else ROAD)
        for junction in junctions:
            pen.polygon(list(map(self._pixel, junction.shape)), ROAD if junction.movements else FOOTWAY)
        for zone, lane, line in scenery.zones(network, loop.managed, loop.settings):
            if self._shows(line):
                self._band(pen, line, lane.width - _MARKING, ZONE_COLOURS[zone])
        for junction in junctions:
            for area in conflict_area(junction) if junction in loop.managed else ():
                pen.polygon(list(map(self._pixel, area.exterior.coords)), ZONE_COLOURS["conflict"])
            for crosswalk in junction.crosswalks:
                self._draw_stripes(pen, crosswalk.lane)

    def _draw_stripes(self, pen: ImageDraw.ImageDraw, lane: Lane) -> None:
        line = shapely.LineString(lane.shape)
        for metre in range(int(line.length)):
            self._band(pen, [line.interpolate(metre + part).coords[0] for part in (0.3, 0.7)], lane.width, FOOTWAY)

    def _draw_clock_and_scale(self, pen: ImageDraw.ImageDraw, time: float, width: int) -> None:
        em = self._letters
        self._write(pen, (width - em, em), f"{int(time)} s", "rt", GROUND)
        y, end = self._map_height - em, em + _SCALE_BAR * self._scale
        pen.line([(em, y - 0.3 * em), (em, y), (end, y), (end, y - 0.3 * em)], INK, _FINE)
        self._write(pen, ((em + end) / 2, y - 0.3 * em), f"{_SCALE_BAR} m", "mb", GROUND)

    def _write(self, pen: ImageDraw.ImageDraw, place: Point, text: str, anchor: str, halo: Colour) -> None:
        pen.text(place, text, INK, self._font, anchor, stroke_width=2 * _FINE, stroke_fill=halo)

    def _shows(self, line: list[Point]) -> bool:
        return len(line) > 1 and bool(self._in_view.intersects(shapely.LineString(line)))

    def _band(self, pen: ImageDraw.ImageDraw, line: list[Point], width: float, colour: Colour) -> None:
        band = shapely.LineString(line).buffer(0.5 * width, cap_style="flat") & self._in_view
        for part in shapely.get_parts(band):
            if part.area:
                pen.polygon(list(map(self._pixel, part.exterior.coords)), colour)

    def _outline(self, body: Body, shape: Iterable[tuple[float, float]]) -> list[Point]:
        east, north = sin(radians(body.heading)), cos(radians(body.heading))
        offsets = ((back * body.length, side * body.width) for back, side in shape)
        return [self._pixel((body.x - b * east + s * north, body.y - b * north - s * east)) for b, s in offsets]

    def _pixel(self, point: Point) -> Point:
        return (point[0] - self._left) * self._scale, (self._top - point[1]) * self._scale
