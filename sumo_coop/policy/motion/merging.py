"""Two vehicles that leave the junction on one lane."""

from sumo_coop.policy.facts.paths import FRINGE, Conflict, Path
from sumo_coop.policy.motion.kinematics import Dynamics, Motion
from sumo_coop.policy.thresholds import CRAWL


def merge_lag(follower: Dynamics, follower_speed: float, leader_speed: float, headway: float) -> float:
    """How long after its leader's rear a vehicle may reach the end of a merge without braking hard."""
    speed = max(follower_speed, CRAWL)
    closing = max(speed * speed - leader_speed * leader_speed, 0.0) / (2.0 * follower.max_brake)
    return headway + (follower.min_gap + closing) / speed


def merges_ahead(nearer: Motion, ego: Motion, conflict: Conflict) -> bool:
    """Whether one who is nearer to the merge can no longer stop short of it, and the ego is not about to outrun it."""
    if nearer.stop_position() <= conflict.other_enter + 2.0 * FRINGE:
        return False
    return ego.stop_position() <= conflict.enter or nearer.earliest(conflict.other_enter) <= ego.planned(conflict.leave)


def merge_release(
    leader: Motion, leader_path: Path, follower: Motion, follower_path: Path, enter: float, headway: float
) -> float:
    """When the follower may be at `enter`, so that it leaves the junction a safe gap behind the leader."""
    rear_out = leader_path.length + leader.dynamics.length
    time, leader_speed = leader.planned_from(leader.position, leader.speed, -leader.age, rear_out)
    if leader.position > rear_out:
        time -= (leader.position - rear_out) / max(leader_speed, CRAWL)
    dynamics = follower.dynamics
    speed = dynamics.reach(follower.position, follower.speed, follower_path.length, dynamics.max_accel)[1]
    return time + merge_lag(dynamics, speed, leader_speed, headway) - (follower_path.length - enter) / max(speed, CRAWL)


def merge_lead(ego: Motion, path: Path, other: Motion, other_path: Path, conflict: Conflict) -> float:
    """The time [s] that the ego needs beyond leaving the zone, to merge ahead of a neighbour who does not brake."""
    if not conflict.merge:
        return 0.0
    release = merge_release(ego, path, other, other_path, conflict.other_enter, other.dynamics.headway)
    return max(release - ego.planned(conflict.leave), 0.0)
