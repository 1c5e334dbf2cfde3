"""The states of the hold on a cooperative vehicle, and every change between them."""

from typing import Final

RELEASED: Final = 0  # far from any managed junction; nothing is commanded
APPROACHING: Final = 1  # it keeps to its slot, and stays able to stop before the line
QUEUED: Final = 2  # it has halted on the approach, and starts only for a good reason
COMMITTED: Final = 3  # it can no longer stop before the line, and gets across as fast as it safely can
CLEARING: Final = 4  # it is across, and opens its gap to what its own model expects
LEFT_TO_SUMO: Final = 5  # it crosses by the rules of the road, and only the guard and its headway are ours
LEFT_TO_USER: Final = 6  # someone else commands it; nothing is commanded


class Signs:
    """What a vehicle's next state depends on."""

    def __init__(self) -> None:
        self.commanded = False  # by someone else
        self.at_junction = False  # a managed junction lies ahead, or it is not yet through one
        self.driven = False  # the policy drives it across that junction
        self.going = False  # it has committed there, or is about to
        self.halted = False
        self.called = False  # it could now roll for a while, or move up in its queue
        self.close_behind = False  # closer to its leader than its own model would follow
        self.unsettled = False  # its own model would take over with a jolt
        self.just_through = False  # others at the junction that it has left still reckon with it


def next_state(state: int, signs: Signs) -> int:
    if signs.commanded:
        return LEFT_TO_USER
    if not signs.at_junction:
        return CLEARING if signs.close_behind or signs.unsettled or signs.just_through else RELEASED
    if not signs.driven:
        return LEFT_TO_SUMO
    if signs.going:
        return COMMITTED
    if signs.halted and not (state in (QUEUED, APPROACHING) and signs.called):
        return QUEUED
    return APPROACHING
