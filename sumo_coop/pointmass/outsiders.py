"""The non-cooperative vehicles, and what stale observations tell the others about them."""

from random import Random

from sumo_coop.pointmass.arrivals import Arrival
from sumo_coop.pointmass.conditions import Track
from sumo_coop.pointmass.drivers import Driver, make_driver
from sumo_coop.pointmass.scene import Scene
from sumo_coop.pointmass.vehicles import Cooperative, Vehicle
from sumo_coop.policy.motion.kinematics import Motion
from sumo_coop.policy.prediction.occupation import Occupation, possible_occupation
from sumo_coop.settings import Settings


class _Outsider:
    def __init__(self, vehicle: Vehicle, driver: Driver) -> None:
        self.vehicle = vehicle
        self.driver = driver
        news = vehicle.news
        self.seen = Motion(news.dynamics, news.position, news.speed, news.age)

    def observe(self, loss: float) -> None:
        seen, news = self.seen, self.vehicle.news
        if loss > 0.0 and self.driver.random.random() < loss:
            seen.age += seen.dynamics.step
        else:
            seen.position, seen.speed, seen.age = news.position, news.speed, news.age


class Outsiders:
    """They keep to full speed until `lead_time` before the line. From there on they are driven, and observed."""

    def __init__(self, arrivals: list[Arrival], scene: Scene, settings: Settings, seed: int) -> None:
        self.scene = scene
        self.seed = seed
        self.dynamics = scene.dynamics()
        self.delay = scene.steps(settings.observation_delay)
        self.exit_horizon = settings.exit_horizon
        self.lead_time = max(2.0 * settings.short_horizon / scene.max_speed, 2.0 * scene.max_speed / scene.max_brake)
        self.coming = arrivals[::-1]
        self.present: list[_Outsider] = []
        self.tracks: list[Track] = []
        self.clears = [zone + scene.length for zone in scene.zones]
        self.occupations: list[list[Occupation]] = [[] for _ in scene.zones]  # K, by the ego's road
        # Reaching v_M in a whole step loses up to a_M mu^2 / 8 against the smooth trajectory that the policy plans.
        self.rounding = scene.max_accel * scene.step * scene.step / (8.0 * scene.max_speed)  # [s]

    def observe(self, time: float) -> None:
        """Bring `occupations` up to date. Vehicles on the ego's own road count too: they may overtake it."""
        while len(self.coming) > 0 and self.coming[-1].due - self.lead_time <= time:
            self._admit(self.coming.pop(), time)
        if len(self.present) == 0:
            return
        for outsider in self.present:
            outsider.observe(self.scene.observation_loss)
        self.present = [outsider for outsider in self.present if outsider.seen.position < outsider.vehicle.clear]
        for road, clear in enumerate(self.clears):
            if road > 0 and clear == self.clears[road - 1]:
                self.occupations[road] = self.occupations[road - 1]
            else:
                self.occupations[road] = [self._occupation(outsider, clear) for outsider in self.present]

    def move(self, time: float, others: list[Cooperative]) -> None:
        for outsider in self.present:
            outsider.vehicle.move(time, outsider.driver.next_speed(outsider.vehicle, others))

    def _admit(self, arrival: Arrival, time: float) -> None:
        scene, random = self.scene, Random(f"driver {self.seed} {len(self.tracks)}")
        vehicle = Vehicle(arrival, scene, self.dynamics, self.delay, False)
        vehicle.appear((time - arrival.due) * scene.max_speed)
        driver = make_driver(scene.driver, scene.dynamics(scene.driver_power), random)
        self.present.append(_Outsider(vehicle, driver))
        self.tracks.append(vehicle.track)

    def _occupation(self, outsider: _Outsider, clear: float) -> Occupation:
        occupation = possible_occupation(outsider.seen, 0.0, outsider.vehicle.clear, 0.0, clear, self.exit_horizon)
        occupation.entry -= self.rounding
        return occupation
