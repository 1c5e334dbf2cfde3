"""Filling in the facts that the traffic rules need of a vehicle's way across a junction."""

from sumo_coop.control.journey import Journey
from sumo_coop.control.observe import Sensors
from sumo_coop.control.site import Passage, Site
from sumo_coop.control.traffic import Ground
from sumo_coop.control.vehicle import Vehicle
from sumo_coop.policy.model.facts import Body, Road
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.model.tracks import ON_THE_SPOT
from sumo_coop.policy.street.exits import CLOSE, QUEUE_SIGHT, minds_queues, unhindered_until
from sumo_coop.policy.street.tickets import may_commit_before


def look_at_signals(sensors: Sensors, vehicle: Vehicle) -> None:
    for leg in vehicle.legs:
        if leg.signalled:
            light = sensors.light(leg.movement)
            leg.green, leg.red = light in "GO", light in "ryu"


def look_for_walkers(sensors: Sensors, passage: Passage) -> None:
    if passage.walkers:
        passage.walkers = []
    if sensors.people.any() and sensors.people.may_be_near(passage.site.junction):
        for overlap in passage.site.layout.crosswalks(passage.track):
            passage.walkers += sensors.people.walkers(overlap)


def look_around(journey: Journey, passage: Passage, exit_ground: Ground) -> None:
    """What matters once a vehicle is near the junction."""
    passage.stray_beyond = passage.position < 0.0 and len(exit_ground.stretch.strays) > 0
    passage.contested = passage.site.contested
    if minds_queues(journey.vehicle, passage) and passage.position < passage.track.length + passage.dynamics.length:
        passage.beyond = _bodies_beyond(journey, passage, exit_ground)
        passage.claimed = _claimed(passage) if passage.beyond or len(journey.vehicle.legs) > 1 else 0.0
        passage.next_undecided = _next_undecided(journey, passage)
    onward = passage.onward
    if isinstance(onward, Passage) and passage.link_length() < CLOSE and not passage.has_committed():
        passage.inbound = _under_way(onward.site, passage.site, passage)
        passage.outbound = _under_way(passage.site, onward.site, None) if passage.inbound else []


def _under_way(start: Site, end: Site, rival: Passage | None) -> list[Road]:
    """Those who have committed, and those who could do so in the same step as a `rival` and have the better claim."""
    found: list[Road] = []
    for passage in start.passages:
        onward = passage.onward
        if isinstance(onward, Passage) and onward.site is end and not onward.is_through():
            if passage.has_committed() or (rival is not None and _may_commit_before(passage, rival)):
                found.append(passage)
    return found


def _may_commit_before(passage: Passage, rival: Passage) -> bool:
    report, driver = passage.report, rival.driver
    return report is not None and driver is not None and may_commit_before(report, driver.intent, rival.key)


def _bodies_beyond(journey: Journey, passage: Passage, exit_ground: Ground) -> list[Body]:
    start, vehicle, bodies = passage.leg.line + passage.track.length, passage.vehicle, list[Body]()
    until, seen = unhindered_until(passage) + QUEUE_SIGHT, [vehicle]
    for piece in journey.pieces:
        if start - ON_THE_SPOT <= piece.start < until:
            for footprint in piece.ground.footprints:
                other, front = footprint.vehicle, piece.start + footprint.front()
                if other not in seen and vehicle.odometer < front < until + other.kind.length:
                    seen.append(other)  # one that turns off counts for as long as its rear is on the way
                    bodies.append(Body(front - other.kind.length, other.kind.length + other.kind.min_gap, other.speed))
    for other in exit_ground.stretch.overtakers:
        if other.wrong_side is exit_ground.lane:
            bodies.append(Body(start + exit_ground.lane.length - other.odometer + other.lane_start, 0.0, other.speed))
    return bodies


def _claimed(passage: Passage) -> float:
    claimed = 0.0
    for other in passage.site.passages:
        if other is not passage and other.track.exit_lane == passage.track.exit_lane:
            if other.has_committed() and other.position < other.track.length:
                claimed += other.dynamics.length + other.dynamics.min_gap
    return claimed


def _next_undecided(journey: Journey, passage: Passage) -> float:
    for later in journey.passages[journey.passages.index(passage) + 1 :]:
        if later.site.contested and later.driver is not None and not later.driver.going:
            return later.leg.line
    return INF
