"""The short horizon: cooperative vehicles in their passing order, each deciding by Algorithm 2."""

from sumo_coop.pointmass.scene import Scene
from sumo_coop.pointmass.vehicles import Cooperative
from sumo_coop.policy.motion.kinematics import INF, TINY
from sumo_coop.policy.prediction.occupation import Occupation, possible_occupation
from sumo_coop.policy.short_horizon.algorithm_2 import algorithm_2
from sumo_coop.policy.short_horizon.following import Predecessor
from sumo_coop.settings import Settings


class _Place:
    """A vehicle and its neighbours in the passing order."""

    def __init__(self, vehicle: Cooperative) -> None:
        self.vehicle = vehicle
        self.predecessors: list[Predecessor] = []  # one, or none
        self.predecessor_clear = 0.0  # [m]
        self.follower: _Place | None = None
        self.asleep = False
        self.next_speed = 0.0

    def is_queueing(self) -> bool:
        """Whether it has been standing too close to a standing predecessor, where line 9 keeps it."""
        ego, news = self.vehicle.motion, self.vehicle.news
        if ego.speed > 0.0 or news.speed > 0.0 or news.position < ego.position or len(self.predecessors) == 0:
            return False
        ahead = self.predecessors[0]
        return ahead.motion.speed == 0.0 and ahead.motion.position - ahead.lead < ego.position - TINY


class Crossing:
    """A queue can hold hundreds of vehicles, so those standing in it sleep until their predecessor moves."""

    def __init__(self, scene: Scene, settings: Settings) -> None:
        self.scene = scene
        self.step = scene.step
        self.distrustful = settings.policy == "minimax"
        self.repaired = settings.recovery == "follow"
        self.exit_horizon = settings.exit_horizon
        self.run_out = scene.max_speed**2 * (1.0 / scene.max_brake + 1.0 / scene.max_accel)  # [m] past all following
        self.vehicles: list[Cooperative] = []
        self.places: list[_Place] = []
        self.awake: list[_Place] = []
        self.costs: list[float] = []  # [m] of those that have gone
        self.order_costs: list[float] = []  # [m] of those that have come
        self.ready = [-INF] * len(scene.zones)

    def enter(self, vehicle: Cooperative, time: float) -> None:
        """Put a vehicle at the end of the passing order."""
        place = _Place(vehicle)
        if len(self.places) > 0:
            ahead = self.vehicles[-1]
            place.predecessors.append(Predecessor(ahead.news, self.scene.lead(ahead.road, vehicle.road), False))
            place.predecessor_clear = ahead.clear
            self.places[-1].follower = place
        vehicle.close = True
        self.vehicles.append(vehicle)
        self.places.append(place)
        self.awake.append(place)

        speed = vehicle.motion.dynamics.max_speed
        slot = max(vehicle.due + vehicle.cost(time) / speed, self.ready[vehicle.road])
        vehicle.job.occupy(slot, self.ready)
        self.order_costs.append((slot - vehicle.due) * speed)

    def decide(self, occupations: list[list[Occupation]]) -> None:
        kept = 0
        for place in self.awake:  # grows as vehicles are woken
            vehicle, follower = place.vehicle, place.follower
            if follower is not None and follower.asleep and vehicle.news.speed > 0.0:
                follower.asleep = False
                self.awake.append(follower)
            place.asleep = place.is_queueing()
            if not place.asleep:
                place.next_speed = self._next_speed(place, occupations[vehicle.road])
                self.awake[kept] = place
                kept += 1
        while len(self.awake) > kept:
            self.awake.pop()

    def move(self, time: float) -> None:
        for place in self.awake:
            place.vehicle.move(time, place.next_speed)
        while len(self.places) > 0 and self._has_gone(self.places[0]):
            place = self.places.pop(0)
            self.awake.remove(place)
            self.costs.append(self.vehicles.pop(0).cost(time + self.step))
            if place.follower is not None:
                place.follower.predecessors.clear()

    def _next_speed(self, place: _Place, occupations: list[Occupation]) -> float:
        vehicle = place.vehicle
        if len(place.predecessors) > 0:
            ahead = place.predecessors[0]
            if self.distrustful:
                other = possible_occupation(
                    ahead.motion, 0.0, place.predecessor_clear, 0.0, vehicle.clear, self.exit_horizon
                )
                other.entry = -INF  # the order holds, or two that stand at the line would wait for ever
                return algorithm_2(vehicle.motion, 0.0, [], [other, *occupations])[0]
            ahead.committed = ahead.motion.stop_position() > TINY
        return algorithm_2(vehicle.motion, 0.0, place.predecessors, occupations, True, self.repaired)[0]

    def _has_gone(self, place: _Place) -> bool:
        """Whether it is known to have left the zone, and no longer restricts the following set of the next."""
        beyond = place.vehicle.news.position - place.vehicle.clear
        if beyond < 0.0:
            return False
        return place.follower is None or beyond > self.run_out or place.follower.vehicle.motion.stop_position() > TINY
