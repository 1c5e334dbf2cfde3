"""All that is kept for one vehicle, beside what is observed of it."""

from typing import Final

from sumo_coop.control.actuation.actuate import Controls
from sumo_coop.control.exchange.junction import Exchange
from sumo_coop.control.exchange.participant import Participant
from sumo_coop.control.exchange.radio import Radio
from sumo_coop.control.world.tracker import Track
from sumo_coop.control.world.vehicle import Crossing
from sumo_coop.policy.facts.snapshot import EgoState
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.parameters import Parameters


class Record:
    def __init__(self, track: Track, parameters: Parameters, radio: Radio) -> None:
        self.track: Final = track
        self.vehicle: Final = track.vehicle
        self.ego: Final = EgoState(parameters, track.vehicle.dynamics)  # what it knows, while it is controlled
        self.radio: Final = radio
        self.participants: list[Participant] = []  # in the order of its route
        self.exchanges: list[Exchange] = []  # of each of those
        self.controls: Controls | None = None  # for as long as it is controlled
        self.why_sumo_drives = ""  # why the policy does not drive it at all
        self.commanded_until = -INF  # [s] by the user, or anyone else but the policy
        self.commanded_steps = 0  # in a row, at which it seemed to be

    def is_checked_by_sumo(self) -> bool:
        """Whether the policy may drive it, and loses nothing under all of SUMO's checks."""
        dynamics = self.vehicle.dynamics
        return self.vehicle.kind.krauss and dynamics.step >= dynamics.headway and not self.why_sumo_drives

    def participant(self, crossing: Crossing) -> Participant | None:
        for one in self.participants:
            if one.crossing is crossing:
                return one
        return None
