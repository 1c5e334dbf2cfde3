"""Where each vehicle that the policy drives stands in it."""

from collections import Counter
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from sumo_coop.policy.model.kinematics import INF

if TYPE_CHECKING:
    from sumo_coop.control.loop import ControlLoop
    from sumo_coop.policy.crossing import CrossingControl
    from sumo_coop.policy.snapshot import Approach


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
    with loop.true_states():
        return _statuses(loop)


def _statuses(loop: "ControlLoop") -> dict[str, Status]:
    nearest = ((record.vehicle, record.vehicle.next_approach()) for record in loop.records.values())
    driven = [(vehicle, approach, approach.control) for vehicle, approach in nearest if approach and approach.control]
    found: dict[str, Status] = {}
    places: Counter[str] = Counter()
    for vehicle, approach, control in sorted(driven, key=lambda one: _precedence(*one[1:])):
        junction, slot = approach.link.junction, control.timetable.slot
        places[junction] += 1
        found[vehicle.name] = Status(
            junction,
            approach.stage(),
            places[junction],
            None if slot is None or slot.time >= INF else slot.time,
            -approach.position,
            vehicle.reason,
            vehicle.cause or None,
        )
    return found


def _precedence(approach: "Approach", control: "CrossingControl") -> tuple[float, ...]:
    """Those who have committed pass as they drive. Tickets bind the next ones, and the rest have only their slots."""
    if approach.stage() == "committed":
        return 0, -approach.position
    return 1, control.intent.ticket, control.intent.slot, -approach.position
