"""Small generated networks, driven in real SUMO and watched from outside the controller."""

import subprocess
from collections import Counter
from dataclasses import dataclass, field
from itertools import combinations
from pathlib import Path
from runpy import run_path
from statistics import fmean

import libsumo
import pytest

import sumo_coop
from sumo_coop.generate.blueprint import Blueprint
from sumo_coop.generate.scenario import generate
from sumo_coop.simulation.launch import binary
from sumo_coop.simulation.selection import Selection


@dataclass
class Outcome:
    cooperative: set = field(default_factory=set)
    overlaps: set = field(default_factory=set)  # pairs with a cooperative vehicle, SUMO's collisions included
    hard_braking: set = field(default_factory=set)
    speeding: set = field(default_factory=set)
    delays: dict = field(default_factory=dict)
    teleports: int = 0
    left: int = 0  # vehicles that had not arrived at the end
    scheduled: int = 0
    native: Counter = field(default_factory=Counter)
    summary: dict = field(default_factory=dict)
    notices: list = field(default_factory=list)

    @property
    def delay(self):
        return fmean(self.delays.values())

    def assert_clean(self, scheduled=0.9):
        assert (self.overlaps, self.speeding, self.teleports, self.left) == (set(), set(), 0, 0)
        assert self.summary["broken_promises"] == 0
        assert self.scheduled >= scheduled * (self.scheduled + self.native.total()) > 0, self.native


_BODIES = run_path(str(Path(__file__).parents[2] / "tools" / "random_scenarios" / "bodies.py"))


class _Watch:
    def __init__(self, outcome, selection):
        self.outcome, self.selection, self.bodies = outcome, selection, {}
        self.parts = max(round(libsumo.simulation.getDeltaT() / 0.1), 1)
        _BODIES["forget_network"]()

    def step(self):
        ask, outcome, before, self.bodies = libsumo.vehicle, self.outcome, self.bodies, {}
        for name in ask.getIDList():
            if not ask.getLaneID(name):
                continue
            if name not in outcome.delays and self.selection.cooperates(name):
                outcome.cooperative.add(name)
            outcome.delays[name] = ask.getTimeLoss(name) + ask.getDepartDelay(name)
            if ask.getAcceleration(name) < -ask.getDecel(name) - 0.5:
                outcome.hard_braking.add(name)
            if name in outcome.cooperative and ask.getSpeed(name) > ask.getAllowedSpeed(name) + 0.5:
                outcome.speeding.add(name)
            self.bodies[name] = before.get(name) or _BODIES["Body"](name)
            self.bodies[name].move()
        pairs = {frozenset((hit.collider, hit.victim)) for hit in libsumo.simulation.getCollisions()}
        for a, b in combinations([body for name, body in self.bodies.items() if name in before], 2):
            if (a.crossing or b.crossing) and abs(a.front - b.front) < 20 + 3 * self.parts:
                if any(a.overlaps(b, (k + 1) / self.parts) for k in range(self.parts)):
                    pairs.add(frozenset((a.name, b.name)))
        outcome.overlaps |= {pair for pair in pairs if pair & outcome.cooperative}
        outcome.teleports += libsumo.simulation.getStartingTeleportNumber()


@pytest.fixture
def drive():
    """Runs a config to its end, and returns what an observer saw. `each_step` may read and command SUMO."""

    def run(config, share=1.0, *options, seed=1, until=900, each_step=None, types=(), controller=None, **settings):
        checks = ["--collision.check-junctions", "--collision.action", "warn"]
        checks += [] if "--collision.mingap-factor" in options else ["--collision.mingap-factor", "0"]
        libsumo.start(["sumo", "-c", str(config), "--seed", str(seed), "-W", "--no-step-log", *checks, *options])
        try:
            outcome = Outcome()
            watch = _Watch(outcome, Selection(libsumo, share, types, seed))
            with sumo_coop.attach(
                libsumo, share=share, types=types, settings=sumo_coop.Settings(**settings), controller=controller
            ) as coop:
                while libsumo.simulation.getMinExpectedNumber() and libsumo.simulation.getTime() < until:
                    libsumo.simulationStep()
                    watch.step()
                    if each_step is not None:
                        each_step(libsumo.simulation.getTime())
            summary = outcome.summary = coop.summary()
            outcome.scheduled, outcome.native = summary["scheduled_crossings"], Counter(summary["native_reasons"])
            outcome.left, outcome.notices = libsumo.simulation.getMinExpectedNumber(), summary["notices"]
            return outcome
        finally:
            libsumo.close()

    return run


@pytest.fixture
def intersection(tmp_path):
    """A generated intersection; `vtype` is more attributes for all its vehicles."""

    def make(vtype="", rate=0.4, **blueprint):
        town = {"roads": 4, "layout": "arms", "speed": 14, "length": 250, "exit_length": 100, "duration": 100}
        folder = tmp_path / f"generated{len(list(tmp_path.iterdir()))}"
        config = generate(Blueprint(**{**town, "step_length": 0.2, "rate": (rate,), **blueprint}), folder)
        demand = folder / "demand.rou.xml"
        demand.write_text(demand.read_text().replace("<vType ", f"<vType {vtype} "))
        return config

    return make


@pytest.fixture
def town(tmp_path):
    """A network from short descriptions: nodes as 'id x y attributes', roads as 'from to attributes'.

    A road's id is its two node ids; '<>' between them makes it two-way.
    """

    def make(nodes, roads, demand, *netconvert, extra="", step=0.5):
        def attributes(words):
            return " ".join('{}="{}"'.format(*word.split("=")) for word in words)

        text = ""
        for node in nodes.split(";"):
            name, x, y, *more = node.split()
            text += f'<node id="{name}" x="{x}" y="{y}" {attributes(more)}/>'
        (tmp_path / "n.xml").write_text(f"<nodes>{text}</nodes>")
        text = ""
        for road in roads.split(";"):
            a, b, *more = road.replace("<>", "").split()
            for start, end in [(a, b), (b, a)] if "<>" in road else [(a, b)]:
                text += f'<edge id="{start}{end}" from="{start}" to="{end}" {attributes(more)}/>'
        (tmp_path / "e.xml").write_text(f"<edges>{text}{extra}</edges>")
        command = [binary("netconvert"), "-n", "n.xml", "-e", "e.xml", "-o", "net.xml", "--default.speed", "14"]
        subprocess.run([*command, *netconvert], cwd=tmp_path, check=True, capture_output=True)
        (tmp_path / "rou.xml").write_text(f"<routes>{demand}</routes>")
        options = f'<net-file value="net.xml"/><route-files value="rou.xml"/><step-length value="{step}"/>'
        (tmp_path / "town.sumocfg").write_text(f"<configuration>{options}</configuration>")
        return tmp_path / "town.sumocfg"

    return make


@pytest.fixture
def flows():
    """Poisson flows for 100 s, each given as 'from to rate attributes'."""

    def make(text):
        made = ""
        for index, flow in enumerate(text.split(";")):
            start, end, rate, *more = flow.split()
            made += (
                f'<flow id="f{index}" from="{start}" to="{end}" end="100" period="exp({rate})" departSpeed="max"'
                f' departLane="best" {" ".join(more)}/>'
            )
        return made

    return make
