"""All of the deciding vehicle that a prediction depends on."""

from typing import Final

from sumo_coop.policy.constraint import CHECKED
from sumo_coop.policy.facts.messages import NO_RANK, Intent
from sumo_coop.policy.facts.paths import ZIPPER
from sumo_coop.policy.facts.situation import Neighbour, Situation
from sumo_coop.policy.facts.snapshot import Approach, EgoState
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.tickets import precedes

_NO_INTENT: Final = Intent(INF, NO_RANK, INF, False, 0.0)


class Ego:
    def __init__(self, vehicle: EgoState, approach: Approach, situation: Situation) -> None:
        control = approach.control
        self.parameters: Final = vehicle.parameters
        self.situation: Final = situation
        self.path: Final = approach.path
        self.motion: Final = approach.motion(vehicle.acceleration)
        self.in_deadlock: Final = vehicle.drops > 0
        self.as_seen: Final = approach.as_seen()  # None if SUMO drives it across
        self.in_order: Final = control is not None  # of the cooperative vehicles
        self.key: Final = -1 if control is None else control.key
        self.line: Final = 0.0 if control is None else control.line  # [m]
        self.intent: Final = _NO_INTENT if control is None else control.intent
        self.on_red: Final = self.path.light.says_stop() and self.path.light.is_red_in(self.motion.planned(0.0))
        self.pulls_in: Final = vehicle.pulls_in(approach)
        self.zips: Final = approach.authority() == CHECKED and approach.path.sign == ZIPPER  # by the rules of the road

    def is_known_to(self, theirs: Intent) -> bool:
        return theirs.hears is None or self.key in theirs.hears

    def is_awaited_by(self, other: Neighbour) -> bool:
        """Whether a neighbour is cooperative, comes later in the order, and knows that."""
        theirs = other.intent if self.parameters.trust else None
        if theirs is None or other.committed or not self.is_known_to(theirs):
            return False
        return theirs.ticket >= INF or not precedes(other, theirs, self.intent)
