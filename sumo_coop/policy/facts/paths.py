"""A junction as the policy knows it: paths across it, and where two of them conflict."""

from typing import Final

from sumo_coop.policy.facts.lights import NO_LIGHT
from sumo_coop.policy.motion.kinematics import INF

# What the road tells a non-cooperative driver.
PRIORITY: Final = 0
GIVE_WAY: Final = 1
STOP: Final = 2
ALL_WAY_STOP: Final = 3
ZIPPER: Final = 4
WAIT_FOR_GREEN: Final = 5

FRINGE: Final = 0.5  # [m] a zone begins this far before two bodies can touch, and ends up to this far after
LEAD_IN: Final = 3.0  # [m] before the line, a long vehicle can sweep over one that waits
STOP_GAP: Final = 0.1  # [m] vehicles wait this far before a line or a waiting place, as SUMO's drivers do
ON_THE_SPOT: Final = 0.01  # [m] two places this close are the same; SUMO's own sums differ by less
CLOSE: Final = 40.0  # [m] between two junctions, a few vehicles that wait for one can fill the other
SOON: Final = 100.0  # [m] from a junction to the line by which a driver has to be in another lane


class Conflict:
    """The zone that two paths share, as front positions [m] on each. The paper's is (0, d_r + l) on both."""

    def __init__(
        self,
        enter: float,
        leave: float,
        other_enter: float,
        other_leave: float,
        merge: bool,
        gives_way: bool,
        other_gives_way: bool,
    ) -> None:
        self.enter = enter
        self.leave = leave
        self.other_enter = other_enter
        self.other_leave = other_leave
        self.merge = merge  # they leave on one lane
        self.gives_way = gives_way  # by the rules of the road, as any signal has them now
        self.other_gives_way = other_gives_way
        self.waits_inside = False  # its drivers are in the zone before they give way, or while they do
        self.other_waits_inside = False
        self.minded = True  # drivers on the two paths look out for each other; paths can also touch where they do not
        self.near_miss = False  # the bodies do not touch, but drivers take them to be in each other's way

    def holds(self, position: float) -> bool:
        """Whether a vehicle on the own path is in the zone."""
        return self.enter + FRINGE < position < self.leave

    def holds_other(self, position: float) -> bool:
        return self.other_enter + FRINGE < position < self.other_leave

    def mirrored(self) -> "Conflict":
        mirror = Conflict(
            self.other_enter, self.other_leave, self.enter, self.leave, self.merge, self.other_gives_way, self.gives_way
        )
        mirror.waits_inside, mirror.other_waits_inside = self.other_waits_inside, self.waits_inside
        mirror.minded, mirror.near_miss = self.minded, self.near_miss
        return mirror


class Path:
    """A movement as vehicles of one size drive it: the paper's road r."""

    def __init__(self, index: int, lane: str, exit_lane: str, length: float, sign: int) -> None:
        self.index = index  # among its junction's paths
        self.lane = lane
        self.exit_lane = exit_lane
        self.entry_edge = ""
        self.exit_edge = ""
        self.road_length = INF  # [m] before its line, in which a queue is in nobody's way
        self.last_zone_end = 0.0  # [m] a vehicle has left all its zones here, apart from merges
        self.single_entry = False  # oncoming traffic shares its approach
        self.single_exit = False  # or its exit
        self.length = length  # [m] across the junction
        self.sign = sign  # at a working signal, for now
        self.light = NO_LIGHT
        self.turn = "straight"  # or "left", "right", "back"
        self.waiting_place = 0.0  # [m] where its drivers give way
        self.visibility = 0.0  # [m] before the line; only from here do they see that the way is free
        self.overtaking = False  # there is another lane beside its approach
        self.has_lanes_beside = False  # or beside its exit
        self.change_within = INF  # [m] along its exit, if its vehicles have to change lanes soon
        self.without_change: Path = self
        self.cramped = False  # waiting on its approach would block the junction before
        self.roundabout = False  # it leads onto one, along it or off it
        self.error_bound = 0.0  # [m] a vehicle seen on it may be this much further back; its zones are longer by that
        self.conflicts: list[Conflict | None] = []  # by the other path's index

    def has_inside(self, position: float, length: float) -> bool:
        """Whether part of a vehicle of this length is in the junction."""
        return 0.0 < position < self.length + length

    def changes_lanes(self) -> bool:
        return self.change_within < INF

    def waits_in_a_path(self) -> bool:
        """Whether the place where its drivers give way lies in the way of another path."""
        return any(conflict is not None and conflict.waits_inside for conflict in self.conflicts)


def can_wait_between(distance: float, room: float, single_track: bool) -> bool:
    """Whether a vehicle that takes this much `room` [m] in a queue can wait between two junctions, in nobody's way."""
    return distance >= room and not single_track


def add_path(paths: list[Path], path: Path, conflicts: list[Conflict | None]) -> None:
    """Add a path to a junction's, given its conflict with each of them."""
    for index, conflict in enumerate(conflicts):
        if conflict is not None:
            conflict.leave, conflict.other_leave = (
                conflict.leave + path.error_bound,
                conflict.other_leave + paths[index].error_bound,
            )
            if not conflict.merge and not path.changes_lanes() and not paths[index].changes_lanes():
                path.last_zone_end = max(path.last_zone_end, conflict.leave)
                paths[index].last_zone_end = max(paths[index].last_zone_end, conflict.other_leave)
        paths[index].conflicts.append(None if conflict is None else conflict.mirrored())
    path.conflicts = [*conflicts, None]
    paths.append(path)
