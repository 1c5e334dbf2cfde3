"""Who cooperates."""

from collections.abc import Callable, Sequence
from hashlib import blake2b
from numbers import Real
from typing import Any

from sumo_coop.errors import InputError, check_known
from sumo_coop.simulation.declared_types import DEMAND_OPTIONS, MARK, Demand, read_demand
from sumo_coop.support.sumo_options import RunningOptions, is_true
from sumo_coop.support.vehicle_classes import ROAD_MOTOR_CLASSES


def check_share(share: object) -> None:
    if share is None:
        return
    if not isinstance(share, Real):
        raise InputError(f"the cooperative share must be a number from 0 to 1, not {share!r}")
    value = float(share)
    if not 0 <= value <= 1:
        hint = f"; for {value:g}% write {value / 100:g}" if 1 < value <= 100 else ""
        raise InputError(f"the cooperative share must be from 0 to 1, not {value:g}{hint}")


def draw(seed: int, vehicle: str) -> float:
    """The vehicle's own number in [0, 1): a larger share contains the smaller, and SUMO's dice are left alone."""
    digest = blake2b(f"{seed}:{vehicle}".encode(errors="surrogateescape"), digest_size=6).digest()
    return int.from_bytes(digest) / 2**48


class Selection:
    """Decides for each vehicle once, when first asked, which must be while SUMO still knows the vehicle."""

    def __init__(
        self,
        sumo: Any,
        share: float | None,
        types: Sequence[str],
        seed: int,
        notify: Callable[[str], None] = lambda _: None,
        coop_as: str | None = None,
    ) -> None:
        self._sumo, self._share, self._seed, self._notify = sumo, share, seed, notify
        self._types = self._members(types) if types else None
        self._by_marks = share is None and not types
        self.everyone_by_default = self._by_marks and not self._scenario_marks_any()
        self.decided: dict[str, bool] = {}
        self._coop_as = coop_as
        if coop_as is not None:
            self._check_type(coop_as)

    def decide_anew(self, vehicle: str) -> bool:
        """For a departing vehicle, whose name may have been another's. If it cooperates, it gets its new type."""
        self.decided.pop(vehicle, None)
        if self.cooperates(vehicle) and self._coop_as is not None:
            self._sumo.vehicle.setType(vehicle, self._coop_as)
        return self.decided[vehicle]

    def cooperates(self, vehicle: str) -> bool:
        if vehicle not in self.decided:
            self.decided[vehicle] = self.is_drawn(vehicle) and self.is_eligible(vehicle)
            if self.decided[vehicle] and not self._by_marks and not is_true(self._mark(vehicle) or "true"):
                self._notify(
                    f"Vehicles of the type {self.type_of(vehicle)!r} cooperate although they are marked {MARK}=false: "
                    "a share or a list of types overrides the marks."
                )
        return self.decided[vehicle]

    def type_of(self, vehicle: str) -> str:
        """The type that the scenario names; SUMO gives an altered vehicle a private copy, `type@vehicle`."""
        return str(self._sumo.vehicle.getTypeID(vehicle)).removesuffix(f"@{vehicle}")

    def is_drawn(self, vehicle: str) -> bool:
        return self._share is None or draw(self._seed, vehicle) < self._share

    def is_eligible(self, vehicle: str) -> bool:
        """Whether it cooperates if it is drawn."""
        if self._sumo.vehicle.getVehicleClass(vehicle) not in ROAD_MOTOR_CLASSES:
            return False
        if self._by_marks and (mark := self._mark(vehicle)):
            return is_true(mark)
        return self.admits(self.type_of(vehicle))

    def admits(self, kind: str) -> bool:
        """Whether a road motor vehicle of this type, and without a mark, is eligible."""
        if self._types is not None:
            return kind in self._types
        return self.everyone_by_default or not self._by_marks

    def _mark(self, vehicle: str) -> str:
        vehicles, types = self._sumo.vehicle, self._sumo.vehicletype
        return str(vehicles.getParameter(vehicle, MARK) or types.getParameter(vehicles.getTypeID(vehicle), MARK))

    def _members(self, names: Sequence[str]) -> set[str]:
        demand = self._demand()
        check_known("vehicle type", names, {*demand.types, *demand.distributions, *self._sumo.vehicletype.getIDList()})
        return {member for name in names for member in demand.members(name)}

    def _check_type(self, name: str) -> None:
        demand, types = self._demand(), self._sumo.vehicletype
        loaded = set(types.getIDList()) - set(demand.distributions)
        if name not in loaded and name in (*demand.types, *demand.distributions):
            raise InputError(f"cooperative vehicles need one vType that stands before the first vehicle, not {name!r}")
        check_known("vehicle type", [name], loaded)
        if types.getVehicleClass(name) not in ROAD_MOTOR_CLASSES:
            raise InputError(f"cooperative vehicles cannot get the type {name!r}, which is no road motor vehicle")

    def _scenario_marks_any(self) -> bool:
        types, vehicles = self._sumo.vehicletype, self._sumo.vehicle
        demand = self._demand()
        added_types = set(types.getIDList()) - demand.types - set(demand.distributions)  # by the user's TraCI code
        return (
            demand.marks_any
            or any(is_true(types.getParameter(name, MARK)) for name in added_types)
            or any(is_true(vehicles.getParameter(name, MARK)) for name in vehicles.getLoadedIDList())
        )

    def _demand(self) -> Demand:
        return read_demand(RunningOptions(self._sumo).files(*DEMAND_OPTIONS))
