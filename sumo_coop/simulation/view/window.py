"""How sumo-gui opens: the size of its window, and view settings with our colours and legend."""

import ctypes
import os
import sys
import tempfile
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PIL import Image
from sumolib.miscutils import parseTime

from sumo_coop.errors import InputError
from sumo_coop.simulation.options import paths
from sumo_coop.simulation.view.looks import GROUND, VEHICLE_COLOURS, Colour, legend
from sumo_coop.support.markup import document, element

# The vehicle parameters that sumo-gui colours by, and prints.
ROLE = "sumo-coop.role"
PLACE = "sumo-coop.place"
REASON = "sumo-coop.reason"

_BY_PARAMETER = "34"  # sumo-gui's number for the colouring "by param (numerical)"
_SPEED_UP = 10  # times real time, until the user changes the delay
_SMALL_SCREEN = (1366, 768)  # [px] assumed where it cannot be asked for
_LARGEST = (1600, 1000)  # [px] X11 gives several monitors as one screen
_PART_OF_SCREEN = 0.9  # leaves room for a title bar and panels
_TEXTURE = 256  # [px] sumo-gui wants powers of two, and a transparent margin would hide the roads
_MARGIN = 8  # [px]


@contextmanager
def gui_options(resolved: dict[str, str]) -> Iterator[dict[str, str]]:
    """sumo-gui's options. Our view settings include the scenario's, since a second file would open a second view."""
    delay = 1000 * parseTime(resolved.get("step-length", "1")) / _SPEED_UP
    # Without the error log, the reason for a refusal would close with the window.
    defaults = {"start": "true", "quit-on-end": "true", "delay": f"{delay:g}", "error-log": "stderr", **_placement()}
    if "window-size" in resolved:
        defaults["window-pos"] = "0,0"
    theirs = paths(resolved.get("gui-settings-file", ""))
    with tempfile.TemporaryDirectory() as folder:
        included = [element("include", href=path.resolve()) for path in theirs[:1] if path.is_file()]
        view = [*included, _scheme(with_ground=not included), _legend(Path(folder, "legend.png"))]
        Path(folder, "view.xml").write_text(document("viewsettings", view), encoding="utf-8")
        yield {
            **{name: value for name, value in defaults.items() if name not in resolved},
            "gui-settings-file": ",".join(map(str, [Path(folder, "view.xml"), *theirs[1:]])),
        }


def _placement() -> dict[str, str]:
    """Always given, or sumo-gui would open as it last did, perhaps on a larger screen."""
    screen = _x11_screen() if sys.platform == "linux" else _SMALL_SCREEN
    size = [min(round(_PART_OF_SCREEN * whole), most) for whole, most in zip(screen, _LARGEST, strict=True)]
    corner = [round(0.5 * (1 - _PART_OF_SCREEN) * side) for side in size]
    return {"window-size": f"{size[0]},{size[1]}", "window-pos": f"{corner[0]},{corner[1]}"}


def _x11_screen() -> tuple[int, int]:
    """Its size in pixels, through the library that sumo-gui itself needs."""
    x11 = ctypes.CDLL("libX11.so.6")
    x11.XOpenDisplay.restype = ctypes.c_void_p
    display = ctypes.c_void_p(x11.XOpenDisplay(None))
    if not display:
        name = os.environ.get("DISPLAY")
        raise InputError(
            f"the GUI needs a display, and {f'{name} cannot be opened' if name else 'DISPLAY is not set'}; "
            "without a screen, use --record FILE, or run the command under xvfb-run"
        )
    screen = x11.XDefaultScreen(display)
    size = x11.XDisplayWidth(display, screen), x11.XDisplayHeight(display, screen)
    x11.XCloseDisplay(display)
    return size


def _scheme(with_ground: bool) -> ET.Element:
    """Vehicles at their true size. The view paints those without a role grey, which leaves them as they are."""
    ground = [element("background", backgroundColor=_rgb(GROUND))] if with_ground else []
    entries = [element("entry", color=_rgb(one), threshold=place) for place, one in enumerate(VEHICLE_COLOURS.values())]
    grey, largest = _rgb(VEHICLE_COLOURS["other"]), repr(sys.float_info.max)
    entries.append(element("entry", color=grey, threshold=largest, name="missing data"))
    colours = element("colorScheme", entries, name="by param (numerical)", interpolated=0)
    size = {"vehicle_minSize": "1", "vehicle_exaggeration": "1", "vehicle_constantSize": "0", "vehicleQuality": "2"}
    text = {"show": "1", "size": "60", "constantSize": "1", "color": "black", "bgColor": "white"}
    looks = {"vehicleMode": _BY_PARAMETER, "vehicleParam": ROLE, "vehicleTextParam": PLACE, **size}
    looks |= {f"vehicleText_{name}": value for name, value in text.items()}
    return element("scheme", [*ground, element("vehicles", [colours], **looks)], name="sumo-coop")


def _legend(path: Path) -> ET.Element:
    """A picture that stays in the top left corner of the view."""
    picture = legend(width=168, columns=1, letters=13)
    picture.resize((_TEXTURE, _TEXTURE), Image.Resampling.LANCZOS).save(path)
    width, height = picture.size
    place = {"centerX": _MARGIN + width / 2, "centerY": _MARGIN + height / 2, "width": width, "height": height}
    return element("decal", **place, file=path, screenRelative="true", layer=1000)


def _rgb(colour: Colour) -> str:
    return ",".join(map(str, colour))
