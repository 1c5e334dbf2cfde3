import re
import shlex
import subprocess
from pathlib import Path
from xml.etree.ElementTree import canonicalize

import pytest
import sumolib
from click.testing import CliRunner

from sumo_coop.cli import main

ROOT = Path(__file__).parents[2]
EXAMPLES = [
    shlex.split(line)
    for folder in ("networks", "scenarios")
    for line in re.findall(r"^sumo-coop generate (.*)", (ROOT / folder / "README.md").read_text(), re.MULTILINE)
]
NETGENERATED = dict(re.findall(r"^netgenerate -o (\S+) (.*)", (ROOT / "scenarios/README.md").read_text(), re.MULTILINE))


def generate(*arguments):
    return CliRunner().invoke(main, ["generate", *map(str, arguments)])


def contents(folder):
    return {file.name: file.read_text() for file in folder.iterdir() if file.is_file()}


@pytest.mark.parametrize("arguments", EXAMPLES, ids=lambda arguments: arguments[0])
def test_each_example_is_what_its_command_makes(tmp_path, arguments):
    folder, *options = arguments
    assert generate(tmp_path, *options).exit_code == 0
    made = contents(tmp_path)
    assert made == {name: (ROOT / folder / name).read_text() for name in made}


@pytest.mark.parametrize("network", NETGENERATED)
def test_each_other_network_is_what_netgenerate_makes(tmp_path, network):
    made = tmp_path / "made.net.xml"
    subprocess.run([sumolib.checkBinary("netgenerate"), "-o", made, *NETGENERATED[network].split()], check=True)
    assert canonicalize(from_file=made, strip_text=True) == canonicalize(from_file=ROOT / network, strip_text=True)


def test_every_example_has_its_command():
    examples = {file.parent for folder in ("networks", "scenarios") for file in ROOT.glob(f"{folder}/*/*.net.xml")}
    examples -= {(ROOT / network).parent for network in NETGENERATED}
    assert examples == {ROOT / folder for folder, *_ in EXAMPLES} != set()


def test_repeating_works_and_different_files_need_force(tmp_path):
    folder = tmp_path / "Straße 1" / "new"
    assert [generate(folder).exit_code for _ in range(2)] == [0, 0]
    before = contents(folder)
    assert set(before) == {"network.net.xml", "demand.rou.xml", "scenario.sumocfg"}

    refused = generate(folder, "--step-length", 0.5)
    assert refused.exit_code == 2
    assert "a different scenario.sumocfg;" in refused.stderr
    assert contents(folder) == before

    assert generate(folder, "--step-length", 0.5, "--force").exit_code == 0
    assert '<step-length value="0.5" />' in contents(folder)["scenario.sumocfg"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--roads 1", "--roads must be from 2 to 10, not 1"),
        ("--roads 1000000", "--roads must be from 2 to 10"),
        ("--lanes 4", "--lanes must be from 1 to 3"),
        ("--layout roundabout --lanes 3", "--lanes must be from 1 to 2"),
        ("--layout roundabout --junction-type allway_stop", "cannot go with --layout roundabout"),
        ("--speed nan", "--speed must be"),
        ("--step-length 0", "--step-length must be"),
        ("--layout arm", "did you mean 'arms'?"),
        ("--junction-type all_way_stop", "did you mean 'allway_stop'?"),
        ("--rate 1440", "vehicles per second, not 1440"),
        ("--noncoop-rate nan", "--noncoop-rate must be"),
        ("--rate 0.1,0.2", "each of the 3 roads"),
        ("--rate fast", "'fast' is not a number"),
        ("--turns 1,1,1", "--turns needs --layout arms"),
        ("--layout arms --turns 1,1", "three weights"),
        ("--layout arms --turns 0,1,0", "no weight to any turn that 3 arms allow"),
    ],
)
def test_bad_options_name_the_cause_and_write_nothing(tmp_path, options, cause):
    result = generate(tmp_path / "out", *options.split())
    assert result.exit_code == 2
    assert cause in result.stderr
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("below", ["", "deeper"])
def test_a_file_in_the_way_is_kept(tmp_path, below):
    (tmp_path / "notes").write_text("mine")
    result = generate(tmp_path / "notes" / below, "--force")
    assert result.exit_code == 2
    assert "is a file" in result.stderr
    assert contents(tmp_path) == {"notes": "mine"}


@pytest.mark.parametrize(
    ("options", "status"),
    [("--roads 2 --rate 0,6", 0), ("--roads 2 --noncoop-rate 0,1", 0), ("--rate 0,6", 2), ("--roads 2 --rate 0,25", 2)],
)
def test_a_decimal_comma_is_pointed_out(tmp_path, options, status):
    result = generate(tmp_path, *options.split())
    assert (result.exit_code, "write decimals with a point" in result.stderr) == (status, True)


def test_a_rate_for_each_road_draws_no_remark(tmp_path):
    assert generate(tmp_path, "--roads", 2, "--rate", "0.3,0").stderr == ""
