"""How far a vehicle has come at its next junction, as users read it."""

from typing import Literal

from sumo_coop.control.exchange.record import Record
from sumo_coop.control.world.vehicle import Crossing
from sumo_coop.policy.crossing import LONG


def next_crossing(record: Record) -> Crossing | None:
    """At the first managed junction that it is not yet through."""
    for crossing in record.vehicle.crossings:
        if crossing.position() <= crossing.length:
            return crossing
    return None


def stage(record: Record, crossing: Crossing) -> Literal["long", "short", "committed"] | None:
    """None unless the policy drives the vehicle across."""
    one = record.participant(crossing)
    if one is None:  # there is nothing to decide
        committed = record.vehicle.dynamics.has_committed(crossing.position(), record.vehicle.speed, 0.0)
        is_far = crossing.position() < -crossing.short_horizon
        return None if record.controls is None else "committed" if committed else "long" if is_far else "short"
    approach, control = one.approach, one.control()
    if approach is None or control is None:
        return None
    return "committed" if approach.is_entering() or one.committed else "long" if control.phase == LONG else "short"
