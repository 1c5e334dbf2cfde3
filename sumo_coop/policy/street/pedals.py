"""From all that a vehicle wishes for and must keep below to one speed that it can really drive.

A wish is met as closely as bounded jerk allows. A cap is met whatever the jerk, and with the emergency brakes at most.
Every cap that can be foreseen comes with a wish that begins to brake for it early enough.
"""

from sumo_coop.policy.model.easing import settle, smooth_slowdown, smooth_stop, smoothed
from sumo_coop.policy.model.facts import Way
from sumo_coop.policy.model.kinematics import INF, TINY
from sumo_coop.policy.model.tracks import ON_THE_SPOT
from sumo_coop.policy.street.leaders import following_speed, safe_speed


class Pedals:
    def __init__(self, way: Way) -> None:
        self.way = way
        self._wish = INF  # [m/s]
        self._cap = INF  # [m/s]

    def lift(self) -> None:
        self._wish, self._cap = INF, INF

    def wish_for(self, speed: float) -> None:
        self._wish = min(self._wish, speed)

    def keep_below(self, speed: float) -> None:
        self._cap = min(self._cap, speed)

    def brake_at(self, brake: float) -> None:
        if brake > 0.0:
            self.keep_below(self.way.speed - brake * self.way.dynamics.step)

    def stop_within(self, gap: float) -> None:
        dynamics, speed = self.way.dynamics, self.way.speed
        self.wish_for(smooth_stop(dynamics, gap, speed))
        self.keep_below(max(dynamics.stoppable_speed(gap, speed), dynamics.slowest_next(speed)))

    def slow_within(self, gap: float, final: float) -> None:
        dynamics, speed = self.way.dynamics, self.way.speed
        self.wish_for(smooth_slowdown(dynamics, gap, speed, final))
        self.keep_below(max(dynamics.slowable_speed(gap, speed, final), dynamics.slowest_next(speed)))

    def next_speed(self, headway: float) -> float:
        """With the speed limits and the leaders taken in."""
        self._keep_to_limits()
        self._follow(headway)
        return self._resolved()

    def only_if_hindered(self) -> float:
        """INF unless something holds the vehicle back. Its headway is left to its own model."""
        dynamics = self.way.dynamics
        if min(self._wish, self._cap) >= self.way.speed + dynamics.max_accel * dynamics.step - TINY:
            return INF
        self._keep_to_limits()
        for leader in self.way.leaders:
            self.keep_below(safe_speed(self.way, leader))
        return self._resolved()

    def _keep_to_limits(self) -> None:
        way = self.way
        dynamics, speed = way.dynamics, way.speed
        slowest, horizon = dynamics.slowest_next(speed), way.odometer + way.sight(speed)
        self.wish_for(settle(dynamics, speed, way.allowed_speed))
        self.keep_below(max(way.allowed_speed, slowest))
        for limit in way.limits:
            if limit.place > horizon:
                break
            self.slow_within(limit.place - way.odometer - ON_THE_SPOT, limit.speed)

    def _follow(self, headway: float) -> None:
        way = self.way
        for leader in way.leaders:
            self.keep_below(safe_speed(way, leader))
            fast = smoothed(way.dynamics, way.speed, way.acceleration, self._wish)
            self.wish_for(following_speed(way, leader, headway, way.dynamics.slowest_next(way.speed), fast))

    def _resolved(self) -> float:
        way = self.way
        speed = min(smoothed(way.dynamics, way.speed, way.acceleration, self._wish), self._cap)
        return max(speed, way.speed - way.emergency_brake * way.dynamics.step, 0.0)
