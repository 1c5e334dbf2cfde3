"""Filling in a controlled vehicle's snapshot. All snapshots of a step are taken before any vehicle decides."""

from sumo_coop.control.exchange.junction_state import Crossing
from sumo_coop.control.record import VehicleRecord
from sumo_coop.control.sensing.adjacent_lanes import fits_beside, is_joined_beside
from sumo_coop.control.sensing.approach import look_at_exit, look_at_signals, look_for_walkers
from sumo_coop.control.sensing.occupancy import Traffic
from sumo_coop.control.sensing.road_ahead import RoadAhead, find_merging_leaders
from sumo_coop.control.sensing.sensors import Sensors


class Snapshots:
    def __init__(self, sensors: Sensors, traffic: Traffic) -> None:
        self.sensors = sensors
        self.traffic = traffic
        self.road_ahead = RoadAhead(sensors, traffic)

    def take(self, record: VehicleRecord, releasing: bool, all_are_read: bool) -> None:
        """With `releasing`, every junction is being handed back to SUMO."""
        vehicle = record.vehicle
        for link in vehicle.route_links:
            link.driven = False
        for crossing in record.crossings:
            crossing.link.driven = crossing.control is not None
            crossing.closing = releasing or crossing.junction_state.closing
            crossing.junction_state.inform(crossing)
        if not record.surveyed and vehicle.lane is not None:
            record.surveyed = True
            self.road_ahead.survey(vehicle, vehicle.lane, record.lanes_ahead)
        if not record.steady:
            vehicle.allowed_speed = self.sensors.allowed_speed(vehicle)
        vehicle.horizon = vehicle.odometer + vehicle.sight(vehicle.speed)
        self.road_ahead.look(vehicle, record.lanes_ahead, all_are_read)
        for crossing in record.crossings:
            if crossing.area_entry().is_near():
                self._look_at_junction(record, crossing)

    def _look_at_junction(self, record: VehicleRecord, crossing: Crossing) -> None:
        look_for_walkers(self.sensors, crossing)
        if crossing.situation is not None:
            find_merging_leaders(crossing)
        if crossing.control is not None:
            look_at_signals(self.sensors, record.vehicle)
            can_change = crossing.situation is None and crossing.path.overtaking and not crossing.is_through()
            crossing.joined_beside = can_change and is_joined_beside(crossing)
            is_stranded = record.vehicle.breaks_deadlock and crossing.is_through() and crossing.changes_lanes_inside()
            crossing.fits_beside = is_stranded and fits_beside(crossing, self.sensors)
            if not crossing.has_committed():
                look_at_exit(record, crossing, self.traffic)
