"""One run of a sweep: simulate in a folder of its own, then measure what SUMO wrote."""

import tempfile
from contextlib import chdir
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from sumo_coop.errors import SimulationError
from sumo_coop.evaluation.measure import record
from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.evaluation.measure.time_space import Focus
from sumo_coop.evaluation.measure.trajectories import VehicleType
from sumo_coop.evaluation.sweep import baselines
from sumo_coop.evaluation.sweep.fingerprint import versions
from sumo_coop.evaluation.sweep.scenario import Scenario, write_config
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.settings import Settings
from sumo_coop.simulation.run import run

# SUMO's default would teleport vehicles that collide, and count a short gap as a collision.
_COLLISIONS = {"collision.check-junctions": "true", "collision.action": "warn", "collision.mingap-factor": 0}
_GRIDLOCK = 1800.0  # [s] for which every vehicle has stood
_GRIDLOCK_CHECK = 300.0  # [s]


class Case(NamedTuple):
    """What is repeated over seeds. A baseline has the share 0."""

    policy: str
    share: float
    scale: float

    @property
    def is_baseline(self) -> bool:
        return self.policy in baselines.LABELS

    @property
    def plain(self) -> "Case":
        return Case(baselines.PLAIN, 0.0, self.scale)


@dataclass(frozen=True)
class Study:
    """What all runs of a sweep have in common."""

    scenario: Scenario
    junctions: tuple[str, ...]
    warmup: float  # [s]
    versions: dict[str, str]


@dataclass(frozen=True)
class Job:
    case: Case
    seed: int
    settings: Settings
    order: OrderRule | None = None
    focus: Focus | None = None  # that of plain SUMO, so that the diagrams show the same place and time


def perform(study: Study, job: Job) -> dict[str, Any]:
    """The run's record. Needs a process of its own."""
    if differing := [name for name, own in versions().items() if study.versions.get(name) != own]:
        raise SimulationError(
            f"the run's installation is not the one that began the sweep; changed: {', '.join(differing)}"
        )
    with tempfile.TemporaryDirectory() as name, chdir(name):
        folder, scenario = Path(name), study.scenario
        start = scenario.begin + study.warmup
        scenario.unpack(folder)
        layout = Layout(scenario.paths("net-file", folder), scenario.signals_off, study.junctions)
        options: dict[str, object] = {**_COLLISIONS, **scenario.options, "no-warnings": "true"}
        options["scale"] = job.case.scale * float(scenario.options.get("scale", 1))
        if job.case.policy in baselines.BASELINES:
            network = baselines.rebuild(scenario, folder, job.case.policy, layout.managed)
            options |= {"net-file": network.name, "tls.all-off": "false"}
            layout = Layout([network], False)
        write_config(folder / "run.sumocfg", record.with_outputs(options, folder, start))
        watch = _Watch()
        summary = run(
            "run.sumocfg",
            share=job.case.share,
            settings=job.settings,
            junctions=() if job.case.is_baseline else study.junctions,
            seed=job.seed,
            out=folder,
            order=job.order,
            progress=watch.step,
        )
        return record.record(
            folder, summary, layout, watch.types, watch.teleported, watch.step_length, start, job.focus
        )


class _Watch:
    """Notes what no output file of SUMO holds, and ends a run that would never end."""

    def __init__(self) -> None:
        self._sumo = import_module("libsumo")
        self._next_check = _GRIDLOCK
        self.types: dict[str, VehicleType] = {}
        self.teleported: list[str] = []
        self.step_length = 0.0

    def step(self, elapsed: float, total: float | None) -> None:
        simulation, vehicles, types = self._sumo.simulation, self._sumo.vehicle, self._sumo.vehicletype
        self.teleported += simulation.getStartingTeleportIDList()
        # Asking about a type distribution draws from it, which would change the traffic; so ask after the last step.
        if simulation.getMinExpectedNumber() <= 0 if total is None else elapsed >= total:
            self.step_length = simulation.getDeltaT()
            for name in types.getIDList():
                asked = (types.getLength, types.getWidth, types.getDecel, types.getVehicleClass)
                self.types[name] = VehicleType(*(ask(name) for ask in asked))
        if total is None and elapsed >= self._next_check:
            self._next_check += _GRIDLOCK_CHECK
            if min(map(vehicles.getWaitingTime, vehicles.getIDList()), default=0) >= _GRIDLOCK:
                raise SimulationError(f"gridlock: no vehicle has moved for {_GRIDLOCK:g} s, and no end time is set")
