"""Filling in the facts that the traffic rules need of a vehicle's way across a junction."""

from sumo_coop.control.exchange.junction_state import Crossing, JunctionState
from sumo_coop.control.record import VehicleRecord
from sumo_coop.control.sensing.occupancy import LaneTraffic
from sumo_coop.control.sensing.sensors import Sensors
from sumo_coop.control.sensing.vehicle import Vehicle
from sumo_coop.policy.model.paths import CLOSE, ON_THE_SPOT
from sumo_coop.policy.rules.exits import QUEUE_SIGHT, minds_queues, unhindered_until
from sumo_coop.policy.snapshot import Approach, Body
from sumo_coop.policy.tickets import may_commit_before


def look_at_signals(sensors: Sensors, vehicle: Vehicle) -> None:
    for link in vehicle.route_links:
        if link.signal:
            light = sensors.light(link.movement)
            link.green, link.red = light in "GO", light in "ryu"


def look_for_walkers(sensors: Sensors, crossing: Crossing) -> None:
    if crossing.walkers:
        crossing.walkers = []
    if sensors.people.any() and sensors.people.may_be_near(crossing.junction_state.junction):
        for overlap in crossing.junction_state.layout.crosswalks(crossing.path):
            crossing.walkers += sensors.people.walkers(overlap)


def look_at_exit(record: VehicleRecord, crossing: Crossing, exit_traffic: LaneTraffic) -> None:
    """What matters to a vehicle that is near the junction, and has yet to decide whether to enter."""
    changers = exit_traffic.edge.lane_changers
    crossing.lane_changer_beyond = changers[0].name if changers and crossing.position < 0.0 else ""
    if minds_queues(record.vehicle, crossing):
        crossing.beyond = _bodies_beyond(record, crossing, exit_traffic)
        crossing.claimed = _claimed(crossing) if crossing.beyond or len(record.vehicle.route_links) > 1 else 0.0
    onward = crossing.onward
    if isinstance(onward, Crossing) and crossing.link_length() < CLOSE:
        crossing.inbound = _under_way(onward.junction_state, crossing.junction_state, crossing)
        crossing.outbound = _under_way(crossing.junction_state, onward.junction_state, None) if crossing.inbound else []


def _under_way(start: JunctionState, end: JunctionState, rival: Crossing | None) -> list[Approach]:
    """Those who have committed, and those who could do so in the same step as a `rival` and have the better claim."""
    found: list[Approach] = []
    for crossing in start.crossings:
        onward = crossing.onward
        if isinstance(onward, Crossing) and onward.junction_state is end and not onward.is_through():
            if crossing.has_committed() or (rival is not None and _may_commit_before(crossing, rival)):
                found.append(crossing)
    return found


def _may_commit_before(crossing: Crossing, rival: Crossing) -> bool:
    """By the messages that have reached the rival from the next junction on its way."""
    situation, control = None if rival.onward is None else rival.onward.situation, rival.control
    other = None if situation is None else situation.by_key.get(crossing.key)
    return other is not None and control is not None and may_commit_before(other, control.intent, rival.key)


def _bodies_beyond(record: VehicleRecord, crossing: Crossing, exit_traffic: LaneTraffic) -> list[Body]:
    start, vehicle, bodies = crossing.route_link.line + crossing.path.length, crossing.vehicle, list[Body]()
    until, seen = unhindered_until(crossing) + QUEUE_SIGHT, [vehicle]
    for ahead in record.lanes_ahead:
        if start - ON_THE_SPOT <= ahead.start < until:
            for occupant in ahead.lane_traffic.occupants:
                other, front = occupant.vehicle, ahead.start + occupant.front()
                if other not in seen and vehicle.odometer < front < until + other.kind.length:
                    seen.append(other)  # one that turns off counts for as long as its rear is on the way
                    bodies.append(
                        Body(other.name, front - other.kind.length, other.kind.length + other.kind.min_gap, other.speed)
                    )
    for other in exit_traffic.edge.overtakers:
        if other.wrong_side is exit_traffic.lane:
            bodies.append(
                Body(other.name, start + exit_traffic.lane.length - other.odometer + other.lane_start, 0.0, other.speed)
            )
    return bodies


def _claimed(crossing: Crossing) -> float:
    claimed = 0.0
    for other in crossing.junction_state.crossings:
        if other is not crossing and other.path.exit_lane == crossing.path.exit_lane:
            if other.has_committed() and other.position < other.path.length:
                claimed += other.dynamics.length + other.dynamics.min_gap
    return claimed
