"""Every rule, in one list. A rule is a function that reads the snapshot and returns a `Constraint`, or None.

No rule knows of another, so their order changes no command. Where several are equally restrictive, the last of them
gives the reason.
"""

from collections.abc import Callable
from typing import Final

from sumo_coop.policy.constraint import Constraint
from sumo_coop.policy.rules import (
    areas,
    crosswalks,
    drivers,
    entry,
    exits,
    gaps,
    lanes,
    leaders,
    limits,
    sumo_checks,
    zones,
)
from sumo_coop.policy.snapshot import Approach, EgoState

RoadRule = Callable[[EgoState], Constraint | None]
JunctionRule = Callable[[EgoState, Approach], Constraint | None]

# Where a vehicle is, for one junction. A junction rule is called at the places that it is listed with.
FAR: Final = 1
NEAR: Final = 2  # within a few seconds of the last point at which it can stop before the line
COMMITTED: Final = 4
LEFT_TO_SUMO: Final = 8  # near a junction that SUMO's rules drive it across
_ROAD: Final = 0
FOR_FLOW: Final = 16  # the rule keeps a junction clear, not bodies apart, so a vehicle drops it to end a deadlock


class Rule:
    def __init__(self, places: int, at_junction: JunctionRule | None, on_road: RoadRule | None) -> None:
        self.places = places
        self.at_junction = at_junction
        self.on_road = on_road


def at_junction(places: int, rule: JunctionRule) -> Rule:
    return Rule(places, rule, None)


def on_road(rule: RoadRule) -> Rule:
    return Rule(_ROAD, None, rule)


RULES: Final = [
    at_junction(FAR | NEAR, entry.earlier_junction),
    at_junction(FAR | NEAR, entry.wrong_lane),
    at_junction(FAR | NEAR, entry.signal_coming_on),
    at_junction(NEAR, entry.rules_of_the_road),
    at_junction(FAR | NEAR, gaps.safe_gap),
    at_junction(NEAR | FOR_FLOW, exits.blocked_exit),
    at_junction(NEAR, exits.lane_change_on_exit),
    at_junction(NEAR, areas.close_junction),
    at_junction(NEAR | FOR_FLOW, areas.area_order),
    at_junction(NEAR | FOR_FLOW, areas.area_exit),
    at_junction(NEAR, areas.single_track),
    at_junction(NEAR, crosswalks.wait_outside),
    at_junction(NEAR | COMMITTED | LEFT_TO_SUMO, crosswalks.give_way),
    at_junction(NEAR | COMMITTED | LEFT_TO_SUMO, zones.occupied_zone),
    at_junction(COMMITTED, drivers.late_driver),
    at_junction(NEAR | COMMITTED, drivers.standing_driver),
    at_junction(NEAR | COMMITTED, lanes.keep_to_path),
    at_junction(COMMITTED, lanes.tail_in_junction),
    at_junction(COMMITTED, lanes.forced_lane_change),
    on_road(lanes.overlooked_follower),
    on_road(lanes.overtaking),
    on_road(sumo_checks.right_of_way),
    on_road(sumo_checks.junction_foes_and_signals),
    on_road(sumo_checks.safe_speed),
    on_road(sumo_checks.emergency_braking),
    on_road(limits.emergency_vehicle),
    on_road(limits.speed_limit),
    on_road(leaders.leader),
]

_ROAD_RULES: Final = [rule.on_road for rule in RULES if rule.on_road is not None]


def _by_place(dropped: int) -> list[list[JunctionRule]]:
    kept = [rule for rule in RULES if not rule.places & dropped]
    return [
        [rule.at_junction for rule in kept if rule.at_junction is not None and rule.places & place]
        for place in range(LEFT_TO_SUMO + 1)
    ]


_BY_PLACE: Final = _by_place(0)
_IN_DEADLOCK: Final = _by_place(FOR_FLOW)


def road_rules() -> list[RoadRule]:
    return _ROAD_RULES


def junction_rules(vehicle: EgoState, approach: Approach) -> list[JunctionRule]:
    rules = _IN_DEADLOCK if vehicle.breaks_deadlock else _BY_PLACE
    if approach.control is None:
        return rules[LEFT_TO_SUMO if approach.is_near() else _ROAD]
    return rules[COMMITTED if approach.has_committed() else NEAR if approach.is_near() else FAR]
