"""All that the controller keeps for one vehicle."""

from sumo_coop.control.actuate import Controls
from sumo_coop.control.course import Course
from sumo_coop.control.foresight import Piece
from sumo_coop.control.site import Passage
from sumo_coop.control.traffic import Presence
from sumo_coop.control.vehicle import Vehicle
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.model.rules import Rules
from sumo_coop.policy.pilot import Pilot


class Journey:
    def __init__(self, rules: Rules, vehicle: Vehicle) -> None:
        self.vehicle = vehicle
        self.pilot = Pilot(rules, vehicle)
        self.presence = Presence()
        self.passages: list[Passage] = []  # in the order of its route
        self.course: Course | None = None  # None if it has to be found afresh
        self.pieces: list[Piece] = []  # the lanes ahead
        self.surveyed = False  # they are up to date, which they only are once they have been needed
        self.controls: Controls | None = None
        self.native_reason = ""  # why the policy does not drive it at all
        self.commanded_until = -INF  # [s] by someone else
        self.doubts = 0  # steps in a row at which it seemed to be
        self.review_at = 0.0  # [m] the odometer at which a passage begins or ends
        self.refresh_at = 0.0  # [s] when to read again whatever can change unannounced
        self.steady = False  # nothing is known that would change it so
        self.asleep_until = 0.0  # [s] it is far from any managed junction
        self.seen = 0  # the last step at which it was on the road

    def distrust(self) -> None:
        """Have all that is known of the vehicle read again in the next step."""
        self.refresh_at, self.review_at, self.asleep_until, self.course = -INF, -INF, -INF, None
