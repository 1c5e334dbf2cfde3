"""Inferring why a vehicle stands that SUMO holds."""

from sumo_coop.control.exchange.record import Record
from sumo_coop.control.world.lanes import Traffic
from sumo_coop.control.world.reader import Reader
from sumo_coop.control.world.vehicle import Crossing, Vehicle
from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import Constraint
from sumo_coop.policy.facts.snapshot import QUEUED
from sumo_coop.policy.thresholds import AT_LINE, CRAWL


class Waiting:
    def __init__(self, reader: Reader, traffic: Traffic) -> None:
        self.reader = reader
        self.traffic = traffic

    def why(self, record: Record) -> Constraint:
        """The reason, and the id behind it, for a vehicle that stands."""
        vehicle, ask = record.vehicle, self.reader.sumo.vehicle
        if vehicle.has_stops and ask.isStopped(vehicle.name):
            return Constraint(reasons.STOP, "", vehicle.lane_id)
        link = vehicle.links[0] if vehicle.links else None
        ahead = self._queued_behind(record)
        if ahead is not None:
            return Constraint(reasons.LEADER, ahead.name)
        if link is not None and link.needs_lane_change:
            return Constraint(reasons.LANE_CHANGE, next(iter(self.reader.in_the_way(vehicle.name, link.side)), ""))
        if link is None or link.line - vehicle.odometer > AT_LINE:
            changer = self._let_in(vehicle)
            return Constraint(reasons.LANE_CHANGE if changer else reasons.OWN_MODEL, changer)
        return self._at_junction(record, link)

    def _queued_behind(self, record: Record) -> Vehicle | None:
        """On its own lanes, or turning off from them."""
        vehicle = record.vehicle
        if vehicle.lane is None:
            return None
        lanes, reach = [(vehicle.lane, vehicle.lane_start)], vehicle.odometer + vehicle.kind.min_gap + QUEUED
        for link in vehicle.links:
            if link.needs_lane_change or link.line > reach:
                break
            lanes += [
                (lane, link.line + lane.start)
                for way in [link.movement, *link.movement.branches]
                for lane in way.inside
            ]
            lanes.append((link.movement.to_lane, link.line + link.length))
        nearest = None
        for lane, start in lanes:
            for occupant in self.traffic.lane_traffic(lane).occupants:
                rear = start + (max(occupant.rear(), 0.0) if occupant.traced else occupant.rear())
                if occupant.vehicle is not vehicle and start + occupant.front() > vehicle.odometer and rear < reach:
                    nearest, reach = occupant.vehicle, rear
        return nearest

    def _let_in(self, vehicle: Vehicle) -> str:
        """Someone just ahead in the next lane who needs this one. SUMO's model leaves room for such a vehicle."""
        lane, reach = vehicle.lane, vehicle.kind.min_gap + QUEUED
        if lane is None:
            return ""
        for other in self.traffic.lane_traffic(lane).edge.lane_changers:
            if other.lane is not None and other.links:
                ahead = other.odometer - other.lane_start - (vehicle.odometer - vehicle.lane_start)
                if other.lane.index + other.links[0].side == lane.index and 0.0 < ahead < other.kind.length + reach:
                    return other.name
        return ""

    def _at_junction(self, record: Record, link: Crossing) -> Constraint:
        vehicle, movement = record.vehicle, link.movement
        if vehicle.odometer <= link.line and link.light.says_stop():
            return Constraint(reasons.SIGNAL, "", link.signal)
        foe = _standing_foe(record)
        if foe:
            return Constraint(reasons.CONFLICT, foe)
        last, rear = "", vehicle.kind.length + vehicle.kind.min_gap
        for lane in [*movement.inside, movement.to_lane]:
            for occupant in self.traffic.lane_traffic(lane).occupants:
                place = occupant.rear() + (lane.start - movement.length if lane.internal else 0.0)
                if occupant.vehicle is not vehicle and occupant.vehicle.speed < CRAWL and place < rear:
                    if link.line + movement.length + place > vehicle.odometer:
                        last, rear = occupant.vehicle.name, place
        if last:
            return Constraint(reasons.BLOCKED_EXIT, last)
        if self.reader.people.any() and self.reader.people.are_at(movement.junction):
            return Constraint(reasons.PEDESTRIAN)
        return Constraint(reasons.GIVING_WAY)


def _standing_foe(record: Record) -> str:
    """Someone who stands inside the junction, and has yet to leave the zone that it shares with the vehicle."""
    for index, crossing in enumerate(record.participants):
        if not crossing.is_through() and crossing.position > -AT_LINE:
            for other in record.exchanges[index].participants:
                conflict = crossing.path.conflicts[other.path.index]
                if conflict is not None and other.speed < CRAWL and crossing.position < conflict.leave:
                    if (
                        max(min(conflict.other_enter, other.path.waiting_place), 0.0)
                        < other.position
                        < conflict.other_leave + QUEUED
                    ):
                        if other.position > other.path.waiting_place or conflict.holds_other(other.position):
                            return other.vehicle.name
    return ""
