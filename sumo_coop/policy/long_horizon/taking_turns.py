"""Where a plan cannot pay, so that vehicles take turns as they come."""

from sumo_coop.policy.facts.paths import ZIPPER, Path
from sumo_coop.policy.facts.situation import REACTION, Situation
from sumo_coop.policy.parameters import Parameters


def takes_turns(parameters: Parameters, path: Path, situation: Situation) -> bool:
    """On a roundabout, those with priority come round at a few seconds' notice and have no room to wait for a slot.

    At a zipper merge all that a plan can gain is short headways, which a long step does not allow and which drivers
    who zip undo.
    """
    if path.sign != ZIPPER or not parameters.lawful:
        return path.roundabout
    drivers = sum([1 for other in situation.neighbours if other.intent is None])
    return max(parameters.headway, parameters.step) >= REACTION or 2 * drivers > len(situation.neighbours)
