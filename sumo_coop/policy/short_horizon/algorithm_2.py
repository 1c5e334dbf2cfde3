"""Algorithm 2: one step of the trajectory close to the junction."""

from typing import Final

from sumo_coop.policy.motion.kinematics import TINY, Motion
from sumo_coop.policy.prediction.occupation import Occupation
from sumo_coop.policy.short_horizon.following import Predecessor, fastest_following, is_following
from sumo_coop.policy.short_horizon.minimax import goes_first, minimax
from sumo_coop.policy.short_horizon.recovery import recovering_speed

TRIES: Final = 4  # next speeds tried for sigma*


def algorithm_2(
    ego: Motion,
    line: float,
    predecessors: list[Predecessor],
    occupations: list[Occupation],
    released: bool = True,
    repaired: bool = False,
) -> tuple[float, bool]:
    """The ego's next speed, and whether that takes it into the committed region.

    `line` is where an uncommitted vehicle has to be able to stop, 0 in the paper. A vehicle that is not `released`
    stays uncommitted for a reason of the caller's, such as a full exit. `repaired` changes lines 6 and 9.
    """
    dynamics = ego.dynamics
    slowest, fastest = dynamics.slowest_next(ego.speed), dynamics.fastest_next(ego.position, ego.speed)
    if ego.stop_position() > line + TINY:  # lines 1-2
        return fastest, True

    stoppable = max(dynamics.stoppable_speed(line - ego.position, ego.speed), slowest)
    if fastest > stoppable and released and may_follow_in(ego, predecessors, repaired):  # line 6
        speed = sigma_star(ego, stoppable, fastest, occupations)  # line 4
        if speed > stoppable:
            return speed, True  # line 7

    fastest = min(fastest, stoppable)  # line 5 (i)
    for predecessor in predecessors:
        following = fastest_following(ego, fastest, predecessor)  # line 5 (ii)
        if following < 0.0 and not repaired:
            return slowest, False  # lines 8-9
        fastest = following if following >= 0.0 else recovering_speed(ego, fastest, predecessor)
    return minimax(ego, fastest, occupations), False  # lines 11-12


def sigma_star(ego: Motion, stoppable: float, fastest: float, occupations: list[Occupation]) -> float:
    """The next speed of the cheapest safe trajectory, or `stoppable` if that trajectory does not commit yet.

    Line 2 accelerates fully from the next decision on, so only a trajectory that does so too counts as safe.
    """
    for index in range(TRIES):
        speed = fastest + (stoppable - fastest) * index / TRIES
        if is_safe(ego, speed, occupations):
            return speed
    return stoppable


def is_safe(ego: Motion, next_speed: float, occupations: list[Occupation]) -> bool:
    """Whether `next_speed` and then full acceleration pass before or after every possible occupation."""
    dynamics = ego.dynamics
    position = ego.position + dynamics.advance(ego.speed, next_speed)
    for occupation in occupations:
        if arrival(ego, next_speed, occupation.enter) >= occupation.latest_exit:
            if occupation.line_after <= 0.0 or arrival(ego, next_speed, occupation.line) >= occupation.line_after:
                continue
        if not goes_first(ego, position, next_speed, dynamics.step, occupation):
            return False
    return True


def arrival(ego: Motion, next_speed: float, target: float) -> float:
    """The earliest time at `target` after one step to `next_speed`."""
    dynamics = ego.dynamics
    covered, distance = dynamics.advance(ego.speed, next_speed), target - ego.position
    if distance <= 0.0:
        return 0.0
    if covered >= distance:
        return distance / max(next_speed, next_speed if dynamics.euler else ego.speed)
    return dynamics.step + dynamics.earliest(ego.position + covered, next_speed, target)


def may_follow_in(ego: Motion, predecessors: list[Predecessor], repaired: bool) -> bool:
    """What line 6 asks of the predecessors. Without line 9's full braking, their having committed is not enough."""
    return all(ahead.committed and (not repaired or is_following(ego, ahead)) for ahead in predecessors)
