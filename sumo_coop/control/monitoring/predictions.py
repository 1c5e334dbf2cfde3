"""Holding the predictions of drivers against what the drivers do, and against the gaps that they would take."""

from typing import Any, Final

from sumo_coop.control.exchange.junction import Exchange
from sumo_coop.control.exchange.participant import Participant
from sumo_coop.control.exchange.record import Record
from sumo_coop.control.monitoring.counts import Counts
from sumo_coop.policy import reasons
from sumo_coop.policy.facts.paths import Path
from sumo_coop.policy.motion.kinematics import INF, TINY
from sumo_coop.policy.prediction.ego import Ego
from sumo_coop.policy.prediction.predict import bounds
from sumo_coop.policy.thresholds import HALT

_IS_OPEN: Final = 2  # in an entry of `getNextLinks`
_HAS_FOE: Final = 3


class PredictionMonitor:
    def __init__(self, sumo: Any, counts: Counts) -> None:
        self.sumo: Final = sumo
        self.counts: Final = counts

    def check(self, controlled: list[Record], now: float) -> None:
        """Call once the vehicles have decided."""
        for record in controlled:
            for index, one in enumerate(record.participants):
                if record.exchanges[index].contested and one.driven:
                    if one.committed:
                        self._check_bounds(record, one, record.exchanges[index], now)
                    elif record.vehicle.speed < HALT and not one.missed_gap:
                        one.predicted.clear()
                        self._check_gap(record, one, record.exchanges[index], now)

    def _check_bounds(self, record: Record, one: Participant, exchange: Exchange, now: float) -> None:
        """Count each driver who could touch the vehicle outside the narrowest bounds since that committed."""
        approach, ego = one.approach, None
        if approach is None or approach.situation is None:
            return
        for driver in exchange.participants:
            zone = one.path.without_change.conflicts[driver.path.without_change.index]
            if zone is None or zone.near_miss or driver.approach is not None or one.position > zone.leave:
                continue
            times = one.predicted.get(driver.key, (-INF, INF))
            if times is None:
                continue
            entry, leaving = times
            if zone.holds_other(driver.position) and not entry - TINY <= now <= leaving + TINY:
                self.counts.mispredictions.append((now, one.link.junction, one.name, driver.name))
                one.predicted[driver.key] = None
                continue
            seen = approach.situation.by_key.get(driver.key)
            while seen is not None and not _is_true(seen.path, driver):
                seen = seen.alternative
            conflict = None if seen is None else one.path.conflicts[seen.path.index]
            if seen is not None and conflict is not None and seen.position < conflict.other_leave:
                ego = ego or Ego(record.ego, approach, approach.situation)
                occupation = bounds(ego, seen, conflict)
                if occupation is None:
                    one.predicted[driver.key] = INF, leaving
                else:
                    latest = min(leaving, now + occupation.latest_exit)
                    one.predicted[driver.key] = max(entry, now + occupation.entry), latest

    def _check_gap(self, record: Record, one: Participant, exchange: Exchange, now: float) -> None:
        """Count a vehicle that stays at its line for a driver outside the junction, though SUMO has its link open."""
        command, control = record.ego.command, one.control()
        if control is None or command.speed > 0.0 or one.position < control.line - one.dynamics.min_gap:
            return
        if not command.holding or any(why.reason not in (reasons.CONFLICT, reasons.UNSEEN) for why in command.holding):
            return
        for other in exchange.participants:
            zone = one.path.conflicts[other.path.index]
            if zone is not None and other.committed and other.position < zone.other_leave:
                return
        links = self.sumo.vehicle.getNextLinks(one.name)
        if not links or record.vehicle.links[0] is not one.crossing:
            return
        # A link to a waiting place inside is always open, but a driver goes no further while it has a foe.
        if links[0][_IS_OPEN] and not (one.path.waiting_place > 0.0 and links[0][_HAS_FOE]):
            self.counts.missed_gaps.append((now, one.link.junction, one.name))
            one.missed_gap = True


def _is_true(path: Path, driver: Participant) -> bool:
    true_paths = [way.path for way in driver.hypotheses if way.movement is driver.crossing.movement]
    return path is driver.path or path in true_paths
