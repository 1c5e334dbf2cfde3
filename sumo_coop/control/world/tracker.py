"""Following each vehicle through the network: its state, its place on its route, and its crossings."""

from typing import Final

from sumo_coop.control.world.crossings import Crossings
from sumo_coop.control.world.lanes import Presence, Traffic
from sumo_coop.control.world.lanes_ahead import LaneAhead, Surveyor
from sumo_coop.control.world.links_ahead import LinksAhead
from sumo_coop.control.world.locate import lanes_passed, move_to, next_stop, own_side, place_stop
from sumo_coop.control.world.reader import Reader
from sumo_coop.control.world.vehicle import Crossing, Vehicle
from sumo_coop.junctions.network import Lane
from sumo_coop.policy.facts.paths import ON_THE_SPOT, SOON
from sumo_coop.policy.facts.snapshot import Limit
from sumo_coop.policy.motion.kinematics import INF, TINY
from sumo_coop.policy.thresholds import HALT, REFRESH

SIDEWAYS: Final = 0.5  # [m] offsets from the middle of a lane are rounded to this


class Track:
    """A vehicle, and what it takes to follow it."""

    def __init__(self, vehicle: Vehicle) -> None:
        self.vehicle: Final = vehicle
        self.presence: Final = Presence()
        self.links_ahead: LinksAhead | None = None  # None if it has to be found afresh
        self.signals: list[Crossing] = []  # those of its links that have one
        self.lanes_ahead: list[LaneAhead] = []  # of a cooperative vehicle
        self.limits: list[Limit] = []  # on those
        self.review_at = 0.0  # [m] the odometer at which a crossing begins or ends
        self.trim_at = 0.0  # [m] and at which its rear leaves a lane
        self.refresh_at = -INF  # [s] when to read again whatever can change unannounced
        self.steady = False  # nothing is known that would change it so
        self.seen = 0  # the last step at which SUMO listed it


class Tracker:
    def __init__(self, reader: Reader, crossings: Crossings, traffic: Traffic, step_length: float) -> None:
        self.reader: Final = reader
        self.junctions: Final = crossings.junctions
        self.network: Final = self.junctions.network
        self.crossings: Final = crossings
        self.traffic: Final = traffic
        self.surveyor: Final = Surveyor(reader, traffic)
        self.step_length: Final = step_length  # [s]
        # What has happened since the loop last emptied these:
        self.entered: Final[list[Crossing]] = []  # a cooperative vehicle has come over the line
        self.revised: Final[list[Vehicle]] = []  # its links, crossings or limits may have changed

    def observe(self, track: Track, now: float) -> bool:
        """Update a vehicle and its crossings; return whether it is on a lane."""
        vehicle, reader = track.vehicle, self.reader
        lane_id, was_on_road = reader.lane(vehicle.name), vehicle.lane is not None
        moved = lane_id != vehicle.lane_id
        if moved and not self._move(track, lane_id):
            return False
        lane = vehicle.lane
        if lane is None:
            return False
        self._measure(vehicle, was_on_road)
        if moved or vehicle.odometer > track.trim_at:
            track.trim_at = self.traffic.trim(track.presence)
        if self.surveyor.straddling and vehicle.crossings:
            self._measure_offset(track)
        stale = now >= track.refresh_at - TINY
        heeded = not track.steady and (moved or vehicle.cooperative or len(vehicle.crossings) > 0)
        if ((stale or heeded) and self._read_route(track)) or stale:
            self._refresh(track, now)
        if moved or vehicle.next_stop >= 0.0 or track.links_ahead is None:
            self._locate(track, lane)
        elif heeded and vehicle.cooperative:
            vehicle.allowed_speed = reader.allowed_speed(vehicle)
        if vehicle.odometer >= track.review_at:
            track.review_at = self.crossings.review(vehicle, lane, track.presence, now)
            self.revised.append(vehicle)
        for link in track.signals:
            link.light = reader.signals.light(link.signal, link.movement.signal_index)
        return True

    def lose(self, track: Track) -> None:
        """Take a vehicle off the road. It is located afresh when it is next seen."""
        vehicle = track.vehicle
        vehicle.lane, vehicle.wrong_side, vehicle.lane_id = None, None, ""
        self._forget_way(track)
        self.traffic.remove(track.presence)
        self.traffic.classify(track.presence, vehicle)

    def _forget_way(self, track: Track) -> None:
        self.crossings.replace(track.vehicle, [], 0.0)
        self.revised.append(track.vehicle)
        track.vehicle.links, track.signals, track.lanes_ahead, track.links_ahead = [], [], [], None

    def _move(self, track: Track, lane_id: str) -> bool:
        vehicle, before, reported = track.vehicle, track.vehicle.lane, self.network.lanes.get(lane_id)
        if reported is None:  # parked
            return False
        lane = own_side(self.reader.sumo, vehicle, reported)
        if lane is not reported or vehicle.wrong_side is not None or (before is not None and before.edge == lane.edge):
            track.links_ahead = None  # it has moved sideways
        vehicle.lane_id, vehicle.wrong_side = lane_id, None if lane is reported else reported
        passed = lanes_passed(vehicle.links, before, lane) if before is not None and lane is reported else None
        if not move_to(vehicle, lane):
            self._forget_way(track)
            track.refresh_at = -INF  # it is new, or has left the way that was expected
        if passed is None or not track.presence.lanes:
            self.traffic.remove(track.presence)
            passed = [(lane, vehicle.lane_start)] if lane is reported else []
        for entered, start in passed:
            self.traffic.enter(track.presence, vehicle, entered, start)
        if lane is reported and track.presence.lanes[-1].lane_traffic.lane is not lane:
            self.traffic.shift(track.presence, vehicle, lane)
        return True

    def _measure(self, vehicle: Vehicle, was_on_road: bool) -> None:
        position, speed = self.reader.lane_position(vehicle.name), self.reader.speed(vehicle.name)
        if vehicle.wrong_side is not None:
            position = vehicle.wrong_side.length - position
        vehicle.acceleration = (speed - vehicle.speed) / self.step_length if was_on_road else 0.0
        vehicle.standing = vehicle.standing + self.step_length if speed < HALT else 0.0
        vehicle.odometer, vehicle.speed = vehicle.lane_start + position, speed

    def _measure_offset(self, track: Track) -> None:
        """Each offset has paths of its own, so there are only a few."""
        vehicle = track.vehicle
        offset = SIDEWAYS * round(self.reader.offset(vehicle.name) / SIDEWAYS)
        if offset != vehicle.offset:
            vehicle.offset, track.links_ahead = offset, None

    def _refresh(self, track: Track, now: float) -> None:
        """Read again what can change unannounced. If anything has, the vehicle needs its links found afresh."""
        vehicle, ask = track.vehicle, self.reader.sumo.vehicle
        kind, factor, had_stops = self.reader.kind(vehicle.name), ask.getSpeedFactor(vehicle.name), vehicle.has_stops
        vehicle.has_stops = len(ask.getStops(vehicle.name, 1)) > 0
        if track.refresh_at == -INF:  # it is new, or a change has been announced
            track.steady = self.reader.is_steady(vehicle.name)
            if not track.steady:
                self.reader.watch_routes_and_limits()
        track.refresh_at = INF if track.steady and not vehicle.has_stops else now + REFRESH
        grip = 1.0 if track.steady else self.reader.grip(vehicle.name)
        changed = kind is not vehicle.kind or factor != vehicle.speed_factor or grip != vehicle.grip
        if changed or had_stops or vehicle.has_stops or self.reader.may_change:
            track.links_ahead, vehicle.kind, vehicle.speed_factor, vehicle.grip = None, kind, factor, grip
            kind.describe(vehicle.dynamics)

    def _read_route(self, track: Track) -> bool:
        """Return whether it is a new one."""
        route = self.reader.route(track.vehicle.name)
        if route == track.vehicle.route:
            return False
        track.vehicle.route, track.links_ahead = route, None
        return True

    def _locate(self, track: Track, lane: Lane) -> None:
        vehicle, reader, links_ahead = track.vehicle, self.reader, track.links_ahead
        for link in vehicle.links:
            if not link.entered and vehicle.odometer > link.line:
                link.entered = True
                if vehicle.cooperative:
                    self.entered.append(link)
        stop = next_stop(reader.sumo, self.network, vehicle) if vehicle.has_stops else None
        if links_ahead is None or vehicle.has_stops or not links_ahead.advance(lane):
            links_ahead = track.links_ahead = LinksAhead(reader, vehicle, lane, stop)
            track.lanes_ahead = []
            for link in links_ahead.links:
                self.junctions.mark(link)
            for crossing in vehicle.crossings:
                self.crossings.note_change(crossing)
        vehicle.allowed_speed = reader.allowed_speed(vehicle)
        self._extend(links_ahead, lane)
        vehicle.links, vehicle.open_until, vehicle.next_stop = links_ahead.links, links_ahead.dead_end, -1.0
        track.signals, track.review_at = [link for link in vehicle.links if link.signal], -INF
        if stop is not None:
            place_stop(vehicle, stop)
        if vehicle.cooperative:
            track.limits = self.surveyor.survey(vehicle, lane, track.lanes_ahead)
        self.traffic.classify(track.presence, vehicle)

    def _extend(self, links_ahead: LinksAhead, lane: Lane) -> None:
        """As far as anything can matter by the end of this lane. Only the next junction has a long horizon.

        A lane change that is needed soon after a junction bears on how it is crossed.
        """
        vehicle, links = links_ahead.vehicle, links_ahead.links
        horizons, speed = self.crossings.horizons, max(lane.speed, links[-1].movement.from_lane.speed if links else 0.0)
        long, short = horizons.long(speed), horizons.short(speed)
        end = vehicle.lane_start + lane.length
        near = end + max(short, vehicle.dynamics.sight(max(vehicle.speed, vehicle.allowed_speed))) + SOON
        has_next = any(link.line >= end - ON_THE_SPOT and (link.managed or link.signal != "") for link in links)
        while links_ahead.end <= (near if has_next else max(near, end + long + short)) or _ends_on_single_track(links):
            link = links_ahead.extend()
            if link is None:
                break
            self.junctions.mark(link)
            has_next = has_next or link.managed or link.signal != ""


def _ends_on_single_track(links: list[Crossing]) -> bool:
    """After a managed junction, such a road is looked along to its end, or once round if the route is a loop."""
    if not links or links[-1].movement.to_lane.bidi is None:
        return False
    return any(link.managed for link in links) and not any(link.movement is links[-1].movement for link in links[:-1])
