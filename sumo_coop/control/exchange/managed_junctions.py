"""Which junctions of a running simulation are managed, and why the others are not."""

from collections.abc import Sequence
from random import Random
from typing import Any, Final

from sumo_coop.control.exchange.junction_state import JunctionState
from sumo_coop.control.sensing.vehicle import RouteLink
from sumo_coop.errors import unknown
from sumo_coop.junctions.areas import short_approaches
from sumo_coop.junctions.network import Junction, Network
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.policy.model.kinematics import INF, TINY
from sumo_coop.policy.model.messages import Channel
from sumo_coop.policy.model.parameters import Parameters
from sumo_coop.support.sumo_options import RunningOptions

LIT_INTERVAL: Final = 2.0  # [s] between looks at the working signals; one that goes off endangers nobody meanwhile
_COUNTED: Final = ("no internal lanes", "junction not selected")  # crossings there are reported as left to SUMO


class ManagedJunctions:
    def __init__(
        self,
        sumo: Any,
        network: Network,
        parameters: Parameters,
        chosen: Sequence[str],
        seed: int,
        rule: OrderRule | None,
    ) -> None:
        for name in chosen:
            if name not in network.junctions:
                raise unknown("junction", name, network.junctions)
        self.sumo = sumo
        self.network = network
        self.parameters = parameters
        self.rule = rule
        self.seed = seed
        self.chosen = chosen
        self.states: dict[Junction, JunctionState] = {}
        self.managed: list[Junction] = []  # now or earlier
        self.left_alone: dict[Junction, str] = {}  # those with conflicts and no signal that SUMO keeps, and why
        self.notices: list[str] = []
        self._flat = RunningOptions(sumo).is_on("no-internal-links")
        self._unmanaged: set[Junction] = set()
        self._closing: list[JunctionState] = []
        self._signals: dict[str, list[Junction]] = {}
        self._dark = [name for name in sumo.trafficlight.getIDList() if self._is_off(name)]
        self._lit_checked = -INF  # [s]
        for junction in network.junctions.values():
            for signal in sorted(_signals_of(junction)) if not junction.is_railway else []:
                self._signals.setdefault(signal, []).append(junction)
            reason = self._assign(junction)
            if reason and junction.id in chosen:
                self.notices.append(f"junction {junction.id} is left to SUMO: {reason}")
        self._find_short_approaches()
        if "no internal lanes" in self.left_alone.values():
            self.notices.append(
                "junctions without internal lanes are left to SUMO; add them with: netconvert --sumo-net-file "
                f"{sumo.simulation.getOption('net-file')} --no-internal-links false --output-file mended.net.xml"
            )

    def mark(self, link: RouteLink) -> None:
        junction = link.movement.junction
        link.managed, link.unmanaged = junction in self.states, junction in self._unmanaged

    def review(self, now: float) -> bool:
        """Follow the signals that have been switched on or off, and return whether anything has changed."""
        switched = [signal for signal in self._dark if not self._is_off(signal)]
        if now - self._lit_checked >= LIT_INTERVAL - TINY:
            self._lit_checked = now
            switched += [signal for signal in self._signals if signal not in self._dark and self._is_off(signal)]
        for signal in switched:
            self._dark = [name for name in self._dark if name != signal] + ([] if signal in self._dark else [signal])
            for junction in self._signals.get(signal, []):
                self._assign(junction)
        emptied = [junction_state for junction_state in self._closing if not junction_state.has_controlled()]
        for junction_state in emptied:
            self._closing.remove(junction_state)
            del self.states[junction_state.junction]
        if switched or emptied:
            self._find_short_approaches()
        return len(switched) + len(emptied) > 0

    def _find_short_approaches(self) -> None:
        edges = short_approaches(self.states)
        for junction_state in self.states.values():
            junction_state.short_approaches = edges

    def _assign(self, junction: Junction) -> str:
        """Manage a junction if possible; if not, return why. It stays until its controlled vehicles are through."""
        reason, junction_state = self._reason_left_alone(junction), self.states.get(junction)
        self._unmanaged.discard(junction)
        self.left_alone.pop(junction, "")
        if reason in _COUNTED:
            self.left_alone[junction] = reason
        if reason and (reason != "no conflicts" or _signals_of(junction) or junction.footways):
            self._unmanaged.add(junction)
        if junction_state is not None and junction_state.closing != bool(reason):
            junction_state.closing = bool(reason)
            self._closing = [other for other in self.states.values() if other.closing]
        elif junction_state is None and not reason:
            channel = Channel(self.parameters, Random(f"{self.seed} {junction.id}"))
            self.states[junction] = JunctionState(junction, self.parameters, channel, self.rule)
            if junction not in self.managed:
                self.managed.append(junction)
        return reason

    def _reason_left_alone(self, junction: Junction) -> str:
        reason = self.network.reason_left_alone(junction, _signals_of(junction).issubset(self._dark))
        if not reason and self._flat:
            return "no internal lanes"
        if not reason and self.chosen and junction.id not in self.chosen:
            return "junction not selected"
        return reason

    def _is_off(self, signal: str) -> bool:
        return bool(self.sumo.trafficlight.getProgram(signal) == "off")


def _signals_of(junction: Junction) -> set[str]:
    return {movement.signal for movement in junction.movements if movement.signal}
