"""The yardstick: one schedule for a whole run, made with every arrival known in advance."""

from sumo_coop.pointmass.arrivals import Arrival
from sumo_coop.pointmass.scene import Scene
from sumo_coop.policy.long_horizon import order_problem
from sumo_coop.policy.long_horizon.order_problem import Job
from sumo_coop.policy.motion.kinematics import INF

WIDTH = 64  # of the beam


def offline_costs(scene: Scene, margin: float, arrivals: list[Arrival], width: int = WIDTH) -> list[float]:
    """Each vehicle's cost [m] under the best order that a beam search finds for eq:opt with delta = `margin`."""
    gaps = scene.gaps(margin)
    roads = [[Job(due, road, gaps[road]) for due, on in arrivals if on == road] for road in range(len(gaps))]
    order_problem.solve(roads, [-INF] * len(roads), width)
    return [(job.slot - job.earliest) * scene.max_speed for jobs in roads for job in jobs]
