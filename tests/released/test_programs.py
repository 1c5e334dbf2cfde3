"""A program written against a release keeps working. Add to these tests; never take a name out of them."""

import csv
from dataclasses import asdict
from importlib import import_module
from pathlib import Path

import libsumo
import pytest
import traci
from click.testing import CliRunner

import sumo_coop
from sumo_coop import Approaching, InputError, Settings, SimulationError, attach, compare, run
from sumo_coop._build import compiled
from sumo_coop.cli import main
from sumo_coop.pointmass import experiments
from sumo_coop.pointmass.scene import Scene
from sumo_coop.pointmass.world import simulate

STORED = Path(__file__).with_name("format_1")
CONFIG = STORED / "scenario/scenario.sumocfg"
DEFAULTS = {
    "policy": "two-stage", "assume": "lawful", "solver": "dp", "long_horizon": 600, "short_horizon": 200, "window": 6,
    "period": 1, "max_slowdown": 20, "joint_order": True, "gating": True, "virtual_platoon": False, "max_wait": 60,
    "headway": 0.25, "safety_margin": 0.3, "exit_horizon": 1, "message_delay": 0.1, "message_loss": 0,
    "message_range": 10000, "observation_delay": 0.1,
}  # fmt: skip
PAPER_COLUMNS = {
    "ordering": "policy coop_rate A W cost ci95 driven_cost driven_cost_ci95 violations runs",
    "short_horizon": "policy coop_rate non_coop_rate driver cost ci95 throughput throughput_ci95 violations runs",
    "offline": "policy coop_rate cost ci95 driven_cost driven_cost_ci95 worst_wait worst_wait_ci95 violations runs",
    "findings": "claim coop_rate non_coop_rate figure before after gain ci95 verdict",
}


def command(line):
    result = CliRunner().invoke(main, line)
    assert result.exit_code == 0, result.output
    return result.output


def test_the_names():
    assert issubclass(InputError, ValueError) and issubclass(SimulationError, RuntimeError)
    assert sumo_coop.__version__ in command("--version")
    assert compiled() == (not import_module("sumo_coop.policy.motion.kinematics").__file__.endswith(".py"))
    fields = {"id": "a", "lane": "b", "cooperative": True, "distance": 1, "speed": 2, "earliest": 3, "waited": 4}
    assert Approaching(*fields.values()) == Approaching(**fields)


def test_the_settings():
    assert DEFAULTS.items() <= asdict(Settings()).items()
    published = {"joint_order": False, "gating": False, "virtual_platoon": True, "max_slowdown": 1, "period": 2}
    for policy in ("paper", "minimax", "fifo", "following"):
        assert Settings().with_policy(policy) == Settings(**DEFAULTS | published | {"policy": policy})
    assert Settings(assume="worst-case", solver="pulp").solver == "pulp"


def test_run(tmp_path):
    seen, times = [], []

    def nearest_first(vehicles):
        seen.extend(vehicles)
        return sorted(vehicles, key=lambda vehicle: vehicle.distance)

    summary = run(
        CONFIG, share=1, types=["coop"], settings=Settings(), junctions=["centre"], seed=1, out=tmp_path,
        backend="libsumo", gui=False, sumo_options=["--end", "30"], sumo_binary=None, order=nearest_first,
        progress=lambda done, total: times.append((done, total)),
    )  # fmt: skip
    assert (summary["order"], times[-1], type(seen[0])) == ("nearest_first", (30, 30), Approaching)
    assert summary["cooperative"]["delay"] >= 0


@pytest.mark.parametrize("sumo", [libsumo, traci], ids=["libsumo", "traci"])
def test_attach(sumo):
    sumo.start([str(Path(libsumo.__file__).parents[1] / "sumo/bin/sumo"), "-c", str(CONFIG), "--no-step-log"])
    try:
        with attach(
            sumo, share=1, types=["coop"], settings=Settings(), junctions=["centre"], seed=1, order=list
        ) as coop:
            while sumo.simulation.getMinExpectedNumber():
                sumo.simulationStep()
    finally:
        sumo.close()
    coop.detach()
    summary = coop.summary()
    assert summary["scheduled_crossings"] + summary["native_crossings"] == summary["cooperative"]["departed"] > 0
    keys = "format versions share types seed settings order notices native_reasons messages junctions departed"
    assert {*keys.split(), "non_cooperative"} <= summary.keys()


def test_compare(tmp_path):
    result = compare(
        CONFIG, out=tmp_path, shares=[1], policies=["fifo"], seeds=1, scales=[1], baselines=["signal"], warmup=1,
        settings=Settings(), junctions=["centre"], sumo_options=["--end", "40"], jobs=1, scheduler=None,
    )  # fmt: skip
    assert [(row["policy"], row["status"]) for row in result["runs"]] == [
        (n, "ok") for n in ("plain", "signal", "fifo")
    ]
    assert result.keys() >= {"format", "config", "command", "versions", "scenario", "settings", "verdict"}
    assert result["differences"] and result["junctions"]
    plots = ("delay_share", "delay_demand", "time_space", "delay_map", "safety")
    assert all((tmp_path / "plots" / f"{plot}.{kind}").is_file() for plot in plots for kind in ("png", "svg"))


def test_the_point_mass_world():
    scene = Scene(
        coop_rate=0.5, non_coop_rate=0.1, span=20, zones=(5, 5), length=5, max_speed=20, max_accel=3, max_brake=4,
        step=0.1, driver="random", driver_power=1, observation_loss=0,
    )  # fmt: skip
    outcome = simulate(scene=scene, settings=Settings(window=6, period=2, max_wait=15), seed=1, arrivals=None)
    costs, order_costs, throughput, violations = outcome
    assert (outcome.costs, outcome.order_costs, outcome.throughput) == (costs, order_costs, throughput)
    assert len(costs) == len(order_costs) > 0 == violations == outcome.violations
    assert scene.margin(0.1) == pytest.approx(28 / 3)


@pytest.mark.usefixtures("undrawn")
def test_the_commands(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    settings, config = f"--settings '{STORED / 'settings.toml'}'", "made/scenario.sumocfg"
    command(
        "generate made --roads 4 --layout arms --lanes 1 --junction-type priority --left-hand --length 100"
        " --exit-length 30 --speed 14 --rate 0.3 --noncoop-rate 0.1,0,0,0 --turns 1,2,1 --duration 20"
        " --step-length 0.5 --force"
    )
    command(f"inspect {config} --junction centre --draw zones.png {settings} -- --tls.all-off")
    program = Path(libsumo.__file__).parents[1] / "sumo/bin/sumo"
    command(
        f"run {config} --coop-share 0.5 --coop-type coop --policy fifo --assume lawful {settings} --junction centre"
        f" --seed 1 --backend traci --sumo-binary '{program}' --out run -- --end 30"
    )
    command(
        f"compare {config} --out report --shares 1 --policies minimax --seeds 1 --scales 1 --baselines allway-stop"
        f" --warmup 1 --junction centre {settings} --jobs 1 -- --end 30"
    )
    files = ("made/network.net.xml", "made/demand.rou.xml", "zones.png", "run/vehicles.csv", "report/report.html")
    assert all(Path(name).is_file() for name in files)
    # These need a screen or a cluster, which the tests of the display and of the sweep give them.
    for name, flag in (("run", "--gui"), ("compare", "--scheduler"), ("paper", "--scheduler")):
        assert flag in command(f"{name} -h")


def test_the_tables_of_paper(tmp_path, monkeypatch):
    small = experiments.Design(
        span=10.0, ordering_rates=(1.0,), long_horizons=(0, 600), windows=(6,), coop_rates=(0.2,), non_coop_rates=(0.1,)
    )
    monkeypatch.setattr(experiments, "Design", lambda: small)
    command(f"paper --out '{tmp_path}' --runs 1 --seed 2")
    for table, columns in PAPER_COLUMNS.items():
        header = next(csv.reader((tmp_path / f"{table}.csv").read_text(encoding="utf-8").splitlines()))
        assert header[: len(columns.split())] == columns.split()
