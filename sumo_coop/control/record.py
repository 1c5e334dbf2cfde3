"""All that the controller keeps for one vehicle."""

from sumo_coop.control.actuation.actuate import Controls
from sumo_coop.control.exchange.junction_state import Crossing
from sumo_coop.control.sensing.links_ahead import LinksAhead
from sumo_coop.control.sensing.occupancy import EdgeTraffic, Presence
from sumo_coop.control.sensing.road_ahead import LaneAhead
from sumo_coop.control.sensing.vehicle import Vehicle
from sumo_coop.policy.model.kinematics import INF


class VehicleRecord:
    def __init__(self, vehicle: Vehicle) -> None:
        self.vehicle = vehicle
        self.presence = Presence()
        self.crossings: list[Crossing] = []  # in the order of its route
        self.links_ahead: LinksAhead | None = None  # None if it has to be found afresh
        self.lanes_ahead: list[LaneAhead] = []  # the lanes ahead
        self.surveyed = False  # they are up to date, which they only are once they have been needed
        self.controls: Controls | None = None  # for as long as it is controlled
        self.why_sumo_drives = ""  # why the policy does not drive it at all
        self.commanded_until = -INF  # [s] by the user, or anyone else but the policy
        self.doubts = 0  # steps in a row at which it seemed to be
        self.review_at = 0.0  # [m] the odometer at which a crossing begins or ends
        self.next_crossing_at = 0.0  # [m] and at which one begins
        self.refresh_at = 0.0  # [s] when to read again whatever can change unannounced
        self.steady = False  # nothing is known that would change it so
        self.keeps_route = False  # nothing in the scenario would; a click in sumo-gui still may
        self.asleep_until = 0.0  # [s] it goes unread
        self.asleep_since = INF  # [s]
        self.reach: list[tuple[EdgeTraffic, float]] = []  # where it may be meanwhile
        self.sight: list[tuple[EdgeTraffic, float]] = []  # and what it could see from there
        self.tried_to_break_at = -INF  # [s] a deadlock
        self.seen = 0  # the last step at which it was on the road

    def distrust(self) -> None:
        """Have all that is known of the vehicle read again in the next step."""
        self.refresh_at, self.review_at, self.asleep_until, self.links_ahead = -INF, -INF, -INF, None
