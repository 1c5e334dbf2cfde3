"""Beginning and ending crossings as vehicles move along their routes, and counting the crossings."""

from typing import Final

from sumo_coop.control.exchange.junction_state import BY_USER, OVERTAKING, WAITED, Crossing, JunctionState
from sumo_coop.control.monitoring.counts import Counts
from sumo_coop.control.record import VehicleRecord
from sumo_coop.control.sensing.perception import Perception
from sumo_coop.control.sensing.sensors import Sensors
from sumo_coop.control.sensing.vehicle import RouteLink
from sumo_coop.junctions.network import Junction, Movement
from sumo_coop.policy.advance import begin
from sumo_coop.policy.crossing import CrossingControl
from sumo_coop.policy.model.horizons import horizons
from sumo_coop.policy.model.kinematics import INF, Dynamics
from sumo_coop.policy.model.pacing import LEAST_CRUISE, start_speed
from sumo_coop.policy.model.parameters import MAX_JERK, Parameters
from sumo_coop.policy.model.paths import CLOSE, ON_THE_SPOT
from sumo_coop.policy.model.situation import HALT
from sumo_coop.settings import Settings

AFTERMATH: Final = 10.0  # [m] past the junction, a vehicle still matters to one that merges behind it
SAME_CROSSING: Final = 15.0  # [m] lanes of one road reach a junction at odometer readings this close
SURE_ACCEL: Final = 0.7  # the part of its acceleration that is left to one who dawdles, or eases off with speed


class Crossings:
    def __init__(
        self,
        settings: Settings,
        parameters: Parameters,
        sensors: Sensors,
        states: dict[Junction, JunctionState],
        counts: Counts,
    ) -> None:
        self.settings = settings
        self.parameters = parameters
        self.sensors = sensors
        self.counts = counts
        self.perception = Perception(parameters, sensors)
        self.states = states
        self.occupied: dict[JunctionState, None] = {}  # an ordered set
        self.releasing = False  # all vehicles are being given back to SUMO, so no new crossing is controlled
        self.resuming = False  # from a saved state, in which those who can no longer stop had committed
        self._horizons: dict[float, tuple[float, float]] = {}
        self._keys = 0

    def horizons(self, speed: float) -> tuple[float, float]:
        found = self._horizons.get(speed)
        if found is None:
            found = self._horizons[speed] = horizons(self.settings, speed)
        return found

    def review(self, record: VehicleRecord, now: float, early: float = 0.0) -> None:
        """Match a vehicle's crossings to its links, and note where that next needs doing.

        Those that go straight through begin up to `early` metres sooner, so that it need not wake for them.
        """
        vehicle, old = record.vehicle, record.crossings
        record.crossings, record.review_at, record.next_crossing_at = [], INF, INF
        first_line = vehicle.route_links[0].line if vehicle.route_links else INF
        for crossed in old.copy():
            end = crossed.route_link.line + crossed.path.length + vehicle.kind.length + AFTERMATH
            if crossed.route_link.line + ON_THE_SPOT < min(first_line, vehicle.odometer) and vehicle.odometer < end:
                record.crossings.append(self._follow_tail(record, crossed, now, old))
                record.review_at = min(record.review_at, end)
        is_next = True  # only the next junction has a long horizon
        for link in vehicle.route_links:
            junction_state = self.states.get(link.movement.junction) if link.managed else None
            if junction_state is not None and vehicle.lane is not None:
                long, short = self.horizons(max(link.movement.from_lane.speed, vehicle.lane.speed))
                start = link.line - short - (long if is_next else 0.0)
                if record.crossings and record.crossings[-1].path.single_exit:  # its other end, however far
                    start = -INF
                crossing = self._resume(old, link)
                if (
                    crossing is None
                    and vehicle.odometer + (early if link.movement.is_straight_through() else 0.0) >= start
                ):
                    crossing = self._begin(record, link, junction_state, short, now, old)
                if crossing is None:
                    record.next_crossing_at = min(record.next_crossing_at, start)
                else:
                    if crossing.control is None:
                        self.perception.foresee_lane_change(crossing)
                    self._set_limits(crossing)
                    record.crossings.append(crossing)
            if link.line > vehicle.odometer and (junction_state is not None or link.movement.signal):
                is_next = False
        record.review_at = min(record.review_at, record.next_crossing_at)
        for crossing in old:
            self._end(crossing)
        _connect(record)

    def end_all(self, record: VehicleRecord) -> None:
        for crossing in record.crossings:
            self._end(crossing)
        record.crossings, record.review_at = [], 0.0
        _connect(record)

    def leave_to_sumo(self, crossing: Crossing, reason: str) -> None:
        crossing.control, crossing.why_sumo_drives, crossing.junction_state.changed = None, reason, True
        self.perception.add_error_bounds(crossing)
        self._set_limits(crossing)

    def take_back(self, record: VehicleRecord, why_left: str, now: float) -> None:
        """Begin anew the crossings that were given up for this reason, if the vehicle can stop before the line."""
        for old in record.crossings.copy():
            if old.why_sumo_drives == why_left and old.position + old.dynamics.stop_distance(old.speed) <= 0.0:
                record.crossings.remove(old)
                self._end(old)
                record.review_at = -INF
        if record.review_at == -INF:
            self.review(record, now)

    def count(self, crossing: Crossing) -> None:
        """Count a cooperative vehicle that has come over the line."""
        crossing.counted = True
        junction = crossing.link.junction
        if crossing.is_entering():
            self.counts.scheduled[junction] += 1
        else:
            self.counts.left_to_sumo[junction, crossing.why_sumo_drives or "could not stop"] += 1

    def _follow_tail(self, record: VehicleRecord, crossed: Crossing, now: float, old: list[Crossing]) -> Crossing:
        """A lane change just past a junction takes the tail along, onto another way across."""
        taken = crossed.route_link.movement
        for occupant in record.presence.lanes:
            lane, movement = occupant.lane_traffic.lane, occupant.lane_traffic.lane.part_of
            if movement is not None and movement is not taken and movement.from_lane.edge == taken.from_lane.edge:
                link = RouteLink(movement, occupant.start - lane.start, False)
                if record.vehicle.odometer > link.line + link.length:
                    return self._begin(
                        record, link, crossed.junction_state, self.horizons(movement.from_lane.speed)[1], now, old
                    )
        old.remove(crossed)
        return crossed

    def _resume(self, old: list[Crossing], link: RouteLink) -> Crossing | None:
        for crossing in old:
            same = crossing.route_link.movement is link.movement and crossing.route_link.wrong_side == link.wrong_side
            if same and abs(crossing.route_link.line - link.line) < SAME_CROSSING:
                old.remove(crossing)
                crossing.route_link = crossing.link = link
                crossing.position = crossing.vehicle.odometer - link.line
                return crossing
        return None

    def _begin(
        self,
        record: VehicleRecord,
        link: RouteLink,
        junction_state: JunctionState,
        short: float,
        now: float,
        old: list[Crossing],
    ) -> Crossing:
        vehicle, kind = record.vehicle, record.vehicle.kind
        self._keys += 1
        own = vehicle.dynamics
        dynamics = Dynamics(kind.length, kind.accel, kind.decel, kind.max_speed, own.step, own.euler)
        crossing = Crossing(
            self._keys,
            vehicle,
            link,
            junction_state,
            junction_state.layout.path(link.movement, vehicle, link.wrong_side),
            dynamics,
        )
        self._set_limits(crossing)
        crossing.short_lane = link.movement.from_lane.edge in junction_state.short_approaches
        crossing.due = now + dynamics.earliest(crossing.position, vehicle.speed, 0.0)
        before = None  # the same crossing from another lane
        for other in old:
            if other.junction_state is junction_state and abs(other.route_link.line - link.line) < SAME_CROSSING:
                before, crossing.counted, crossing.due = other, other.counted, other.due
        if vehicle.cooperative and (junction_state.closing or self.releasing):
            crossing.counted = True  # like any crossing at a working signal
        elif vehicle.cooperative:
            crossing.why_sumo_drives = _why_sumo_drives(record, crossing, before, now)
            if not crossing.why_sumo_drives:
                self._take_over(crossing, short, before)
        if crossing.control is None:
            self.perception.add_error_bounds(crossing)
        if self.parameters.sensor_range < INF and not junction_state.crossings:
            self.perception.add_phantoms(junction_state, own.step, own.euler)
        junction_state.add(crossing)
        self.occupied[junction_state] = None
        return crossing

    def _take_over(self, crossing: Crossing, short: float, before: Crossing | None) -> None:
        """Unless the vehicle can no longer stop, and nobody has made sure that it need not."""
        crossing.control = control = CrossingControl(self.parameters, crossing.key, crossing.dynamics, short)
        if before is not None and before.control is not None:
            control.timetable.advised = before.control.timetable.advised
        begin(crossing, control)
        had_committed = self.resuming or (before is not None and before.is_entering())
        if crossing.is_entering() and not had_committed and crossing.junction_state.has_rivals(crossing.path):
            crossing.control, crossing.why_sumo_drives = None, "too close to stop"

    def _set_limits(self, crossing: Crossing) -> None:
        self._fit(crossing, crossing.route_link.movement, crossing.dynamics)
        for hypothesis in crossing.hypotheses:
            self._fit(crossing, hypothesis.movement, hypothesis.dynamics)
            hypothesis.dynamics.length += hypothesis.path.error_bound

    def _fit(self, crossing: Crossing, movement: Movement, dynamics: Dynamics) -> None:
        vehicle = crossing.vehicle
        sensors, headway = self.sensors, dynamics.headway
        vehicle.kind.describe(dynamics)
        if crossing.control is None:
            dynamics.sure_accel, dynamics.max_jerk = SURE_ACCEL * dynamics.max_accel, INF
            if not vehicle.cooperative and not self.parameters.lawful:
                dynamics.max_brake = vehicle.emergency_brake
        else:
            dynamics.headway, dynamics.max_jerk = headway, MAX_JERK
        top = vehicle.speed_under(sensors.limit(movement.from_lane))
        if vehicle.lane is movement.from_lane:
            top = vehicle.allowed_speed
        turn = INF
        for lane in movement.inside:
            turn = min(turn, vehicle.speed_under(sensors.limit(lane)))
        dynamics.max_speed = max(max(top, vehicle.allowed_speed), turn if crossing.position > 0.0 else HALT)
        dynamics.turn_speed = min(turn, dynamics.max_speed)
        dynamics.exit_speed, dynamics.exit_place = vehicle.speed_under(sensors.limit(movement.to_lane)), movement.length
        dynamics.start_speed = start_speed(dynamics, crossing.path.road_length)
        dynamics.least_cruise = LEAST_CRUISE * dynamics.max_speed

    def _end(self, crossing: Crossing) -> None:
        crossing.junction_state.remove(crossing)
        crossing.earlier = crossing.onward = None  # or they would keep each other from being freed
        if not crossing.junction_state.crossings:
            crossing.junction_state.exchange(0.0)
            del self.occupied[crossing.junction_state]


def _connect(record: VehicleRecord) -> None:
    """Put a vehicle's crossings into its snapshot, each with the one before it and the one after it."""
    record.vehicle.approaches = [*record.crossings]
    earlier: Crossing | None = None
    for crossing in record.crossings:
        crossing.earlier, crossing.onward = earlier, None
        if earlier is not None:
            earlier.onward = crossing
        earlier, side = crossing, _lane_change_after(crossing)
        if side != crossing.lane_change_after and not (crossing.is_through() and crossing.changes_lanes_inside()):
            crossing.lane_change_after, crossing.junction_state.changed = side, True


def _lane_change_after(crossing: Crossing) -> int:
    if crossing.path.exit_length < CLOSE and not crossing.link.needs_lane_change:
        for link in crossing.vehicle.route_links:
            if link.line > crossing.link.line + ON_THE_SPOT:
                return link.side
    return 0


def _why_sumo_drives(record: VehicleRecord, crossing: Crossing, before: Crossing | None, now: float) -> str:
    if now < record.commanded_until:
        return BY_USER
    if crossing.route_link.wrong_side:
        return OVERTAKING
    if record.why_sumo_drives or before is None or before.why_sumo_drives in (BY_USER, OVERTAKING):
        return record.why_sumo_drives
    if before.why_sumo_drives == WAITED and crossing.path.waits_in_a_path():
        return ""  # from this lane it would not have been left to SUMO
    return before.why_sumo_drives
