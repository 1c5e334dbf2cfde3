"""Conflict zones: where the bodies that vehicles sweep along two movements can touch."""

from itertools import combinations
from typing import Any

import shapely

from sumo_coop.junctions.network import Junction
from sumo_coop.junctions.sweeps import CAR, SPACING, Sweep, sweep_of
from sumo_coop.policy.facts.paths import FRINGE, LEAD_IN, Conflict
from sumo_coop.policy.motion.kinematics import INF

NEAR_MISS = 2.0  # [m] where SUMO's foes do not touch, their zone is where they come this close
ROOM_BEHIND = 3.0  # [m] that SUMO wants free in the other lane for a lane change
MERGE_GAP = 2.0  # [m] between two merging vehicles when the second enters the zone

Zone = tuple[float, float]  # front positions [m]


def find_conflict(one: Sweep, other: Sweep) -> Conflict | None:
    """The conflict of two sweeps at one junction, as the first sees it. Who gives way is left open."""
    a, b = one.movement, other.movement
    if a.from_lane is b.from_lane:
        return _crossing_again(one, other) or _mirrored(_crossing_again(other, one))
    conflict = _between_lanes(one, other)
    if conflict is not None:
        conflict.enter = min(conflict.enter, _leaving_room(one, other))
        conflict.other_enter = min(conflict.other_enter, _leaving_room(other, one))
    if one.change is not None and other.change is not None and a.to_lane.edge == b.to_lane.edge:
        if (a.to_lane.index - b.to_lane.index) * (one.change.lane.index - other.change.lane.index) < 0:
            # Each needs the other's side, so they could stand side by side for ever. They take turns on the exit.
            conflict = conflict or _unminded((a.length, a.length), (b.length, b.length))
            conflict.leave = max(conflict.leave, a.length + one.change.within)
            conflict.other_leave = max(conflict.other_leave, b.length + other.change.within)
    return conflict


def _leaving_room(sweep: Sweep, changer: Sweep) -> float:
    """The position up to which a vehicle does not keep another from changing to its exit lane, from whatever road."""
    own, start, change = sweep.movement.to_lane, changer.movement.to_lane, changer.change
    if (
        change is None
        or own is start
        or own.edge != start.edge
        or (own.index - start.index) * (own.index - change.lane.index) > 0
    ):
        return INF
    return max(sweep.movement.length + change.within - changer.shape.length - ROOM_BEHIND, -LEAD_IN)


def _between_lanes(one: Sweep, other: Sweep) -> Conflict | None:
    a, b = one.movement, other.movement
    foes, merge = a.junction.regulated and a.junction.are_foes(a.link, b.link), a.to_lane is b.to_lane
    if not foes and not merge and not one.overlaps(other):
        return None  # lanes side by side, oncoming ones too, are often narrower than the clearance allows for
    for distance in (0.0, NEAR_MISS) if foes else (0.0,):
        own = _zone(one, other.area, distance)
        theirs = _zone(other, one.area, distance) if own else None
        if own and theirs:
            break
    else:
        if not foes:
            return None
        own, theirs = (0.0, one.end), (0.0, other.end)
    waits_inside, other_waits_inside = one.waits_in(other), other.waits_in(one)
    own = own if waits_inside else _past_waiting_place(one, own)
    theirs = theirs if other_waits_inside else _past_waiting_place(other, theirs)
    if merge:
        own, theirs = _until_followed(one, own, other, theirs), _until_followed(other, theirs, one, own)
    elif _changes_onto(one, other) or _changes_onto(other, one):  # past the junction, the second follows
        own, theirs = (own[0], min(own[1], one.end)), (theirs[0], min(theirs[1], other.end))
    conflict = Conflict(*own, *theirs, merge, False, False)
    conflict.minded, conflict.waits_inside, conflict.other_waits_inside = foes, waits_inside, other_waits_inside
    conflict.near_miss = distance > 0.0
    return conflict


def _changes_onto(changer: Sweep, other: Sweep) -> bool:
    return changer.changes_inside and changer.change is not None and changer.change.lane is other.movement.to_lane


def _until_followed(sweep: Sweep, zone: Zone, other: Sweep, theirs: Zone) -> Zone:
    """A merge's zone ends once the first vehicle is far enough into the shared lane for the second to follow it.

    After a lane change inside the junction, that is only once its tail is out.
    """
    joined = max(zone[0], theirs[0] + sweep.movement.length - other.movement.length)
    return zone[0], max(joined + sweep.shape.length + MERGE_GAP, sweep.end if sweep.changes_inside else -INF)


def _crossing_again(one: Sweep, other: Sweep) -> Conflict | None:
    """Until two paths from one lane part, the vehicles follow each other. After that they need a zone to meet again."""
    if one.movement is other.movement:
        return None
    again = one.touching(other.area)
    again = again[again > one.parts_from(other)]
    if not len(again):
        return None
    theirs = _zone(other, shapely.union_all(one.bodies[one.positions >= again[0]]), 0.0)
    own = one.first_contact(other.area, float(again[0])) - FRINGE, float(again[-1]) + FRINGE
    return _unminded(own, theirs) if theirs else None


def _zone(sweep: Sweep, area: Any, distance: float) -> Zone | None:
    hits = sweep.touching(area, distance)
    if distance:  # a near miss with a vehicle that has left the junction is that of two lanes side by side
        hits = hits[hits <= sweep.end]
    if not len(hits):
        return None
    first = float(hits[0]) if distance else sweep.first_contact(area, float(hits[0]))
    return first - FRINGE, float(hits[-1]) + FRINGE


def _past_waiting_place(sweep: Sweep, zone: Zone) -> Zone:
    """The zone without its start, if that is only a near miss on the way to the place where drivers give way."""
    start = sweep.movement.waiting_place - SPACING
    return (start, zone[1]) if zone[0] < start < zone[1] else zone


def _unminded(own: Zone, theirs: Zone) -> Conflict:
    conflict = Conflict(*own, *theirs, False, False, False)
    conflict.minded = False
    return conflict


def _mirrored(conflict: Conflict | None) -> Conflict | None:
    return None if conflict is None else conflict.mirrored()


def conflict_area(junction: Junction) -> list[Any]:
    """Shapely polygons that cover the junction's conflict zones between cars."""
    sweeps = [sweep_of(movement, CAR, None) for movement in junction.movements if movement.inside]
    pairs = [(a, b) for a, b in combinations(sweeps, 2) if a.movement.from_lane is not b.movement.from_lane]
    shared = [a.area.intersection(b.area) for a, b in pairs if find_conflict(a, b)]
    return [part for part in shapely.get_parts(shapely.union_all(shared)) if part.geom_type == "Polygon"]
