"""Listing each vehicle at the managed junctions that it is on its way across."""

from typing import Final

from sumo_coop.control.world.junctions import JunctionTraffic, ManagedJunctions
from sumo_coop.control.world.lanes import Presence
from sumo_coop.control.world.vehicle import Crossing, Vehicle
from sumo_coop.junctions.network import Lane
from sumo_coop.policy.facts.paths import ON_THE_SPOT
from sumo_coop.policy.horizons import Horizons
from sumo_coop.policy.motion.kinematics import INF

AFTERMATH: Final = 10.0  # [m] past the junction, a vehicle still matters to one that merges behind it


class Crossings:
    def __init__(self, junctions: ManagedJunctions, horizons: Horizons) -> None:
        self.junctions: Final = junctions
        self.horizons: Final = horizons
        self.changed: Final[dict[JunctionTraffic, None]] = {}  # an ordered set, for the loop to empty

    def review(self, vehicle: Vehicle, lane: Lane, presence: Presence, now: float) -> float:
        """Match a vehicle's crossings to its links, and return the odometer at which that next needs doing."""
        review_at, odometer = INF, vehicle.odometer
        found: list[Crossing] = []
        first_line = vehicle.links[0].line if vehicle.links else INF
        for crossed in vehicle.crossings:
            end = crossed.line + crossed.length + vehicle.kind.length + AFTERMATH
            change = crossed.change
            if change is not None and lane is not change.lane and lane.edge == change.lane.edge:
                end = max(end, vehicle.lane_start + change.within + AFTERMATH)  # its lane change is still to come
            if crossed.line + ON_THE_SPOT < min(first_line, odometer) and odometer < end:
                is_swept = change is not None and change.within < vehicle.kind.length
                found.append(crossed if is_swept else _under_tail(crossed, presence))
                review_at = min(review_at, end)
        is_next = True  # only the next junction has a long horizon
        for link in vehicle.links:
            if link.managed:
                speed = max(link.movement.from_lane.speed, lane.speed)
                link.short_horizon = self.horizons.short(speed)
                start = link.line - link.short_horizon - (self.horizons.long(speed) if is_next else 0.0)
                # The other end of a single track counts however far it is.
                if link.since < INF or odometer >= start or (found and found[-1].movement.to_lane.bidi is not None):
                    found.append(link)
                else:
                    review_at = min(review_at, start)
            if link.line > odometer and (link.managed or link.signal):
                is_next = False
        self.replace(vehicle, found, now)
        return review_at

    def replace(self, vehicle: Vehicle, crossings: list[Crossing], now: float) -> None:
        for crossing in crossings:
            if crossing.since >= INF:
                crossing.since, crossing.first_position, crossing.first_speed = now, crossing.position(), vehicle.speed
                self.note_change(crossing).append(crossing)
        for crossing in vehicle.crossings:
            if crossing not in crossings:
                self.note_change(crossing).remove(crossing)
        vehicle.crossings = crossings

    def note_change(self, crossing: Crossing) -> list[Crossing]:
        """Return the list of its junction."""
        traffic = self.junctions.traffic[crossing.movement.junction]
        self.changed[traffic] = None
        return traffic.crossings


def _under_tail(crossed: Crossing, presence: Presence) -> Crossing:
    """A lane change that is no part of the path takes the tail along, onto another way across."""
    for occupant in presence.lanes:
        lane = occupant.lane_traffic.lane
        movement, line = lane.part_of, occupant.start - lane.start
        if (
            movement is not None
            and movement is not crossed.movement
            and crossed.vehicle.odometer > line + movement.length
        ):
            if movement.from_lane.edge == crossed.movement.from_lane.edge:
                return Crossing(crossed.vehicle, movement, line)
    return crossed
