"""A point mass on a road, and the late news that others have of it."""

from sumo_coop.pointmass.arrivals import Arrival
from sumo_coop.pointmass.conditions import Track
from sumo_coop.pointmass.scene import Scene
from sumo_coop.policy.long_horizon.order_problem import Job
from sumo_coop.policy.motion.kinematics import Dynamics, Motion


class Vehicle:
    """Its state becomes known to others `delay` steps late."""

    def __init__(self, arrival: Arrival, scene: Scene, dynamics: Dynamics, delay: int, cooperative: bool) -> None:
        self.due = arrival.due
        self.road = arrival.road
        zone = scene.zones[self.road]
        self.clear = zone + dynamics.length  # [m] where its rear has left the zone
        self.motion = Motion(dynamics, 0.0, dynamics.max_speed)
        self.track = Track(self.road, zone, dynamics.length, cooperative)
        self.news = Motion(dynamics, 0.0, dynamics.max_speed, delay * dynamics.step)
        self._under_way = [Motion(dynamics, 0.0, dynamics.max_speed) for _ in range(delay)]
        self._oldest = 0

    def appear(self, position: float) -> None:
        """Begin to move in steps, having come this far at full speed."""
        stride = self.motion.speed * self.motion.dynamics.step
        self.motion.position = position
        self.news.position = position - stride * len(self._under_way)
        for index, state in enumerate(self._under_way):
            state.position = self.news.position + stride * (index + 1)

    def move(self, time: float, next_speed: float) -> None:
        motion, dynamics = self.motion, self.motion.dynamics
        reached = motion.position + dynamics.advance(motion.speed, next_speed)
        if reached > 0.0:
            self.track.record(time, motion.position, motion.speed, next_speed, dynamics.step)
        motion.position, motion.speed = reached, next_speed
        if len(self._under_way) == 0:
            self.news.position, self.news.speed = reached, next_speed
            return
        state = self._under_way[self._oldest]
        self.news.position, self.news.speed = state.position, state.speed
        state.position, state.speed = reached, next_speed
        self._oldest = self._oldest + 1 if self._oldest + 1 < len(self._under_way) else 0


class Cooperative(Vehicle):
    def __init__(self, arrival: Arrival, scene: Scene, dynamics: Dynamics, delay: int, gaps: list[float]) -> None:
        super().__init__(arrival, scene, dynamics, delay, True)
        self.job = Job(self.due, self.road, gaps)
        self.job.centre = 0.5 * scene.zones[self.road] / dynamics.max_speed
        self.slot = self.due  # [s] when it means to be at the line
        self.close = False  # it has left the long horizon

    def cost(self, time: float) -> float:
        """The relative scheduling cost [m] so far."""
        motion = self.motion
        return motion.dynamics.cost(time - self.due, motion.position, motion.speed)
