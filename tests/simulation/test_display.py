import shutil
import subprocess
import sys
import xml.etree.ElementTree as ET

import pytest
from PIL import ImageGrab

from sumo_coop import InputError, run
from sumo_coop.simulation import display

PLAIN_VIEW = """<viewsettings>
    <scheme name="mine"><background backgroundColor="250,240,200"/></scheme> <delay value="0"/>
</viewsettings>"""


@pytest.fixture
def screen(monkeypatch):
    if not shutil.which("Xvfb"):
        pytest.skip("needs Xvfb")
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1000x700x24", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        monkeypatch.setenv("DISPLAY", f":{server.stdout.readline().strip()}")
        yield
        server.terminate()


def test_the_window_shows_the_zones_on_the_scenarios_own_view_and_changes_no_result(crossroads, screen, tmp_path):
    options = {"end": 24, "gui-settings-file": "view.xml", "window-size": "1000,700", "window-pos": "0,0"}
    config = crossroads(options=options)
    config.with_name("view.xml").write_text(PLAIN_VIEW)
    seen = set()

    def look(done, _):
        if done >= 12 and done % 2 == 0:
            seen.update(colour for pixels, colour in ImageGrab.grab().getcolors(2**24) if pixels > 5)

    fcd = ["--fcd-output", tmp_path / "fcd.xml", "--fcd-output.params", display.PLACE]
    watched = run(config, share=0.6, gui=True, progress=look, sumo_options=fcd)
    assert watched == run(config, share=0.6) | {"sumo_options": watched["sumo_options"]}
    assert {(250, 240, 200), *display.ZONE_COLOURS.values(), display.STAGE_COLOURS["committed"]} <= seen
    places = [(v.get("id"), v.get(display.PLACE)) for v in ET.parse(tmp_path / "fcd.xml").iter("vehicle")]
    assert {"1", "2"} <= {place for _, place in places}
    assert len({name for name, place in places if place}) <= watched["cooperative"]["departed"] < watched["departed"]


def test_a_refusal_outlives_the_window(crossroads, screen):
    with pytest.raises(InputError, match=r"absent\.xml' is not accessible"):
        run(crossroads(options={"route-files": "absent.xml"}), gui=True)


@pytest.mark.skipif(sys.platform != "linux", reason="other systems need no DISPLAY")
def test_without_a_display_the_way_out_is_named(crossroads, monkeypatch):
    monkeypatch.delenv("DISPLAY", raising=False)
    with pytest.raises(InputError, match="xvfb-run"):
        run(crossroads(), gui=True)
