"""Filling in the facts that the traffic rules need of a vehicle's way across a junction."""

from sumo_coop.control.journey import Journey
from sumo_coop.control.observe import Sensors
from sumo_coop.control.site import Passage
from sumo_coop.control.vehicle import Vehicle
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.street.exits import unhindered_until


def look_at_signals(sensors: Sensors, vehicle: Vehicle) -> None:
    for leg in vehicle.legs:
        if leg.signalled:
            leg.green = sensors.shows_green(leg.movement)


def look_for_walkers(sensors: Sensors, passage: Passage) -> None:
    if passage.walkers:
        passage.walkers = []
    if passage.vehicle.disturbed and sensors.people.any():
        for overlap in passage.site.crosswalks(passage.track):
            passage.walkers += sensors.people.walkers(overlap)


def look_around(sensors: Sensors, journey: Journey, passage: Passage) -> None:
    """What matters once a vehicle is near the junction."""
    if passage.site.contested and passage.position < passage.track.length + passage.dynamics.length:
        _find_tail(sensors, passage)
        passage.claimed = _claimed(passage) if passage.tail < INF else 0.0
        passage.next_undecided = _next_undecided(journey, passage)


def _find_tail(sensors: Sensors, passage: Passage) -> None:
    line, until, api = passage.leg.line, unhindered_until(passage), sensors.sumo.vehicle
    passage.tail = INF
    for leg in passage.vehicle.legs:
        movement = leg.movement
        if leg.line < line:
            continue
        for lane in [movement.to_lane] if leg.line == line else [*movement.inside, movement.to_lane]:
            start = leg.line + (lane.start if lane.internal else movement.length)
            if start > until:
                return
            names = sensors.sumo.lane.getLastStepVehicleIDs(lane.id)
            if names:
                if names[0] != passage.vehicle.name:
                    passage.tail = start + float(sensors.lane_position(names[0]) - api.getLength(names[0]))
                    passage.tail_speed = sensors.speed(names[0])
                return


def _claimed(passage: Passage) -> float:
    claimed = 0.0
    for other in passage.site.passages:
        if other is not passage and other.track.exit_lane == passage.track.exit_lane and other.report is not None:
            committed = other.position + other.dynamics.stop_distance(other.vehicle.speed) > 0.0
            if committed and other.position < other.track.length:
                claimed += other.dynamics.length + other.dynamics.min_gap
    return claimed


def _next_undecided(journey: Journey, passage: Passage) -> float:
    for later in journey.passages[journey.passages.index(passage) + 1 :]:
        if later.site.contested and later.driver is not None and not later.driver.going:
            return later.leg.line
    return INF
