"""Sensing what lies beyond a junction, for a vehicle that has yet to decide whether to enter."""

from sumo_coop.control.exchange.participant import Participant
from sumo_coop.control.exchange.record import Record
from sumo_coop.control.world.lanes import LaneTraffic, Traffic
from sumo_coop.policy.facts.paths import ON_THE_SPOT
from sumo_coop.policy.facts.snapshot import Approach, Body
from sumo_coop.policy.rules.exits import QUEUE_SIGHT, minds_queues, unhindered_until


def look_beyond(record: Record, one: Participant, approach: Approach, traffic: Traffic) -> None:
    if minds_queues(record.ego, approach):
        approach.beyond = _bodies(record, approach, traffic.lane_traffic(one.crossing.movement.to_lane))
    approach.oncoming = _oncoming(record, approach, traffic) if approach.path.single_exit else ""


def _oncoming(record: Record, approach: Approach, traffic: Traffic) -> str:
    for ahead in record.track.lanes_ahead:
        lane = ahead.lane_traffic.lane
        if ahead.start > approach.link.line + ON_THE_SPOT and not lane.internal:
            if lane.bidi is None:
                break
            for occupant in traffic.lane_traffic(lane.bidi).occupants:
                if occupant.front() < lane.bidi.length and occupant.vehicle is not record.vehicle:
                    return occupant.vehicle.name
    return ""


def _bodies(record: Record, approach: Approach, exit_traffic: LaneTraffic) -> list[Body]:
    start, vehicle = approach.link.line + approach.path.length, record.vehicle
    bodies: list[Body] = []
    until, seen = unhindered_until(approach) + QUEUE_SIGHT, [vehicle]
    for ahead in record.track.lanes_ahead:
        if start - ON_THE_SPOT <= ahead.start < until:
            for occupant in ahead.lane_traffic.occupants:
                other, front = occupant.vehicle, ahead.start + occupant.front()
                length, stop = other.kind.length, front + other.dynamics.stop_distance(other.speed)
                if other not in seen and vehicle.odometer < front < until + length:
                    seen.append(other)  # one that turns off counts for as long as its rear is on the way
                    bodies.append(Body(other.name, front - length, length + other.kind.min_gap, other.speed, stop))
    for other in exit_traffic.edge.overtakers:
        if other.wrong_side is exit_traffic.lane:
            front = start + exit_traffic.lane.length - other.odometer + other.lane_start
            bodies.append(Body(other.name, front, 0.0, other.speed))
    return bodies
