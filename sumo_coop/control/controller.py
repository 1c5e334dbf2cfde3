"""One step of the plugin: observe, locate, exchange messages, decide, actuate."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, Final

from sumo_coop.control.actuate import DEFAULT_MODE, Controls, short_of_the_turn
from sumo_coop.control.journey import Journey
from sumo_coop.control.locate import find_legs, find_stop, move_to
from sumo_coop.control.lookout import look_around, look_at_signals
from sumo_coop.control.observe import Sensors
from sumo_coop.control.passages import Passages
from sumo_coop.control.roster import Roster
from sumo_coop.control.tally import Tally
from sumo_coop.control.vehicle import Vehicle, VehicleType
from sumo_coop.junctions.network import Junction, Lane, read_network
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.policy.model.kinematics import INF, TINY
from sumo_coop.policy.model.rules import Rules
from sumo_coop.policy.model.situation import HALT
from sumo_coop.policy.model.tracks import ON_THE_SPOT
from sumo_coop.policy.pilot import is_near
from sumo_coop.policy.street import headway
from sumo_coop.policy.street.exits import is_detained
from sumo_coop.settings import Settings

LONGEST_SLEEP: Final = 5.0  # [s] a vehicle far from any managed junction is looked at this often at least
SPEEDING: Final = 1.2  # meanwhile it may drive this many times its limit,
SPEEDING_UP: Final = 3.0  # [m/s] and this much more
BY_USER: Final = "commanded by the user"


class Controller:
    """Drives the cooperative vehicles of a running simulation. Call `step` after every simulation step.

    With `shared`, other TraCI code may command vehicles too, and those it does command are left to it.
    """

    def __init__(
        self,
        sumo: Any,
        settings: Settings,
        cooperates: Callable[[str], bool],
        seed: int,
        junctions: Sequence[str] = (),
        order: OrderRule | None = None,
        shared: bool = False,
    ) -> None:
        option = sumo.simulation.getOption
        self.sumo = sumo
        self.settings = settings
        self.cooperates = cooperates
        self.shared = shared
        self.network = read_network([Path(name) for name in option("net-file").split(",")])
        self.rules = Rules(settings, sumo.simulation.getDeltaT())
        self.tally = Tally()
        self.roster = Roster(sumo, self.network, self.rules, junctions, seed, order)
        self.notices = self.roster.notices
        self.managed: list[Junction] = list(self.roster.sites)
        # An action step longer than the step switches SUMO to ballistic updates, though the option does not show it.
        ballistic = option("step-method.ballistic") == "true"
        euler = not ballistic and float(option("default.action-step-length")) <= self.rules.step
        self.passages = Passages(settings, self.rules, euler, self.roster.sites, self.tally)
        self.sensors = Sensors(sumo)
        self._journeys: dict[str, Journey] = {}
        self._types: dict[str, VehicleType] = {}
        self._steps = 0
        self._now = -INF

    def step(self) -> None:
        now: float = self.sumo.simulation.getTime()
        skipped, self._now = self._now > -INF and abs(now - self._now - self.rules.step) > TINY, now
        names = self.sensors.refresh()
        self._steps += 1
        if skipped:
            self._stand_down(names)
            return
        if self.roster.give_up_lit_signals():
            for known in self._journeys.values():
                known.review_at = -INF
                self._mark_unmanaged(known.vehicle)
        for name in self.sumo.simulation.getStartingTeleportIDList():
            if name in self._journeys:
                self._drop(self._journeys[name], name not in self.sumo.simulation.getArrivedIDList())
        active: list[Journey] = []
        for name in names:
            journey = self._journeys.get(name)
            if journey is None:
                journey = self._journeys[name] = self._meet(name)
            journey.seen = self._steps
            if now >= journey.asleep_until and self._observe(journey):
                active.append(journey)
        if len(self._journeys) > len(names):
            self._forget_departed()
        for site in self.passages.occupied:
            self.tally.messages += site.exchange(now)
        for journey in active:
            self._drive(journey)

    def release_all(self) -> None:
        self.sensors.unsubscribe()
        present = set(self.sumo.vehicle.getIDList())
        for name, journey in self._journeys.items():
            self._drop(journey, name in present)

    def statuses(self) -> list[tuple[str, str, str, int]]:
        """Each driven vehicle with its next junction, its stage there and its place in the order (0 for none)."""
        statuses: dict[str, tuple[str, str, str, int]] = {}
        for site in self.passages.occupied:
            driven = [(p, p.driver) for p in site.passages if p.driver is not None]
            driven.sort(
                key=lambda pair: (not pair[1].going, pair[1].intent.ticket, pair[1].intent.slot, -pair[0].position)
            )
            place = 0
            for passage, driver in driven:
                name, through = passage.vehicle.name, passage.position > passage.track.length
                place += not through
                ahead = [p for p in self._journeys[name].passages if p.position <= p.track.length]
                if passage is (ahead[0] if ahead else self._journeys[name].passages[-1]):
                    stage = "committed" if driver.going else "short" if driver.short else "long"
                    statuses[name] = (name, site.junction.id, stage, 0 if through else place)
        return list(statuses.values())

    def _stand_down(self, names: tuple[str, ...]) -> None:
        """Commands would go stale in a call that spans several steps, so none are given until steps come singly."""
        notice = "simulationStep was called for several steps at once; vehicles were left to SUMO meanwhile"
        if notice not in self.notices:
            self.notices.append(notice)
        self.release_all()
        for name in names:
            if name not in self._journeys:
                self._journeys[name] = self._meet(name)

    def _meet(self, name: str) -> Journey:
        api = self.sumo.vehicle
        vehicle = Vehicle(name, self._type_of(name), api.getSpeedFactor(name), self.cooperates(name))
        journey = Journey(vehicle)
        if self.settings.policy == "following":
            journey.native_reason = "policy following"
        elif vehicle.kind.action_step > self.rules.step + TINY:
            journey.native_reason = "action step longer than the step"
        return journey

    def _type_of(self, name: str) -> VehicleType:
        type_id: str = self.sumo.vehicle.getTypeID(name)
        if self.shared or "@" in type_id:
            return VehicleType(self.sumo, type_id)
        if type_id not in self._types:
            self._types[type_id] = VehicleType(self.sumo, type_id)
        return self._types[type_id]

    def _forget_departed(self) -> None:
        for name in [name for name, journey in self._journeys.items() if journey.seen != self._steps]:
            self._drop(self._journeys.pop(name), False)

    def _drop(self, journey: Journey, present: bool) -> None:
        """Let go of a vehicle, which is located afresh when it is next seen."""
        self.passages.end_all(journey)
        vehicle = journey.vehicle
        vehicle.lane, vehicle.lane_id, journey.asleep_until = None, "", 0.0
        vehicle.set_legs([])
        if journey.controls is not None and present:
            journey.controls.release()
        journey.controls = None

    def _observe(self, journey: Journey) -> bool:
        """Update a vehicle and its passages; return whether it is to be driven."""
        vehicle, sensors, name = journey.vehicle, self.sensors, journey.vehicle.name
        lane_id = sensors.lane(name)
        moved = lane_id != vehicle.lane_id
        if moved:
            lane = self.network.lanes.get(lane_id)
            if lane is None:  # parked
                self._drop(journey, True)
                return False
            if not move_to(vehicle, lane):
                self.passages.end_all(journey)
                vehicle.set_legs([])
            vehicle.lane_id = lane_id
        vehicle.odometer = vehicle.lane_start + sensors.lane_position(name)
        vehicle.speed = sensors.speed(name)
        vehicle.standing = vehicle.standing + self.rules.step if vehicle.speed < HALT else 0.0
        route_id, watched = vehicle.route_id, False
        for passage in journey.passages:
            passage.position = vehicle.odometer - passage.leg.line
            if passage.position > 0.0 and vehicle.cooperative and not passage.counted:
                self.passages.count(passage)
            watched = watched or passage.site.contested
        if moved or watched or self.shared or vehicle.odometer >= journey.review_at:
            route_id = sensors.route_id(name)
        if (moved or route_id != vehicle.route_id) and vehicle.lane is not None:
            self._locate(journey, vehicle.lane, route_id)
        elif vehicle.odometer >= journey.review_at:
            self.passages.review(journey, self._now)
        if vehicle.next_stop >= 0.0:
            vehicle.next_stop = find_stop(self.sumo, self.network, vehicle)
        for passage in journey.passages:
            if passage.site.contested or passage.site.changed:
                look_at_signals(sensors, vehicle)
                passage.detained = is_detained(vehicle, passage)
        if journey.passages or journey.controls is not None:
            return vehicle.cooperative
        if vehicle.lane is not None:
            free = min(journey.review_at, vehicle.lane_start + vehicle.lane.length) - vehicle.odometer
            journey.asleep_until = self._now + min(
                free / (SPEEDING * vehicle.allowed_speed + SPEEDING_UP) - self.rules.step, LONGEST_SLEEP
            )
        return False

    def _locate(self, journey: Journey, lane: Lane, route_id: str) -> None:
        vehicle, api = journey.vehicle, self.sumo.vehicle
        if vehicle.cooperative:
            for leg in vehicle.legs:
                junction = leg.movement.junction
                if (
                    leg.line + leg.movement.length <= vehicle.lane_start + ON_THE_SPOT
                    and junction in self.roster.left_alone
                ):
                    self.tally.native[junction.id, self.roster.left_alone[junction]] += 1
        if route_id != vehicle.route_id:
            vehicle.route_id, vehicle.route = route_id, tuple(api.getRoute(vehicle.name))
        vehicle.allowed_speed = max(api.getAllowedSpeed(vehicle.name), HALT)
        long, short = self.passages.horizons(
            max(lane.speed, vehicle.legs[-1].movement.from_lane.speed if vehicle.legs else 0.0)
        )
        vehicle.set_legs(find_legs(self.sumo, self.network, vehicle, lane, long + short))
        self._mark_unmanaged(vehicle)
        vehicle.next_stop = find_stop(self.sumo, self.network, vehicle)
        self.passages.review(journey, self._now)

    def _mark_unmanaged(self, vehicle: Vehicle) -> None:
        for leg in vehicle.legs:
            leg.left_to_sumo = leg.movement in self.roster.sumos

    def _drive(self, journey: Journey) -> None:
        vehicle, controls = journey.vehicle, journey.controls
        if controls is None:
            if journey.native_reason not in ("", "policy following"):
                return
            if self.sumo.vehicle.getSpeedMode(vehicle.name) != DEFAULT_MODE:
                self._yield_to_user(journey)
                return
            if self.shared:
                vehicle.kind = self._type_of(vehicle.name)
            controls = journey.controls = Controls(self.sumo, vehicle)
        if self.shared and controls.is_overridden(vehicle.speed):
            controls.release(overridden=True)
            self._yield_to_user(journey)
            return
        controls.obey(journey.pilot, self._decide(journey))
        short = headway.short_headway(vehicle.kind.tau, vehicle.kind.krauss, self.settings.headway, self.rules.step)
        if short < vehicle.kind.tau and self._now - journey.leader_checked >= headway.INTERVAL - TINY:
            journey.leader_checked = self._now
            self._follow(journey, controls, short)
        if not journey.passages and controls.tau >= vehicle.kind.tau:
            controls.release()
            journey.controls = None

    def _decide(self, journey: Journey) -> float:
        """Let the pilot decide, and return the speed that keeps SUMO's rounding from taking it into a turn too fast."""
        vehicle, pilot, cap = journey.vehicle, journey.pilot, INF
        pilot.begin()
        for passage in journey.passages:
            driver, site = passage.driver, passage.site
            if driver is None:
                pilot.leave_to_sumo(passage)
                continue
            if is_near(vehicle, passage):
                look_around(self.sensors, journey, passage)
                if passage.position < 0.0:
                    cap = min(cap, short_of_the_turn(passage, vehicle.speed))
            knowledge = site.knowledge(passage, driver) if site.contested else None
            pilot.cross(passage, driver, knowledge, self._now)
            if knowledge is not None and driver.has_waited_too_long(knowledge.situation):
                passage.driver, passage.native_reason, site.changed = None, "waited too long", True
        return cap

    def _follow(self, journey: Journey, controls: Controls, short: float) -> None:
        vehicle = journey.vehicle
        found = self.sumo.vehicle.getLeader(vehicle.name, headway.SIGHT)
        leader, gap = (self._journeys.get(found[0]), float(found[1])) if found and found[0] else (None, INF)
        if headway.may_follow_closely(
            len(journey.passages) > 0, gap, leader is not None and leader.vehicle.cooperative
        ):
            controls.set_headway(short)
        else:
            controls.set_headway(headway.reopened(controls.tau, vehicle.kind.tau, vehicle.speed, gap, self.rules.step))

    def _yield_to_user(self, journey: Journey) -> None:
        journey.controls, journey.native_reason = None, BY_USER
        for passage in journey.passages:
            passage.driver, passage.native_reason, passage.site.changed = None, BY_USER, True
