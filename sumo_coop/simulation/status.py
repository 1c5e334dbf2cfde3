"""Where each vehicle that the policy drives stands in it."""

from collections import Counter
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from sumo_coop.control.loop import ControlLoop


@dataclass(frozen=True, slots=True)
class Status:
    """A vehicle that the policy drives, at the next junction on its way."""

    junction: str
    stage: Literal["long", "short", "committed"]
    place: int  # among the vehicles that the policy drives there, from 1
    slot: float | None  # [s] when the plan wants it at the junction; None without a plan
    distance: float  # [m] to the junction's entry, negative beyond it
    reason: str = "free"  # what limits its speed now
    because_of: str | None = None  # the id of the vehicle, person, lane or signal behind that reason


def statuses(loop: "ControlLoop") -> dict[str, Status]:
    """By vehicle, for those that are not yet through. Where junctions are close, the nearest counts."""
    from sumo_coop.control.monitoring.stages import next_crossing, stage

    driven = []
    for name, record in loop.vehicles.records.items():
        if (crossing := next_crossing(record)) and (where := stage(record, crossing)):
            one = record.participant(crossing)
            control, command = one.control() if one else None, record.ego.command
            slot = control.timetable.slot.finite_time() if control and control.timetable.slot else None
            # Those who have committed pass as they drive. Tickets bind the next ones, and the rest have only slots.
            order = (control.intent.ticket, control.intent.slot) if control and where != "committed" else (0, 0)
            status = Status(
                crossing.junction, where, 0, slot, -crossing.position(), command.reason, command.cause or None
            )
            driven.append(((where != "committed", *order, status.distance), name, status))
    found: dict[str, Status] = {}
    places: Counter[str] = Counter()
    for _, name, status in sorted(driven, key=lambda one: one[0]):
        places[status.junction] += 1
        found[name] = replace(status, place=places[status.junction])
    return found
