"""The junctions on a vehicle's way that the policy does not drive it across, where the rules of the road hold.

Giving way is one switch for all the junctions that a vehicle can reach.
"""

from typing import Final

from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.model.pacing import GENTLE
from sumo_coop.policy.model.paths import STOP_GAP
from sumo_coop.policy.model.snapshot import Approach, EgoState, Link
from sumo_coop.policy.rules.pedals import Pedals

FALLING_BACK: Final = 2.0  # [m/s] slower than an emergency vehicle, which then gets the lane


def first_unmanaged_line(vehicle: EgoState) -> float:
    """The odometer at the first junction that is SUMO's, or that the vehicle's lane does not lead across."""
    for link in vehicle.links:
        if link.needs_lane_change or (link.unmanaged and not link.driven):
            return link.line
    return INF


def must_change_lanes(vehicle: EgoState, horizon: float) -> bool:
    return any(link.needs_lane_change and link.line < horizon for link in vehicle.links)


def is_other_junction_ahead(vehicle: EgoState, horizon: float) -> bool:
    """Whether one comes in sight that is SUMO's, or where the vehicle has to give way unaided."""
    for link in vehicle.links:
        if link.line < horizon and not link.driven and (link.unmanaged or _may_have_to_wait(vehicle, link)):
            return True
    return False


def is_other_junction_busy(vehicle: EgoState, horizon: float) -> bool:
    return any(link.line < horizon and link.busy and not link.driven for link in vehicle.links)


def gives_way_before(vehicle: EgoState, approach: Approach) -> bool:
    """Whether the switch has to stay on for a junction before this one."""
    return any(earlier.line < approach.link.line and _may_have_to_wait(vehicle, earlier) for earlier in vehicle.links)


def stay_ready_to_give_way(vehicle: EgoState, pedals: Pedals) -> None:
    """While the switch is off, stay able to stop at the next place where it will matter again."""
    for link in vehicle.links:
        if _may_have_to_wait(vehicle, link) and link.may_hold_up():
            pedals.stop_within(link.line + link.waiting_place - STOP_GAP - vehicle.odometer)
            return


def make_way(vehicle: EgoState, pedals: Pedals) -> None:
    """At one steady speed, cooperative vehicles would box an emergency vehicle in. So one beside it falls back."""
    if vehicle.blue_light_speed > 2.0 * FALLING_BACK:
        pedals.wish_for(max(vehicle.blue_light_speed - FALLING_BACK, vehicle.speed - GENTLE * vehicle.dynamics.step))


def _may_have_to_wait(vehicle: EgoState, link: Link) -> bool:
    regulated = (link.minor or link.signalled) and (link.unmanaged or link.managed)
    return regulated and not link.driven and link.line + link.waiting_place > vehicle.odometer
