import shutil
import subprocess
import sys
import xml.etree.ElementTree as ET

import numpy as np
import pytest
import traci
from PIL import ImageGrab

from sumo_coop import InputError, attach, run
from sumo_coop.simulation import launch
from sumo_coop.simulation.view.looks import GROUND, PAPER, VEHICLE_COLOURS, ZONE_COLOURS
from sumo_coop.simulation.view.window import PLACE, REASON

WIDTH, HEIGHT = 1000, 700
LEGEND = 260  # [px] of the screen's width hold it
OWN_GROUND = (250, 240, 200)
OWN_VIEW = """<viewsettings>
    <scheme name="mine"><background backgroundColor="250,240,200"/></scheme> <delay value="0"/>
</viewsettings>"""
STANDING = """<vehicle id="standing" depart="0" departPos="230">
    <route edges="WC"/> <stop lane="WC_0" endPos="230" duration="9999"/>
</vehicle>"""


@pytest.fixture
def screen(monkeypatch):
    if not shutil.which("Xvfb"):
        pytest.skip("needs Xvfb")
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", f"{WIDTH}x{HEIGHT}x24", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        monkeypatch.setenv("DISPLAY", f":{server.stdout.readline().strip()}")
        yield
        server.terminate()


def where(picture, colour):
    """The rows and the columns of the pixels of that colour."""
    return np.nonzero((picture == colour).all(axis=2))


def test_it_opens_large_on_the_junction_with_a_legend_and_cars_of_true_size(crossroads, screen):
    class DrawnError(Exception):
        pass

    def look(*_):
        """The window is drawn at its own pace, and its first frames may lack a part or show another view."""
        picture = np.asarray(ImageGrab.grab())
        legend = all(where(picture[:, :LEGEND], shown)[0].size > 50 for shown in (PAPER, *VEHICLE_COLOURS.values()))
        car, area = (where(picture[:, LEGEND:], shown)[1] for shown in (VEHICLE_COLOURS["other"], conflict))
        if legend and car.size and area.size and LEGEND + area.mean() == pytest.approx(WIDTH / 2, abs=20):
            raise DrawnError(picture)

    conflict = ZONE_COLOURS["conflict"]
    with pytest.raises(DrawnError) as drawn:
        run(crossroads(STANDING, {"end": 200}), share=0, gui=True, progress=look)
    (picture,) = drawn.value.args
    rows, columns = where(picture, GROUND)
    assert columns.min() > 0 and np.ptp(columns) > 0.8 * WIDTH and columns.max() < WIDTH - 1

    view = picture[rows.min() : rows.max(), LEGEND : columns.max()]
    lane = len(where(view[:, :1], ZONE_COLOURS["short"])[0])  # 3 m of it are painted
    assert 3 < np.ptp(where(view, VEHICLE_COLOURS["other"])[1]) * 3 / lane < 6


def test_the_window_shows_the_stages_on_the_scenarios_own_view_and_changes_no_result(crossroads, screen, tmp_path):
    config = crossroads(options={"end": 30, "gui-settings-file": "view.xml"})
    config.with_name("view.xml").write_text(OWN_VIEW)
    unseen = {OWN_GROUND, ZONE_COLOURS["short"], VEHICLE_COLOURS["short"], VEHICLE_COLOURS["committed"]}

    def look(done, _):
        if done >= 14 and unseen:
            beside_legend = ImageGrab.grab((LEGEND, 0, WIDTH, HEIGHT))
            unseen.difference_update(colour for pixels, colour in beside_legend.getcolors(2**24) if pixels > 5)

    fcd = ["--fcd-output", tmp_path / "fcd.xml", "--fcd-output.params", PLACE]
    watched = run(config, share=0.6, gui=True, progress=look, sumo_options=fcd)
    assert watched == run(config, share=0.6) | {"sumo_options": watched["sumo_options"]}
    assert not unseen
    places = [(v.get("id"), v.get(PLACE)) for v in ET.parse(tmp_path / "fcd.xml").iter("vehicle")]
    assert {"1", "2"} <= {place for _, place in places}
    assert len({name for name, place in places if place}) <= watched["cooperative"]["departed"] < watched["departed"]


def test_a_cooperative_vehicle_shows_its_reason_as_a_parameter(crossroads, screen, tmp_path):
    config = crossroads(f'{STANDING}<trip id="car" depart="0" from="WC" to="CE" departPos="150"/>', {"end": 20})
    fcd = ["--fcd-output", tmp_path / "fcd.xml", "--fcd-output.params", REASON, "--delay", "0"]
    run(config, share=1, gui=True, sumo_options=fcd)
    reasons = [v.get(REASON) for v in ET.parse(tmp_path / "fcd.xml").iter("vehicle") if v.get("id") == "car"]
    assert "free" in reasons and reasons[-1] == "leader: standing"


def test_a_refusal_outlives_the_window(crossroads, screen):
    with pytest.raises(InputError, match=r"absent\.xml' is not accessible"):
        run(crossroads(options={"route-files": "absent.xml"}), gui=True)


@pytest.mark.skipif(sys.platform != "linux", reason="other systems need no DISPLAY")
def test_without_a_display_the_ways_out_are_named(crossroads, monkeypatch):
    monkeypatch.delenv("DISPLAY", raising=False)
    with pytest.raises(InputError, match=r"--record.*xvfb-run"):
        run(crossroads(), gui=True)


def test_an_attachment_notices_a_lane_that_is_slowed_without_a_traci_call_of_the_users(crossroads, screen):
    config = crossroads('<trip id="car" depart="0" from="WC" to="CE" departSpeed="max"/>')
    traci.start([launch.binary("sumo-gui"), "-c", str(config), "--start", "--quit-on-end"])
    try:
        coop = attach(traci, share=1)
        coop.step(2)
        with coop._listener._own_calls():  # like a click, this passes no hook
            traci.lane.setMaxSpeed("CE_0", 3)
        coop.step(5)
        controller = coop._listener.live.cooperation.loop
        assert controller.world.reader.limit(controller.network.lanes["CE_0"]) == 3
    finally:
        traci.close()
