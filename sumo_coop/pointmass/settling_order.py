"""The long horizon of `two-stage`: one order for all roads, and one smooth slow-down to each slot.

It shares the order problem and the pacing with `policy.long_horizon.joint_order`. Unlike that, a place settles before
-B, since here the order at -B is binding and there are no tickets; and non-cooperative vehicles are not ordered.
"""

from typing import Final

from sumo_coop.pointmass.approach import Approach
from sumo_coop.pointmass.crossing import Crossing
from sumo_coop.pointmass.scene import Scene
from sumo_coop.pointmass.vehicles import Cooperative
from sumo_coop.policy.long_horizon import order_problem
from sumo_coop.policy.long_horizon.order_problem import Job
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.motion.pacing import pace
from sumo_coop.settings import Settings

WIDTH: Final = 6  # of the beam; wider than on a street, as there are fewer lanes to try
SETTLING: Final = 6.0  # [s] before -B, when a place in the order becomes final


class SettlingOrder(Approach):
    """Every vehicle holds the same messages and would get the same order, so it is computed once."""

    def __init__(self, vehicles: list[Cooperative], scene: Scene, settings: Settings, crossing: Crossing) -> None:
        super().__init__(vehicles, scene, settings, crossing)
        self.settled: list[Cooperative] = []  # in their passing order
        self.open: list[Cooperative] = []  # in their initial order

    def plan(self, time: float) -> None:
        self._settle(time)
        ready = [-INF] * self.roads
        for vehicle in self.crossing.vehicles + self.settled:
            vehicle.slot = self._job(vehicle, time).pass_next(ready)

        heard = [one for one in self.open if one.due - self.lead_time <= time - one.news.age]
        roads: list[list[Job]] = [[] for _ in range(self.roads)]
        for vehicle in heard:
            roads[vehicle.road].append(self._job(vehicle, time))
        order_problem.solve([jobs[: self.window] for jobs in roads], ready, WIDTH)
        for jobs in roads:  # those beyond the window only stay behind their leaders
            for place in range(self.window, len(jobs)):
                leader, job = jobs[place - 1], jobs[place]
                job.slot = max(job.earliest, leader.slot + leader.gaps[job.kind])
        for vehicle in heard:
            vehicle.slot = vehicle.job.slot

    def hand_over(self, time: float) -> None:
        while len(self.coming) > 0 and self.coming[-1].due - self.lead_time < time + self.step:
            vehicle = self.coming.pop()
            vehicle.appear((time - vehicle.due) * self.max_speed)
            vehicle.job.deadline = vehicle.due + self.settings.max_wait
            self.present.append(vehicle)
            self.open.append(vehicle)
        last = -self.handover * self.max_speed
        leaving = [vehicle for vehicle in self.present if vehicle.motion.position > last]
        if len(leaving) > 0:
            for vehicle in sorted(leaving, key=lambda one: one.motion.position, reverse=True):
                self.crossing.enter(vehicle, time)
                self.present.remove(vehicle)

    def move(self, time: float) -> None:
        top = self.max_speed
        for vehicle in self.present:
            motion = vehicle.motion
            # One that was held up late regains v_M only past -B. Aiming at -B, it would wait for a slot that recedes.
            run_up = (top * top - motion.speed * motion.speed) / (2.0 * motion.dynamics.max_accel)
            target = max(self.end, motion.position + run_up)
            speed = pace(motion.dynamics, motion.position, motion.speed, target, vehicle.slot + target / top - time)
            vehicle.move(time, max(speed, top - self.max_slowdown))

    def _settle(self, time: float) -> None:
        limit = time + self.handover + SETTLING
        self.settled += sorted([vehicle for vehicle in self.open if vehicle.slot < limit], key=lambda one: one.slot)
        self.settled = [vehicle for vehicle in self.settled if not vehicle.close]
        self.open = [vehicle for vehicle in self.open if vehicle.slot >= limit and not vehicle.close]

    def _job(self, vehicle: Cooperative, time: float) -> Job:
        """Its earliest time is the one at which a vehicle at v_M, with the same cost so far, would be at the line."""
        news = vehicle.news
        vehicle.job.earliest = time + news.dynamics.cost(-news.age, news.position, news.speed) / self.max_speed
        return vehicle.job
