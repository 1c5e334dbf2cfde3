"""When a vehicle that has not committed leaves its crossing to SUMO's rules of the road."""

from sumo_coop.policy.constraint import LOOK
from sumo_coop.policy.crossing import CrossingControl
from sumo_coop.policy.facts.paths import CLOSE, FRINGE, Path
from sumo_coop.policy.facts.situation import Situation
from sumo_coop.policy.facts.snapshot import Approach, EgoState
from sumo_coop.policy.thresholds import HALT
from sumo_coop.policy.tickets import is_being_crossed, is_relied_on


def is_handed_back(vehicle: EgoState, approach: Approach, control: CrossingControl, entry: int) -> bool:
    """At a junction that is closing, or after `max_wait`, and then only when nobody counts on its waiting.

    The rules of the road can make it wait in the path of others, or lock this junction and a close one.
    """
    parameters, path, situation = vehicle.parameters, approach.path, approach.situation
    if approach.closing:
        return situation is None or not is_being_crossed(path, situation)
    if situation is None or not parameters.lawful or situation.now - control.first_since < parameters.max_wait:
        return False
    if path.light.colour != "":  # the signal sees to its turn
        return False
    if control.timetable.advised is not None or is_relied_on(path, situation) or _sweeps_over_someone(path, situation):
        return False
    if entry == LOOK and approach.speed < HALT:
        return True
    if path.waits_in_a_path() or approach.link_length() < CLOSE or approach.is_in_area():
        return False
    return _waits_for_traffic(path, situation)


def _waits_for_traffic(path: Path, situation: Situation) -> bool:
    """Whether a driver is on the move towards this path. Only among those does SUMO's impatience find a gap."""
    return any(
        other.intent is None and other.speed > HALT and path.conflicts[other.path.index] is not None
        for other in situation.possible
    )


def _sweeps_over_someone(path: Path, situation: Situation) -> bool:
    """Whether a vehicle on this path would touch one that is still before its line, which SUMO does not look at."""
    for other in situation.possible:
        conflict = path.conflicts[other.path.index]
        if conflict is not None and conflict.other_enter + 2.0 * FRINGE < other.position <= 0.0:
            return True
    return False
