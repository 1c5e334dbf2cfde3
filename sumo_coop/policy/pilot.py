"""One cooperative vehicle's step across all the junctions that it is near: from facts to one command."""

from typing import Final

from sumo_coop.policy.driver import Driver
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.model.facts import Road, Way
from sumo_coop.policy.model.kinematics import CRAWL, INF
from sumo_coop.policy.street import crosswalks, exits

# Which lane changes a vehicle may make.
FREE: Final = 0
NEEDED_ONLY: Final = 1
FROZEN: Final = 2

LOOK_AHEAD: Final = 3.0  # [s] before it could commit, a vehicle looks at the junction's exit and pedestrians
LEAST_SIGHT: Final = 10.0  # [m] and this much further, for one that stands
SPILL_BACK: Final = 20.0  # [m] before its last lane, a vehicle already has to behave as if it were on it
LINK_SIGHT: Final = 5.0  # [m] beyond its stopping distance, SUMO still looks at a junction for a vehicle
NOBODY: Final[list[str]] = []


def is_near(way: Way, road: Road) -> bool:
    """Whether the junction's surroundings matter yet."""
    return road.position + road.dynamics.stop_distance(way.speed) + LOOK_AHEAD * way.speed + LEAST_SIGHT > 0.0


class Pilot:
    """Each step, call `begin`, and then `cross` or `leave_to_sumo` for each junction in the order of the route."""

    def __init__(self, way: Way) -> None:
        self.way = way
        self.limit = INF  # [m/s] for the next step
        self.gives_way = True  # by the rules of the road, on top of the policy
        self.lane_changes = FREE
        self.trusted = NOBODY  # the vehicles whose passage it has made sure of
        self._cleared = True  # it has committed at the earlier junctions
        self._must_give_way = False  # at one of them

    def begin(self) -> None:
        self.limit, self.gives_way, self.lane_changes, self.trusted = INF, True, FREE, NOBODY
        self._cleared, self._must_give_way = True, False

    def leave_to_sumo(self, road: Road) -> None:
        self._must_give_way = self._must_give_way or road.must_give_way()

    def cross(self, road: Road, driver: Driver, knowledge: Knowledge | None, now: float) -> None:
        """Take in one junction. Without `knowledge`, nobody's path there meets another's."""
        near = is_near(self.way, road)
        self._check_entry(road, driver, near, now)
        if knowledge is None:
            self.limit = min(self.limit, driver.drive_alone(now, road.position, self.way.speed))
        else:
            self._check_way_through(road, driver, near, now)
            self.limit = min(self.limit, driver.decide(knowledge, road.position, self.way.speed))
            if driver.trusted:
                self.trusted = self.trusted + driver.trusted
        if near:
            self._choose_right_of_way(road, driver, now)
            self._restrict_lane_changes(road, driver, knowledge is not None)
        self._cleared = self._cleared and driver.going

    def _check_entry(self, road: Road, driver: Driver, near: bool, now: float) -> None:
        way, clearance = self.way, driver.clearance
        if near and (not driver.going or way.speed < CRAWL):
            clearance.cautious = road.must_give_way() and self._needs_rules_of_road(road, driver, now)
        clearance.may_enter = self._cleared and not road.waypoint.astray and (self.gives_way or not clearance.cautious)
        if near and not driver.going and crosswalks.is_exit_being_crossed(way, road, now):
            clearance.may_enter = False

    def _needs_rules_of_road(self, road: Road, driver: Driver, now: float) -> bool:
        """Giving way is one switch for all the junctions that a vehicle can reach, so one of SUMO's keeps it on."""
        dynamics, turn = road.dynamics, road.dynamics.turn_speed
        reach = dynamics.stop_distance(turn) + 2.0 * turn * dynamics.step + LINK_SIGHT
        for waypoint in self.way.waypoints:
            if waypoint.line > road.waypoint.line + road.track.waiting_place + reach:
                break
            if waypoint.left_to_sumo and waypoint.line + waypoint.waiting_place > self.way.odometer:
                return True
        return driver.zipping or crosswalks.is_busy(road, now)

    def _check_way_through(self, road: Road, driver: Driver, near: bool, now: float) -> None:
        clearance = driver.clearance
        clearance.may_enter = clearance.may_enter and not road.detained
        clearance.last_stretch = self._cleared and road.position > -road.approach_length - SPILL_BACK
        clearance.unsure = clearance.cautious and road.position < road.track.waiting_place
        if near and road.position < road.track.length + road.dynamics.length:
            clearance.may_enter = clearance.may_enter and not exits.would_block(road)
            clearance.unsure = (
                clearance.unsure or exits.may_be_slowed(self.way, road) or crosswalks.is_in_use(road, now)
            )

    def _choose_right_of_way(self, road: Road, driver: Driver, now: float) -> None:
        if not road.must_give_way():
            return
        if driver.clearance.cautious:
            self._must_give_way = True
            self.limit = min(self.limit, crosswalks.creeping_speed(self.way, road, now))
        elif not self._must_give_way:
            self.gives_way = False

    def _restrict_lane_changes(self, road: Road, driver: Driver, contested: bool) -> None:
        """Its zones are those of its lane, so it keeps to that."""
        if not self._cleared or not road.track.overtaking or road.waypoint.astray:
            return
        if contested and driver.going and road.position < road.track.length:
            if self.way.speed > CRAWL:
                self.lane_changes = FROZEN
        elif road.position < 0.0 and (contested or road.must_give_way()):
            self.lane_changes = max(self.lane_changes, NEEDED_ONLY)
