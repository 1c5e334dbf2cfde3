"""A vehicle as it takes part in the exchange at one junction."""

from typing import Final

from sumo_coop.control.world.vehicle import Crossing
from sumo_coop.junctions.network import Movement
from sumo_coop.policy.crossing import CrossingControl
from sumo_coop.policy.facts.messages import Report
from sumo_coop.policy.facts.paths import Path
from sumo_coop.policy.facts.snapshot import Approach, Passage
from sumo_coop.policy.motion.kinematics import Dynamics
from sumo_coop.policy.prediction.watch import Watch

# Why the policy does not drive a cooperative vehicle across a junction.
BY_USER: Final = "commanded by the user"
FOLLOWING: Final = "policy following"
WAITED: Final = "waited too long"
OVERTAKING: Final = "overtaking in the oncoming lane"


class Hypothesis:
    """A way across that the others have to reckon with."""

    def __init__(self, movement: Movement, path: Path, dynamics: Dynamics) -> None:
        self.movement: Final = movement
        self.path = path
        self.dynamics: Final = dynamics


class Participant(Passage):
    """Its passage is copied from the world once a step, and no decision changes it."""

    def __init__(self, key: int, crossing: Crossing, path: Path, dynamics: Dynamics) -> None:
        super().__init__(crossing.vehicle.name, crossing, path, dynamics)
        self.key: Final = key
        self.crossing: Final = crossing
        self.vehicle: Final = crossing.vehicle
        self.position, self.speed = crossing.position(), self.vehicle.speed
        self.approach: Approach | None = None  # a cooperative vehicle's own
        self.due = 0.0  # [s] when it could have been at the line, unhindered
        self.why_sumo_drives = ""  # for a cooperative vehicle. Empty if the policy does, or a signal is coming on.
        self.watch = Watch()
        self.report: Report | None = None  # its newest
        self.hypotheses: list[Hypothesis] = []  # the likeliest first; none if the others see it as it is
        # When [s] each driver may be in their zone; None once one has been counted for being there at another time.
        self.predicted: Final[dict[int, tuple[float, float] | None]] = {}
        self.missed_gap = False  # it has been counted for one
        self.offset = 0.0  # [m] from its front to the furthest on that they have to take it to be

    def control(self) -> CrossingControl | None:
        """None unless the policy drives it across."""
        return None if self.approach is None else self.approach.control

    def is_advised(self) -> bool:
        control = self.control()
        return control is not None and control.timetable.advised is not None

    def minds_others(self) -> bool:
        """Whether the policy drives it across, or at least brakes it for those in its way."""
        return self.approach is not None and self.why_sumo_drives not in (BY_USER, OVERTAKING)
