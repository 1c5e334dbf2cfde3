"""Time the plugin beside plain SUMO.

benchmark.py town CFG [-- SUMO OPTIONS]       whole commands, start-up included, at shares 0, 0.5 and 1
benchmark.py backends CFG [-- SUMO OPTIONS]   traci against libsumo at share 0.5, and its round trips
benchmark.py radio CFG [-- SUMO OPTIONS]      a radio that loses 30% of its messages against a perfect one
benchmark.py scaling                          a small grid against one ten times its size, and a run ten times as long
benchmark.py decisions                        one vehicle's decision, with nothing shared between vehicles
benchmark.py rl CFG [-- SUMO OPTIONS]         the Gymnasium environment at share 0.5, resets included
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections import Counter
from functools import partial
from pathlib import Path
from unittest.mock import patch

import libsumo
import numpy as np
from traci.connection import Connection

from sumo_coop import Settings, run
from sumo_coop._build import compiled
from sumo_coop.control.loop import ControlLoop
from sumo_coop.generate.blueprint import Blueprint
from sumo_coop.generate.scenario import generate
from sumo_coop.policy.crossing import LONG
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.step import decide
from sumo_coop.simulation.launch import BACKENDS, binary

SHARES = (0, 0.5, 1)


def timed(*command: object) -> tuple[float, float]:
    """Wall time [s] and peak memory [MiB] of a command."""
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {' '.join(map(str, command))}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def product(config: Path, share: float, out: Path, options: list[str], *more: object) -> tuple[float, float]:
    flags = "--coop-share", share, "--out", out, *more
    return timed(sys.executable, "-m", "sumo_coop", "run", config, *flags, "--", *options)


def town(config: Path, options: list[str], repeats: int, scratch: Path) -> None:
    """Each run is set against the mean of the plain runs just before and after it, as a machine's speed drifts."""
    command = binary("sumo"), "-c", config, "--no-step-log", *options
    plain, memory = [timed(*command)[0]], 0.0
    ratios: dict[float, list[float]] = {share: [] for share in SHARES}
    for share in repeats * SHARES:
        seconds, peak = product(config, share, scratch / "out", options)
        plain.append(timed(*command)[0])
        ratios[share].append(seconds / np.mean(plain[-2:]))
        memory = max(memory, peak)
    print(f"plain SUMO: {_median(plain)} s; sumo-coop's peak memory: {memory:.0f} MiB")
    for share in SHARES:
        print(f"share {share}: {_median(ratios[share])} times plain SUMO's time")


def radio(config: Path, options: list[str], repeats: int, scratch: Path) -> None:
    (scratch / "lossy.toml").write_text("message_loss = 0.3")
    for share in SHARES[1:]:
        run_with = partial(product, config, share, scratch / "out", options)
        ratios = [run_with("--settings", scratch / "lossy.toml")[0] / run_with()[0] for _ in range(repeats)]
        print(f"share {share}: {_median(ratios)} times a perfect radio's time")


def _median(values: list[float]) -> str:
    return f"{np.median(values):.2f} (median of {len(values)}, from {min(values):.2f} to {max(values):.2f})"


def backends(config: Path, options: list[str], repeats: int, scratch: Path) -> None:
    rounds = [
        [product(config, 0.5, scratch / "out", options, "--backend", one)[0] for one in BACKENDS]
        for _ in range(repeats)
    ]
    inside, remote = np.median(rounds, axis=0)
    print(f"libsumo {inside:.2f} s, traci {remote:.2f} s, {remote / inside:.2f} times that (median of {repeats})")
    counts, send = Counter[str](), Connection._sendExact

    def counted(connection: Connection) -> object:
        counts["round trips"] += 1
        return send(connection)

    with patch.object(Connection, "_sendExact", counted):
        run(config, share=0.5, backend="traci", sumo_options=options, progress=lambda *_: counts.update(steps=1))
    print(f"{counts['round trips'] / counts['steps']:.1f} round trips a step")


def learning(config: Path, options: list[str], repeats: int, _scratch: Path) -> None:
    from sumo_coop.rl import JunctionEnv  # which needs the extra

    with JunctionEnv(config, share=0.5, sumo_options=options) as env:
        env.action_space.seed(1)
        agents = {"the policy's": lambda: np.zeros(len(env.lanes), int), "random": env.action_space.sample}
        for name, agent in agents.items():
            start, simulated = time.process_time(), 0.0
            for seed in range(1, repeats + 1):
                begin, over = env.reset(seed=seed)[1]["time"], False
                while not over:
                    *_, terminated, truncated, info = env.step(agent())
                    over = terminated or truncated
                simulated += info["time"] - begin
            speed = simulated / (time.process_time() - start)
            print(f"{name} actions: {speed:.0f} simulated seconds a CPU second, over {repeats} episodes")


def grid(folder: Path, columns: int, duration: int) -> tuple[Path, int]:
    """Four long streets across `columns` short ones, with the same traffic on every block; and its junction count."""
    folder.mkdir()
    shape = [
        "--grid",
        "--grid.x-number",
        columns,
        "--grid.y-number",
        4,
        "--grid.attach-length",
        200,
        "--grid.length",
        200,
    ]
    timed(binary("netgenerate"), *shape, "--no-turnarounds", "--output-file", folder / "net.xml")
    libsumo.start(["sumo", "--net-file", str(folder / "net.xml")])
    place = {tuple(round(z / 200) for z in libsumo.junction.getPosition(j)): j for j in libsumo.junction.getIDList()}
    libsumo.close()
    streets = [[(x, y) for y in range(6)] for x in range(1, columns + 1)]
    streets += [[(x + k, y) for k in range(6)] for x in range(0, columns, 4) for y in range(1, 5)]
    flows = "".join(
        f'<flow id="f{index}" from="{place[s[0]]}{place[s[1]]}" to="{place[s[-2]]}{place[s[-1]]}" end="{duration}"'
        ' period="exp(0.06)" departSpeed="max"/>'
        for index, s in enumerate(streets)
    )
    (folder / "rou.xml").write_text(f"<routes>{flows}</routes>")
    files = '<net-file value="net.xml"/><route-files value="rou.xml"/>'
    (folder / "grid.sumocfg").write_text(f"<configuration>{files}</configuration>")
    return folder / "grid.sumocfg", 4 * columns


def per_vehicle_step(config: Path) -> tuple[float, float]:
    """Microseconds that SUMO takes, and that the controller takes."""
    libsumo.start(["sumo", "-c", str(config), "-W", "--no-step-log"])
    start, steps, in_sumo = time.process_time(), 0, 0.0
    controller = ControlLoop(libsumo, Settings(), lambda _: True, 1)
    while libsumo.simulation.getMinExpectedNumber():
        before = time.process_time()
        libsumo.simulationStep()
        in_sumo += time.process_time() - before
        controller.step()
        steps += libsumo.vehicle.getIDCount()
    seconds = time.process_time() - start
    libsumo.close()
    return 1e6 * in_sumo / steps, 1e6 * (seconds - in_sumo) / steps


def scaling(scratch: Path) -> None:
    costs = []
    for columns in (4, 40):
        config, junctions = grid(scratch / f"grid{columns}", columns, 3000)
        costs.append(per_vehicle_step(config))
        print(f"{junctions} junctions: microseconds per vehicle-step: SUMO {costs[-1][0]:.1f}, own {costs[-1][1]:.1f}")
    sumo, own = np.divide(costs[1], costs[0])
    print(f"growth: SUMO {sumo:.2f} times, own {own:.2f}, together {sum(costs[1]) / sum(costs[0]):.2f}")
    for duration in (3000, 30000):
        config, _ = grid(scratch / f"long{duration}", 4, duration)
        memory = product(config, 1, config.parent / "out", [])[1]
        rows = len((config.parent / "out" / "vehicles.csv").read_text().splitlines()) - 1
        print(f"{duration} s of traffic, {rows} result rows: {memory:.0f} MiB at the peak")


def decisions(scratch: Path) -> None:
    """Each vehicle decides once more, and this time builds its situation and its plan for itself."""
    config = generate(Blueprint(roads=4, layout="arms", speed=14, length=400, rate=(0.8,), duration=300), scratch)
    for policy in ("two-stage", "paper"):
        libsumo.start(["sumo", "-c", str(config), "-W", "--no-step-log"])
        controller = ControlLoop(libsumo, Settings(policy=policy), lambda name: int(name.split(".")[1]) % 4 > 0, 1)
        seconds: dict[bool, list[float]] = {False: [], True: []}
        while libsumo.simulation.getTime() < 300:
            libsumo.simulationStep()
            controller.step()
            now = libsumo.simulation.getTime()
            for record in controller.vehicles.controlled if round(now, 3) % 2 == 0 else ():  # vehicles also plan then
                for approach, exchange in zip(record.ego.approaches, record.exchanges, strict=True):
                    if approach.knowledge and approach.control:
                        inbox, start = {sent.key: sent for sent in exchange.channel.broadcast()}, time.process_time()
                        approach.situation = exchange.know(inbox).situation
                        approach.knowledge = Knowledge(exchange.parameters, approach.situation)
                        decide(record.ego, now)
                        seconds[approach.control.phase != LONG].append(time.process_time() - start)
        libsumo.close()
        for short, times in seconds.items():
            stage = "short" if short else "long"
            median, tail = 1e3 * np.percentile(times, [50, 99])
            print(f"{policy}, {stage} horizon: median {median:.2f} ms, 99th percentile {tail:.2f} ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("what", choices=["town", "radio", "backends", "scaling", "decisions", "rl"])
    parser.add_argument("config", nargs="?", type=Path)
    parser.add_argument("--repeats", type=int, default=7)
    split = sys.argv.index("--") if "--" in sys.argv else len(sys.argv)
    args, options = parser.parse_args(sys.argv[1:split]), sys.argv[split + 1 :]
    on_config = {"town": town, "radio": radio, "backends": backends, "rl": learning}
    if args.what in on_config and not args.config:
        parser.error(f"{args.what} needs a config")
    print("compiled" if compiled() else "not compiled: the times are those of the Python sources")
    with tempfile.TemporaryDirectory() as scratch:
        if args.what in on_config:
            on_config[args.what](args.config, options, args.repeats, Path(scratch))
        else:
            {"scaling": scaling, "decisions": decisions}[args.what](Path(scratch))


if __name__ == "__main__":
    main()
