"""What cooperative vehicles cannot tell of the others: which way they take, just where they are, and who else comes.

A driver is reported at the furthest that it can be, and as long as reaches back to the nearest. Every turn that it may
still take is reported as a vehicle of its own. So the true one is always among what the policy keeps clear of.
"""

from typing import Final

from sumo_coop.control.exchange.junction_state import Crossing, Hypothesis, JunctionState
from sumo_coop.control.sensing.sensors import LEFT_INDICATOR, RIGHT_INDICATOR, Sensors
from sumo_coop.junctions.network import Movement
from sumo_coop.junctions.zones import CAR, parting_place
from sumo_coop.policy.model.kinematics import Dynamics
from sumo_coop.policy.model.parameters import Parameters

TELLING: Final = 1.0  # [m] between two paths shows which of them a vehicle is on
INDICATING: Final = 6.0  # [s] before the line, SUMO's drivers have put their indicator on
SOON: Final = 100.0  # [m] from a junction to the line by which a driver has to be in another lane
AT_ONCE: Final = 10.0  # [m] the same from its end, on a ring; that needs both lanes, and is slow enough to stop for
STUDIED: Final = 10.0  # [s] of standing at a line, after which a driver's place is known
OVERSHOOT: Final = 1.0  # [m/s] over a turn's limit still fits that turn
SPEEDING: Final = 1.3  # times the limit, for a driver who is not seen: three standard deviations of SUMO's cars
_ACCEL: Final = 2.6  # [m/s2] such a driver's, as SUMO's default car has it
_BRAKE: Final = 4.5  # [m/s2]
_HEADWAY: Final = 1.0  # [s]


class Perception:
    def __init__(self, parameters: Parameters, sensors: Sensors) -> None:
        self.parameters = parameters
        self.sensors = sensors
        self._partings: dict[tuple[Movement, Movement], float] = {}

    def add_error_bounds(self, crossing: Crossing) -> None:
        """Give a vehicle that is not heard its hypotheses, and an error that stays, so that no filter removes it."""
        parameters, link = self.parameters, crossing.route_link
        if crossing.hypotheses or (parameters.turns_known and parameters.position_error == 0.0):
            return
        movements = [link.movement] + ([] if parameters.turns_known else link.movement.branches)
        error_bound = 2.0 * parameters.position_error
        for movement in sorted(movements, key=lambda movement: (-movement.speed, movement.to_lane.id)):
            _add_hypothesis(crossing, movement, error_bound)
        if error_bound > 0.0:
            crossing.offset = crossing.junction_state.channel.random.uniform(0.0, error_bound)

    def foresee_lane_change(self, crossing: Crossing) -> None:
        """A driver who needs another lane soon after a junction may take it just before, whatever the settings."""
        movement = crossing.route_link.movement
        if crossing.position > 0.0 or any(
            hypothesis.movement.from_lane is not movement.from_lane for hypothesis in crossing.hypotheses
        ):
            return
        beside = _wanted_beside(crossing)
        if beside is not None:
            if not crossing.hypotheses:
                _add_hypothesis(crossing, movement, 0.0)
            _add_hypothesis(crossing, beside, crossing.hypotheses[0].path.error_bound)
            crossing.junction_state.changed = True

    def narrow(self, crossing: Crossing) -> None:
        """Drop the hypotheses that a driver's path, speed or indicator rule out."""
        if crossing.vehicle.standing > STUDIED and crossing.position > -crossing.path.visibility:
            self._place_exactly(crossing)
        if len(crossing.hypotheses) == 1:
            return
        left = [
            hypothesis
            for hypothesis in crossing.hypotheses
            if self._is_on_path(crossing, hypothesis) and _can_turn(crossing, hypothesis)
        ]
        if self.parameters.turns_signalled and crossing.vehicle.lane is crossing.route_link.movement.from_lane:
            left = self._as_indicated(crossing, left)
        misleading = not any(
            hypothesis.movement is crossing.route_link.movement for hypothesis in left
        )  # as in a lane change
        if len(left) < len(crossing.hypotheses) and not misleading:
            crossing.hypotheses, crossing.junction_state.changed = left, True

    def add_phantoms(self, junction_state: JunctionState, step: float, euler: bool) -> None:
        """Put a driver on each of a junction's movements, for the road that is out of sight."""
        junction_state.phantoms, limit = [], self.sensors.limit
        for movement in junction_state.junction.movements:
            if movement.inside and not movement.from_lane.footway:
                dynamics = Dynamics(CAR[0], _ACCEL, _BRAKE, SPEEDING * limit(movement.from_lane), step, euler)
                dynamics.turn_speed = min(SPEEDING * limit(movement.inside[0]), dynamics.max_speed)
                dynamics.headway = _HEADWAY
                junction_state.phantoms.append(Hypothesis(movement, junction_state.layout.car_path(movement), dynamics))

    def _place_exactly(self, crossing: Crossing) -> None:
        """Otherwise a driver who may be in the way, and a vehicle that it waits for, would both stand for ever."""
        for hypothesis in crossing.hypotheses:
            if hypothesis.path.error_bound > 0.0:
                hypothesis.dynamics.length -= hypothesis.path.error_bound
                hypothesis.path = crossing.junction_state.layout.path(
                    hypothesis.movement, crossing.vehicle, crossing.route_link.wrong_side
                )
                crossing.offset, crossing.junction_state.changed = 0.0, True

    def _is_on_path(self, crossing: Crossing, hypothesis: Hypothesis) -> bool:
        pair = hypothesis.movement, crossing.route_link.movement
        if crossing.position <= 0.0 or hypothesis.movement is crossing.route_link.movement:
            return True
        if pair not in self._partings:
            self._partings[pair] = parting_place(hypothesis.movement, crossing.route_link.movement, TELLING)
        return crossing.position < self._partings[pair]

    def _as_indicated(self, crossing: Crossing, hypotheses: list[Hypothesis]) -> list[Hypothesis]:
        indicator = self.sensors.indicator(crossing.vehicle.name)
        if indicator == 0 and -crossing.position > INDICATING * crossing.vehicle.allowed_speed:
            return hypotheses
        turns = {0: ["straight"], LEFT_INDICATOR: ["left", "back"], RIGHT_INDICATOR: ["right", "back"]}
        return [hypothesis for hypothesis in hypotheses if hypothesis.movement.turn in turns.get(indicator, [])]


def _add_hypothesis(crossing: Crossing, movement: Movement, error_bound: float) -> None:
    own, path = (
        crossing.dynamics,
        crossing.junction_state.layout.path(movement, crossing.vehicle, crossing.route_link.wrong_side, error_bound),
    )
    dynamics = Dynamics(own.length, own.max_accel, own.max_brake, own.max_speed, own.step, own.euler)
    crossing.hypotheses.append(Hypothesis(movement, path, dynamics))


def _wanted_beside(crossing: Crossing) -> Movement | None:
    """The same way across from the next lane, on the side to which a driver has to change."""
    own = crossing.route_link.movement
    if crossing.route_link.needs_lane_change:
        return None
    soon = own.length + AT_ONCE if own.from_lane.roundabout else SOON
    for link in crossing.vehicle.route_links:
        if link.needs_lane_change and 0.0 < link.line - crossing.route_link.line < soon:
            return own.beside(link.side) if link.side else None
    return None


def _can_turn(crossing: Crossing, hypothesis: Hypothesis) -> bool:
    """Whether a driver can still slow down to a turn's limit."""
    speed, limit = crossing.vehicle.speed, hypothesis.dynamics.turn_speed + OVERSHOOT
    room = max(hypothesis.path.error_bound - crossing.position - crossing.offset, 0.0)
    return speed * speed - limit * limit <= 2.0 * hypothesis.dynamics.max_brake * room
