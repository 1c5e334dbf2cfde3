"""The passing order with the least total delay, by a wide search and without any of the policy's fitted weights."""

from collections import Counter

from sumo_coop import Approaching, Controller, JunctionView
from sumo_coop.controllers.committed import time_at_line
from sumo_coop.policy.long_horizon.order_problem import Job, solve
from sumo_coop.policy.motion.kinematics import INF

# These bound the work. A time limit would make the order depend on the machine's load.
VEHICLES = 20  # the next to arrive
WIDTH = 16  # partial orders kept per level of the search


class Optimal(Controller):
    """Drivers' delay counts too, and no order makes a driver wait for a vehicle that has to give way to it."""

    name = "optimal"

    def decide(self, junction: JunctionView) -> list[Approaching]:
        crossing = [one for one in junction.vehicles if one.committed]
        coming = [one for one in junction.vehicles if not one.committed]
        soonest = sorted(sorted(coming, key=lambda one: one.earliest)[:VEHICLES], key=lambda one: one.distance)
        kinds = {_kind(one): one for one in reversed(soonest)}  # the nearest stands for its kind

        def gaps(vehicle: Approaching) -> list[float]:
            return [junction.separation(vehicle, other) or -INF for other in kinds.values()]

        jobs: dict[Approaching, Job] = {}
        lanes: dict[str, list[Job]] = {}
        for one in soonest:
            job = jobs[one] = Job(one.earliest, list(kinds).index(_kind(one)), gaps(one))
            if not one.cooperative:
                job.will_not_wait = [junction.gives_way(other, one) for other in kinds.values()]
            lanes.setdefault(one.lane, []).append(job)
        queued = Counter(one.lane for one in coming)
        for name, lane in lanes.items():
            lane[-1].weight += queued[name] - len(lane)  # it answers for those behind it
        ready = [-INF] * len(kinds)
        for one in crossing:
            Job(0.0, 0, gaps(one)).occupy(time_at_line(one), ready)
        solve(list(lanes.values()), ready, WIDTH)
        return crossing + sorted(jobs, key=lambda one: jobs[one].slot)


def _kind(vehicle: Approaching) -> tuple[str, str, bool]:
    return vehicle.lane, vehicle.exit, vehicle.cooperative
