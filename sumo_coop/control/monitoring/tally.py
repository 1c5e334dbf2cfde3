"""Counting the crossings of cooperative vehicles, and the time that they lose while they are controlled."""

from typing import Final

from sumo_coop.control.exchange.participant import BY_USER
from sumo_coop.control.exchange.participation import Participation
from sumo_coop.control.exchange.record import Record
from sumo_coop.control.monitoring.counts import Counts
from sumo_coop.control.monitoring.trace import Trace
from sumo_coop.policy import reasons
from sumo_coop.policy.motion.kinematics import TINY
from sumo_coop.policy.thresholds import HALT

SAMPLING: Final = 5.0  # [s] between two looks at all vehicles


class Tally:
    def __init__(self, participation: Participation, counts: Counts) -> None:
        self.participation: Final = participation
        self.world: Final = participation.world
        self.counts: Final = counts
        self.trace: Trace | None = None
        self._sample_at = 0.0  # [s]
        self._delays: Final = counts.delay_by_reason

    def count_crossings(self) -> None:
        """Call after observing, while each vehicle is still driven as it was in the last step."""
        world, counts = self.world, self.counts
        for crossing in world.tracker.entered:
            record, junction = self.participation.records[crossing.vehicle.name], crossing.movement.junction
            one = record.participant(crossing)
            if junction in world.junctions.left_alone:
                counts.left_to_sumo[junction.id, world.junctions.left_alone[junction]] += 1
            elif one is not None and one.approach is not None:
                if one.approach.is_entering():
                    counts.scheduled[junction.id] += 1
                    if world.reader.signals.was_red(crossing.signal, crossing.movement.signal_index):
                        counts.red_crossings += 1
                        if self.trace is not None:
                            self.trace.note(record, world.now, reasons.CROSSED_ON_RED, crossing)
                elif one.why_sumo_drives or not one.approach.closing:  # or it is like any crossing at a working signal
                    counts.left_to_sumo[junction.id, one.why_sumo_drives or "could not stop"] += 1
            elif crossing.managed and record.controls is not None:
                counts.scheduled[junction.id] += 1
            elif crossing.managed and not self.participation.releasing:
                counts.left_to_sumo[junction.id, record.why_sumo_drives or BY_USER] += 1
        world.tracker.entered.clear()

    def count_delay(self, controlled: list[Record]) -> None:
        """The time lost in the last step, as SUMO reckons it, goes to the reason of that step's command."""
        for record in controlled:
            vehicle, reason = record.vehicle, record.ego.command.reason
            lost = self.world.step_length * (1.0 - vehicle.speed / vehicle.allowed_speed)
            if (
                lost > TINY
                and reason != reasons.NOT_CONTROLLED
                and not (reason == reasons.STOP and vehicle.speed < HALT)
            ):
                self._delays[reason] = self._delays.get(reason, 0.0) + lost
                if self.trace is not None:
                    self.trace.add_delay(vehicle.name, reason, lost)

    def count_delay_at_signals(self) -> None:
        """Of those whose next junction with conflicts has a working signal."""
        if self.world.now < self._sample_at - TINY:
            return
        interval = max(SAMPLING, self.world.step_length)
        self._sample_at = self.world.now + interval
        for track in self.world.tracks.values():
            vehicle = track.vehicle
            if track.signals and track.signals[0].light.colour:
                if not any(link.managed and link.line < track.signals[0].line for link in vehicle.links):
                    self.counts.delay_at_signals += interval * max(1.0 - vehicle.speed / vehicle.allowed_speed, 0.0)
