"""All that the controller keeps for one vehicle."""

from sumo_coop.control.actuate import Controls
from sumo_coop.control.site import Passage
from sumo_coop.control.vehicle import Vehicle
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.pilot import Pilot


class Journey:
    def __init__(self, vehicle: Vehicle) -> None:
        self.vehicle = vehicle
        self.pilot = Pilot(vehicle)
        self.passages: list[Passage] = []  # in the order of its route
        self.controls: Controls | None = None
        self.native_reason = ""  # why the policy does not drive it at all
        self.review_at = 0.0  # [m] the odometer at which a passage begins or ends
        self.asleep_until = 0.0  # [s] it is far from any managed junction
        self.seen = 0  # the last step at which it was on the road
        self.leader_checked = -INF  # [s]
