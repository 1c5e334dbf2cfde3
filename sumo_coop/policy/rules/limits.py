"""Rules on speed along the road."""

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import Constraint, tighter
from sumo_coop.policy.facts.paths import ON_THE_SPOT
from sumo_coop.policy.facts.snapshot import EgoState
from sumo_coop.policy.motion.easing import settle
from sumo_coop.policy.motion.kinematics import TINY
from sumo_coop.policy.motion.pacing import GENTLE
from sumo_coop.policy.thresholds import SLOW


def speed_limit(vehicle: EgoState) -> Constraint | None:
    """Keep to the limit of its lane, and slow down in time for lower ones ahead. At its lane's limit it is free."""
    dynamics, speed, allowed = vehicle.dynamics, vehicle.speed, vehicle.allowed_speed
    constraint = Constraint(reasons.FREE) if speed <= allowed + TINY else _for_lane(vehicle.lane_id)
    constraint.prefer(settle(dynamics, speed, allowed)).at_most(max(allowed, dynamics.slowest_next(speed)))
    for limit in vehicle.limits:
        if limit.place > vehicle.horizon:
            break
        gap = limit.place - vehicle.odometer - ON_THE_SPOT
        constraint = tighter(constraint, _for_lane(limit.lane).slow_within(dynamics, speed, gap, limit.speed))
    return constraint.as_sumo_would()


def _for_lane(lane: str) -> Constraint:
    return Constraint(reasons.SPEED_LIMIT, "", lane)


def emergency_vehicle(vehicle: EgoState) -> Constraint | None:
    """At one steady speed, cooperative vehicles would box an emergency vehicle in. So one beside it falls back."""
    other = vehicle.blue_light_beside
    if other is None or other.speed <= 2.0 * SLOW:
        return None
    approach = vehicle.next_approach()
    if approach is not None and approach.is_entering():
        return None
    speed = max(other.speed - SLOW, vehicle.speed - GENTLE * vehicle.dynamics.step)
    return Constraint(reasons.EMERGENCY_VEHICLE, other.name).prefer(speed)
