import av
import numpy as np
import pytest

from sumo_coop import InputError, run
from sumo_coop.simulation.view.looks import VEHICLE_COLOURS

ONE_CAR = """<vType id="steady" sigma="0" speedDev="0"/>
    <trip id="car" type="steady" depart="{}" from="WC" to="CE" departSpeed="max"/>"""


@pytest.fixture(autouse=True)
def no_screen(monkeypatch):
    monkeypatch.delenv("DISPLAY", raising=False)


def frames(path):
    with av.open(path) as film:
        return [frame.to_ndarray(format="rgb24") for frame in film.decode(video=0)]


def columns(frame, role, blur=0):
    """Where vehicles in that role are, on the road from the west."""
    road = frame[round(0.42 * len(frame)) : round(0.48 * len(frame))].astype(int)
    return np.nonzero(abs(road - VEHICLE_COLOURS[role]).max(axis=2) <= blur)[1]


@pytest.mark.parametrize(("name", "shape"), [("film.gif", (450, 800, 3)), ("new/film.MP4", (720, 1280, 3))])
def test_a_film_shows_the_stretch_and_changes_no_result(crossroads, tmp_path, name, shape):
    config = crossroads(ONE_CAR.format(0))
    assert run(config, share=1, record=tmp_path / name, record_from=15, record_for=2) == run(config, share=1)
    shown = frames(tmp_path / name)
    assert (len(shown), shown[0].shape) == (21, shape)
    assert columns(shown[0], "short", blur=15).size and columns(shown[-1], "committed", blur=15).size


def test_a_car_moves_evenly_between_long_steps_at_its_true_size(crossroads, tmp_path):
    config = crossroads(ONE_CAR.format(0), {"step-length": 1})
    run(config, share=0, record=tmp_path / "film.gif", record_from=13, record_for=2, backend="traci")
    car = [columns(frame, "other") for frame in frames(tmp_path / "film.gif")]
    moves = np.diff([one.max() for one in car])
    assert np.ptp(moves) <= 2
    assert np.ptp(car[0]) * 1.4 / moves.mean() == pytest.approx(5, abs=0.7)  # it drives 1.4 m in a frame


def test_without_a_time_it_waits_for_traffic(crossroads, tmp_path):
    run(crossroads(ONE_CAR.format(100)), share=0, record=tmp_path / "film.gif", record_for=1)
    assert all(columns(frame, "other").size for frame in frames(tmp_path / "film.gif"))


def test_an_interrupted_run_keeps_its_film_and_an_earlier_one(crossroads, tmp_path):
    def interrupt(done, _):
        if done == 2:
            raise KeyboardInterrupt

    (tmp_path / "film.gif").write_text("from last week's talk")
    with pytest.raises(KeyboardInterrupt):
        run(crossroads(), record=tmp_path / "film.gif", record_from=1, progress=interrupt)
    assert len(frames(tmp_path / "film.gif")) == 11
    assert (tmp_path / "earlier-1" / "film.gif").read_text() == "from last week's talk"


def test_a_run_that_ends_before_the_stretch_says_so(crossroads, tmp_path, caplog):
    assert run(crossroads(ONE_CAR.format(0)), share=1, record=tmp_path / "film.gif", record_from=500)["arrived"] == 1
    assert "ended before" in caplog.text and not (tmp_path / "film.gif").exists()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"record": "film.avi"}, r"\.gif or \.mp4"),
        ({"record": 1}, "must be a file"),
        ({"record": "scenario/cross.sumocfg/film.gif"}, "is a file"),
        ({"record_for": 5}, "no file"),
        ({"record": "film.gif", "record_for": 0}, "positive"),
        ({"record": "film.gif", "record_from": float("nan")}, "time in seconds"),
        ({"record": "film.gif", "record_from": 30, "sumo_options": ["--end", "20"]}, "from 0 s to 20 s"),
        ({"record": "film.gif", "sumo_options": ["--mesosim"]}, "mesoscopic"),
    ],
)
def test_what_cannot_be_recorded_is_refused_before_the_run(crossroads, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match=message):
        run(crossroads(), out="out", **arguments)
    assert [path.name for path in tmp_path.iterdir()] == ["scenario"]
