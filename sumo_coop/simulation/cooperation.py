"""Cooperation in one running simulation: what `run` and `attach` have in common."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict
from importlib.metadata import version
from typing import TYPE_CHECKING, Any

from sumo_coop.control.monitoring.counts import Counts
from sumo_coop.controllers.ordering import Ordering
from sumo_coop.errors import InputError, log
from sumo_coop.policy.advice import Controller, take_notices
from sumo_coop.settings import Settings
from sumo_coop.simulation.launch import checked_version
from sumo_coop.simulation.network_memory import remembered_network
from sumo_coop.simulation.options import LARGEST_SEED
from sumo_coop.simulation.selection import Selection, check_share
from sumo_coop.support.sumo_options import RunningOptions
from sumo_coop.support.user_code import user_code

if TYPE_CHECKING:
    from sumo_coop.control.loop import ControlLoop

FORMAT = 1  # of summary.json


def check_choices(share: object, seed: object, settings: object) -> None:
    """Refuse what is wrong whatever the scenario, before anything is started."""
    check_share(share)
    if seed is not None and not (isinstance(seed, int) and 0 <= seed <= LARGEST_SEED):
        raise InputError(f"seed must be a whole number from 0 to {LARGEST_SEED}, not {seed!r}")
    if not isinstance(settings, Settings):
        raise InputError(f"settings must be a sumo_coop.Settings, not {settings!r}")


class Cooperation:
    """Ties the choice of vehicles to the control loop, and sums up what the two did.

    At share 0 there is no control loop, unless `always_control` asks for one or junction names need checking.
    """

    def __init__(
        self,
        sumo: Any,
        share: float | None,
        settings: Settings,
        *,
        types: Sequence[str] = (),
        coop_as: str | None = None,
        junctions: Sequence[str] = (),
        seed: int | None = None,
        controller: Controller | None = None,
        always_control: bool = False,
        logged: set[str] | None = None,
    ) -> None:
        options = RunningOptions(sumo)
        self._versions = {"sumo_coop": version("sumo-coop"), "sumo": checked_version(sumo.getVersion()[1], "this")}
        types, junctions = names(types), names(junctions)
        share = None if share is None else float(share)
        seed = int(options.text("seed")) if seed is None else seed
        self._choices = {"share": share, "types": types, "coop_as": coop_as, "seed": seed, "settings": asdict(settings)}
        self._controller = controller
        self._sumo = sumo
        self._notices: dict[str, None] = {}
        self._logged = set() if logged is None else logged

        self.selection = Selection(sumo, share, types, seed, self.notify, coop_as)
        if self.selection.everyone_by_default:
            self.notify("The scenario marks no vehicle as cooperative, so all road motor vehicles cooperate.")
        if options.is_on("random"):
            self.notify("SUMO's option --random is set, so this run cannot be repeated.")
        if controller is not None:
            with user_code(f"resetting the controller {controller.name}"):
                controller.reset()
        self.loop: ControlLoop | None = None
        if options.is_on("mesosim"):
            self.notify("The mesoscopic model has no trajectories to control, so every junction is left to SUMO.")
        elif share != 0 or junctions or always_control:
            from sumo_coop.control import loop

            network, cooperates = remembered_network(options.files("net-file")), self.selection.cooperates
            self.loop = loop.ControlLoop(sumo, settings, cooperates, seed, junctions, network, controller)
            self.notify(*self.loop.notices)

    def notify(self, *notices: str) -> None:
        """List each once, and log it. Episodes that share a set of `logged` ones log it only once between them."""
        for notice in notices:
            self._notices[notice] = None
            if notice not in self._logged:
                self._logged.add(notice)
                log.warning("%s", notice)

    def resume(self) -> None:
        """Call before the first step. A saved state has vehicles under way, which need their commands at once."""
        if self.loop and self._sumo.vehicle.getIDCount():
            self.loop.resume()

    def step(self, now: float) -> None:
        """Call after every simulation step."""
        if self.loop:
            self.loop.step(now)
            self.notify(*take_notices(self._controller) if self._controller is not None else (), *self.loop.notices)

    def summary(self) -> dict[str, Any]:
        counts = self.loop.counts if self.loop else Counts()
        scheduled, left = counts.scheduled, counts.left_to_sumo
        managed = {junction.id for junction in self.loop.managed} if self.loop else set()
        junctions: dict[str, dict[str, Any]] = {
            name: {"managed": name in managed, "scheduled_crossings": scheduled[name], "native_crossings": 0}
            for name in sorted({*managed, *scheduled, *(name for name, _ in left)})
        }
        reasons: Counter[str] = Counter()
        for (name, reason), count in sorted(left.items()):
            reasons[reason] += count
            junctions[name]["native_crossings"] += count
        return {
            "format": FORMAT,
            "versions": self._versions,
            **self._choices,
            "order": self._controller.name if isinstance(self._controller, Ordering) else None,
            "controller": None if self._controller is None else self._controller.name,
            "notices": list(self._notices),
            "scheduled_crossings": scheduled.total(),
            "native_crossings": left.total(),
            "native_reasons": dict(reasons.most_common()),
            "red_crossings": counts.red_crossings,
            "messages": counts.messages,
            "broken_promises": len(counts.broken_promises),
            "mispredictions": len(counts.mispredictions),
            "missed_gaps": len(counts.missed_gaps),
            "deadlocks": counts.deadlocks,
            "delay_by_reason": {
                reason: round(lost, 3) for reason, lost in Counter(counts.delay_by_reason).most_common()
            },
            "delay_at_signals": round(counts.delay_at_signals, 1),
            "junctions": junctions,
        }


def names(given: Sequence[str]) -> list[str]:
    """A lone name is one name, not its letters."""
    return [given] if isinstance(given, str) else list(given)
