"""Filling in a controlled vehicle's snapshot. All snapshots of a step are taken before any vehicle decides."""

from typing import Final, cast

from sumo_coop.control.exchange.junction import Exchange
from sumo_coop.control.exchange.participant import Participant
from sumo_coop.control.exchange.record import Record
from sumo_coop.control.sensing.beyond import look_beyond
from sumo_coop.control.sensing.road_ahead import RoadAhead
from sumo_coop.control.world.world import World
from sumo_coop.policy.facts.lights import GREEN
from sumo_coop.policy.facts.snapshot import Approach, Link


class Snapshots:
    def __init__(self, world: World, records: dict[str, Record]) -> None:
        self.world: Final = world
        self.road_ahead: Final = RoadAhead(world, records)

    def take(self, record: Record) -> None:
        vehicle, ego = record.vehicle, record.ego
        ego.demanded_brake = 0.0 if record.controls is None else record.controls.demanded_brake(ego)
        ego.odometer, ego.speed, ego.acceleration = vehicle.odometer, vehicle.speed, vehicle.acceleration
        ego.standing, ego.lane_id, ego.allowed_speed = vehicle.standing, vehicle.lane_id, vehicle.allowed_speed
        ego.emergency_brake, ego.krauss_model = vehicle.kind.emergency_decel, vehicle.kind.krauss
        ego.links, ego.limits = cast(list[Link], vehicle.links), record.track.limits
        ego.next_stop, ego.open_until = vehicle.next_stop, vehicle.open_until
        ego.horizon = vehicle.odometer + vehicle.dynamics.sight(vehicle.speed)
        if ego.drops > 0:
            ego.in_the_way = self.world.reader.in_the_way(vehicle.name, vehicle.links[0].side if vehicle.links else 0)
        self.road_ahead.look(record)
        for index, one in enumerate(record.participants):
            if one.approach is not None:
                self._look_at_junction(record, record.exchanges[index], one, one.approach)

    def _look_at_junction(self, record: Record, exchange: Exchange, one: Participant, approach: Approach) -> None:
        exchange.inform(one, approach, len(record.ego.leaders) > 0, record.radio.random)
        earlier, people = approach.earlier, self.world.reader.people
        is_near = approach.area_entry().is_near()
        if is_near or (earlier is not None and earlier.is_near()):
            approach.others = [other for other in exchange.participants if other is not one]
        if not is_near:
            return
        beside = one.crossing.wanted_beside()
        approach.path_beside = None if beside is None else exchange.traffic.layout.path(one.crossing, beside)
        approach.walkers = []
        if people.any() and people.may_be_near(exchange.traffic.junction):
            for overlap in exchange.traffic.layout.crosswalks(one.path):
                approach.walkers += people.walkers(overlap, one.path.light.colour == GREEN)
        if approach.control is not None and not approach.has_committed():
            look_beyond(record, one, approach, self.world.traffic)
