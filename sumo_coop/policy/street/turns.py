"""Where a plan cannot pay, so that vehicles take turns as they come."""

from sumo_coop.policy.model.rules import Rules
from sumo_coop.policy.model.situation import REACTION, Situation
from sumo_coop.policy.model.tracks import ZIPPER, Track


def takes_turns(rules: Rules, track: Track, situation: Situation) -> bool:
    """On a roundabout, those with priority come round at a few seconds' notice and have no room to wait for a slot.

    At a zipper merge all that a plan can gain is short headways, which a long step does not allow and which drivers
    who zip undo.
    """
    if track.sign != ZIPPER or not rules.lawful:
        return track.roundabout
    drivers = sum([1 for other in situation.neighbours if other.intent is None])
    return max(rules.headway, rules.step) >= REACTION or 2 * drivers > len(situation.neighbours)
