"""Who takes part in the exchange at which junction, and who drives each cooperative vehicle across it.

At most junctions of a town, most of the time, everyone drives straight through with priority. No two paths meet there,
so there is nothing to exchange or decide, and nobody takes part until someone comes who may be a rival.
"""

from typing import Final

from sumo_coop.control.exchange.junction import Exchange
from sumo_coop.control.exchange.participant import BY_USER, OVERTAKING, WAITED, Participant
from sumo_coop.control.exchange.perception import Perception
from sumo_coop.control.exchange.record import Record
from sumo_coop.control.world.junctions import JunctionTraffic
from sumo_coop.control.world.vehicle import Crossing
from sumo_coop.control.world.world import World
from sumo_coop.junctions.network import Junction, Movement
from sumo_coop.policy.advance import begin, catch_up
from sumo_coop.policy.constraint import SUMO
from sumo_coop.policy.crossing import CrossingControl
from sumo_coop.policy.facts.snapshot import Approach
from sumo_coop.policy.headway import least_headway
from sumo_coop.policy.long_horizon.slot import Guidance
from sumo_coop.policy.motion.kinematics import INF, Dynamics
from sumo_coop.policy.motion.pacing import LEAST_CRUISE, start_speed
from sumo_coop.policy.parameters import MAX_JERK, Parameters
from sumo_coop.policy.thresholds import HALT

RUN_UP_AT_SIGNAL: Final = 0.25  # of its lane; the queue of a whole red needs the rest
SURE_ACCEL: Final = 0.7  # the part of its acceleration that is left to one who dawdles, or eases off with speed


class Participation:
    def __init__(self, world: World, parameters: Parameters, seed: int) -> None:
        self.world: Final = world
        self.parameters: Final = parameters
        self.records: Final[dict[str, Record]] = {}
        self.perception: Final = Perception(parameters, world.reader, seed)
        self.occupied: Final[dict[Exchange, None]] = {}  # an ordered set, of those with participants
        self.releasing = False  # all vehicles are being given back to SUMO, so no new crossing is controlled
        self.resuming = False  # from a saved state, in which those who can no longer stop had committed
        self._exchanges: Final[dict[JunctionTraffic, Exchange]] = {}
        self._needed: Final[dict[Junction, Exchange]] = {}  # those in which everyone who comes takes part
        self._keys = 0

    def exchange(self, traffic: JunctionTraffic) -> Exchange:
        exchange = self._exchanges.get(traffic)
        if exchange is None:
            exchange = self._exchanges[traffic] = Exchange(traffic, self.parameters)
        return exchange

    def follow_world(self) -> None:
        """Begin and end participants as the world's crossings have, and let all join where there is now a need."""
        world, people = self.world, self.world.reader.people
        changed, revised = world.crossings.changed, world.tracker.revised
        for junction in people.junctions_near():
            if junction in world.junctions.traffic:
                changed[world.junctions.traffic[junction]] = None
        for traffic in changed:
            exchange = self.exchange(traffic)
            if not self._is_needed(exchange):
                self._needed.pop(traffic.junction, None)
            elif traffic.junction not in self._needed:
                self._needed[traffic.junction] = exchange
                revised += [crossing.vehicle for crossing in traffic.crossings]
        changed.clear()
        for vehicle in revised:
            self.review(self.records[vehicle.name])
        revised.clear()

    def update(self, record: Record) -> None:
        """Bring a vehicle's passages up to date. This is the last that others learn of it in this step."""
        for index, one in enumerate(record.participants):
            one.position, one.speed, approach = one.crossing.position(), one.vehicle.speed, one.approach
            if approach is not None and approach.control is not None and approach.control.authority == SUMO:
                self.leave_to_sumo(record, one, "" if approach.closing else WAITED)
            if one.hypotheses:
                self.perception.narrow(record.exchanges[index], one)
            if approach is not None:
                approach.position, approach.speed = one.position, one.speed
                approach.closing = self.releasing or record.exchanges[index].traffic.closing
                if approach.control is not None and record.exchanges[index].contested:
                    one.dynamics.headway = least_headway(record.ego, one.link.line + one.path.length)
        for one in record.participants:
            approach, control = one.approach, one.control()
            one.driven, one.inside_area = control is not None, approach is not None and approach.is_inside_area()
            one.committed = one.dynamics.has_committed(
                one.position, one.speed, 0.0 if control is None else control.line
            )

    def review(self, record: Record) -> None:
        old, old_exchanges = record.participants, record.exchanges
        participants: list[Participant] = []
        exchanges: list[Exchange] = []
        late: list[Participant] = []
        for crossing in record.vehicle.crossings:
            one = record.participant(crossing)
            exchange = self._needed.get(crossing.movement.junction) if one is None else old_exchanges[old.index(one)]
            if exchange is None:
                continue
            if one is None:
                one = self._begin(record, crossing, exchange)
                late += [one] if crossing.since < self.world.now and one.control() is not None else []
            if one.control() is None:
                self.perception.foresee_lane_change(exchange, one)
            self._set_limits(one)
            participants.append(one)
            exchanges.append(exchange)
        for index, one in enumerate(old):
            if one not in participants:
                self._end(one, old_exchanges[index])
        record.participants, record.exchanges = participants, exchanges
        _connect(record)
        for one in late:
            if one.approach is not None and one.approach.control is not None:
                catch_up(one.approach, one.approach.control, one.crossing.since)

    def guide(self, exchange: Exchange, guidance: Guidance) -> None:
        """Advice is something to decide about, wherever it is given."""
        before, exchange.guidance = exchange.guidance, guidance
        if bool(guidance.advised) != bool(before.advised):
            self.world.crossings.changed[exchange.traffic] = None
            self.follow_world()
            for crossing in exchange.traffic.crossings:
                self.update(self.records[crossing.vehicle.name])
        for one in exchange.participants:
            if control := one.control():
                exchange.changed |= (one.name in guidance.advised) != one.is_advised()
                control.timetable.advised = guidance.advised.get(one.name)

    def leave_to_sumo(self, record: Record, one: Participant, why: str) -> None:
        exchange = record.exchanges[record.participants.index(one)]
        if one.approach is not None:
            one.approach.control, one.why_sumo_drives, exchange.changed = None, why, True
        self.perception.add_error_bounds(exchange, one)
        self._set_limits(one)
        _connect(record)
        one.driven = False

    def take_back(self, record: Record, why_left: str) -> None:
        """Drive the crossings again that were given up for this reason, if the vehicle can stop before the line."""
        for index, one in enumerate(record.participants):
            if one.why_sumo_drives == why_left and one.position + one.dynamics.stop_distance(one.speed) <= 0.0:
                one.why_sumo_drives, one.hypotheses, one.offset = (
                    _why_sumo_drives(record, one, None, self.world.now),
                    [],
                    0.0,
                )
                self._take_over(one, record.exchanges[index], None)
                self._set_limits(one)
                _connect(record)
                self.update(record)

    def as_it_is(self, crossing: Crossing, traffic: JunctionTraffic, key: int) -> Participant:
        """A participant that is not yet at any exchange."""
        own = crossing.vehicle.dynamics
        dynamics = Dynamics(own.length, own.max_accel, own.max_brake, own.max_speed, own.step, own.euler)
        one = Participant(key, crossing, traffic.layout.path(crossing, crossing.movement), dynamics)
        self._set_limits(one)
        one.due = crossing.since + dynamics.earliest(crossing.first_position, crossing.first_speed, 0.0)
        return one

    def _is_needed(self, exchange: Exchange) -> bool:
        traffic, people, advised = exchange.traffic, self.world.reader.people, len(exchange.guidance.advised) > 0
        cooperative, needed = False, traffic.closing or advised or self.parameters.sensor_range < INF
        for crossing in traffic.crossings:
            changes_lanes = crossing.needs_lane_change or crossing.change is not None
            needed = needed or changes_lanes or not crossing.movement.is_straight_through()
            if crossing.vehicle.cooperative:
                cooperative, needed = True, needed or not self.records[crossing.vehicle.name].is_checked_by_sumo()
        return cooperative and (needed or (len(traffic.junction.footways) > 0 and people.may_be_near(traffic.junction)))

    def _begin(self, record: Record, crossing: Crossing, exchange: Exchange) -> Participant:
        self._keys += 1
        one, movement = self.as_it_is(crossing, exchange.traffic, self._keys), crossing.movement
        before = None  # the same crossing from another lane
        for other in record.participants:
            if other.crossing.is_at(crossing) and other.crossing not in record.vehicle.crossings:
                before, one.due, one.watch = other, other.due, other.watch
        if self.parameters.sensor_range < INF and not exchange.participants:
            self.perception.add_phantoms(exchange, one.dynamics.step, one.dynamics.euler)
        if record.vehicle.cooperative:
            approach = one.approach = Approach(one.name, crossing, one.path, one.dynamics)
            approach.position, approach.speed, approach.keeps_clear = one.position, one.speed, movement.keeps_clear
            approach.short_lane = movement.from_lane.edge in self.world.junctions.short_approaches
            one.why_sumo_drives = _why_sumo_drives(record, one, before, self.world.now)
            self._take_over(one, exchange, before)
        if one.control() is None:
            self.perception.add_error_bounds(exchange, one)
        exchange.participants.append(one)
        exchange.changed, self.occupied[exchange] = True, None
        return one

    def _take_over(self, one: Participant, exchange: Exchange, before: Participant | None) -> None:
        """Unless the vehicle can no longer stop, and nobody has made sure that it need not."""
        approach = one.approach
        if approach is None or one.why_sumo_drives or exchange.traffic.closing or self.releasing:
            return
        approach.control = control = CrossingControl(self.parameters, one.key, one.dynamics, one.crossing.short_horizon)
        earlier, exchange.changed = None if before is None else before.approach, True
        if earlier is not None and earlier.control is not None:
            control.timetable.advised = earlier.control.timetable.advised
            if earlier.path.lane == one.path.lane:  # it has only moved sideways, so it stays committed if it was
                control.line = earlier.control.line
        begin(approach, control)
        had_no_rival = one.crossing.since < self.world.now
        had_committed = self.resuming or had_no_rival or (earlier is not None and earlier.is_entering())
        if approach.is_entering() and not had_committed and exchange.has_rivals(one.path):
            approach.control, one.why_sumo_drives = None, "too close to stop"

    def _set_limits(self, one: Participant) -> None:
        self._fit(one, one.crossing.movement, one.dynamics)
        for hypothesis in one.hypotheses:
            self._fit(one, hypothesis.movement, hypothesis.dynamics)
            hypothesis.dynamics.length += hypothesis.path.error_bound

    def _fit(self, one: Participant, movement: Movement, dynamics: Dynamics) -> None:
        vehicle, reader, headway = one.vehicle, self.world.reader, dynamics.headway
        vehicle.kind.describe(dynamics)
        if one.control() is None:
            dynamics.sure_accel, dynamics.max_jerk = SURE_ACCEL * dynamics.max_accel, INF
            if not vehicle.cooperative and not self.parameters.lawful:
                dynamics.max_brake = vehicle.kind.emergency_decel
        else:
            dynamics.headway, dynamics.max_jerk = headway, MAX_JERK
        on_last_lane, turn = vehicle.lane is movement.from_lane, INF
        top = vehicle.allowed_speed if on_last_lane else vehicle.speed_under(reader.limit(movement.from_lane))
        for lane in movement.inside:
            turn = min(turn, vehicle.speed_under(reader.limit(lane)))
        dynamics.max_speed = max(max(top, vehicle.allowed_speed), turn if one.crossing.position() > 0.0 else HALT)
        dynamics.turn_speed = min(turn, dynamics.max_speed)
        dynamics.exit_speed, dynamics.exit_place = vehicle.speed_under(reader.limit(movement.to_lane)), movement.length
        room = RUN_UP_AT_SIGNAL * movement.from_lane.length if one.path.light.colour else one.path.road_length
        dynamics.start_speed = start_speed(dynamics, room)
        dynamics.least_cruise = LEAST_CRUISE * dynamics.max_speed

    def _end(self, one: Participant, exchange: Exchange) -> None:
        exchange.participants.remove(one)
        exchange.changed = True
        if one.approach is not None:  # or they would keep each other from being freed
            one.approach.earlier = one.approach.onward = None
            one.approach.others = []
        if not exchange.participants:
            exchange.run(0.0)
            del self.occupied[exchange]


def _connect(record: Record) -> None:
    """Link each of a vehicle's passages to the next, and put its approaches and its links into its snapshot."""
    ego, earlier = record.ego, None
    approaches: list[Approach] = []
    for one in record.participants:
        one.next = None
        if earlier is not None:
            earlier.next = one
        earlier, approach = one, one.approach
        if approach is not None:
            approach.onward = approach.next = None
            approach.earlier = approaches[-1] if approaches else None
            if approaches:
                approaches[-1].onward = approaches[-1].next = approach
            approaches.append(approach)
    if record.vehicle.cooperative:
        ego.approaches, ego.undriven = approaches, []
        for link in record.vehicle.links:
            taking_part = record.participant(link)
            if (link.unmanaged or link.managed) if link.since >= INF else taking_part and not taking_part.control():
                ego.undriven.append(link)


def _why_sumo_drives(record: Record, one: Participant, before: Participant | None, now: float) -> str:
    if now < record.commanded_until:
        return BY_USER
    if one.crossing.wrong_side:
        return OVERTAKING
    if record.why_sumo_drives or before is None or before.why_sumo_drives in (BY_USER, OVERTAKING):
        return record.why_sumo_drives
    if before.why_sumo_drives == WAITED and one.path.waits_in_a_path():
        return ""  # from this lane it would not have been left to SUMO
    return before.why_sumo_drives
