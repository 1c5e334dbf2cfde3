"""What a controlled vehicle remembers, from step to step, about its crossing of one junction."""

from typing import Final

from sumo_coop.policy.constraint import POLICY
from sumo_coop.policy.facts.messages import NO_RANK, Intent, Report
from sumo_coop.policy.facts.paths import STOP_GAP
from sumo_coop.policy.long_horizon.timetable import Timetable
from sumo_coop.policy.motion.kinematics import INF, Dynamics
from sumo_coop.policy.parameters import Parameters

# The phases of a crossing.
LONG: Final = 0  # in the long horizon: the vehicle only keeps to its slot
SHORT: Final = 1  # in the short horizon: it takes part in the order, and stays able to stop at its line
ENTERING: Final = 2  # it has committed, or has permission to do so in this step


class CrossingControl:
    """The scheduler writes `timetable`, and the radio `inbox`. All the rest is written by `advance` alone."""

    def __init__(self, parameters: Parameters, key: int, dynamics: Dynamics, short_horizon: float) -> None:
        self.key: Final = key
        self.short_horizon: Final = short_horizon  # B [m]
        self.timetable: Final = Timetable(parameters, dynamics)
        self.inbox: Final[dict[int, Report]] = {}
        self._heard = frozenset[int]()  # the keys of the inbox, which only grows
        self.phase = LONG
        self.line = -STOP_GAP  # [m] where it stops if it may not enter
        self.intent = Intent(INF, NO_RANK, INF, False, self.line)
        self.authority = POLICY  # who drives the vehicle across
        self.known_paths = 0  # how many of the junction's paths its line has been chosen for
        self.first_since = INF  # [s] it has been the first of its lane, with nothing on its own way to keep it out
        self.held_up = 0.0  # [s] it has stood as the first of its lane, for something other than the order

    def message(self, acknowledge: bool) -> Intent:
        """What it broadcasts. Where messages can be lost it also says whose it has had."""
        own = self.intent
        if not acknowledge:
            return own
        if len(self._heard) != len(self.inbox):
            self._heard = frozenset(self.inbox)
        message = Intent(own.ticket, own.rank, own.slot, own.blocked, own.line)
        message.hears = self._heard
        return message
