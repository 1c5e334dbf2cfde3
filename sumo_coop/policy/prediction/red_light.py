"""How long a red light keeps a driver out of the ego's way."""

from sumo_coop.policy.facts.paths import FRINGE, ON_THE_SPOT, WAIT_FOR_GREEN, Conflict
from sumo_coop.policy.facts.situation import Neighbour
from sumo_coop.policy.prediction.ego import Ego
from sumo_coop.policy.thresholds import HALT


def is_at_red(other: Neighbour) -> bool:
    """Or at a yellow for which it can still stop."""
    return other.path.sign == WAIT_FOR_GREEN and other.stop_position() - other.path.error_bound <= ON_THE_SPOT


def stays_at_red(ego: Ego, other: Neighbour, conflict: Conflict) -> bool:
    """Whether it is expected to get green too late to reach the zone before the ego has left it."""
    if not is_at_red(other):
        return False
    dynamics, touching = other.dynamics, conflict.other_enter + FRINGE
    rolling = dynamics.earliest(-dynamics.stop_distance(other.speed), other.speed, touching)  # as late as it may brake
    halted = dynamics.earliest(min(other.stop_position(), 0.0), 0.0, touching)
    starting = halted if other.speed < HALT else min(halted, rolling)
    return other.path.light.green_in() + starting > ego.motion.planned(conflict.leave)


def waits_for_ego(ego: Ego, other: Neighbour, conflict: Conflict) -> bool:
    """For a driver at red. Any red may end in the next step, and the ego starts on red only if that would be safe.

    On green it counts on the yellow in between, as drivers do: it will be through, or inside first.
    """
    under_way, stays = ego.motion.stop_position() > ON_THE_SPOT, stays_at_red(ego, other, conflict)
    if ego.on_red:
        return under_way and stays
    if under_way or (stays and not ego.path.light.says_stop()):
        return True
    # A driver who waits inside rolls in whoever is there, so on yellow the ego has to be through before that green.
    place = conflict.leave if conflict.other_waits_inside else ego.path.waiting_place
    return other.path.light.green_in() > ego.motion.planned(place) or (stays and not conflict.other_waits_inside)
