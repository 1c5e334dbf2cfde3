"""Pedestrians, who take no part in the order: a vehicle passes well ahead of them, or waits until they are by.

People walk into a vehicle that stands on their crosswalk. So it waits clear of them all, and once it is on its way it
stops only for someone whom it would otherwise run over. It never halts on a crosswalk for someone who is not on it yet.
"""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import Constraint, tighter
from sumo_coop.policy.facts.paths import FRINGE, ON_THE_SPOT
from sumo_coop.policy.facts.snapshot import Approach, EgoState, Walker
from sumo_coop.policy.motion.kinematics import Motion
from sumo_coop.policy.rules.exits import minds_queues
from sumo_coop.policy.thresholds import WATCHFUL

BRISK: Final = 1.7  # [m/s] hardly anyone walks faster
STROLLING: Final = 0.8  # [m/s] or slower
LEAD: Final = 0.5  # [s] between a vehicle and someone who crosses before or behind it
CREEPING: Final = 1.5  # [m/s] a vehicle this slow can stop for anyone
AT_THE_KERB: Final = 4.0  # [m] from its path, such a one could be in it before the vehicle is by
ABOUT_TO_STEP: Final = 2.5  # [m] from the kerb, they could be on the crosswalk before the vehicle is
IN_VIEW: Final = 10.0  # [m] from its path, SUMO brakes a vehicle for someone on the crosswalk, however late
HESITATION: Final = 5.0  # [s] someone who has stood at the kerb this long is waiting for other traffic


def give_way(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Stop for those who come. One with priority who does not may step out however close it is, so it creeps by."""
    constraint = None
    for walker in approach.walkers:
        constraint = tighter(constraint, _for_one(vehicle, approach, walker))
    return constraint


def wait_outside(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Do not enter if the vehicle would have to stop for someone in the junction, and so in the way of others."""
    for walker in approach.walkers:
        if (
            minds_queues(vehicle, approach)
            and _is_coming(vehicle, approach, walker)
            and _must_wait(vehicle, approach, walker)
        ):
            return Constraint(reasons.PEDESTRIAN, "", walker.name).no_entry()
    return None


def is_anyone_close(approach: Approach) -> bool:
    return any(walker.sure and walker.distance < AT_THE_KERB for walker in approach.walkers)


def may_be_crossed(approach: Approach) -> bool:
    """Whether anyone is bound for its path, other than those who have long been waiting clear of it."""
    return any(
        approach.position < walker.leave and (walker.waited < HESITATION or walker.distance < walker.to_kerb)
        for walker in approach.walkers
    )


def _for_one(vehicle: EgoState, approach: Approach, walker: Walker) -> Constraint:
    dynamics, position, speed = vehicle.dynamics, approach.position, vehicle.speed
    constraint, halt = (
        Constraint(reasons.PEDESTRIAN, "", walker.name),
        position + dynamics.stop_distance(speed) - ON_THE_SPOT,
    )
    if not walker.sure:
        if walker.has_priority and position < walker.wait and _must_wait(vehicle, approach, walker):
            final = 0.0 if halt <= walker.wait and _is_at_the_kerb(walker) else WATCHFUL
            constraint.slow_within(dynamics, speed, walker.wait - position - ON_THE_SPOT, final)
    elif not _is_coming(vehicle, approach, walker):
        if walker.has_priority and position < walker.enter:
            constraint.slow_within(dynamics, speed, walker.enter - position - ON_THE_SPOT, CREEPING)
    elif halt <= walker.wait + FRINGE:  # a crosswalk can begin right at the line
        if _must_wait(vehicle, approach, walker):
            constraint.stop_within(dynamics, speed, walker.wait - position)
    elif position < walker.place + 2.0 * FRINGE and _may_meet(vehicle, approach, walker, walker.place):
        if walker.to_kerb == 0.0 or halt <= walker.enter + FRINGE:
            constraint.stop_within(dynamics, speed, walker.enter - position)  # or as soon after as it can
    return constraint


def _is_at_the_kerb(walker: Walker) -> bool:
    return walker.distance < AT_THE_KERB or walker.to_kerb < ABOUT_TO_STEP


def _is_coming(vehicle: EgoState, approach: Approach, walker: Walker) -> bool:
    """Someone without priority stops at the kerb for the vehicle, and starts as soon as it has stopped for them."""
    if walker.has_priority or (vehicle.speed < CREEPING and approach.position <= walker.enter + FRINGE):
        return walker.sure and walker.waited < HESITATION
    # Where a turn sweeps the kerb itself, one who has been made to wait there starts into the vehicle's tail.
    return walker.sure and walker.waited == 0.0 and (walker.to_kerb == 0.0 or walker.distance < walker.to_kerb)


def _must_wait(vehicle: EgoState, approach: Approach, walker: Walker) -> bool:
    """Also for one with priority who may set foot on the crosswalk, at either end, before the vehicle reaches it."""
    if _may_meet(vehicle, approach, walker, walker.leave):
        return True
    if not walker.has_priority or walker.to_kerb == 0.0:
        return False
    to_go = max(walker.to_kerb, walker.distance - IN_VIEW)
    arrival = Motion(approach.dynamics, approach.position, vehicle.speed).earliest(walker.enter)
    return to_go / BRISK < arrival < walker.remaining / STROLLING + LEAD


def _may_meet(vehicle: EgoState, approach: Approach, walker: Walker, until: float) -> bool:
    """Whether someone may be in the vehicle's path between its reaching the crosswalk and its being at `until`."""
    ego = Motion(approach.dynamics, approach.position, vehicle.speed)
    ego.ease_from(vehicle.acceleration)
    if walker.waited == 0.0 and walker.remaining / STROLLING + LEAD < ego.earliest(walker.enter):
        return False
    return ego.planned(until) + LEAD > walker.distance / BRISK
