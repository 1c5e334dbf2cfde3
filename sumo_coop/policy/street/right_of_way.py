"""The junctions on a vehicle's way that the policy does not drive it across, where the rules of the road hold.

Giving way is one switch for all the junctions that a vehicle can reach.
"""

from typing import Final

from sumo_coop.policy.model.facts import Road, Way, Waypoint
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.model.pacing import GENTLE
from sumo_coop.policy.model.tracks import STOP_GAP
from sumo_coop.policy.street.pedals import Pedals

FALLING_BACK: Final = 2.0  # [m/s] slower than an emergency vehicle, which then gets the lane


def first_foreign_line(way: Way) -> float:
    """The odometer at the first junction that is SUMO's, or that the vehicle's lane does not lead across."""
    for waypoint in way.waypoints:
        if waypoint.astray or (waypoint.foreign and not waypoint.driven):
            return waypoint.line
    return INF


def must_change_lanes(way: Way, horizon: float) -> bool:
    return any(waypoint.astray and waypoint.line < horizon for waypoint in way.waypoints)


def is_other_junction_ahead(way: Way, horizon: float) -> bool:
    """Whether one comes in sight that is SUMO's, or where the vehicle has to give way unaided."""
    for waypoint in way.waypoints:
        if waypoint.line < horizon and not waypoint.driven and (waypoint.foreign or _may_have_to_wait(way, waypoint)):
            return True
    return False


def is_other_junction_busy(way: Way, horizon: float) -> bool:
    return any(waypoint.line < horizon and waypoint.busy and not waypoint.driven for waypoint in way.waypoints)


def gives_way_before(way: Way, road: Road) -> bool:
    """Whether the switch has to stay on for a junction before this one."""
    return any(earlier.line < road.waypoint.line and _may_have_to_wait(way, earlier) for earlier in way.waypoints)


def stay_ready_to_give_way(way: Way, pedals: Pedals) -> None:
    """While the switch is off, stay able to stop at the next place where it will matter again."""
    for waypoint in way.waypoints:
        if _may_have_to_wait(way, waypoint) and waypoint.may_hold_up():
            pedals.stop_within(waypoint.line + waypoint.waiting_place - STOP_GAP - way.odometer)
            return


def make_way(way: Way, pedals: Pedals) -> None:
    """At one steady speed, cooperative vehicles would box an emergency vehicle in. So one beside it falls back."""
    if way.blue_light_speed > 2.0 * FALLING_BACK:
        pedals.wish_for(max(way.blue_light_speed - FALLING_BACK, way.speed - GENTLE * way.dynamics.step))


def _may_have_to_wait(way: Way, waypoint: Waypoint) -> bool:
    regulated = (waypoint.minor or waypoint.signalled) and (waypoint.foreign or waypoint.managed)
    return regulated and not waypoint.driven and waypoint.line + waypoint.waiting_place > way.odometer
