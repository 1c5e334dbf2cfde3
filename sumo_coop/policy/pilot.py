"""One cooperative vehicle's step across all the junctions that it is near: from facts to one command."""

from typing import Final

from sumo_coop.policy.driver import Driver
from sumo_coop.policy.hold import CLEARING, COMMITTED, LEFT_TO_SUMO, QUEUED, RELEASED, Signs, next_state
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.model.facts import Road, Way
from sumo_coop.policy.model.kinematics import CRAWL, INF, TINY, Motion
from sumo_coop.policy.model.pacing import GENTLE
from sumo_coop.policy.model.rules import Rules
from sumo_coop.policy.model.situation import HALT, Situation
from sumo_coop.policy.street import clearance, crosswalks, exits, headway, right_of_way
from sumo_coop.policy.street.guard import guarded_speed, has_standing_foe
from sumo_coop.policy.street.pedals import Pedals

# Which lane changes a vehicle may make.
FREE: Final = 0
NEEDED_ONLY: Final = 1
FROZEN: Final = 2

SETTLING: Final = 3.0  # [s] some of SUMO's models have a memory, which a command leaves out of date
OVERTAKING_TIME: Final = 8.0  # [s] at the limit, that it takes to pass in the oncoming lane and pull back in
LOOK_AHEAD: Final = 3.0  # [s] before it could commit, a vehicle looks at the junction's exit and pedestrians
LEAST_SIGHT: Final = 10.0  # [m] and this much further, for one that stands


def is_near(way: Way, road: Road) -> bool:
    """Whether the junction's surroundings matter yet."""
    return road.position + road.dynamics.stop_distance(way.speed) + LOOK_AHEAD * way.speed + LEAST_SIGHT > 0.0


class Command:
    """What a vehicle is to do in the next step."""

    def __init__(self) -> None:
        self.speed = INF  # [m/s]; INF leaves it to the vehicle's own model
        self.supervised = True  # its own model may brake it as well
        self.gives_way = True  # by the rules of the road, on top of the policy
        self.minds_foes = True  # its own model reacts to whoever is inside a junction
        self.obeys_signals = True  # one that comes on after it has committed cannot stop it any more
        self.wary = False  # its own model may know of a danger that the policy does not, and brake in an emergency
        self.lane_changes = FREE


class Pilot:
    """Each step, call `begin`, then `cross` or `watch` for each junction in the order of the route, then `finish`."""

    def __init__(self, rules: Rules, way: Way) -> None:
        self.rules = rules
        self.way = way
        self.state = RELEASED
        self.headway = way.dynamics.headway  # [s] that it keeps for now
        self.command = Command()
        self._signs = Signs()
        self._pedals = Pedals(way)
        self._settling = 0.0  # [s] until its own model has caught up with what it has been driving
        self._open_until = INF  # [m]
        self._off_open_road = False
        self._cleared = True  # it has committed at the earlier junctions
        self._must_give_way = False  # at one of them
        self._inside = False  # its body is in one of them, where others need the ground
        self._cautious = False  # at one that it drives across
        self._false_alarm = False  # its own model wants the emergency brakes for someone whom the policy has judged

    def give_up(self, to_user: bool) -> None:
        """End the hold at once: someone else commands the vehicle, or it has left the road."""
        signs = Signs()
        signs.commanded = to_user
        self.state, self.headway = next_state(self.state, signs), self.way.dynamics.headway

    def begin(self) -> None:
        command, signs = self.command, self._signs
        command.gives_way, command.minds_foes, command.obeys_signals, command.lane_changes = True, True, True, FREE
        signs.at_junction, signs.just_through, self._inside = False, False, False
        self._pedals.lift()
        self._open_until = min(self.way.open_until, right_of_way.first_foreign_line(self.way))
        self._cleared, self._must_give_way, self._cautious, self._false_alarm = True, False, False, False

    def cross(self, road: Road, driver: Driver, knowledge: Knowledge | None, now: float) -> None:
        """Take in a junction that the policy drives it across. Without `knowledge`, no two paths there meet."""
        way, near = self.way, is_near(self.way, road)
        driver.clearance.resting = self.state == QUEUED
        clearance.check_entry(way, road, driver, near, self._cleared, self.command.gives_way)
        if knowledge is None:
            wish = driver.drive_alone(now, road.position, way.speed)
        else:
            clearance.check_way_through(way, road, driver, near, self._cleared)
            road.dynamics.headway = self._least_headway(road.waypoint.line + road.track.length)
            wish = driver.decide(knowledge, road.position, way.speed, way.acceleration)
            if way.demanded_brake > 0.0 and not crosswalks.is_anyone_close(road) and not road.is_through():
                self._false_alarm = self._false_alarm or has_standing_foe(road.track, knowledge.situation)
        if self._inside:
            wish = max(wish, driver.pulling_out(road.position, way.speed))
        called = way.speed < HALT and driver.is_called(wish, road.position, now, self._inside)
        self._pedals.wish_for(wish)
        self._pedals.keep_below(driver.cap)
        if near:
            self._choose_right_of_way(road, driver)
            self._restrict_lane_changes(road, driver, None if knowledge is None else knowledge.situation)
        crosswalks.give_way(way, road, self._pedals)
        self._note(road, True, driver.going, called)
        self._inside = self._inside or (knowledge is not None and road.has_body_inside())
        self._cleared = self._cleared and driver.going

    def watch(self, road: Road, situation: Situation | None) -> None:
        """Take in a junction that it crosses by the rules of the road, which overlook some who are in its way."""
        if road.must_give_way():
            self._must_give_way, self._open_until = True, min(self._open_until, road.waypoint.line)
        if situation is not None and not road.is_through():
            ego = Motion(road.dynamics, road.position, self.way.speed)
            guarded = guarded_speed(ego, road.track, situation, self.way.emergency_brake)
            if guarded < road.dynamics.fastest_next(ego.position, ego.speed) - TINY:
                self._pedals.keep_below(guarded)
        crosswalks.give_way(self.way, road, self._pedals)
        self._note(road, False, False, False)

    def finish(self, urgent: bool) -> Command:
        """With `urgent`, the vehicle is to be released as soon as that is safe."""
        way, command, signs = self.way, self.command, self._signs
        self._keep_headway(urgent)
        signs.halted, signs.close_behind = way.speed < HALT, self.headway < way.dynamics.headway - TINY
        signs.unsettled = self._settling > 0.0
        self.state = next_state(self.state, signs)
        self._choose_supervision()
        if not command.gives_way:
            right_of_way.stay_ready_to_give_way(way, self._pedals)
        if self.state == QUEUED:
            self._pedals.wish_for(0.0)
        elif self.state != COMMITTED:
            right_of_way.make_way(way, self._pedals)
        if command.wary and not self._false_alarm:
            self._pedals.brake_at(way.demanded_brake)
        if way.followed_beside:
            command.lane_changes = FROZEN
        elif way.two_way_road:
            self._restrict_overtaking()
        if self._defers():
            command.supervised, command.speed = True, self._pedals.only_if_hindered()
        else:
            command.speed = self._pedals.next_speed(self.headway)
        return command

    def _note(self, road: Road, driven: bool, going: bool, called: bool) -> None:
        """The first junction that it is not yet through decides its state."""
        signs = self._signs
        if road.is_through():
            signs.just_through = True
        elif not signs.at_junction:
            signs.at_junction, signs.driven, signs.going, signs.called = True, driven, going, called

    def _least_headway(self, place: float) -> float:
        way = self.way
        if way.disturbed or way.people_near or way.weaving:
            return way.dynamics.headway
        short = headway.short_headway(way.dynamics.headway, self.rules.headway, self.rules.step)
        return headway.headway_at(way, short, place, self._open_until)

    def _keep_headway(self, urgent: bool) -> None:
        way, signs = self.way, self._signs
        wanted = way.dynamics.headway
        if (signs.at_junction or signs.just_through) and not urgent and headway.may_follow_closely(way):
            wanted = self._least_headway(way.odometer)
        self.headway = headway.next_headway(way, self.headway, wanted, urgent or self._open_until < INF)

    def _choose_right_of_way(self, road: Road, driver: Driver) -> None:
        command = self.command
        if not road.is_through() and not driver.zipping:
            command.minds_foes = False
            command.obeys_signals = command.obeys_signals and not (road.waypoint.signalled and driver.going)
        self._cautious = self._cautious or driver.zipping or (road.closing and not driver.going)
        if not road.must_give_way():
            return
        if driver.clearance.cautious or driver.zipping:
            self._must_give_way = self._cautious = True
        elif not self._must_give_way:
            command.gives_way = False

    def _choose_supervision(self) -> None:
        """Off the open road, the vehicle's own model keeps watch. On it, too, wherever that changes nothing."""
        way, command = self.way, self.command
        horizon = way.odometer + way.sight(way.speed)
        busy = right_of_way.is_other_junction_busy(way, horizon)
        foreign = right_of_way.is_other_junction_ahead(way, horizon)
        danger = way.disturbed or self._cautious or foreign or busy or way.open_until < horizon
        self._off_open_road = danger or way.people_near or self._open_until < horizon
        command.wary = danger and not self._signs.close_behind
        command.minds_foes = command.minds_foes or way.disturbed or way.people_near or busy
        command.obeys_signals = command.obeys_signals or foreign
        harmless = way.is_always_supervised() or (way.follows_alike and not way.leaders)
        handing_back = self.state == CLEARING and not self._signs.close_behind
        command.supervised = self._off_open_road or handing_back or harmless
        if not way.follows_alike:
            calm = command.supervised and way.acceleration > -GENTLE
            self._settling = self._settling - self.rules.step if calm else SETTLING

    def _defers(self) -> bool:
        """A command would override its own model's skills: changing lanes, letting others in and giving way."""
        way = self.way
        if self._signs.close_behind or (self._signs.unsettled and way.leaders):
            return False
        if self.state == COMMITTED:
            return right_of_way.must_change_lanes(way, way.odometer + way.sight(way.speed))
        return self._off_open_road if self.state == LEFT_TO_SUMO else way.weaving

    def _restrict_overtaking(self) -> None:
        """SUMO overlooks those who are about to turn into the oncoming lane, and can be caught there beside a queue.

        It counts passing a parked vehicle as a needed change. Close to a junction, that is only done from a halt.
        """
        way, command = self.way, self.command
        reach = way.odometer + OVERTAKING_TIME * way.allowed_speed
        cramped = way.speed > HALT and any(way.odometer < waypoint.line < reach for waypoint in way.waypoints)
        if cramped and way.next_stop < 0.0 and not right_of_way.must_change_lanes(way, INF):
            command.lane_changes = FROZEN
        elif cramped or self._signs.close_behind:
            command.lane_changes = max(command.lane_changes, NEEDED_ONLY)

    def _restrict_lane_changes(self, road: Road, driver: Driver, situation: Situation | None) -> None:
        """Its zones are those of its lane, so it keeps to that."""
        command, contested = self.command, situation is not None
        if situation is not None and exits.would_swing_into_path(self.way, road, situation):
            command.lane_changes = FROZEN
        if not self._cleared or not road.track.overtaking or road.waypoint.astray:
            return
        if (contested or road.joined_beside) and driver.going and road.position < road.track.length:
            if self.way.speed > CRAWL:
                command.lane_changes = FROZEN
        elif road.position < 0.0 and (contested or road.must_give_way()):
            command.lane_changes = max(command.lane_changes, NEEDED_ONLY)
