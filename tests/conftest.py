"""A small real scenario for the tests of the plugin and its commands."""

import shutil
import subprocess
from collections import defaultdict
from pathlib import Path

import pytest

from sumo_coop.simulation.launch import binary

_NODES = """<nodes>
    <node id="C" x="0" y="0" type="priority"/>
    <node id="W" x="-250" y="0"/> <node id="E" x="250" y="0"/>
    <node id="S" x="0" y="-250"/> <node id="N" x="0" y="250"/>
    <node id="T" x="400" y="0" type="traffic_light"/> <node id="F" x="450" y="0"/>
</nodes>"""
_EDGES = """<edges>
    <edge id="WC" from="W" to="C" speed="14" priority="2"/> <edge id="CE" from="C" to="E" speed="14" priority="2"/>
    <edge id="SC" from="S" to="C" speed="14" priority="1"/> <edge id="CN" from="C" to="N" speed="14" priority="1"/>
    <edge id="ET" from="E" to="T" speed="14"/> <edge id="TF" from="T" to="F" speed="14"/>
</edges>"""
_FLOWS = """
    <vType id="car"/>
    <flow id="major" type="car" from="WC" to="CE" end="60" period="exp(0.3)" departSpeed="max"/>
    <flow id="minor" type="car" from="SC" to="CN" end="60" period="exp(0.2)" departSpeed="max"/>"""


@pytest.fixture(scope="session")
def crossroads_network(tmp_path_factory):
    """Two one-way roads that cross at C, the one from W with priority; further east is the signal T."""
    folder = tmp_path_factory.mktemp("crossroads")
    (folder / "nod.xml").write_text(_NODES)
    (folder / "edg.xml").write_text(_EDGES)
    command = [binary("netconvert"), "-n", "nod.xml", "-e", "edg.xml", "-o", "cross.net.xml"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return folder / "cross.net.xml"


@pytest.fixture
def crossroads(crossroads_network, tmp_path):
    """Writes a config for that network, with the given demand and options, and returns its path."""

    def write(routes=_FLOWS, options=(), folder="scenario") -> Path:
        home = tmp_path / folder
        home.mkdir(exist_ok=True)
        shutil.copy(crossroads_network, home)
        (home / "cross.rou.xml").write_text(f"<routes>{routes}</routes>", encoding="utf-8")
        values = {"net-file": "cross.net.xml", "route-files": "cross.rou.xml", "step-length": 0.5, **dict(options)}
        lines = "\n".join(f'<{name} value="{value}"/>' for name, value in values.items())
        (home / "cross.sumocfg").write_text(f"<configuration>\n{lines}\n</configuration>\n", encoding="utf-8")
        return home / "cross.sumocfg"

    return write


@pytest.fixture
def undrawn(monkeypatch):
    """A report without its plots, which take longer than a small sweep."""

    def no_plots(folder, *_):
        folder.mkdir()
        return defaultdict(str)

    monkeypatch.setattr("sumo_coop.evaluation.report.pictures.draw_all", no_plots)
