"""From all that a vehicle wishes for and must keep below to one speed that it can really drive.

A wish is met as closely as bounded jerk allows. A cap is met whatever the jerk, and with the emergency brakes at most.
Every cap that can be foreseen comes with a wish that begins to brake for it early enough.
"""

from sumo_coop.policy.model.easing import settle, smooth_slowdown, smooth_stop, smoothed
from sumo_coop.policy.model.kinematics import INF, TINY
from sumo_coop.policy.model.paths import ON_THE_SPOT
from sumo_coop.policy.model.snapshot import EgoState
from sumo_coop.policy.rules.leaders import following_speed, safe_speed


class Pedals:
    def __init__(self, vehicle: EgoState) -> None:
        self.vehicle = vehicle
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
            self.keep_below(self.vehicle.speed - brake * self.vehicle.dynamics.step)

    def stop_within(self, gap: float) -> None:
        dynamics, speed = self.vehicle.dynamics, self.vehicle.speed
        self.wish_for(smooth_stop(dynamics, gap, speed))
        self.keep_below(max(dynamics.stoppable_speed(gap, speed), dynamics.slowest_next(speed)))

    def slow_within(self, gap: float, final: float) -> None:
        dynamics, speed = self.vehicle.dynamics, self.vehicle.speed
        self.wish_for(smooth_slowdown(dynamics, gap, speed, final))
        self.keep_below(max(dynamics.slowable_speed(gap, speed, final), dynamics.slowest_next(speed)))

    def next_speed(self, headway: float) -> float:
        """With the speed limits and the leaders taken in."""
        self._keep_to_limits()
        self._follow(headway)
        return self._resolved()

    def only_if_hindered(self) -> float:
        """INF unless something holds the vehicle back. Its headway is left to its own model."""
        dynamics = self.vehicle.dynamics
        if min(self._wish, self._cap) >= self.vehicle.speed + dynamics.max_accel * dynamics.step - TINY:
            return INF
        self._keep_to_limits()
        for leader in self.vehicle.leaders:
            self.keep_below(safe_speed(self.vehicle, leader))
        return self._resolved()

    def _keep_to_limits(self) -> None:
        vehicle = self.vehicle
        dynamics, speed = vehicle.dynamics, vehicle.speed
        slowest, horizon = dynamics.slowest_next(speed), vehicle.odometer + vehicle.sight(speed)
        self.wish_for(settle(dynamics, speed, vehicle.allowed_speed))
        self.keep_below(max(vehicle.allowed_speed, slowest))
        for limit in vehicle.limits:
            if limit.place > horizon:
                break
            self.slow_within(limit.place - vehicle.odometer - ON_THE_SPOT, limit.speed)

    def _follow(self, headway: float) -> None:
        vehicle = self.vehicle
        for leader in vehicle.leaders:
            self.keep_below(safe_speed(vehicle, leader))
            fast = smoothed(vehicle.dynamics, vehicle.speed, vehicle.acceleration, self._wish)
            self.wish_for(following_speed(vehicle, leader, headway, vehicle.dynamics.slowest_next(vehicle.speed), fast))

    def _resolved(self) -> float:
        vehicle = self.vehicle
        speed = min(smoothed(vehicle.dynamics, vehicle.speed, vehicle.acceleration, self._wish), self._cap)
        return max(speed, vehicle.speed - vehicle.emergency_brake * vehicle.dynamics.step, 0.0)
