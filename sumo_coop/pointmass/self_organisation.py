"""The long horizon as published: Algorithm 1, with a mean speed for each period."""

from sumo_coop.pointmass.approach import Approach
from sumo_coop.pointmass.crossing import Crossing
from sumo_coop.pointmass.scene import Scene
from sumo_coop.pointmass.vehicles import Cooperative
from sumo_coop.policy.long_horizon.algorithm_1 import algorithm_1, most_shed, period_speed
from sumo_coop.policy.long_horizon.order_problem import Job
from sumo_coop.settings import Settings


class SelfOrganisation(Approach):
    """A vehicle is at v_M whenever a period begins, so its `slot` is its whole state and no step has to be driven.

    It adjusts only in periods that it spends wholly in the range, and so enters the short horizon at v_M. One that
    has left the range stays in the others' problems, at its last slot, up to the line.
    """

    def __init__(self, vehicles: list[Cooperative], scene: Scene, settings: Settings, crossing: Crossing) -> None:
        super().__init__(vehicles, scene, settings, crossing)
        self.leaving: list[Cooperative] = []  # during this period, the last first

    def plan(self, time: float) -> None:
        while len(self.coming) > 0 and self.coming[-1].due - self.lead_time < time + self.period + self.step:
            self.present.append(self.coming.pop())
        self.present = [vehicle for vehicle in self.present if vehicle.slot > time]

        self.leaving = []
        roads: list[list[Job]] = [[] for _ in range(self.roads)]
        adjusting: list[Cooperative] = []
        places: list[int] = []
        for vehicle in self.present:
            left = vehicle.slot - self.handover - time  # [s] in the range
            if not vehicle.close and left < self.period:
                self.leaving.append(vehicle)
            if vehicle.due - self.lead_time <= time - self.settings.message_delay:
                if left >= self.period:
                    adjusting.append(vehicle)
                    places.append(len(roads[vehicle.road]))
                vehicle.job.earliest = vehicle.slot  # decided a period ago, so its message is late but not stale
                roads[vehicle.road].append(vehicle.job)
        self.leaving.sort(key=lambda one: one.slot, reverse=True)

        most = most_shed(self.max_speed, self.max_slowdown, self.period)
        for index, vehicle in enumerate(adjusting):
            slot = algorithm_1(roads, vehicle.road, places[index], self.window, self.settings.solver, most)
            speed = period_speed(self.max_speed, self.max_slowdown, self.period, slot - vehicle.slot)
            vehicle.slot += self.period * (1.0 - speed / self.max_speed)

    def hand_over(self, time: float) -> None:
        while len(self.leaving) > 0 and self.leaving[-1].slot - self.handover < time:
            vehicle = self.leaving.pop()
            vehicle.appear((time - vehicle.slot) * self.max_speed)
            self.crossing.enter(vehicle, time)
