"""Where a plan cannot pay, so that vehicles take turns as they come."""

from sumo_coop.policy.model.rules import Rules
from sumo_coop.policy.model.situation import REACTION
from sumo_coop.policy.model.tracks import ZIPPER, Track


def takes_turns(rules: Rules, track: Track) -> bool:
    """On a roundabout, those with priority come round at a few seconds' notice and have no room to wait for a slot.

    At a zipper merge all that a plan can gain is short headways, and a long step leaves none.
    """
    if track.sign == ZIPPER:
        return rules.lawful and max(rules.headway, rules.step) >= REACTION
    return track.roundabout
