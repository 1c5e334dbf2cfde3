"""Telling, by watching alone, whether a vehicle is held by something other than this junction."""

from typing import Final

from sumo_coop.policy.facts.messages import Report
from sumo_coop.policy.facts.paths import WAIT_FOR_GREEN
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.thresholds import AT_LINE, HALT, IDLE

MEMORY: Final = 2.0  # [s] of idling beyond that are remembered, so that one passing vehicle does not wipe them out
FORGETTING: Final = 0.2  # [s per s] while the driver has a reason to stand


class Watch:
    """What the others have seen of one vehicle so far."""

    def __init__(self) -> None:
        self.has_stopped = False  # at the line
        self.idle = 0.0  # [s]
        self.committed_at = INF  # [s]
        self.entered_at = INF  # [s]
        self.passed_at = INF  # [s]

    def complete(self, report: Report, committed: bool, detained: bool, everyone: list[Report], step: float) -> None:
        """Add to a report what only watching over time tells."""
        if report.standing > 0.0 and report.position > -report.path.visibility:
            self.has_stopped = True
        if report.intent is None:
            self._time_idling(report, everyone, step)
        report.has_stopped = self.has_stopped
        report.detained = detained or self.idle > IDLE
        report.committed_at = self.committed_at = min(self.committed_at, report.time) if committed else INF
        self.entered_at = min(self.entered_at, report.time if report.position > 0.0 else INF)
        self.passed_at = min(self.passed_at, report.time if report.position > report.path.waiting_place else INF)
        for one in [report, *report.alternatives]:
            one.has_stopped, one.detained, one.looks_at = report.has_stopped, report.detained, report.looks_at
            one.entered_at, one.passed_at = self.entered_at, self.passed_at if one is report else self.entered_at

    def _time_idling(self, report: Report, everyone: list[Report], step: float) -> None:
        inside = report.position >= report.path.error_bound
        at_red = report.path.sign == WAIT_FOR_GREEN and not inside
        if report.standing == 0.0 or at_red or (_is_being_cleared(report, everyone) if inside else report.ahead >= 0):
            self.idle = 0.0
        elif report.position > -AT_LINE and _has_reason_to_stand(report, everyone):
            self.idle = max(self.idle - FORGETTING * step, 0.0)
        else:
            self.idle = min(self.idle + step, IDLE + MEMORY)


def _is_being_cleared(report: Report, everyone: list[Report]) -> bool:
    """Whether someone is driving out of a driver's way. The driver may have stood for that one all along."""
    for other in everyone:
        conflict = report.path.conflicts[other.path.index]
        if conflict is not None and other.speed > HALT and conflict.holds_other(other.position):
            if report.position < conflict.leave:
                return True
    return False


def _has_reason_to_stand(report: Report, everyone: list[Report]) -> bool:
    for own in [report, *report.alternatives]:
        for other in everyone:
            if _is_reason_to_stand(own, other) or any(
                _is_reason_to_stand(own, hypothesis) for hypothesis in other.alternatives
            ):
                return True
    return False


def _is_reason_to_stand(report: Report, other: Report) -> bool:
    conflict = report.path.conflicts[other.path.index]
    if conflict is None or other.position > conflict.other_leave:
        return False
    if conflict.other_gives_way and other.position < other.path.error_bound:
        return False
    if conflict.merge and conflict.gives_way:  # see `starting`
        return other.speed > HALT
    across = report.dynamics.earliest(0.0, 0.0, report.path.length + report.dynamics.length)
    return other.speed > HALT and other.dynamics.earliest(other.position, other.speed, 0.0) < across + IDLE
