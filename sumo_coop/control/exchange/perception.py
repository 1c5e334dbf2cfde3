"""What cooperative vehicles cannot tell of the others: which way they take, just where they are, and who else comes.

A driver is reported at the furthest that it can be, and as long as reaches back to the nearest. Every turn that it may
still take is reported as a vehicle of its own. So the true one is always among what the policy keeps clear of.
"""

from random import Random
from typing import Final

from sumo_coop.control.exchange.junction import Exchange
from sumo_coop.control.exchange.participant import Hypothesis, Participant
from sumo_coop.control.world.reader import LEFT_INDICATOR, RIGHT_INDICATOR, Reader
from sumo_coop.control.world.vehicle import VehicleType
from sumo_coop.junctions.network import Movement
from sumo_coop.junctions.sweeps import CAR, Shape, parting_place
from sumo_coop.policy.motion.kinematics import Dynamics
from sumo_coop.policy.parameters import Parameters
from sumo_coop.policy.thresholds import LONG_WAIT

TELLING: Final = Shape(0.1, 0.8)  # once this is off one path, it shows that a vehicle is on another
INDICATING: Final = 6.0  # [s] before the line, SUMO's drivers have put their indicator on
OVERSHOOT: Final = 1.0  # [m/s] over a turn's limit still fits that turn
SPEEDING: Final = 1.3  # times the limit, for a driver who is not seen: three standard deviations of SUMO's cars


class Perception:
    def __init__(self, parameters: Parameters, reader: Reader, seed: int) -> None:
        self.parameters = parameters
        self.reader = reader
        self._random = Random(f"{seed} errors")

    def add_error_bounds(self, exchange: Exchange, one: Participant) -> None:
        """Give a vehicle that is not heard its hypotheses, and an error that stays, so that no filter removes it."""
        parameters, link = self.parameters, one.crossing
        if one.hypotheses or (parameters.turns_known and parameters.position_error == 0.0):
            return
        movements = [link.movement] + ([] if parameters.turns_known else link.movement.branches)
        error_bound = 2.0 * parameters.position_error
        for movement in sorted(movements, key=lambda movement: (-movement.speed, movement.to_lane.id)):
            _add_hypothesis(exchange, one, movement, error_bound)
        if error_bound > 0.0:
            one.offset = self._random.uniform(0.0, error_bound)

    def foresee_lane_change(self, exchange: Exchange, one: Participant) -> None:
        """A driver who needs another lane soon after a junction may take it just before, whatever the settings."""
        movement = one.crossing.movement
        if one.position > 0.0 or any(
            hypothesis.movement.from_lane is not movement.from_lane for hypothesis in one.hypotheses
        ):
            return
        beside = one.crossing.wanted_beside()
        if beside is not None:
            if not one.hypotheses:
                _add_hypothesis(exchange, one, movement, 0.0)
            _add_hypothesis(exchange, one, beside, one.hypotheses[0].path.error_bound)
            exchange.changed = True

    def narrow(self, exchange: Exchange, one: Participant) -> None:
        """Drop the hypotheses that a driver's path, speed or indicator rule out."""
        if one.vehicle.standing > LONG_WAIT and one.position > -one.path.visibility:
            self._place_exactly(exchange, one)
        if len(one.hypotheses) == 1:
            return
        left = [way for way in one.hypotheses if _is_on_path(one, way) and _can_turn(one, way)]
        if self.parameters.turns_signalled and one.vehicle.lane is one.crossing.movement.from_lane:
            left = self._as_indicated(one, left)
        misleading = not any(hypothesis.movement is one.crossing.movement for hypothesis in left)  # as in a lane change
        if len(left) < len(one.hypotheses) and not misleading:
            one.hypotheses, exchange.changed = left, True

    def add_phantoms(self, exchange: Exchange, step: float, euler: bool) -> None:
        """Put SUMO's default car on each of a junction's movements, for the road that is out of sight."""
        exchange.phantoms, limit, car = [], self.reader.limit, VehicleType(self.reader.sumo, "DEFAULT_VEHTYPE")
        for movement in exchange.traffic.junction.movements:
            if movement.inside and not movement.from_lane.footway:
                dynamics = Dynamics(CAR.length, car.accel, car.decel, SPEEDING * limit(movement.from_lane), step, euler)
                dynamics.turn_speed = min(SPEEDING * limit(movement.inside[0]), dynamics.max_speed)
                dynamics.headway = car.tau
                exchange.phantoms.append(Hypothesis(movement, exchange.traffic.layout.car_path(movement), dynamics))

    def _place_exactly(self, exchange: Exchange, one: Participant) -> None:
        """Otherwise a driver who may be in the way, and a vehicle that it waits for, would both stand for ever."""
        for hypothesis in one.hypotheses:
            if hypothesis.path.error_bound > 0.0:
                hypothesis.dynamics.length -= hypothesis.path.error_bound
                hypothesis.path = exchange.traffic.layout.path(one.crossing, hypothesis.movement)
                one.offset, exchange.changed = 0.0, True

    def _as_indicated(self, one: Participant, hypotheses: list[Hypothesis]) -> list[Hypothesis]:
        indicator = self.reader.indicator(one.vehicle.name)
        if indicator == 0 and -one.position > INDICATING * one.vehicle.allowed_speed:
            return hypotheses
        turns = {0: ["straight"], LEFT_INDICATOR: ["left", "back"], RIGHT_INDICATOR: ["right", "back"]}
        return [hypothesis for hypothesis in hypotheses if hypothesis.movement.turn in turns.get(indicator, [])]


def _add_hypothesis(exchange: Exchange, one: Participant, movement: Movement, error_bound: float) -> None:
    own, path = one.dynamics, exchange.traffic.layout.path(one.crossing, movement, error_bound)
    dynamics = Dynamics(own.length, own.max_accel, own.max_brake, own.max_speed, own.step, own.euler)
    one.hypotheses.append(Hypothesis(movement, path, dynamics))


def _is_on_path(one: Participant, hypothesis: Hypothesis) -> bool:
    own, other = one.crossing.movement, hypothesis.movement
    return one.position <= 0.0 or other is own or one.position < parting_place(own, TELLING, other, TELLING)


def _can_turn(one: Participant, hypothesis: Hypothesis) -> bool:
    """Whether a driver can still slow down to a turn's limit."""
    speed, limit = one.vehicle.speed, hypothesis.dynamics.turn_speed + OVERSHOOT
    room = max(hypothesis.path.error_bound - one.position - one.offset, 0.0)
    return speed * speed - limit * limit <= 2.0 * hypothesis.dynamics.max_brake * room
