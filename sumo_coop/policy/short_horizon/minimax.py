"""The minimax problem (eq:opt2), with M and V as docs/paper.md reconstructs them.

The sets K that are possible at the next decision together cover today's K, so the inner maximum over J is the worst
M over today's K. Every state offered here can still stop before the line, which keeps V finite.
"""

from sumo_coop.policy.motion.kinematics import INF, TINY, Motion, bisect
from sumo_coop.policy.motion.pacing import pace
from sumo_coop.policy.prediction.occupation import Occupation


def goes_first(ego: Motion, position: float, speed: float, start: float, occupation: Occupation) -> bool:
    """Whether the ego, at this state at time `start`, is through the zone before the other can be in it."""
    if (
        occupation.yields_by > -INF
        and ego.planned_from(position, speed, start, occupation.line)[0] <= occupation.yields_by
    ):
        return True
    if ego.planned_from(position, speed, start, occupation.leave)[0] > occupation.entry:
        return False
    if occupation.line_by >= INF:
        return True
    return ego.planned_from(position, speed, start, occupation.line)[0] <= occupation.line_by


def least_cost(ego: Motion, position: float, speed: float, enter: float, exit_time: float) -> tuple[float, float]:
    """M and the speed at `enter`, for a state one step from now that must not be there before `exit_time`.

    The cost is counted from the ego's present position, so that different next states compare.
    """
    dynamics = ego.dynamics
    time, final = dynamics.reach(position, speed, enter, dynamics.max_accel)
    if dynamics.step + time < exit_time:
        time = exit_time - dynamics.step
        delayed = max(dynamics.delayed_speed(enter - position, speed, time), 0.0)
        final = min(final, min(delayed, dynamics.flying_start()))
    return dynamics.cost(dynamics.step + time, enter - ego.position, final), final


def value(ego: Motion, next_speed: float, occupations: list[Occupation]) -> tuple[float, Occupation | None]:
    """V after one step to `next_speed`, and the occupation that the worst case waits for last.

    The worst case of each vehicle is its earliest entry with its latest exit. Waiting for one can close the gap before
    another, so the search repeats until nothing more has to be waited for.
    """
    dynamics = ego.dynamics
    position = ego.position + dynamics.advance(ego.speed, next_speed)
    worst = dynamics.cost(dynamics.step, position - ego.position, next_speed)
    if dynamics.turn_speed < dynamics.max_speed:
        worst = least_cost(ego, position, next_speed, 0.0, 0.0)[0]
    binding: Occupation | None = None
    place, speed, time = position, next_speed, dynamics.step
    waiting = True
    while waiting:
        waiting = False
        for occupation in occupations:
            if occupation is binding or goes_first(ego, place, speed, time, occupation):
                continue
            if not _is_early(ego, next_speed, occupation):
                continue
            cost, final = least_cost(ego, position, next_speed, occupation.enter, occupation.bounded_exit)
            if cost > worst or binding is None:
                worst, binding, waiting = max(cost, worst), occupation, True
                place, speed, time = occupation.enter, final, occupation.bounded_exit
    return worst, binding


def minimax(ego: Motion, fastest: float, occupations: list[Occupation]) -> float:
    """The next speed, at most `fastest`, with the least V.

    V is flat wherever the ego has time to spare, so many speeds usually share the least. Of those it is the one nearest
    to the smooth trajectory of `pace`.
    """
    least, binding = value(ego, fastest, occupations)
    if binding is None:  # nothing is cheaper than going on unhindered
        return fastest
    best = fastest
    for speed in _candidates(ego, fastest, occupations):
        cost = value(ego, speed, occupations)[0]
        if cost < least - TINY:
            least, best = cost, speed
    smooth = min(pace(ego.dynamics, ego.position, ego.speed, binding.enter, binding.bounded_exit), fastest)
    if smooth == best or value(ego, smooth, occupations)[0] <= least + TINY:
        return smooth
    return bisect(lambda speed: value(ego, speed, occupations)[0] <= least + TINY, best, smooth)


def _candidates(ego: Motion, fastest: float, occupations: list[Occupation]) -> list[float]:
    """The next speeds below `fastest` at which V can have its minimum.

    Waiting for one occupation costs least at the speed that is just in time for its exit: a slower ego is late, and a
    faster one has less room left in which to lose the time.
    """
    slowest = min(ego.dynamics.slowest_next(ego.speed), fastest)
    speeds = [slowest]
    for occupation in occupations:
        if _is_early(ego, fastest, occupation) and not _is_early(ego, slowest, occupation):
            speeds.append(_just_in_time(ego, occupation, slowest, fastest))
    return speeds


def _just_in_time(ego: Motion, occupation: Occupation, late: float, early: float) -> float:
    return bisect(lambda speed: not _is_early(ego, speed, occupation), late, early)


def _is_early(ego: Motion, next_speed: float, occupation: Occupation) -> bool:
    """Whether full acceleration after `next_speed` reaches the zone before the exit that V reckons with."""
    dynamics = ego.dynamics
    position = ego.position + dynamics.advance(ego.speed, next_speed)
    return dynamics.step + dynamics.earliest(position, next_speed, occupation.enter) < occupation.bounded_exit
