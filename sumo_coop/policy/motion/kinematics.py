"""What a vehicle can do along its path: stopping, reaching a place, and what a delay costs it."""

from collections.abc import Callable
from math import sqrt
from typing import Final

INF: Final = 1e9  # [s or m] stands for "never" and survives subtraction
TINY: Final = 1e-6
BISECTIONS: Final = 8  # they find a speed to within 0.4% of what one step can change
_EXTRA_SIGHT: Final = 10.0  # [m] for a leader's length behind its lane's start, and for one who stands
_CLOSE_BEHIND: Final = 0.5  # [s] a vehicle no further than this behind its headway still has its leader's speed


def run(distance: float, speed: float, accel: float, cap: float) -> tuple[float, float]:
    """Time and final speed over `distance`, accelerating up to `cap`."""
    if distance <= 0.0:
        return 0.0, speed
    if speed >= cap:
        return distance / cap, cap
    ramp = (cap * cap - speed * speed) / (2.0 * accel)
    if distance >= ramp:
        return (cap - speed) / accel + (distance - ramp) / cap, cap
    final = sqrt(speed * speed + 2.0 * accel * distance)
    return (final - speed) / accel, final


def stopping_distance(speed: float, brake: float, step: float, euler: bool) -> float:
    """v^2 / 2 brake, as it comes out in whole steps."""
    drop = brake * step
    steps = float(int(speed / drop))
    distance = steps * (speed - 0.5 * drop * (steps + 1.0))
    return (distance if euler else distance + 0.5 * speed) * step


def first_term(total: float, drop: float) -> float:
    """The start of a series that falls by `drop` from term to term, and whose positive terms add up to `total`."""
    steps = float(int(0.5 * (sqrt(1.0 + 8.0 * total / drop) - 1.0)))
    return 0.5 * drop * steps + total / (steps + 1.0)


def bisect(holds: Callable[[float], bool], good: float, bad: float, times: int = BISECTIONS) -> float:
    """The value nearest to `bad` for which something still holds that does for `good`."""
    for _ in range(times):
        middle = 0.5 * (good + bad)
        if holds(middle):
            good = middle
        else:
            bad = middle
    return good


class Dynamics:
    """One vehicle's limits on one path, in a world that moves in steps."""

    def __init__(
        self, length: float, max_accel: float, max_brake: float, max_speed: float, step: float, euler: bool = False
    ) -> None:
        self.length = length  # l [m]
        self.max_accel = max_accel  # a_M [m/s2]
        self.max_brake = max_brake  # a_m [m/s2]
        self.max_speed = max_speed  # v_M [m/s]
        self.step = step  # mu [s]
        self.euler = euler  # a step is driven at its final speed, not at its mean speed
        self.turn_speed = max_speed  # [m/s] the limit from the entry line on
        self.exit_speed = INF  # [m/s] a lower limit that begins at `exit_place`
        self.exit_place = 0.0  # [m]
        self.max_jerk = INF  # [m/s3]
        self.start_speed = max_speed  # [m/s] the fastest flying start worth holding back for
        self.start_limit = INF  # [m/s] a lower one that its plan sets
        self.least_cruise = 0.0  # [m/s] rather than lose time at less, it moves up to the start of its run-up
        self.sure_accel = max_accel  # [m/s2] what it delivers at the least, when free
        self.min_gap = 0.0  # [m] to a leader, standing
        self.headway = 0.0  # [s] to a leader, moving

    def flying_start(self) -> float:
        """The speed [m/s] at the line that a waiting vehicle leaves a run-up for."""
        return min(self.start_speed, self.start_limit)

    def advance(self, speed: float, next_speed: float) -> float:
        """The distance covered in one step."""
        return (next_speed if self.euler else 0.5 * (speed + next_speed)) * self.step

    def slowest_next(self, speed: float) -> float:
        return max(speed - self.max_brake * self.step, 0.0)

    def fastest_next(self, position: float, speed: float) -> float:
        cap = self.max_speed
        if self.turn_speed < cap:
            cap = min(cap, self.slowable_speed(-position, speed, self.turn_speed))
        return max(min(speed + self.max_accel * self.step, cap), self.slowest_next(speed))

    def stop_distance(self, speed: float) -> float:
        """v^2 / 2 a_m."""
        return stopping_distance(speed, self.max_brake, self.step, self.euler)

    def has_committed(self, position: float, speed: float, line: float) -> bool:
        """Whether it can no longer stop before its line: the paper's committed region."""
        return position + self.stop_distance(speed) > line + TINY

    def next_stop_position(self, position: float, speed: float) -> float:
        """Where it can stop after one more step at full acceleration."""
        fastest = self.fastest_next(position, speed)
        return position + self.advance(speed, fastest) + self.stop_distance(fastest)

    def speed_carried(self, difference: float) -> float:
        """The speed [m/s] gained or lost, against a sudden change, while the acceleration changes by `difference`."""
        return stopping_distance(difference, self.max_jerk, self.step, True) if difference > 0.0 else 0.0

    def sight(self, speed: float) -> float:
        """How far ahead [m] anything can matter at this speed."""
        fastest, carried = speed + self.max_accel * self.step, self.speed_carried(self.max_accel + self.max_brake)
        return self.stop_distance(fastest + carried) + fastest * max(self.headway, self.step) + _EXTRA_SIGHT

    def braking_time(self, speed: float) -> float:
        """How long [s] before a place, at a steady speed, is the last moment to stop short of it."""
        return 0.5 * speed / self.max_brake

    def stoppable_speed(self, gap: float, speed: float) -> float:
        """The highest next speed that still allows a stop within `gap`."""
        budget = gap / self.step - (0.0 if self.euler else 0.5 * speed)
        return first_term(budget, self.max_brake * self.step) if budget > 0.0 else 0.0

    def slowable_speed(self, gap: float, speed: float, final: float) -> float:
        """The highest next speed after which every step that ends beyond `gap` can end at `final` or less."""
        budget = gap / self.step - (0.0 if self.euler else 0.5 * speed)
        if budget <= final:
            return final
        drop = self.max_brake * self.step
        first = final / drop + 0.5
        steps = float(int(sqrt(first * first + 2.0 * budget / drop) - first))
        return max(final + steps * drop, budget / (steps + 1.0) + 0.5 * drop * steps)

    def through_exit(self, position: float, target: float, time: float, speed: float) -> tuple[float, float]:
        """A time and a speed at `target` once the exit's lower limit is allowed for."""
        slow = self.exit_speed
        if speed <= slow or target <= position:
            return time, speed
        braking = (speed * speed - slow * slow) / (2.0 * self.max_brake)
        if target <= self.exit_place - braking:
            return time, speed
        lost = (speed - slow) * self.braking_time(speed - slow) / speed
        beyond = max(target - max(self.exit_place, position), 0.0)
        return time + lost + beyond * (1.0 / slow - 1.0 / speed), slow

    def reach(self, position: float, speed: float, target: float, accel: float) -> tuple[float, float]:
        """Time and speed at `target` on the fastest trajectory with this acceleration."""
        turn = self.turn_speed
        if position >= 0.0:
            return run(target - position, speed, accel, turn)
        if turn >= self.max_speed or target < 0.0:
            return run(target - position, speed, accel, self.max_speed)
        time, at_line = run(-position, speed, accel, self.max_speed)
        if at_line > turn:
            brake = self.max_brake
            peak = sqrt((brake * speed * speed + accel * (turn * turn - 2.0 * brake * position)) / (accel + brake))
            peak = max(min(peak, self.max_speed), speed)
            braking = min((peak * peak - turn * turn) / (2.0 * brake), -position)
            time = run(-position - braking, speed, accel, peak)[0] + 2.0 * braking / (peak + turn)
            at_line = turn
        inside, final = run(target, at_line, accel, turn)
        return time + inside, final

    def earliest(self, position: float, speed: float, target: float) -> float:
        """The least time to `target`. Euler steps run half a step of acceleration ahead of a smooth trajectory."""
        if self.euler:
            speed = max(speed, min(speed + 0.5 * self.max_accel * self.step, self.max_speed))
        return self.reach(position, speed, target, self.max_accel)[0]

    def cost(self, time: float, distance: float, speed: float) -> float:
        """The relative scheduling cost [m] of Definition 1, after covering `distance` in `time`."""
        shortfall = self.max_speed - speed
        return self.max_speed * time - distance + shortfall * shortfall / (2.0 * self.max_accel)

    def delayed_speed(self, distance: float, speed: float, time: float) -> float:
        """The highest speed after `distance` when that has to take `time`; negative if it cannot take so long.

        The best trajectory brakes at once, waits if it stops, and then accelerates.
        """
        accel, brake = self.max_accel, self.max_brake
        excess = distance - speed * time + 0.5 * brake * time * time
        if excess >= 0.0:
            accelerating = sqrt(2.0 * excess / (accel + brake))
            if speed >= brake * (time - accelerating):
                return speed - brake * time + (accel + brake) * accelerating
        run_up = distance - speed * speed / (2.0 * brake)
        return sqrt(2.0 * accel * run_up) if run_up >= 0.0 else -1.0


class Motion:
    """A vehicle's state as known `age` seconds ago, and the times at which it will pass a place."""

    def __init__(self, dynamics: Dynamics, position: float, speed: float, age: float = 0.0) -> None:
        self.dynamics = dynamics
        self.position = position  # p [m]
        self.speed = speed  # v [m/s]
        self.age = age  # [s]
        self.accel = dynamics.sure_accel  # [m/s2] what it can count on, behind its leader
        self.shortfall = 0.0  # [m/s] it falls behind by this much while its acceleration builds up
        self.held_until = -INF  # [s from now] its leader keeps it behind the line this long
        self.held_speed = INF  # [m/s] and below this speed there

    def ease_from(self, acceleration: float) -> None:
        """Allow for the time that it takes to get from this acceleration [m/s2] to the full one."""
        self.shortfall = self.dynamics.speed_carried(self.dynamics.max_accel - acceleration)

    def stop_position(self) -> float:
        """p + v^2 / 2 a_m. The state is in the committed region when this is past the line."""
        return self.position + self.dynamics.stop_distance(self.speed)

    def earliest(self, target: float) -> float:
        return self.dynamics.earliest(self.position, self.speed, target) - self.age

    def planned(self, target: float) -> float:
        """When it is at `target` at the latest, provided that it wants to get there."""
        return self.planned_from(self.position, self.speed, -self.age, target)[0]

    def planned_from(self, position: float, speed: float, start: float, target: float) -> tuple[float, float]:
        """The same, with the speed there, from another state at time `start`."""
        dynamics = self.dynamics
        if self.shortfall > 0.0 and target > position:
            start, speed = start + max(self.shortfall - speed, 0.0) / self.accel, max(speed - self.shortfall, 0.0)
        if position < 0.0 <= target and self.held_until > -INF:
            time, speed = dynamics.reach(position, speed, 0.0, self.accel)
            start += time
            if start < self.held_until + _CLOSE_BEHIND:
                speed = min(speed, self.held_speed)
            start, position = max(start, self.held_until), 0.0
        time, speed = dynamics.reach(position, speed, target, self.accel)
        if dynamics.exit_speed < speed:
            time, speed = dynamics.through_exit(position, target, time, speed)
        return start + time, speed

    def latest(self, target: float) -> float:
        """When it is at `target` even under full braking; never, if it can stop short of it."""
        dynamics, distance = self.dynamics, target - self.position
        if distance <= 0.0:
            return -self.age
        brake, step = dynamics.max_brake, dynamics.step
        speed = self.speed - (0.5 * brake * step if dynamics.euler else 0.0)
        left = speed * speed - 2.0 * brake * distance
        if left <= 0.0 or dynamics.stop_distance(self.speed) <= distance:
            return INF
        time = (speed - sqrt(left)) / brake
        if dynamics.euler:  # that curve passes through the end of each step, and within one the speed is constant
            whole = step * int(time / step)
            last = max(self.speed - brake * (whole + step), TINY)
            time = whole + min((distance - whole * (speed - 0.5 * brake * whole)) / last, step)
        return time - self.age
