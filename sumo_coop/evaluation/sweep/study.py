"""What is sent to the process of one run."""

from dataclasses import dataclass
from pathlib import Path

from sumo_coop.evaluation.cases import Case
from sumo_coop.evaluation.measure.intersections import Layout
from sumo_coop.evaluation.measure.time_space import Focus
from sumo_coop.evaluation.sweep.portable_code import PortableCode
from sumo_coop.evaluation.sweep.scenario import Scenario
from sumo_coop.settings import Settings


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
    period: float = 0.0  # [s] of the max-pressure signal
