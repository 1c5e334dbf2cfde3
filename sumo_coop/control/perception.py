"""What cooperative vehicles cannot tell of the others: which way they take, just where they are, and who else comes.

A driver is reported at the furthest that it can be, and as long as reaches back to the nearest. Every turn that it may
still take is reported as a vehicle of its own. So the true one is always among what the policy keeps clear of.
"""

from typing import Final

from sumo_coop.control.observe import LEFT_INDICATOR, RIGHT_INDICATOR, Sensors
from sumo_coop.control.site import Guess, Passage, Site
from sumo_coop.junctions.network import Movement
from sumo_coop.junctions.zones import CAR, parting_place
from sumo_coop.policy.model.kinematics import Dynamics
from sumo_coop.policy.model.rules import Rules

TELLING: Final = 1.0  # [m] between two paths shows which of them a vehicle is on
INDICATING: Final = 6.0  # [s] before the line, SUMO's drivers have put their indicator on
SOON: Final = 100.0  # [m] from a junction to the line by which a driver has to be in another lane
AT_ONCE: Final = 10.0  # [m] the same from its end, on a ring; that needs both lanes, and is slow enough for the guard
STUDIED: Final = 10.0  # [s] of standing at a line, after which a driver's place is known
OVERSHOOT: Final = 1.0  # [m/s] over a turn's limit still fits that turn
SPEEDING: Final = 1.3  # times the limit, for a driver who is not seen: three standard deviations of SUMO's cars
_ACCEL: Final = 2.6  # [m/s2] such a driver's, as SUMO's default car has it
_BRAKE: Final = 4.5  # [m/s2]
_HEADWAY: Final = 1.0  # [s]


class Perception:
    def __init__(self, rules: Rules, sensors: Sensors) -> None:
        self.rules = rules
        self.sensors = sensors
        self._partings: dict[tuple[Movement, Movement], float] = {}

    def blur(self, passage: Passage) -> None:
        """Give a vehicle that is not heard its guesses, and an error that stays, so that no filter removes it."""
        rules, leg = self.rules, passage.leg
        if passage.guesses or (rules.turns_known and rules.position_error == 0.0):
            return
        movements = [leg.movement] + ([] if rules.turns_known else leg.movement.branches)
        doubt = 2.0 * rules.position_error
        for movement in sorted(movements, key=lambda movement: (-movement.speed, movement.to_lane.id)):
            _add_guess(passage, movement, doubt)
        if doubt > 0.0:
            passage.offset = passage.site.channel.random.uniform(0.0, doubt)

    def foresee_lane_change(self, passage: Passage) -> None:
        """A driver who needs another lane soon after a junction may take it just before, whatever the settings."""
        movement = passage.leg.movement
        if passage.position > 0.0 or any(
            guess.movement.from_lane is not movement.from_lane for guess in passage.guesses
        ):
            return
        beside = _wanted_beside(passage)
        if beside is not None:
            if not passage.guesses:
                _add_guess(passage, movement, 0.0)
            _add_guess(passage, beside, passage.guesses[0].track.doubt)
            passage.site.changed = True

    def narrow(self, passage: Passage) -> None:
        """Drop the guesses that a driver's path, speed or indicator rule out."""
        if passage.vehicle.standing > STUDIED and passage.position > -passage.track.visibility:
            self._place_exactly(passage)
        if len(passage.guesses) == 1:
            return
        left = [guess for guess in passage.guesses if self._is_on_path(passage, guess) and _can_turn(passage, guess)]
        if self.rules.turns_signalled and passage.vehicle.lane is passage.leg.movement.from_lane:
            left = self._as_indicated(passage, left)
        misleading = not any(guess.movement is passage.leg.movement for guess in left)  # as in a lane change
        if len(left) < len(passage.guesses) and not misleading:
            passage.guesses, passage.site.changed = left, True

    def suspect(self, site: Site, step: float, euler: bool) -> None:
        """Put a driver on each of a junction's movements, for the road that is out of sight."""
        site.suspects, limit = [], self.sensors.limit
        for movement in site.junction.movements:
            if movement.inside and not movement.from_lane.footway:
                dynamics = Dynamics(CAR[0], _ACCEL, _BRAKE, SPEEDING * limit(movement.from_lane), step, euler)
                dynamics.turn_speed = min(SPEEDING * limit(movement.inside[0]), dynamics.max_speed)
                dynamics.headway = _HEADWAY
                site.suspects.append(Guess(movement, site.layout.car_track(movement), dynamics))

    def _place_exactly(self, passage: Passage) -> None:
        """Otherwise a driver who may be in the way, and a vehicle that it waits for, would both stand for ever."""
        for guess in passage.guesses:
            if guess.track.doubt > 0.0:
                guess.dynamics.length -= guess.track.doubt
                guess.track = passage.site.layout.track(guess.movement, passage.vehicle, passage.leg.wrong_side)
                passage.offset, passage.site.changed = 0.0, True

    def _is_on_path(self, passage: Passage, guess: Guess) -> bool:
        pair = guess.movement, passage.leg.movement
        if passage.position <= 0.0 or guess.movement is passage.leg.movement:
            return True
        if pair not in self._partings:
            self._partings[pair] = parting_place(guess.movement, passage.leg.movement, TELLING)
        return passage.position < self._partings[pair]

    def _as_indicated(self, passage: Passage, guesses: list[Guess]) -> list[Guess]:
        indicator = self.sensors.indicator(passage.vehicle.name)
        if indicator == 0 and -passage.position > INDICATING * passage.vehicle.allowed_speed:
            return guesses
        turns = {0: ["straight"], LEFT_INDICATOR: ["left", "back"], RIGHT_INDICATOR: ["right", "back"]}
        return [guess for guess in guesses if guess.movement.turn in turns.get(indicator, [])]


def _add_guess(passage: Passage, movement: Movement, doubt: float) -> None:
    own, track = passage.dynamics, passage.site.layout.track(movement, passage.vehicle, passage.leg.wrong_side, doubt)
    dynamics = Dynamics(own.length, own.max_accel, own.max_brake, own.max_speed, own.step, own.euler)
    passage.guesses.append(Guess(movement, track, dynamics))


def _wanted_beside(passage: Passage) -> Movement | None:
    """The same way across from the next lane, on the side to which a driver has to change."""
    own = passage.leg.movement
    if passage.leg.astray:
        return None
    soon = own.length + AT_ONCE if own.from_lane.roundabout else SOON
    for leg in passage.vehicle.legs:
        if leg.astray and 0.0 < leg.line - passage.leg.line < soon:
            return own.beside(leg.side) if leg.side else None
    return None


def _can_turn(passage: Passage, guess: Guess) -> bool:
    """Whether a driver can still slow down to a turn's limit."""
    speed, limit = passage.vehicle.speed, guess.dynamics.turn_speed + OVERSHOOT
    room = max(guess.track.doubt - passage.position - passage.offset, 0.0)
    return speed * speed - limit * limit <= 2.0 * guess.dynamics.max_brake * room
