import shlex
import subprocess

import pytest
from click.testing import CliRunner
from PIL import Image

from sumo_coop.cli import main
from sumo_coop.simulation.launch import binary


def inspect(*arguments):
    return CliRunner().invoke(main, ["inspect", *map(str, arguments)], catch_exceptions=False)


def line_of(junction, result):
    return next(line for line in result.stdout.splitlines() if line.startswith(f"{junction} "))


def test_each_junction_is_managed_or_has_a_reason(crossroads):
    result = inspect(crossroads(folder="100% Straße; a"))
    assert line_of("C", result).endswith("managed")
    assert line_of("T", result).endswith("left to SUMO: signal")
    assert "1 managed, 2 left to SUMO (no conflicts: 1, signal: 1)" in result.stdout
    assert "short approach" not in result.stdout


@pytest.mark.parametrize(
    ("allowed", "totals"),
    [
        ("pedestrian delivery", "1 managed, 0 left to SUMO."),
        ("pedestrian bicycle", "0 managed, 1 left to SUMO (no motor traffic: 1)."),
        ("pedestrian", "0 managed, 0 left to SUMO."),
    ],
)
def test_only_motor_traffic_is_managed_and_a_place_to_turn_round_is_no_junction(crossroads, allowed, totals):
    config = crossroads()
    cross = ["--grid", "--grid.number=1", "--grid.attach-length=300", f"--default.allow={allowed}", "-o=cross.net.xml"]
    subprocess.run([binary("netgenerate"), *cross], cwd=config.parent, check=True)
    assert f"Junctions: {totals}" in inspect(config).stdout
    assert line_of("left0", inspect(config, "--junction", "left0")).endswith("dead end")


def test_signals_can_be_switched_off(crossroads):
    config = crossroads()
    assert line_of("T", inspect(config)).split()[3] == "T"
    for result in (inspect(config, "--signal-off", "T"), inspect(config, "--", "--tls.all-off")):
        assert "1 managed, 2 left to SUMO (no conflicts: 2)" in result.stdout
        assert "off, but vehicles do not cooperate there: T." in result.stdout


def test_a_short_zone_is_warned_of(crossroads, tmp_path):
    (tmp_path / "s.toml").write_text("short_horizon = 100")
    result = inspect(crossroads(), "--settings", tmp_path / "s.toml")
    assert "short_horizon gives 70 m" in line_of("C", result)
    assert "at 1 of the managed junctions, an approach is shorter" in result.stdout


@pytest.mark.parametrize(("west", "warned"), [(-60, True), (-200, False)])
def test_a_road_is_measured_across_plain_junctions(crossroads, west, warned):
    config = crossroads()
    places = {"W": (west, 0), "M": (-30, 0), "C": (0, 0), "E": (99, 0), "S": (0, -200), "N": (0, 99)}
    nodes = "".join(f'<node id="{name}" x="{x}" y="{y}"/>' for name, (x, y) in places.items())
    edges = "".join(f'<edge id="{a}{b}" from="{a}" to="{b}"/>' for a, b in ("WM", "MC", "CE", "SC", "CN"))
    config.with_name("n.xml").write_text(f"<nodes>{nodes}</nodes>")
    config.with_name("e.xml").write_text(f"<edges>{edges}</edges>")
    subprocess.run([binary("netconvert"), "-n=n.xml", "-e=e.xml", "-o=cross.net.xml"], cwd=config.parent, check=True)
    assert ("the road gives 5" in line_of("C", inspect(config))) == warned
    assert ("Warning" in inspect(config).stdout) == warned


def test_the_command_for_missing_internal_lanes_mends_the_network(crossroads, tmp_path):
    config = crossroads(options={"net-file": "flat.net.xml"})
    flatten = [binary("netconvert"), "-s=cross.net.xml", "--no-internal-links", "-o=flat.net.xml"]
    subprocess.run(flatten, cwd=config.parent, check=True)
    result = inspect(config)
    assert line_of("C", result).endswith("no internal lanes")
    subprocess.run([binary("netconvert"), *shlex.split(result.stdout.split("netconvert")[1])], cwd=tmp_path, check=True)
    assert line_of("C", inspect(config, "--", "-n", tmp_path / "mended.net.xml")).endswith("managed")


def test_the_drawing_shows_the_conflict_zone(crossroads, tmp_path):
    def orange(*arguments):
        inspect(crossroads(), "--draw", tmp_path / "j.png", *arguments)
        with Image.open(tmp_path / "j.png") as picture:
            return sum(pixels for pixels, (red, _, blue, _) in picture.getcolors(2**24) if red > blue + 50)

    assert orange() > 2000
    assert orange("--junction", "E") == 0


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--junction", "CC"], "did you mean 'C'"),
        (["--signal-off", "C"], "junction 'C' has no road signal to switch off; the signals are T"),
        (["--signal-off", "west"], "unknown signal 'west'; choose from T"),
        (["--draw", "j.doc"], "end its name in .png"),
        (["--draw", "j.png", "--junction", "C", "--junction", "T"], "one junction"),
        (["--", "-n", "absent.net.xml"], "absent.net.xml"),
    ],
)
def test_bad_input_is_named(crossroads, arguments, message):
    result = inspect(crossroads(), *arguments)
    assert result.exit_code == 2
    assert message in result.stderr


def test_the_network_may_be_named_through_the_environment(crossroads, monkeypatch):
    monkeypatch.setenv("NETWORK", "cross")
    assert "managed" in line_of("C", inspect(crossroads(options={"net-file": "${NETWORK}.net.xml"})))


@pytest.mark.parametrize("name", ["zones.svg", "zones.pdf", "zones.PNG"])
def test_a_drawing_can_be_repeated_and_keeps_another_file_of_its_name(crossroads, tmp_path, name):
    (tmp_path / name).write_text("mine")
    assert [inspect(crossroads(), "--draw", tmp_path / name).exit_code for _ in range(2)] == [0, 0]
    assert [path.read_text() for path in tmp_path.glob("earlier-*/*")] == ["mine"]
    assert (tmp_path / name).stat().st_size > 1000
