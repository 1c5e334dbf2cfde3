"""One run of a sweep: simulate in a folder of its own, then measure what SUMO wrote."""

from collections.abc import Iterator, Mapping
from contextlib import chdir, contextmanager, suppress
from importlib import import_module
from pathlib import Path
from statistics import fmean
from typing import Any

from sumo_coop.errors import InputError, SimulationError
from sumo_coop.evaluation.cases import PLAIN
from sumo_coop.evaluation.measure import record
from sumo_coop.evaluation.measure.outputs import RECORD_OUTPUTS
from sumo_coop.evaluation.measure.watch import Watch
from sumo_coop.evaluation.sweep import baselines
from sumo_coop.evaluation.sweep.fingerprint import record_reads, versions
from sumo_coop.evaluation.sweep.max_pressure import MaxPressure
from sumo_coop.evaluation.sweep.scenario import Scenario, write_config
from sumo_coop.evaluation.sweep.study import Job, Study
from sumo_coop.policy.advice import Controller
from sumo_coop.simulation import launch, options
from sumo_coop.simulation.cooperation import Cooperation
from sumo_coop.simulation.libraries import import_libsumo
from sumo_coop.simulation.running.episode import Episode, completed
from sumo_coop.simulation.signals_off import kept_off

# SUMO's default would teleport vehicles that collide, and count a short gap as a collision.
_COLLISIONS = {"collision.check-junctions": "true", "collision.action": "warn", "collision.mingap-factor": "0"}
_CONFIG = Path("run.sumocfg")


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
        baseline = job.case.policy if job.case.is_baseline else PLAIN
        scenario, lost = baselines.apply(baseline, study.scenario, folder, layout)
        if scenario.rebuilt:
            layout = study.layout(folder)
        with _started(study, job, scenario, RECORD_OUTPUTS) as sumo:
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
            for _ in _steps(sumo, episode, scenario, job):
                watch.step()
            episode.finish()
            watch.finish()
        summary = completed(episode.outline(_CONFIG.name, []), episode.trips.all, None)
        return record.record(folder, summary, watch, study.warmup, job.focus, study.scenario.random_flows)


def try_out(study: Study, job: Job) -> dict[str, Any]:
    """The mean delay alone, under a signal's program or period. The study's scenario must have the signals already."""
    with _unpacked(study), _started(study, job, study.scenario, {}) as sumo:
        episode = Episode(sumo, Cooperation(sumo, 0, job.settings))
        for _ in _steps(sumo, episode, study.scenario, job):
            if not sumo.simulation.getMinExpectedNumber():
                break
        episode.finish()
    trips = [trip for trip in episode.trips.all if not study.warmup or trip.due >= episode.begin + study.warmup]
    return {"seed": job.seed, "delay": round(fmean([trip.delay or 0.0 for trip in trips] or [0.0]), 3)}


def _steps(sumo: Any, episode: Episode, scenario: Scenario, job: Job) -> Iterator[None]:
    """netconvert names a new signal after its junction."""
    names = scenario.rebuilt.intersection(sumo.trafficlight.getIDList()) if job.period else ()
    signals = MaxPressure(sumo, names, job.period)
    for now in episode.steps():
        yield
        signals.step(now)


@contextmanager
def _unpacked(study: Study) -> Iterator[Path]:
    """A temporary working folder that holds the scenario, on a machine that has the study's code and SUMO."""
    if differing := [name for name, own in versions(study.sumo_binary).items() if study.versions.get(name) != own]:
        raise SimulationError(
            f"the run's installation is not the one that began the comparison; changed: {', '.join(differing)}"
        )
    with study.scenario.in_temporary_folder() as folder, chdir(folder):
        yield folder


@contextmanager
def _started(study: Study, job: Job, scenario: Scenario, outputs: Mapping[str, str]) -> Iterator[Any]:
    """SUMO on the unpacked scenario, with what every simulation of a sweep adds."""
    own = {**scenario.options, **outputs}
    chosen = {**_COLLISIONS, **own, "no-warnings": "true", "scale": str(job.case.scale * float(own.get("scale", 1)))}
    if job.signal_programs:
        Path("tuned.add.xml").write_text(job.signal_programs, encoding="utf-8")
        chosen["additional-files"] = f"{chosen.get('additional-files', '')},tuned.add.xml".lstrip(",")
    write_config(_CONFIG, chosen)
    program = launch.own_binary(study.sumo_binary) if study.sumo_binary else launch.binary("sumo")
    arguments = options.arguments(program, _CONFIG, [], options.resolve(program, _CONFIG, []), job.seed)
    backend = "traci" if study.sumo_binary else "libsumo"
    with launch.started(program, arguments, backend) as sumo, kept_off(sumo, scenario.switched_off):
        yield sumo
