"""The colours that sumo-gui and a film share, and the legend that explains them."""

from PIL import Image, ImageDraw, ImageFont

Colour = tuple[int, int, int]

# They lie along blue to yellow and dark to light, which all common kinds of colour blindness keep.
VEHICLE_COLOURS: dict[str, Colour] = {
    "other": (150, 150, 150),
    "free": (40, 100, 235),
    "long": (140, 210, 255),
    "short": (245, 230, 60),
    "committed": (225, 95, 0),
    "red": (255, 255, 255),
}
ZONE_COLOURS: dict[str, Colour] = {"long": (25, 55, 95), "short": (85, 75, 20), "conflict": (105, 80, 115)}
GROUND: Colour = (222, 228, 216)
PAPER: Colour = (250, 250, 247)
INK: Colour = (20, 20, 20)

_VEHICLES = {
    "other": "Non-cooperative",
    "free": "Cooperative",
    "long": "Far: plans arrival",
    "short": "Near: checks gaps",
    "committed": "Committed to cross",
    "red": "Crossing on red",
}
_ZONES = {"long": "Far (long horizon)", "short": "Near (short horizon)", "conflict": "Conflict zone"}
_ENTRIES = len(_VEHICLES) + len(_ZONES) + 1
_FINE = 3  # it is drawn this much larger and then shrunk, as Pillow does not smooth edges


def legend(width: int, columns: int, letters: float) -> Image.Image:
    """A picture this many pixels wide, with letters this many pixels high."""
    em, rows = _FINE * letters, -(-_ENTRIES // columns)
    picture = Image.new("RGB", (_FINE * width, _FINE * round(letters * (1.6 * rows + 0.8))), PAPER)
    pen, font = ImageDraw.Draw(picture), ImageFont.load_default(em)
    places = (divmod(entry, columns) for entry in range(_ENTRIES))
    cells = ((0.7 * em + column * picture.width / columns, em * (1.2 + 1.6 * row)) for row, column in places)

    def cell(label: str, half_height: float) -> tuple[float, float, float, float]:
        x, y = next(cells)
        pen.text((x + 2.3 * em, y), label, INK, font, anchor="lm")
        return x, y - half_height * em, x + 1.8 * em, y + half_height * em

    for role, label in _VEHICLES.items():
        pen.rounded_rectangle(cell(label, 0.4), 0.3 * em, VEHICLE_COLOURS[role], INK, _FINE)
    for zone, label in _ZONES.items():
        pen.rectangle(cell(label, 0.55), ZONE_COLOURS[zone])
    left, top, right, _ = cell("Passing order", 0.0)
    pen.text(((left + right) / 2, top), "1 2", INK, font, anchor="mm")
    return picture.reduce(_FINE)
