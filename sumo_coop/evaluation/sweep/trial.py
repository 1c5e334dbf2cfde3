"""One trial of a signal program: SUMO by itself, for the mean delay alone."""

from statistics import fmean
from typing import Any, NamedTuple

from sumo_coop.evaluation.measure.outputs import TRIP_OUTPUT, elements
from sumo_coop.evaluation.sweep.job import Study, run_options, unpacked
from sumo_coop.evaluation.sweep.scenario import write_config
from sumo_coop.simulation.launch import call

# A program must not win by having vehicles discarded, or by ending the run early.
_WHOLE_DEMAND = {"max-depart-delay": "-1", "max-num-teleports": "-1"}


class Trial(NamedTuple):
    programs: str  # an additional file
    scale: float
    seed: int
    end: float  # [s] which a program that jams the network needs


def try_out(study: Study, trial: Trial) -> dict[str, Any]:
    """The trial's record. The study's scenario must have the signals already."""
    with unpacked(study) as folder:
        own = run_options(study.scenario.options, folder, trial.scale, trial.programs)
        ours = {"seed": trial.seed, "end": trial.end, "no-step-log": "true"}
        write_config(folder / "trial.sumocfg", {**own, **_WHOLE_DEMAND, **TRIP_OUTPUT, **ours})
        call([study.program, "-c", "trial.sumocfg"], "SUMO failed")
        delays = []
        for trip in elements(folder / "trips.xml", "tripinfo"):
            depart, waited, lost = (float(trip.attrib[name]) for name in ("depart", "departDelay", "timeLoss"))
            due = (depart if depart >= 0 else trial.end) - waited
            if not study.warmup or due >= study.scenario.begin + study.warmup:
                delays.append(waited + lost)
        return {**trial._asdict(), "delay": round(fmean(delays or [0.0]), 3)}
