"""Car-following: whatever a leader does within its brakes, the vehicle can stop behind it."""

from typing import Final

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import Constraint, tighter
from sumo_coop.policy.facts.paths import CLOSE, ON_THE_SPOT
from sumo_coop.policy.facts.snapshot import EgoState, Leader
from sumo_coop.policy.motion.easing import release_distance, smooth_stop, smoothed
from sumo_coop.policy.motion.kinematics import INF, Dynamics, bisect, stopping_distance
from sumo_coop.policy.thresholds import AT_LINE, CRAWL, IDLE

DAWDLING: Final = 1.5  # [m/s2] a driver's speed changes this fast for no reason


def leader(vehicle: EgoState) -> Constraint | None:
    """Keep the headway to each leader, and stay able to stop behind it."""
    constraint = None
    for ahead in vehicle.followed:
        constraint = tighter(constraint, _behind(vehicle, ahead))
    return constraint


def room_for_lane_change(vehicle: EgoState) -> Constraint | None:
    """Stay behind one that is near the end of the wrong lane, as short headways would leave it no gap.

    And two that need each other's lanes must not draw level, or they stand side by side at the line for ever.
    """
    constraint = None
    for other in vehicle.lane_changers:
        moves, clear = other.speed >= CRAWL, other.gap > -vehicle.dynamics.min_gap
        urgent = other.to_lane_end < (CLOSE if moves else AT_LINE) and clear and vehicle.standing < IDLE
        can_stop = vehicle.dynamics.stop_distance(vehicle.speed) <= other.gap + (other.to_lane_end if moves else 0.0)
        if (urgent and can_stop) or (vehicle.lane_change_near and other.is_ahead and other.in_needed_lane):
            constraint = tighter(constraint, _behind(vehicle, other))
    return constraint


def _behind(vehicle: EgoState, ahead: Leader) -> Constraint:
    dynamics, speed = vehicle.dynamics, vehicle.speed
    fast = smoothed(dynamics, speed, vehicle.acceleration, vehicle.allowed_speed)
    following = following_speed(vehicle, ahead, vehicle.headway, dynamics.slowest_next(speed), fast)
    return Constraint(reasons.LEADER, ahead.name).as_sumo_would().prefer(following).at_most(safe_speed(vehicle, ahead))


def safe_speed(vehicle: EgoState, leader: Leader) -> float:
    """The highest next speed that is safe. It is below what `max_brake` can reach only in an emergency."""
    dynamics, speed = vehicle.dynamics, vehicle.speed
    # SUMO counts a collision if rounding undercuts the least gap.
    room = max(
        leader.gap - ON_THE_SPOT + _distance_to_stop(dynamics, leader, leader.speed, leader.max_brake), leader.clear
    )
    safe = dynamics.stoppable_speed(room, speed)
    if safe >= dynamics.slowest_next(speed):
        return safe
    if leader.clear > -INF:  # still on another lane, where the rule for zones judges what is an emergency
        return dynamics.slowest_next(speed)
    # An emergency is judged by how the leader brakes, and not by how it could.
    room = max(leader.gap, 0.0) + _distance_to_stop(dynamics, leader, leader.speed, 0.0)
    if _can_wait(vehicle, leader, room):
        return dynamics.slowest_next(speed)
    return max(speed - _needed_brake(vehicle, room) * dynamics.step, 0.0)


def following_speed(vehicle: EgoState, leader: Leader, headway: float, slow: float, fast: float) -> float:
    """The highest next speed from `slow` to `fast` that keeps `headway`, both vehicles easing into their brakes."""
    dynamics = vehicle.dynamics
    acceleration = leader.acceleration if leader.cooperative or leader.acceleration < -DAWDLING else 0.0
    carried = min(dynamics.speed_carried(acceleration + dynamics.max_brake), leader.speed)
    room = leader.gap - ON_THE_SPOT + _distance_to_stop(dynamics, leader, leader.speed + carried, leader.max_brake)
    room -= release_distance(dynamics, 0.0)
    if _needed_room(vehicle, headway, fast) <= room:
        return INF
    slow = bisect(lambda speed: _needed_room(vehicle, headway, speed) <= room, slow, fast)
    return max(slow, smooth_stop(dynamics, leader.clear, vehicle.speed)) if leader.clear > 0.0 else slow


def _can_wait(vehicle: EgoState, leader: Leader, room: float) -> bool:
    """Whether `max_brake` will do while the leader drives on, and the emergency brakes should it begin to stop."""
    dynamics = vehicle.dynamics
    if leader.acceleration < -DAWDLING or dynamics.stop_distance(max(vehicle.speed - leader.speed, 0.0)) > leader.gap:
        return False
    slowest = dynamics.slowest_next(vehicle.speed)
    stopping = stopping_distance(slowest, vehicle.emergency_brake, dynamics.step, dynamics.euler)
    return dynamics.advance(vehicle.speed, slowest) + stopping <= room


def _needed_room(vehicle: EgoState, headway: float, next_speed: float) -> float:
    dynamics = vehicle.dynamics
    carried = dynamics.speed_carried((next_speed - vehicle.speed) / dynamics.step + dynamics.max_brake)
    reacting = dynamics.advance(vehicle.speed, next_speed) + next_speed * max(headway - dynamics.step, 0.0)
    return reacting + dynamics.stop_distance(next_speed + carried)


def _distance_to_stop(dynamics: Dynamics, leader: Leader, speed: float, brake: float) -> float:
    """Taken with the stronger brakes of the two, as their paths could otherwise cross before both have stopped."""
    brake = max(max(brake, -leader.acceleration), dynamics.max_brake)
    return stopping_distance(speed, brake, dynamics.step, True) if dynamics.euler else 0.5 * speed * speed / brake


def _needed_brake(vehicle: EgoState, room: float) -> float:
    """The least braking [m/s2] from `max_brake` to the emergency brakes that stops within `room`."""
    dynamics = vehicle.dynamics
    weak, strong = dynamics.max_brake, vehicle.emergency_brake
    if stopping_distance(vehicle.speed, weak, dynamics.step, dynamics.euler) <= room:
        return weak
    return bisect(
        lambda brake: stopping_distance(vehicle.speed, brake, dynamics.step, dynamics.euler) <= room, strong, weak
    )
