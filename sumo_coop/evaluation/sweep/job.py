"""One run of a sweep: simulate in a folder of its own, then measure what SUMO wrote."""

from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager, chdir, contextmanager, suppress
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from statistics import fmean
from typing import Any, NamedTuple

from sumo_coop.errors import InputError, SimulationError
from sumo_coop.evaluation.measure import record
from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.evaluation.measure.outputs import RECORD_OUTPUTS
from sumo_coop.evaluation.measure.time_space import Focus
from sumo_coop.evaluation.measure.watch import Watch
from sumo_coop.evaluation.sweep import baselines
from sumo_coop.evaluation.sweep.fingerprint import record_reads, versions
from sumo_coop.evaluation.sweep.max_pressure import MaxPressure
from sumo_coop.evaluation.sweep.portable_code import PortableCode
from sumo_coop.evaluation.sweep.scenario import Scenario, with_additional, write_config
from sumo_coop.policy.advice import Controller
from sumo_coop.settings import Settings
from sumo_coop.simulation import launch, options
from sumo_coop.simulation.cooperation import Cooperation
from sumo_coop.simulation.libraries import import_libsumo
from sumo_coop.simulation.running.episode import Episode, completed

# SUMO's default would teleport vehicles that collide, and count a short gap as a collision.
_COLLISIONS = {"collision.check-junctions": "true", "collision.action": "warn", "collision.mingap-factor": "0"}
_CONFIG = Path("run.sumocfg")


class Case(NamedTuple):
    """What is repeated over seeds. A baseline has the share 0."""

    policy: str
    share: float
    scale: float

    @property
    def is_baseline(self) -> bool:
        return not self.share and self.policy in baselines.LABELS

    @property
    def plain(self) -> "Case":
        return self.under(baselines.PLAIN)

    def under(self, baseline: str) -> "Case":
        """That baseline at the same demand."""
        return Case(baseline, 0.0, self.scale)


Run = tuple[Case, int]  # with its seed


@dataclass(frozen=True)
class Study:
    """What all runs of a sweep have in common."""

    scenario: Scenario
    junctions: tuple[str, ...]
    warmup: float  # [s]
    versions: dict[str, str]
    types: tuple[str, ...] = ()  # those that can cooperate; all if empty
    sumo_binary: str | None = None
    coop_as: str | None = None

    def layout(self, folder: Path) -> Layout:
        """That of the scenario, unpacked in `folder`."""
        scenario = self.scenario
        return Layout(scenario.paths("net-file", folder), scenario.dark_signals, self.junctions, scenario.named_signals)


@dataclass(frozen=True)
class Job:
    case: Case
    seed: int
    settings: Settings
    code: PortableCode | None = None  # its controller
    focus: Focus | None = None  # that of plain SUMO, so that the diagrams show the same place and time
    signal_programs: str = ""  # an additional file, for the tuned signal


def preload() -> None:
    """Load, and ask SUMO, what is the same for every run. That takes longer than a short run."""
    versions(None)
    import_module("sumo_coop.control.loop")
    with suppress(ImportError, InputError, SimulationError):  # a run that needs these reports their failure
        options.flags(launch.binary("sumo"))
        import_libsumo()


def perform(study: Study, job: Job) -> dict[str, Any]:
    """The run's record. Needs a process of its own."""
    if job.code is None:
        return _simulate(study, job, None)
    reads = record_reads()
    return {**_simulate(study, job, job.code.load()), "reads": dict(reads)}


def _simulate(study: Study, job: Job, controller: Controller | None) -> dict[str, Any]:
    with _unpacked(study) as folder:
        layout = study.layout(folder)
        baseline = job.case.policy if job.case.is_baseline else baselines.PLAIN
        own, lost = baselines.apply(baseline, study.scenario, folder, layout)
        rebuilt = layout.rebuilt
        if baseline in baselines.REBUILT:
            layout = study.layout(folder)
        with _started(study, job, {**own, **RECORD_OUTPUTS}) as sumo:
            chosen = () if job.case.is_baseline else study.junctions
            cooperation = Cooperation(
                sumo,
                job.case.share,
                job.settings,
                types=study.types,
                coop_as=study.coop_as,
                junctions=chosen,
                controller=controller,
            )
            if lost:
                cooperation.notify(
                    f"netconvert dropped {lost} of the crosswalks in the rebuilt baselines, which therefore ran with "
                    "--ignore-route-errors."
                )
            episode = Episode(sumo, cooperation)
            watch = Watch(sumo, episode, layout)
            signals = None
            if baseline == baselines.MAX_PRESSURE:
                signals = MaxPressure(sumo, {signal for name in rebuilt for signal in layout.signals[name]})
            for now in episode.steps():
                watch.step()
                if signals:
                    signals.step(now)
            episode.finish()
            watch.finish()
        summary = completed(episode.outline(_CONFIG.name, []), episode.trips.all, None)
        return record.record(folder, summary, watch, study.warmup, job.focus, study.scenario.random_flows)


def try_out(study: Study, job: Job) -> dict[str, Any]:
    """The mean delay alone, under a signal program. The study's scenario must have the signals already."""
    with _unpacked(study), _started(study, job, study.scenario.options) as sumo:
        episode = Episode(sumo, Cooperation(sumo, 0, job.settings))
        for _ in episode.steps():
            if not sumo.simulation.getMinExpectedNumber():
                break
        episode.finish()
    trips = [trip for trip in episode.trips.all if not study.warmup or trip.due >= episode.begin + study.warmup]
    return {"seed": job.seed, "delay": round(fmean([trip.delay or 0.0 for trip in trips] or [0.0]), 3)}


@contextmanager
def _unpacked(study: Study) -> Iterator[Path]:
    """A temporary working folder that holds the scenario, on a machine that has the study's code and SUMO."""
    if differing := [name for name, own in versions(study.sumo_binary).items() if study.versions.get(name) != own]:
        raise SimulationError(
            f"the run's installation is not the one that began the comparison; changed: {', '.join(differing)}"
        )
    with study.scenario.in_temporary_folder() as folder, chdir(folder):
        yield folder


def _started(study: Study, job: Job, own: Mapping[str, str]) -> AbstractContextManager[Any]:
    """SUMO on the unpacked scenario, with these options and what every simulation of a sweep adds."""
    chosen = {**_COLLISIONS, **own, "no-warnings": "true", "scale": str(job.case.scale * float(own.get("scale", 1)))}
    if job.signal_programs:
        chosen = with_additional(chosen, Path("tuned.add.xml"), job.signal_programs)
    write_config(_CONFIG, chosen)
    program = launch.own_binary(study.sumo_binary) if study.sumo_binary else launch.binary("sumo")
    arguments = options.arguments(program, _CONFIG, [], options.resolve(program, _CONFIG, []), job.seed)
    return launch.started(program, arguments, "traci" if study.sumo_binary else "libsumo")
