"""What the two kinds of long horizon have in common."""

from sumo_coop.pointmass.crossing import Crossing
from sumo_coop.pointmass.scene import Scene
from sumo_coop.pointmass.vehicles import Cooperative
from sumo_coop.policy.horizons import long_horizon
from sumo_coop.policy.motion.kinematics import TINY
from sumo_coop.settings import Settings


class Approach:
    """The range [-A-B, -B]. It hands a vehicle to the crossing at the last step at which it is not yet past -B."""

    def __init__(self, vehicles: list[Cooperative], scene: Scene, settings: Settings, crossing: Crossing) -> None:
        self.crossing = crossing
        self.roads = len(scene.zones)
        self.max_speed = scene.max_speed
        self.step = scene.step
        self.period = scene.steps(settings.period) * scene.step
        self.window = settings.window
        self.max_slowdown = settings.max_slowdown
        self.lead_time = (long_horizon(settings) + settings.short_horizon) / scene.max_speed  # [s] from -A-B to 0
        self.end = -settings.short_horizon  # [m]
        self.handover = settings.short_horizon / scene.max_speed + scene.step - TINY  # [s] before the line
        self.settings = settings
        self.present: list[Cooperative] = []  # in their initial order
        self.coming = vehicles[::-1]

    def plan(self, time: float) -> None:
        """Decide for the period that begins now."""
        raise NotImplementedError

    def hand_over(self, time: float) -> None:
        """Pass on the vehicles that leave the range during this step, the first to leave first."""
        raise NotImplementedError

    def move(self, time: float) -> None:
        """Drive one step."""
