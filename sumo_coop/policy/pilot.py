"""One cooperative vehicle's step across all the junctions that it is near: from facts to one command."""

from typing import Final

from sumo_coop.policy.driver import Driver
from sumo_coop.policy.hold import CLEARING, COMMITTED, LEFT_TO_SUMO, QUEUED, RELEASED, Signs, next_state
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.model.kinematics import CRAWL, INF, TINY, Motion
from sumo_coop.policy.model.pacing import GENTLE
from sumo_coop.policy.model.parameters import Parameters
from sumo_coop.policy.model.situation import HALT, Situation
from sumo_coop.policy.model.snapshot import Approach, EgoState
from sumo_coop.policy.rules import clearance, crosswalks, exits, headway, right_of_way
from sumo_coop.policy.rules.guard import guarded_speed, has_standing_foe
from sumo_coop.policy.rules.pedals import Pedals

# Which lane changes a vehicle may make.
FREE: Final = 0
NEEDED_ONLY: Final = 1
FROZEN: Final = 2

SETTLING: Final = 3.0  # [s] some of SUMO's models have a memory, which a command leaves out of date
OVERTAKING_TIME: Final = 8.0  # [s] at the limit, that it takes to pass in the oncoming lane and pull back in
LOOK_AHEAD: Final = 3.0  # [s] before it could commit, a vehicle looks at the junction's exit and pedestrians
LEAST_SIGHT: Final = 10.0  # [m] and this much further, for one that stands


def is_near(vehicle: EgoState, approach: Approach) -> bool:
    """Whether the junction's surroundings matter yet."""
    return (
        approach.position + approach.dynamics.stop_distance(vehicle.speed) + LOOK_AHEAD * vehicle.speed + LEAST_SIGHT
        > 0.0
    )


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

    def __init__(self, parameters: Parameters, vehicle: EgoState) -> None:
        self.parameters = parameters
        self.vehicle = vehicle
        self.state = RELEASED
        self.headway = vehicle.dynamics.headway  # [s] that it keeps for now
        self.command = Command()
        self._signs = Signs()
        self._pedals = Pedals(vehicle)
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
        self.state, self.headway = next_state(self.state, signs), self.vehicle.dynamics.headway

    def begin(self) -> None:
        command, signs = self.command, self._signs
        command.gives_way, command.minds_foes, command.obeys_signals, command.lane_changes = True, True, True, FREE
        signs.at_junction, signs.just_through, self._inside = False, False, False
        self._pedals.lift()
        self._open_until = min(self.vehicle.open_until, right_of_way.first_unmanaged_line(self.vehicle))
        self._cleared, self._must_give_way, self._cautious, self._false_alarm = True, False, False, False

    def cross(self, approach: Approach, driver: Driver, knowledge: Knowledge | None, now: float) -> None:
        """Take in a junction that the policy drives it across. Without `knowledge`, no two paths there meet."""
        vehicle, near = self.vehicle, is_near(self.vehicle, approach)
        driver.clearance.resting = self.state == QUEUED
        clearance.check_entry(vehicle, approach, driver, near, self._cleared, self.command.gives_way)
        if knowledge is None:
            wish = driver.drive_alone(now, approach.position, vehicle.speed)
        else:
            clearance.check_way_through(vehicle, approach, driver, near, self._cleared)
            approach.dynamics.headway = self._least_headway(approach.link.line + approach.path.length)
            wish = driver.decide(knowledge, approach.position, vehicle.speed, vehicle.acceleration)
            if vehicle.demanded_brake > 0.0 and not crosswalks.is_anyone_close(approach) and not approach.is_through():
                self._false_alarm = self._false_alarm or has_standing_foe(approach.path, knowledge.situation)
        if self._inside:
            wish = max(wish, driver.pulling_out(approach.position, vehicle.speed))
        called = vehicle.speed < HALT and driver.is_called(wish, approach.position, now, self._inside)
        self._pedals.wish_for(wish)
        self._pedals.keep_below(driver.cap)
        if near:
            self._choose_right_of_way(approach, driver)
            self._restrict_lane_changes(approach, driver, None if knowledge is None else knowledge.situation)
        crosswalks.give_way(vehicle, approach, self._pedals)
        self._note(approach, True, driver.going, called)
        self._inside = self._inside or (knowledge is not None and approach.has_body_inside())
        self._cleared = self._cleared and driver.going

    def watch(self, approach: Approach, situation: Situation | None) -> None:
        """Take in a junction that it crosses by the rules of the road, which overlook some who are in its way."""
        if approach.must_give_way():
            self._must_give_way, self._open_until = True, min(self._open_until, approach.link.line)
        if situation is not None and not approach.is_through():
            ego = Motion(approach.dynamics, approach.position, self.vehicle.speed)
            guarded = guarded_speed(ego, approach.path, situation, self.vehicle.emergency_brake)
            if guarded < approach.dynamics.fastest_next(ego.position, ego.speed) - TINY:
                self._pedals.keep_below(guarded)
        crosswalks.give_way(self.vehicle, approach, self._pedals)
        self._note(approach, False, False, False)

    def finish(self, urgent: bool) -> Command:
        """With `urgent`, the vehicle is to be released as soon as that is safe."""
        vehicle, command, signs = self.vehicle, self.command, self._signs
        self._keep_headway(urgent)
        signs.halted, signs.close_behind = vehicle.speed < HALT, self.headway < vehicle.dynamics.headway - TINY
        signs.unsettled = self._settling > 0.0
        self.state = next_state(self.state, signs)
        self._choose_supervision()
        if not command.gives_way:
            right_of_way.stay_ready_to_give_way(vehicle, self._pedals)
        if self.state == QUEUED:
            self._pedals.wish_for(0.0)
        elif self.state != COMMITTED:
            right_of_way.make_way(vehicle, self._pedals)
        if command.wary and not self._false_alarm:
            self._pedals.brake_at(vehicle.demanded_brake)
        if vehicle.followed_beside:
            command.lane_changes = FROZEN
        elif vehicle.two_way_road:
            self._restrict_overtaking()
        if self._defers():
            command.supervised, command.speed = True, self._pedals.only_if_hindered()
        else:
            command.speed = self._pedals.next_speed(self.headway)
        return command

    def _note(self, approach: Approach, driven: bool, going: bool, called: bool) -> None:
        """The first junction that it is not yet through decides its state."""
        signs = self._signs
        if approach.is_through():
            signs.just_through = True
        elif not signs.at_junction:
            signs.at_junction, signs.driven, signs.going, signs.called = True, driven, going, called

    def _least_headway(self, place: float) -> float:
        vehicle = self.vehicle
        if vehicle.disturbed or vehicle.people_near or vehicle.lane_change_near:
            return vehicle.dynamics.headway
        short = headway.short_headway(vehicle.dynamics.headway, self.parameters.headway, self.parameters.step)
        return headway.headway_at(vehicle, short, place, self._open_until)

    def _keep_headway(self, urgent: bool) -> None:
        vehicle, signs = self.vehicle, self._signs
        wanted = vehicle.dynamics.headway
        if (signs.at_junction or signs.just_through) and not urgent and headway.may_follow_closely(vehicle):
            wanted = self._least_headway(vehicle.odometer)
        self.headway = headway.next_headway(vehicle, self.headway, wanted, urgent or self._open_until < INF)

    def _choose_right_of_way(self, approach: Approach, driver: Driver) -> None:
        command = self.command
        if not approach.is_through() and not driver.zipping:
            command.minds_foes = False
            command.obeys_signals = command.obeys_signals and not (approach.link.signalled and driver.going)
        self._cautious = self._cautious or driver.zipping or (approach.closing and not driver.going)
        if not approach.must_give_way():
            return
        if driver.clearance.cautious or driver.zipping:
            self._must_give_way = self._cautious = True
        elif not self._must_give_way:
            command.gives_way = False

    def _choose_supervision(self) -> None:
        """Off the open road, the vehicle's own model keeps watch. On it, too, wherever that changes nothing."""
        vehicle, command = self.vehicle, self.command
        horizon = vehicle.odometer + vehicle.sight(vehicle.speed)
        busy = right_of_way.is_other_junction_busy(vehicle, horizon)
        unmanaged = right_of_way.is_other_junction_ahead(vehicle, horizon)
        danger = vehicle.disturbed or self._cautious or unmanaged or busy or vehicle.open_until < horizon
        self._off_open_road = danger or vehicle.people_near or self._open_until < horizon
        command.wary = danger and not self._signs.close_behind
        command.minds_foes = command.minds_foes or vehicle.disturbed or vehicle.people_near or busy
        command.obeys_signals = command.obeys_signals or unmanaged
        harmless = vehicle.is_always_supervised() or (vehicle.follows_alike and not vehicle.leaders)
        handing_back = self.state == CLEARING and not self._signs.close_behind
        command.supervised = self._off_open_road or handing_back or harmless
        if not vehicle.follows_alike:
            calm = command.supervised and vehicle.acceleration > -GENTLE
            self._settling = self._settling - self.parameters.step if calm else SETTLING

    def _defers(self) -> bool:
        """A command would override its own model's skills: changing lanes, letting others in and giving way."""
        vehicle = self.vehicle
        if self._signs.close_behind or (self._signs.unsettled and vehicle.leaders):
            return False
        if self.state == COMMITTED:
            return right_of_way.must_change_lanes(vehicle, vehicle.odometer + vehicle.sight(vehicle.speed))
        return self._off_open_road if self.state == LEFT_TO_SUMO else vehicle.lane_change_near

    def _restrict_overtaking(self) -> None:
        """SUMO overlooks those who are about to turn into the oncoming lane, and can be caught there beside a queue.

        It counts passing a parked vehicle as a needed change. Close to a junction, that is only done from a halt.
        """
        vehicle, command = self.vehicle, self.command
        reach = vehicle.odometer + OVERTAKING_TIME * vehicle.allowed_speed
        cramped = vehicle.speed > HALT and any(vehicle.odometer < link.line < reach for link in vehicle.links)
        if cramped and vehicle.next_stop < 0.0 and not right_of_way.must_change_lanes(vehicle, INF):
            command.lane_changes = FROZEN
        elif cramped or self._signs.close_behind:
            command.lane_changes = max(command.lane_changes, NEEDED_ONLY)

    def _restrict_lane_changes(self, approach: Approach, driver: Driver, situation: Situation | None) -> None:
        """Its zones are those of its lane, so it keeps to that."""
        command, contested = self.command, situation is not None
        if situation is not None and exits.would_swing_into_path(self.vehicle, approach, situation):
            command.lane_changes = FROZEN
        if not self._cleared or not approach.path.overtaking or approach.link.needs_lane_change:
            return
        if (contested or approach.joined_beside) and driver.going and approach.position < approach.path.length:
            if self.vehicle.speed > CRAWL:
                command.lane_changes = FROZEN
        elif approach.position < 0.0 and (contested or approach.must_give_way()):
            command.lane_changes = max(command.lane_changes, NEEDED_ONLY)
