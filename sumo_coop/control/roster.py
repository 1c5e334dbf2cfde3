"""Which junctions of a running simulation are managed, and why the others are not."""

from collections.abc import Sequence
from random import Random
from typing import Any

from sumo_coop.control.site import Site
from sumo_coop.errors import unknown
from sumo_coop.junctions.network import Junction, Movement, Network
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.policy.model.messages import Channel
from sumo_coop.policy.model.rules import Rules


class Roster:
    def __init__(
        self, sumo: Any, network: Network, rules: Rules, chosen: Sequence[str], seed: int, rule: OrderRule | None
    ) -> None:
        for name in chosen:
            if name not in network.junctions:
                raise unknown("junction", name, network.junctions)
        self.sumo = sumo
        self.sites: dict[Junction, Site] = {}
        self.left_alone: dict[Junction, str] = {}  # those with conflicts and no signal that SUMO keeps, and why
        self.sumos: set[Movement] = set()  # the movements elsewhere on which SUMO may have to make a vehicle wait
        self.notices: list[str] = []
        self._dark: dict[str, list[Junction]] = {}  # the managed junctions of each signal that is off
        off = {name for name in sumo.trafficlight.getIDList() if self._is_off(name)}
        flat = sumo.simulation.getOption("no-internal-links") == "true"
        for junction in network.junctions.values():
            signals = {movement.signal for movement in junction.movements if movement.signal}
            reason = network.reason_left_alone(junction, signals <= off)
            if not reason and flat:
                reason = "no internal lanes"
            elif not reason and chosen and junction.id not in chosen:
                reason = "junction not selected"
            if reason:
                self._leave(junction, reason)
                if junction.id in chosen:
                    self.notices.append(f"junction {junction.id} is left to SUMO: {reason}")
                continue
            self.sites[junction] = Site(junction, rules, Channel(rules, Random(f"{seed} {junction.id}")), rule)
            for signal in sorted(signals):
                self._dark.setdefault(signal, []).append(junction)
        if "no internal lanes" in self.left_alone.values():
            self.notices.append(
                "junctions without internal lanes are left to SUMO; add them with: netconvert --sumo-net-file "
                f"{sumo.simulation.getOption('net-file')} --no-internal-links false --output-file mended.net.xml"
            )

    def give_up_lit_signals(self) -> bool:
        """Hand back the junctions whose signal has been switched on, and return whether there were any."""
        lit = [signal for signal in self._dark if not self._is_off(signal)]
        for signal in lit:
            for junction in self._dark.pop(signal):
                self.sites.pop(junction, None)
                self._leave(junction, "signal")
        return len(lit) > 0

    def _is_off(self, signal: str) -> bool:
        return bool(self.sumo.trafficlight.getProgram(signal) == "off")

    def _leave(self, junction: Junction, reason: str) -> None:
        if reason in ("no internal lanes", "junction not selected"):
            self.left_alone[junction] = reason
        self.sumos.update([movement for movement in junction.movements if movement.signal or movement.state != "M"])
