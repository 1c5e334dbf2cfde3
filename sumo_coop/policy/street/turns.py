"""Where a plan cannot pay, so that vehicles take turns as they come."""

from sumo_coop.policy.model.rules import Rules
from sumo_coop.policy.model.situation import REACTION, Situation
from sumo_coop.policy.model.tracks import ZIPPER, Track


def takes_turns(rules: Rules, track: Track, situation: Situation) -> bool:
    """On a roundabout, those with priority come round at a few seconds' notice and have no room to wait for a slot.

    At a zipper merge all that a plan can gain is short headways. One driver who zips undoes them, as it falls in behind
    any vehicle that holds back in the other lane.
    """
    if track.roundabout:
        return True
    if track.sign != ZIPPER or not rules.lawful:
        return False
    if max(rules.headway, rules.step) >= REACTION:
        return True
    return any(other.intent is None and other.track.sign == ZIPPER for other in situation.neighbours)
