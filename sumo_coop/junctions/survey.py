"""Which junctions of a network would be managed, and whether Theorem 2's length is met there."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass

from sumo_coop.junctions.network import Junction, Lane, Movement, Network
from sumo_coop.policy.horizons import Horizons, theorem_2_length
from sumo_coop.settings import Settings
from sumo_coop.simulation.signals_off import signals_of

CAR_ACCEL, CAR_BRAKE, CAR_LENGTH = 2.6, 4.5, 5.0  # [m/s2, m/s2, m] of SUMO's default car
DEAD_END = "dead end"  # no vehicle can drive on, though it may turn round


@dataclass(frozen=True)
class Room:
    lane: str
    needed: float  # [m] Theorem 2's bound on B
    zone: float  # [m] B
    road: float  # [m] upstream, to the network's edge or to the previous junction with conflicts

    @property
    def available(self) -> float:
        return min(self.zone, self.road)


@dataclass(frozen=True)
class Finding:
    junction: Junction
    reason: str  # why it is left to SUMO; empty if it is managed
    tightest: Room | None  # of a managed junction
    signals: list[str]

    @property
    def too_short(self) -> bool:
        return self.tightest is not None and self.tightest.available < self.tightest.needed


def survey(network: Network, settings: Settings, dark_signals: Collection[str], obstacle: str = "") -> list[Finding]:
    """`obstacle` is a reason for leaving every junction to SUMO, which SUMO's options may give."""
    everywhere = settings.at_signals != "sumo"
    reasons = {
        name: network.reason_left_alone(junction, everywhere or signals_of(junction).issubset(dark_signals)) or obstacle
        for name, junction in network.junctions.items()
    }
    plain_feeders: dict[str, list[Movement]] = defaultdict(list)
    for name, junction in network.junctions.items():
        if reasons[name] == "no conflicts":
            for movement in junction.movements:
                plain_feeders[movement.to_lane.edge].append(movement)

    def road(lane: Lane, enough: float, passed: frozenset[str] = frozenset()) -> float:
        length, edge = lane.length, lane.edge
        if length >= enough or edge in passed:
            return length
        by_edge = {movement.from_lane.edge: movement for movement in plain_feeders[edge]}
        before = (m.length + road(m.from_lane, enough - length - m.length, passed | {edge}) for m in by_edge.values())
        return length + min(before, default=0.0)

    def approach(movement: Movement) -> Room:
        speed = movement.from_lane.speed
        needed = theorem_2_length(speed, CAR_ACCEL, CAR_BRAKE, CAR_LENGTH, movement.length)
        zone = Horizons(settings).short(speed)
        return Room(movement.from_lane.id, needed, zone, road(movement.from_lane, zone))

    def tightest(junction: Junction) -> Room:
        return min(map(approach, junction.movements), key=lambda one: one.available - one.needed)

    def finding(junction: Junction, reason: str) -> Finding:
        if reason == "no conflicts" and all(movement.turn == "back" for movement in junction.movements):
            reason = DEAD_END
        return Finding(junction, reason, None if reason else tightest(junction), sorted(signals_of(junction)))

    return [finding(junction, reasons[name]) for name, junction in network.junctions.items()]
