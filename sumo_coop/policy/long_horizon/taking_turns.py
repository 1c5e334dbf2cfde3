"""Where a plan cannot pay, so that vehicles take turns as they come."""

from sumo_coop.policy.facts.lights import YELLOW
from sumo_coop.policy.facts.paths import ALL_WAY_STOP, ZIPPER, Path
from sumo_coop.policy.facts.situation import REACTION, Situation
from sumo_coop.policy.parameters import Parameters


def takes_turns(parameters: Parameters, path: Path, situation: Situation) -> bool:
    """On a roundabout, those with priority come round at a few seconds' notice and have no room to wait for a slot.

    At an all-way stop, a driver goes when it has waited longest, whatever the plan. At a zipper merge all that a plan
    can gain is short headways, which a long step does not allow and which drivers who zip undo.
    A signal that detects vehicles ends a green in which they hold back, and a yellow is too short for a plan.
    """
    light = path.light
    detects = light.colour != "" and not light.fixed_time
    if (detects or light.colour == YELLOW) and not parameters.crosses_on_red:
        return True
    if detects or (path.sign == ALL_WAY_STOP and parameters.lawful):
        soon = parameters.learned.soon
        return any(one.intent is None and one.position < 0.0 and one.line_time < soon for one in situation.neighbours)
    if path.sign != ZIPPER or not parameters.lawful:
        return path.roundabout
    return max(parameters.headway, parameters.step) >= REACTION or situation.part_of_drivers() > 0.5
