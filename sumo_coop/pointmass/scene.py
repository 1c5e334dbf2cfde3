"""The paper's system model, with the values of its numerical results as defaults."""

from dataclasses import dataclass
from math import ceil

from sumo_coop.policy.motion.kinematics import TINY, Dynamics
from sumo_coop.policy.short_horizon.recovery import theorem_3_margin


@dataclass(frozen=True, kw_only=True)
class Scene:
    coop_rate: float = 1.0  # lambda^coop [veh/s]
    non_coop_rate: float = 0.0  # lambda^non-coop [veh/s]
    span: float = 500.0  # [s] during which vehicles arrive

    zones: tuple[float, ...] = (5.0, 5.0, 5.0)  # d_r [m], one for each road
    length: float = 5.0  # l [m]
    max_speed: float = 20.0  # v_M [m/s]
    max_accel: float = 3.0  # a_M [m/s2]
    max_brake: float = 4.0  # a_m [m/s2]
    step: float = 0.1  # mu [s]
    margin_factor: float = 1.0  # delta of the order problem, as a multiple of delta*

    driver: str = "constant"  # how non-cooperative vehicles drive
    driver_power: float = 1.0  # their true acceleration and braking, as a multiple of what the policy assumes
    observation_loss: float = 0.0  # the chance that a step brings no new observation of one

    def dynamics(self, power: float = 1.0) -> Dynamics:
        return Dynamics(self.length, power * self.max_accel, power * self.max_brake, self.max_speed, self.step)

    def steps(self, duration: float) -> int:
        """The whole steps that cover `duration`."""
        return ceil(duration / self.step - TINY)

    def margin(self, message_delay: float) -> float:
        """delta [m], by default the delta* of Theorem 3."""
        return self.margin_factor * theorem_3_margin(self.dynamics(), self.steps(message_delay) * self.step)

    def lead(self, road: int, later_road: int) -> float:
        """L_j [m] (eq:L): how far a vehicle on `road` must be ahead of one that passes after it."""
        return self.length + (0.0 if road == later_road else self.zones[road])

    def gaps(self, margin: float) -> list[list[float]]:
        """The separations [s] of eq:opt with delta = `margin`, by the earlier road and then the later."""
        roads = range(len(self.zones))
        return [[(self.lead(road, later) + margin) / self.max_speed for later in roads] for road in roads]
