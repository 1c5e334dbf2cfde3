"""Every rule. A rule is a function that reads the snapshot and returns a `Constraint`, or None.

No rule knows of another, so their order changes no command. Where several are equally restrictive, the last of them
gives the reason.
"""

from collections.abc import Callable
from typing import Final

from sumo_coop.policy.constraint import AGAINST_LOCKS, FOR_FLOW, FOR_SAFETY, Constraint
from sumo_coop.policy.facts.snapshot import Approach, EgoState
from sumo_coop.policy.rules import areas, crosswalks, entry, exits, lanes, leaders, limits, signals, under_sumo, zones
from sumo_coop.policy.rules.safe_gap import safe_gap

# Where a vehicle is, for one junction. A junction rule is called at the places that it is listed with.
FAR: Final = 1
NEAR: Final = 2  # within a few seconds of the last point at which it can stop before the line
COMMITTED: Final = 4
LEFT_TO_SUMO: Final = 8  # near a junction that SUMO's rules drive it across


class JunctionRule:
    def __init__(self, check: Callable[[EgoState, Approach], Constraint | None], places: int, purpose: int) -> None:
        self.check = check
        self.places = places
        self.purpose = purpose


class RoadRule:
    def __init__(self, check: Callable[[EgoState], Constraint | None], purpose: int) -> None:
        self.check = check
        self.purpose = purpose


JUNCTION_RULES: Final = [
    JunctionRule(entry.earlier_junction, FAR | NEAR, FOR_SAFETY),
    JunctionRule(entry.wrong_lane, FAR | NEAR, FOR_SAFETY),
    JunctionRule(entry.signal_coming_on, FAR | NEAR, FOR_SAFETY),
    JunctionRule(signals.wait_for_green, FAR | NEAR, FOR_SAFETY),
    JunctionRule(entry.rules_of_the_road, NEAR, FOR_SAFETY),
    JunctionRule(safe_gap, FAR | NEAR, FOR_SAFETY),
    JunctionRule(exits.blocked_exit, NEAR, FOR_FLOW),
    JunctionRule(areas.close_junction, NEAR, AGAINST_LOCKS),
    JunctionRule(areas.area_order, NEAR, FOR_FLOW),
    JunctionRule(areas.area_exit, NEAR, FOR_FLOW),
    JunctionRule(areas.single_track, NEAR, AGAINST_LOCKS),
    JunctionRule(crosswalks.wait_outside, NEAR, FOR_FLOW),
    JunctionRule(crosswalks.give_way, NEAR | COMMITTED | LEFT_TO_SUMO, FOR_SAFETY),
    JunctionRule(zones.waiting_in_zone, NEAR, FOR_SAFETY),
    JunctionRule(zones.occupied_zone, NEAR | COMMITTED | LEFT_TO_SUMO, FOR_SAFETY),
    JunctionRule(lanes.keep_to_path, NEAR | COMMITTED, FOR_SAFETY),
    JunctionRule(lanes.change_into_zone, NEAR, FOR_SAFETY),
    JunctionRule(lanes.tail_in_junction, COMMITTED, FOR_SAFETY),
    JunctionRule(lanes.forced_lane_change, COMMITTED, FOR_SAFETY),
]
ROAD_RULES: Final = [
    RoadRule(lanes.overlooked_follower, FOR_SAFETY),
    RoadRule(lanes.overtaking, FOR_SAFETY),
    RoadRule(under_sumo.ready_to_give_way, FOR_SAFETY),
    RoadRule(under_sumo.emergency_braking, FOR_SAFETY),
    RoadRule(limits.emergency_vehicle, FOR_FLOW),
    RoadRule(limits.speed_limit, FOR_SAFETY),
    RoadRule(leaders.room_for_lane_change, AGAINST_LOCKS),
    RoadRule(leaders.leader, FOR_SAFETY),
]


def place_of(approach: Approach) -> int:
    if approach.control is None:
        return LEFT_TO_SUMO if approach.is_near() else 0
    return COMMITTED if approach.has_committed() else NEAR if approach.is_near() else FAR
