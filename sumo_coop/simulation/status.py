"""Where each vehicle that the policy drives stands in it."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from sumo_coop.control.exchange.junction_state import Crossing
    from sumo_coop.control.loop import ControlLoop
    from sumo_coop.policy.driver import Driver


@dataclass(frozen=True, slots=True)
class Status:
    """A vehicle that the policy drives, at the next junction on its way."""

    junction: str
    stage: Literal["long", "short", "committed"]
    place: int  # among the vehicles that the policy drives there, from 1
    slot: float | None  # [s] when the plan wants it at the junction; None without a plan
    distance: float  # [m] to the junction's entry, negative beyond it


def statuses(controller: "ControlLoop") -> dict[str, Status]:
    """By vehicle, for those that are not yet through. Where junctions are close, the nearest counts."""
    nearest: dict[str, Crossing] = {}
    for junction_state in controller.crossings.occupied:
        for crossing in junction_state.crossings:
            name = crossing.vehicle.name
            if not crossing.is_through() and (name not in nearest or crossing.position > nearest[name].position):
                nearest[name] = crossing
    driven = [(crossing, crossing.driver) for crossing in nearest.values() if crossing.driver is not None]
    found: dict[str, Status] = {}
    places: dict[str, int] = {}
    for crossing, driver in sorted(driven, key=lambda pair: _precedence(*pair)):
        junction = crossing.junction_state.junction.id
        places[junction] = places.get(junction, 0) + 1
        found[crossing.vehicle.name] = Status(
            junction,
            "committed" if driver.going else "short" if driver.short else "long",
            places[junction],
            None if driver.timetable.slot is None else driver.timetable.slot.time,
            -crossing.position,
        )
    return found


def _precedence(crossing: "Crossing", driver: "Driver") -> tuple[float, ...]:
    """Those who have committed pass as they drive. Tickets bind the next ones, and the rest have only their slots."""
    if driver.going:
        return 0, -crossing.position
    return 1, driver.intent.ticket, driver.intent.slot, -crossing.position
