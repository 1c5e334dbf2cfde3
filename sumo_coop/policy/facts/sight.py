"""What sensors of limited range show of a junction's approaches, with what the messages of others add."""

from typing import Final

from sumo_coop.policy.facts.messages import Report
from sumo_coop.policy.facts.paths import Path
from sumo_coop.policy.motion.kinematics import INF, Dynamics

NOBODY: Final = -1  # the key of a vehicle that is only phantom


class View:
    """The reports of one moment, and the vehicles among them whose sensors count."""

    def __init__(self, reports: list[Report], eyes: list[Report], reach: float) -> None:
        self.reports = reports
        self.eyes = eyes
        self.reach = reach  # [m] measured as for the radio

    def covers(self, lane: str, position: float) -> bool:
        return any(eye.distance_to(lane, position) <= self.reach for eye in self.eyes)

    def edge(self, lane: str) -> float:
        """The position [m] back to which an approach is seen without a gap."""
        edge = 0.0
        for eye in self.eyes:
            edge = min(edge, abs(eye.position) - self.reach)
        for eye in self.eyes:  # nearest first, so each carries on from the one before
            if eye.path.lane == lane and eye.position + self.reach >= edge:
                edge = min(edge, eye.position - self.reach)
        return edge


def in_sight(views: list[View], inbox: dict[int, Report]) -> list[Report]:
    """Those who are seen or have been heard, nearest first. Each is taken from the first view that has it."""
    found: dict[int, Report] = {}
    for view in views:
        for report in view.reports:
            if report.key not in found and (report.key in inbox or view.covers(report.path.lane, report.position)):
                found[report.key] = report
    return sorted(found.values(), key=lambda report: -report.position)


def phantom(views: list[View], visible: list[Report], path: Path, dynamics: Dynamics) -> Report:
    """A driver at top speed, just beyond the view that leaves it the furthest to go by now."""
    position, time, nearness = 0.0, 0.0, INF
    for view in views:
        if view.reports:
            edge, seen_at = view.edge(path.lane), view.reports[0].time
            if edge - dynamics.max_speed * seen_at < nearness:
                position, time, nearness = edge, seen_at, edge - dynamics.max_speed * seen_at
    report = Report(NOBODY, "", path, dynamics, time, position, dynamics.max_speed)
    for other in visible:
        if other.path.lane == path.lane and other.position > position:
            report.ahead = other.key
    return report
