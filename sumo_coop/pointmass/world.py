"""One run of the paper's world, from the first arrival until the last cooperative vehicle has crossed."""

from math import floor
from typing import NamedTuple

from sumo_coop.errors import InputError, SimulationError
from sumo_coop.pointmass.approach import Approach
from sumo_coop.pointmass.arrivals import Arrival, cooperative_arrivals, non_cooperative_arrivals
from sumo_coop.pointmass.conditions import violations
from sumo_coop.pointmass.crossing import Crossing
from sumo_coop.pointmass.outsiders import Outsiders
from sumo_coop.pointmass.scene import Scene
from sumo_coop.pointmass.self_organisation import SelfOrganisation
from sumo_coop.pointmass.settling_order import SettlingOrder
from sumo_coop.pointmass.vehicles import Cooperative
from sumo_coop.settings import Settings


class Outcome(NamedTuple):
    costs: list[float]  # [m] of each cooperative vehicle, in passing order
    order_costs: list[float]  # [m] the same, had the short horizon only restored the separations of eq:opt
    throughput: float  # [veh/s] cooperative vehicles over the line within the span of the arrivals
    violations: int  # pairs that broke a safety condition


def simulate(scene: Scene, settings: Settings, seed: int, arrivals: list[Arrival] | None = None) -> Outcome:
    """Run with the paper's demand, or with the given cooperative `arrivals`, which are sorted by time."""
    if settings.policy == "following":
        raise InputError("the policy 'following' leaves the order to SUMO, so the point-mass world cannot run it")
    dynamics, gaps = scene.dynamics(), scene.gaps(scene.margin(settings.message_delay))
    delay = scene.steps(settings.message_delay)
    vehicles = [
        Cooperative(arrival, scene, dynamics, delay, gaps[arrival.road])
        for arrival in (cooperative_arrivals(scene, seed) if arrivals is None else arrivals)
    ]
    outsiders = Outsiders(non_cooperative_arrivals(scene, seed), scene, settings, seed)
    crossing = Crossing(scene, settings)
    kind: type[Approach] = SettlingOrder if settings.joint_order else SelfOrganisation
    approach = kind(vehicles, scene, settings, crossing)
    step, period = scene.step, scene.steps(settings.period)
    index = period * floor(-max(approach.lead_time, outsiders.lead_time) / approach.period - 1.0)
    give_up = scene.span + 600.0 + 60.0 * len(vehicles)
    while len(crossing.costs) < len(vehicles):
        time = index * step
        if index % period == 0:
            approach.plan(time)
        approach.hand_over(time)
        outsiders.observe(time)
        crossing.decide(outsiders.occupations)
        outsiders.move(time, crossing.vehicles)
        approach.move(time)
        crossing.move(time)
        if time > give_up:
            raise SimulationError(f"deadlock: {len(vehicles) - len(crossing.costs)} vehicles never crossed")
        index += 1

    tracks = [vehicle.track for vehicle in vehicles]
    in_time = sum([track.passes(0.0) < scene.span for track in tracks])
    return Outcome(crossing.costs, crossing.order_costs, in_time / scene.span, violations(tracks + outsiders.tracks))
