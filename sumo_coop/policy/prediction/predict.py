"""What the rules know of a neighbour at a zone. This chooses the assumption, so that no rule asks what kind it is."""

from sumo_coop.policy.facts.paths import Conflict
from sumo_coop.policy.facts.situation import Neighbour
from sumo_coop.policy.prediction import cooperative, lawful, worst_case
from sumo_coop.policy.prediction.ego import Ego
from sumo_coop.policy.prediction.occupation import Occupation
from sumo_coop.policy.tickets import precedes


def bounds(ego: Ego, other: Neighbour, conflict: Conflict) -> Occupation | None:
    """When the neighbour may be in the zone, whatever it does. None if not before the ego has left."""
    if other.intent is not None and ego.in_order:
        return cooperative.bounds(ego, other, other.intent, conflict)
    kept = _without_changes(ego, other, conflict)  # whoever changes lanes looks for room first
    if kept is None:
        return None
    return lawful.bounds(ego, other, kept) if ego.parameters.lawful else worst_case.bounds(ego, other, kept)


def expected(ego: Ego, other: Neighbour, conflict: Conflict) -> Occupation | None:
    """The times that the ego should keep clear of, to pass without anyone's braking. It commits by these."""
    theirs = other.intent if ego.parameters.trust else None
    if theirs is not None and (other.committed or precedes(other, theirs, ego.intent)):
        return cooperative.expected(ego, other, theirs, conflict)
    if theirs is not None and ego.is_known_to(theirs):
        return None
    needs_room = other.path.changes_lanes() and (other.committed or ego.path.changes_lanes())
    kept = conflict if needs_room else _without_changes(ego, other, conflict)
    if kept is None or (other.path.lane == ego.path.lane and other.position < ego.motion.position):
        return None
    return lawful.expected(ego, other, kept) if ego.parameters.lawful else worst_case.expected(ego, other, kept)


def _without_changes(ego: Ego, other: Neighbour, conflict: Conflict) -> Conflict | None:
    """A driver does not wait for a lane change that the ego is going to make, nor tell when it makes its own."""
    if ego.path.changes_lanes() or other.path.changes_lanes():
        return ego.path.without_change.conflicts[other.path.without_change.index]
    return conflict
