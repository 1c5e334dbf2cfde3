"""Which junctions of a running simulation are managed, and why the others are not."""

from collections.abc import Sequence
from typing import Any, Final

from sumo_coop.control.world.layout import Layout
from sumo_coop.control.world.signals import Signals
from sumo_coop.control.world.vehicle import Crossing
from sumo_coop.errors import unknown
from sumo_coop.junctions.areas import short_approaches
from sumo_coop.junctions.network import Junction, Network
from sumo_coop.policy.motion.kinematics import INF, TINY
from sumo_coop.policy.thresholds import REFRESH
from sumo_coop.support.sumo_options import RunningOptions

_COUNTED: Final = ("no internal lanes", "junction not selected")  # crossings there are reported as left to SUMO


class JunctionTraffic:
    """A managed junction, and who is on the way across it."""

    def __init__(self, junction: Junction, signals: Signals) -> None:
        self.junction: Final = junction
        self.layout: Final = Layout(signals if signals.managed else None)
        self.crossings: Final[list[Crossing]] = []
        self.closing = False  # a signal has come on; those that have committed finish their crossing


class ManagedJunctions:
    def __init__(self, sumo: Any, network: Network, chosen: Sequence[str], signals: Signals) -> None:
        for name in chosen:
            if name not in network.junctions:
                raise unknown("junction", name, network.junctions)
        self.sumo = sumo
        self.network = network
        self.chosen = chosen
        self.signals = signals
        self.traffic: dict[Junction, JunctionTraffic] = {}
        self.closing: list[JunctionTraffic] = []
        self.short_approaches: set[str] = set()  # the edges that begin close to another managed junction
        self.managed: list[Junction] = []  # now or earlier
        self.left_alone: dict[Junction, str] = {}  # those with conflicts and no signal that SUMO keeps, and why
        self.notices: list[str] = []
        self._flat = RunningOptions(sumo).is_on("no-internal-links")
        self._unmanaged: set[Junction] = set()
        self._signals: dict[str, list[Junction]] = {}
        self._dark = [name for name in sumo.trafficlight.getIDList() if self._is_off(name)]
        self._lit_checked = -INF  # [s]
        for junction in network.junctions.values():
            for signal in sorted(_signals_of(junction)) if not junction.is_railway else []:
                self._signals.setdefault(signal, []).append(junction)
            reason = self._assign(junction)
            if reason and junction.id in chosen:
                self.notices.append(f"junction {junction.id} is left to SUMO: {reason}")
        self.short_approaches = short_approaches(self.traffic)
        if "no internal lanes" in self.left_alone.values():
            self.notices.append(
                "junctions without internal lanes are left to SUMO; add them with: netconvert --sumo-net-file "
                f"{sumo.simulation.getOption('net-file')} --no-internal-links false --output-file mended.net.xml"
            )

    def mark(self, link: Crossing) -> None:
        junction = link.movement.junction
        link.managed, link.unmanaged = junction in self.traffic, junction in self._unmanaged

    def review(self, now: float) -> bool:
        """Follow the signals that have been switched on or off, and return whether anything has changed."""
        switched = [signal for signal in self._dark if not self._is_off(signal)]
        if now - self._lit_checked >= REFRESH - TINY:
            self._lit_checked = now
            switched += [signal for signal in self._signals if signal not in self._dark and self._is_off(signal)]
        for signal in switched:
            self._dark = [name for name in self._dark if name != signal] + ([] if signal in self._dark else [signal])
            for junction in self._signals.get(signal, []):
                self._assign(junction)
        if switched:
            self.short_approaches = short_approaches(self.traffic)
        return len(switched) > 0

    def follow_lights(self) -> None:
        for signal in self.signals.changed if self.signals.managed else []:
            for junction in self._signals.get(signal, []):
                if junction in self.traffic:
                    self.traffic[junction].layout.follow_lights()
        self.signals.changed.clear()

    def occupied(self) -> list[JunctionTraffic]:
        return [traffic for traffic in self.traffic.values() if traffic.crossings]

    def close(self, traffic: JunctionTraffic) -> None:
        """Stop managing a junction that is closing."""
        del self.traffic[traffic.junction]
        self.closing.remove(traffic)
        self.short_approaches = short_approaches(self.traffic)

    def _assign(self, junction: Junction) -> str:
        """Manage a junction if possible; if not, return why. One that was managed stays so until it is closed."""
        reason = self._reason_left_alone(junction)
        self._unmanaged.discard(junction)
        self.left_alone.pop(junction, "")
        if reason in _COUNTED:
            self.left_alone[junction] = reason
        if reason and (reason != "no conflicts" or _signals_of(junction) or junction.footways):
            self._unmanaged.add(junction)
        if junction in self.traffic:
            self.traffic[junction].closing = bool(reason)
            self.closing = [traffic for traffic in self.traffic.values() if traffic.closing]
        elif not reason:
            self.traffic[junction] = JunctionTraffic(junction, self.signals)
            if junction not in self.managed:
                self.managed.append(junction)
        return reason

    def _reason_left_alone(self, junction: Junction) -> str:
        reason = self.network.reason_left_alone(
            junction, self.signals.managed or _signals_of(junction).issubset(self._dark)
        )
        if not reason and self._flat:
            return "no internal lanes"
        if not reason and self.chosen and junction.id not in self.chosen:
            return "junction not selected"
        return reason

    def _is_off(self, signal: str) -> bool:
        return bool(self.sumo.trafficlight.getProgram(signal) == "off")


def _signals_of(junction: Junction) -> set[str]:
    return {movement.signal for movement in junction.movements if movement.signal}
