"""Every reason that a vehicle's speed can have. Users read these words in `Status.reason` and in trace.csv."""

from typing import Final

FREE: Final = "free"  # nothing limits it
SPEED_LIMIT: Final = "speed limit"
LEADER: Final = "leader"
SCHEDULE: Final = "schedule"  # its turn is later
CONFLICT: Final = "conflict"  # another vehicle could be in its path
UNSEEN: Final = "unseen traffic"  # so could one that it has not seen or heard yet
MAKING_A_GAP: Final = "making a gap"
BLOCKED_EXIT: Final = "blocked exit"
PEDESTRIAN: Final = "pedestrian"
SIGNAL: Final = "signal"
WAITED_FOR_GREEN: Final = "waited for green"  # at a signal through which the policy drives it
CROSSED_ON_RED: Final = "crossed on red"  # only in the trace, for the step in which it did
GIVING_WAY: Final = "giving way"  # by the rules of the road, where the policy does not drive it
LANE_CHANGE: Final = "lane change"
STOP: Final = "stop"  # one of its route's
EMERGENCY_VEHICLE: Final = "emergency vehicle"
OWN_MODEL: Final = "own model"  # SUMO's driver model brakes it for something that is not listed here
CONTROLLER: Final = "controller"  # the user's
NOT_CONTROLLED: Final = "not controlled"  # SUMO or the user drives it, and it is moving
